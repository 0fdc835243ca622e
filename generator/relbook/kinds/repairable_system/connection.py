"""The short formulas for elements that are all in series or all in parallel."""

from relbook.kinds.repairable_system.in_time import parallel_in_time, series_in_time
from relbook.kinds.repairable_system.inputs import Given, say
from relbook.kit import (
    AVAILABILITY,
    MAINTAINABILITY,
    PROBABILITY,
    RATE,
    RELIABILITY,
    TIME,
    Expression,
    Figure,
    Quantity,
    Solution,
    Symbol,
    define,
    product,
    total,
)
from relbook.kit.advanced import Step
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.inputs import Structured
from relbook.topics.structures.model import system_of
from relbook.topics.structures.naming import with_legend

TOLERATED_EXCESS = 1.1
ANY_RATE, ANY_TIME = Symbol(r"\lambda_i"), Symbol(r"\tau_i")
ANY_SHARE = ANY_RATE * ANY_TIME


def solve_connection(inputs: Given) -> Solution:
    """In series λ = Σλᵢ and MTTR = Σλᵢτᵢ / λ. In parallel μ = Σ 1/τᵢ, MTTR = 1/μ and λ ≈ μ·Πλᵢτᵢ.

    Each element has a repair crew of its own. The last formula needs λᵢτᵢ ≪ 1, and a warning is printed where it
    overstates the rate by more than a tenth. The availability is 1/(1 + Σλᵢτᵢ) in series and 1 − Πλᵢτᵢ/(1 + λᵢτᵢ) in
    parallel.
    """
    assert inputs.repair_times
    in_series = inputs.connection == "series"
    work = Solution(say, say("statement", series=in_series))
    rates = work.givens("rates", r"\lambda", inputs.rates or [])
    times = work.givens("repair_times", r"\tau", inputs.repair_times)
    work.exhibit(_diagram(work, inputs, len(times)))
    work.assume(say(f"{inputs.connection}.assumed"))
    if in_series:
        _series(work, rates, times)
    else:
        _parallel(work, rates, times)
    if inputs.at:
        moments = work.givens("at", "t", inputs.at)
        (series_in_time if in_series else parallel_in_time)(work, moments, rates, times)
    return work


def _diagram(work: Solution, inputs: Given, count: int) -> Figure:
    """A plain row or stack of boxes tells nothing new, unless its caption names them."""
    elements = [1.0] * count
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
