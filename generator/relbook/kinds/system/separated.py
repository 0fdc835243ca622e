"""A system as the separate things that its paths and cuts are made of."""

from dataclasses import dataclass, replace

from relbook.kit import Expression, Phrasebook, Quantity, Refusal, fault
from relbook.maths.structures.nodes import Arrows, Block, Element, Grouped, Logic, Member, Network, descendants
from relbook.topics.structures.inputs import say as shared
from relbook.topics.structures.reduction import Reducer

say = Phrasebook(__file__, "system_importance", shared)

MOST_UNITS = 200


@dataclass(frozen=True)
class Origin:
    """The block of the written structure, and what the page calls it."""

    block: Block
    tag: str


class Separated:
    """`root` is the structure with an element for each unit, and `origins` tells what each stands for.

    A unit is an element, or one of its copies: 2.1, 2.2. A group with spares is one unit, since its members depend on
    one another. So is a named group that holds no names.
    """

    def __init__(self, reducer: Reducer) -> None:
        self.reducer = reducer
        self.origins: dict[Block, Origin] = {}
        self._named = set(reducer.system.names.values())
        self._made: dict[tuple[Block, str], Block] = {}
        self.root = self._separate(reducer.system.root, "")

    def _is_unit(self, block: Block) -> bool:
        if not isinstance(block, Logic):
            return True
        inside = list(descendants(block))[1:]
        return block in self._named and block is not self.reducer.system.root and self._named.isdisjoint(inside)

    def _separate(self, block: Block, copy: str) -> Block:
        if (block, copy) not in self._made:
            self._made[block, copy] = self._unit(block, copy) if self._is_unit(block) else self._group(block, copy)
        return self._made[block, copy]

    def _unit(self, block: Block, copy: str) -> Element:
        if len(self.origins) >= MOST_UNITS:
            raise Refusal(fault(say("errors.too_many", most=MOST_UNITS), "importance"))
        origin = Origin(block, self.reducer.label(block))
        self.origins[unit := Element(origin.tag + copy, 0)] = origin
        return unit

    def _group(self, group: Block, copy: str) -> Block:
        if isinstance(group, Network):
            return replace(group, links=tuple(x._replace(block=self._separate(x.block, copy)) for x in group.links))
        if isinstance(group, Arrows):
            return group.with_parts(lambda part: self._separate(part, copy))
        assert isinstance(group, Grouped)
        members = (
            Member(self._separate(block, f"{copy}.{number}" if copies > 1 else copy))
            for block, copies in group.members
            for number in range(1, copies + 1)
        )
        return replace(group, members=tuple(members))

    def name(self, unit: Block) -> str:
        assert isinstance(unit, Element)
        return unit.label

    def chance(self, unit: Block) -> Quantity:
        """On the reducer's side: a reliability, or a probability of failure."""
        return self.reducer.chance(self.origins[unit].block)

    def chance_of(self, unit: Block, works: bool) -> Expression:
        return self.chance(unit) if works == self.reducer.works else 1 - self.chance(unit)
