"""A reliability block diagram, laid out with as much detail as stays legible."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from relbook.kit import Caption, Shape, Sketch, Tex, Wire
from relbook.maths.structures.folding import folded
from relbook.maths.structures.nodes import (
    Arrows,
    Block,
    Element,
    Grouped,
    Member,
    Network,
    Series,
    Sliding,
    Standby,
    Vote,
    descendants,
)
from relbook.topics.structures.digraph import digraph
from relbook.topics.structures.ladder import ladder
from relbook.topics.structures.mesh import mesh
from relbook.topics.structures.tiles import (
    LEAD,
    SMALL_PRINT,
    Placed,
    Stroke,
    Tile,
    box,
    ellipsis,
    levelled,
    ring,
    row,
    stack,
    text_width,
    wrapped,
)

SWITCH_SYMBOL, IDLE_RATE_SYMBOL = r"p_{\words{sw}{п}{п}}", r"\lambda_{\words{w}{ож}{оч}}"
WIDEST, TALLEST = 470.0, 440.0
MARGIN = 4.0


class Detail(NamedTuple):
    """The most that is drawn before an ellipsis or a dashed box stands in, and how far the whole may then shrink."""

    in_row: int
    in_stack: int
    copies: int
    depth: int = 1000
    least_scale: float = 0.7


DETAILS = (
    Detail(60, 16, 5),
    Detail(60, 16, 2),
    Detail(20, 8, 2, least_scale=0.6),
    Detail(8, 5, 2, least_scale=0.5),
    *(Detail(4, 3, 2, depth, 0.5) for depth in (1000, 12, 8, 6, 5, 4, 3, 2, 1)),
)


def diagram(block: Block) -> Sketch:
    """Elements that stand in several places are shaded; unshaded boxes with one label are independent copies."""
    shared = {part for part, places in Counter(descendants(block)).items() if places > 1}
    for detail in DETAILS:
        tile = _Layout(shared, detail).tile(block, WIDEST - 2 * (LEAD + 2 * MARGIN), 0)
        left, y = LEAD + 2 * MARGIN, tile.above + MARGIN / 2
        width, height = tile.width + 2 * left, tile.height + MARGIN
        if min(WIDEST / width, TALLEST / height) >= detail.least_scale:
            break
    ends = ring((MARGIN, y)), ring((width - MARGIN, y + tile.drop))
    strokes = Tile(width, 0, height, [*tile.between(MARGIN, width - MARGIN, y), *ends]).at(0, 0).strokes()
    return Sketch(width, height, sorted(strokes, key=lambda stroke: not isinstance(stroke, Wire)))


@dataclass
class _Layout:
    shared: set[Block]
    detail: Detail

    def tile(self, block: Block, room: float, depth: int) -> Tile:
        """`room` is the width at which a series wraps."""
        if isinstance(block, Element):
            return box(block.label, shaded=block in self.shared)
        if depth >= self.detail.depth:
            labels = [part.label for part in descendants(block) if isinstance(part, Element)]
            return box(" … ".join(dict.fromkeys([labels[0], labels[-1]])), dashed=True)
        if isinstance(block, Network):
            return self._network(block, room, depth)
        if isinstance(block, Arrows):
            tiles = {part: levelled(self.tile(part, room / 2, depth + 1)) for part in block.parts()}
            return digraph(block.arrows, tiles, room)
        if isinstance(block, Sliding):
            return self._sliding(block, room, depth)
        assert isinstance(block, Grouped)
        if isinstance(block, Series):
            return wrapped(self._listed(block.members, room, depth, upright=False), room)
        inside = room - 2 * LEAD - (45 if isinstance(block, Standby | Vote) else 0)
        branches = self._listed(block.members, max(inside, WIDEST / 3), depth, upright=True)
        if isinstance(block, Standby):
            branches = [row([_switch(block, i > 0), tile]) if tile.wired else tile for i, tile in enumerate(branches)]
        group = stack(branches) if len(branches) > 1 else branches[0]
        return row([group, _voter(block)]) if isinstance(block, Vote) else group

    def _listed(self, members: Sequence[Member], room: float, depth: int, upright: bool) -> list[Tile]:
        def tiles(some: Sequence[Member]) -> Iterator[Tile]:
            for block, copies in some:
                run = self._copies(self.tile(block, room, depth + 1), "n", copies, upright)
                # A line does not break among copies unless it must.
                yield from [row(run)] if not upright and row(run).width < room - 2 * LEAD else run

        most = self.detail.in_stack if upright else self.detail.in_row
        if len(members) <= most:
            return list(tiles(members))
        head = min(most - 2, 4 if upright else 6)
        # A total would be mistaken for the count of a neighbour's copies.
        if any(member.copies > 1 for member in members):
            gap = ellipsis("{+}", sum(member.copies for member in members[head:-1]), upright)
        else:
            gap = ellipsis("n=", len(members), upright)
        return [*tiles(members[:head]), gap, *tiles(members[-1:])]

    def _copies(self, tile: Tile, letter: str, count: int, upright: bool) -> list[Tile]:
        return [tile] * count if count <= self.detail.copies else [tile, ellipsis(f"{letter}=", count, upright), tile]

    def _network(self, network: Network, room: float, depth: int) -> Tile:
        if not isinstance(block := folded(network), Network):
            return self.tile(block, room, depth)
        tiles = [levelled(self.tile(link.block, room / 2, depth + 1)) for link in block.links]
        ends = [(link.start, link.end) for link in block.links]
        return ladder(ends, tiles) or mesh(ends, tiles)

    def _sliding(self, block: Sliding, room: float, depth: int) -> Tile:
        """The spares lie unconnected under the working blocks, and an arrow shows that they can replace any."""
        unit = levelled(self.tile(block.unit, room / 2, depth + 1))
        working = row(self._copies(unit, "n", block.working, upright=False))
        if not block.spares:
            return working
        spares = row(self._copies(unit, "m", block.spares, upright=False), wired=False)
        width = max(working.width, spares.width) + 2 * MARGIN + 2
        edge = working.below + MARGIN
        y = edge + 14 + MARGIN + spares.above
        parts: list[Stroke | Placed] = [
            _frame(working, width / 2, 0),
            _frame(spares, width / 2, y),
            Wire([(width / 2, edge + 14), (width / 2, edge)], arrow=True),
            *working.between(0, width, 0),
            spares.at((width - spares.width) / 2, y),
        ]
        return Tile(width, working.above + MARGIN, y + spares.below + MARGIN, parts)


def _frame(tile: Tile, x: float, y: float) -> Shape:
    centre = x, y + (tile.below - tile.above) / 2
    return Shape(centre, tile.width + 2 * MARGIN, tile.height + 2 * MARGIN, fill="none", dashed=True)


def _voter(vote: Vote) -> Tile:
    label = f"{vote.need}/{vote.size}"
    width = max(24, text_width(label) + 6)
    return Tile(width, 12, 12, [Shape((width / 2, 0), width, 24, "ellipse"), Caption((width / 2, 0), label)])


def _switch(group: Standby, spare: bool) -> Tile:
    """Closed for the first block and open for a spare. Under a warm spare's, a dashed wire carries part of the load."""
    width = 18.0
    blade = Wire([(2, 0), (width - 2, -8 if spare else 0)])
    tile = Tile(width, 9, 2, [blade, ring((1.5, 0), 3), ring((width - 1.5, 0), 3)])
    if spare and group.idle_rate:
        label = Caption((width / 2, 7), Tex(IDLE_RATE_SYMBOL), SMALL_PRINT)
        tile = replace(tile, below=13, parts=[*tile.parts, Wire([(4, 0), (width - 2, 0)], dashed=True), label])
    if spare and group.switch < 1:
        tile = replace(tile, above=17, parts=[*tile.parts, Caption((3, -13), Tex(SWITCH_SYMBOL), SMALL_PRINT)])
    return tile
