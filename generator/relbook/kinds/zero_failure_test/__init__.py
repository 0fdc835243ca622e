"""A test that any failure ends, planned from the producer's risk or from the consumer's."""

import math
from collections.abc import Iterator
from decimal import ROUND_FLOOR, Context
from typing import Any

from relbook.kit import (
    COUNT,
    PROBABILITY,
    TIME,
    Draw,
    Fault,
    Inputs,
    Kind,
    Phrasebook,
    Quantity,
    Relation,
    Solution,
    Time,
    define,
    exp,
    fault,
    found,
    greatest_allowed,
    least_allowed,
    ln,
    one_minus_exp,
    tidy,
)
from relbook.kit.advanced import node
from relbook.topics.mtbf_risks import CONSTANT_RATE, TRUE_ALPHA, TRUE_BETA, Risk, characteristic

say = Phrasebook(__file__)

MOST_ITEMS = 10**9
MOST_MEAN_LIVES = 100
RISKS = (0.05, 0.1, 0.15, 0.2)


class Given(Inputs):
    mtbf: Time
    duration: Time
    alpha: Risk | None = None
    beta: Risk | None = None

    def exposure(self, risk: float | None = None) -> float:
        """The total time, in mean lives, at which the risk is met exactly."""
        risk = risk or self.alpha or self.beta or 0
        return -math.log1p(-risk) if self.alpha else -math.log(risk)

    def faults(self) -> Iterator[Fault]:
        if (self.alpha is None) == (self.beta is None):
            yield fault(say("errors.one_risk"))
            return
        total_time = self.mtbf * self.exposure()
        if self.alpha and self.duration > total_time * (1 - 1e-14):
            most = float(Context(3, ROUND_FLOOR).create_decimal(total_time))
            yield fault(say("errors.not_even_one", most=most), "duration")
        elif self.duration > MOST_MEAN_LIVES * self.mtbf:
            yield fault(say("errors.too_long", most=MOST_MEAN_LIVES), "duration")
        elif total_time > MOST_ITEMS * self.duration:
            yield fault(say("errors.too_many", most=MOST_ITEMS), "duration")


def solve(inputs: Given) -> Solution:
    """N exponential items all last the time t with probability exp(−Nt/T), which is solved for N.

    For the producer that probability must be at least 1 − α, so N is rounded down. For the consumer it must be at most
    β, so N is rounded up.
    """
    side = "producer" if inputs.alpha else "consumer"
    work = Solution(say, say(f"statement.{side}"))
    work.assume(CONSTANT_RATE)
    mtbf = work.given("mtbf", "T_0" if inputs.alpha else "T_1", inputs.mtbf)
    t = work.given("duration", "t", inputs.duration)
    if inputs.alpha:
        risk = work.given("alpha", r"\alpha", inputs.alpha)
        passes, mistaken = 1 - risk, node(risk)
    else:
        risk = work.given("beta", r"\beta", inputs.beta or 0)
        passes, mistaken = node(risk), 1 - risk
    limit = r"N_{\max}" if inputs.alpha else r"N_{\min}"
    bound, wrong = (define(limit, -(mtbf * ln(chance) / t)) for chance in (passes, mistaken))
    items = _items(work, side, bound, wrong)
    total_time = define("S", items * t, TIME)
    work.step(say("total_time"), total_time, about=[items])
    work.answer("total_time", total_time)

    if inputs.alpha:
        true_risk = define(TRUE_ALPHA, one_minus_exp(total_time / mtbf), PROBABILITY)
        other_level = greatest_allowed(define("T_1", -(total_time / ln(0.1)), TIME))
    else:
        true_risk = define(TRUE_BETA, exp(-(total_time / mtbf)), PROBABILITY)
        other_level = least_allowed(define("T_0", -(total_time / ln(0.9)), TIME))
    plot = characteristic(1, total_time, [mtbf, other_level], 0, 1.2 * max(float(mtbf), float(other_level)))
    work.step(say(f"{side}.risk"), true_risk, Relation(true_risk, "≤", risk), about=[items])
    work.step(say(f"{side}.limits"), other_level, plot, about=[items])
    work.answer("true_alpha" if inputs.alpha else "true_beta", true_risk, asked=False)
    work.answer("shown_mtbf" if inputs.alpha else "safe_mtbf", other_level, asked=False)
    return work


def _items(work: Solution, side: str, bound: Quantity, wrong: Quantity) -> Quantity:
    rounded, step, sign = (math.floor, 1, "<") if side == "producer" else (math.ceil, -1, ">")
    count = rounded(bound.value)
    items = found("N", count, COUNT, [bound], numerical=False)
    # Printed to four digits, the bound could look like the next whole number.
    is_near = abs(float(bound) - count - step) < 1e-3 * float(bound)
    apart = [Relation(bound, sign, node(count + step))] if is_near else []
    work.step(say(f"{side}.items"), bound, *apart, items)
    work.answer("items", items)
    work.slip(items, say(f"{side}.rounding"), count + step)
    work.slip(items, say(f"{side}.logarithm"), rounded(wrong.value))
    return items


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """About as many items as the task has, and never so near a whole number that rounding is in doubt."""
    items = max(2.5, min(inputs.mtbf * inputs.exposure() / inputs.duration, MOST_ITEMS / 2))
    for _ in range(50):
        mtbf, risk = draw.near(inputs.mtbf, 1.7), draw.choice(RISKS)
        total_time = mtbf * inputs.exposure(risk)
        duration = tidy(total_time / (items * draw.factor(1.5)))
        if 0.1 < total_time / duration % 1 < 0.9:
            break
    return {"mtbf": mtbf, "duration": duration, "alpha" if inputs.alpha else "beta": risk}


EXAMPLE = {"mtbf": 2000, "duration": 300, "beta": 0.1}
ANSWERS = ("items", "total_time", "true_alpha", "true_beta", "shown_mtbf", "safe_mtbf")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
