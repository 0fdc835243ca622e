"""The least number of failures with which the confidence limit lies close enough to the estimate."""

from relbook.kinds.observation_plan.criteria import Criterion, Known, say
from relbook.kinds.observation_plan.inputs import Given
from relbook.kit import COUNT, Expression, Quantity, Relation, Solution, define, found, of
from relbook.maths import observation
from relbook.maths.observation import CONFIDENCES, ERRORS, FINE_ERRORS, NORMAL_CVS, WEIBULL_CVS
from relbook.topics.laws.families.weibull import weibull_shape
from relbook.topics.tables import tabulated

WIDEST_NORMAL = 0.4
# An estimate that misses the size by more than this is no help in finding it.
MOST_TRIALS = 3


def state_the_law(work: Solution, inputs: Given) -> None:
    work.assume(say("assume.availability" if inputs.cv_repair else f"assume.{inputs.law}"))
    if inputs.gamma and inputs.law != "normal":
        work.assume(say("assume.any_percentile"))
    if inputs.law == "normal" and inputs.cv and inputs.cv > WIDEST_NORMAL:
        work.warn(say("wide_normal"))


def least_size(work: Solution, inputs: Given, known: Known, criterion: Criterion, letter: str) -> Quantity:
    """A size that the appendix holds is read and checked. Any other is found by trial, so one fewer is tried too."""
    reading = _in_a_table(inputs, known, letter)
    prepared = [line for _, lines in criterion.preparation for line in lines]
    if reading is None:
        size = found(letter, inputs.size(), COUNT, [*known.values(), *prepared], numerical=False)
    else:
        size = define(letter, reading, COUNT)

    def trial(count: Quantity, mark: str, sign: str) -> list[Quantity | Relation]:
        lines = criterion.quantile(count, mark)
        error = define(of(r"\delta", count), criterion.error(lines[-1], count))
        return [*lines, error, Relation(error, sign, known["error"])]

    for sentence, lines in criterion.preparation:
        work.step(sentence, *lines, about=[size])
    if reading is None:
        if criterion.estimate:
            sentence, lines = criterion.estimate
            if lines[-1].value >= 1 and abs(lines[-1].value - size.value) <= MOST_TRIALS:
                work.step(sentence, *lines, about=[size])
        work.step(say("enough"), size, about=[size])
    else:
        work.step(say("tabulated.items" if letter == "N" else "tabulated.failures"), size, about=[size])
    work.step(criterion.sentence, *trial(size, "", "≤"), about=[size])
    if size.value == criterion.fewest:
        work.step(say("fewest", scatter=criterion.fewest > 1), about=[size], numbered=False)
    elif reading is None:
        fewer = define(f"{letter}'", size - 1, COUNT)
        work.step(say("not_enough"), fewer, *trial(fewer, "'", ">"), about=[size])
    return size


def _in_a_table(inputs: Given, known: Known, letter: str) -> Expression | None:
    if inputs.cv_repair or inputs.confidence not in CONFIDENCES:
        return None
    confidence, error = known["confidence"], known["error"]
    if inputs.law == "exponential" and inputs.error in FINE_ERRORS:
        return tabulated("exponential_size", letter, observation.weibull_failures, "observed-failures")(
            confidence, error
        )
    if inputs.error not in ERRORS:
        return None
    if inputs.law == "weibull" and inputs.cv in WEIBULL_CVS:
        return tabulated("weibull_size", letter, _weibull_size, "observed-items")(confidence, error, known["cv"])
    if inputs.law == "normal" and inputs.cv in NORMAL_CVS and not inputs.gamma:
        return tabulated("normal_size", letter, observation.normal_items, "normal-items")(
            confidence, error, known["cv"]
        )
    return None


def _weibull_size(confidence: float, error: float, cv: float) -> int:
    return observation.weibull_failures(confidence, error, weibull_shape(cv))
