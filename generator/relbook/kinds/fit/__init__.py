"""A life law fitted to a sample and tested against it."""

from typing import Any

from relbook.kit import RELIABILITY, Draw, Kind, Phrasebook, Solution, Undefined
from relbook.topics.samples.fitting import fit_law
from relbook.topics.samples.inputs import Sample
from relbook.topics.samples.inputs import say as shared
from relbook.topics.samples.recipe import another_sample

say = Phrasebook(__file__, shared=shared)

BY_PRODUCTS = ("count", "frequencies", "empirical_reliability", "degrees", "p_value")


def solve(inputs: Sample) -> Solution:
    """Groups the sample, estimates the law by moments or by maximum likelihood, and tests it with Pearson's χ².

    A value on an edge belongs to the interval on its left. The outer intervals are open-ended, and sparse ones are
    joined. The degrees of freedom are the intervals left, less the estimated parameters, less one.
    """
    items = len(inputs.moments or inputs.lives) + len(inputs.suspensions or ())
    work = Solution(say, say("statement"), "operational" if inputs.moments else "experimental", items)
    for name, results in fit_law(work, inputs).items():
        spare = name in BY_PRODUCTS or (name == "law" and inputs.law != "auto")
        spare |= isinstance(results, Undefined) and name != "chi_square"
        work.answer(name, results, RELIABILITY if name in ("mean", "empirical_reliability") else None, asked=not spare)
    return work


def recipe(inputs: Sample, draw: Draw) -> dict[str, Any]:
    return another_sample(inputs, draw, draw.choice([0.6, 0.8, 1, 1.2, 1.5]))


EXAMPLE = [
    *(310, 85, 520, 240, 160, 705, 390, 125, 270, 455, 190, 940, 335, 60, 600, 215, 365, 145, 490, 290),
    *(780, 105, 420, 255, 560, 175, 345, 35, 650, 230, 405, 135, 1080, 300, 475, 205, 375, 95, 540, 280),
]
ANSWERS = (
    "count", "frequencies", "empirical_reliability", "mean", "sd", "cv", "law", "parameters", "chi_square", "degrees",
    "critical", "p_value", "accepted",
)  # fmt: skip
KIND = Kind(say, Sample, solve, {"times": EXAMPLE, "bins": 7}, recipe, answers=ANSWERS)
