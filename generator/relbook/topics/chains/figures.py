"""The state graph, and the plot of the states' probabilities."""

import numpy as np

from relbook.kit import Axis, Caption, Mark, Plot, Series, Shape, Sketch, Tex, Wire, indexed
from relbook.maths.stages import stage_probabilities
from relbook.topics.terms import TIME_AXIS, term

MOST_DRAWN = 6
MOST_CURVES = 3
RADIUS, PITCH, MIDDLE = 15, 68, 20


def state_graph(size: int) -> Sketch:
    """The middle of a long chain is left out. The arrows carry symbols, for finding the rates may be the task."""
    states = list(range(size + 1)) if size <= MOST_DRAWN else [0, 1, 2, None, size - 1, size]
    parts: list[Wire | Shape | Caption] = []
    for place, state in enumerate(states):
        x = 1 + RADIUS + place * PITCH
        if state is None:
            parts.append(Caption((x, MIDDLE), "…"))
        else:
            parts.append(Shape((x, MIDDLE), 2 * RADIUS, 2 * RADIUS, "ellipse", "shade" if state == size else "paper"))
            parts.append(Caption((x, MIDDLE), Tex(indexed("S", state))))
        if place:
            parts.append(Wire([(x - PITCH + RADIUS, MIDDLE), (x - RADIUS, MIDDLE)], arrow=True))
            parts.append(Caption((x - PITCH / 2, MIDDLE - 10), Tex(indexed(r"\Lambda", state or place))))
    return Sketch(2 + 2 * RADIUS + (len(states) - 1) * PITCH, MIDDLE + RADIUS + 2, parts)


def state_plot(rates: list[float], at: float, reliability: float) -> Plot:
    times = np.linspace(0, max(2.5 * sum(1 / rate for rate in rates), 1.2 * at), 81)
    working = stage_probabilities(rates, times)[:, :-1]
    curves = [Series(Tex(r"\reliability(t)"), times.tolist(), working.sum(axis=1).tolist())]
    if 1 < len(rates) <= MOST_CURVES:
        curves += [Series(Tex(f"p_{k}(t)"), times.tolist(), working[:, k].tolist()) for k in range(len(rates))]
    return Plot(TIME_AXIS, Axis(term("probability"), most=1), curves, [Mark(at, reliability)])
