"""Any structure of elements that are repaired independently."""

import math

from relbook.kinds.repairable_system.elements import DOWN, FREQUENCY, Level, RepairedElements
from relbook.kinds.repairable_system.groups import Symbols
from relbook.kinds.repairable_system.in_time import conclude
from relbook.kinds.repairable_system.inputs import Given, Repaired, say
from relbook.kinds.repairable_system.reduction import Reduction, needed_steps
from relbook.kit import (
    AVAILABILITY,
    MAINTAINABILITY,
    RELIABILITY,
    TIME,
    Figure,
    Quantity,
    Refusal,
    Solution,
    confirm,
    confirm_probability,
    define,
    fault,
    of,
    total,
)
from relbook.kit.advanced import refuse_if
from relbook.maths.structures.nodes import TooIntricate
from relbook.maths.structures.repairs import Availabilities
from relbook.maths.structures.states import State
from relbook.topics.structures.closed_forms import times
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.inputs import Structured
from relbook.topics.structures.inputs import say as system_say
from relbook.topics.structures.model import System, system_of
from relbook.topics.structures.naming import Naming, with_legend

MOST_WRITTEN = 200
LEAST_PROBABILITY = 1e-250


def solve_structure(inputs: Given) -> Solution:
    """Each element is up for the share T/(T + τ) of the time, independently of the others, so availabilities combine
    as reliabilities do. The failure frequency ω sums those of the elements, each times the probability that the
    element is critical. Then MTBF = A/ω, the mean up time, and MTTR = (1 − A)/ω.

    An element goes on working, and can fail, while the system is down.
    """
    work, system = Solution(say, say("structure.statement")), _system(inputs)
    work.exhibit(Figure(with_legend(work, system, say("diagram")), diagram(system.root)))
    work.assume(say("structure.assumed"))
    if unused := [name for name in inputs.elements if name not in system.names]:
        work.warn(say("structure.unused", names=unused))
    elements, naming = RepairedElements(work, system), Naming(work, system)
    exact = Availabilities({element: part.rates for element, part in elements.parts.items()})

    def state_at(t: float) -> State:
        return exact.state(system.root, t)

    def worked_at(t: Quantity) -> Quantity:
        reduction = Reduction(naming, elements.at(t), elements.firsts, lambda block: exact.state(block, float(t)))
        up = reduction.whole(system.root, Symbols(of(r"\availability", t), of(DOWN, t), "")).up
        work.steps += needed_steps(reduction.chances.steps, [up])
        return up

    try:
        steady = state_at(math.inf)
        if min(steady) < LEAST_PROBABILITY:
            raise Refusal(fault(say("errors.extreme"), "structure"))
        reduction = Reduction(naming, elements.steady, elements.firsts, lambda block: exact.state(block, math.inf))
        level = reduction.whole(system.root, Symbols(r"\availability", DOWN, FREQUENCY))
        _steady(work, reduction, level, steady)
        _added_frequencies(work, elements, level)
        if inputs.at:
            slowest = min(sum(part.rates) for part in elements.parts.values())
            conclude(work, work.givens("at", "t", inputs.at), worked_at, state_at, 1 / slowest, level.up)
    except TooIntricate:
        raise Refusal(fault(system_say("errors.too_intricate"), "structure")) from None
    return work


def _system(inputs: Given) -> System:
    system = system_of(Structured.model_construct(structure=inputs.structure, elements=inputs.elements, at=1.0))
    if (count := len(system.elements)) > MOST_WRITTEN:
        raise Refusal(fault(say("errors.too_many", count=count, most=MOST_WRITTEN), "structure"))
    plain = (element for element in system.elements if not isinstance(system.parts[element], Repaired))
    refuse_if(fault(say("errors.no_repair", name=element.label), "structure") for element in plain)
    return system


def _steady(work: Solution, reduction: Reduction, level: Level, exact: State) -> None:
    frequency = level.frequency
    assert frequency
    confirm_probability(level.up, exact.works, exact.fails)
    confirm(frequency, exact.density)
    mtbf, mttr = define(r"\mtbf", level.up / frequency, TIME), define(r"\mttr", level.down / frequency, TIME)
    work.steps += needed_steps([*reduction.chances.steps, *reduction.frequencies.steps], [mtbf, mttr])
    work.step(say("structure.means"), mtbf, mttr)
    work.answer("availability", level.up, AVAILABILITY)
    work.answer("unavailability", level.down, AVAILABILITY, asked=False)
    work.answer("frequency", frequency, RELIABILITY)
    work.answer("mtbf", mtbf, RELIABILITY)
    work.answer("mttr", mttr, MAINTAINABILITY)
    work.slips += reduction.chances.slips
    work.slip(mtbf, say("slips.whole_cycle"), 1 / frequency)


def _added_frequencies(work: Solution, elements: RepairedElements, level: Level) -> None:
    counted = ((part.count, elements.steady[element].frequency) for element, part in elements.parts.items())
    if level.frequency:
        work.slip(level.frequency, say("slips.every_failure"), total(times(n, own) for n, own in counted if own))
