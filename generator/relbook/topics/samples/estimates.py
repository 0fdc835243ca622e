"""The parameters of the chosen law, with the steps that give them."""

import math
from dataclasses import astuple, dataclass

import numpy as np

from relbook.kit import Quantity, Refusal, Relation, Solution, Symbol, confirm, fault, found
from relbook.maths.laws import Law
from relbook.topics.laws.family import FittableFamily, Moments, Summary
from relbook.topics.laws.formulas import Formulas
from relbook.topics.samples.inputs import Sample, say

NORMAL_BELOW, EXPONENTIAL_FROM, EXPONENTIAL_TO = 0.33, 0.9, 1.1


@dataclass(frozen=True)
class Fitted:
    family: FittableFamily
    law: Law
    parameters: dict[str, Quantity]

    @property
    def formulas(self) -> Formulas:
        return self.family.formulas(*self.parameters.values())


def law_for(cv: float) -> str:
    """The textbook's choice of a law by the coefficient of variation."""
    if cv < NORMAL_BELOW:
        return "normal"
    return "exponential" if EXPONENTIAL_FROM <= cv <= EXPONENTIAL_TO else "weibull"


def fitted_law(family: FittableFamily, sample: Sample, moments: Moments | None) -> Law:
    """Raises ArithmeticError if there is no estimate."""
    if sample.method == "mle" or moments is None:
        return family.by_likelihood(np.array(sample.lives), np.array(sample.suspensions or []))
    return family.by_moments(float(moments.mean), float(moments.sd))


def estimate(work: Solution, family: FittableFamily, sample: Sample, size: Quantity, moments: Moments | None) -> Fitted:
    place = sample.key
    if sample.method == "mle" and not family.admits_zero and not min(sample.lives):
        raise Refusal(fault(say("errors.zero", name=family.say("name")), place))
    try:
        law = fitted_law(family, sample, moments)
    except ArithmeticError:
        raise Refusal(fault(say("errors.no_convergence", name=family.say("name")), place)) from None

    if sample.method != "mle" and moments:
        lines = family.worked_by_moments(work, moments)
        work.step(family.say("by_moments"), *lines)
    else:
        lines = _by_likelihood(work, family, law, sample, size, moments)
    by_symbol = {line.symbol: line for line in lines}
    parameters = {parameter.name: by_symbol[parameter.symbol] for parameter in family.parameters}
    for line, value in zip(parameters.values(), _values(law), strict=True):
        if abs(value) > 1e-9:  # a mean of logarithms may be zero but for rounding
            confirm(line, value)
    return Fitted(family, law, parameters)


def _values(law: Law) -> tuple[float, ...]:
    return astuple(law)  # type: ignore[call-overload, no-any-return]


def _by_likelihood(
    work: Solution, family: FittableFamily, law: Law, sample: Sample, size: Quantity, moments: Moments | None
) -> list[Quantity]:
    total_time = math.fsum([*sample.lives, *(sample.suspensions or ())])
    lines = family.worked_by_likelihood(law, Summary(size, total_time, moments))
    sentence = family.say("by_likelihood") if lines else say("by_likelihood.numerical")
    if lines is None:
        lines = [found(own.symbol, value, own.unit) for own, value in zip(family.parameters, _values(law), strict=True)]

    terms = Symbol(r"\sum_i \ln f(t_i)")
    likelihood = terms + Symbol(r"\sum_j \ln \reliability(\tau_j)") if sample.suspensions else terms
    lead = say("by_likelihood.lead", suspended=bool(sample.suspensions))
    work.step(lead, Relation(Symbol(r"\ln L"), "=", likelihood), about=lines)
    work.step(sentence, *lines, numbered=False)

    if sample.suspensions and len(set(sample.lives)) > 1:
        try:
            complete = family.by_likelihood(np.array(sample.lives), np.array([]))
        except ArithmeticError:
            return lines
        for line, wrong in zip(lines, _values(complete), strict=True):
            work.slip(line, say("slips.no_suspensions"), wrong)
    return lines
