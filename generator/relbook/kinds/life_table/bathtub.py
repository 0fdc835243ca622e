"""Which periods of the bathtub curve a life table shows."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf, sqrt
from statistics import median_low

FEWEST_INTERVALS = 5
MARKED_RISE = 1.75
CHANCE_DEVIATIONS = 3


@dataclass(frozen=True)
class Row:
    """`exposure` is the items that entered the interval times its length. `rate` is None if none of them survived."""

    failures: int
    exposure: float
    rate: float | None


@dataclass(frozen=True)
class Periods:
    """Positions of intervals. `peaks` are those of the useful life in which the rate is high for a while."""

    early: range
    useful: range
    wear_out: range
    peaks: Sequence[int]


def periods_of(rows: Sequence[Row]) -> Periods:
    """The useful life runs from the first to the last pair of neighbouring intervals in which the rate is low.

    What comes before it is the period of early failures. What follows is wear-out, unless the rate is low again when
    the test ends. One quiet interval, before early defects show or amid wear-out, does not make a period.
    """
    high = _high_rates(rows)
    low = [i for i, is_high in enumerate(high) if not is_high]
    pairs = [i for i in low if i + 1 in low]
    if pairs:
        start, stop = pairs[0], pairs[-1] + 2
    else:
        start = min([i for i in low if i > 0] or low, key=lambda i: _rate(rows[i]))
        stop = start + 1
    if not high[-1]:
        stop = len(rows)
    peaks = [i for i in range(start, stop) if high[i]]
    return Periods(range(start), range(start, stop), range(stop, len(rows)), peaks)


def _high_rates(rows: Sequence[Row]) -> list[bool]:
    """The base level is the lower quartile of the rates. A high rate exceeds it markedly, and by more than chance."""
    rates = sorted(map(_rate, rows))
    level = median_low(rates[: (len(rates) + 1) // 2])

    def is_high(row: Row) -> bool:
        expected = level * row.exposure
        # A count scatters as Poisson's does. The 1 keeps a stray failure from standing out where none is expected.
        scatter = sqrt(expected + 1)
        return _rate(row) > MARKED_RISE * level and row.failures > expected + CHANCE_DEVIATIONS * scatter

    return list(map(is_high, rows))


def _rate(row: Row) -> float:
    return inf if row.rate is None else row.rate
