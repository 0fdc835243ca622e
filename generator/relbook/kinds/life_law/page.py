"""The page of a solution: its law worked out, and the steps that the questions about it share."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from relbook.kinds.life_law.inputs import Given, say
from relbook.kinds.life_law.plots import density_plot, reliability_plot
from relbook.kit import TIME, Figure, Quantity, Rows, Solution, Undefined, confirm, define, given
from relbook.kit.advanced import LIFE_INDICATORS
from relbook.topics.laws import law_name, worked_law
from relbook.topics.lives import MEAN_SYMBOLS, mean_name

MOST_WORKED = 3
ON_THE_CURVE = ["reliability", "unreliability", "failed", "quantiles", "gamma_life"]


class Page:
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

    def arguments(self, times: Sequence[Quantity]) -> list[Quantity | None]:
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

    def by_hand(self, arguments: Sequence[Quantity | None], about: Sequence[Sequence[Any]]) -> None:
        """Shows once how a value beyond the tables is found. `about` holds what follows from each argument."""
        for x, results in zip(arguments, about, strict=True):
            if x and (tail := self.formulas.beyond_tables(x)):
                self.work.step(self.formulas.say("far_tail"), tail, about=results)
                return

    def beyond_limits(self, times: Sequence[Quantity], about: Sequence[str]) -> None:
        """Explains the bare 0s and 1s of times at which the law's formulas do not apply."""
        law = self.law.law
        if not self.inputs.is_a_life:
            return
        if any(t.value and self.formulas.is_start(t) for t in times):
            self.work.step(say("limits.before", time=given("t", law.start, TIME)), about=about, numbered=False)
        if any(map(self.formulas.is_end, times)):
            self.work.step(say("limits.after", time=given("t", law.end, TIME)), about=about, numbered=False)

    def with_its_parts(self, result: Quantity | Undefined) -> list[Quantity | Undefined]:
        return [*self.formulas.leading_to(result), result] if isinstance(result, Quantity) else [result]

    def confirm(self, quantity: Quantity, function: Callable[[float], float], t: Quantity) -> None:
        """Right beside a corner of the law, a float does not hold the distance to it."""
        if not any(math.isclose(float(t), corner, rel_tol=1e-8) for corner in self.law.law.corners):
            confirm(quantity, function(float(t)))

    def expected(self, symbol: str, probability: Quantity) -> Quantity:
        assert self.items
        failed = define(symbol, self.items * probability)
        self.work.slip(failed, say("slips.times_mean"), self.law.mean * probability)
        return failed

    def plot_reliability(self, times: Sequence[Quantity]) -> None:
        caption = say("captions.reliability", law=law_name(self.name))
        figure = Figure(caption, reliability_plot(self.law.law, times), routine=True)
        self.work.step(say("plots.reliability"), figure, about=ON_THE_CURVE)

    def plot_density(self, purpose: str, times: Sequence[Quantity], about: Sequence[str]) -> None:
        caption = say("captions.density", law=law_name(self.name))
        figure = Figure(caption, density_plot(self.law.law, times, self.letter), routine=True)
        self.work.step(say(f"plots.{purpose}"), figure, about=about)
