"""The curve of a system's reliability, with the points that the solution has found."""

from collections.abc import Sequence

import numpy as np

from relbook.kit import Axis, Figure, Mark, Phrasebook, Plot, Quantity, Series, Tex, Undefined
from relbook.topics.structures.inputs import say as shared
from relbook.topics.structures.reduction import Reducer
from relbook.topics.terms import TIME_AXIS

say = Phrasebook(__file__, "system", shared)

MOST_MARKS = 3


def add_plot(
    reducer: Reducer,
    reliability: Quantity | None,
    mean: Quantity | Undefined,
    points: Sequence[tuple[Quantity, Quantity]],
    lives: Sequence[tuple[Quantity | Undefined, Quantity]],
    is_exponential: bool,
) -> None:
    """`points` are times with their reliabilities, and `lives` gamma-percent lives with their percentages."""
    system = reducer.system
    reached = [(life, percent) for life, percent in lives if isinstance(life, Quantity)]
    latest = max([system.at or 0, *(float(time) for time, _ in (*points, *reached))])
    end = max(3 * float(mean) if isinstance(mean, Quantity) else 0, 1.2 * latest) or 1
    times = np.linspace(0, end, 81)
    series = [Series(None, times.tolist(), system.lives.state(system.root, times).works.tolist())]
    if points:
        series.append(Series(None, [float(t) for t, _ in points], [float(p) for _, p in points], "points"))

    marks = [Mark(system.time, float(reliability))] if reliability else []
    # Several lives usually lie too close together for each to carry its symbol.
    for life, percent in reached[:MOST_MARKS]:
        marks.append(Mark(float(life), float(percent) / 100, Tex(life.symbol) if len(reached) == 1 else None))
    plot = Plot(TIME_AXIS, Axis(Tex(r"\reliability(t)"), most=1), series, marks)
    about = ["failure_rate", "density", "reliability_at", "gamma_life"]
    if reliability or not is_exponential:  # a bare exponential curve with no point on it adds nothing to a mean life
        about.append("mean_life")
    reducer.work.step(say("plot"), Figure(say("captions.plot"), plot, routine=True), about=about)
