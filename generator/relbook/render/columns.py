"""Fits a table to the page. A printer would let one that is too wide run off it, or its cells into each other."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from relbook.document.blocks import Grid, GridCell, Inlines
from relbook.render.maths.widths import text_width

# In em. A column has this much on each side, and gives up padding before its words are wrapped.
WIDEST_PADDING, LEAST_PADDING = 0.7, 0.28
SYLLABLES = 5.5  # what a long word needs, once it is hyphenated
BLANK = 9.0  # what a cell that is filled in by hand would like
SLACK = 0.06

# A cell's width with words hyphenated, with words whole, with only heads and running text wrapped, and on one line.
Needs = tuple[float, float, float, float]


class Placed(NamedTuple):
    cell: GridCell
    row: int
    column: int


@dataclass(frozen=True)
class Fitted:
    """In points. `lines` says about how many each row takes, and `hyphenates` that some words do not fit."""

    widths: Sequence[float]
    padding: float
    size: float
    lines: Sequence[int]
    hyphenates: bool


def placed(rows: Sequence[Sequence[GridCell]]) -> Iterator[Placed]:
    taken: set[tuple[int, int]] = set()
    for row, cells in enumerate(rows):
        column = 0
        for cell in cells:
            while (row, column) in taken:
                column += 1
            if cell.rows > 1:
                taken.update((row + below, column + on) for below in range(1, cell.rows) for on in range(cell.columns))
            yield Placed(cell, row, column)
            column += cell.columns


def fitted(grid: Grid, room: float, size: float, fills: bool) -> Fitted:
    """At `size` if it can be, else smaller. A table that `fills` takes the whole of `room`."""
    cells = list(placed([*grid.head, *grid.body]))
    needs = [_needs(each.cell) for each in cells]
    hyphenated, wrapped, tidy, whole = _columns(cells, needs)
    gutters = 2 * len(whole)
    # Type a tenth smaller is better than broken words.
    least = sum(wrapped) + gutters * LEAST_PADDING
    size = min(size, max(room / least, min(0.9 * size, room / (sum(hyphenated) + gutters * LEAST_PADDING))))
    line = room / size
    padding = min(max((line - sum(tidy)) / gutters, LEAST_PADDING), WIDEST_PADDING)
    left = line - gutters * padding
    widths = hyphenated
    for wider in (wrapped, tidy, whole):
        widths = _towards(widths, wider, left)
    if fills:
        widths = [own + (left - sum(widths)) / len(widths) for own in widths]
    lines = [1] * (len(grid.head) + len(grid.body))
    for each, need in zip(cells, needs, strict=True):
        own = sum(widths[each.column : each.column + each.cell.columns])
        lines[each.row] = max(lines[each.row], 2 if each.cell.role == "blank" else math.ceil(need[3] / own))
    return Fitted(
        [(own + 2 * padding) * size for own in widths], padding * size, size, lines, sum(wrapped) > left + 1e-6
    )


def _towards(widths: list[float], wanted: list[float], room: float) -> list[float]:
    """As near to the wanted widths as there is room for."""
    wanted = [max(pair) for pair in zip(widths, wanted, strict=True)]
    lacking = sum(wanted) - sum(widths)
    share = min(1, max(0, room - sum(widths)) / lacking) if lacking else 0
    return [own + share * (full - own) for own, full in zip(widths, wanted, strict=True)]


def _columns(cells: Sequence[Placed], needs: Sequence[Needs]) -> list[list[float]]:
    """The widths of the columns, for each of the ways in which a cell has needs."""
    own: list[list[Needs]] = [[(0, 0, 0, 0)] for _ in range(max(each.column + each.cell.columns for each in cells))]
    spanning = []
    for each, need in zip(cells, needs, strict=True):
        if each.cell.columns == 1:
            own[each.column].append(need)
        else:
            spanning.append((range(each.column, each.column + each.cell.columns), need))
    ways = [[SLACK + max(map(itemgetter(way), column)) for column in own] for way in range(4)]
    for span, need in spanning:
        for widths, wanted in zip(ways, need, strict=True):
            lacking = max(0, wanted - sum(widths[index] for index in span))
            for index in span:
                widths[index] += lacking / len(span)
    return ways


@lru_cache(maxsize=4096)
def _needs(cell: GridCell) -> Needs:
    if cell.role == "blank":
        return 3, 3, BLANK, 3 * BLANK
    style = "bold" if cell.shaded or cell.role == "argument" else "regular"
    whole = text_width(cell.content, style)
    if whole < SYLLABLES and all(isinstance(part, str) and " " not in part for part in cell.content):
        return whole, whole, whole, whole
    words = list(_words(cell.content, style))
    longest = max(own for own, _ in words)
    shortest = max(min(own, SYLLABLES) if is_word else own for own, is_word in words)
    whole *= 1.02 if len(words) > 1 else 1  # kerning must not make it wrap
    tidy = {"head": whole / 3.5, "text": min(whole, 12)}.get(cell.role, whole)
    return shortest, longest, max(tidy, longest), whole


def _words(content: Inlines, style: str) -> Iterator[tuple[float, bool]]:
    """The width of each run between spaces, and whether it can be hyphenated."""
    run, is_word = 0.0, False
    for part in content:
        if not isinstance(part, str):
            run, is_word = run + text_width((part,), style), False
            continue
        for index, piece in enumerate(part.split(" ")):
            if index:
                yield run, is_word
                run = 0
            is_word = not run and bool(re.fullmatch(r"\W?(?:[a-zA-Z]{7,}|[А-яЁёІіЇїЄєҐґ]{7,})\W?", piece))
            run += text_width((piece,), style)
    yield run, is_word
