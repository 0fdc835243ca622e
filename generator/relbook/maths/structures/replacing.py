"""A structure with other blocks in place of its elements."""

from collections.abc import Mapping
from dataclasses import replace

from relbook.maths.structures.nodes import Arrows, Block, Element, Grouped, Member, Network, Sliding


def with_blocks(root: Block, substitutes: Mapping[Element, Block]) -> Block:
    """What stood in several places is still one thing afterwards."""
    done: dict[Block, Block] = dict(substitutes.items())

    def changed(block: Block) -> Block:
        if block not in done:
            done[block] = rebuilt(block)
        return done[block]

    def rebuilt(block: Block) -> Block:
        match block:
            case Grouped():
                return replace(block, members=tuple(Member(changed(part), copies) for part, copies in block.members))
            case Network():
                return Network(tuple(link._replace(block=changed(link.block)) for link in block.links))
            case Arrows():
                return block.with_parts(changed)
            case Sliding():
                return replace(block, unit=changed(block.unit))
        return block

    return changed(root)
