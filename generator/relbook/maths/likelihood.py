"""The likelihood of a sample in which some lives may be unfinished, and its maximum."""

from collections.abc import Callable

import numpy as np

from relbook.maths.laws import Law, Values
from relbook.maths.roots import NoRoot

# How far from its start, in the logarithm of a parameter, a search may end and still have found a maximum.
FURTHEST = 12


def log_likelihood(law: Law, failures: Values, suspensions: Values) -> float:
    return float(np.sum(law.log_density(failures)) + np.sum(law.log_reliability(suspensions)))


def require_a_maximum(failures: Values, suspensions: Values, admits_zero: bool = False) -> None:
    """A law with a scatter has none if all the failures come at one last moment. Raises NoRoot."""
    if failures.min() == np.concatenate((failures, suspensions)).max() or (failures.min() <= 0 and not admits_zero):
        raise NoRoot


def likeliest(law_at: Callable[[float, float], Law], failures: Values, suspensions: Values) -> Law:
    """By Nelder and Mead's search over two coordinates, which start at 0 and should each matter about as much."""
    from scipy.optimize import minimize  # slow to import, and needed only with suspensions

    stops, repeats = np.unique(suspensions, return_counts=True)

    def cost(point: Values) -> float:
        law = law_at(*point)
        return -float(np.sum(law.log_density(failures)) + repeats @ law.log_reliability(stops)) / len(failures)

    options = {"xatol": 1e-9, "fatol": 1e-11, "maxfev": 1500, "initial_simplex": [[0, 0], [0.5, 0], [0, 0.5]]}
    with np.errstate(all="ignore"):
        best = minimize(cost, [0, 0], method="Nelder-Mead", bounds=[(-FURTHEST, FURTHEST)] * 2, options=options)
    if not best.success or max(abs(best.x)) > FURTHEST - 0.01:
        raise NoRoot
    return law_at(*best.x)
