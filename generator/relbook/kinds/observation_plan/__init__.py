"""The size of a test that estimates an indicator, under each of the seven observation plans."""

from typing import Any

from relbook.kinds.observation_plan import timed
from relbook.kinds.observation_plan.accuracy import least_size, state_the_law
from relbook.kinds.observation_plan.criteria import Known, criterion_of
from relbook.kinds.observation_plan.inputs import Given
from relbook.kinds.observation_plan.order import order_size
from relbook.kinds.observation_plan.recipe import recipe
from relbook.kit import Axis, Figure, Kind, Mark, Phrasebook, Plot, Quantity, Series, Solution
from relbook.topics.laws import law_name

say = Phrasebook(__file__)

SYMBOLS = {
    "cv": "V",
    "cv_repair": r"V_{\words{r}{в}{в}}",
    "gamma": r"\gamma",
    "time_ratio": r"\kappa",
    "items": "N",
    "failures": "r",
    "error": r"\delta",
    "confidence": r"\beta",
}
PLOTTED_CONFIDENCES = (0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.925, 0.95, 0.975, 0.99)


def solve(inputs: Given) -> Solution:
    """Sizes one of the seven plans of GOST 27.502-83, so that the one-sided confidence limit is close enough.

    The error is relative to the estimate. Sizes are computed, not copied from the standard's tables. Plan NUr holds for
    any distribution, by the binomial sum; the others take the distribution and its coefficient of variation as known.
    """
    aim, meaning = say(f"aims.{_aim(inputs)}"), say(f"plans.{inputs.plan}")
    work = Solution(say, say("statement", plan=inputs.plan, aim=aim, meaning=meaning, items=say("independent")))
    work.condition(say("given_plan", plan=inputs.plan))
    if inputs.plan != "NUr" and not inputs.cv_repair:
        work.condition(law_name(inputs.law))
    known = {
        name: work.given(name, symbol, value)
        for name, symbol in SYMBOLS.items()
        if (value := getattr(inputs, name)) is not None
    }
    size = _size(work, inputs, known)
    allows = inputs.plan == "NUr" and inputs.sized == "failures"
    work.answer(inputs.sized, size, label=say("answers.allowed") if allows else None)
    if inputs.plan in ("NRT", "NMT"):
        work.answer("time_ratio", timed.duration(work, inputs, known, size))
    _plot(work, inputs, size)
    if not allows:
        _slips(work, inputs, size)
    return work


def _aim(inputs: Given) -> str:
    if inputs.gamma:
        return "percentile"
    if inputs.cv_repair:
        return "availability"
    return "mtbf" if inputs.plan.startswith("NM") else "mean"


def _size(work: Solution, inputs: Given, known: Known) -> Quantity:
    if inputs.plan == "NUr":
        return order_size(work, inputs, known)
    state_the_law(work, inputs)
    if inputs.plan == "NUT":
        find_items = timed.normal_items if inputs.law == "normal" else timed.weibull_items
        return find_items(work, inputs, known)
    letter = SYMBOLS[inputs.sized]
    return least_size(work, inputs, known, criterion_of(inputs, known, letter), letter)


def _plot(work: Solution, inputs: Given, size: Quantity) -> None:
    if inputs.error:
        name, own = "error", inputs.error
        xs = [own * (tenths / 10) for tenths in range(5, 21)]
    else:
        name, own = "confidence", inputs.confidence
        xs = sorted({*PLOTTED_CONFIDENCES, own})
    sizes = Series(None, xs, [inputs.size_with(**{name: x}) or None for x in xs], "marked")
    axes = Axis(say(f"plot.{name}"), least=None), Axis(say(f"plot.{inputs.sized}"))
    plot = Plot(*axes, [sizes], [Mark(own, float(size), size)])
    caption = say(f"plot.{name}_caption", confidence=inputs.confidence)
    work.step(say(f"plot.by_{name}"), Figure(caption, plot, routine=True), about=[size], numbered=False)


def _slips(work: Solution, inputs: Given, size: Quantity) -> None:
    misread: dict[str, dict[str, Any]] = {"two_sided": {"confidence": (1 + inputs.confidence) / 2}}
    if inputs.time_ratio:
        misread["complete"] = {"time_ratio": None}
    if inputs.law == "normal" and inputs.gamma:
        misread["mean"] = {"gamma": None}
    if inputs.law == "weibull" or inputs.cv_repair:
        misread["exponential"] = {"law": "exponential", "cv": None, "cv_repair": None}
    wrong = {"one_short": int(size.value) - 1} | {name: inputs.size_with(**way) for name, way in misread.items()}
    for name, value in wrong.items():
        if value and value != size.value:
            work.slip(size, say(f"slips.{name}"), value)


EXAMPLE = {"plan": "NUN", "law": "weibull", "cv": 0.5, "error": 0.1, "confidence": 0.9}
ANSWERS = ("items", "failures", "time_ratio")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
