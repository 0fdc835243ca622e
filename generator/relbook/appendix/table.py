"""The shape of a reference table."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from relbook.language.phrases import Phrasebook, Say
from relbook.maths.interpolation import interpolated

say = Phrasebook(__file__, "appendix")


@dataclass(frozen=True)
class Reference:
    """Heads are TeX and cells are digits with a point. `name` is one of FAMILIES."""

    name: str
    caption: Say
    heads: Sequence[str]
    rows: Sequence[Sequence[str]]

    def read(self, row: float, column: float, *, between_columns: bool = False) -> float | None:
        """What a student finds in a two-way table, interpolating between its rows. None if it is not there."""
        across = [float(head) for head in self.heads[1:]]
        if not between_columns and not any(math.isclose(column, head) for head in across):
            return None
        down = [float(cells[0]) for cells in self.rows]
        values = [interpolated(column, across, list(map(float, cells[1:]))) for cells in self.rows]
        return interpolated(row, down, [value for value in values if value is not None]) if None not in values else None


def two_way(
    name: str,
    caption: Say,
    corner: str,
    down: Sequence[float],
    across: Sequence[float],
    cell: Callable[[float, float], str],
    places: tuple[int, int] = (0, 0),
) -> Reference:
    """`places` are the decimals of the rows' and the columns' arguments."""
    rows = [[f"{row:.{places[0]}f}", *(cell(row, column) for column in across)] for row in down]
    return Reference(name, caption, [corner, *(f"{column:.{places[1]}f}" for column in across)], rows)


def figures(value: float, digits: int = 4) -> str:
    """So many significant digits, and never a power of ten."""
    return f"{value:.{max(0, min(digits - len(str(int(value))) + (value < 1), 4))}f}"
