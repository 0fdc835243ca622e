"""The availability, at given moments, of a system whose elements are all up at time 0."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from relbook.kinds.repairable_system.inputs import say
from relbook.kit import (
    AVAILABILITY,
    PROBABILITY,
    Column,
    Quantity,
    Rows,
    Solution,
    Symbol,
    Table,
    Tex,
    confirm_probability,
    define,
    found_probability,
    indexed,
    of,
    one_minus_exp,
    product,
)
from relbook.maths.structures.repairs import of_repaired, stopping_series
from relbook.maths.structures.states import State
from relbook.topics.transient import MOMENT, settling_figure

UP = r"\availability"


def conclude(
    work: Solution,
    moments: Sequence[Quantity],
    worked_at: Callable[[Quantity], Quantity],
    state_at: Callable[[float], State],
    time_constant: float,
    steady: Quantity | None = None,
) -> None:
    """`worked_at` adds the working for the first moment after 0. A table holds the rest, and a plot all between."""
    first = next((t for t in moments if t.value), moments[0])
    worked = worked_at(first) if first.value else define(of(UP, first), 1, PROBABILITY)
    if not first.value:
        work.step(say("in_time.start"), worked)
    results = []
    for t in moments:
        state = state_at(float(t))
        if t is first:
            confirm_probability(worked, state.works, state.fails)
        same = found_probability(of(UP, t), state.works, state.fails, [worked], numerical=False)
        results.append(worked if t is first else same)
        if steady:
            work.slip(results[-1], say("slips.steady"), steady)
    work.assume(say("in_time.assumed"), about=["availability_at"])
    if len(moments) > 1:
        table = Table(say("captions.in_time"), [Column(MOMENT, moments), Column(Tex(f"{UP}(t)"), results)])
        work.step(say("in_time.others"), table, about=["availability_at"])
    figure = settling_figure(lambda t: state_at(t).fails, state_at(math.inf).fails, time_constant, moments)
    work.step(say("in_time.plot"), figure, about=["availability_at"])
    work.answer("availability_at", results, AVAILABILITY)


def parallel_in_time(
    work: Solution, moments: Sequence[Quantity], rates: Sequence[Quantity], times: Sequence[Quantity]
) -> None:
    """The elements are independent, so their unavailabilities multiply at every moment."""
    pairs = list(zip(rates, times, strict=True))

    def worked_at(t: Quantity) -> Quantity:
        formulas = (rate * time / (1 + rate * time) * one_minus_exp((rate + 1 / time) * t) for rate, time in pairs)
        downs = [define(indexed("U", i) + "(t)", formula, PROBABILITY) for i, formula in enumerate(formulas, 1)]
        columns = [Column(Tex("i"), range(1, len(downs) + 1)), Column(Tex("U_i(t)"), downs)]
        table = Table(say("captions.elements"), columns, across=True)
        Rows(work, len(downs)).step(say("in_time.elements", t=t), *downs, table=table)
        result = define(of(UP, t), 1 - product(downs, Symbol("U_i(t)")), PROBABILITY)
        work.step(say("parallel.availability"), result)
        return result

    def state_at(t: float) -> State:
        down = math.prod(float(of_repaired(float(rate), 1 / float(time), t).fails) for rate, time in pairs)
        return State(1 - down, down, 0.0)

    conclude(work, moments, worked_at, state_at, max(1 / (float(rate) + 1 / float(time)) for rate, time in pairs))


def series_in_time(
    work: Solution, moments: Sequence[Quantity], rates: Sequence[Quantity], times: Sequence[Quantity]
) -> None:
    """Nothing fails during a repair. With one repair time for all, the system is a single element."""
    weights, decays = stopping_series([float(rate) for rate in rates], [1 / float(time) for time in times])

    def state_at(t: float) -> State:
        down = float(weights @ -np.expm1(-decays * t))
        return State(1 - down, down, 0.0)

    def worked_at(t: Quantity) -> Quantity:
        if len({time.value for time in times}) == 1:
            rate = work.answers["rate"].results
            assert isinstance(rate, Quantity)
            down = rate * times[0] / (1 + rate * times[0]) * one_minus_exp((rate + 1 / times[0]) * t)
            work.step(say("in_time.one_element"), result := define(of(UP, t), 1 - down, PROBABILITY))
            return result
        state = state_at(float(t))
        work.step(say("in_time.series"), result := found_probability(of(UP, t), state.works, state.fails))
        return result

    conclude(work, moments, worked_at, state_at, 1 / float(decays[0]))
