"""A chain is given by its transitions, or as a group of identical units with repair."""

import re
from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainSerializer, PlainValidator, ValidationError, ValidationInfo

from relbook.kit import Fault, Inputs, ListOf, Moment, Phrasebook, PositiveCount, Rate, fault
from relbook.kit.advanced import Invalid, RateMeasure, Wanted, faults_of, look, nearest, number_field, written

say = Phrasebook(__file__, "markov")

MOST_STATES, MOST_TRANSITIONS, MOST_TIMES, LONGEST_NAME = 200, 4000, 30, 80
PARTS = ("from", "to", "rate")
GROUP_NEEDS = ("units", "need", "rate", "repair_rate")


def _name(value: Any) -> str:
    name = str(value).strip()
    if isinstance(value, bool) or not isinstance(value, str | int) or not 0 < len(name) <= LONGEST_NAME:
        raise Invalid(Fault(say("errors.name", most=LONGEST_NAME)))
    return name


def _names(value: Any) -> Any:
    if isinstance(value, str):
        return re.split(";" if ";" in value else ",", value)
    return value if isinstance(value, list) else [value]


Name = Annotated[str, PlainValidator(_name, json_schema_input_type=str | int), Wanted(say("want.name"))]
RateOrZero = Annotated[float, number_field(RateMeasure, lambda rate: rate >= 0, say("want.rate"))]


class Transition(Inputs):
    source: Name = Field(alias="from")
    to: Name
    rate: RateOrZero

    def faults(self) -> Iterator[Fault]:
        if self.source == self.to:
            yield fault(say("errors.loop", name=self.to))


def _transition(value: Any, info: ValidationInfo) -> Transition | list[Any]:
    """It stays a list or a map, as it was written, so that `vary` and a statement find its rate by the same path."""
    if isinstance(value, dict | Transition):
        return Transition.model_validate(value, context=info.context)
    parts = value.split(";") if isinstance(value, str) else value
    if not isinstance(parts, list | tuple) or len(parts) != len(PARTS) or None in parts:
        raise Invalid(Fault(say("errors.transition")))
    try:
        own = Transition.model_validate(dict(zip(PARTS, parts, strict=True)), context=info.context)
    except ValidationError as error:
        faults = (fault(each.sentence, *(PARTS.index(str(key)) for key in each.path)) for each in faults_of(error))
        raise Invalid(*faults) from None
    return [own.source, own.to, own.rate]


def _written(own: Transition | list[Any]) -> Any:
    return own.plain() if isinstance(own, Transition) else [*own[:2], written(own[2])]


def _not_too_many(value: Any) -> Any:
    if isinstance(value, list) and len(value) > MOST_TRANSITIONS:
        raise Invalid(Fault(say("errors.many_transitions", count=len(value), most=MOST_TRANSITIONS)))
    return value


_Transition = Annotated[
    Any, PlainValidator(_transition, json_schema_input_type=list[Any] | dict[str, Any] | str), PlainSerializer(_written)
]
_Transitions = Annotated[list[_Transition], BeforeValidator(_not_too_many), Wanted(say("want.transitions"))]
_Names = Annotated[
    list[Name], BeforeValidator(_names, json_schema_input_type=list[Any] | str | int), Wanted(say("want.names"))
]


class Given(Inputs):
    transitions: _Transitions | None = None
    up: _Names | None = None
    start: Name | None = None
    units: PositiveCount | None = None
    need: PositiveCount | None = None
    rate: Rate | None = None
    repair_rate: RateOrZero | None = None
    crews: PositiveCount = 1
    spares: Literal["hot", "cold"] = "hot"
    at: ListOf[Moment] | None = None

    @property
    def arcs(self) -> list[tuple[str, str, float]]:
        return [
            (own.source, own.to, own.rate) if isinstance(own, Transition) else (own[0], own[1], own[2])
            for own in self.transitions or ()
        ]

    @property
    def names(self) -> list[str]:
        """The states, in the order in which they are first named."""
        if self.units and self.need:
            return [f"S{failed}" for failed in range(self.units - self.need + 2)]
        return list(dict.fromkeys(name for source, target, _ in self.arcs for name in (source, target)))

    def faults(self) -> Iterator[Fault]:
        if len(self.at or ()) > MOST_TIMES:
            yield fault(say("errors.many_times", count=len(self.at or ()), most=MOST_TIMES), "at")
        faults = list(self._faults_of_a_graph() if self.transitions else self._faults_of_a_group())
        yield from faults or self._unknown_states()

    def _faults_of_a_graph(self) -> Iterator[Fault]:
        if extra := [key for key in (*GROUP_NEEDS, "crews", "spares") if key in self.model_fields_set]:
            yield fault(say("errors.both_ways", keys=extra), extra[0])
        elif len(self.names) > MOST_STATES:
            yield fault(say("errors.many_states", count=len(self.names), most=MOST_STATES), "transitions")
        elif not any(rate for *_, rate in self.arcs):
            yield fault(say("errors.no_rates"), "transitions")
        spellings: dict[str, str] = {}
        for name in self.names:
            if len(name) > 1 and (first := spellings.setdefault(look(name), name)) != name:
                yield fault(say("errors.two_spellings", first=first, second=name), "transitions")

    def _faults_of_a_group(self) -> Iterator[Fault]:
        missing = [key for key in GROUP_NEEDS if getattr(self, key) is None]
        if missing:
            yield fault(say("errors.no_chain") if missing == [*GROUP_NEEDS] else say("errors.missing", keys=missing))
        if self.up and self.units:
            yield fault(say("errors.up_of_a_group"), "up")
        if self.units and self.need:
            if self.need > self.units:
                yield fault(say("errors.need", need=self.need, units=self.units), "need")
            elif (count := self.units - self.need + 2) > MOST_STATES:
                yield fault(say("errors.many_states", count=count, most=MOST_STATES), "units")

    def _unknown_states(self) -> Iterator[Fault]:
        names = self.names
        used: list[tuple[str, tuple[str | int, ...]]] = [(name, ("up", i)) for i, name in enumerate(self.up or ())]
        for name, path in [*used, (self.start or names[0], ("start",))]:
            if name not in names:
                yield fault(say("errors.unknown_state", name=name, guess=nearest(name, names), known=names[:12]), *path)
