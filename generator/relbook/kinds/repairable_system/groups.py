"""The formulas for a group of independently repaired blocks. Whichever probability is tiny is never found as 1 − x."""

from collections.abc import Sequence
from typing import NamedTuple

from relbook.kinds.repairable_system.elements import Level
from relbook.kit import PROBABILITY, RATE, Expression, Quantity, any_of, comb, define, is_small, product, total
from relbook.topics.structures.closed_forms import MOST_TERMS, raised, times


class Symbols(NamedTuple):
    up: str
    down: str
    frequency: str

    def side(self, up: bool) -> str:
        return self.up if up else self.down


# Each distinct member, with the number of its copies.
Members = Sequence[tuple[Level, int]]
# True and False stand for what is sure to be up and sure to be down.
Outcome = Level | bool


def _level(own: Quantity, other: Quantity, up: bool, symbols: Symbols, frequency: Expression | None) -> Level:
    """`own` is the availability if `up`, and else the unavailability."""
    result = define(symbols.frequency, frequency, RATE) if frequency else None
    return Level(own, other, result) if up else Level(other, own, result)


def all_alike(members: Members, up: bool, symbols: Symbols) -> Level:
    """A series is up when all its members are up; a parallel group is down when all are down."""
    own = define(symbols.side(up), product(raised(member.side(up), n) for member, n in members), PROBABILITY)
    other = any_of(symbols.side(not up), 1 - own, total(times(n, member.side(not up)) for member, n in members))
    leaving = [times(n, member.frequency / member.side(up)) for member, n in members if member.frequency]
    return _level(own, other, up, symbols, own * total(leaving) if leaving else None)


def voting(member: Level, size: int, need: int, symbols: Symbols) -> Level | None:
    """Of identical members, by the shorter binomial sum that keeps its digits. None if both are long."""
    counts = {False: range(need - 1, -1, -1), True: range(need, size + 1)}
    for up in sorted(counts, key=lambda side: len(counts[side])):
        if len(counts[up]) > MOST_TERMS:
            break
        own = define(symbols.side(up), total(_exactly(member, size, j) for j in counts[up]), PROBABILITY)
        if own.value < 1 and not is_small(1 - own):
            other = define(symbols.side(not up), 1 - own, PROBABILITY)
            critical = _exactly(member, size - 1, need - 1)
            return _level(own, other, up, symbols, size * member.frequency * critical if member.frequency else None)
    return None


def _exactly(member: Level, size: int, working: int) -> Expression:
    factors = [comb(size, working)] if 0 < working < size else []
    powers = ((member.up, working), (member.down, size - working))
    return product([*factors, *(raised(chance, power) for chance, power in powers if power)])


def conditioned(pivot: Level, if_up: Outcome, if_down: Outcome, symbols: Symbols) -> Level:
    """The total-probability formula. The pivot's own failures count where its state decides that of the whole."""
    cases = [(pivot.up, if_up), (pivot.down, if_down)]

    def weighted(up: bool) -> Quantity:
        possible = [(weight, case) for weight, case in cases if case is not (not up)]
        terms = [weight * case.side(up) if isinstance(case, Level) else weight for weight, case in possible]
        return define(symbols.side(up), total(terms), PROBABILITY)

    up = weighted(True).value < weighted(False).value
    own = weighted(up)
    other = define(symbols.side(not up), 1 - own, PROBABILITY)
    if not pivot.frequency:
        return _level(own, other, up, symbols, None)
    terms = [weight * case.frequency for weight, case in cases if isinstance(case, Level) and case.frequency]
    if isinstance(if_up, Level) and isinstance(if_down, Level):
        terms.append(pivot.frequency * (if_up.up - if_down.up if up else if_down.down - if_up.down))
    elif isinstance(if_up, Level):
        terms.append(pivot.frequency * if_up.up)
    else:
        terms.append(pivot.frequency * if_down.down if isinstance(if_down, Level) else pivot.frequency)
    return _level(own, other, up, symbols, total(terms))
