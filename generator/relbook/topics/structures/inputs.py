"""How a structure is written."""

import math
import re
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field, PlainSerializer, PlainValidator, TypeAdapter, ValidationInfo, model_validator

from relbook.kit import (
    Count,
    Fault,
    Inputs,
    ListOf,
    Phrasebook,
    Positive,
    PositiveCount,
    Probability,
    Rate,
    Time,
    fault,
)
from relbook.kit.advanced import Invalid, RateMeasure, Wanted, number_field, plain_key, reading_a_part, written
from relbook.topics.laws import LawInputs

say = Phrasebook(__file__, "system")

MOST_LINKS = 40
MOST_ARROWS = 100
MOST_FACTORS = 8
NAME = re.compile(r"\w[\w -]{0,23}")
ELEMENT_KEYS = ("reliability", "unreliability", "rate", "mean", "failures", "law")
# An element written by one of these keys is of the same sort as one written by the other.
SORTS = {"unreliability": "reliability", "failures": "rate"}
# Each sort of group, with the keys that it must have and those that it may.
GROUP_KEYS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "series": ((), ()),
    "parallel": ((), ()),
    "vote": (("need",), ()),
    "standby": ((), ("switch", "idle_rate")),
    "sliding": (("working", "spares"), ()),
    "paths": ((), ()),
    "links": ((), ()),
    "arrows": ((), ()),
}
COMPANIONS = GROUP_KEYS | {"rate": ((), ("factors",)), "failures": (("time",), ("factors",))}
_PROBABILITY: TypeAdapter[float] = TypeAdapter(Probability)


def _member(value: Any, info: ValidationInfo) -> Any:
    """A map, the name of an element, or a reliability. A declared name wins, so elements may be called 1, 2, 3."""
    with reading_a_part():
        if isinstance(value, dict | Part):
            return Part.model_validate(value, context=info.context)
        if isinstance(value, list):
            raise Invalid(Fault(say("errors.bare_list")))
        declared = str(value) in (info.context or {}).get("names", ()) and not isinstance(value, float)
        if declared or (isinstance(value, str) and value[:1].isalpha()):
            return str(value)
        return _PROBABILITY.validate_python(value, context=info.context)


def _link(value: Any, info: ValidationInfo) -> tuple[str, str, Any]:
    if not isinstance(value, list | tuple) or len(value) != 3 or any(isinstance(end, list | dict) for end in value[:2]):
        raise Invalid(Fault(say("errors.link")))
    start, end = (plain_key(end) if plain_key(end) in ("in", "out") else str(end) for end in value[:2])
    return start, end, _member(value[2], info)


_ENDS = {"in": "in", "вход": "in", "вхід": "in", "out": "out", "выход": "out", "вихід": "out"}


def _arrow(value: Any) -> tuple[str, str]:
    if not isinstance(value, list | tuple) or len(value) != 2 or not all(isinstance(end, str | int) for end in value):
        raise Invalid(Fault(say("errors.arrow")))
    tail, head = (_ENDS.get(plain_key(end), str(end)) for end in value)
    if tail == head or (tail, head) == ("in", "out"):
        raise Invalid(Fault(say("errors.arrow_loop" if tail == head else "errors.arrow_past", name=tail[:40])))
    if tail == "out" or head == "in":
        raise Invalid(Fault(say("errors.arrow_backwards", tail=tail[:40], head=head[:40])))
    return tail, head


def _written(member: Any) -> Any:
    return member.plain() if isinstance(member, Part) else member if isinstance(member, str) else written(member)


A_PART = Wanted(say("want.part"), lambda: Part)
MemberInput = Annotated[Any, PlainValidator(_member, json_schema_input_type=Any), PlainSerializer(_written), A_PART]
_Members = Annotated[ListOf[MemberInput], Wanted(say("want.parts"), lambda: Part)]
_Paths = Annotated[ListOf[ListOf[MemberInput]], Wanted(say("want.paths"), lambda: Part)]
_Link = Annotated[
    tuple[str, str, Any],
    PlainValidator(_link, json_schema_input_type=list[Any]),
    PlainSerializer(lambda link: [*link[:2], _written(link[2])]),
    Wanted(say("want.link")),
]
_Arrow = Annotated[
    tuple[str, str],
    PlainValidator(_arrow, json_schema_input_type=list[Any]),
    PlainSerializer(lambda arrow: [*arrow]),
    Wanted(say("want.arrow")),
]
_IdleRate = Annotated[float, number_field(RateMeasure, lambda rate: rate >= 0, say("errors.wanted_idle_rate"))]


class Part(Inputs):
    """An element or a group, written as a map."""

    reliability: Probability | None = None
    unreliability: Probability | None = None
    rate: Rate | None = None
    mean: Time | None = None
    failures: Count | None = None
    time: Time | None = None
    factors: ListOf[Positive] | None = None
    law: LawInputs | None = None
    count: PositiveCount = 1
    series: _Members | None = None
    parallel: _Members | None = None
    vote: _Members | None = None
    need: PositiveCount = 1
    standby: _Members | None = None
    switch: Probability = 1
    idle_rate: _IdleRate = 0
    sliding: MemberInput = None
    working: PositiveCount = 1
    spares: Count = 0
    paths: _Paths | None = None
    links: Annotated[list[_Link], Field(min_length=1, max_length=MOST_LINKS)] | None = None
    arrows: Annotated[list[_Arrow], Field(min_length=1, max_length=MOST_ARROWS)] | None = None

    @property
    def key(self) -> str:
        """The one that says what it is."""
        return next(key for key in (*ELEMENT_KEYS, *GROUP_KEYS) if key in self.model_fields_set)

    @property
    def sort(self) -> str:
        """Its key, but "reliability" for either probability, and "rate" for a count of failures too."""
        return SORTS.get(self.key, self.key)

    @property
    def constant_rate(self) -> float | None:
        """With its factors, if it is written by a rate, a mean or a count of failures."""
        if self.sort != "rate":
            return 1 / self.mean if self.mean else None
        base = self.rate or (self.failures or 0) / (self.time or 1)
        return math.prod(self.factors, start=float(base)) if self.factors else base

    def faults(self) -> Iterator[Fault]:
        sorts = [key for key in (*ELEMENT_KEYS, *GROUP_KEYS) if key in self.model_fields_set]
        if len(sorts) != 1:
            yield fault(say("errors.one_sort", found=sorts, known=[*ELEMENT_KEYS, *GROUP_KEYS]))
            return
        required, optional = COMPANIONS.get(self.key, ((), ()))
        for key in sorted(set(required) - self.model_fields_set):
            yield fault(say("errors.missing_key", sort=self.key, key=key))
        for key in sorted(self.model_fields_set - {self.key, "count", *required, *optional}):
            yield fault(
                say("errors.stray_factors" if key == "factors" else "errors.stray_key", sort=self.key, key=key), key
            )
        if len(self.factors or ()) > MOST_FACTORS:
            yield fault(say("errors.many_factors", most=MOST_FACTORS), "factors")
        elif (
            self.factors
            and (rate := self.constant_rate) is not None
            and self.failures != 0
            and not 1e-100 <= rate <= 1e100
        ):
            yield fault(say("errors.extreme_factors"), "factors")
        size = sum(member.count if isinstance(member, Part) else 1 for member in self.vote or ())
        if self.vote and self.need > size:
            yield fault(say("errors.need", need=self.need, size=size), "need")


class Structured(Inputs):
    """The inputs of every kind that takes a structure."""

    structure: MemberInput
    elements: dict[str, MemberInput] = Field(default_factory=dict)
    at: Time | None = None

    @model_validator(mode="before")
    @classmethod
    def _declare_names(cls, data: Any, info: ValidationInfo) -> Any:
        """Members are read after this, and must know the names."""
        if not isinstance(data, dict) or info.context is None:
            return data
        key = next((key for key in data if plain_key(key) == "elements"), None)
        if not isinstance(elements := data.get(key), dict):
            return data
        info.context["names"] = set(map(str, elements))
        # A bare 1 or 0 that defines an element is a reliability, though an element may have that name.
        return data | {
            key: {
                str(n): {"reliability": v} if str(v) in info.context["names"] and str(v).isdigit() else v
                for n, v in elements.items()
            }
        }
