"""What a figure shows, with no word on fonts or colours."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from relbook.formula import PLAIN, Quantity, Unit
from relbook.language.phrases import Say, Text


@dataclass(frozen=True)
class Tex:
    """A symbol, as a label."""

    source: str


Label = Say | Tex | Text | Quantity | str
Point = tuple[float, float]
Style = Literal["line", "points", "marked", "area", "bars", "band", "ticks"]


@dataclass(frozen=True)
class Axis:
    """Limits that are left out follow the data. `ticks` replaces the usual ones: (position, number printed).

    `rulings` are the positions of further grid lines, which have no numbers.
    """

    label: Label
    unit: Unit = PLAIN
    least: float | None = 0
    most: float | None = None
    logarithmic: bool = False
    ticks: Sequence[Point] | None = None
    rulings: Sequence[float] = ()


@dataclass(frozen=True)
class Series:
    """A `line`, `points`, both (`marked`), a shaded `area` under a line, or `bars`.

    Bars stand between consecutive `xs`, so there is one x more than there are ys. A y of None is a gap.
    A `band` is shaded inside its points, which run along its top and back along its bottom. `ticks` are short
    upright strokes.
    """

    label: Label | None
    xs: Sequence[float]
    ys: Sequence[float | None]
    style: Style = "line"

    def __post_init__(self) -> None:
        if self.style not in get_args(Style):
            raise ValueError(f"a series has one of the styles {', '.join(get_args(Style))}")


@dataclass(frozen=True)
class Mark:
    """A point picked out with dotted lines to the axes."""

    x: float
    y: float
    label: Label | None = None


@dataclass(frozen=True)
class Plot:
    """A `tall` one has room for a finely ruled scale."""

    x: Axis
    y: Axis
    series: Sequence[Series]
    marks: Sequence[Mark] = ()
    tall: bool = False


def curve(
    label: Label | None,
    function: Callable[[float], float | None],
    start: float,
    end: float,
    style: Literal["line", "area"] = "line",
) -> Series:
    xs = [start + (end - start) * step / 80 for step in range(81)]
    return Series(label, xs, [function(x) for x in xs], style)


@dataclass(frozen=True)
class Wire:
    points: Sequence[Point]
    dashed: bool = False
    arrow: bool = False


@dataclass(frozen=True)
class Shape:
    """A box or an ellipse about its centre."""

    centre: Point
    width: float
    height: float
    outline: Literal["box", "ellipse"] = "box"
    fill: Literal["paper", "shade", "ink", "none"] = "paper"
    dashed: bool = False


@dataclass(frozen=True)
class Outline:
    """A closed figure of any form."""

    points: Sequence[Point]
    fill: Literal["paper", "shade", "ink", "none"] = "paper"


@dataclass(frozen=True)
class Caption:
    """Words centred vertically on a point, made smaller if they are wider than `room`."""

    at: Point
    label: Label
    size: float = 10
    anchor: Literal["start", "middle", "end"] = "middle"
    room: float | None = None


@dataclass(frozen=True)
class Sketch:
    """A diagram already laid out, in points from its top left corner; later parts cover earlier ones."""

    width: float
    height: float
    parts: Sequence[Wire | Shape | Outline | Caption]


Picture = Plot | Sketch
