"""The size of a test that estimates an indicator, under each of the seven observation plans."""

from typing import Any

from relbook.formula import Quantity
from relbook.kinds import Kind
from relbook.kinds._common.terms import law_name
from relbook.kinds._observation_plan import timed
from relbook.kinds._observation_plan.accuracy import Known, criterion_of, least_size, state_the_law
from relbook.kinds._observation_plan.inputs import Given
from relbook.kinds._observation_plan.order import order_size
from relbook.kinds._observation_plan.recipe import recipe
from relbook.language.phrases import Phrasebook
from relbook.solution import Axis, Figure, Mark, Plot, Series, Solution

say = Phrasebook(__file__)

SYMBOLS = {
    "confidence": r"\beta",
    "error": r"\delta",
    "cv": "V",
    "cv_repair": r"V_{\words{r}{в}{в}}",
    "gamma": r"\gamma",
    "time_ratio": r"\kappa",
    "items": "N",
    "failures": "r",
}
PLOTTED_CONFIDENCES = (0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.925, 0.95, 0.975, 0.99)


def solve(given: Given) -> Solution:
    work = Solution(say, say("statement", plan=given.plan, aim=say(f"aims.{_aim(given)}")))
    if given.plan != "NUr" and not given.cv_repair:
        work.condition(law_name(given.law))
    known = {
        name: work.given(name, symbol, value)
        for name, symbol in SYMBOLS.items()
        if (value := getattr(given, name)) is not None
    }
    work.assume(say("independent"))
    work.step(say(f"plans.{given.plan}"), numbered=False)
    size = _size(work, given, known)
    allows = given.plan == "NUr" and given.sized == "failures"
    work.answer(given.sized, size, label=say("answers.allowed") if allows else None)
    if given.plan in ("NRT", "NMT"):
        work.answer("time_ratio", timed.duration(work, known, size))
    _plot(work, given, size)
    if not allows:
        _slips(work, given, size)
    return work


def _aim(given: Given) -> str:
    if given.gamma:
        return "percentile"
    if given.cv_repair:
        return "availability"
    return "mtbf" if given.plan.startswith("NM") else "mean"


def _size(work: Solution, given: Given, known: Known) -> Quantity:
    if given.plan == "NUr":
        return order_size(work, given, known)
    state_the_law(work, given)
    if given.plan == "NUT":
        return (timed.normal_items if given.law == "normal" else timed.weibull_items)(work, given, known)
    return least_size(work, known, criterion_of(work, given, known), SYMBOLS[given.sized], given.size())


def _plot(work: Solution, given: Given, size: Quantity) -> None:
    if given.error:
        name, own = "error", given.error
        xs = [own * (tenths / 10) for tenths in range(5, 21)]
    else:
        name, own = "confidence", given.confidence
        xs = sorted({*PLOTTED_CONFIDENCES, own})
    sizes = Series(None, xs, [given.size_with(**{name: x}) or None for x in xs], "marked")
    axes = Axis(say(f"plot.{name}"), least=None), Axis(say(f"plot.{given.sized}"))
    plot = Plot(*axes, [sizes], [Mark(own, float(size), size)])
    caption = say(f"plot.{name}_caption", confidence=given.confidence)
    work.step(say(f"plot.by_{name}"), Figure(caption, plot), about=[size], numbered=False)


def _slips(work: Solution, given: Given, size: Quantity) -> None:
    misread: dict[str, dict[str, Any]] = {"two_sided": {"confidence": (1 + given.confidence) / 2}}
    if given.time_ratio:
        misread["complete"] = {"time_ratio": None}
    if given.law == "normal" and given.gamma:
        misread["mean"] = {"gamma": None}
    if given.law == "weibull" or given.cv_repair:
        misread["exponential"] = {"law": "exponential", "cv": None, "cv_repair": None}
    wrong = {"one_short": int(size.value) - 1} | {name: given.size_with(**way) for name, way in misread.items()}
    for name, value in wrong.items():
        if value and value != size.value:
            work.slip(size, say(f"slips.{name}"), value)


KIND = Kind(say, Given, solve, {"plan": "NUN", "law": "weibull", "cv": 0.5, "error": 0.1, "confidence": 0.9}, recipe)
