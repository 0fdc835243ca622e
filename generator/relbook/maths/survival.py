"""Estimates from a right-censored sample that assume no distribution."""

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Context, Decimal
from typing import Literal

Scale = Literal["log-log", "log", "plain"]

# As many digits as formulas have, so that an estimate of exactly one half is known for one.
_WIDE = Context(prec=80)


@dataclass(frozen=True)
class RiskSet:
    """The items under observation just before a time of failure. `suspended` left from then until the next."""

    time: float
    at_risk: int
    failed: int
    suspended: int


def risk_sets(failures: Sequence[float], suspensions: Sequence[float]) -> list[RiskSet]:
    """One for each distinct time of failure. An item that is suspended at that very time is still at risk."""
    failed, stops = Counter(failures), sorted(suspensions)
    times = sorted(failed)
    gone = [*(bisect_left(stops, time) for time in times), len(stops)]
    sets, at_risk = [], len(failures) + len(stops) - gone[0]
    for index, time in enumerate(times):
        suspended = gone[index + 1] - gone[index]
        sets.append(RiskSet(time, at_risk, failed[time], suspended))
        at_risk -= failed[time] + suspended
    return sets


@dataclass(frozen=True)
class Estimate:
    """Kaplan and Meier's reliability, Nelson and Aalen's hazard, and Greenwood's sum, which is infinite at R = 0."""

    reliability: Decimal
    cumulative_hazard: float
    greenwood: float

    @property
    def standard_error(self) -> float:
        return float(self.reliability) * math.sqrt(self.greenwood)

    def interval(self, z: float, scale: Scale) -> tuple[float, float, float]:
        """The power, factor or margin that leads to the bounds, then the bounds, which are kept within [0, 1].

        ln(−ln R), ln R or R itself is taken to be normal.
        """
        reliability, relative = float(self.reliability), z * math.sqrt(self.greenwood)
        if scale == "log-log":
            power = math.exp(-relative / math.log(reliability))
            return power, reliability**power, reliability ** (1 / power)
        if scale == "log":
            factor = math.exp(relative)
            return factor, reliability / factor, min(1.0, reliability * factor)
        margin = reliability * relative
        return margin, max(0.0, reliability - margin), min(1.0, reliability + margin)


def estimates(sets: Sequence[RiskSet]) -> Iterator[Estimate]:
    reliability, hazard, greenwood = Decimal(1), 0.0, 0.0
    for each in sets:
        survived = each.at_risk - each.failed
        reliability = _WIDE.divide(_WIDE.multiply(reliability, survived), each.at_risk)
        hazard += each.failed / each.at_risk
        greenwood += each.failed / (each.at_risk * survived) if survived else math.inf
        yield Estimate(reliability, hazard, greenwood)
