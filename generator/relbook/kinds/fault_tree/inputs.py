"""What a fault-tree task states: the gates, the basic events and their common causes."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field, PlainSerializer, PlainValidator, TypeAdapter, ValidationInfo

from relbook.kit import Count, Fault, Inputs, ListOf, Phrasebook, Positive, Probability, Rate, Time, Words, fault
from relbook.kit.advanced import Several, Wanted, decimal, look, nearest, reading_a_part, written
from relbook.topics.laws import LawInputs
from relbook.topics.trees.gates import tree_faults, written_places
from relbook.topics.trees.inputs import GateOrName, Name
from relbook.topics.trees.inputs import say as shared

say = Phrasebook(__file__, "fault_tree", shared=shared)

MOST_EVENTS = 200
MOST_CAUSES = 20
MOST_FACTORS = 8
CHANCES = ("probability", "unreliability", "reliability")
LIVES = ("rate", "mean", "failures", "law")
_PROBABILITY: TypeAdapter[float] = TypeAdapter(Probability)


class EventInputs(Inputs):
    probability: Probability | None = None
    unreliability: Probability | None = None
    reliability: Probability | None = None
    rate: Rate | None = None
    mean: Time | None = None
    failures: Count | None = None
    time: Time | None = None
    factors: ListOf[Positive] | None = None
    law: LawInputs | None = None
    label: Words | None = None

    @property
    def sorts(self) -> list[str]:
        return [key for key in (*CHANCES, *LIVES) if getattr(self, key) is not None]

    def faults(self) -> Iterator[Fault]:
        if len(self.sorts) != 1:
            yield fault(say("errors.one_sort", known=[*CHANCES, *LIVES]))
        elif (self.failures is None) != (self.time is None):
            yield fault(say("errors.failures_and_time"))
        elif self.factors and (self.sorts[0] not in ("rate", "failures") or len(self.factors) > MOST_FACTORS):
            yield fault(say("errors.factors", most=MOST_FACTORS), "factors")


def _event(value: Any, info: ValidationInfo) -> Any:
    with reading_a_part():
        if isinstance(value, dict | EventInputs):
            return EventInputs.model_validate(value, context=info.context)
        return _PROBABILITY.validate_python(value, context=info.context)


_Event = Annotated[
    Any,
    PlainValidator(_event, json_schema_input_type=Any),
    PlainSerializer(lambda event: event.plain() if isinstance(event, EventInputs) else written(event)),
    Wanted(say("want.event"), lambda: EventInputs),
]


class Cause(Inputs):
    name: Name
    events: ListOf[Name]
    beta: Probability
    label: Words | None = None

    def faults(self) -> Iterator[Fault]:
        if not 1 < len(self.events) == len(set(self.events)):
            yield fault(say("errors.group"), "events")


class Given(Inputs):
    top: GateOrName
    events: dict[Name, _Event] = Field(min_length=1, max_length=MOST_EVENTS)
    at: Time | None = None
    common_cause: Annotated[Several[Cause], Field(max_length=MOST_CAUSES)] | None = None

    @property
    def causes(self) -> list[Cause]:
        return self.common_cause or []

    def event(self, name: str) -> EventInputs:
        """A bare probability too, as a map."""
        event = self.events[name]
        return event if isinstance(event, EventInputs) else EventInputs.model_construct(probability=event)

    def faults(self) -> Iterator[Fault]:
        yield from tree_faults(self.top, [*self.events, *(cause.name for cause in self.causes)])
        for path, part in written_places(self.top):
            if isinstance(part, str) and part not in self.events:
                yield self._unknown(part).under(*path)
        timed = [name for name in self.events if self.event(name).sorts[0] in LIVES]
        if timed and self.at is None:
            yield fault(say("errors.no_time", name=timed[0]), "events", timed[0])
        for index in range(len(self.causes)):
            yield from (found.under("common_cause", index) for found in self._cause_faults(index))

    def _unknown(self, name: str) -> Fault:
        if twin := next((known for known in self.events if look(known) == look(name)), None):
            return Fault(say("errors.other_letters", name=name, twin=twin))
        spellings = {known.lower(): known for known in self.events}
        return Fault(say("errors.unknown_event", name=name, guess=spellings.get(nearest(name, spellings), "")))

    def _cause_faults(self, index: int) -> Iterator[Fault]:
        *earlier, cause = self.causes[: index + 1]
        if cause.name in (*self.events, *(other.name for other in earlier)):
            yield fault(say("errors.name_taken", name=cause.name), "name")
        for name in cause.events:
            if name not in self.events:
                yield self._unknown(name).under("events")
            elif sum(decimal(other.beta) for other in (*earlier, cause) if name in other.events) > 1:
                yield fault(say("errors.shares", name=name), "beta")
