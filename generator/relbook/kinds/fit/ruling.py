"""A sheet of probability paper, with the failures and the fitted line on it."""

import math
from collections.abc import Sequence

import numpy as np

from relbook.kinds.fit.papers import Paper, say
from relbook.kit import PERCENT, TIME, Axis, Figure, Mark, Plot, Series, Tex, tidy
from relbook.maths.laws import Law
from relbook.maths.ranks import Ranked
from relbook.topics.samples.estimates import Fitted
from relbook.topics.terms import term

MOST_POINTS = 150
# Per cent failed, in the order in which they are numbered while there is room; the rest are only ruled.
LEVELS = (10, 90, 1, 99, 0.1, 99.9, 0.01, 99.99, 1e-3, 1e-4, 50, 30, 5, 20, 80, 95, 2, 70, 40, 60, 3, 0.5, 0.2, 98)
LEAST_GAP = 0.048  # between two numbers, as a share of the sheet's height
FARTHEST_LANDMARK = 30  # times the last failure; a sheet that went further would crowd the points into a corner


def sheet(paper: Paper, name: str, fitted: Fitted, points: Sequence[Ranked]) -> Figure:
    law = fitted.law
    kept = np.unique(np.linspace(0, len(points) - 1, MOST_POINTS).round().astype(int))
    times, heights = [float(points[i].time) for i in kept], [paper.height(points[i].position) for i in kept]
    landmark = float(law.quantile(paper.landmark))
    is_marked = 0 < landmark <= FARTHEST_LANDMARK * times[-1]
    up = _probability_axis(paper, points[0].position, points[-1].position)
    reach = [times[0], times[-1], *[landmark] * is_marked]
    across = _logarithmic_axis(min(reach), max(reach)) if paper.logarithmic else _even_axis(paper, reach)
    series = [_line(paper, law, across, up), Series(say("legend.failures"), times, heights, "points")]
    marks = [Mark(landmark, paper.height(paper.landmark))] if is_marked else []
    return Figure(say(f"captions.{name}"), Plot(across, up, series, marks, tall=True))


def _probability_axis(paper: Paper, first: float, last: float) -> Axis:
    def height(percent: float) -> float:
        return paper.height(percent / 100)

    lowest = 0 if paper.through_origin else min(1, 10 ** math.floor(math.log10(100 * first)))
    highest = 100 - min(1, 10 ** math.floor(math.log10(100 * (1 - last))))
    if paper.through_origin:
        # This scale is even in the tail, and would be mostly empty if it always ran to 99 %.
        highest = next((level for level in (70, 80, 90, 95, 98) if level > 100 * last), highest)
    least, most = height(lowest), height(highest)
    ticks = [(paper.height(paper.landmark), tidy(100 * paper.landmark, 3)), (least, lowest), (most, highest)]
    ruled = []
    for level in LEVELS:
        if not lowest < level < highest or level == ticks[0][1]:
            continue
        gap = min(abs(height(level) - at) for at, _ in ticks) / (most - least)
        if gap >= LEAST_GAP:
            ticks.append((height(level), level))
        elif gap >= LEAST_GAP / 4:
            ruled.append(height(level))
    return Axis(Tex("F(t)"), PERCENT, least, most, ticks=sorted(ticks), rulings=ruled)


def _even_axis(paper: Paper, times: Sequence[float]) -> Axis:
    low, high = min(times), max(times)
    step = 10 ** math.floor(math.log10((high - low) / 2))
    least = 0 if paper.through_origin else max(math.ceil(low / step) - 1, 0) * step
    return Axis(term("time_axis"), TIME, least, (math.floor(high / step) + 1) * step)


def _logarithmic_axis(low: float, high: float) -> Axis:
    """Ruled at 1, 2, … 9 in each decade, or evenly in time where the lives differ too little for that."""
    if high < 3 * low:
        decade = 10 ** math.floor(math.log10((high - low) / 5))
        step = next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= (high - low) / 5)
        steps = range(max(math.ceil(low / step) - 1, 1), math.floor(high / step) + 2)
        numbered = rulings = [tidy(index * step, 12) for index in steps]
    else:
        powers = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)) + 2)
        # Long numbers, or many decades, leave no room for 2 and 5.
        is_roomy = high / low <= (300 if high < 5e4 else 30)
        ends = [tidy(digit * 10.0**power) for power in powers for digit in ((1, 2, 5) if is_roomy else (1,))]
        least, most = max(end for end in ends if end < low), min(end for end in ends if end > high)
        numbered = [end for end in ends if least <= end <= most]
        rulings = [digit * 10.0**power for power in powers for digit in range(2, 10)] if len(powers) < 12 else []
    ticks = [(time, time) for time in numbered[:: math.ceil(len(numbered) / 11)]]
    return Axis(term("time_axis"), TIME, numbered[0], numbered[-1], logarithmic=True, ticks=ticks, rulings=rulings)


def _line(paper: Paper, law: Law, across: Axis, up: Axis) -> Series:
    """From edge to edge of the sheet. Two of the law's quantiles fix it."""
    assert across.least is not None and across.most and up.least is not None and up.most
    to_sheet, to_time = (math.log, math.exp) if paper.logarithmic else (float, float)
    left, right = (to_sheet(float(law.quantile(level))) for level in (0.25, 0.75))
    slope = (paper.height(0.75) - paper.height(0.25)) / (right - left)
    bottom, top = (left + (y - paper.height(0.25)) / slope for y in (up.least, up.most))
    ends = [max(bottom, to_sheet(across.least)), min(top, to_sheet(across.most))]
    return Series(say("legend.line"), list(map(to_time, ends)), [paper.height(0.25) + slope * (x - left) for x in ends])
