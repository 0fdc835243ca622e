"""The probability of a structure of events as one formula that a calculator can follow."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import comb

from relbook.kit import (
    PROBABILITY,
    Expression,
    Quantity,
    approximation,
    compare,
    define,
    evaluate,
    found,
    is_small,
    product,
    total,
)
from relbook.kit.advanced import EXACT, node, walk
from relbook.maths.structures.fault_trees import FaultTree, in_good_order
from relbook.maths.structures.hypotheses import Remainder, remainder, tangle
from relbook.maths.structures.nodes import Block, Element, Grouped, Parallel, Series, Vote, descendants

MOST_NUMBERS = 64
MOST_WAYS = 10  # in which a voting gate can occur
MOST_TANGLED = 40  # places in a structure with repeats that is still worked by hand
MOST_PIVOTS = 4
MOST_CANDIDATES = 6

# The probabilities of events, and of the sums of events that have had a line of their own.
Known = dict[Block | frozenset[Block], Quantity]


class TooLong(Exception):
    """Nobody would work it by hand."""


def simplified(block: Block, states: Mapping[Block, bool]) -> Remainder:
    """What is left once these events are known to have occurred or not."""
    if tangle(block) and sum(isinstance(part, Element) for part in descendants(block)) > MOST_TANGLED:
        raise TooLong
    return remainder(block, states)


def pivot_of(block: Block) -> Block:
    """The repeated event whose two states leave the fewest repeats."""
    counts = Counter(part for part in descendants(block) if isinstance(part, Element))
    repeated = [event for event, count in counts.most_common(MOST_CANDIDATES) if count > 1]
    return min(repeated, key=lambda event: sum(tangle(remainder(block, {event: state})) for state in (True, False)))


@dataclass
class _Writer:
    known: Known
    has_rare_sum: bool = False
    pivots: int = 0

    def formula(self, block: Remainder) -> Expression:
        if isinstance(block, bool):
            return node(int(block))
        if not isinstance(block, Grouped):
            return self.known[block]
        if isinstance(block, Parallel) and frozenset(block.parts()) in self.known:
            return self.known[frozenset(block.parts())]
        if block.is_tangled:
            return self._by_pivot(block)
        parts = [self.formula(part) for part in block.parts()]
        if isinstance(block, Series) or len(parts) == 1:
            return product(parts)
        if isinstance(block, Vote):
            if are_alike(parts):
                return _binomial(parts[0], len(parts), block.need)
            if comb(len(parts), block.need) > MOST_WAYS:
                raise TooLong
            return total(map(product, _ways(parts, block.need)))
        if is_small(added := total(parts)):
            self.has_rare_sum = True
            return added
        return 1 - product(1 - part for part in parts)

    def _by_pivot(self, block: Block) -> Expression:
        self.pivots += 1
        if self.pivots > MOST_PIVOTS:
            raise TooLong
        pivot = pivot_of(block)
        terms = []
        for state, weight in ((True, self.known[pivot]), (False, 1 - self.known[pivot])):
            if left := remainder(block, {pivot: state}):
                terms.append(weight if left is True else weight * self.formula(left))
        return total(terms)


def are_alike(chances: Sequence[Expression]) -> bool:
    """Whether the binomial formula serves. At 0 and 1 it would hold 0⁰."""
    first = chances[0]
    is_open = isinstance(first, Quantity) and 0 < first.value < 1
    return is_open and all(isinstance(chance, Quantity) and chance.value == evaluate(first) for chance in chances)


def _binomial(q: Expression, size: int, need: int) -> Expression:
    def term(count: int) -> Expression:
        absent = 1 - q if count == size - 1 else (1 - q) ** (size - count)
        return comb(size, count) * q**count * absent

    return total([*map(term, range(need, size)), q**size])


def _ways(chances: Sequence[Expression], need: int) -> Iterator[list[Expression]]:
    """The mutually exclusive ways to `need` events, taking them in order and stopping at the last one needed."""
    if not need:
        yield []
    elif need <= len(chances):
        first, *rest = chances
        yield from ([first, *way] for way in _ways(rest, need - 1))
        yield from ([1 - first, *way] for way in _ways(rest, need))


def exact_chance(block: Remainder, known: Known) -> Decimal:
    if isinstance(block, bool):
        return Decimal(block)
    return FaultTree(in_good_order(block), {event: known[event].value for event in block.atoms}).probability


def by_hand(symbol: str, block: Remainder, known: Known, exact: Decimal) -> Quantity:
    """Raises TooLong if the formula would be. Rare inputs of an OR gate are added, and the line then has ≈."""
    writer = _Writer(known)
    formula = writer.formula(block)
    numbers = sum(not part.operands() for part in walk(formula))
    if numbers > MOST_NUMBERS:
        raise TooLong
    if writer.has_rare_sum and compare(formula, EXACT.plus(exact)):
        return approximation(symbol, formula, EXACT.plus(exact))
    return define(symbol, formula, PROBABILITY)


def numerically(symbol: str, exact: Decimal, needs: Sequence[Quantity]) -> Quantity:
    return found(symbol, EXACT.plus(exact), PROBABILITY, needs)


def chance_of(
    symbol: str,
    block: Block,
    known: Known,
    exact: Decimal | None = None,
    states: Mapping[Block, bool] | None = None,
) -> Quantity:
    """By a formula if there is a short one. `exact` is the value given the `states`, where that is already known."""
    exact = exact_chance(block, known) if exact is None else exact
    try:
        return by_hand(symbol, simplified(block, states or {}), known, exact)
    except TooLong:
        return numerically(symbol, exact, [known[part] for part in descendants(block) if isinstance(part, Element)])
