"""What a solution says of its units: each conversion, and a repair that is suspiciously long."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from relbook.formula import Quantity, given
from relbook.formula.units import Measure
from relbook.inputs.time_units import Spelt, ratio
from relbook.language.phrases import Phrasebook
from relbook.solution import Solution, Table
from relbook.solution.parts import Cell, Column, Result, Step, Undefined, Verdict
from relbook.solution.selection import ancestry

say = Phrasebook(__file__)

MOST_WORKED = 6


def show_conversions(solution: Solution, task_unit: str) -> None:
    """The givens show each input as it was typed, and a first step converts it."""
    converted = {(each.symbol, each.value): each for each in _quantities(solution) if each.typed and each.symbol}
    cells = (cell for part in solution.exhibits if isinstance(part, Table) for c in part.columns for cell in c.cells)
    quantities = (given("", cell) if isinstance(cell, Measure) else cell for cell in cells)
    unnamed = {each.typed.unit: None for each in quantities if isinstance(each, Quantity) and each.typed}
    solution.data = [replace(datum, values=[each.typed or each for each in datum.values]) for datum in solution.data]
    solution.exhibits = [
        replace(part, columns=list(map(_as_typed, part.columns))) if isinstance(part, Table) else part
        for part in solution.exhibits
    ]
    if converted:
        sentence = say("conversion_of_many" if len(converted) > MOST_WORKED else "conversion")
        # It is about every answer, for a kind may use an input without a formula that leads back to it.
        solution.steps.insert(0, Step(sentence, list(converted.values()), (), list(solution.answers), MOST_WORKED))
    for unit in unnamed:
        if unit not in (each.typed.unit for each in converted.values() if each.typed):
            own = Spelt("fit") if unit.of == "FIT" else Spelt(unit.of, unit.power)
            few, many = (ratio(own, Spelt(task_unit, unit.power)) or 1).as_integer_ratio()
            sentence = say(
                "conversion_of_a_table", own=given("", many, unit), task=given("", few, replace(unit, of=""))
            )
            solution.steps.insert(0, Step(sentence, about=list(solution.answers)))


def _quantities(solution: Solution) -> Iterator[Quantity]:
    """Those that the statement shows come first, in its order."""
    yield from (each for datum in solution.data for each in datum.values)
    cells = (cell for part in solution.exhibits if isinstance(part, Table) for c in part.columns for cell in c.cells)
    yield from (cell for cell in cells if isinstance(cell, Quantity))
    lines = [line for step in solution.steps for line in step.lines]
    used: list[Result] = [line for line in lines if isinstance(line, Quantity | Undefined | Verdict)]
    used += (each for line in lines for each in line.needs)
    quantities = (each for each in ancestry(used) if isinstance(each, Quantity))
    yield from sorted(quantities, key=lambda each: (each.symbol, each.value))


def _as_typed(column: Column) -> Column:
    def own(cell: Cell) -> Cell:
        quantity = given("", cell) if isinstance(cell, Measure) else cell
        return quantity.typed if isinstance(quantity, Quantity) and quantity.typed else cell

    cells = list(map(own, column.cells))
    is_changed = any(new is not old for new, old in zip(cells, column.cells, strict=True))
    return replace(column, cells=cells, unit=None) if is_changed else column


def doubt_long_repair(solution: Solution, values: Mapping[str, Any]) -> None:
    """A repair that outlasts the time between failures is most often one whose unit was left out."""
    repair, between, rate = (own if isinstance(own := values.get(n), float) else 0 for n in ("mttr", "mtbf", "rate"))
    if 0 < between < repair or repair * rate > 1:
        solution.warn(say("long_repair"))
