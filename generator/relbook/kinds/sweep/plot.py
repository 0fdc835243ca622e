"""The plot of a system's reliability against x."""

from collections.abc import Sequence

import numpy as np

from relbook.kit import Axis, Label, Plot, Series, Tex
from relbook.kit.advanced import unit_of
from relbook.maths.structures import nodes
from relbook.topics.structures.with_x.family import Family

POINTS = 41
WIDEST_LINEAR = 300


def plot_against_x(family: Family, values: Sequence[float], names: tuple[Label, Label] | None) -> Plot:
    """`names` are those of the exact and the approximate curve, if both are wanted."""
    low, high = min(values), max(values)
    logarithmic = 0 < WIDEST_LINEAR * low < high
    spaced = (np.geomspace if logarithmic else np.linspace)(low, high, POINTS).tolist()
    xs = sorted({*values, *(map(round, spaced) if family.place.is_whole else spaced)})

    def exact(x: float) -> float | None:
        return float(state.works) if (state := family.state(x)) else None

    def approximate(x: float) -> float | None:
        if family.state(x) is None:
            return None
        system = family.system(x)
        assert isinstance(system.root, nodes.Series)
        failing = sum(n * float(system.lives.state(block, system.time).fails) for block, n in system.root.members)
        return 1 - failing if failing <= 1 else None

    series = [Series(names and names[0], xs, list(map(exact, xs)))]
    if names and any(rough := list(map(approximate, xs))):
        series.append(Series(names[1], xs, rough))
    series.append(Series(None, values, list(map(exact, values)), "points"))
    x_axis = Axis(Tex("x"), unit_of(values[0]), least=None, logarithmic=logarithmic)
    return Plot(x_axis, Axis(Tex(r"\reliability"), least=None), series)
