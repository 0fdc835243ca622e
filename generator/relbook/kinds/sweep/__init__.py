"""The reliability of a structure for several values of one of its numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise
from typing import Any

from pydantic import ValidationInfo, field_validator

from relbook.kinds.sweep.plot import plot_against_x
from relbook.kit import (
    PROBABILITY,
    RELIABILITY,
    TIME,
    Column,
    Draw,
    Fault,
    Figure,
    Kind,
    Label,
    ListOf,
    Number,
    Phrasebook,
    Quantity,
    Refusal,
    Solution,
    Table,
    Tex,
    Undefined,
    define,
    fault,
    found,
    given,
    least_allowed,
    of,
    total,
)
from relbook.kit.advanced import Datum, Invalid, Step, unit_of
from relbook.maths.structures.nodes import Series
from relbook.topics.structures.closed_forms import times
from relbook.topics.structures.recipe import Varier
from relbook.topics.structures.with_x.family import Family, within_reach
from relbook.topics.structures.with_x.inputs import Open
from relbook.topics.structures.with_x.variants import ATTEMPTS, varied
from relbook.topics.structures.with_x.worked import Substitution, Worked

say = Phrasebook(__file__)

MOST_VALUES = 50
ROUGH = ("approximate", "error", "error_bound")
ALL = ("reliability", *ROUGH)


class Given(Open):
    values: ListOf[Number]

    @field_validator("values")
    @classmethod
    def _fit_for_x(cls, values: list[float], info: ValidationInfo) -> list[float]:
        if len(values) > MOST_VALUES:
            raise Invalid(Fault(say("errors.too_many", count=len(values), most=MOST_VALUES)))
        if "structure" not in info.data:
            return values
        written, measured, faults = Open.model_construct(**info.data), [], []
        for index, value in enumerate(values):
            try:
                measured.append(written.measured(value))
            except Refusal as refusal:
                faults.append(fault(refusal.faults[0].sentence, index))
        if faults:
            raise Invalid(*faults)
        return measured


@dataclass(frozen=True)
class Row:
    """All that is found for one value. Only a series has `failing`, the sum of its blocks' probabilities of failure."""

    x: Quantity
    worked: Worked
    steps: list[Step]
    failing: Quantity | None
    results: dict[str, Quantity | Undefined]


def solve(inputs: Given) -> Solution:
    """Reduces the structure as `system` does, once for each value of x.

    For a series whose blocks' probabilities of failure add up to S, it also gives R ≈ 1 − S, which is low by at most
    S²/2.
    """
    work = Solution(say, say("statement"))
    with within_reach("structure"):
        family = Family(inputs, work)
        family.pose()
        rows = [_row(work, family, value) for value in inputs.values]
    name = work.name_of("values") or family.name
    work.data.append(Datum(say("values", name=name), [row.x for row in rows], "x"))
    first = rows[0]
    first.worked.add_remarks_to(work)
    work.step(say("first", x=first.x), about=ALL)
    work.steps += [replace(step, numbered=False, about=ALL) for step in first.steps]
    if first.failing:
        work.step(say("approximate"), first.failing, first.results["approximate"], about=ALL)
        if isinstance(bound := first.results["error_bound"], Quantity):
            work.step(say("bound"), bound, about=ALL)
    for key in first.results:
        indicator = RELIABILITY if key == "reliability" else None
        work.answer(key, [row.results[key] for row in rows], indicator, asked=key != "error")
    if len(rows) > 1:
        work.step(say("table"), _table(rows), about=ALL)
    if len(set(inputs.values)) > 1:
        _plot(work, family, name, inputs.values, rows)
    return work


def _row(work: Solution, family: Family, value: float) -> Row:
    x, argument = given("x", value), of("", value).replace("(", "(x = ")
    worked = family.worked(value)
    with_x = Substitution(lambda quantity: quantity.symbol in family.symbols, x)
    reliability = with_x(worked.reliability(argument))
    results: dict[str, Quantity | Undefined] = {"reliability": reliability}
    root, failing = worked.system.root, None
    if isinstance(root, Series) and not root.is_tangled:
        copies = worked.reducer.elements.copies
        terms = [times(copies(root, i), worked.chance(block, works=False)) for i, block in enumerate(root.parts())]
        failing = with_x(define("S", total(terms), PROBABILITY))
        results |= _approximation(work, reliability, failing, argument)
    return Row(x, worked, with_x(worked.notes.steps), failing, results)


def _approximation(
    work: Solution, exact: Quantity, failing: Quantity, argument: str
) -> dict[str, Quantity | Undefined]:
    symbols = [
        letter + argument for letter in (r"\reliability_{\words{app}{пр}{набл}}", r"\Delta", r"\Delta_{\mathrm{max}}")
    ]
    if failing.value >= 1:
        return {
            name: Undefined(s, say("too_large"), (failing,), unit=PROBABILITY)
            for name, s in zip(ROUGH, symbols, strict=True)
        }
    approximate = define(symbols[0], 1 - failing, PROBABILITY)
    # Rounded down, it would no longer be a bound.
    bound = least_allowed(define(symbols[2], failing**2 / 2, PROBABILITY))
    error = define(symbols[1], exact - approximate, PROBABILITY)
    # A block that was solved in floats brings noise, which may outweigh a vanishing error.
    if not 0 <= error.value <= bound.value:
        error = found(
            error.symbol, min(max(error.value, Decimal(0)), bound.value), PROBABILITY, error.needs, numerical=False
        )
    work.slip(exact, say("slips.approximate"), approximate)
    work.slip(approximate, say("slips.sum"), failing)
    work.slip(bound, say("slips.not_halved"), failing**2)
    return dict(zip(ROUGH, (approximate, error, bound), strict=True))


def _table(rows: Sequence[Row]) -> Table:
    columns = [Column(Tex("x"), [row.x for row in rows])]
    if rows[0].failing is None:
        columns.append(Column(Tex(r"\reliability"), [row.results["reliability"] for row in rows]))
    else:
        columns += [Column(say(f"columns.{name}"), [row.results[name] for row in rows]) for name in ALL]
        columns.insert(2, Column(Tex("S"), [row.failing for row in rows]))
    return Table(say("captions.table"), columns)


def _plot(work: Solution, family: Family, name: Label, values: Sequence[float], rows: Sequence[Row]) -> None:
    levels = [
        q.value
        for _, q in sorted({r.x.value: r.results["reliability"] for r in rows}.items())
        if isinstance(q, Quantity)
    ]
    moves = {1 if after > before else -1 for before, after in pairwise(levels) if after != before}
    if not moves:
        work.warn(say("level"))
        return
    approximate = any(isinstance(row.results.get("approximate"), Quantity) for row in rows)
    names = (say("curves.exact"), say("curves.approximate")) if approximate else None
    plot = plot_against_x(family, values, names)
    work.step(
        say("plot", trend=sum(moves), approximate=approximate),
        Figure(say("captions.plot", name=name), plot),
        about=ALL,
    )


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The values keep their order. A few copies or spares are the point of the task, and stay."""
    place = inputs.place
    key = ("mean" if unit_of(inputs.values[0]) == TIME else "") if place.in_law and place.key != "rate" else place.key

    def order(values: Sequence[float]) -> list[int]:
        return [sorted(values).index(value) for value in values]

    for _ in range(ATTEMPTS):
        varier = Varier(draw)
        changes = varied(inputs, inputs.values[0], varier) | {"values": [varier.value(key, v) for v in inputs.values]}
        try:
            if order(Given.read(changes).values) == order(inputs.values):
                return changes
        except Refusal:
            continue
    return {}


EXAMPLE = {"structure": {"series": [{"reliability": 0.995, "count": "x"}]}, "values": [5, 20, 50, 100]}
ANSWERS = ("reliability", "approximate", "error", "error_bound")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
