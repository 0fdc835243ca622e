"""Which blocks of a system are identical, so that the working can take them once."""

from collections import Counter
from collections.abc import Hashable, Mapping

from relbook.kit import Solution
from relbook.maths.structures.nodes import Block, Element, Grouped, Sliding, Standby, Vote
from relbook.topics.structures.model import System
from relbook.topics.structures.naming import name_of

FEWEST_UNNAMED = 3


def first_of_each_kind(work: Solution, system: System) -> dict[Element, Element]:
    """For each element, the first one with the same data.

    Equal reliabilities save no line of working and are often a coincidence. They count only for elements that
    have one name, or where all of three or more elements share them.
    """
    data = {element: _data(system, element) for element in system.elements}
    all_alike = len(set(data.values())) == 1 and len(data) >= FEWEST_UNNAMED
    kinds: dict[Hashable, Element] = {}
    firsts = {}
    for element, own in data.items():
        kind: Hashable = own
        if system.parts[element].sort == "reliability" and not all_alike:
            name = name_of(work, element.label)
            kind = (own, repr(name)) if name else element
        firsts[element] = kinds.setdefault(kind, element)
    return firsts


def _data(system: System, element: Element) -> str:
    return repr(sorted(item for item in system.parts[element].plain().items() if item[0] != "count"))


def pattern(block: Block, firsts: Mapping[Element, Element]) -> Hashable:
    """Equal for blocks that are built in one way of identical elements. A tangled block is like no other."""
    if isinstance(block, Element):
        return firsts.get(block, block)
    if isinstance(block, Sliding):
        return Sliding, pattern(block.unit, firsts), block.working, block.spares
    if block.is_tangled or not isinstance(block, Grouped):
        return block
    if isinstance(block, Standby):
        in_turn = tuple((pattern(part, firsts), copies) for part, copies in block.members)
        return Standby, in_turn, block.switch, block.idle_rate
    members: Counter[Hashable] = Counter()
    for part, copies in block.members:
        members[pattern(part, firsts)] += copies
    return type(block).__name__, frozenset(members.items()), block.need if isinstance(block, Vote) else None
