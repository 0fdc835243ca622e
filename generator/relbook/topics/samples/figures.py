"""The fitted law drawn over the data."""

from collections.abc import Sequence

import numpy as np

from relbook.kit import RATE, TIME, Axis, Figure, Plot, Series, Tex
from relbook.maths.samples import product_limit
from relbook.topics.samples.estimates import Fitted
from relbook.topics.samples.grouping import Row
from relbook.topics.samples.inputs import Sample, say
from relbook.topics.terms import TIME_AXIS

MOST_POINTS = 80


def figures(fitted: Fitted, sample: Sample, rows: Sequence[Row]) -> list[Figure]:
    """The first shows the fit, and the others are routine.

    Without rows, where some lives are unfinished, the points are Kaplan and Meier's.
    """
    law, name, data = fitted.law, fitted.family.say("name"), say("columns.data")
    times, surviving = product_limit(sample.lives, sample.suspensions or [])
    thinned = np.unique(np.linspace(0, len(times) - 1, MOST_POINTS).round().astype(int))
    times, surviving = times[thinned], surviving[thinned]
    edges = [float(rows[0].start), *(float(row.end) for row in rows)] if rows else []
    grid = np.linspace(0, max(times[-1], *edges, *(sample.suspensions or ())), 81)
    points = Series(data, times.tolist(), surviving.tolist(), "points")
    plots = {}
    if rows:
        heights, curve = [float(row.density) for row in rows], law.density(grid)
        bars = Series(data, edges, heights, "bars")
        # A density that is unbounded at zero would flatten the histogram.
        ceiling = 1.6 * max(heights) if curve.max() > 1.6 * max(heights) else None
        plots["histogram"] = Plot(
            TIME_AXIS, Axis(Tex("f(t)"), RATE, most=ceiling), [bars, Series(name, grid.tolist(), curve.tolist())]
        )
        points = Series(data, [float(row.middle) for row in rows], [float(row.reliability) for row in rows], "points")
    line = Series(name, grid.tolist(), law.reliability(grid).tolist())
    plots["reliability"] = Plot(
        TIME_AXIS, Axis(Tex(r"\reliability(t)"), least=0 if rows else None, most=1), [line, points]
    )

    if sample.is_grouped:  # midpoints would make a ladder of the probability plot
        return _captioned(plots)
    expected = law.quantile(1 - surviving)
    ends = [min(expected[0], times[0]), max(expected[-1], times[-1])]
    series = [Series(name, ends, ends), Series(data, expected.tolist(), times.tolist(), "points")]
    axes = Axis(say("columns.quantile"), TIME, least=None), Axis(say("columns.observed"), TIME, least=None)
    plots["probability_plot"] = Plot(*axes, series)
    return _captioned(plots)


def _captioned(plots: dict[str, Plot]) -> list[Figure]:
    return [Figure(say(f"captions.{key}"), plot, routine=index > 0) for index, (key, plot) in enumerate(plots.items())]
