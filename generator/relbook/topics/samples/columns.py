"""Columns of a worksheet, whose numbers all end at one decimal place."""

from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal

from relbook.kit import COUNT, Column, Label, Quantity, Tex, Unit, define, found, total
from relbook.kit.advanced import EXACT, Cell

DIGITS = 5
MOST_PRINTED = 300  # values of a sample
LONGEST_EXACT_WIDTH = 5  # digits of an interval's width
LONGEST_WHOLE = 10  # digits; a longer number is printed with a power of ten


def places_for(*numbers: Quantity, digits: int = DIGITS) -> int:
    """The decimal places that give the largest of them so many digits, or all of its whole part."""
    whole = max(abs(number.value) for number in numbers).adjusted() + 1
    return digits - whole if whole > LONGEST_WHOLE else max(0, digits - whole)


def to_places(quantity: Quantity, places: int) -> Quantity:
    """A rounded copy for a table. No formula may use it."""
    value = quantity.value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, EXACT)
    # As a count, a large whole number is written out and not as a power of ten.
    return found("", value, quantity.unit if places else COUNT, (quantity,), numerical=False)


def even_column(
    head: Label,
    cells: Sequence[Quantity | None],
    total: Quantity | None = None,
    *,
    digits: int = DIGITS,
    most_places: int | None = None,
) -> Column:
    """The largest number gets so many `digits`, and the others end where it does. A missing one is a dash."""
    numbers = [cell for cell in (*cells, total) if cell is not None]
    if not numbers:
        return Column(head, ["—"] * len(cells))
    places = places_for(*numbers, digits=digits)
    places = places if most_places is None else min(places, most_places)
    rounded: list[Cell] = ["—" if cell is None else to_places(cell, places) for cell in cells]
    return Column(head, rounded, numbers[0].unit, None if total is None else to_places(total, places))


def counted(symbol: str, value: float | Decimal, unit: Unit = COUNT, *needs: Quantity) -> Quantity:
    return found(symbol, value, unit, needs, numerical=False)


def summed_column(term: str, cells: Sequence[Quantity], beside: Column) -> tuple[Column, Quantity]:
    """The sum needs the printed cells, and those `beside` them, so that they are shown just where it is used."""
    exact = define(rf"\sum {term}", total(cells), cells[0].unit)
    column = even_column(Tex(term), cells, exact)
    return column, counted(exact.symbol, exact.value, exact.unit, *_printed(column), *_printed(beside))


def _printed(column: Column) -> list[Quantity]:
    return [cell for cell in column.cells if isinstance(cell, Quantity)]
