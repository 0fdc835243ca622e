"""Indicators of an item whose life follows a known law."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from typing import Any

from relbook.kinds.life_law.plots import density_plot, reliability_plot
from relbook.kinds.life_law.variants import moved_times
from relbook.kit import (
    PROBABILITY,
    RATE,
    RELIABILITY,
    TIME,
    Column,
    Draw,
    Expression,
    Fault,
    Figure,
    Inputs,
    Kind,
    ListOf,
    Moment,
    OpenProbability,
    Percent,
    Phi,
    Phrasebook,
    PositiveCount,
    Quantity,
    Rows,
    Say,
    Solution,
    Symbol,
    Table,
    Tex,
    Undefined,
    confirm,
    define,
    evaluate,
    fault,
    found,
    given,
    increasing,
    indexed,
    is_small,
    of,
    tidy,
)
from relbook.kit.advanced import LIFE_INDICATORS, SMALL, Datum, LifeIndicator
from relbook.topics.laws import LawInputs, law_name, varied_law, worked_law
from relbook.topics.laws.formulas import NEGLIGIBLE, ByFailureRate, Purpose
from relbook.topics.lives import MEAN_SYMBOLS, gamma_name, gamma_symbol, mean_name
from relbook.topics.terms import term

say = Phrasebook(__file__)

MOST_VALUES = 200
MOST_WORKED = 3
LETTERS = {
    "reliability": r"\reliability",
    "unreliability": r"\unreliability",
    "density": "f",
    "failure_rate": r"\lambda",
    "failed": "n",
}
ON_THE_CURVE = ["reliability", "unreliability", "failed", "quantiles", "gamma_life"]


class Given(Inputs):
    law: LawInputs
    at: ListOf[Moment] | None = None
    between: ListOf[Moment] | None = None
    probabilities: ListOf[OpenProbability] | None = None
    gamma: ListOf[Percent] | None = None
    items: PositiveCount | None = None
    indicator: LifeIndicator = "time-to-failure"

    def faults(self) -> Iterator[Fault]:
        if self.between and len(self.between) != 2:
            yield fault(say("errors.two_ends", count=len(self.between)), "between")
        else:
            yield from increasing(self.between or (), "between")
        for name in ("at", "probabilities", "gamma"):
            if len(getattr(self, name) or ()) > MOST_VALUES:
                yield fault(say("errors.too_long", most=MOST_VALUES), name)

    @property
    def is_only_an_interval(self) -> bool:
        return self.model_fields_set == {"law", "between"}

    @property
    def is_a_life(self) -> bool:
        """With only an interval, the variable may be wear, a size or a load, unless its law speaks of failures."""
        return not self.is_only_an_interval or bool(self.law.name == "exponential" or self.law.rate or self.law.point or self.law.shift)


def solve(inputs: Given) -> Solution:
    """Fixes the law's parameters from what is stated, then uses its closed forms, each checked against `maths`.

    Time runs from when the item was new. The normal law is not truncated. A quantile is the time by which the given
    share has failed, and a gamma-percent life the time that γ % outlast.
    """
    page = _Page(inputs)
    marked = [*page.at_times(inputs.at)] if inputs.at else []
    if inputs.probabilities:
        marked += page.quantiles(inputs.probabilities)
    if inputs.gamma:
        marked += page.gamma_lives(inputs.gamma)
    if marked:
        page.plot_reliability(marked)
    if inputs.between:
        page.interval(*inputs.between)
    elif not marked:
        page.plot_density("density", [page.law.mean], ["mean", "sd"])
    return page.work


class _Page:
    def __init__(self, inputs: Given) -> None:
        self.inputs, self.name = inputs, inputs.law.name
        general = not inputs.is_a_life
        self.letter = "x" if general else "t"
        mean = ("m", say("answers.mean")) if general else (MEAN_SYMBOLS[inputs.indicator], mean_name(inputs.indicator))
        self.law = law = worked_law(inputs.law, mean=mean, letter=self.letter)
        self.formulas = law.formulas.stepwise()
        self.work = work = Solution(say, say("general_statement" if general else "statement"), items=inputs.items or 1)
        if inputs.indicator == "repair-time":
            work.assume(say("assume.repair"))
        elif not general and inputs.between:
            # Only an interval could be misread: as that of an item known to be working at its start.
            work.assume(say("assume.new"), about=["probability_between", "failed_between"])
        law.add_to(work)
        work.steps += law.moment_steps
        self.items = work.given("items", "N", inputs.items) if inputs.items else None
        if self.items:
            work.assume(say("assume.batch"), about=["failed", "failed_between"])
        alone = not (inputs.at or inputs.between or inputs.probabilities or inputs.gamma)
        is_stated = inputs.law.mean is not None and inputs.law.family.states_its_mean
        asked = alone or not (is_stated or inputs.is_only_an_interval)
        work.answer("mean", law.mean, LIFE_INDICATORS[inputs.indicator], label=mean[1], asked=asked)
        work.answer("sd", law.sd, asked=alone)

    def _arguments(self, times: Sequence[Quantity]) -> list[Quantity | None]:
        letter = "u" if self.formulas.letter == self.letter else self.formulas.letter
        arguments = [
            define(t.symbol.replace(self.letter, letter, 1), self.formulas.argument(t))
            if letter and not self.formulas.is_start(t)
            else None
            for t in times
        ]
        if lines := [x for x in arguments if x]:
            Rows(self.work, len(times), MOST_WORKED).step(self.formulas.sentence("argument"), *lines)
        return arguments

    def _by_hand(self, arguments: Sequence[Quantity | None], about: Sequence[Sequence[Any]]) -> None:
        """Shows once how a value beyond the tables is found. `about` holds what follows from each argument."""
        for x, results in zip(arguments, about, strict=True):
            if x and (tail := self.formulas.beyond_tables(x)):
                self.work.step(self.formulas.say("far_tail"), tail, about=results)
                return

    def at_times(self, at: Sequence[float]) -> list[Quantity]:
        work, times = self.work, self.work.givens("at", "t", at)
        shown = Rows(work, len(times), MOST_WORKED)
        self._beyond_limits(times, list(LETTERS))
        arguments = self._arguments(times)
        rows = [self._indicators(t, x) for t, x in zip(times, arguments, strict=True)]
        columns = {name: [row[name] for row in rows] for name in LETTERS if name in rows[0]}
        self._by_hand(arguments, [[row["reliability"], row["unreliability"]] for row in rows])
        tiny = any(is_small(self.formulas.unreliability(t)) for t in times)
        sentences = {
            "reliability": self.formulas.sentence("reliability"),
            "unreliability": self.formulas.sentence("small_unreliability" if tiny else "unreliability"),
            "failed": say("failed"),
        }
        if isinstance(self.formulas, ByFailureRate):
            sentences |= {"failure_rate": self.formulas.sentence("failure_rate"), "density": say("density.product")}
        else:
            sentences |= {"density": self.formulas.sentence("density"), "failure_rate": say("failure_rate.ratio")}
        for name, sentence in sentences.items():
            if name in columns:
                lines = [self._with_its_parts(result) for result in columns[name]]
                worked = sum(map(len, lines[: shown.worked]))
                replace(shown, worked=worked).step(sentence, *chain(*lines))
        for name, results in columns.items():
            if name == "failed":
                work.answer(name, results)
            else:
                varies = name == "failure_rate" and not self.formulas.constant_rate
                work.answer(name, results, RELIABILITY, label=say("hazard_rate") if varies else term(name))
        cells = [Column(Tex(self.formulas.letter), arguments)] if any(arguments) else []
        cells += [Column(Tex(f"{LETTERS[name]}(t)"), results) for name, results in columns.items()]
        shown.table(say("table"), Table(say("captions.table"), [Column(Tex("t"), times), *cells]))
        if any(not evaluate(self.formulas.reliability(t)) and not self.formulas.is_end(t) for t in times):
            work.warn(say("warnings.underflow"), about=["reliability", "density"])
        return times

    def _beyond_limits(self, times: Sequence[Quantity], about: Sequence[str]) -> None:
        """Explains the bare 0s and 1s of times at which the law's formulas do not apply."""
        early = [t for t in times if t.value and self.formulas.is_start(t)]
        late = [t for t in times if self.formulas.is_end(t)]
        if early and self.inputs.is_a_life:
            self.work.step(say("limits.before", time=max(early, key=float)), about=about, numbered=False)
        if late and self.inputs.is_a_life:
            self.work.step(say("limits.after", time=min(late, key=float)), about=about, numbered=False)

    def _with_its_parts(self, result: Quantity | Undefined) -> list[Quantity | Undefined]:
        return [*self.formulas.leading_to(result), result] if isinstance(result, Quantity) else [result]

    def _confirm(self, quantity: Quantity, function: Callable[[float], float], t: Quantity) -> None:
        """Right beside a corner of the law, a float does not hold the distance to it."""
        if not any(math.isclose(float(t), corner, rel_tol=1e-8) for corner in self.law.law.corners):
            confirm(quantity, function(float(t)))

    def _indicators(self, t: Quantity, x: Quantity | None) -> dict[str, Quantity | Undefined]:
        work, formulas = self.work, self.formulas
        symbols = {name: of(letter, t) for name, letter in LETTERS.items()}
        reliability = define(symbols["reliability"], formulas.reliability(t, x), PROBABILITY)
        failing = formulas.unreliability(t, x)
        if reliability.value < NEGLIGIBLE or (not formulas.gives_failures and evaluate(failing) >= SMALL):
            failing = 1 - reliability
        unreliability = define(symbols["unreliability"], failing, PROBABILITY)
        law = self.law.law
        self._confirm(reliability, law.reliability, t)
        self._confirm(unreliability, law.unreliability, t)
        row: dict[str, Quantity | Undefined] = {"reliability": reliability, "unreliability": unreliability}
        formulas.add_slips(work, t, x, reliability)
        if self.items:
            row["failed"] = failed = self._expected(symbols["failed"], unreliability)
            work.slip(failed, say("slips.survivors"), self.items * reliability)
        if float(t) in (0, *law.corners) and law.density(float(t)) == math.inf:
            reason = say("unbounded_at_shift" if t.value else "unbounded")
            return row | {name: Undefined(symbols[name], reason, unit=RATE) for name in ("density", "failure_rate")}
        if formulas.is_end(t):
            density = define(symbols["density"], formulas.density(t, x), RATE)
            endless = Undefined(symbols["failure_rate"], say("none_left"), (reliability,), RATE)
            return row | {"density": density, "failure_rate": endless}
        if isinstance(formulas, ByFailureRate):
            rate = define(symbols["failure_rate"], formulas.failure_rate(t), RATE)
            density = define(symbols["density"], rate * reliability, RATE)
        else:
            density = define(symbols["density"], formulas.density(t, x), RATE)
            rate = self._rate_from(symbols["failure_rate"], t, density, reliability)
        self._confirm(density, law.density, t)
        work.slip(rate, say("slips.density_for_rate"), density)
        work.slip(density, say("slips.rate_for_density"), rate)
        return row | {"density": density, "failure_rate": rate}

    def _rate_from(self, symbol: str, t: Quantity, density: Quantity, reliability: Quantity) -> Quantity:
        if float(reliability) > 1e-290:
            return define(symbol, density / reliability, RATE)
        # No calculator holds these two numbers, so their ratio comes from logarithms, while those keep its digits.
        if not self.law.law.log_reliability(float(t)) > -1e10:
            raise OverflowError
        rate = float(self.law.law.failure_rate(float(t)))
        ratio = Symbol(density.symbol) / Symbol(reliability.symbol)
        return found(symbol, rate, RATE, [density, reliability], formula=ratio)

    def _expected(self, symbol: str, probability: Quantity) -> Quantity:
        assert self.items
        failed = define(symbol, self.items * probability)
        self.work.slip(failed, say("slips.times_mean"), self.law.mean * probability)
        return failed

    def quantiles(self, probabilities: Sequence[float]) -> list[Quantity]:
        shares = self.work.givens("probabilities", r"\unreliability", probabilities)
        targets = [(indexed("t", of("", q).strip("()")), q, 1 - q) for q in shares]
        times = self._times_at("quantiles", say("quantiles"), targets)
        self.work.answer("quantiles", times, LIFE_INDICATORS[self.inputs.indicator])
        return times

    def gamma_lives(self, percents: Sequence[float]) -> list[Quantity]:
        indicator, shares = self.inputs.indicator, self.work.givens("gamma", r"\gamma", percents)
        targets = [(gamma_symbol(percent), 1 - percent / 100, percent / 100) for percent in shares]
        times = self._times_at("gamma_life", say("gamma_life", name=gamma_name(indicator)), targets)
        self.work.answer("gamma_life", times, LIFE_INDICATORS[indicator], label=gamma_name(indicator))
        return times

    def _times_at(
        self, name: str, sentence: Say, targets: Sequence[tuple[str, Expression, Expression]]
    ) -> list[Quantity]:
        """Each target is a symbol, the share that has failed and the share that has not."""
        formulas, times = self.formulas, []
        lines = defaultdict[Purpose, list[Quantity]](list)
        for symbol, failing, surviving in targets:
            found_by = formulas.time_by(symbol, failing, surviving)
            times.append(time := found_by[-1])
            lines["early_quantile" if time.origin == "approximation" else "quantile"] += found_by
            if float(time):
                self._confirm(define(symbol, failing), self.law.law.unreliability, time)
                self._confirm(define(symbol, surviving), self.law.law.reliability, time)
            with suppress(ArithmeticError):
                swapped = formulas.time_at(formulas.argument_at(surviving, failing))
                self.work.slip(time, say("slips.shares_swapped"), swapped)
        for method, own in lines.items():
            self.work.step(sentence.adding(how=formulas.sentence(method)), *own)
        if any(time.value < 0 for time in times):
            self.work.warn(say("warnings.negative"), about=[name])
        return times

    def interval(self, *ends: float) -> None:
        work, formulas, taken = self.work, self.formulas, len(self.inputs.at or ())
        start, end = (given(indexed(self.letter, n), t) for n, t in enumerate(ends, taken + 1 if taken > 1 else 1))
        work.data.append(Datum(say("inputs.between"), [start, end]))
        symbol = rf"P({start.symbol} < {self.letter.upper()} < {end.symbol})"
        tail = min(evaluate(formulas.reliability(start)), evaluate(formulas.unreliability(end)))
        self._beyond_limits([start, end], ["probability_between", "failed_between"])
        # A law with corners may be flat, and a mixture nearly so, over an interval of any width.
        is_smooth = len(self.law.law.components) == 1 and not self.law.law.corners
        is_short = end.value - start.value < end.value * SMALL and not formulas.is_start(start)
        if (is_smooth or is_short) and evaluate(formulas.between(start, end)) < tail * NEGLIGIBLE:
            probability = define(symbol, self.law.density(start) * (end - start), PROBABILITY, approximate=True)
            work.step(say("between.narrow"), probability)
        else:
            first, last = self._arguments([start, end])
            probability = define(symbol, formulas.between(start, end, first, last), PROBABILITY)
            if first and last and first.value * last.value > 0:
                self._by_hand([min(first, last, key=lambda x: abs(x.value))], [[probability]])
            # The sentence of a law that is written by its reliability speaks of failures.
            is_worded = self.inputs.is_a_life or formulas.gives_failures
            sentence = formulas.interval_sentence(start)
            is_general = not is_worded and sentence.key == "between.plain"
            work.step(say("between.general") if is_general else sentence, *self._with_its_parts(probability))
            work.slip(probability, say("slips.from_zero"), self.law.formulas.unreliability(end, last))
            if first and last and first.value < 0 < last.value:
                lost = Phi(last) - Phi(-first)
                work.slip(probability, say("slips.lost_minus"), lost if evaluate(lost) > 0 else -lost)
        is_failure = self.inputs.is_a_life and self.inputs.indicator != "repair-time"
        work.answer("probability_between", probability, label=say("failing_between") if is_failure else None)
        if self.items:
            failed = self._expected(r"\Delta n", probability)
            work.step(say("failed"), failed)
            work.answer("failed_between", failed)
        self.plot_density("interval", [start, end], ["probability_between", "failed_between"])

    def plot_reliability(self, times: Sequence[Quantity]) -> None:
        caption = say("captions.reliability", law=law_name(self.name))
        figure = Figure(caption, reliability_plot(self.law.law, times), routine=True)
        self.work.step(say("plots.reliability"), figure, about=ON_THE_CURVE)

    def plot_density(self, purpose: str, times: Sequence[Quantity], about: Sequence[str]) -> None:
        caption = say("captions.density", law=law_name(self.name))
        figure = Figure(caption, density_plot(self.law.law, times, self.letter), routine=True)
        self.work.step(say(f"plots.{purpose}"), figure, about=about)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """Another law of the same family, asked about the same parts of it."""
    law = varied_law(inputs.law, draw)
    moved = moved_times([*(inputs.at or ()), *(inputs.between or ())], inputs.law, LawInputs.read(law), draw)
    changes: dict[str, Any] = {"law": law}
    for name in ("at", "between"):
        if times := getattr(inputs, name):
            changes[name] = [moved[time] for time in times]
    if inputs.probabilities:
        changes["probabilities"] = _varied_shares(inputs.probabilities, draw)
    if inputs.gamma:
        shares = _varied_shares([g / 100 for g in inputs.gamma], draw)
        changes["gamma"] = [f"{tidy(100 * p, 12)} %" if p < 0.01 else tidy(100 * p, 12) for p in shares]
    if inputs.items:
        changes["items"] = draw.count(inputs.items, 1.6, least=min(inputs.items, 10))
    return changes


def _varied_shares(shares: Sequence[float], draw: Draw) -> list[float]:
    """With one digit in the smaller of P and 1 − P, as tables of quantiles have them; unchanged if two would meet."""
    tails = [min(draw.near(min(share, 1 - share), digits=1), 0.5) for share in shares]
    varied = [tidy(1 - tail, 15) if share > 0.5 else tail for share, tail in zip(shares, tails, strict=True)]
    return varied if len(set(varied)) == len(varied) else list(map(float, shares))


EXAMPLE = {"law": {"name": "weibull", "shape": 1.8, "scale": 2000}, "at": [800]}
ANSWERS = (
    "mean", "sd", "reliability", "unreliability", "density", "failure_rate", "failed", "probability_between",
    "failed_between", "quantiles", "gamma_life",
)  # fmt: skip
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
