"""The curves of a law, over a range in which the marked times can be seen."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from relbook.kit import RATE, TIME, Axis, Mark, Plot, Quantity, Series, Tex
from relbook.maths.laws import Law
from relbook.topics.terms import TIME_AXIS

MOST_MARKS = 12
# How far the axis may run past the last marked time before early marks crowd into its corner.
MOST_OVERRUN = 8


def reliability_plot(law: Law, times: Sequence[Quantity]) -> Plot:
    start, end = _span(law, times)
    xs = _grid(law, start, end)
    line = Series(None, xs, law.reliability(np.array(xs)).tolist())
    marks = _marks(times[:: math.ceil(len(times) / MOST_MARKS)], law.reliability, end - start)
    least = None if law.reliability(end) > 0.8 else 0
    needs_headroom = least == 0 and any(mark.label and mark.y > 0.92 for mark in marks)
    level = Axis(Tex(r"\reliability(t)"), least=least, most=1.12 if needs_headroom else 1)
    return Plot(Axis(TIME_AXIS.label, TIME, None if start else 0), level, [line], marks)


def density_plot(law: Law, times: Sequence[Quantity], letter: str) -> Plot:
    """Of two times, the area between them is shaded. `letter` is that of the variable."""
    start, end = _span(law, times)
    poles = [t for t in (0.0, *law.corners) if np.isinf(law.density(t))]
    ceiling = max((float(law.density(pole + (end - pole) / 50)) for pole in poles), default=math.inf)

    def height(t: float) -> float:
        return min(float(law.density(t)), 2 * ceiling)

    xs = _grid(law, start, end)
    series = [Series(None, xs, list(map(height, xs)))]
    if len(times) == 2:
        inside = _grid(law, *map(float, times))
        series.append(Series(None, inside, [min(height(t), ceiling) for t in inside], "area"))
    level = Axis(Tex(f"f({letter})"), RATE, most=ceiling if 0 < ceiling < math.inf else None)
    return Plot(Axis(Tex(letter), TIME, None if start else 0), level, series, _marks(times, height, end - start))


def _span(law: Law, times: Sequence[Quantity]) -> tuple[float, float]:
    first, last = min(map(float, times)), max(map(float, times))
    start, end = min(float(law.quantile(1e-4)), first), float(law.quantile(0.995))
    if law.end < math.inf:  # both limits are seen, with a margin
        margin = (law.end - law.start) / 10
        start, end = min(max(law.start - margin, 0), first), law.end + margin
    elif law.start:
        start = min(max(law.start - (end - law.start) / 10, 0), first)
    if MOST_OVERRUN * last < end and last > 0 and law.unreliability(MOST_OVERRUN * last) > 1e-4:
        end = MOST_OVERRUN * last
    end = max(end, last + (last - start) / 20)
    return (start if first < 0 or start > end / 3 else 0.0), end


def _grid(law: Law, start: float, end: float) -> list[float]:
    """Even steps, more of them where the law has its bulk if that is a small part of the range, and its corners."""
    times = [*np.linspace(start, end, 101)]
    for component in law.components:
        low, high = np.clip(component.quantile(np.array([1e-4, 0.999])), start, end)
        times += [*np.linspace(low, high, 60 if high - low < (end - start) / 2 else 0)]
    hair = (end - start) * 1e-6  # a jump is drawn upright
    times += [t for corner in law.corners for t in (corner - hair, corner, corner + hair) if start <= t <= end]
    return sorted(set(map(float, times)))


def _marks(times: Sequence[Quantity], height: Callable[[float], float], width: float) -> list[Mark]:
    crowded = any(after - before < width / 25 for before, after in pairwise(sorted(map(float, times))))
    return [Mark(float(t), float(height(float(t))), None if crowded else Tex(t.symbol)) for t in times]
