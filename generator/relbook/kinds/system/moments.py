"""The reliability of a system at any time, worked by the shortest formula that it has."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace

from relbook.kinds.system.exponentials import Exponentials
from relbook.kinds.system.formulas import OneLine
from relbook.kit import (
    PROBABILITY,
    RELIABILITY,
    Column,
    Expression,
    Phrasebook,
    Quantity,
    Rows,
    Table,
    Tex,
    confirm,
    define,
    exp,
    found_probability,
    indexed,
    is_close,
    is_small,
    of,
)
from relbook.kit.advanced import Step
from relbook.maths.structures.nodes import Block, Element, Logic, Sliding, Standby, constant_rate
from relbook.maths.structures.spares import common_rate
from relbook.topics.structures import closed_forms
from relbook.topics.structures.alike import pattern
from relbook.topics.structures.elements import exponential
from relbook.topics.structures.inputs import say as shared
from relbook.topics.structures.model import subscript
from relbook.topics.structures.reduction import Reducer
from relbook.topics.structures.spares_formula import is_sound
from relbook.topics.terms import term

say = Phrasebook(__file__, "system", shared)

MOST_COLUMNS = 5
RELIABLE, FAILING = r"\reliability", r"\unreliability"


@dataclass
class Moment:
    """`method` is the key of the sentence that explains the lines, of which the last is the reliability.

    `parts` holds the chances of the elements and groups on the way, by their general symbols.
    """

    method: str
    lines: list[Quantity]
    parts: dict[str, Quantity] = field(default_factory=dict)
    works: bool = True

    @property
    def reliability(self) -> Quantity:
        return self.lines[-1]


@dataclass
class Moments:
    """`rate` is the whole system's, if it is constant."""

    reducer: Reducer
    exponentials: Exponentials
    rate: Quantity | None

    def at(self, t: Quantity, argument: str, answer: str) -> Moment:
        """`argument` stands for the time in the symbols. The working serves the answer of this name."""
        system = self.reducer.system
        state = system.lives.state(system.root, float(t))
        exact = found_probability(RELIABLE + argument, state.works, state.fails, [t])
        if self.rate:
            return Moment("constant", [_by_formula(exact, exp(-(self.rate * t)))])
        works = not is_small(state.fails)
        if works and (formula := self.exponentials.value(t, state.works, answer)):
            return Moment("terms", [_by_formula(exact, formula)])

        parts = _Parts(self.reducer, t, argument, works)
        if (formula := OneLine(parts.chance, works).formula(system.root)) is None:
            return Moment("numerical", [exact])
        own = exact if works else found_probability(FAILING + argument, state.fails, state.works)
        if formula in parts.lines.values() and isinstance(formula, Quantity):
            lines, known = [replace(formula, symbol=own.symbol)], {}
        else:
            lines, known = [*parts.lines.values(), _by_formula(own, formula)], parts.lines
        if not works:
            lines.append(_by_formula(exact, 1 - lines[-1]))
        return Moment("parts" if known else "alone", lines, known, works)


def _by_formula(exact: Quantity, formula: Expression) -> Quantity:
    """The value stays the numerical one, so that no digit of an answer depends on how it is shown."""
    line = define(exact.symbol, formula, PROBABILITY)
    if abs(line.value - exact.value) * 10**9 > exact.value and is_close(line, exact):
        line = define(exact.symbol, formula, PROBABILITY, approximate=True)
    else:
        confirm(line, float(exact))
    return replace(line, value=exact.value, shortfall=exact.shortfall)


@dataclass
class _Parts:
    """The chances at one time of the elements, chains and groups with spares. Identical ones are worked once."""

    reducer: Reducer
    t: Quantity
    argument: str
    works: bool
    lines: dict[str, Quantity] = field(default_factory=dict)
    _known: dict[Hashable, Quantity] = field(default_factory=dict)

    def chance(self, block: Block) -> Quantity | None:
        reducer, system = self.reducer, self.reducer.system
        if isinstance(block, Logic) and not (block in system.parts and reducer.is_timed(block)):
            return None
        own = pattern(block, reducer.elements.firsts)
        if own not in self._known:
            formula = self._formula(block)
            if block is not system.root:
                reducer.introduce(block)
            tag = subscript(reducer.label(block)) if block is not system.root else ""
            letter = indexed(RELIABLE if self.works else FAILING, tag)
            state = system.lives.state(block, float(self.t))
            values = (state.works, state.fails) if self.works else (state.fails, state.works)
            line = found_probability(letter + self.argument, *values, [self.t])
            if formula is not None and (isinstance(block, Element | Logic) or is_sound(formula, line)):
                line = define(line.symbol, formula, PROBABILITY)
            self._known[own] = self.lines[letter] = line
        return self._known[own]

    def _formula(self, block: Block) -> Expression | None:
        reducer = self.reducer
        if isinstance(block, Standby | Sliding):
            formula = self._with_spares(block)
            return formula if self.works or formula is None else 1 - formula
        if isinstance(block, Element) and (law := reducer.system.laws.get(reducer.elements.firsts[block])):
            if not self.t.value:
                return None  # some distributions take the logarithm of the time
            return law.reliability(self.t) if self.works else law.unreliability(self.t)
        if constant_rate(block) == float("inf"):
            return None
        return exponential(reducer.rate(block) * self.t, self.works)

    def _with_spares(self, group: Standby | Sliding) -> Expression | None:
        if any(constant_rate(part) is None for part in group.parts()):
            return None
        reducer, t = self.reducer, self.t
        rates = [reducer.rate(part) for part in group.parts()]
        switch, idle = reducer.setting(group, "switch"), reducer.setting(group, "idle_rate")
        if isinstance(group, Sliding):
            return closed_forms.like_cold(closed_forms.times(group.working, rates[0]) * t, group.spares + 1, None)
        if common_rate(group) is not None:
            if idle:
                return closed_forms.like_warm(rates[0], idle, t, group.size, switch)
            return closed_forms.like_cold(rates[0] * t, group.size, switch)
        each = [rate for rate, member in zip(rates, group.members, strict=True) for _ in range(min(member.copies, 9))]
        return closed_forms.unlike(each, idle, t, switch)


def reliability_at(moments: Moments, times: Sequence[Quantity]) -> list[Quantity]:
    """The first times that are worked in each way are shown, and a table holds them all."""
    work = moments.reducer.work
    worked = [moments.at(t, of("", t), "reliability_at") for t in times]
    results = [moment.reliability for moment in worked]
    is_long = any(len(moment.lines) > 1 for moment in worked)
    rows = Rows(work, len(times), most=1 if is_long else 3, worked=1 if is_long else 2)

    ways: dict[tuple[str, bool], list[Moment]] = {}
    # The start, where nothing has failed yet, makes a poor sample.
    for _, moment in sorted(zip(times, worked, strict=True), key=lambda pair: not pair[0].value):
        ways.setdefault((moment.method, moment.works), []).append(moment)
    for (method, works), alike in ways.items():
        lines = [line for moment in alike for line in moment.lines]
        sample = sum(len(moment.lines) for moment in alike[: rows.worked]) if rows.are_tabulated else None
        if sample and len(ways) > 1 and all(moment.reliability.value == 1 and moment.works for moment in alike):
            continue
        work.steps.append(Step(say(f"times.{method}", works=works), lines, sample=sample))

    letters = [letter for letter in worked[0].parts if all(letter in moment.parts for moment in worked)]
    columns = [Column(Tex(f"{letter}(t)"), [moment.parts[letter] for moment in worked]) for letter in letters]
    columns = [Column(Tex("t"), times), *(columns if len(columns) <= MOST_COLUMNS else ())]
    table = Table(say("captions.times"), [*columns, Column(Tex(r"\reliability(t)"), results)])
    rows.table(say("times.table"), table, numbered=False)

    for t, result in zip(times, results, strict=True):
        if moments.rate:
            work.slip(result, say("slips.linear_law"), 1 - moments.rate * t)
    work.answer("reliability_at", results, RELIABILITY, label=term("reliability"))
    return results
