"""The inputs of a system, and what can be wrong between them and its structure."""

from collections.abc import Iterator

from relbook.kit import Fault, Flag, ListOf, Moment, Percent, Phrasebook, Refusal, fault
from relbook.kit.advanced import nearest, refuse_if
from relbook.maths.structures.nodes import Block, descendants, modules
from relbook.topics.structures.inputs import Structured
from relbook.topics.structures.inputs import say as shared
from relbook.topics.structures.model import System

say = Phrasebook(__file__, "system", shared)

MOST_PIVOTS = 4
MOST_VALUES = {"gamma": 20, "times": 200}


class Given(Structured):
    pivot: ListOf[str] | None = None
    gamma: ListOf[Percent] | None = None
    times: ListOf[Moment] | None = None
    importance: Flag = False

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for name, most in MOST_VALUES.items():
            if (count := len(getattr(self, name) or ())) > most:
                yield fault(say("errors.too_many_values", count=count, most=most), name)


def checked_pivots(inputs: Given, system: System) -> list[Block]:
    """Raises a Refusal with all that the inputs ask and the structure cannot give."""
    faults = list(_without_lives(inputs, system))
    try:
        pivots = _pivots(inputs, system)
    except Refusal as refusal:
        faults += refusal.faults
    refuse_if(faults)
    return pivots


def _without_lives(inputs: Given, system: System) -> Iterator[Fault]:
    for name in ("gamma", "times"):
        if getattr(inputs, name) and not system.has_lives:
            yield fault(say("errors.no_lives"), name)


def _pivots(inputs: Given, system: System) -> list[Block]:
    names = list(dict.fromkeys(inputs.pivot or ()))
    if names and (len(names) > MOST_PIVOTS or not system.has_chances):
        raise Refusal(
            fault(say("errors.pivots", most=MOST_PIVOTS) if system.has_chances else say("errors.no_time"), "pivot")
        )
    refuse_if(
        fault(say("errors.unknown_pivot", name=name[:40], guess=nearest(name, system.names)), "pivot")
        for name in names
        if name not in system.names
    )
    pivots, whole = [system.names[name] for name in names], modules(system.root) | {system.root}

    def stands_alone(pivot: Block) -> bool:
        """Its elements are used nowhere else, it waits in no group of spares, and it holds no other pivot."""
        inside = list(descendants(pivot))[1:]
        return pivot in whole and not any(other in inside for other in pivots)

    refuse_if(
        fault(say("errors.bad_pivot", name=n), "pivot")
        for n, p in zip(names, pivots, strict=True)
        if not stands_alone(p)
    )
    return pivots
