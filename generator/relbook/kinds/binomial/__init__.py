"""The number of times that an event occurs in independent trials."""

from collections.abc import Iterator, Sequence
from typing import Any

from relbook.kinds.binomial.plot import add_plot
from relbook.kinds.binomial.terms import CALCULATOR_POWER, SMALLEST_POWER, Terms
from relbook.kit import (
    PROBABILITY,
    Column,
    Count,
    Draw,
    Fault,
    Inputs,
    Kind,
    ListOf,
    Phrasebook,
    PositiveCount,
    Probability,
    Quantity,
    Rows,
    Say,
    Solution,
    Symbol,
    Table,
    Tex,
    confirm,
    define,
    fault,
    found,
    general_sum,
    sqrt,
    total,
)
from relbook.kit.advanced import LARGEST_COUNT, SMALL, decimal
from relbook.maths.bernoulli import Binomial

say = Phrasebook(__file__)

MOST_COUNTS = 500
MOST_TERMS = 10


class Given(Inputs):
    trials: PositiveCount
    probability: Probability
    exactly: ListOf[Count] | None = None
    between: ListOf[Count] | None = None

    def faults(self) -> Iterator[Fault]:
        if len(self.exactly or ()) > MOST_COUNTS:
            yield fault(say("errors.too_long", most=MOST_COUNTS), "exactly")
            return
        if self.between and len(self.between) != 2:
            yield fault(say("errors.two_ends"), "between")
            return
        if self.between and self.between[0] > self.between[1]:
            yield fault(say("errors.reversed", least=self.between[0], most=self.between[1]), "between")
        for name in ("exactly", "between"):
            for index, count in enumerate(getattr(self, name) or ()):
                if count > self.trials:
                    yield fault(say("errors.above_trials", count=count, trials=self.trials), name, index)


def solve(inputs: Given) -> Solution:
    """Bernoulli's formula Pₙ(m) = C(n, m)·pᵐ·qⁿ⁻ᵐ, with no Poisson or normal approximation.

    A range includes both its ends.
    """
    work = Solution(say, say("statement"))
    n, p = work.given("trials", "n", inputs.trials), work.given("probability", "p", inputs.probability)
    law = Binomial(inputs.trials, p.value)
    q = define("q", 1 - p, PROBABILITY)
    count_name = work.name_of("count")
    work.assume(say("independent", name=count_name))
    work.step(say("find.q"), q)
    _moments(work, n, p, q, asked=not (inputs.exactly or inputs.between))

    terms = Terms(work, say, law, n, p, q)
    if inputs.exactly:
        work.givens(count_name or "exactly", "m", inputs.exactly)
        work.answer("probability_exactly", [terms.at(count) for count in inputs.exactly])
        _show_asked_terms(terms)
    if inputs.between:
        _show_range(terms, *inputs.between)
    if terms.negligible:
        work.warn(say("negligible", power=SMALLEST_POWER), about=terms.negligible)
    add_plot(work, say, law, inputs.between)
    return work


def _moments(work: Solution, n: Quantity, p: Quantity, q: Quantity, asked: bool) -> None:
    mean, variance = define(r"\words{E}{M}{M}(X)", n * p), define(r"\words{Var}{D}{D}(X)", n * p * q)
    sd = define(r"\sigma", sqrt(variance))
    for name, result in (("mean", mean), ("variance", variance), ("sd", sd)):
        work.step(say(f"find.{name}"), result)
        work.answer(name, result, asked=asked)
    work.slip(mean, say("slips.opposite_mean"), n * q)
    work.slip(variance, say("slips.no_q"), n * p)
    work.slip(sd, say("slips.no_root"), variance)


def _certain(law: Binomial) -> Say:
    return say("find.certain", count=law.mode)


def _terms_sentence(terms: Terms, counts: Sequence[int], which: str) -> Say:
    """`which` says whether the counts are asked for, or lie inside or outside the range."""
    if terms.law.is_certain:
        return _certain(terms.law)
    return say("find.terms", counts=which, combinations=any(0 < count < terms.law.trials for count in counts))


def _show_asked_terms(terms: Terms) -> None:
    counts = sorted(terms.made)
    lines = [terms.at(count) for count in counts]
    rows = Rows(terms.work, len(counts))
    rows.step(_terms_sentence(terms, counts, "asked"), *lines)
    table = Table(say("captions.table"), [Column(Tex("m"), counts), Column(Tex("P_n(m)"), lines)], across=True)
    rows.table(say("find.table"), table, numbered=False)


def _show_range(terms: Terms, least: int, most: int) -> None:
    """A range that runs to the first or the last possible count is written as "at most" or "at least"."""
    work, shown = terms.work, set(terms.made)
    floored, capped = least > 0, most < terms.law.trials
    work.condition(say("range", least=least, most=most, floored=floored, capped=capped, name=work.name_of("between")))
    event = rf"{least} \le X \le {most}"
    if not capped:
        event = rf"X \ge {least}"
    elif not floored:
        event = rf"X \le {most}"
    sentence, between = _range(terms, f"P({event})", least, most)
    if counts := sorted(set(terms.made) - shown):
        which = "inside" if least <= counts[0] <= most else "outside"
        work.step(_terms_sentence(terms, counts, which), *map(terms.at, counts))
    work.step(sentence, between)
    work.answer("probability_between", between)


def _range(terms: Terms, symbol: str, least: int, most: int) -> tuple[Say, Quantity]:
    """By the shorter of the range and its complement, if either is short enough to write out."""
    law = terms.law
    inside = most - least + 1
    outside = law.trials + 1 - inside
    if not outside or law.is_certain:
        sure = found(symbol, int(least <= law.mode <= most), PROBABILITY, numerical=False)
        return _certain(law) if outside else say("find.whole"), sure
    value = law.between(least, most)
    if outside <= MOST_TERMS and (outside < inside or 1 - value < SMALL) and value > SMALL:
        others = [*range(least), *range(most + 1, law.trials + 1)]
        name, result = "opposite", define(symbol, 1 - total(map(terms.at, others)), PROBABILITY)
    elif inside <= MOST_TERMS and 1 - value > SMALL and value > 10.0**-CALCULATOR_POWER:
        parts = map(terms.at, range(least, most + 1))
        name, result = "sum", define(symbol, total(parts, Symbol("P_n(m)"), f"m={least}", str(most)), PROBABILITY)
    else:
        formula = general_sum(terms.formula(Symbol("m")), f"m={least}", str(most))
        name, result = "long_sum", terms.numerical(symbol, least, most, formula)
    confirm(result, float(value))
    if inside > 2 or (inside == 2 and value > SMALL):
        for start, end in ((least + 1, most), (least, most - 1), (least + 1, most - 1)):
            terms.work.slip(result, say("slips.ends"), law.between(start, end))
    return say(f"find.{name}"), result


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """Counts move with the mean, but "none", "one", "all but one" and "all" keep their meaning."""
    n, probability = inputs.trials, draw.probability(inputs.probability)
    lists = {name: counts for name in ("exactly", "between") if (counts := getattr(inputs, name))}
    inner = [count for counts in lists.values() for count in counts if 0 < count < n]
    low, high = min(inner, default=0), max(inner, default=0)
    trials = min(draw.count(n, 1.5, least=high - low + 2), LARGEST_COUNT)
    if low == 1:
        trials, shift = n if high == n - 1 else trials, 0
    elif high == n - 1:
        shift = trials - n
    else:
        moved = round(trials * decimal(probability) - n * decimal(inputs.probability))
        shift = min(max(moved, 1 - low), trials - 1 - high)
    ends = {0: 0, n: trials}
    changed = {name: [ends.get(count, count + shift) for count in counts] for name, counts in lists.items()}
    return {"trials": trials, "probability": probability, **changed}


EXAMPLE = {"trials": 30, "probability": 0.08, "exactly": [2], "between": [0, 3]}
ANSWERS = ("mean", "variance", "sd", "probability_exactly", "probability_between")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
