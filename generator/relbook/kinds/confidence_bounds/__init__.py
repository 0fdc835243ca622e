"""Exact confidence bounds on an MTBF or on a reliability, from the number of failures in a test."""

from relbook.kinds.confidence_bounds.inputs import Given
from relbook.kinds.confidence_bounds.mean_time import estimate_mtbf, lower_mtbf, upper_mtbf
from relbook.kinds.confidence_bounds.recipe import recipe
from relbook.kinds.confidence_bounds.trials import estimate_reliability, lower_reliability, upper_reliability
from relbook.kit import PROBABILITY, RELIABILITY, Kind, Phrasebook, Quantity, Solution, Undefined, define

say = Phrasebook(__file__)


def solve(inputs: Given) -> Solution:
    """Each bound is the value under which the outcome, or one further out, has the probability α.

    α is (1 − β)/2 for a two-sided interval, even where one end is missing, and 1 − β for a one-sided bound.
    For r failures in the total time T the MTBF lies from 2T/χ²(1 − α; ν) to 2T/χ²(α; 2r), where ν is 2r + 2 if the
    test was ended by time and 2r if by a failure. The bounds on a reliability are Clopper and Pearson's.
    The lower bound is printed rounded down, and the upper one rounded up.
    """
    subject = "trials" if inputs.trials else "mtbf"
    work = Solution(say, say(f"{subject}.statement"), source="experimental", items=inputs.trials or 1)
    work.assume(say(f"{subject}.assumption"))
    if inputs.trials:
        size = work.given("trials", "N", inputs.trials)
    else:
        size = work.given("total_time", r"T_\Sigma", inputs.total_time or 0)
    failures = work.given("failures", "r", inputs.failures)
    confidence = work.given("confidence", r"\beta", inputs.confidence)
    if not inputs.trials:
        work.condition(say(f"ended_by.{inputs.ended_by}"))
    work.condition(say("one_sided" if inputs.sides == 1 else "two_sided"))

    estimate: Quantity | Undefined
    upper: Quantity | Undefined
    if inputs.trials:
        successes, estimate = estimate_reliability(work, size, failures)
        risk = _risk(work, confidence, inputs.sides)
        lower = lower_reliability(work, size, failures, successes, risk)
        upper = upper_reliability(work, size, failures, successes, risk)
    else:
        estimate = estimate_mtbf(work, size, failures)
        risk = _risk(work, confidence, inputs.sides)
        lower = lower_mtbf(work, size, failures, risk, inputs.ended_by)
        upper = upper_mtbf(work, size, failures, risk)
    for name, result in (("estimate", estimate), ("lower", lower), ("upper", upper)):
        work.answer(name, result, RELIABILITY, label=say(f"{subject}.answers.{name}"))

    has_both_ends = inputs.failures not in (0, inputs.trials)
    if inputs.sides == 1 and has_both_ends:
        work.step(say("each_alone"), about=["upper"], numbered=False)
    elif inputs.sides == 2 and not has_both_ends:
        work.step(say("one_end"), about=["upper" if inputs.failures else "lower"], numbered=False)
    return work


def _risk(work: Solution, confidence: Quantity, sides: int) -> Quantity:
    whole, half = 1 - confidence, (1 - confidence) / 2
    risk = define(r"\alpha", whole if sides == 1 else half, PROBABILITY)
    work.step(say("risk.one_sided" if sides == 1 else "risk.two_sided"), risk)
    work.slip(risk, say("slips.halved" if sides == 1 else "slips.not_halved"), half if sides == 1 else whole)
    return risk


EXAMPLE = {"total_time": 12000, "failures": 5, "confidence": 0.9}
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=("estimate", "lower", "upper"))
