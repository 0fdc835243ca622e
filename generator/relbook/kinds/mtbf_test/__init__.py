"""An acceptance test of an exponential mean time between failures, run to a fixed number of failures."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from relbook.kit import (
    COUNT,
    PROBABILITY,
    TIME,
    Column,
    Draw,
    Fault,
    Inputs,
    Kind,
    Moment,
    Phrasebook,
    Positive,
    Quantity,
    Relation,
    Solution,
    Symbol,
    Table,
    Time,
    Verdict,
    define,
    exp,
    factorial,
    fault,
    found,
    general_sum,
    ln,
    tidy,
)
from relbook.maths.demonstration import (
    MOST_FAILURES,
    RATIOS,
    RISKS,
    acceptance,
    discrimination,
    failures_needed,
    threshold_share,
)
from relbook.maths.roots import NoRoot
from relbook.topics.mtbf_risks import CONSTANT_RATE, TRUE_ALPHA, TRUE_BETA, Risk, characteristic
from relbook.topics.tables import chi_square, normal_quantile, tabulated

say = Phrasebook(__file__)

LARGEST_RATIO = 1000
# A longer Poisson sum is not one for a calculator.
MOST_TERMS = 20
# An estimate that misses the number of failures by more than this is no help in finding it.
MOST_TRIALS = 3
TRUE_RISKS = ("true_alpha", "true_beta")

tabulated_failures = tabulated("mtbf_failures", "r", failures_needed, "mtbf-plan")


class Given(Inputs):
    acceptable: Time
    rejectable: Time | None = None
    ratio: Positive | None = None
    alpha: Risk
    beta: Risk
    observed: Moment | None = None

    @property
    def levels_ratio(self) -> float:
        return self.acceptable / self.rejectable if self.rejectable else self.ratio or 1

    def faults(self) -> Iterator[Fault]:
        key = "ratio" if self.rejectable is None else "rejectable"
        if (self.rejectable is None) == (self.ratio is None):
            yield fault(say("errors.one_level"))
        elif self.levels_ratio <= 1:
            yield fault(say("errors.ratio" if self.rejectable is None else "errors.not_below"), key)
        elif self.levels_ratio > LARGEST_RATIO:
            yield fault(say("errors.far_apart", most=LARGEST_RATIO), key)
        elif discrimination(MOST_FAILURES, self.alpha, self.beta) > self.levels_ratio:
            yield fault(say("errors.too_close", most=MOST_FAILURES), key)


def solve(inputs: Given) -> Solution:
    """The least r with χ²(1 − β; 2r) / χ²(α; 2r) ≤ T₀/T₁, and the threshold T₀·χ²(α; 2r) / 2r.

    Quantiles are of the lower tail. The threshold holds the producer's risk exactly and leaves the consumer's at or
    below β. An observed mean equal to the threshold is accepted.
    """
    work = Solution(say, say("statement"))
    work.assume(CONSTANT_RATE)
    good = work.given("acceptable", "T_0", inputs.acceptable)
    if inputs.rejectable is None:
        ratio = work.given("ratio", "D", inputs.levels_ratio)
        bad = define("T_1", good / ratio, TIME)
        work.step(say("find.rejectable"), bad, about=TRUE_RISKS)
    else:
        bad = work.given("rejectable", "T_1", inputs.rejectable)
        ratio = define("D", good / bad)
        work.step(say("find.ratio"), ratio)
    alpha, beta = work.given("alpha", r"\alpha", inputs.alpha), work.given("beta", r"\beta", inputs.beta)
    r, quantile = _failures(work, inputs, ratio, alpha, beta)

    threshold = define("T_c", good * quantile / (2 * r), TIME)
    total_time = define("S", r * threshold, TIME)
    work.step(say("find.threshold"), threshold)
    work.step(say("find.total_time"), total_time, about=[total_time, *TRUE_RISKS])
    work.answer("threshold", threshold)
    work.answer("total_time", total_time)
    work.slip(quantile, say("slips.upper_tail"), chi_square(1 - alpha, 2 * r))
    work.slip(threshold, say("slips.wrong_level"), bad * quantile / (2 * r))
    work.slip(total_time, say("slips.mean_duration"), r * good)

    _true_risks(work, r, total_time, (good, bad), (alpha, beta))
    if inputs.observed is not None:
        _decide(work, work.given("observed", r"\bar{T}", inputs.observed), threshold)
    return work


def _failures(
    work: Solution, inputs: Given, ratio: Quantity, alpha: Quantity, beta: Quantity
) -> tuple[Quantity, Quantity]:
    """The number of failures, and its lower quantile of χ². A plan that the appendix lacks is found by trial."""
    count = failures_needed(inputs.levels_ratio, inputs.alpha, inputs.beta)
    is_tabulated = float(ratio) in RATIOS and inputs.alpha in RISKS and inputs.beta in RISKS
    if is_tabulated:
        r = define("r", tabulated_failures(ratio, alpha, beta), COUNT)
        work.step(say("find.tabulated"), r)
    else:
        r = found("r", count, COUNT, (ratio, alpha, beta), numerical=False)
        scores = normal_quantile(1 - alpha) + normal_quantile(1 - beta)
        estimate = define(r"r_{\words{app}{пр}{набл}}", (scores / ln(ratio)) ** 2)
        if estimate.value >= 1 and abs(estimate.value - count) <= MOST_TRIALS:
            work.step(say("find.estimate"), estimate, about=[r])
        work.step(say("find.by_trial"), r)

    degrees = define(r"\nu", 2 * r)
    upper = define(r"\chi^2_{1-\beta}", chi_square(1 - beta, degrees))
    lower = define(r"\chi^2_\alpha", chi_square(alpha, degrees))
    reached = define("D_r", upper / lower)
    sign = "<" if reached.value < ratio.value else "≤"  # a strict sign brings the digits that tell the two apart
    work.step(say("find.failures"), degrees, upper, lower, reached, Relation(reached, sign, ratio), about=[r])
    if count > 1:
        work.slip(r, say("slips.one_fewer"), count - 1)
    if count > 1 and not is_tabulated:
        missed = define("D_{r-1}", chi_square(1 - beta, degrees - 2) / chi_square(alpha, degrees - 2))
        work.step(say("find.one_fewer"), missed, Relation(missed, ">", ratio), about=[r], numbered=False)
    work.answer("failures", r)
    work.slip(r, say("slips.degrees"), 2 * count)
    with suppress(NoRoot):
        if (swapped := failures_needed(inputs.levels_ratio, inputs.beta, inputs.alpha)) != count:
            work.slip(r, say("slips.swapped"), swapped)
    return r, lower


def _true_risks(
    work: Solution,
    r: Quantity,
    total_time: Quantity,
    levels: tuple[Quantity, Quantity],
    risks: tuple[Quantity, Quantity],
) -> None:
    (good, bad), count = levels, int(r.value)
    expected = define("m", total_time / bad)
    m, k = Symbol("m"), Symbol("k")
    poisson = exp(-m) * general_sum(m**k / factorial(k), "k = 0", "r - 1")
    passes = acceptance(count, float(total_time), float(bad))
    true_alpha = define(TRUE_ALPHA, risks[0], PROBABILITY)
    true_beta = found(TRUE_BETA, passes, PROBABILITY, (expected, r), formula=poisson, numerical=count > MOST_TERMS)
    columns = [
        Column(say("risks.whose"), [say("risks.producer"), say("risks.consumer")]),
        Column(say("risks.nominal"), risks),
        Column(say("risks.actual"), [true_alpha, true_beta]),
    ]
    work.step(say("find.true_beta"), expected, true_beta, Table(say("risks.caption"), columns), about=TRUE_RISKS)
    gap = float(good) - float(bad)
    plot = characteristic(count, total_time, levels, max(0, float(bad) - gap), float(good) + gap)
    work.step(say("find.characteristic"), replace(plot, routine=True), about=TRUE_RISKS, numbered=False)
    work.answer("true_alpha", true_alpha, asked=False)
    work.answer("true_beta", true_beta, asked=False)


def _decide(work: Solution, observed: Quantity, threshold: Quantity) -> None:
    accepted = observed.value >= threshold.value
    decision = "accept" if accepted else "reject"
    work.step(say(f"find.{decision}"), Relation(observed, "≥" if accepted else "<", threshold), about=["decision"])
    options = {option: say(f"options.{option}") for option in ("accept", "reject")}
    work.answer("decision", Verdict(decision, options, (observed, threshold)))


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """A plan that the appendix holds, and a result that goes either way but is never a near thing."""
    ratio = draw.choice(sorted(RATIOS, key=lambda ratio: abs(ratio - inputs.levels_ratio))[:7])
    alpha, beta = draw.choice(RISKS), draw.choice(RISKS)
    drawn: dict[str, Any]
    if inputs.rejectable is None:
        drawn = {"acceptable": draw.near(inputs.acceptable, 1.7), "ratio": ratio}
    else:
        rejectable = draw.near(inputs.rejectable, 1.7)
        drawn = {"acceptable": tidy(rejectable * ratio, 6), "rejectable": rejectable}
    if inputs.observed is not None:
        threshold = drawn["acceptable"] * threshold_share(failures_needed(ratio, alpha, beta), alpha)
        drawn["observed"] = tidy(threshold * draw.uniform(1.04, 1.25) ** draw.choice((-1, 1)), 3)
    return drawn | {"alpha": alpha, "beta": beta}


EXAMPLE = {"acceptable": 500, "ratio": 2, "alpha": 0.1, "beta": 0.1, "observed": 410}
ANSWERS = ("failures", "threshold", "total_time", "true_alpha", "true_beta", "decision")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
