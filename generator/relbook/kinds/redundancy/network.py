"""A system without spares that is not a plain chain: nested groups, shared elements or a network."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from relbook.kinds.redundancy.inputs import say
from relbook.kit import PROBABILITY, Quantity, Solution, define, found_probability
from relbook.kit.advanced import ancestry
from relbook.maths.structures.hypotheses import remainder
from relbook.maths.structures.nodes import Block, Element, Logic, Parallel, descendants
from relbook.maths.structures.replacing import with_blocks
from relbook.topics.structures.elements import Elements
from relbook.topics.structures.model import System
from relbook.topics.structures.reduction import Reducer
from relbook.topics.structures.total_probability import untangle


def is_parallel(root: Block) -> bool:
    """Then hot spares of the whole and of each element make one and the same system."""
    plain = remainder(root, {})
    return isinstance(plain, Block) and all(isinstance(block, Parallel | Element) for block in descendants(plain))


def reduced(reducer: Reducer, symbol: str) -> Quantity:
    """The whole system's reliability or, if the reducer works with those, its probability of failure."""
    result = reducer.chance(reducer.system.root, symbol)
    if result.symbol != symbol:
        reducer.work.step(say("network.alone"), result := define(symbol, result, PROBABILITY))
    return result


@dataclass
class _Groups(Elements):
    """Each element has the chance of its group."""

    chances: Mapping[Element, Quantity] = field(default_factory=dict)

    def chance(self, element: Element, works: bool) -> Quantity:
        return self.chances[element]

    def stated_failure(self, block: Block) -> Quantity | None:
        return None


class Repeater(Reducer):
    """Goes through the original's reduction again, on a sheet of its own, with a group in place of each element."""

    def __init__(
        self, original: Reducer, groups: Mapping[Element, Block], chances: Mapping[Element, Quantity], works: bool
    ) -> None:
        sheet, system = Solution(say, say("statement"), name_of=original.work.name_of), original.system
        # With unequal spares, identical elements no longer make identical groups.
        alike = all(chances[element] is chances[first] for element, first in original.elements.firsts.items())
        super().__init__(sheet, system, untangle, alike)
        self.elements = _Groups(sheet, system, alike, chances=chances)
        self.naming, self.groups, self.works = original.naming, groups, works

    def is_timed(self, block: Block) -> bool:
        return False

    def computed(self, block: Block, symbol: str, needs: Sequence[Quantity], numerical: bool = False) -> Quantity:
        state = self.system.lives.state(with_blocks(block, self.groups), self.system.time)
        own, other = (state.works, state.fails) if self.works else (state.fails, state.works)
        return found_probability(symbol, own, other, needs, numerical=numerical)

    def lines(self, symbol: str, letter: str) -> list[Quantity]:
        """Those that lead to the result, which is the last. `letter` is that of the intermediate ones."""
        self.letter = letter
        if has_waiting_spares(self.system):
            return [self.computed(self.system.root, symbol, [], numerical=True)]
        used = ancestry([reduced(self, symbol)])
        return [line for step in self.work.steps for line in step.lines if isinstance(line, Quantity) and line in used]


def has_waiting_spares(system: System) -> bool:
    """The reliability of such a group does not follow from those of its members."""
    return any(not isinstance(block, Logic | Element) for block in system.parts)
