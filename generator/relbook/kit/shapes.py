"""Parts of plots and sketches that take some geometry: staircases, arcs and logic gates."""

import math
from collections.abc import Sequence
from typing import Literal

from relbook.solution.figures import Label, Outline, Point, Series, Wire

GATE_WIDTH, GATE_HEIGHT = 24.0, 26.0
_SMOOTH = 24  # straight pieces to a curve


def staircase(label: Label | None, edges: Sequence[float], levels: Sequence[float]) -> Series:
    """Each level holds from one edge to the next, so there is one edge more than there are levels."""
    if len(edges) != len(levels) + 1:
        raise ValueError("a staircase takes one edge more than it has levels")
    treads = zip(edges[:-1], edges[1:], levels, strict=True)
    corners = [(x, level) for start, end, level in treads for x in (start, end)]
    return Series(label, [x for x, _ in corners], [y for _, y in corners])


def _bent(start: Point, pull: Point, end: Point) -> list[Point]:
    """A quadratic Bézier curve."""

    def at(share: float) -> Point:
        x, y = ((1 - share) ** 2 * a + 2 * share * (1 - share) * b + share**2 * c for a, b, c in coordinates)
        return x, y

    coordinates = list(zip(start, pull, end, strict=True))
    return [at(step / _SMOOTH) for step in range(_SMOOTH + 1)]


def arc(start: Point, end: Point, bulge: float = 0, *, clearance: float = 0) -> Wire:
    """An arrow whose middle lies `bulge` to the left of the straight way, so that the way back does not cover it.

    It keeps `clearance` from both points, which may then be the centres of two states.
    """
    length = math.dist(start, end)
    to_the_left = (end[1] - start[1]) / length, (start[0] - end[0]) / length
    pull_x, pull_y = ((a + b) / 2 + 2 * bulge * side for a, b, side in zip(start, end, to_the_left, strict=True))
    points = _bent(start, (pull_x, pull_y), end)
    return Wire(_outside(_outside(points, start, clearance)[::-1], end, clearance)[::-1], arrow=True)


def _outside(points: list[Point], centre: Point, radius: float) -> list[Point]:
    """The line from where it leaves the circle about its first point."""
    first = next((index for index, point in enumerate(points) if math.dist(point, centre) > radius), 1)
    (x, y), (next_x, next_y) = points[first - 1 : first + 1]
    near, far = (math.dist(point, centre) for point in points[first - 1 : first + 1])
    share = min(1, (radius - near) / (far - near))
    return [(x + share * (next_x - x), y + share * (next_y - y)), *points[first:]]


def gate(logic: Literal["and", "or"], top: Point) -> Outline:
    """The usual symbol, hanging from its output at `top`: flat below for AND, pointed and hollowed for OR."""
    x, y = top
    half, bottom = GATE_WIDTH / 2, y + GATE_HEIGHT
    if logic == "and":
        angles = (math.pi * step / _SMOOTH for step in range(_SMOOTH + 1))
        dome = [(x + half * math.cos(angle), y + half * (1 - math.sin(angle))) for angle in angles]
        return Outline([(x + half, bottom), *dome, (x - half, bottom)])
    shoulder = y + 0.3 * GATE_HEIGHT
    right = _bent((x + half, bottom), (x + half, shoulder), top)
    left = _bent(top, (x - half, shoulder), (x - half, bottom))
    return Outline([*right, *left, *_bent((x - half, bottom), (x, bottom - half), (x + half, bottom))])
