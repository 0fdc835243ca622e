"""A network drawn as rails from input to output with rungs between them, as a bridge always is."""

from collections.abc import Sequence
from itertools import accumulate, permutations
from typing import NamedTuple

from relbook.kit import Shape, Wire
from relbook.maths.structures.nodes import SINK, SOURCE
from relbook.topics.structures.tiles import CLEARANCE, LEAD, Placed, Stroke, Tile, bus, dot, middle

MOST_RAILS = 6


class _Rung(NamedTuple):
    link: int
    column: int
    rails: tuple[int, int]


# The links along a rail, each with the column of junctions at which it starts.
_Rail = list[tuple[int, int]]


def _traced(ends: Sequence[tuple[str, str]]) -> tuple[list[_Rail], list[_Rung]] | None:
    """Walks along all the rails at once: a rail moves on when its junction has had its rungs."""
    left = dict(enumerate(ends))

    def follow(link: int, start: str) -> str:
        first, second = left.pop(link)
        return second if first == start else first

    rails = [[(link, 0)] for link, pair in left.items() if SOURCE in pair]
    heads = [follow(rail[0][0], SOURCE) for rail in rails]
    rungs: list[_Rung] = []
    while inner := [head for head in heads if head != SINK]:
        column = rungs[-1].column + 1 if rungs else 1
        across = [link for link, (a, b) in left.items() if a in inner and b in inner]
        if not across or len(set(inner)) < len(inner):
            return None
        new = [_Rung(link, column, (heads.index(left[link][0]), heads.index(left.pop(link)[1]))) for link in across]
        rungs += new
        for rail in sorted({rail for rung in new for rail in rung.rails}):
            onward = [link for link, pair in left.items() if heads[rail] in pair]
            if len(onward) != 1:
                return None
            rails[rail].append((onward[0], column))
            heads[rail] = follow(onward[0], heads[rail])
    return None if left or not rungs else (rails, rungs)


def _upright(tile: Tile) -> Tile:
    """Entered at the middle of its top and left at the middle of its bottom; its origin is the first of these."""
    x, y = tile.width / 2, tile.above + CLEARANCE
    bottom = y + tile.below + CLEARANCE
    if isinstance(tile.parts[0], Shape) and tile.parts[0].fill != "none":
        wires = [Wire([(0, 0), (0, CLEARANCE)]), Wire([(0, bottom - CLEARANCE), (0, bottom)])]
        return Tile(tile.width, 0, bottom, [*wires, tile.at(-x, y)])
    side = x + CLEARANCE
    wires = [
        Wire([(0, 0), (-side, 0), (-side, y), (-x, y)]),
        Wire([(x, y), (side, y), (side, bottom), (0, bottom)]),
    ]
    return Tile(2 * side, CLEARANCE, bottom + CLEARANCE, [*wires, tile.at(-x, y)])


def ladder(ends: Sequence[tuple[str, str]], tiles: Sequence[Tile]) -> Tile | None:
    """None if the network has another shape."""
    if not (traced := _traced(ends)) or len(traced[0]) > MOST_RAILS:
        return None
    rails, rungs = traced
    for places in permutations(range(len(rails))):
        placed = [rung._replace(rails=(places[rung.rails[0]], places[rung.rails[1]])) for rung in rungs]
        if all(abs(rung.rails[0] - rung.rails[1]) == 1 for rung in placed):
            return _drawn([rails[places.index(place)] for place in range(len(rails))], placed, tiles)
    return None


def _drawn(rails: list[_Rail], rungs: list[_Rung], tiles: Sequence[Tile]) -> Tile:
    upright = {rung: _upright(tiles[rung.link]) for rung in rungs}
    columns = rungs[-1].column + 1
    reach = [max((t.width / 2 for r, t in upright.items() if r.column == c), default=0) for c in range(columns + 1)]
    lead = LEAD * (1.6 if columns < 7 else 0.7)
    spans = [max(tiles[k].width for rail in rails for k, start in rail if start == c) for c in range(columns)]
    xs = [0, *accumulate(max(span + 2 * lead, reach[c] + reach[c + 1] + LEAD) for c, span in enumerate(spans))]

    parts: list[Stroke | Placed] = []
    ys, floors, top = [], [], 0.0
    for place, rail in enumerate(rails):
        ys.append(y := top + max(tiles[link].above for link, _ in rail))
        floors.append(floor := y + max(tiles[link].below for link, _ in rail))
        top = floor + max((t.height for r, t in upright.items() if min(r.rails) == place), default=CLEARANCE)
        for (link, start), end in zip(rail, [*(column for _, column in rail[1:]), columns], strict=True):
            parts += tiles[link].between(xs[start], xs[start + 1], y)
            parts += [Wire([(xs[start + 1], y), (xs[end], y)])] if end > start + 1 else []
            parts += [dot((xs[start], y))] if start else []
    for rung, tile in upright.items():
        x, upper = xs[rung.column], min(rung.rails)
        y = floors[upper] + tile.above
        leaves = y + tile.below - tile.above
        parts += [Wire([(x, ys[upper]), (x, y)]), tile.at(x, y), Wire([(x, leaves), (x, ys[upper + 1])])]
    axis = middle(ys)
    parts += [*bus(0, ys, axis), *bus(xs[-1], ys, axis)]
    return Tile(xs[-1], axis, floors[-1] - axis, [Tile(xs[-1], 0, floors[-1], parts).at(0, -axis)])
