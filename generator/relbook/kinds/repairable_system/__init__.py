"""The failure rate and mean time to repair of repairable elements in series or in parallel."""

from collections.abc import Iterator
from typing import Any, Literal

from relbook.kit import (
    AVAILABILITY,
    MAINTAINABILITY,
    PROBABILITY,
    RATE,
    RELIABILITY,
    TIME,
    Draw,
    Expression,
    Fault,
    Figure,
    Inputs,
    Kind,
    ListOf,
    Phrasebook,
    Quantity,
    Rate,
    Solution,
    Symbol,
    Time,
    define,
    fault,
    product,
    same_length,
    total,
)
from relbook.kit.advanced import Step
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.inputs import Structured
from relbook.topics.structures.model import system_of
from relbook.topics.structures.naming import with_legend

say = Phrasebook(__file__)

MOST_ELEMENTS = 100
MOST_DOWN_TO_UP = 100
TOLERATED_EXCESS = 1.1
ANY_RATE, ANY_TIME = Symbol(r"\lambda_i"), Symbol(r"\tau_i")
ANY_SHARE = ANY_RATE * ANY_TIME


class Given(Inputs):
    connection: Literal["series", "parallel"]
    repair_times: ListOf[Time]
    rates: ListOf[Rate] | None = None

    def faults(self) -> Iterator[Fault]:
        if len(self.repair_times) > MOST_ELEMENTS:
            yield fault(say("errors.too_many", count=len(self.repair_times), most=MOST_ELEMENTS), "repair_times")
            return
        if self.connection == "series" and self.rates is None:
            yield fault(say("errors.no_rates"))
        yield from same_length(self, "repair_times", "rates")
        for index, (rate, time) in enumerate(zip(self.rates or (), self.repair_times, strict=False)):
            if self.connection == "parallel" and rate * time > MOST_DOWN_TO_UP:
                yield fault(say("errors.always_down", number=index + 1, most=MOST_DOWN_TO_UP), "rates", index)


def solve(inputs: Given) -> Solution:
    """In series λ = Σλᵢ and MTTR = Σλᵢτᵢ / λ. In parallel μ = Σ 1/τᵢ, MTTR = 1/μ and λ ≈ μ·Πλᵢτᵢ.

    Each element has a repair crew of its own. The last formula needs λᵢτᵢ ≪ 1, and a warning is printed where it
    overstates the rate by more than a tenth. The availability is 1/(1 + Σλᵢτᵢ) in series and 1 − Πλᵢτᵢ/(1 + λᵢτᵢ) in
    parallel.
    """
    in_series = inputs.connection == "series"
    work = Solution(say, say("statement", series=in_series))
    rates = work.givens("rates", r"\lambda", inputs.rates or [])
    times = work.givens("repair_times", r"\tau", inputs.repair_times)
    work.exhibit(_diagram(work, inputs))
    work.assume(say(f"{inputs.connection}.assumed"))
    if in_series:
        _series(work, rates, times)
    else:
        _parallel(work, rates, times)
    return work


def _diagram(work: Solution, inputs: Given) -> Figure:
    """A plain row or stack of boxes tells nothing new, unless its caption names them."""
    elements = [1.0] * len(inputs.repair_times)
    system = system_of(Structured.read({"structure": {inputs.connection: elements}}))
    plain = say("diagram")
    caption = with_legend(work, system, plain)
    return Figure(caption, diagram(system.root), routine=caption is plain)


def _series(work: Solution, rates: list[Quantity], times: list[Quantity]) -> None:
    rate = define(r"\lambda", total(rates, ANY_RATE), RATE)
    weighted = total((own * time for own, time in zip(rates, times, strict=True)), ANY_RATE * ANY_TIME)
    mttr = define(r"\mttr", weighted / rate, TIME)
    work.step(say("series.rate"), rate)
    work.step(say("series.mttr"), mttr)
    work.answer("rate", rate, RELIABILITY)
    work.answer("mttr", mttr, MAINTAINABILITY)
    _availability(work, "series", 1 / (1 + weighted))
    work.slip(mttr, say("slips.plain_mean"), total(times) / len(times))
    work.slip(mttr, say("slips.added_times"), total(times))


def _parallel(work: Solution, rates: list[Quantity], times: list[Quantity]) -> None:
    repair_rate = define(r"\mu", total((1 / time for time in times), 1 / ANY_TIME), RATE)
    mttr = define(r"\mttr", 1 / repair_rate, TIME)
    work.step(say("parallel.repair_rate"), repair_rate)
    work.step(say("parallel.mttr"), mttr)
    work.answer("mttr", mttr, MAINTAINABILITY)
    work.slip(mttr, say("slips.averaged"), total(times) / len(times))
    work.slip(mttr, say("slips.shortest"), min(times, key=float))
    if not rates:
        return
    shares = [own * time for own, time in zip(rates, times, strict=True)]
    down = define("U", product(shares, ANY_RATE * ANY_TIME), approximate=True)
    rate = define(r"\lambda", down * repair_rate, RATE)
    work.assume(say("parallel.brief"), about=[rate])
    work.step(say("parallel.down"), down)
    work.step(say("parallel.rate"), rate)
    work.answer("rate", rate, RELIABILITY)
    work.slip(rate, say("slips.added_rates"), total(rates))
    work.slip(rate, say("slips.share"), down)
    exact_down = product(share / (1 + share) for share in shares)
    _availability(work, "parallel", 1 - product((share / (1 + share) for share in shares), ANY_SHARE / (1 + ANY_SHARE)))
    exact = define(r"\lambda", exact_down * repair_rate / (1 - exact_down), RATE)
    if float(rate.value / exact.value) > TOLERATED_EXCESS:
        work.warn(say("parallel.rough", exact=exact), about=[rate])


def _availability(work: Solution, connection: str, formula: Expression) -> None:
    availability = define(r"\availability", formula, PROBABILITY)
    work.steps.append(Step(say(f"{connection}.availability"), [availability], on_request=True))
    work.answer("availability", availability, AVAILABILITY, asked=False)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """Equal values stay equal, for a statement may call the elements alike."""

    def moved(values: list[float]) -> list[float]:
        common = draw.factor(1.4)
        new = {value: draw.near(value * common, 1.3) for value in dict.fromkeys(values)}
        return [new[value] for value in values]

    return {"repair_times": moved(inputs.repair_times)} | ({"rates": moved(inputs.rates)} if inputs.rates else {})


EXAMPLE = {"connection": "series", "rates": [0.002, 0.0035, 0.001], "repair_times": [12, 8, 30]}
ANSWERS = ("rate", "mttr", "availability")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
