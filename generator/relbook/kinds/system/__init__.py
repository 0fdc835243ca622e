"""The reliability of a structure of any nesting."""

import math
from collections.abc import Sequence
from typing import Any

from relbook.kinds.system.exponentials import Exponentials
from relbook.kinds.system.gamma_life import gamma_lives
from relbook.kinds.system.importance import add_importance
from relbook.kinds.system.inputs import Given, checked_pivots
from relbook.kinds.system.mean_life import mean_life, with_value
from relbook.kinds.system.moments import Moments, reliability_at
from relbook.kinds.system.plot import add_plot
from relbook.kit import (
    PROBABILITY,
    RATE,
    RELIABILITY,
    Draw,
    Figure,
    Kind,
    Phrasebook,
    Quantity,
    Refusal,
    Solution,
    Symbol,
    Undefined,
    confirm,
    define,
    fault,
    found,
    ln,
    of,
    tidy,
)
from relbook.maths.structures.nodes import Block, Element, Logic, TooIntricate, constant_rate
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.inputs import say as shared
from relbook.topics.structures.model import system_of
from relbook.topics.structures.naming import with_legend
from relbook.topics.structures.recipe import Varier
from relbook.topics.structures.reduction import Reducer
from relbook.topics.structures.total_probability import check_directly, decompose, under_hypothesis, untangle
from relbook.topics.terms import term

say = Phrasebook(__file__, shared=shared)


def solve(inputs: Given) -> Solution:
    """Reduces the groups from the inside out; a network or a shared element goes by the law of total probability.

    Elements fail independently and are not repaired. One that is given by its reliability alone is taken as exponential
    where its life is needed. Identical elements and groups are worked once. The mean life is ∫R(t)dt, and
    the gamma-percent life the root of R(t) = γ/100. Birnbaum's importance is R(1ᵢ) − R(0ᵢ), at the time `at`.
    """
    work, system = Solution(say, say("statement")), system_of(inputs)
    pivots = checked_pivots(inputs, system)
    try:
        work.exhibit(Figure(with_legend(work, system, say("captions.diagram")), diagram(system.root)))
        reducer = Reducer(work, system, untangle, alike_once=True)
        times = work.givens("times", "t", inputs.times or ())
        percents = work.givens("gamma", r"\gamma", inputs.gamma or ())
        work.assume(say("independent"))
        reliability = _chances(reducer, pivots) if system.has_chances else None
        if system.has_lives:
            _in_time(reducer, reliability, times, percents)
        if inputs.importance:
            add_importance(reducer, reliability)
    except TooIntricate:
        raise Refusal(fault(say("errors.too_intricate"), "structure")) from None
    return work


def _chances(reducer: Reducer, pivots: list[Block]) -> Quantity:
    work, system = reducer.work, reducer.system
    works, fails = r"\reliability", r"\unreliability"
    if system.at:
        works, fails = of(works, system.at), of(fails, system.at)
    # The reducer works with probabilities of failure where the reliability is too near 1.
    own, other = (works, fails) if reducer.works else (fails, works)
    table = decompose(reducer, system.root, pivots, own, chosen=False) if pivots else None
    result = table.result if table else reducer.chance(system.root, own)
    if table:
        check_directly(reducer, result)
    if result.symbol != own:
        work.step(say("groups.alone"), result := define(own, result, PROBABILITY))
    opposite = define(other, 1 - result, PROBABILITY)
    work.step(say("opposite", works=reducer.works), opposite)
    reliability, unreliability = (result, opposite) if reducer.works else (opposite, result)
    system.confirm(reliability)
    work.answer("reliability", reliability, RELIABILITY, label=term("reliability"))
    work.answer("unreliability", unreliability, RELIABILITY, label=term("unreliability"))
    if table:
        conditional = table.conditional if reducer.works else _opposites(table.conditional)
        work.answer("hypotheses", table.hypotheses, asked=False)
        work.answer("conditional", conditional, asked=False)
    return reliability


def _opposites(failing: list[Quantity]) -> list[Quantity]:
    """The reliability under each hypothesis, from its probability of failure."""
    return [
        define(under_hypothesis(r"\reliability", number), 1 - chance, PROBABILITY)
        for number, chance in enumerate(failing, 1)
    ]


def _system_rate(reducer: Reducer, reliability: Quantity | None) -> Quantity | None:
    """The rate of the whole system, if it is constant."""
    root = reducer.system.root
    if (rate := constant_rate(root)) is None or math.isinf(rate):
        return None
    if reducer.is_timed(root) or not reliability or not reducer.works or isinstance(root, Element):
        return reducer.rate(root)
    result = define(r"\lambda", -(ln(reliability) / reducer.elements.time), RATE)
    reducer.work.step(say("rate_from_reliability"), result)
    reducer.work.slip(result, say("slips.linear"), (1 - reliability) / reducer.elements.time)
    return result


def _in_time(
    reducer: Reducer, reliability: Quantity | None, times: Sequence[Quantity], percents: Sequence[Quantity]
) -> None:
    work, system = reducer.work, reducer.system
    rate = _system_rate(reducer, reliability)
    by_law = all(element in system.laws for element in system.elements)
    if not by_law:
        timed = any(system.parts[element].sort != "reliability" for element in system.elements)
        waits = any(not isinstance(block, Logic | Element) for block in system.parts)
        work.assume(
            say("exponential" if system.laws else "constant_rates"),
            about=() if timed or waits else ["density", "failure_rate", "mean_life", "reliability_at", "gamma_life"],
        )
    exponentials = Exponentials(reducer)
    if reliability:
        _density_and_rate(reducer, exponentials, reliability, rate)
    mean = mean_life(reducer, exponentials, rate if rate and rate.value else None)
    work.answer("mean_life", mean, RELIABILITY, label=term("mean_life"))
    if (
        rate
        and isinstance(mean, Quantity)
        and len(lives := [e.life for e in system.elements]) > 1
        and not system.laws
        and all(lives)
    ):
        work.slip(
            mean, say("slips.mean_of_means"), sum(1 / (constant_rate(e) or 1) for e in system.elements) / len(lives)
        )

    moments = Moments(reducer, exponentials, rate)
    points = list(zip(times, reliability_at(moments, times), strict=True)) if times else []
    levels = list(zip(gamma_lives(moments, percents, mean), percents, strict=True)) if percents else []
    add_plot(reducer, reliability, mean, points, levels, is_exponential=bool(rate))


def _density_and_rate(
    reducer: Reducer, exponentials: Exponentials, reliability: Quantity, constant: Quantity | None
) -> None:
    work, system = reducer.work, reducer.system
    rate: Quantity | Undefined
    density: Quantity | Undefined
    state = system.lives.state(system.root, system.time)
    if constant:
        rate, density = constant, define(of("f", system.time), constant * reliability, RATE)
        confirm(density, state.density)
        work.step(say("density_of_exponential"), density)
    elif not math.isfinite(state.density):
        density, rate = (Undefined(of(name, system.time), say("at_a_pole"), unit=RATE) for name in ("f", r"\lambda"))
        work.step(None, density, rate)
    else:
        symbol = of("f", system.time)
        if formula := exponentials.density(float(state.density)):
            density = with_value(define(symbol, formula, RATE), float(state.density))
        else:
            density = found(symbol, state.density, RATE, formula=-(Symbol(r"d\reliability(t)") / Symbol("dt")))
        name = of(r"\lambda", system.time)
        rate = (
            define(name, density / reliability, RATE)
            if state.works > 1e-290
            else Undefined(name, say("surely_failed"), unit=RATE)
        )
        work.step(say("density_by_terms" if formula else "density"), density)
        work.step(say("failure_rate"), rate)
    work.answer("density", density, RELIABILITY, label=term("density"))
    work.answer("failure_rate", rate, RELIABILITY, label=term("failure_rate") if constant else say("hazard_rate"))


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The times stretch with the lives. Gamma is a requirement, and stays."""
    varier = Varier(draw)
    changes = varier.inputs(inputs.structure, inputs.elements, inputs.at)
    if inputs.times:
        changes["times"] = [tidy(time * varier.stretch, 12) for time in inputs.times]
    return changes


EXAMPLE = {
    "structure": {"series": [{"rate": 1e-4}, {"parallel": [{"rate": 8e-4, "count": 2}]}, {"mean": 5000}]},
    "at": 200,
}
ANSWERS = (
    "reliability", "unreliability", "density", "failure_rate", "mean_life", "hypotheses", "conditional",
    "reliability_at", "gamma_life", "path_sets", "cut_sets", "lower_bound", "upper_bound", "birnbaum",
)  # fmt: skip
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
