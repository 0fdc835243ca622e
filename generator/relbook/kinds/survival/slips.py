"""What students get who mistreat the suspended items, or the formulas."""

import math
from collections.abc import Iterator, Sequence

from relbook.kinds.survival.inputs import Given
from relbook.kinds.survival.steps import Steps
from relbook.kit import Phrasebook, Quantity, Solution, ln
from relbook.maths.survival import RiskSet, estimates, risk_sets

say = Phrasebook(__file__, "survival")


def _misread(inputs: Given) -> Iterator[tuple[str, list[RiskSet]]]:
    """The numbers at risk under each wrong idea of what a suspension is."""
    yield "dropped", risk_sets(inputs.times, [])
    yield "kept", risk_sets(inputs.times, [math.inf] * len(inputs.stops))
    yield "tie", risk_sets(inputs.times, [math.nextafter(time, -math.inf) for time in inputs.stops])


def add_slips(
    work: Solution, steps: Steps, inputs: Given, reliability: Sequence[Quantity], hazard: Sequence[Quantity]
) -> None:
    """Each changes the whole product or sum, so it is worked again for every step."""
    for name, sets in _misread(inputs) if inputs.stops else ():
        for i, wrong in zip(steps.worked, estimates(sets), strict=False):
            if wrong != steps.estimates[i]:
                work.slip(reliability[i], say(f"slips.{name}"), wrong.reliability)
                work.slip(hazard[i], say(f"slips.{name}"), wrong.cumulative_hazard)
    for i in steps.worked:
        each = steps.sets[i]
        if i:
            work.slip(reliability[i], say("slips.one_factor"), 1 - each.failed / each.at_risk)
        if reliability[i].value:
            work.slip(hazard[i], say("slips.logarithm"), -ln(reliability[i]))
