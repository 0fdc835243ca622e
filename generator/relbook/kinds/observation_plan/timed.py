"""The plans that end at a set time: how many items NUT needs, and how long NRT and NMT last."""

from relbook.kinds.observation_plan.accuracy import least_size
from relbook.kinds.observation_plan.criteria import Known, by_chi_square, shape_of
from relbook.kinds.observation_plan.inputs import Given
from relbook.kit import (
    COUNT,
    PROBABILITY,
    Phi,
    Phrasebook,
    Quantity,
    Relation,
    Solution,
    define,
    evaluate,
    found,
    gamma,
    one_minus_exp,
)
from relbook.kit.advanced import node
from relbook.maths import quantiles
from relbook.maths.observation import CONFIDENCES, FINE_ERRORS, censored_variance
from relbook.topics.tables import chi_square, normal_quantile, tabulated

say = Phrasebook(__file__, "observation_timed")

FEW_FAILURES = 5
BOUND = r"N_{\min}"

variance_factor = tabulated("censored_variance", "g", censored_variance, "censoring")
# The table of total times holds half of this quantile, at more degrees of freedom than the table of χ² has.
tabulated_exposure = tabulated("chi2_of_plan", r"\chi^2", quantiles.chi_square, "observed-time")


def weibull_items(work: Solution, inputs: Given, known: Known) -> Quantity:
    shape, ratio = shape_of(inputs, known), known["time_ratio"]
    complete = inputs.model_copy(update={"time_ratio": None})
    failures = least_size(work, complete, known, by_chi_square(known, shape, "r"), "r")
    if inputs.size() == failures.value:
        work.step(say("all_fail"), items := define("N", failures, COUNT))
        return items
    failing = define("Q", one_minus_exp((ratio * gamma(1 + 1 / shape)) ** shape if shape else ratio), PROBABILITY)
    work.assume(say("on_average"))
    work.step(say("failing"), failing)
    work.step(say("yield"), bound := define(BOUND, failures / failing))
    return _rounded_up(work, bound, inputs.size())


def normal_items(work: Solution, inputs: Given, known: Known) -> Quantity:
    u = define("u", (known["time_ratio"] - 1) / known["cv"])
    factor = define("g", variance_factor(u))
    z = define("z", normal_quantile(known["confidence"]))
    bound = define(BOUND, (z * known["cv"] / known["error"]) ** 2 * factor)
    work.assume(say("large_sample"))
    work.step(say("censoring"), u, factor)
    work.step(say("normal_size"), z, bound)
    items = _rounded_up(work, bound, inputs.size())
    if evaluate(items * Phi(u)) < FEW_FAILURES:
        work.warn(say("few_failures"))
    return items


def _rounded_up(work: Solution, bound: Quantity, value: int) -> Quantity:
    items = found("N", value, COUNT, [bound], numerical=False)
    if bound.value <= 1:
        work.step(say("two_at_least"), items)
    else:
        # Printed to four digits, the bound could look like the whole number below it.
        is_near = round(float(bound), max(0, 4 - len(str(value)))) == value - 1
        apart = [Relation(bound, ">", node(value - 1))] if is_near else []
        work.step(say("rounded"), *apart, items, about=[items])
    return items


def duration(work: Solution, inputs: Given, known: Known, failures: Quantity) -> Quantity:
    is_tabulated = inputs.confidence in CONFIDENCES and inputs.error in FINE_ERRORS
    quantile = tabulated_exposure if is_tabulated else chi_square
    exposure = define(r"\kappa_\Sigma", quantile(known["confidence"], 2 * failures) / 2)
    ratio = define(r"\kappa", exposure / known["items"])
    work.step(say("exposure"), exposure)
    work.step(say("share"), ratio)
    work.slip(exposure, say("slips.mean_exposure"), failures)
    if known["items"].value > 1:
        work.slip(ratio, say("slips.total"), exposure)
    return ratio
