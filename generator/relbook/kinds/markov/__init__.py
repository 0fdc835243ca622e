"""A system whose states and constant transition rates form a Markov chain."""

import math
from typing import Any

from relbook.kinds.markov.equations import write_kolmogorov
from relbook.kinds.markov.in_time import point_availability, reliability, state_probabilities
from relbook.kinds.markov.indicators import steady_indicators
from relbook.kinds.markov.inputs import Given, Transition
from relbook.kinds.markov.mean_life import mean_life
from relbook.kinds.markov.plot import plot
from relbook.kinds.markov.slips import add_slips
from relbook.kinds.markov.statement import chain_of_a_group, chain_of_transitions
from relbook.kinds.markov.steady import limits_of_a_reducible_chain, steady_probabilities
from relbook.kit import Draw, Kind, Phrasebook, Solution, tidy

say = Phrasebook(__file__)

MULTIPLES = (1, 2, 3, 4)
TIME_FACTORS = (0.5, 0.6, 0.8, 1, 1.2, 1.5, 2)


def solve(inputs: Given) -> Solution:
    """Solves Kolmogorov's equations dpⱼ/dt = Σ λᵢⱼpᵢ − pⱼ Σ λⱼᵢ, in the steady state and at the given times.

    The steady state is given only where every state reaches every other. The MTBF is the mean up time in it, A/ω.
    The mean life and the reliability count from the initial state to the first entry into a down state, with repairs
    going on until then. Every result that is worked by hand is confirmed by a numerical one.
    """
    work = Solution(say, say("statement"))
    chain = chain_of_transitions(work, inputs) if inputs.transitions else chain_of_a_group(work, inputs)
    times = work.givens("at", "t", inputs.at or [])
    write_kolmogorov(work, chain, about=[name for name in ANSWERS if name != "mean_life"])

    steady = steady_probabilities(work, chain) if chain.is_irreducible else None
    if steady is None:
        limits_of_a_reducible_chain(work, chain, asked=not times and not chain.up)
        work.assume(say("reducible"), about=["limiting"])
    if chain.up:
        if steady:
            steady_indicators(work, chain, steady)
        mean_life(work, chain)
        add_slips(work, inputs, chain, steady)
    if times:
        chances = state_probabilities(work, chain, times, steady)
        if chain.up:
            reliability(work, chain, times, point_availability(work, chain, times, chances))
        plot(work, chain, max(map(float, times)))
    return work


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The graph stays. Rates that are equal, or small multiples of one another as 2λ is of λ, remain so."""
    changed: dict[str, Any] = {}
    if inputs.transitions:
        drawn = _in_proportion([rate for *_, rate in inputs.arcs], draw)
        changed["transitions"] = [
            own.plain() | {"rate": drawn[rate]} if isinstance(own, Transition) else [source, target, drawn[rate]]
            for own, (source, target, rate) in zip(inputs.transitions, inputs.arcs, strict=True)
        ]
    else:
        changed = {key: draw.near(getattr(inputs, key)) for key in ("rate", "repair_rate")}
    if inputs.at:
        factor = draw.choice(TIME_FACTORS)
        changed["at"] = [tidy(time * factor, 12) for time in inputs.at]
    return changed


def _in_proportion(rates: list[float], draw: Draw) -> dict[float, float]:
    drawn: dict[float, float] = {}
    for rate in sorted(set(rates)):
        multiples = (k * new for old, new in drawn.items() for k in MULTIPLES if math.isclose(k * old, rate))
        drawn[rate] = tidy(next(multiples, None) or draw.near(rate), 12)
    return drawn


EXAMPLE = {
    "transitions": [["S0", "S1", 0.004], ["S1", "S0", 0.05], ["S1", "S2", 0.003], ["S2", "S0", 0.02]],
    "up": ["S0", "S1"],
    "at": [100],
}
ANSWERS = (
    *("steady", "availability", "unavailability", "frequency", "mtbf", "mttr", "limiting", "mean_life"),
    *("states", "availability_at", "reliability", "unreliability"),
)
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
