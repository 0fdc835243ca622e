"""The bar plot of a binomial distribution."""

import math
from collections.abc import Sequence
from fractions import Fraction

from relbook.kit import COUNT, Axis, Figure, Phrasebook, Plot, Series, Solution, Tex
from relbook.maths.bernoulli import Binomial

MOST_BARS = 60
DRAWN_WHOLE = 12
LONGEST_TICK = 10**6


def add_plot(work: Solution, say: Phrasebook, law: Binomial, between: Sequence[int] | None) -> None:
    reach = law.trials if law.trials <= DRAWN_WHOLE else 4 * law.sd + 2
    first, last = max(0, math.ceil(law.mean - reach)), min(law.trials, math.floor(law.mean + reach))
    # An odd width gives every bar a middle count.
    width = math.ceil((last - first + 1) / MOST_BARS) | 1
    middles = range(first + width // 2, last + 1, width)
    heights = {count: float(law.exactly(count)) for count in middles}
    # Ticks such as 499 999 000 000 would run into one another.
    origin = law.mode if last >= LONGEST_TICK else 0
    edges = [first - origin - 0.5 + index * width for index in range(len(middles) + 1)]
    series = [Series(None, edges, list(heights.values()), "bars")]
    if between and (inside := [count for count in middles if between[0] <= count <= between[1]]):
        series.append(Series(say("in_range"), [m - origin for m in inside], [heights[m] for m in inside], "points"))
    label = say("axis.count")
    if origin:
        label = say("axis.shifted", origin=origin)
    elif name := work.name_of("count"):
        label = say("axis.named", name=name)
    plot = Plot(Axis(label, COUNT, edges[0], edges[-1]), Axis(Tex("P_n(m)")), series)
    figure = Figure(say("captions.plot", width=width), plot, routine=True)
    work.step(say("find.plot", cut=last - first < law.trials, modes=_modes(law)), figure)


def _modes(law: Binomial) -> list[int]:
    """Two neighbouring counts are equally likely when (n + 1)·p is whole."""
    peak = (law.trials + 1) * Fraction(law.probability)
    return [int(peak) - 1, int(peak)] if peak.denominator == 1 and not law.is_certain else [law.mode]
