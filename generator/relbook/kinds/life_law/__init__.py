"""Indicators of an item whose life follows a known law."""

from relbook.kinds.life_law.at_times import at_times
from relbook.kinds.life_law.inputs import Given, say
from relbook.kinds.life_law.interval import interval
from relbook.kinds.life_law.page import Page
from relbook.kinds.life_law.quantiles import gamma_lives, quantiles
from relbook.kinds.life_law.variants import recipe
from relbook.kit import Kind, Solution


def solve(inputs: Given) -> Solution:
    """Fixes the law's parameters from what is stated, then uses its closed forms, each checked against `maths`.

    Time runs from when the item was new. The normal law is not truncated. A quantile is the time by which the given
    share has failed, and a gamma-percent life the time that γ % outlast.
    """
    page = Page(inputs)
    marked = [*at_times(page, inputs.at)] if inputs.at else []
    if inputs.probabilities:
        marked += quantiles(page, inputs.probabilities)
    if inputs.gamma:
        marked += gamma_lives(page, inputs.gamma)
    if marked:
        page.plot_reliability(marked)
    if inputs.between:
        interval(page, *inputs.between)
    elif not marked:
        page.plot_density("density", [page.law.mean], ["mean", "sd"])
    return page.work


EXAMPLE = {"law": {"name": "weibull", "shape": 1.8, "scale": 2000}, "at": [800]}
ANSWERS = (
    "mean", "sd", "reliability", "unreliability", "density", "failure_rate", "failed", "probability_between",
    "failed_between", "quantiles", "gamma_life",
)  # fmt: skip
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
