"""The least number of failures with which the confidence limit lies close enough to the estimate."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from relbook.kinds.observation_plan.inputs import Given
from relbook.kit import (
    COUNT,
    Expression,
    Phrasebook,
    Quantity,
    Relation,
    Say,
    Solution,
    Symbol,
    define,
    found,
    of,
    sqrt,
)
from relbook.maths import observation
from relbook.topics.laws.families.weibull import shape_from_table
from relbook.topics.tables import chi_square, fisher, normal_quantile, student, tabulated

say = Phrasebook(__file__, "observation_accuracy")

Known = Mapping[str, Quantity]
WIDEST_NORMAL = 0.4
noncentral_student = tabulated("noncentral_student", "t'", observation.noncentral_student, "noncentral-student")


@dataclass(frozen=True)
class Criterion:
    """`quantile` is a formula of the size, and `error` one of that quantile and the size."""

    sentence: Say
    quantile: Callable[[Expression], Expression]
    error: Callable[[Expression, Expression], Expression]
    needs: tuple[Quantity, ...] = ()
    fewest: int = 1


def state_the_law(work: Solution, inputs: Given) -> None:
    work.assume(say("assume.availability" if inputs.cv_repair else f"assume.{inputs.law}"))
    if inputs.gamma and inputs.law != "normal":
        work.assume(say("assume.any_percentile"))
    if inputs.law == "normal" and inputs.cv and inputs.cv > WIDEST_NORMAL:
        work.warn(say("wide_normal"))


def shape_of(work: Solution, inputs: Given, known: Known) -> Quantity | None:
    if inputs.law != "weibull":
        return None
    work.step(say("shape"), shape := define("b", shape_from_table(known["cv"])))
    return shape


def by_chi_square(known: Known, shape: Quantity | None) -> Criterion:
    return Criterion(
        say("condition.chi_square"),
        lambda n: chi_square(1 - known["confidence"], 2 * n),
        lambda k, n: (2 * n / k) ** (1 / shape) - 1 if shape else 2 * n / k - 1,
        (shape,) if shape else (),
    )


def criterion_of(work: Solution, inputs: Given, known: Known) -> Criterion:
    if inputs.law != "normal" and not inputs.cv_repair:
        return by_chi_square(known, shape_of(work, inputs, known))
    confidence, cv, fewest = known["confidence"], known["cv"], observation.FEWEST_FOR_SCATTER
    if inputs.cv_repair:
        return Criterion(
            say("condition.fisher"),
            lambda r: fisher(confidence, 2 * r / known["cv_repair"] ** 2, 2 * r / cv**2),
            lambda k, _: k - 1,
        )
    if not inputs.gamma:
        return Criterion(
            say("condition.student"), lambda n: student(confidence, n - 1), lambda k, n: k * cv / sqrt(n), (), fewest
        )
    work.step(say("score"), z := define("z", normal_quantile(known["gamma"] / 100)))
    return Criterion(
        say("condition.tolerance"),
        lambda n: noncentral_student(confidence, n - 1, z * sqrt(n)) / sqrt(n),
        lambda k, _: cv * (k - z) / (1 - cv * z),
        (z,),
        fewest,
    )


def least_size(work: Solution, known: Known, criterion: Criterion, letter: str, value: int) -> Quantity:
    allowed, unknown, k = known["error"], Symbol(letter), Symbol("k")
    size = found(letter, value, COUNT, [*known.values(), *criterion.needs], numerical=False)

    def trial(count: Quantity, mark: str, sign: str) -> list[Quantity | Relation]:
        quantile = define(f"k{mark}", criterion.quantile(count))
        error = define(of(r"\delta", count), criterion.error(quantile, count))
        return [count, quantile, error, Relation(error, sign, allowed)]

    condition = Relation(criterion.error(k, unknown), "≤", allowed)
    work.step(criterion.sentence, condition, Relation(k, "=", criterion.quantile(unknown)), about=[size])
    work.step(say("enough"), *trial(size, "", "≤"), about=[size])
    if value > criterion.fewest:
        work.step(say("not_enough"), *trial(define(f"{letter}'", size - 1, COUNT), "'", ">"), about=[size])
    else:
        work.step(say("fewest", scatter=criterion.fewest > 1), about=[size], numbered=False)
    return size
