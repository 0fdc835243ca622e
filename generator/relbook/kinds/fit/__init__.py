"""A life law fitted to a sample and tested against it."""

from typing import Any

from relbook.kinds.fit.kolmogorov import kolmogorov
from relbook.kinds.fit.ranks import fit_by_ranks, is_tested
from relbook.kinds.fit.shape import skewness_and_excess
from relbook.kit import RELIABILITY, Draw, Kind, Phrasebook, Quantity, Solution, Undefined
from relbook.topics.samples.fitting import law_and_answers
from relbook.topics.samples.inputs import Sample
from relbook.topics.samples.inputs import say as shared
from relbook.topics.samples.recipe import another_sample
from relbook.topics.samples.requests import on_request

say = Phrasebook(__file__, shared=shared)

BY_PRODUCTS = ("count", "frequencies", "empirical_reliability", "degrees", "p_value")
MOST_POSITIONS_ASKED = 12


def solve(inputs: Sample) -> Solution:
    """Groups the sample, estimates the law by moments or by maximum likelihood, and tests it with Pearson's χ².

    A value on an edge belongs to the interval on its left. The outer intervals are open-ended, and sparse ones are
    joined. The degrees of freedom are the intervals left, less the estimated parameters, less one.

    With `method: ranks` the law is the least-squares line through the median ranks on its probability paper. A
    complete sample also has Kolmogorov's statistic, the skewness and the excess, which are worked only if asked for.
    """
    items = len(inputs.moments or inputs.lives) + len(inputs.suspensions or ())
    work = Solution(say, say("statement"), "operational" if inputs.moments else "experimental", items)
    fitted, answers = (fit_by_ranks if inputs.method == "ranks" else law_and_answers)(work, inputs)
    for name, results in answers.items():
        spare = not _is_asked(name, inputs) or (isinstance(results, Undefined) and name != "chi_square")
        work.answer(name, results, RELIABILITY if name in ("mean", "empirical_reliability") else None, asked=not spare)
    if not inputs.suspensions:
        size, mean = answers["count"], answers["mean"]
        assert isinstance(size, Quantity) and isinstance(mean, Quantity)
        with on_request(work):
            further = {**skewness_and_excess(work, inputs, size, mean), **kolmogorov(work, inputs, size, fitted)}
        for name, result in further.items():
            work.answer(name, result, asked=False)
    return work


def _is_asked(name: str, inputs: Sample) -> bool:
    if name == "law" or (name in ("mean", "sd", "cv") and inputs.method == "ranks"):
        return inputs.law == "auto"
    if name in ("chi_square", "critical", "accepted"):
        return is_tested(inputs)
    if name == "positions":
        return len(inputs.lives) <= MOST_POSITIONS_ASKED
    return name not in BY_PRODUCTS


def recipe(inputs: Sample, draw: Draw) -> dict[str, Any]:
    return another_sample(inputs, draw, draw.choice([0.6, 0.8, 1, 1.2, 1.5]))


EXAMPLE = [
    *(310, 85, 520, 240, 160, 705, 390, 125, 270, 455, 190, 940, 335, 60, 600, 215, 365, 145, 490, 290),
    *(780, 105, 420, 255, 560, 175, 345, 35, 650, 230, 405, 135, 1080, 300, 475, 205, 375, 95, 540, 280),
]
ANSWERS = (
    "count", "frequencies", "empirical_reliability", "mean", "sd", "cv", "law", "parameters", "chi_square", "degrees",
    "critical", "p_value", "accepted", "positions", "r_squared", "kolmogorov", "kolmogorov_critical",
    "kolmogorov_accepted", "skewness", "excess",
)  # fmt: skip
KIND = Kind(say, Sample, solve, {"times": EXAMPLE, "bins": 7}, recipe, answers=ANSWERS)
