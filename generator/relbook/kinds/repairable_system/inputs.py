"""Repairable elements: as lists with one connection for them all, or in a structure."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, ValidationError, ValidationInfo

from relbook.kit import Fault, ListOf, Moment, Phrasebook, PositiveCount, Rate, Time, fault, same_length
from relbook.kit.advanced import Invalid, KeyPath, Wanted, faults_of, plain_key, unknown_key
from relbook.topics.structures.inputs import GROUP_KEYS, MOST_FACTORS, MemberInput, Part, Structured
from relbook.topics.transient import too_many_moments

say = Phrasebook(__file__, "repairable_system")

MOST_ELEMENTS = 100
MOST_DOWN_TO_UP = 100
DEEPEST = 100
UP_KEYS, DOWN_KEYS = ("mtbf", "rate", "failures"), ("mttr", "repair_rate")
KEYS = (*UP_KEYS, "time", "factors", *DOWN_KEYS, "count")
WAITING = ("standby", "sliding")


class Repaired(Part):
    """An element with its repair."""

    mtbf: Time | None = None
    failures: PositiveCount | None = None
    mttr: Time | None = None
    repair_rate: Rate | None = None

    @property
    def key(self) -> str:
        return "rate"

    @property
    def constant_rate(self) -> float:
        return self.rates[0]

    @property
    def rates(self) -> tuple[float, float]:
        """Of failure and of repair."""
        base = self.rate or (self.failures or 1) / (self.time or self.mtbf or 1)
        return math.prod(map(float, self.factors or ()), start=float(base)), float(
            self.repair_rate or 1 / (self.mttr or 1)
        )

    def faults(self) -> Iterator[Fault]:
        for keys in (UP_KEYS, DOWN_KEYS):
            if (count := len(self.model_fields_set.intersection(keys))) != 1:
                yield fault(say("errors.one_of", keys=list(keys), several=count > 1))
        if bool(self.failures) != bool(self.time):
            yield fault(say("errors.failures_and_time"))
        if self.factors and (self.mtbf or len(self.factors) > MOST_FACTORS):
            yield fault(say("errors.factors", most=MOST_FACTORS), "factors")


def _with_repairs(written: Any, info: ValidationInfo) -> Any:
    """Reads the elements. The groups around them are left to be read as in any structure."""
    faults: list[Fault] = []

    def read(value: Any, path: KeyPath) -> Any:
        if not isinstance(value, list | dict) or len(path) > DEEPEST:
            return value
        if isinstance(value, list):
            return [read(item, (*path, index)) for index, item in enumerate(value)]
        if any(plain_key(key) in GROUP_KEYS for key in value):
            faults.extend(fault(say("errors.waiting", key=k), *path, k) for k in value if plain_key(k) in WAITING)
            return {key: read(item, (*path, key)) for key, item in value.items()}
        if unknown := [str(key) for key in value if plain_key(key) not in KEYS]:
            faults.extend(unknown_key(key, KEYS).under(*path) for key in unknown)
            return value
        try:
            return Repaired.model_validate(value, context=info.context)
        except ValidationError as error:
            faults.extend(found.under(*path) for found in faults_of(error))
            return value

    result = read(written, ())
    if faults:
        raise Invalid(*faults)
    return result


_Member = Annotated[MemberInput, BeforeValidator(_with_repairs), Wanted(say("want.member"))]


class Given(Structured):
    connection: Literal["series", "parallel"] | None = None
    repair_times: ListOf[Time] | None = None
    rates: ListOf[Rate] | None = None
    structure: _Member = None
    elements: dict[str, _Member] = Field(default_factory=dict)
    at: ListOf[Moment] | None = None  # type: ignore[assignment]

    def faults(self) -> Iterator[Fault]:
        yield from too_many_moments(self.at)
        if self.structure is not None:
            listed = (key for key in ("connection", "repair_times", "rates") if getattr(self, key))
            yield from (fault(say("errors.two_forms", key=key), key) for key in listed)
            for name, element in self.elements.items():
                if isinstance(element, float):
                    yield fault(say("errors.no_repair", name=name[:40]), "elements", name)
        elif self.elements:
            yield fault(say("errors.no_structure"), "elements")
        elif not self.connection or not self.repair_times:
            yield fault(say("errors.no_form", key="repair_times" if self.connection else "connection"))
        else:
            yield from self._in_lists(self.repair_times)

    def _in_lists(self, times: list[float]) -> Iterator[Fault]:
        if len(times) > MOST_ELEMENTS:
            yield fault(say("errors.too_many", count=len(times), most=MOST_ELEMENTS), "repair_times")
            return
        if self.connection == "series" and self.rates is None:
            yield fault(say("errors.no_rates"))
        elif self.at and self.rates is None:
            yield fault(say("errors.at_needs_rates"), "at")
        yield from same_length(self, "repair_times", "rates")
        for index, (rate, time) in enumerate(zip(self.rates or (), times, strict=False)):
            if self.connection == "parallel" and rate * time > MOST_DOWN_TO_UP:
                yield fault(say("errors.always_down", number=index + 1, most=MOST_DOWN_TO_UP), "rates", index)
