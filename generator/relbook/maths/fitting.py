"""Estimates of a law's parameters, by moments and by maximum likelihood."""

import math
from collections.abc import Callable
from dataclasses import astuple
from typing import Literal

import numpy as np
from scipy import special

from relbook.maths.laws import SHAPES, Exponential, Gamma, Law, Lognormal, Normal, Values, Weibull, weibull_shape
from relbook.maths.roots import NoRoot, root

Family = Literal["exponential", "normal", "weibull", "lognormal", "gamma"]
FAMILIES: tuple[Family, ...] = ("exponential", "normal", "weibull", "lognormal", "gamma")
NORMAL_BELOW, EXPONENTIAL_FROM, EXPONENTIAL_TO = 0.33, 0.9, 1.1
# How far from its start, in the logarithm of a parameter, a search may end and still have found a maximum.
FURTHEST = 12


def parameters(law: Law) -> tuple[float, ...]:
    return astuple(law)  # type: ignore[call-overload, no-any-return]


def family_for(cv: float) -> Family:
    return "normal" if cv < NORMAL_BELOW else "exponential" if EXPONENTIAL_FROM <= cv <= EXPONENTIAL_TO else "weibull"


def by_moments(family: Family, mean: float, sd: float) -> Law:
    cv = sd / mean
    match family:
        case "exponential":
            return Exponential(1 / mean)
        case "normal":
            return Normal(mean, sd)
        case "weibull":
            shape = weibull_shape(cv)
            return Weibull(shape, mean / math.gamma(1 + 1 / shape))
        case "lognormal":
            variance = math.log1p(cv**2)
            return Lognormal(math.log(mean) - variance / 2, math.sqrt(variance))
    return Gamma(1 / cv**2, mean / sd**2)


def log_likelihood(law: Law, failures: Values, suspensions: Values) -> float:
    return float(np.sum(law.log_density(failures)) + np.sum(law.log_reliability(suspensions)))


def by_likelihood(family: Family, failures: Values, suspensions: Values) -> Law:
    """Raises NoRoot where the likelihood has no maximum, as when all the failures come at one last moment."""
    everything = np.concatenate((failures, suspensions))
    if family == "exponential":
        return Exponential(len(failures) / float(everything.sum()))
    if failures.min() == everything.max() or (family != "normal" and failures.min() <= 0):
        raise NoRoot
    if family == "weibull":
        return _weibull(failures, everything[everything > 0])
    if family == "lognormal":
        logarithms = by_likelihood("normal", np.log(failures), np.log(suspensions[suspensions > 0]))
        return Lognormal(logarithms.mean, logarithms.sd)
    mean, sd = float(everything.mean()), float(everything.std())
    if family == "normal":
        if not len(suspensions):
            return Normal(mean, sd)
        return _search(lambda x, y: Normal(mean + sd * math.sinh(x), sd * math.exp(y)), failures, suspensions)
    if len(suspensions):
        shape = (mean / sd) ** 2
        return _search(lambda x, y: Gamma(shape * math.exp(x), shape * math.exp(x - y) / mean), failures, suspensions)
    gap = -float(np.log(failures / mean).mean())
    shape = root(lambda k: math.log(k) - special.digamma(k) - gap, 1e-4, 1e9)
    return Gamma(shape, shape / mean)


def _weibull(failures: Values, everything: Values) -> Weibull:
    longest = float(everything.max())
    logarithms, of_failures = np.log(everything / longest), float(np.log(failures / longest).mean())

    def slope(shape: float) -> float:
        powers = np.exp(shape * logarithms)
        return float((powers * logarithms).sum() / powers.sum() - 1 / shape - of_failures)

    shape = root(slope, *SHAPES)
    return Weibull(shape, longest * float(np.exp(shape * logarithms).sum() / len(failures)) ** (1 / shape))


def _search(law_at: Callable[[float, float], Law], failures: Values, suspensions: Values) -> Law:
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
