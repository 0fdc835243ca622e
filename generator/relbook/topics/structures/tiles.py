"""Pieces of a block diagram, and the ways to join them in a row or a stack."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from relbook.kit import Caption, Shape, Tex, Wire
from relbook.kit.advanced import Point

BOX_HEIGHT, NARROWEST_BOX = 18.0, 28.0
LEAD = 11.0  # the wire between neighbours in a row
CLEARANCE = 7.0  # the space between neighbours in a stack
SMALL_PRINT = 9.0

Stroke = Wire | Shape | Caption


@dataclass(frozen=True)
class Tile:
    """It is entered at (0, 0) and left at (`width`, `drop`), and reaches `above` and `below` its entry."""

    width: float
    above: float
    below: float
    parts: Sequence[Stroke | Placed] = ()
    drop: float = 0
    wired: bool = True

    @property
    def height(self) -> float:
        return self.above + self.below

    def at(self, x: float, y: float) -> Placed:
        return Placed(self, x, y)

    def between(self, left: float, right: float, y: float) -> list[Stroke | Placed]:
        """Midway between two places, and wired to both."""
        x = (left + right - self.width) / 2
        leads = [Wire([(left, y), (x, y)]), Wire([(x + self.width, y + self.drop), (right, y + self.drop)])]
        return [*(leads if self.wired and x > left else ()), self.at(x, y)]


class Placed(NamedTuple):
    tile: Tile
    x: float
    y: float

    def strokes(self) -> Iterator[Stroke]:
        tile, x, y = self
        for part in tile.parts:
            if isinstance(part, Placed):
                yield from part.tile.at(x + part.x, y + part.y).strokes()
            elif isinstance(part, Wire):
                yield Wire([(x + a, y + b) for a, b in part.points], part.dashed, part.arrow)
            elif isinstance(part, Shape):
                yield replace(part, centre=(x + part.centre[0], y + part.centre[1]))
            else:
                yield replace(part, at=(x + part.at[0], y + part.at[1]))


def text_width(text: str) -> float:
    """At 10 points, roughly: the fonts belong to the renderer, which shrinks a caption that overruns its room."""
    return sum(9.5 if c in "MWЖМФШЩЫЮ" else 7.3 if c.isupper() or c in "mwжмфшщыю" else 5.1 for c in text)


def dot(at: Point, size: float = 2.4) -> Shape:
    return Shape(at, size, size, "ellipse", "ink")


def ring(at: Point, size: float = 4.4) -> Shape:
    return Shape(at, size, size, "ellipse")


def box(label: str, shaded: bool = False, dashed: bool = False) -> Tile:
    width = max(NARROWEST_BOX, text_width(label) + 10)
    outline = Shape((width / 2, 0), width, BOX_HEIGHT, fill="shade" if shaded else "paper", dashed=dashed)
    return Tile(width, BOX_HEIGHT / 2, BOX_HEIGHT / 2, [outline, Caption(outline.centre, label, room=width - 4)])


def ellipsis(lead: str, count: int, upright: bool) -> Tile:
    """Stands for blocks that are left out, with a count such as "n = 200"."""
    digits = f"{count:,}".replace(",", " ") if count > 9999 else str(count)
    label, room = Tex(lead + digits.replace(" ", r"\,")), 0.9 * text_width(digits) + 18
    if upright:
        dots = [dot((2, y), 0.7) for y in (-4, 0, 4)]
        return Tile(room + 7, 5, 5, [*dots, Caption((7, 0), label, SMALL_PRINT, "start", room)], wired=False)
    width = max(room - LEAD, 18)
    dots = [dot((width / 2 + x, 0), 0.7) for x in (-4, 0, 4)]
    return Tile(width, 20, 1, [*dots, Caption((width / 2, -15), label, SMALL_PRINT, room=width + LEAD)])


def row(tiles: Sequence[Tile], wired: bool = True) -> Tile:
    parts: list[Stroke | Placed] = []
    x, y, above, below = -LEAD, 0.0, 0.0, 0.0
    for tile in tiles:
        if parts and wired:
            parts.append(Wire([(x, y), (x + LEAD, y)]))
        parts.append(tile.at(x + LEAD, y))
        above, below = max(above, tile.above - y), max(below, tile.below + y)
        x, y = x + LEAD + tile.width, y + tile.drop
    return Tile(x, above, below, parts, y)


def _lines(tiles: Sequence[Tile], room: float) -> list[list[Tile]]:
    lines: list[list[Tile]] = []
    used = room
    for tile in tiles:
        if (used := used + LEAD + tile.width) > room:
            lines.append([])
            used = tile.width
        lines[-1].append(tile)
    return lines


def wrapped(tiles: Sequence[Tile], room: float) -> Tile:
    """A row broken into even lines that all read from left to right, with a wire running back between them."""
    if len(tiles) == 1 or len(_lines(tiles, room)) == 1:
        return row(tiles)
    room -= 2 * LEAD
    count = len(_lines(tiles, room))
    while room > LEAD and len(_lines(tiles, room - LEAD)) == count:
        room -= LEAD
    lines = [row(line) for line in _lines(tiles, room)]
    right = max(line.width for line in lines) + 2 * LEAD
    parts, y = lines[0].between(0, right, 0), 0.0
    for before, line in pairwise(lines):
        back = y + before.below + CLEARANCE + 2
        start, y = y + before.drop, back + CLEARANCE + 2 + line.above
        parts += [Wire([(right, start), (right, back), (right / 2, back)], arrow=True)]
        parts += [Wire([(right / 2, back), (0, back), (0, y)]), *line.between(0, right, y)]
    return Tile(right, lines[0].above, y + lines[-1].below, parts, y + lines[-1].drop)


def levelled(tile: Tile) -> Tile:
    """Left at the height at which it is entered."""
    if not tile.drop:
        return tile
    x = tile.width + LEAD
    rise = Wire([(tile.width, tile.drop), (x, tile.drop), (x, 0)])
    return Tile(x, tile.above, tile.below, [rise, tile.at(0, 0)])


def bus(x: float, levels: Sequence[float], axis: float) -> list[Stroke]:
    """An upright wire that joins the branches at these levels to a wire on its other side, at `axis`."""
    top, bottom = min(*levels, axis), max(*levels, axis)
    joints = [y for y in dict.fromkeys([*levels, axis]) if top < y < bottom or (y == axis and y in levels)]
    return [Wire([(x, top), (x, bottom)]), *(dot((x, y)) for y in joints)] if top < bottom else []


def middle(levels: Sequence[float]) -> float:
    """Halfway down, or in line with a branch that is nearly there."""
    halfway = (levels[0] + levels[-1]) / 2
    nearest = min(levels, key=lambda y: abs(y - halfway))
    return nearest if abs(nearest - halfway) < CLEARANCE else halfway


def stack(tiles: Sequence[Tile]) -> Tile:
    """Branches between two buses."""
    width = max(tile.width + (2 * LEAD if tile.wired else LEAD) for tile in tiles)
    parts: list[Stroke | Placed] = []
    entries, exits, bottom = [], [], -CLEARANCE
    for tile in tiles:
        y = bottom + CLEARANCE + tile.above
        bottom = y + tile.below
        parts += tile.between(0, width, y)
        if tile.wired:
            entries.append(y)
            exits.append(y + tile.drop)
    axis = middle(entries)
    parts += [*bus(0, entries, axis), *bus(width, exits, axis)]
    return Tile(width, axis, bottom - axis, [Tile(width, 0, bottom, parts).at(0, -axis)])
