"""Reliability estimated from failures and suspensions, with no distribution assumed."""

from collections.abc import Sequence

from relbook.kinds.survival.bounds import find_bounds
from relbook.kinds.survival.estimates import find_at_risk, find_hazard, find_reliability
from relbook.kinds.survival.figure import draw_staircase
from relbook.kinds.survival.inputs import Given
from relbook.kinds.survival.life import find_mean, find_median
from relbook.kinds.survival.recipe import recipe
from relbook.kinds.survival.slips import add_slips
from relbook.kinds.survival.steps import RELIABILITY_SYMBOL, Steps
from relbook.kit import PROBABILITY, Kind, Phrasebook, Quantity, Solution, given
from relbook.kit.advanced import Cell
from relbook.maths.survival import risk_sets

say = Phrasebook(__file__)

MOST_LISTED = 300


def solve(inputs: Given) -> Solution:
    """Kaplan and Meier's product R = Π (n − d)/n over the times of failure, where d of the n items at risk fail.

    At a tie, failures come before suspensions. The standard error is Greenwood's, R·√Σ d/(n(n − d)), and the bounds
    are two-sided, each for its own time. The cumulative hazard is Nelson and Aalen's Σ d/n. The median is the first
    time with R ≤ 0.5, and the restricted mean is the area under R up to the last observation.
    """
    statement = say("statement" if inputs.stops else "statement_complete")
    work = Solution(say, statement, source="experimental", items=len(inputs.times) + len(inputs.stops))
    _list_times(work, "times", "t", "r" if inputs.stops else "N", inputs.times)
    _list_times(work, "suspensions", r"\tau", "M", inputs.stops)
    if inputs.stops:
        work.assume(say("independent"))
    confidence = _state_confidence(work, inputs)

    steps = Steps(risk_sets(inputs.times, inputs.stops))
    at_risk = find_at_risk(work, steps, inputs)
    reliability = find_reliability(work, steps, at_risk)
    hazard = find_hazard(work, steps, at_risk)
    add_slips(work, steps, inputs, reliability, hazard)
    columns: dict[str, Sequence[Cell]] = {"n_i": at_risk, "d_i": steps.failed}
    if inputs.stops:
        columns["m_i"] = steps.suspended
    columns |= {f"{RELIABILITY_SYMBOL}(t_{{(i)}})": reliability, "H^*(t_{(i)})": hazard}
    steps.tabulate(work, "estimates", columns)

    accuracy = find_bounds(work, steps, inputs.bounds, confidence, at_risk, reliability)
    draw_staircase(work, steps, inputs, accuracy, confidence)
    find_median(work, steps, inputs, reliability)
    find_mean(work, steps, inputs, reliability)
    return work


def _state_confidence(work: Solution, inputs: Given) -> Quantity:
    """What the task leaves to the defaults is an assumption, and is mentioned only with the bounds."""
    if "confidence" in inputs.model_fields_set:
        confidence = work.given("confidence", r"\beta", inputs.confidence)
    else:
        confidence = given(r"\beta", inputs.confidence, PROBABILITY)
        work.assume(say("usual_confidence", confidence=confidence), about=["lower", "upper"])
    if "bounds" in inputs.model_fields_set:
        work.condition(say(f"scales.{inputs.bounds}"))
    else:
        work.assume(say("usual_scale"), about=["lower", "upper"])
    return confidence


def _list_times(work: Solution, name: str, letter: str, count: str, times: list[float]) -> None:
    """A long list is summarised by its length and its ends."""
    if len(times) <= MOST_LISTED:
        work.givens(name, letter, times)
        return
    work.given(say(f"summary.{name}.count"), count, len(times))
    work.given(say(f"summary.{name}.least"), rf"{letter}_{{\min}}", min(times))
    work.given(say(f"summary.{name}.greatest"), rf"{letter}_{{\max}}", max(times))


EXAMPLE = {"times": [120, 260, 260, 410, 580, 730, 850, 940], "suspensions": [180, 410, 650, 1000, 1000]}
ANSWERS = (
    *("times", "at_risk", "reliability", "standard_error", "lower", "upper"),
    *("cumulative_hazard", "median", "restricted_mean"),
)
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
