"""A solution's table as a grid, its numbers lined up on the decimal mark."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from relbook.document.blocks import Grid, GridCell, Inlines, Span, plain_text
from relbook.explain.context import say
from relbook.explain.lines import undefined
from relbook.explain.wording import DASH, Wording, capital
from relbook.formula import COUNT, PLAIN, Quantity, given
from relbook.formula.evaluate import EXACT
from relbook.formula.rounding import Shown
from relbook.language.grammar import MINUS, NBSP, local_digits
from relbook.language.phrases import Text
from relbook.solution.parts import Cell, Column, Table, Undefined

LONGEST_NUMBER_CELL = 22
CHARACTERS_ACROSS = 92


def grid(table: Table, number: str, words: Wording) -> Grid:
    totalled = any(column.total is not None for column in table.columns)
    columns = [_column(column, words, totalled, not table.across) for column in table.columns]
    for row, column in table.shaded:
        columns[column][row + 1] = replace(columns[column][row + 1], shaded=True)
    if totalled and table.columns[0].total is None:
        columns[0][-1] = GridCell(words(say("total")))
    cells = (cell for column in table.columns for cell in column.cells)
    reasons = {plain_text(words(cell.reason)): cell for cell in cells if isinstance(cell, Undefined)}
    notes = [(*undefined(cell, words), ".") for cell in reasons.values()]
    rows = list(zip(*columns, strict=True))
    head, body = ([], _turned(columns)) if table.across else (rows[:1], rows[1:])
    label = words.text(say("table", number=number))
    return Grid(label, words.sentence(table.caption), head, body, notes, table.wide, number)


def _turned(columns: list[list[GridCell]]) -> list[list[GridCell]]:
    """Each column as a row, continued below where the page is too narrow."""
    heads = [replace(column[0], role="row-head") for column in columns]
    widest = max(len(plain_text(cell.content)) for column in columns for cell in column[1:]) + 2
    room = CHARACTERS_ACROSS - min(20, max(len(plain_text(head.content)) for head in heads))
    count = len(columns[0]) - 1
    bands = -(-count // max(1, room // widest))
    width = -(-count // bands)
    return [
        [head, *column[start : start + width], *[GridCell(())] * (start + width - 1 - count)]
        for start in range(1, count + 1, width)
        for head, column in zip(heads, columns, strict=True)
    ]


def _column(column: Column, words: Wording, totalled: bool, aligned: bool) -> list[GridCell]:
    cells: list[Cell] = [*column.cells, *([column.total] if totalled else [])]
    cells = [given("", c) if isinstance(c, int | float) and not isinstance(c, bool) else c for c in cells]
    quantities = [cell for cell in cells if isinstance(cell, Quantity)]
    units = {quantity.unit for quantity in quantities}
    unit = column.unit or (units.pop() if len(units) == 1 else None)
    shown = [words.working.shown(quantity) for quantity in quantities]
    power = _common_power(shown) if unit and unit.name != "probability" else 0
    head = words.labelled(column.head, unit or PLAIN)
    if power:
        name = words.unit(unit or PLAIN)
        scale = ", 10", Span("sup", (str(power).replace("-", MINUS),))
        head = (*words(column.head), *scale, *((NBSP, *name) if name else ()))

    if unit is None:
        printed = {quantity: words(quantity) for quantity in quantities}
    else:
        fill_out = all(q.origin != "given" and q.unit != COUNT for q in quantities)
        printed = dict(zip(quantities, _numbers(shown, power, fill_out, aligned, words), strict=True))
    contents = [printed[cell] if isinstance(cell, Quantity) else _other(cell, words) for cell in cells]
    wordy = any(len(plain_text(content).strip()) > LONGEST_NUMBER_CELL for content in contents)
    return [
        GridCell(capital(head) if isinstance(column.head, Text) else head, "head"),
        *(GridCell(content, "text" if wordy else "number") for content in contents),
    ]


def _other(cell: Cell, words: Wording) -> Inlines:
    return () if cell is None else (DASH,) if isinstance(cell, Undefined) else words(cell)


def _common_power(shown: Sequence[Shown]) -> int:
    """The power of ten that moves into the head, where the numbers need one and are of like size."""
    powers = [number.number.adjusted() for number in shown if number.number]
    if not any(number.parts()[1] for number in shown) or max(powers) - min(powers) > 3:
        return 0
    return min(powers)


def _numbers(shown: Sequence[Shown], power: int, fill_out: bool, aligned: bool, words: Wording) -> list[Inlines]:
    if not power and any(number.parts()[1] or number.below_one for number in shown):
        return [words.digits(number) for number in shown]
    scaled = [number.number.scaleb(-power, EXACT) if number.number else Decimal(0) for number in shown]
    if fill_out and scaled:
        scaled = _filled_out(scaled, [number.exact for number in shown])
    texts = [local_digits(f"{number:f}", words.language) for number in scaled]
    if not aligned:
        return [(text,) for text in texts]
    wholes = [len(local_digits(f"{number:f}".partition(".")[0], words.language)) for number in scaled]
    sides = [(_width(text[:whole]), _width(text[whole:])) for text, whole in zip(texts, wholes, strict=True)]
    left, right = (max((side[index] for side in sides), default=0) for index in (0, 1))
    return [(NBSP * (left - a) + text + NBSP * (right - b),) for text, (a, b) in zip(texts, sides, strict=True)]


def _filled_out(numbers: Sequence[Decimal], exact: Sequence[bool]) -> list[Decimal]:
    """Exact numbers get zeros, to the rounded ones' last place or count of digits, or else to the longest's place."""
    places = [min(0, int(number.as_tuple().exponent)) for number in numbers]
    rounded = [place for place, is_exact in zip(places, exact, strict=True) if not is_exact]
    lengths = {len(number.as_tuple().digits) for number, is_exact in zip(numbers, exact, strict=True) if not is_exact}
    common, by_digits = max(rounded) if rounded else min(places), len(set(rounded)) > 1

    def filled(number: Decimal, place: int) -> Decimal:
        last = number.adjusted() + 1 - min(lengths) if by_digits and number else common
        return number.quantize(Decimal(1).scaleb(last), context=EXACT) if place > last else number

    return [filled(n, place) if is_exact else n for n, place, is_exact in zip(numbers, places, exact, strict=True)]


def _width(text: str) -> int:
    """In spaces: the fonts have no figure space, but a digit is exactly two ordinary ones wide."""
    return sum(2 if character.isdigit() else 3 if character == MINUS else 1 for character in text)
