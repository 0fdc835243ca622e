"""A figure of either sort as a drawing."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from relbook.defects import guarding
from relbook.document.blocks import Illustration
from relbook.render.drawing.labels import label, label_width
from relbook.render.drawing.plots import draw_plot
from relbook.render.ink import Drawing, Ink, Path, ellipse, polyline, rectangle
from relbook.solution.figures import Caption, Outline, Plot, Shape, Sketch, Wire

WIDEST, TALLEST = 470.0, 560.0
DASHES = (3.0, 2.0)


def draw(figure: Illustration) -> Drawing:
    """A figure is drawn once, though each edition gives it another number."""
    return _drawn(_Picture(figure))


@dataclass(frozen=True)
class _Picture:
    """Equal for the figures that are one picture in the same words. Pictures hold lists, so have no hash."""

    figure: Illustration

    def __hash__(self) -> int:
        return id(self.figure.picture)

    def __eq__(self, other: object) -> bool:
        own = self.figure
        return isinstance(other, _Picture) and own.picture is other.figure.picture and own.words is other.figure.words


@lru_cache(maxsize=64)
def _drawn(key: _Picture) -> Drawing:
    figure, picture = key.figure, key.figure.picture
    with guarding(figure.source):
        return draw_plot(picture, figure) if isinstance(picture, Plot) else _draw_sketch(picture, figure)


def _draw_sketch(sketch: Sketch, figure: Illustration) -> Drawing:
    scale = min(1, WIDEST / sketch.width, TALLEST / sketch.height)
    ink = [ink.moved(0, 0, scale) for part in sketch.parts for ink in _ink(part, figure)]
    return Drawing(sketch.width * scale, sketch.height * scale, ink)


def _ink(part: Wire | Shape | Outline | Caption, figure: Illustration) -> Iterator[Ink]:
    if isinstance(part, Caption):
        words = figure.words(part.label, None)
        size = min(part.size, part.size * (part.room or math.inf) / max(label_width(words, part.size), 1))
        yield from label(words, *part.at, size, part.anchor)
    elif isinstance(part, Shape):
        (x, y), rx, ry = part.centre, part.width / 2, part.height / 2
        outline = ellipse(x, y, rx, ry) if part.outline == "ellipse" else rectangle(x - rx, y - ry, x + rx, y + ry)
        yield Path(outline, "ink", None if part.fill == "none" else part.fill, 0.9, DASHES if part.dashed else ())
    elif isinstance(part, Outline):
        yield Path(polyline(part.points, closed=True), "ink", None if part.fill == "none" else part.fill, 0.9)
    else:
        yield Path(polyline(part.points), dashes=DASHES if part.dashed else ())
        if part.arrow:
            (from_x, from_y), (x, y) = part.points[-2:]
            angle = math.atan2(y - from_y, x - from_x)
            barbs = [(x - 6.5 * math.cos(angle + turn), y - 6.5 * math.sin(angle + turn)) for turn in (-0.33, 0.33)]
            yield Path(polyline([(x, y), *barbs], closed=True), "ink", "ink", 0.4)
