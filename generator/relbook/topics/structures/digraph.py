"""A one-way graph of blocks."""

from collections.abc import Mapping, Sequence

from relbook.maths.structures.nodes import Arrow, Block
from relbook.topics.structures.tiles import Tile, box


def digraph(arrows: Sequence[Arrow], tiles: Mapping[Block, Tile]) -> Tile:
    return box("…", dashed=True)
