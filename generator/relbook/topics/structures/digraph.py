"""A one-way graph of blocks, drawn from left to right between two buses.

Every arrow has a place of its own on the side of a box, so wires never merge. Two opposite arrows are one wire
with two heads. A graph that is too long goes on in a further band, as a long series does.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from relbook.kit import Shape, Wire
from relbook.kit.advanced import Point
from relbook.maths.structures.nodes import Arrow, Block
from relbook.topics.structures.layers import Layers, Route, arrange, layers
from relbook.topics.structures.mesh import Slot
from relbook.topics.structures.tiles import BOX_HEIGHT, CLEARANCE, Placed, Stroke, Tile, bus, middle

PITCH = 6.0  # between the arrows on one side of a box, and between the wires that run back to a new band
NARROWEST_GAP, WIDEST_GAP = 20.0, 56.0
SPACING, RUNG_SPACING = 4.0, 8.0  # kept free above and below a box
OVERRUN = 1.3  # shrinking by this much reads better than a second band
Hop = tuple[Slot, Slot]


def digraph(arrows: Sequence[Arrow], tiles: Mapping[Block, Tile], room: float) -> Tile:
    """`room` is the width at which it wraps."""
    layouts = layers(arrows)
    faces = [_sized(layout, tiles) for layout in layouts]
    # A crossing spoils a drawing as much as two more columns do, or about four upright arrows.
    costs = [arrange(layout) + len(layout.columns) / 2 + 0.26 * len(layout.rungs) for layout in layouts]
    best = costs.index(min(costs))
    return _Drawing(layouts[best], faces[best]).tile(room)


def _face(tile: Tile, width: float, ports: int) -> Tile:
    """An element's box made large enough for its arrows, or a dashed frame around a group."""
    height = max(tile.height, PITCH * ports, BOX_HEIGHT)
    outline, *inside = tile.parts
    if isinstance(outline, Shape) and outline.fill != "none" and len(inside) == 1:
        label = replace(tile, parts=inside).at((width - tile.width) / 2, 0)
        outline = replace(outline, centre=(width / 2, 0), width=width, height=height)
        return Tile(width, height / 2, height / 2, [outline, label])
    frame = Shape((width / 2, 0), width, height + CLEARANCE, fill="none", dashed=True)
    half = frame.height / 2
    return Tile(width, half, half, [frame, *tile.between(0, width, (tile.above - tile.below) / 2)])


def _sized(layout: Layers, tiles: Mapping[Block, Tile]) -> dict[Slot, Tile]:
    own = {layout.slots[block]: tile for block, tile in tiles.items()}
    faces = {}
    for column in layout.columns:
        boxes = [slot for slot in column if slot in own]
        width = max((own[slot].width + (12 if len(own[slot].parts) != 2 else 0) for slot in boxes), default=0)
        for slot in boxes:
            faces[slot] = face = _face(own[slot], width, max(len(slot.before), len(slot.after)))
            spacing = RUNG_SPACING if any(slot in rung.slots for rung in layout.rungs) else SPACING
            slot.tile = Tile(width, face.above + spacing, face.below + spacing)
    return faces


def _wires(points: Sequence[Point], route: Route) -> list[Wire]:
    points = [point for point, before in zip(points, [None, *points], strict=False) if point != before]
    if not route.forward:
        return [Wire(points[::-1], arrow=True)]
    return [Wire(points, arrow=True), *([Wire([points[1], points[0]], arrow=True)] if route.backward else [])]


@dataclass
class _Drawing:
    layout: Layers
    faces: dict[Slot, Tile]

    def __post_init__(self) -> None:
        self.columns = self.layout.columns
        self.widths = [max(slot.tile.width for slot in column) for column in self.columns]
        self.hops = [[(slot, other) for slot in column for other in slot.after] for column in self.columns[:-1]]
        self.levels = {hop: self._levels(hop) for hops in self.hops for hop in hops}
        self.gaps = [self._gap(hops) for hops in self.hops]

    def _port(self, slot: Slot, neighbours: list[Slot], other: Slot) -> float:
        """The level at which the wire from `other` meets the slot. One that comes from straight ahead stays level."""
        ordered = sorted(neighbours, key=lambda each: each.y)
        centre = (len(ordered) - 1) / 2
        ahead = next((index for index, each in enumerate(ordered) if abs(each.y - slot.y) < 1), centre)
        if slot in self.faces and PITCH * (centre + abs(ahead - centre)) <= self.faces[slot].above - 3:
            centre = ahead
        return slot.y + PITCH * (ordered.index(other) - centre)

    def _levels(self, hop: Hop) -> tuple[float, float]:
        left, right = hop
        start, end = self._port(left, left.after, right), self._port(right, right.before, left)
        return (end, end) if left in self.columns[0] else (start, start) if right in self.columns[-1] else (start, end)

    def _gap(self, hops: Sequence[Hop]) -> float:
        steepest = max((abs(start - end) for start, end in map(self.levels.__getitem__, hops)), default=0)
        return min(NARROWEST_GAP + steepest / 2, WIDEST_GAP)

    def _bands(self, room: float) -> list[range]:
        """The columns of each band, which are about equally long."""
        lengths = [gap + width for gap, width in zip(self.gaps, self.widths[1:], strict=True)]
        whole = sum(lengths)
        count = 1 if whole <= OVERRUN * room else math.ceil(whole / (1.1 * room))
        inner = range(2, len(self.columns) - 1)
        marks = [whole * number / count for number in range(1, count)] if inner else []
        starts = sorted({min(inner, key=lambda column: abs(sum(lengths[: column - 1]) - mark)) for mark in marks})
        return [range(*ends) for ends in pairwise([0, *starts, len(self.columns)])]

    def _extent(self, band: range) -> tuple[float, float]:
        slots = [slot for column in band for slot in self.columns[column] if 0 < column < len(self.hops)]
        levels = [self.levels[hop][0] for hop in self.hops[band.start - 1]] if band.start else []
        levels += [y for slot in slots for y in (slot.y - slot.tile.above, slot.y + slot.tile.below)]
        return min(levels), max(levels)

    def tile(self, room: float) -> Tile:
        bands = self._bands(room)
        margin = PITCH * max((len(self.hops[band.start - 1]) for band in bands[1:]), default=0)
        origins: list[Point] = []  # of each column: its left edge, and the shift of its levels
        returns: dict[Hop, list[Point]] = {}
        right = bottom = 0.0
        for band in bands:
            top, lowest = self._extent(band)
            hops = sorted(self.hops[band.start - 1], key=self.levels.__getitem__) if band.start else []
            shift = bottom + (PITCH * (len(hops) + 1) if hops else 0) - top
            for place, hop in enumerate(hops):
                # The wires turn twice, one inside another, and so keep their order.
                level, turn = self.levels[hop][0], PITCH * (len(hops) - place)
                far, near, y = origins[-1][0] + self.widths[band.start - 1] + turn + 4, turn - PITCH, bottom + turn
                before = origins[-1][1] + level
                returns[hop] = [(far, before), (far, y), (near, y), (near, shift + level), (margin, shift + level)]
                right = max(right, far)
            x = margin
            for column in band:
                x += self.gaps[column - 1] if column else 0
                origins.append((x, shift))
                x += self.widths[column]
            right, bottom = max(right, x), shift + lowest
        return self._drawn(origins, returns, right, bottom)

    def _drawn(self, origins: list[Point], returns: dict[Hop, list[Point]], width: float, height: float) -> Tile:
        place = {slot: index for index, column in enumerate(self.columns) for slot in column}
        corners = {slot: (origins[index][0], origins[index][1] + slot.y) for slot, index in place.items()}
        parts: list[Stroke | Placed] = [face.at(*corners[slot]) for slot, face in self.faces.items()]
        for route in self.layout.routes:
            points: list[Point] = []
            for hop in pairwise(route.slots):
                column, (start, end) = place[hop[0]], self.levels[hop]
                (x, shift), (next_x, next_shift) = origins[column : column + 2]
                points += [(x + self.widths[column], shift + start), *returns.get(hop, ()), (next_x, next_shift + end)]
            parts += _wires(points, route)
        for rung in self.layout.rungs:
            down = 1 if rung.slots[0].y < rung.slots[1].y else -1
            x = corners[rung.slots[0]][0] + rung.slots[0].tile.width / 2
            ends = zip(rung.slots, (down, -down), strict=True)
            parts += _wires([(x, corners[slot][1] + side * self.faces[slot].above) for slot, side in ends], rung)
        entries = sorted(origins[0][1] + self.levels[hop][0] for hop in self.hops[0])
        exits = sorted(origins[-1][1] + self.levels[hop][1] for hop in self.hops[-1])
        way_in, way_out = middle(entries), middle(exits)
        parts += [*bus(origins[0][0], entries, way_in), *bus(origins[-1][0], exits, way_out)]
        leads = [((0.0, way_in), (origins[0][0], way_in)), ((origins[-1][0], way_out), (width, way_out))]
        parts += [Wire(lead) for lead in leads if lead[0] != lead[1]]
        whole = Tile(width, 0, height, parts).at(0, -way_in)
        return Tile(width, way_in, height - way_in, [whole], way_out - way_in)
