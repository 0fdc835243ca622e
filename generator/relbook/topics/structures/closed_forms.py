"""The textbook's formulas for groups, where it has one."""

from collections.abc import Sequence
from itertools import combinations
from itertools import product as every_choice

from relbook.kit import Expression, Quantity, comb, evaluate, exp, factorial, product, total
from relbook.kit.advanced import node

MOST_TERMS = 7
MOST_UNLIKE = 3


def raised(base: Expression, power: Quantity | int) -> Expression:
    return base if power == 1 else base**power


def times(count: Quantity | int, term: Expression) -> Expression:
    return term if count == 1 else count * term


def at_least(need: int, chances: Sequence[Expression], copies: int) -> Expression | None:
    """That `need` of the members are in the state whose chances are given; `copies` is for a single member."""
    if len(chances) == 1 and copies - need < MOST_TERMS:
        p = chances[0]
        some = (comb(copies, i) * raised(p, i) * raised(1 - p, copies - i) for i in range(need, copies))
        return total([*some, raised(p, copies)])
    if len(chances) == 1 or len(chances) > MOST_UNLIKE:
        return None
    outcomes = (states for states in every_choice((True, False), repeat=len(chances)) if sum(states) >= need)
    return total(product(p if up else 1 - p for p, up in zip(chances, states, strict=True)) for states in outcomes)


def not_fewer(need: int, p: Expression, copies: int) -> Expression | None:
    """`at_least` for identical members as one minus the outcomes with fewer, where that is the shorter sum."""
    if need >= copies - need:
        return None
    fewer = (comb(copies, i) * raised(p, i) * raised(1 - p, copies - i) for i in range(1, need))
    return 1 - total([raised(1 - p, copies), *fewer])


def _poisson_terms(x: Expression, powers: range) -> Expression:
    return total(node(1) if k == 0 else x if k == 1 else x**k / factorial(k) for k in powers)


def like_cold(exposure: Expression, size: int, switch: Quantity | None) -> Expression | None:
    """The reliability of `size` members in turn, where one's λt is `exposure`."""
    if size > MOST_TERMS:
        return None
    return exp(-exposure) * _poisson_terms(switch * exposure if switch else exposure, range(size))


def like_cold_failing(exposure: Expression, size: int) -> Expression:
    """The start of the series for a small probability of failure, with a perfect switch."""
    ratio = max(float(evaluate(exposure)) / (size + 1), 1e-9)
    count = next((terms for terms in range(1, MOST_TERMS) if ratio**terms < 1e-5), MOST_TERMS)
    return exp(-exposure) * _poisson_terms(exposure, range(size, size + count))


def like_warm(rate: Quantity, idle: Quantity, t: Quantity, size: int, switch: Quantity | None) -> Expression | None:
    if size > 4:
        return None
    ratio, gone = (switch * rate if switch else rate) / idle, 1 - exp(-(idle * t))
    terms = [node(1), ratio * gone]
    for k in range(2, size):
        terms.append(product([ratio, *(j + ratio for j in range(1, k)), gone**k / factorial(k)]))
    return exp(-(rate * t)) * total(terms)


def unlike(rates: Sequence[Quantity], idle: Quantity | None, t: Quantity, switch: Quantity | None) -> Expression | None:
    """These divide by differences of rates, so the caller checks that they keep their digits."""
    if len(rates) == 2:
        first, second = rates
        both = first + idle if idle else first
        share = (switch * first if switch else first) / (both - second)
        return exp(-(first * t)) + share * (exp(-(second * t)) - exp(-(both * t)))
    if len(rates) > MOST_UNLIKE or idle or switch:
        return None
    pairs = zip(reversed(rates), combinations(rates, len(rates) - 1), strict=True)
    terms = [product(others) / product(other - own for other in others) * exp(-(own * t)) for own, others in pairs]
    return total(reversed(terms))


def harmonic(first: int, last: int) -> Expression | None:
    if last - first >= 2 * MOST_TERMS:
        return None
    return total(node(1) if k == 1 else node(1) / k for k in range(first, last + 1))
