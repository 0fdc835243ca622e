"""For each distribution, the error that a test of some size leaves, and roughly what size the allowed error needs."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from relbook.kinds.observation_plan.inputs import Given
from relbook.kit import Expression, Phrasebook, Quantity, Say, define, ln, sqrt
from relbook.maths import observation
from relbook.topics.laws.families.weibull import shape_from_table
from relbook.topics.tables import chi_square, fisher, normal_quantile, student, tabulated

say = Phrasebook(__file__, "observation_accuracy")

Known = Mapping[str, Quantity]
Passage = tuple[Say, Sequence[Quantity]]
APPROXIMATE = r"_{\words{app}{пр}{набл}}"

tolerance_factor = tabulated(
    "tolerance_factor",
    "k",
    lambda confidence, percent, items: observation.tolerance_factor(confidence, percent / 100, items),
    "tolerance",
)


@dataclass(frozen=True)
class Criterion:
    """`quantile` gives the lines that end in the quantile for a size, their symbols marked; `error` follows from it.

    `preparation` finds what those formulas use. `estimate` ends in a size near the least sufficient one.
    """

    sentence: Say
    quantile: Callable[[Quantity, str], Sequence[Quantity]]
    error: Callable[[Quantity, Quantity], Expression]
    preparation: Sequence[Passage] = ()
    estimate: Passage | None = None
    fewest: int = 1


def shape_of(inputs: Given, known: Known) -> Quantity | None:
    return define("b", shape_from_table(known["cv"])) if inputs.law == "weibull" else None


def criterion_of(inputs: Given, known: Known, letter: str) -> Criterion:
    if inputs.cv_repair:
        return _by_fisher(known)
    if inputs.law == "normal":
        return _by_tolerance(known) if inputs.gamma else _by_student(known)
    return by_chi_square(known, shape_of(inputs, known), letter)


def by_chi_square(known: Known, shape: Quantity | None, letter: str) -> Criterion:
    def quantile(size: Quantity, mark: str) -> list[Quantity]:
        degrees = define(rf"\nu{mark}", 2 * size)
        return [degrees, define(rf"{{\chi{mark}}}^2", chi_square(1 - confidence, degrees))]

    def error(value: Quantity, size: Quantity) -> Expression:
        ratio = 2 * size / value
        return (ratio ** (1 / shape) if shape else ratio) - 1

    confidence, logarithm = known["confidence"], ln(1 + known["error"])
    z, d = define("z", normal_quantile(confidence)), define("d", shape * logarithm if shape else logarithm)
    estimate = define(letter + APPROXIMATE, (z / d) ** 2 + (z**2 + 2) / (3 * d))
    preparation = [(say("shape"), [shape])] if shape else []
    return Criterion(
        say("condition.chi_square"), quantile, error, preparation, (say("estimate.chi_square"), [z, d, estimate])
    )


def _by_student(known: Known) -> Criterion:
    def quantile(size: Quantity, mark: str) -> list[Quantity]:
        degrees = define(rf"\nu{mark}", size - 1)
        return [degrees, define(f"t{mark}", student(confidence, degrees))]

    confidence, cv = known["confidence"], known["cv"]
    z = define("z", normal_quantile(confidence))
    estimate = define("N" + APPROXIMATE, (z * cv / known["error"]) ** 2 + (z**2 + 1) / 2)
    return Criterion(
        say("condition.student"),
        quantile,
        lambda t, size: t * cv / sqrt(size),
        estimate=(say("estimate.student"), [z, estimate]),
        fewest=observation.FEWEST_FOR_SCATTER,
    )


def _by_tolerance(known: Known) -> Criterion:
    cv, z = known["cv"], define("z", normal_quantile(known["gamma"] / 100))
    greatest = define(r"k_{\max}", z + known["error"] * (1 - cv * z) / cv)
    return Criterion(
        say("condition.tolerance"),
        lambda size, mark: [define(f"k{mark}", tolerance_factor(known["confidence"], known["gamma"], size))],
        lambda k, _: cv * (k - z) / (1 - cv * z),
        [(say("score"), [z]), (say("greatest_factor"), [greatest])],
        fewest=observation.FEWEST_FOR_SCATTER,
    )


def _by_fisher(known: Known) -> Criterion:
    def quantile(size: Quantity, mark: str) -> list[Quantity]:
        upper, lower = define(rf"\nu{mark}_1", 2 * size / down**2), define(rf"\nu{mark}_2", 2 * size / up**2)
        return [upper, lower, define(f"F{mark}", fisher(confidence, upper, lower))]

    confidence, up, down = known["confidence"], known["cv"], known["cv_repair"]
    z, d = define("z", normal_quantile(confidence)), define("d", ln(1 + known["error"]))
    estimate = define("r" + APPROXIMATE, (up**2 + down**2) * (z / d) ** 2 + (up**2 - down**2) * (z**2 + 2) / (3 * d))
    return Criterion(
        say("condition.fisher"), quantile, lambda f, _: f - 1, estimate=(say("estimate.fisher"), [z, d, estimate])
    )
