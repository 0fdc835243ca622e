"""R(t) multiplied out into terms c·(λt)ᵏ·e^(−aλt), for blocks whose failure rates are constant."""

from collections import Counter
from collections.abc import Callable, Iterable
from fractions import Fraction
from math import factorial
from typing import NamedTuple

from relbook.maths.structures.hypotheses import Remainder, best_pivots, remainder
from relbook.maths.structures.nodes import Block, Grouped, Logic, Parallel, Series, Sliding, Standby, Vote

MOST_TERMS = 64
MOST_MEMBERS = 8
MOST_TANGLED = 9

Multiples = tuple[tuple[int, int], ...]  # (the number of a rate, how many times it is taken), in order


class Term(NamedTuple):
    """`decay` sums the rates in the exponent; `powers` are those of the factors λt."""

    decay: Multiples = ()
    powers: Multiples = ()


Expansion = dict[Term, Fraction]
RateNumber = Callable[[Block], int | None]
_ONE: Expansion = {Term(): Fraction(1)}


class _NoExpansion(Exception):
    pass


def expansion(block: Block, rate_number: RateNumber) -> Expansion | None:
    """None if it is long or there is none. `rate_number` tells which rate a block has, if it is taken as a whole."""
    try:
        return _expanded(block, rate_number)
    except _NoExpansion:
        return None


def _joined(first: Multiples, second: Multiples) -> Multiples:
    return tuple(sorted((Counter(dict(first)) + Counter(dict(second))).items()))


def _collected(terms: Iterable[tuple[Term, Fraction]]) -> Expansion:
    sums: Expansion = {}
    for term, coefficient in terms:
        sums[term] = sums.get(term, 0) + coefficient
    if len(sums) > MOST_TERMS:
        raise _NoExpansion
    return {term: coefficient for term, coefficient in sums.items() if coefficient}


def _times(first: Expansion, second: Expansion) -> Expansion:
    return _collected(
        (Term(_joined(one.decay, other.decay), _joined(one.powers, other.powers)), a * b)
        for one, a in first.items()
        for other, b in second.items()
    )


def _conditioned(pivot: Expansion, if_works: Expansion, if_failed: Expansion) -> Expansion:
    """R₀ + p·(R₁ − R₀), which is the total-probability formula."""
    gain = _collected([*if_works.items(), *((term, -coefficient) for term, coefficient in if_failed.items())])
    return _collected([*if_failed.items(), *_times(pivot, gain).items()])


def _expanded(block: Remainder, rate_number: RateNumber) -> Expansion:
    if isinstance(block, bool):
        return _ONE if block else {}
    if (number := rate_number(block)) is not None:
        return {Term(((number, 1),)): Fraction(1)}
    if not isinstance(block, Logic):
        return _with_cold_spares(block, rate_number)
    if block.is_tangled:
        if len(block.atoms) > MOST_TANGLED:
            raise _NoExpansion
        if not isinstance(simpler := remainder(block, {}), Block) or not simpler.is_tangled:
            return _expanded(simpler, rate_number)
        pivot = best_pivots(block)[0]
        parts = pivot, remainder(block, {pivot: True}), remainder(block, {pivot: False})
        return _conditioned(*(_expanded(part, rate_number) for part in parts))
    assert isinstance(block, Grouped)
    return _grouped(block, rate_number)


def _grouped(group: Grouped, rate_number: RateNumber) -> Expansion:
    members: list[Expansion] = []
    for block, copies in group.members:
        if isinstance(group, Series) and (number := rate_number(block)) is not None:
            members.append({Term(((number, copies),)): Fraction(1)})
        else:
            members += [_expanded(block, rate_number)] * min(copies, MOST_MEMBERS + 1)
        if len(members) > MOST_MEMBERS:
            raise _NoExpansion
    need = group.need if isinstance(group, Vote) else 1 if isinstance(group, Parallel) else len(members)
    # at_least[k]: that k or more of the members taken so far work. Counts that can no longer reach `need` are skipped.
    at_least = [_ONE, *[Expansion()] * need]
    for index, member in enumerate(members):
        fewest = max(1, need - (len(members) - 1 - index))
        for count in range(need, fewest - 1, -1):
            at_least[count] = _conditioned(member, at_least[count - 1], at_least[count])
    return at_least[need]


def _with_cold_spares(block: Block, rate_number: RateNumber) -> Expansion:
    """Poisson's sum, for identical members with perfect switching."""
    numbers = {rate_number(part) for part in block.parts()}
    if isinstance(block, Sliding):
        working, size = block.working, block.spares + 1
    elif isinstance(block, Standby) and block.switch == 1 and not block.idle_rate:
        working, size = 1, block.size
    else:
        raise _NoExpansion
    if len(numbers) > 1 or (number := numbers.pop()) is None or size > MOST_MEMBERS:
        raise _NoExpansion
    return {
        Term(((number, working),), ((number, k),) if k else ()): Fraction(working**k, factorial(k)) for k in range(size)
    }
