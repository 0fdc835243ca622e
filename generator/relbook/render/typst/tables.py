"""A grid as the arguments of a Typst table."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from relbook.document.blocks import Grid, GridCell, Span
from relbook.document.mathml import Math, is_tall
from relbook.read.layout import Layout
from relbook.render.columns import fitted
from relbook.render.typst.inlines import inlines

TAIL = 2  # rows, which stay together at either end
TALL_ROW = 0.25  # of the page; such a row may be split
DENSE = 8  # columns
_MAKERS = {"text": "words", "row-head": "row-head", "argument": "argument", "blank": "blank"}


@dataclass(frozen=True)
class Table:
    """`head`, `top`, `body` and `tail` are cells, each followed by a comma.

    The `top` is the first row of a table that lies on its side, which heads its columns but is not repeated. The
    `tail` is the last rows, which stay together.

    `bands` are the rows that a rule sets off. `heights` are those of the rows, in em, or None where Typst must
    measure one, which doubles its work. `height` is about that of the whole, as a share of the page.
    `spare` is the width of the line that it leaves free, and `opening` the height of its head and first rows.
    """

    widths: Sequence[float]
    heights: Sequence[float | None]
    spare: float
    padding: float
    size: float
    pitch: float
    head: Markup
    top: Markup
    body: Markup
    tail: Markup
    bands: Sequence[int]
    is_ruled: bool
    height: float
    opening: float
    hyphenates: bool
    has_tall_rows: bool


def table(grid: Grid, page: Layout, room: float, size: float, fills: bool, pitch: float) -> Table:
    """`pitch` is the height of a row of one line, in em."""
    roles = {cell.role for row in grid.body for cell in row}
    fills = fills or "blank" in roles or any(len(row) > DENSE for row in grid.body[:1])
    fit = fitted(grid, room, size, fills)
    first = grid.body[0][0] if grid.body and grid.body[0] else None
    repeats = first is not None and first.role == "row-head"
    lines = fit.lines[len(grid.head) :]
    heights = [pitch if count == 1 and _is_plain(row) else None for count, row in zip(lines, grid.body, strict=True)]
    last = len(grid.body) - (TAIL if heights[TAIL:] and all(heights[-TAIL:]) else 0)
    top = int(repeats and not grid.head and len(grid.body) > 1)
    return Table(
        fit.widths,
        [None] * len(grid.head) + heights,
        room - sum(fit.widths),
        fit.padding,
        fit.size,
        pitch,
        # The head is repeated as an ornament of the page, which may hold no link.
        _cells(grid.head, links=False),
        _cells(grid.body[:top], links=False),
        _cells(grid.body[top:last], links=True),
        _cells(grid.body[last:], links=True),
        [index for index, row in enumerate(grid.body) if index and repeats and row[0] == first],
        is_ruled=bool(roles & {"text", "blank"}),
        height=sum(pitch + 1.2 * (count - 1) for count in fit.lines) * fit.size / page.depth,
        opening=sum(pitch + 1.2 * (count - 0.5) for count in fit.lines[: len(grid.head) + TAIL]) * fit.size,
        hyphenates=fit.hyphenates,
        has_tall_rows=1.2 * max(fit.lines) * fit.size > TALL_ROW * page.depth,
    )


def _is_plain(row: Sequence[GridCell]) -> bool:
    """Whether it is sure to be no higher than a line of text."""

    def is_low(part: str | Math | Span) -> bool:
        if isinstance(part, Span):
            return part.style != "break" and all(map(is_low, part.content))
        return isinstance(part, str) or not is_tall(part)

    return all(cell.rows == 1 and all(map(is_low, cell.content)) for cell in row)


def _cells(rows: Sequence[Sequence[GridCell]], links: bool) -> Markup:
    return Markup("\n".join("".join(f"{_cell(cell, links)}, " for cell in row) for row in rows))


def _cell(cell: GridCell, links: bool) -> str:
    content = inlines(cell.content, links)
    maker = _MAKERS.get(cell.role)
    spans = "".join(f", {name}: {n}" for name, n in (("colspan", cell.columns), ("rowspan", cell.rows)) if n > 1)
    if cell.shaded:
        return f"{maker or 'table.cell'}(strong({content}), fill: shade{spans})"
    return f"{maker or 'table.cell'}({content}{spans})" if maker or spans else content
