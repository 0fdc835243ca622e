"""Tables of the distributions and of the statistical tests."""

import math
from collections.abc import Callable, Iterator
from functools import cache

from relbook.appendix.table import Reference, figures, say, two_way
from relbook.maths import quantiles
from relbook.topics.laws.families.weibull import weibull_cv

DEGREES = (*range(1, 31), 40, 50, 60, 80, 100, 120, 160, 200)
TAIL_FROM, TAIL_TO = 2, 5
FISHER_LEVELS = (0.9, 0.95)
FISHER_DEGREES = (*range(1, 11), *range(12, 33, 2), 36, 40, 50, 60, 120)


def _by_hundredths(name: str, letter: str, start: int, end: int, function: Callable[[float], float]) -> Reference:
    """Rows in tenths from `start` up to `end`, columns in hundredths."""
    down, across = [tenth / 10 for tenth in range(start, end)], [hundredth / 100 for hundredth in range(10)]
    return two_way(name, say(f"{name}.caption"), letter, down, across, lambda x, dx: f"{function(x + dx):.4f}", (1, 2))


def _weibull() -> Reference:
    shapes = [*(tenth / 10 for tenth in range(5, 41)), 4.5, 5, 6, 7, 8, 10]
    lines = [[f"{b:.1f}", f"{weibull_cv(b):.4f}", f"{math.gamma(1 + 1 / b):.4f}"] for b in shapes]
    rows = [[cell for line in lines[start :: len(lines) // 3] for cell in line] for start in range(len(lines) // 3)]
    return Reference("weibull", say("weibull.caption"), ["b", "V", r"\Gamma(1 + 1/b)"] * 3, rows)


def _normal_tail() -> Reference:
    """A row has one power of ten, so that its digits fit the page."""

    def tail(z: float) -> float:
        return math.erfc(z / math.sqrt(2)) / 2

    rows = []
    for tenth in range(10 * TAIL_FROM, 10 * TAIL_TO):
        values = [tail(tenth / 10 + hundredth / 100) for hundredth in range(10)]
        power = -math.floor(math.log10(values[-1]))
        rows.append([f"{tenth / 10:.1f}", str(power), *(f"{value * 10**power:.3f}" for value in values)])
    return Reference("normal-tail", say("normal-tail.caption"), ["z", "m", *(f"0.0{n}" for n in range(10))], rows)


@cache
def statistical_tables() -> tuple[Reference, ...]:
    return tuple(_tables())


def _tables() -> Iterator[Reference]:
    yield _by_hundredths("normal", "z", 0, 39, lambda z: math.erfc(-z / math.sqrt(2)) / 2)
    yield _normal_tail()
    yield _by_hundredths("laplace", "z", 0, 39, lambda z: math.erf(z / math.sqrt(2)))
    yield _by_hundredths("exponential", "x", 0, 40, lambda x: math.exp(-x))
    yield _by_hundredths("gamma", "x", 10, 20, math.gamma)
    yield _weibull()
    yield two_way(
        *("chi-square", say("chi-square.caption"), r"\nu", DEGREES),
        (0.01, 0.025, 0.05, 0.1, 0.2, 0.8, 0.9, 0.95, 0.975, 0.99),
        lambda degrees, p: figures(quantiles.chi_square(p, degrees)),
        (0, 3),
    )
    yield two_way(
        *("student", say("student.caption"), r"\nu", DEGREES),
        (0.8, 0.9, 0.95, 0.975, 0.99, 0.995),
        lambda degrees, p: figures(quantiles.student(p, degrees)),
        (0, 3),
    )
    for p in FISHER_LEVELS:
        yield _fisher(p)
    yield two_way(
        *("outlier", say("outlier.caption"), "n", (*range(3, 21), 25, 30, 40, 50)),
        (0.1, 0.05, 0.025, 0.01),
        lambda n, significance: f"{quantiles.outlier_limit(significance, n):.3f}",
        (0, 3),
    )


def _fisher(p: float) -> Reference:
    return two_way(
        *("fisher", say("fisher.caption", p=p), r"\nu_2", FISHER_DEGREES),
        (1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 30, 40, 60),
        lambda lower, upper: figures(quantiles.fisher(p, upper, lower), 3),
    )
