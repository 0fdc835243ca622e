"""Vector drawings: runs of text and paths, in points, with y running down."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from relbook.solution.figures import Point

# Names, so that a page can recolour a drawing for dark mode.
COLOURS = {
    "ink": "#000000",
    "paper": "#ffffff",
    "grid": "#d4d4d4",
    "shade": "#dfe5ec",
    "first": "#143d6b",
    "second": "#9c2a1a",
    "third": "#1d6334",
    "fourth": "#5b3a8c",
}

Segment = tuple[str, tuple[float, ...]]  # an absolute SVG command: M, L, C or Z


class Run(NamedTuple):
    x: float
    y: float
    text: str
    size: float
    face: str = "regular"
    upwards: bool = False

    def moved(self, dx: float, dy: float, scale: float = 1) -> "Run":
        return Run(self.x * scale + dx, self.y * scale + dy, self.text, self.size * scale, self.face, self.upwards)


class Path(NamedTuple):
    segments: tuple[Segment, ...]
    stroke: str | None = "ink"
    fill: str | None = None
    width: float = 0.8
    dashes: tuple[float, ...] = ()

    def moved(self, dx: float, dy: float, scale: float = 1) -> "Path":
        segments = tuple(
            (command, tuple(value * scale + (dy if index % 2 else dx) for index, value in enumerate(values)))
            for command, values in self.segments
        )
        return Path(segments, self.stroke, self.fill, self.width * scale, self.dashes)


Ink = Run | Path


class Drawing(NamedTuple):
    """`depth` is how far it hangs below the baseline of the text around it."""

    width: float
    height: float
    ink: Sequence[Ink]
    depth: float = 0


def polyline(points: Iterable[Point], closed: bool = False) -> tuple[Segment, ...]:
    segments = tuple(("L" if index else "M", point) for index, point in enumerate(points))
    return (*segments, ("Z", ())) if closed else segments


def rectangle(left: float, top: float, right: float, bottom: float) -> tuple[Segment, ...]:
    return polyline([(left, top), (right, top), (right, bottom), (left, bottom)], closed=True)


def ellipse(x: float, y: float, rx: float, ry: float) -> tuple[Segment, ...]:
    kx, ky = rx * 0.5523, ry * 0.5523
    return (
        ("M", (x + rx, y)),
        ("C", (x + rx, y + ky, x + kx, y + ry, x, y + ry)),
        ("C", (x - kx, y + ry, x - rx, y + ky, x - rx, y)),
        ("C", (x - rx, y - ky, x - kx, y - ry, x, y - ry)),
        ("C", (x + kx, y - ry, x + rx, y - ky, x + rx, y)),
        ("Z", ()),
    )
