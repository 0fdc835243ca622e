"""The value in a structure with which the system reaches a required reliability."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from relbook.kinds.sizing.duration import TimeInversion
from relbook.kinds.sizing.inversion import Inversion, say, to_safe_side
from relbook.kinds.sizing.search import Root, Search, compared
from relbook.kinds.sizing.target import Given, Target
from relbook.kit import (
    COUNT,
    PROBABILITY,
    RELIABILITY,
    Column,
    Draw,
    Kind,
    Quantity,
    Refusal,
    Relation,
    Say,
    Solution,
    Table,
    Tex,
    confirm,
    found,
    tidy,
)
from relbook.kit.advanced import Step, ancestry, unit_of
from relbook.topics.structures.recipe import Varier
from relbook.topics.structures.with_x.family import Family, reliability_of, within_reach
from relbook.topics.structures.with_x.inputs import PROBABILITIES, TIME_KEY
from relbook.topics.structures.with_x.variants import ATTEMPTS, varied
from relbook.topics.structures.with_x.worked import Substitution, Worked

BOTH = ("x", "reliability")
MOST_TRIED = 5


def solve(inputs: Given) -> Solution:
    """Finds x numerically, then shows the series and parallel formulas reversed where they give the same root.

    A count is the least that is enough or, where more is worse, the greatest that is allowed. Where x is the time, it
    is that at which the reliability falls to the target, or first equals that of the reference structure.
    """
    work = _blank(inputs)
    with within_reach("structure"):
        family = Family(inputs, work)
        target = Target(inputs, family)
        root = Search(family, target.state, target.moves).solution()
        family.pose()
        name = work.name_of("x") or _name(family, root)
        work.step(say("unknown", name=name), about=BOTH, numbered=False)
        wanted, reference = target.add_to(work, root.value)
        worked = family.worked(root.value)
        reliability = worked.reliability()
    worked.add_remarks_to(work)
    check = [replace(step, lines=list(step.lines)) for step in worked.notes.steps]
    is_time = family.place.key == TIME_KEY
    if is_time and any(part.sort == "reliability" for part in worked.system.parts.values()):
        work.assume(say("time.fixed_chances"))

    if target.moves:
        x = _by_search(work, family, [], root)
        check += reference
    else:
        work.steps += reference
        x = _by_formula(work, family, worked, wanted, root) or _by_search(work, family, [wanted], root)
    reliability = _check(work, check, Substitution(lambda q: q.symbol in family.symbols, x), reliability)
    if not family.place.is_whole:
        confirm(reliability, target.state(root.value).works)
    state = family.state(root.value)
    exact = not family.place.is_whole or (state is not None and compared(state, target.state(root.value)) == 0)
    onward = not family.place.is_whole and not root.others and (root.value != 1 or x.unit != PROBABILITY)
    margin = [] if exact else [Relation(reliability, ">", wanted)]
    work.step(say("met", exact=exact, onward=onward, rising=root.rising), *margin, about=BOTH, numbered=False)
    if root.others:
        work.warn(say("other_roots", values=[tidy(value, 4) for value in root.others]))

    if family.place.is_whole and family.state(missed := root.value + (-1 if root.rising else 1)):
        work.slip(x, say("slips.one_short" if root.rising else "slips.one_over"), missed)
    is_indicator = family.place.key in ("rate", "mean", "unreliability", TIME_KEY)
    is_indicator |= family.place == ("reliability", False)
    work.answer("x", x, RELIABILITY if is_indicator else None, label=name)
    work.answer("reliability", reliability, RELIABILITY, asked=family.place.is_whole)
    return work


def _blank(inputs: Given) -> Solution:
    key = "time.statement" if inputs.place.key == TIME_KEY else "statement"
    return Solution(say, say(key, reference=not isinstance(inputs.target, float)))


def _name(family: Family, root: Root) -> Say:
    name = family.name
    return say("whole_label", name=name, rising=root.rising) if family.place.is_whole else name


def _by_formula(work: Solution, family: Family, worked: Worked, wanted: Quantity, root: Root) -> Quantity | None:
    """None if there is no formula, or if it misses the root, as it does when the other blocks already suffice."""
    inversion: Inversion
    if family.place.key == TIME_KEY:
        inversion = TimeInversion(worked)
    else:
        inversion = Inversion(worked, family.holders(worked.system), family.place.key, family.symbols)
    try:
        result = inversion.solve(wanted)
    except ArithmeticError:
        return None
    value = tidy(float(result), 13)
    if family.place.is_whole:
        value = math.ceil(value) if root.rising else math.floor(value)
    if not math.isclose(value, root.value, rel_tol=0 if family.place.is_whole else 1e-5):
        return None
    work.steps += _with_lines(worked.notes.steps, ancestry([result]), keep=True)
    work.steps += inversion.notes.steps
    work.slips += inversion.notes.slips
    if not family.place.is_whole:
        return result
    x = found("x", value, COUNT, [result], numerical=False)
    work.step(say("rounded", rising=root.rising, exact=value == tidy(float(result), 13)), x)
    return x


def _by_search(work: Solution, family: Family, wanted: list[Quantity], root: Root) -> Quantity:
    if not family.place.is_whole:
        unit = PROBABILITY if family.place.key in PROBABILITIES else unit_of(family.inputs.measured(root.value))
        x = to_safe_side(found("x", root.value, unit, wanted), root.rising)
        work.step(say("numerical"), x)
        return x
    last = int(root.value) + (not root.rising)
    states = {n: state for n in range(max(last - MOST_TRIED + 1, 0), last + 1) if (state := family.state(n))}
    levels = [reliability_of(state) for state in states.values()]
    x = found("x", root.value, COUNT, [*wanted, *levels], numerical=False)
    columns = [Column(Tex("x"), list(states)), Column(Tex(r"\reliability"), levels)]
    work.step(say("tried", rising=root.rising), x, Table(say("captions.tried"), columns, across=True))
    return x


def _check(work: Solution, steps: Sequence[Step], substitution: Substitution, reliability: Quantity) -> Quantity:
    """Reduces the system with x in it, leaving out the lines that were printed on the way to x."""
    remaining = list(_with_lines(steps, {line for step in work.steps for line in step.lines}, keep=False))
    work.step(say("check"), about=BOTH)
    work.steps += [replace(substitution(step), numbered=False, about=BOTH) for step in remaining]
    return substitution(reliability)


def _with_lines(steps: Sequence[Step], chosen: set[Any], keep: bool) -> Iterator[Step]:
    """The steps with only the chosen lines, or with only the others."""
    for step in steps:
        lines = [line for line in step.lines if (line in chosen) == keep]
        if lines or not (step.lines or keep):
            yield replace(step, lines=lines)


def _root(inputs: Given) -> tuple[Root, bool]:
    """With whether it is the least value that x can take at all."""
    family = Family(inputs, _blank(inputs))
    target = Target(inputs, family)
    root = Search(family, target.state, target.moves).solution()
    return root, family.place.is_whole and family.state(root.value - 1) is None


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    root, trivial = _root(inputs)
    for _ in range(ATTEMPTS):
        varier = Varier(draw)
        changes = varied(inputs, root.value, varier)
        changes["target"] = (
            draw.probability(inputs.target) if isinstance(inputs.target, float) else varier.member(inputs.target)
        )
        try:
            if _root(Given.read(changes))[1] <= trivial:
                return changes
        except (Refusal, ArithmeticError):
            continue
    return {}


EXAMPLE = {"structure": {"series": [0.995, {"parallel": [{"reliability": "x", "count": 2}]}]}, "target": 0.98}
ANSWERS = ("x", "reliability")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
