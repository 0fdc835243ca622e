"""Availability and the mean up and down times, from the steady-state probabilities."""

from collections.abc import Mapping

from relbook.kinds.markov.chain import MOST_NAMED_TERMS, Chain, failing, summed, up_and_down
from relbook.kit import (
    AVAILABILITY,
    MAINTAINABILITY,
    RATE,
    RELIABILITY,
    TIME,
    Phrasebook,
    Quantity,
    Solution,
    Undefined,
    define,
)
from relbook.topics.terms import term

say = Phrasebook(__file__, "markov")


def steady_indicators(work: Solution, chain: Chain, chances: Mapping[int, Quantity]) -> None:
    """The mean up time is A/ω and the mean down time U/ω, where ω is the flow from the up states to the down ones."""
    assert chain.up
    up, down = up_and_down(chain, chances, (r"\availability", "U"), "p_i")
    flows = [rate * chances[state] for state in chain.up if (rate := failing(chain, state))]
    # The sets of states get letters only if some sum over them is written with Σ.
    sets = max(len(up.needs), len(down.needs), len(flows)) > MOST_NAMED_TERMS
    if down in up.needs:
        work.step(say("availability.from_down", sets=sets), down, up)
    else:
        work.step(say("availability.from_up", sets=sets), up, down)
    work.answer("availability", up, AVAILABILITY, label=term("availability"))
    work.answer("unavailability", down, AVAILABILITY, asked=False)
    if len(chain.up) > 1:
        work.slip(up, say("slips.first_state"), chances[chain.up[0]])

    frequency = define(r"\omega", summed(flows, r"\lambda_{ij} p_i", r"i \in E_{+},\, j \in E_{-}"), RATE)
    mtbf: Quantity | Undefined = Undefined(r"\mtbf", say("never_down"), unit=TIME)
    mttr: Quantity | Undefined = Undefined(r"\mttr", say("never_down"), unit=TIME)
    if flows:
        mtbf, mttr = define(r"\mtbf", up / frequency, TIME), define(r"\mttr", down / frequency, TIME)
        work.step(say("frequency"), frequency)
        work.step(say("mean_times"), mtbf, mttr)
        work.slip(mtbf, say("slips.whole_cycle"), 1 / frequency)
    work.answer("frequency", frequency, RELIABILITY, asked=False)
    work.answer("mtbf", mtbf, RELIABILITY, label=term("mtbf"))
    work.answer("mttr", mttr, MAINTAINABILITY, label=term("mttr"))
