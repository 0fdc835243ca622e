"""Minimal paths and minimal cuts, read off the decision diagram (Rauzy, 1993).

A family of sets is itself kept as a diagram, so that it can be counted before it is listed.
"""

from collections.abc import Iterator
from functools import cached_property
from itertools import product
from typing import Self

from relbook.maths.structures.decisions import FAILS, MOST_VARIABLES, WORKS, Decisions
from relbook.maths.structures.nodes import Block, Grouped, Logic, TooIntricate

NO_SET, EMPTY_SET = 0, 1  # the two families that hold no variable
MOST_STEPS = 500_000


class MinimalSets:
    """The least sets of atoms whose failure fails the block (`cuts`), or whose working keeps it working.

    Every member must stand once: one with a `count` has no separate elements to name.
    `count` is quick however many sets there are; look at it before iterating.
    """

    _modules: list[Self]

    def __init__(self: Self, block: Block, *, cuts: bool) -> None:
        self._block, self._cuts = block, cuts
        self._nodes = [(MOST_VARIABLES, NO_SET, NO_SET)] * 2
        self._numbers: dict[tuple[int, int, int], int] = {}
        self._solutions = {FAILS: EMPTY_SET, WORKS: NO_SET} if cuts else {FAILS: NO_SET, WORKS: EMPTY_SET}
        self._remainders: dict[tuple[int, int], int] = {}
        if isinstance(block, Logic):
            _refuse_copies(block)
            self._decisions = Decisions(block)
            self._modules = [self._of_module(module) for module in self._decisions.variables]
            self._root = self._minimal(self._decisions.root)

    def _of_module(self, module: Block) -> Self:
        return type(self)(module, cuts=self._cuts)

    def _node(self, level: int, holding: int, lacking: int) -> int:
        """The sets of `holding`, each with this variable added, and those of `lacking`."""
        if holding == NO_SET:
            return lacking
        if (level, holding, lacking) not in self._numbers:
            self._numbers[level, holding, lacking] = len(self._nodes)
            self._nodes.append((level, holding, lacking))
        return self._numbers[level, holding, lacking]

    def _minimal(self, decision: int) -> int:
        """A set holds the variable only if it would not do without it."""
        if decision not in self._solutions:
            level, high, low = self._decisions.node(decision)
            holding, lacking = map(self._minimal, (low, high) if self._cuts else (high, low))
            self._solutions[decision] = self._node(level, self._without(holding, lacking), lacking)
        return self._solutions[decision]

    def _without(self, family: int, lesser: int) -> int:
        """The sets of the family that are not in `lesser`.

        In a monotone structure the sets of `lesser` would do for the family too, so none is a proper part of its sets.
        """
        if NO_SET in (family, lesser):
            return family
        if lesser == family:
            return NO_SET
        if (family, lesser) not in self._remainders:
            if len(self._remainders) > MOST_STEPS:
                raise TooIntricate
            (level, holding, lacking), (other_level, with_it, without_it) = self._nodes[family], self._nodes[lesser]
            if level > other_level:
                rest = self._without(family, without_it)
            elif level < other_level:
                rest = self._node(level, holding, self._without(lacking, lesser))
            else:
                rest = self._node(level, self._without(holding, with_it), self._without(lacking, without_it))
            self._remainders[family, lesser] = rest
        return self._remainders[family, lesser]

    @cached_property
    def count(self) -> int:
        if not isinstance(self._block, Logic):
            return 1
        counts = [0, 1]
        for level, holding, lacking in self._nodes[2:]:
            counts.append(self._modules[level].count * counts[holding] + counts[lacking])
        return counts[self._root]

    def __iter__(self) -> Iterator[frozenset[Block]]:
        if not isinstance(self._block, Logic):
            yield frozenset([self._block])
            return
        ways: list[tuple[int, tuple[int, ...]]] = [(self._root, ())]
        while ways:
            family, levels = ways.pop()
            if family == EMPTY_SET:
                yield from (frozenset().union(*sets) for sets in product(*(self._modules[v] for v in levels)))
            elif family != NO_SET:
                level, holding, lacking = self._nodes[family]
                ways += (lacking, levels), (holding, (*levels, level))


def _refuse_copies(block: Block) -> None:
    if isinstance(block, Logic):
        if isinstance(block, Grouped) and block.size > len(block.members):
            raise ValueError("the copies of a member must be made separate elements first")
        for part in block.parts():
            _refuse_copies(part)
