"""The parameters of the chosen law, with the steps that give them."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from relbook.kinds._common import law_formulas
from relbook.kinds._common.tabulated import weibull_shape
from relbook.kinds._common.terms import law_name
from relbook.kinds._fit.inputs import Sample, say
from relbook.kinds._fit.series import Moments, counted
from relbook.kit import (
    PLAIN,
    RATE,
    TIME,
    Expression,
    Quantity,
    Refusal,
    Relation,
    Solution,
    Symbol,
    Unit,
    define,
    fault,
    found,
    gamma,
    ln,
    sqrt,
)
from relbook.maths import fitting
from relbook.maths.fitting import Family
from relbook.maths.laws import Law

# Each family's parameters in the order of its class: name, symbol, unit.
PARAMETERS: dict[Family, tuple[tuple[str, str, Unit], ...]] = {
    "exponential": (("rate", r"\lambda", RATE),),
    "normal": (("mean", r"\meanlife", TIME), ("sd", r"\sigma", TIME)),
    "weibull": (("shape", "b", PLAIN), ("scale", "a", TIME)),
    "lognormal": (("mu", r"\mu", PLAIN), ("sigma", r"\sigma_{\ln}", PLAIN)),
    "gamma": (("shape", "k", PLAIN), ("rate", r"\lambda_0", RATE)),
}
_FORMULAS: dict[Family, Callable[..., law_formulas.Formulas]] = {
    "exponential": law_formulas.Exponential,
    "normal": law_formulas.Normal,
    "weibull": law_formulas.Weibull,
    "lognormal": law_formulas.Lognormal,
    "gamma": law_formulas.Gamma,
}


@dataclass(frozen=True)
class Fitted:
    family: Family
    law: Law
    parameters: dict[str, Quantity]

    @property
    def formulas(self) -> law_formulas.Formulas:
        return _FORMULAS[self.family](*self.parameters.values())


def fitted_law(family: Family, sample: Sample, moments: Moments | None) -> Law:
    """Raises ArithmeticError if there is no estimate."""
    if sample.method == "mle" or moments is None:
        return fitting.by_likelihood(family, np.array(sample.lives), np.array(sample.suspensions or []))
    return fitting.by_moments(family, float(moments.mean), float(moments.sd))


def estimate(work: Solution, family: Family, sample: Sample, size: Quantity, moments: Moments | None) -> Fitted:
    place = "times" if sample.times else "moments"
    if sample.method == "mle" and family not in ("exponential", "normal") and not min(sample.lives):
        raise Refusal(fault(say("errors.zero", name=law_name(family)), place))
    try:
        law = fitted_law(family, sample, moments)
    except ArithmeticError:
        raise Refusal(fault(say("errors.no_convergence", name=law_name(family)), place)) from None
    if sample.method != "mle" and moments:
        lines = _by_moments(work, family, moments)
        work.step(say(f"by_moments.{family}"), *lines)
    else:
        lines = _by_likelihood(work, family, law, sample, size, moments)
    by_symbol = {line.symbol: line for line in lines}
    return Fitted(family, law, {name: by_symbol[symbol] for name, symbol, _ in PARAMETERS[family]})


def _named(family: Family, index: int, formula: Expression) -> Quantity:
    _, symbol, unit = PARAMETERS[family][index]
    return define(symbol, formula, unit)


def _by_moments(work: Solution, family: Family, moments: Moments) -> list[Quantity]:
    mean, cv = moments.mean, moments.cv
    match family:
        case "exponential":
            return [_named(family, 0, 1 / mean)]
        case "normal":
            return [_named(family, 0, mean), _named(family, 1, moments.sd)]
        case "weibull":
            shape = _named(family, 0, weibull_shape(cv))
            scale = _named(family, 1, mean / gamma(1 + 1 / shape))
            work.slip(scale, say("slips.mean_as_scale"), mean)
            return [shape, scale]
        case "lognormal":
            sigma = _named(family, 1, sqrt(ln(1 + cv**2)))
            return [sigma, _named(family, 0, ln(mean) - sigma**2 / 2)]
    shape = _named(family, 0, 1 / cv**2)
    return [shape, _named(family, 1, shape / mean)]


def _by_likelihood(
    work: Solution, family: Family, law: Law, sample: Sample, size: Quantity, moments: Moments | None
) -> list[Quantity]:
    values, sentence = fitting.parameters(law), str(family)
    if family == "exponential":
        spent = counted(r"T_\Sigma", math.fsum([*sample.lives, *(sample.suspensions or ())]), TIME)
        lines = [_named(family, 0, size / spent)]
    elif family == "normal" and moments:
        lines = [_named(family, 0, moments.mean), _named(family, 1, sqrt(moments.squares / size))]
    elif family == "lognormal" and moments:
        logarithms = counted(r"\sum \ln t_i", values[0] * len(sample.lives), PLAIN)
        squares = counted(r"\sum (\ln t_i - \mu)^2", values[1] ** 2 * len(sample.lives), PLAIN)
        lines = [_named(family, 0, logarithms / size), _named(family, 1, sqrt(squares / size))]
    else:
        sentence = "numerical"
        lines = [found(tex, value, unit) for (_, tex, unit), value in zip(PARAMETERS[family], values, strict=True)]
    terms = Symbol(r"\sum_i \ln f(t_i)")
    likelihood = terms + Symbol(r"\sum_j \ln \reliability(\tau_j)") if sample.suspensions else terms
    lead = say("by_likelihood.lead", suspended=bool(sample.suspensions))
    work.step(lead, Relation(Symbol(r"\ln L"), "=", likelihood), about=lines)
    work.step(say(f"by_likelihood.{sentence}"), *lines, numbered=False)
    if sample.suspensions and len(set(sample.lives)) > 1:
        try:
            complete = fitting.parameters(fitting.by_likelihood(family, np.array(sample.lives), np.array([])))
        except ArithmeticError:
            return lines
        for line, wrong in zip(lines, complete, strict=True):
            work.slip(line, say("slips.no_suspensions"), wrong)
    return lines
