"""Bounds on the MTBF of exponential items, by the χ² distribution."""

from relbook.kit import (
    COUNT,
    TIME,
    Phrasebook,
    Quantity,
    Solution,
    Undefined,
    define,
    greatest_allowed,
    least_allowed,
    ln,
)
from relbook.topics.confidence import LOWER, UPPER
from relbook.topics.tables import chi_square

say = Phrasebook(__file__, "confidence_bounds")

ESTIMATE, LOWER_MTBF, UPPER_MTBF = r"\mtbf^*", f"T_{{{LOWER}}}", f"T_{{{UPPER}}}"


def estimate_mtbf(work: Solution, time: Quantity, failures: Quantity) -> Quantity | Undefined:
    estimate: Quantity | Undefined
    if failures.value:
        estimate = define(ESTIMATE, time / failures, TIME)
        work.slip(estimate, say("slips.one_more"), time / (failures + 1))
    else:
        estimate = Undefined(ESTIMATE, say("mtbf.no_failures"), unit=TIME)
    work.step(say("mtbf.estimate"), estimate)
    return estimate


def lower_mtbf(work: Solution, time: Quantity, failures: Quantity, risk: Quantity, ended_by: str) -> Quantity:
    if not failures.value:
        lower = greatest_allowed(define(LOWER_MTBF, -(time / ln(risk)), TIME))
        work.step(say("mtbf.lower.none_failed"), lower)
        work.slip(lower, say("slips.logarithm"), -(time / ln(1 - risk)))
        return lower
    timed, counted = 2 * failures + 2, 2 * failures
    degrees = define(rf"\nu_{{{LOWER}}}", timed if ended_by == "time" else counted, COUNT)
    quantile = define(rf"\chi^2_{{{LOWER}}}", chi_square(1 - risk, degrees))
    lower = greatest_allowed(define(LOWER_MTBF, 2 * time / quantile, TIME))
    work.step(say(f"mtbf.lower.{ended_by}"), degrees, quantile, lower)
    work.slip(degrees, say(f"slips.degrees.{ended_by}"), counted if ended_by == "time" else timed)
    work.slip(quantile, say("slips.other_tail"), chi_square(risk, degrees))
    work.slip(lower, say("slips.not_doubled"), time / quantile)
    return lower


def upper_mtbf(work: Solution, time: Quantity, failures: Quantity, risk: Quantity) -> Quantity | Undefined:
    if not failures.value:
        unbounded = Undefined(UPPER_MTBF, say("mtbf.unbounded"), unit=TIME)
        work.step(say("mtbf.no_upper"), unbounded)
        return unbounded
    degrees = define(rf"\nu_{{{UPPER}}}", 2 * failures, COUNT)
    quantile = define(rf"\chi^2_{{{UPPER}}}", chi_square(risk, degrees))
    upper = least_allowed(define(UPPER_MTBF, 2 * time / quantile, TIME))
    work.step(say("mtbf.upper"), degrees, quantile, upper)
    work.slip(degrees, say("slips.degrees.upper"), 2 * failures + 2)
    work.slip(quantile, say("slips.other_tail"), chi_square(1 - risk, degrees))
    work.slip(upper, say("slips.not_doubled"), time / quantile)
    return upper
