"""Clopper and Pearson's bounds on a reliability: in closed form where the binomial tail has one term, else by F."""

from relbook.kit import (
    COUNT,
    PROBABILITY,
    Expression,
    Phrasebook,
    Quantity,
    Solution,
    compare,
    define,
    found,
    greatest_allowed,
    is_small,
    least_allowed,
    ln,
    one_minus_exp,
    sqrt,
)
from relbook.maths.clopper_pearson import fisher_quantile
from relbook.topics.confidence import LOWER, UPPER
from relbook.topics.tables import normal_quantile, tabulated

say = Phrasebook(__file__, "confidence_bounds")

fisher = tabulated("fisher", "F", fisher_quantile, "fisher")
LOWER_SYMBOL, UPPER_SYMBOL = rf"\reliability_{{{LOWER}}}", rf"\reliability_{{{UPPER}}}"


def estimate_reliability(work: Solution, trials: Quantity, failures: Quantity) -> tuple[Quantity, Quantity]:
    """The number of successes, and their share."""
    successes = define("k", trials - failures, COUNT)
    estimate = define(r"\reliability^*", successes / trials, PROBABILITY)
    work.step(say("trials.estimate"), successes, estimate)
    return successes, estimate


def _one_minus_root(chance: Expression, trials: Quantity) -> Expression:
    """1 − chance^(1/N), in a form that a calculator does not lose."""
    exponent = -(ln(chance) / trials)
    return one_minus_exp(exponent) if is_small(exponent) else 1 - chance ** (1 / trials)


def _quantile(work: Solution, mark: str, risk: Quantity, more: Quantity, fewer: Quantity) -> list[Quantity]:
    """The degrees of freedom and F for the tail in which the count `more` is not exceeded."""
    primes = "'" if mark == UPPER else ""
    above = define(rf"\nu{primes}_1", 2 * more + 2, COUNT)
    below = define(rf"\nu{primes}_2", 2 * fewer, COUNT)
    quantile = define(f"F_{{{mark}}}", fisher(1 - risk, above, below))
    work.slip(quantile, say("slips.swapped"), fisher(1 - risk, below, above))
    return [above, below, quantile]


def lower_reliability(work: Solution, trials: Quantity, r: Quantity, k: Quantity, risk: Quantity) -> Quantity:
    """The reliability at which r failures or fewer have the probability `risk`."""
    if not k.value:
        zero = found(LOWER_SYMBOL, 0, PROBABILITY, numerical=False)
        work.step(say("trials.lower.all_failed"), zero)
        return zero
    lines: list[Quantity] = []
    if not r.value:
        case, formula = "none_failed", risk ** (1 / trials)
    elif k.value == 1:
        case, formula = "one_survived", _one_minus_root(1 - risk, trials)
    else:
        lines = _quantile(work, LOWER, risk, r, k)
        case, formula = "general", k / (k + (r + 1) * lines[-1])
    lower = greatest_allowed(define(LOWER_SYMBOL, formula, PROBABILITY))
    work.step(say(f"trials.lower.{case}"), *lines, lower)
    if r.value:
        _slip_of_normality(work, lower, k / trials - _normal_margin(trials, r, k, risk))
    else:
        work.slip(lower, say("slips.root"), (1 - risk) ** (1 / trials))
    return lower


def upper_reliability(work: Solution, trials: Quantity, r: Quantity, k: Quantity, risk: Quantity) -> Quantity:
    """The reliability at which r failures or more have the probability `risk`."""
    if not r.value:
        one = found(UPPER_SYMBOL, 1, PROBABILITY, numerical=False)
        work.step(say("trials.upper.none_failed"), one)
        return one
    lines: list[Quantity] = []
    if not k.value:
        case, formula = "all_failed", _one_minus_root(risk, trials)
    elif r.value == 1:
        case, formula = "one_failed", (1 - risk) ** (1 / trials)
    else:
        lines = _quantile(work, UPPER, risk, k, r)
        case, formula = "general", 1 - r / (r + (k + 1) * lines[-1])
    upper = least_allowed(define(UPPER_SYMBOL, formula, PROBABILITY))
    work.step(say(f"trials.upper.{case}"), *lines, upper)
    if k.value:
        _slip_of_normality(work, upper, k / trials + _normal_margin(trials, r, k, risk))
    return upper


def _normal_margin(trials: Quantity, r: Quantity, k: Quantity, risk: Quantity) -> Expression:
    return normal_quantile(1 - risk) * sqrt(r * k / trials**3)


def _slip_of_normality(work: Solution, bound: Quantity, approximate: Expression) -> None:
    if compare(approximate, 0) > 0 > compare(approximate, 1):
        work.slip(bound, say("slips.normal"), approximate)
