"""The chance of a whole structure as one formula in the chances of its parts, where that is short enough to print."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from relbook.kit import Expression, is_small, product, total
from relbook.kit.advanced import node
from relbook.maths.structures.hypotheses import Remainder, best_pivots, remainder
from relbook.maths.structures.nodes import Block, Grouped, Logic, Series, Vote
from relbook.topics.structures.closed_forms import MOST_UNLIKE, at_least, raised, times

MOST_FACTORS = 16
MOST_TANGLED = 7


class _TooLong(Exception):
    pass


@dataclass
class OneLine:
    """Reliabilities if `works`, else probabilities of failure. `known` gives those of the blocks taken as a whole.

    A network or a shared element goes by the law of total probability.
    """

    known: Callable[[Block], Expression | None]
    works: bool
    is_approximate: bool = False
    _factors: int = 0

    def formula(self, block: Remainder) -> Expression | None:
        with suppress(_TooLong):
            return self._written(block)
        return None

    def _written(self, block: Remainder) -> Expression:
        if isinstance(block, bool):
            return node(int(block == self.works))
        if (chance := self.known(block)) is not None:
            self._factors += 1
            if self._factors > MOST_FACTORS:
                raise _TooLong
            return chance
        assert isinstance(block, Logic)
        return self._untangled(block) if block.is_tangled or not isinstance(block, Grouped) else self._group(block)

    def _untangled(self, block: Block) -> Expression:
        if len(block.atoms) > MOST_FACTORS:
            raise _TooLong
        simpler = remainder(block, {})
        if isinstance(simpler, bool) or not simpler.is_tangled:
            return self._written(simpler)
        if len(simpler.atoms) > MOST_TANGLED:
            raise _TooLong
        pivot = best_pivots(simpler)[0]
        chance, terms = self._written(pivot), []
        for weight, state in ((chance, self.works), (1 - chance, not self.works)):
            left = remainder(simpler, {pivot: state})
            if not isinstance(left, bool):
                terms.append(weight * self._written(left))
            elif left == self.works:
                terms.append(weight)
        return total(terms)

    def _group(self, group: Grouped) -> Expression:
        parts: dict[Expression, int] = {}  # identical members share a factor
        for block, copies in group.members:
            part = self._written(block)
            parts[part] = parts.get(part, 0) + copies
        if group.size == 1:
            return next(iter(parts))
        if isinstance(group, Vote):
            return self._vote(group, parts)
        if isinstance(group, Series) == self.works:
            return product(raised(part, copies) for part, copies in parts.items())
        added = total(times(copies, part) for part, copies in parts.items())
        if is_small(added):
            self.is_approximate = True
            return added
        return 1 - product(raised(1 - part, copies) for part, copies in parts.items())

    def _vote(self, group: Vote, parts: dict[Expression, int]) -> Expression:
        if len(parts) > 1 and group.size > MOST_UNLIKE:
            raise _TooLong
        listed = list(parts) if len(parts) == 1 else [part for part, copies in parts.items() for _ in range(copies)]
        formula = at_least(group.need if self.works else group.size - group.need + 1, listed, group.size)
        if formula is None:
            raise _TooLong
        return formula
