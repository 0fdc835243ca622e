"""A fault tree's exact probability, importance measures and sums over cut sets, from the decision diagram.

A tree is taken as a structure that "works" when its top event occurs: OR is a parallel group, AND a series one,
and its minimal cut sets are that structure's minimal paths. See Rauzy (1993) and Dutuit and Rauzy (2001).
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import replace
from decimal import Context, Decimal, localcontext
from functools import cache
from typing import NamedTuple, Self

from relbook.maths.structures.decisions import FAILS, WORKS
from relbook.maths.structures.minimal_sets import EMPTY_SET, NO_SET, MinimalSets
from relbook.maths.structures.nodes import Block, Grouped, Logic, Member, TooIntricate, descendants

# An importance is a difference of two probabilities, which may agree to a hundred digits or more.
FINE = Context(prec=200, Emin=-(10**8), Emax=10**8)
NOISE = Decimal("1e-185")


class Importance(NamedTuple):
    """The top event's probability if the event has occurred and if it has not, and their difference."""

    occurred: Decimal
    absent: Decimal
    birnbaum: Decimal


def in_good_order(root: Block) -> Block:
    """The same tree, with the inputs of each gate in an order that keeps the decision diagram small.

    Its size grows with the number of events that have been met and will be met again, so the next input is always
    the one that leaves the fewest of those.
    """
    everywhere, met = Counter(descendants(root)), Counter[Block]()
    done: dict[Block, Block] = {}

    @cache
    def events(block: Block) -> Counter[Block]:
        return Counter(part for part in descendants(block) if not isinstance(part, Logic))

    def opened(member: Member) -> int:
        return sum((met[e] + count < everywhere[e]) - bool(met[e]) for e, count in events(member.block).items())

    def ordered(block: Block) -> Block:
        if block in done or not isinstance(block, Grouped):
            met.update(events(block))
            return done.get(block, block)
        left, members = list(block.members), []
        while left:
            left.remove(member := min(left, key=opened))
            members.append(Member(ordered(member.block)))
        done[block] = replace(block, members=tuple(members))
        return done[block]

    return ordered(root)


class FaultTree(MinimalSets):
    """Iterating gives the minimal cut sets. A branch that shares no event with the rest is a tree of its own."""

    def __init__(self, block: Block, chances: Mapping[Block, Decimal]) -> None:
        self._given = chances
        super().__init__(block, cuts=False)
        self._chances = {FAILS: Decimal(0), WORKS: Decimal(1)}
        self._unions = {NO_SET: FAILS, EMPTY_SET: WORKS}
        self._is_event = not isinstance(block, Logic)
        with localcontext(FINE):
            self.probability = chances[block] if self._is_event else self._chance(self._decisions.root)

    def _of_module(self, module: Block) -> Self:
        return type(self)(module, self._given)

    def _chance(self, decision: int) -> Decimal:
        if decision not in self._chances:
            level, high, low = self._decisions.node(decision)
            q = self._modules[level].probability
            self._chances[decision] = q * self._chance(high) + (1 - q) * self._chance(low)
        return self._chances[decision]

    def importance(self, event: Block, birnbaum: Decimal) -> Importance:
        """The probability is linear in that of each event, so its slope gives both conditional ones."""
        q = self._given[event]
        with localcontext(FINE):
            absent = self.probability - q * birnbaum
            absent = absent if absent > NOISE * self.probability else Decimal(0)
            return Importance(absent + birnbaum, absent, birnbaum)

    def birnbaum(self) -> dict[Block, Decimal]:
        """∂Q/∂q of every event, in one pass down the diagram."""
        if self._is_event:
            return {self._block: Decimal(1)}
        with localcontext(FINE):
            slopes = [Decimal(0)] * len(self._modules)
            reached = {self._decisions.root: Decimal(1)}
            for decision in range(self._decisions.root, WORKS, -1):
                if chance := reached.get(decision):
                    level, high, low = self._decisions.node(decision)
                    q = self._modules[level].probability
                    gain = self._chance(high) - self._chance(low)
                    slopes[level] += chance * gain if gain > NOISE * self._chance(high) else 0
                    reached[high] = reached.get(high, 0) + chance * q
                    reached[low] = reached.get(low, 0) + chance * (1 - q)
            pairs = zip(self._modules, slopes, strict=True)
            return {event: slope * own for module, slope in pairs for event, own in module.birnbaum().items()}

    def unions(self) -> dict[Block, Decimal] | None:
        """For each event, the probability of any minimal cut set that holds it. None if that would take too long."""
        if self._is_event:
            return {self._block: self.probability}
        unions: dict[Block, Decimal] = {}
        with localcontext(FINE):
            for level, module in enumerate(self._modules):
                try:
                    rest = self._chance(self._union(self._completing(self._root, level, {})))
                except TooIntricate:
                    return None
                if (inner := module.unions()) is None:
                    return None
                unions |= {event: own * rest for event, own in inner.items()}
        return unions

    def _completing(self, family: int, level: int, known: dict[int, int]) -> int:
        """What the sets that hold this variable hold besides."""
        own, holding, lacking = self._nodes[family]
        if own >= level:
            return holding if own == level else NO_SET
        if family not in known:
            known[family] = self._node(own, *(self._completing(part, level, known) for part in (holding, lacking)))
        return known[family]

    def _union(self, family: int) -> int:
        """The decision whether all the variables of any of these sets have occurred."""
        if family not in self._unions:
            level, holding, lacking = self._nodes[family]
            self._unions[family] = self._decisions.either(level, self._union(holding), self._union(lacking))
        return self._unions[family]

    def by_order(self) -> dict[int, tuple[int, Decimal]]:
        """For each order, the number of minimal cut sets and the sum of their probabilities."""
        if self._is_event:
            return {1: (1, self.probability)}
        modules = [module.by_order() for module in self._modules]
        known: dict[int, dict[int, tuple[int, Decimal]]] = {NO_SET: {}, EMPTY_SET: {0: (1, Decimal(1))}}

        def of(family: int) -> dict[int, tuple[int, Decimal]]:
            if family not in known:
                level, holding, lacking = self._nodes[family]
                sums = defaultdict(lambda: (0, Decimal(0)), of(lacking))
                for order, (count, chance) in of(holding).items():
                    for added, (ways, factor) in modules[level].items():
                        so_many, so_likely = sums[order + added]
                        sums[order + added] = so_many + count * ways, so_likely + chance * factor
                known[family] = dict(sums)
            return known[family]

        with localcontext(FINE) as context:
            context.prec = 80  # sums of products lose no digits
            return dict(sorted(of(self._root).items()))
