"""The shape of a reference table."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from relbook.language.phrases import Phrasebook, Say

say = Phrasebook(__file__, "appendix")


@dataclass(frozen=True)
class Reference:
    """Heads are TeX and cells are digits with a point. `name` is one of TABLES; several parts may share it."""

    name: str
    caption: Say
    heads: Sequence[str]
    rows: Sequence[Sequence[str]]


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
