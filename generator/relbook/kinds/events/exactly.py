"""The probability that exactly so many of several independent events occur."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import combinations
from math import comb

from relbook.kit import (
    PROBABILITY,
    Column,
    Expression,
    Phrasebook,
    Quantity,
    Solution,
    Table,
    Tex,
    define,
    found,
    product,
    total,
)
from relbook.kit.advanced import EXACT

say = Phrasebook(__file__, "events")

MOST_FACTORS = 30
MOST_TABULATED = 8


def exactly(work: Solution, events: Sequence[Quantity], counts: Sequence[int]) -> list[Quantity]:
    """Adds up the ways in which the count can come about, or takes the events in one at a time if these are many."""
    size, wanted = len(events), list(dict.fromkeys(counts))
    if all(comb(size, count) * size <= MOST_FACTORS for count in wanted):
        results = {count: define(_symbol(size, count), _by_cases(events, count), PROBABILITY) for count in wanted}
        work.step(say("exactly.cases"), *results.values())
        for count in (count for count in wanted if 0 < count < size):
            work.slip(results[count], say("slips.one_case"), _case(events, range(count)))
            others_ignored = total(product(chosen) for chosen in combinations(events, count))
            work.slip(results[count], say("slips.others_ignored"), others_ignored)
    else:
        results = _one_at_a_time(work, events, wanted)
    return [results[count] for count in counts]


def _symbol(size: int, count: int) -> str:
    return f"P_{{{size}}}({count})"


def _case(events: Sequence[Quantity], occurring: Sequence[int]) -> Expression:
    return product(p if index in occurring else 1 - p for index, p in enumerate(events))


def _by_cases(events: Sequence[Quantity], count: int) -> Expression:
    return total(_case(events, occurring) for occurring in combinations(range(len(events)), count))


def _one_at_a_time(work: Solution, events: Sequence[Quantity], wanted: Sequence[int]) -> dict[int, Quantity]:
    """Pₖ(m) = Pₖ₋₁(m)·(1 − pₖ) + Pₖ₋₁(m − 1)·pₖ, in which nothing is subtracted from a near equal."""
    *earlier, last = events
    size, stages = len(events), [[Decimal(1)]]
    for event in earlier:
        p, q, before = event.value, EXACT.subtract(1, event.value), stages[-1]
        pairs = zip([*before, Decimal(0)], [Decimal(0), *before], strict=True)
        stages.append([EXACT.fma(same, q, EXACT.multiply(fewer, p)) for same, fewer in pairs])

    def stage(number: int) -> list[Quantity]:
        return [
            found(_symbol(number, count), value, PROBABILITY, earlier[:number], numerical=False)
            for count, value in enumerate(stages[number])
        ]

    previous, rule = stage(size - 1), say("exactly.rule")
    needed = sorted({count for own in wanted for count in (own - 1, own) if 0 <= count < size})
    if size <= MOST_TABULATED:
        rows = [*map(stage, range(1, size - 1)), previous]
        columns = [Column(Tex("k"), list(range(1, size)))]
        for count in range(needed[-1] + 1):
            columns.append(Column(Tex(f"P_k({count})"), [row[count] if count < len(row) else None for row in rows]))
        work.step(
            say("exactly.in_turn", rule=rule), Table(say("exactly.table"), columns), about=["probability_exactly"]
        )
    else:
        work.step(say("exactly.in_turn_long", rule=rule), *(previous[count] for count in needed))
    results = {}
    for count in wanted:
        terms = [previous[count] * (1 - last)] if count < size else []
        terms += [previous[count - 1] * last] if count else []
        results[count] = define(_symbol(size, count), total(terms), PROBABILITY)
    work.step(say("exactly.last"), *results.values())
    return results
