"""Another sample like the task's own, whose staircase has as many steps but other heights."""

import math
from collections import Counter
from decimal import Decimal
from itertools import accumulate, pairwise
from typing import Any

from relbook.kinds.survival.inputs import Given
from relbook.kit import Draw
from relbook.kit.advanced import decimal

LEAST_MEAN_GAP = 3  # in grains: with less, the times of failure would have no room to move


def _grain(times: list[float], steps: int) -> Decimal:
    """The power of ten to which the times were recorded, or a finer one if they lie close."""
    recorded = min(int(decimal(time).normalize().as_tuple().exponent) for time in times if time)
    roomy = math.floor(math.log10(max(times) / steps / LEAST_MEAN_GAP))
    return Decimal(1).scaleb(max(min(recorded, roomy), roomy - 2))


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The gaps between failures move, and the suspensions fall among them anew.

    Items that outlast the last failure still do, and items that were stopped together still are.
    """
    failed = Counter(inputs.times)
    own = sorted(map(float, failed))
    grain = _grain(inputs.times + inputs.stops, len(own))
    stretch = draw.factor(1.4) / float(grain)

    def moved(gap: float) -> int:
        return max(1, round(gap * stretch * draw.factor(1.7))) if gap else 0

    moments = list(accumulate(moved(after - before) for before, after in pairwise([0.0, *own])))
    ties = draw.shuffled(list(failed.values()))
    times = [moment for moment, count in zip(moments, ties, strict=True) for _ in range(count)]
    if not inputs.stops:
        # Without suspensions, only the size of the sample can change the estimates.
        times += [draw.choice(moments) for _ in range(draw.integer(0, min(1 + len(own) // 3, 50)))]

    def how_many(stops: list[float]) -> range:
        return range(draw.count(len(stops), 1.6 if len(stops) < 100 else 1.1) if stops else 0)

    early = [time for time in inputs.stops if time < own[-1]]
    late = [time - own[-1] for time in inputs.stops if time >= own[-1]]
    stops = [draw.integer(1, max(1, moments[-1] - 1)) for _ in how_many(early)]
    if len(set(late)) == 1:
        stops += [moments[-1] + moved(late[0])] * len(how_many(late))
    else:
        stops += [moments[-1] + moved(draw.choice(late)) for _ in how_many(late)]

    def written(grains: list[int], like: list[float]) -> list[float]:
        ordered = sorted(grains) if like == sorted(like) else draw.shuffled(grains)
        return [float(count * grain) for count in ordered]

    changes = {"times": written(times, inputs.times)}
    return changes | ({"suspensions": written(stops, inputs.stops)} if stops else {})
