"""A system that passes through a chain of failures at constant rates."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from relbook.kinds.death_process.states import add_lines, state_probabilities
from relbook.kit import (
    PERCENT,
    PLAIN,
    PROBABILITY,
    RATE,
    RELIABILITY,
    TIME,
    Draw,
    Fault,
    Figure,
    Inputs,
    Kind,
    ListOf,
    Moment,
    Phrasebook,
    Quantity,
    Rate,
    Refusal,
    Solution,
    Symbol,
    Undefined,
    approximation,
    confirm,
    confirm_probability,
    define,
    evaluate,
    factorial,
    fault,
    found,
    indexed,
    is_close,
    is_small,
    of,
    product,
    tidy,
    total,
)
from relbook.kit.advanced import can_be_keyed_in
from relbook.maths.stages import stage_probabilities
from relbook.topics.chains.figures import state_graph, state_plot
from relbook.topics.structures.closed_forms import like_cold_failing, raised, times
from relbook.topics.terms import term

say = Phrasebook(__file__)

MOST_STAGES = 60
RAREST = 1e-280
LARGEST = Decimal("1e300")
# The approximation's error is keyed in only where it and the exact value are at least so large.
LEAST_ERROR, LEAST_EXACT = Decimal("0.02"), Decimal("1e-4")
# An error below this is lost in the exact value's last bits, and equals its leading term.
LOST = Decimal("1e-7")


class Given(Inputs):
    rates: ListOf[Rate] | None = None
    element_rates: ListOf[Rate] | None = None
    at: Moment

    @property
    def key(self) -> str:
        return "rates" if self.rates else "element_rates"

    def faults(self) -> Iterator[Fault]:
        if bool(self.rates) == bool(self.element_rates):
            yield fault(say("errors.one_list", both=bool(self.rates)))
        elif (count := len(getattr(self, self.key))) > MOST_STAGES:
            yield fault(say("errors.too_many", count=count, most=MOST_STAGES), self.key)


def solve(inputs: Given) -> Solution:
    """A pure death process: the system leaves stage k at the constant rate Λₖ, and fails on leaving the last.

    R(t) is the sum of the working states' probabilities, and the mean life is Σ 1/Λₖ. With `element_rates`, Λₖ is the
    rate of one element times the number still working. The approximation is Q ≈ Π(Λₖt) / n!.
    """
    work = Solution(say, say("statement"))
    rates = _stage_rates(work, inputs)
    t = work.given("at", "t", inputs.at)
    work.exhibit(Figure(say("captions.graph"), state_graph(len(rates))))
    work.assume(say("assumed"))

    plain = [float(rate) for rate in rates]
    *working, failed = stage_probabilities(plain, float(t)).tolist()
    if inputs.at and failed < RAREST:
        raise Refusal(fault(say("errors.too_rare"), "at"))
    exposures = _exposures(work, rates, t)
    states = state_probabilities(work, exposures, working)
    for state, numerical in zip(states, working, strict=True):
        confirm(state, numerical)
    work.answer("states", states)
    reliability, unreliability = _chances(work, t, exposures, states, sum(working), failed)
    _mean_life(work, rates)
    _approximation(work, t, exposures, unreliability)
    plot = Figure(say("captions.plot"), state_plot(plain, inputs.at, float(reliability)), routine=True)
    work.step(say("plot"), plot, about=["states"])
    return work


def _stage_rates(work: Solution, inputs: Given) -> list[Quantity]:
    if inputs.rates:
        # A single stage keeps the index that its arrow has.
        return work.givens("rates", r"\Lambda" if inputs.rates[1:] else r"\Lambda_1", inputs.rates)
    own = _element_rates(work, inputs.element_rates or [])
    rates = [define(indexed(r"\Lambda", k + 1), times(len(own) - k, rate), RATE) for k, rate in enumerate(own)]
    add_lines(work, say("stages"), rates, say("captions.stages"), r"\Lambda_k")
    return rates


def _element_rates(work: Solution, values: list[float]) -> list[Quantity]:
    """One rate for each stage. If it never changes, it is listed once."""
    work.given(work.name_of("count") or say("count"), "n", len(values))
    if len(set(values)) == 1:
        return [work.given(say("common_rate"), r"\lambda", values[0])] * len(values)
    return work.givens("element_rates", r"\lambda", values)


def _exposures(work: Solution, rates: list[Quantity], t: Quantity) -> list[Quantity]:
    """Λt of each stage; one and the same quantity if the rates are equal."""
    if len({rate.value for rate in rates}) == 1:
        common = define("a", rates[0] * t)
        # That the rates are equal is seen only once they have all been found.
        common = replace(common, needs=(*rates, t))
        work.step(say("exposures", alike=len(rates) > 1), common)
        return [common] * len(rates)
    exposures = [define(indexed("a", k), rate * t) for k, rate in enumerate(rates, 1)]
    add_lines(work, say("exposures", alike=False), exposures, say("captions.exposures"), "a_k")
    return exposures


def _chances(
    work: Solution, t: Quantity, exposures: list[Quantity], states: list[Quantity], working: float, failed: float
) -> tuple[Quantity, Quantity]:
    works, fails = of(r"\reliability", t), of(r"\unreliability", t)
    reliability = define(works, total(states, Symbol("p_k"), "k"), PROBABILITY)
    unreliability = define(fails, 1 - reliability, PROBABILITY)
    if (
        failed > 0.01
        or not t.value
        or (not is_small(failed) and can_be_keyed_in([*states, reliability, unreliability]))
    ):
        work.step(say("sum"), reliability)
        work.step(say("opposite", works=False), unreliability)
    else:
        unreliability = _rare_failure(work, fails, exposures, failed)
        reliability = define(works, 1 - unreliability, PROBABILITY)
        work.step(say("opposite", works=True), reliability)
    confirm_probability(reliability, working, failed)
    work.answer("reliability", reliability, RELIABILITY, label=term("reliability"))
    work.answer("unreliability", unreliability, RELIABILITY, label=term("unreliability"))
    work.slip(reliability, say("slips.first_state"), states[0])
    return reliability, unreliability


def _rare_failure(work: Solution, symbol: str, exposures: list[Quantity], failed: float) -> Quantity:
    if len(set(exposures)) == 1:
        series = like_cold_failing(exposures[0], len(exposures))
        if is_close(series, failed):
            result = approximation(symbol, series, failed)
            work.step(say("rare.equal", size=len(exposures)), result)
            return result
    result = found(symbol, failed, PROBABILITY, exposures)
    work.step(say("rare.numerical"), result)
    return result


def _mean_life(work: Solution, rates: list[Quantity]) -> None:
    mean = define(r"\meanlife", total((1 / rate for rate in rates), 1 / Symbol(r"\Lambda_k"), "k"), TIME)
    work.step(say("mean_life"), mean)
    work.answer("mean_life", mean, RELIABILITY, label=term("mean_life"))
    work.slip(mean, say("slips.added_rates"), 1 / total(rates))
    if all(rate.needs for rate in rates):
        work.slip(mean, say("slips.one_element"), total(1 / rate.needs[0] for rate in rates))


def _approximation(work: Solution, t: Quantity, exposures: list[Quantity], exact: Quantity) -> None:
    size, alike, symbol = len(exposures), len(set(exposures)) == 1, of(r"\unreliability_{\words{app}{пр}{набл}}", t)
    above = raised(exposures[0], size) if alike else product(exposures, Symbol("a_k"), "k")
    rough = define(symbol, above / factorial(size), PROBABILITY if evaluate(above / factorial(size)) < 1 else PLAIN)
    error: Quantity | Undefined = Undefined(r"\delta", say("inapplicable"), (rough,), unit=PERCENT)
    if rough.value > LARGEST:
        work.answer("approximate_unreliability", Undefined(symbol, say("inapplicable"), unit=PROBABILITY))
    else:
        work.step(say("approximate"), rough)
        work.answer("approximate_unreliability", rough)
        work.slip(rough, say("slips.no_factorial"), above)
    if rough.value >= 1:
        work.warn(say("useless"), about=[rough, "approximate_unreliability"])
    else:
        work.slip(exact, say("slips.approximate"), rough)
        error = _error(work, rough, exact, exposures)
    work.answer("approximation_error", error, asked=False)


def _error(work: Solution, rough: Quantity, exact: Quantity, exposures: list[Quantity]) -> Quantity:
    """Keying it in would often need more digits of the exact value than its own line can give."""
    leading = evaluate(total(exposures) / (len(exposures) + 1))
    formula = 100 * ((rough - exact) / exact)
    if leading > LEAST_ERROR and exact.value > LEAST_EXACT:
        error = define(r"\delta", formula, PERCENT)
    else:
        value = evaluate(formula) if leading > LOST else 100 * leading
        error = found(r"\delta", value, PERCENT, (rough, exact), formula=formula, numerical=False)
    work.step(say("error", exact=exact, unrounded=error.origin == "counted"), error, numbered=False)
    if exact.value:
        work.slip(error, say("slips.wrong_base"), 100 * (rough - exact) / rough)
    return error


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The rates keep their ratios, and so the same formulas apply."""
    factor = draw.integer(4, 25) / 10
    rates = [tidy(rate * factor, 12) for rate in getattr(inputs, inputs.key)]
    return {inputs.key: rates, "at": draw.near(inputs.at / factor, 1.5)}


EXAMPLE = {"element_rates": [0.001, 0.0012, 0.002], "at": 300}
ANSWERS = ("states", "reliability", "unreliability", "mean_life", "approximate_unreliability", "approximation_error")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
