"""A life law as a task states it: a name, and just enough to fix the parameters."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Literal

from pydantic import ValidationInfo, create_model, field_validator

from relbook.kit import Draw, Fault, Inputs, Probability, Refusal, fault
from relbook.kit.advanced import Invalid, Measure, plain_key
from relbook.topics.laws.families import FAMILIES, FITTABLE
from relbook.topics.laws.family import Family
from relbook.topics.laws.stated import StatedLaw, say

ATTEMPTS = 20

if TYPE_CHECKING:
    _EveryKey = StatedLaw
else:
    _own_keys = {key: (sort | None, None) for family in FAMILIES.values() for key, sort in family.own_keys.items()}
    _EveryKey = create_model("EveryKey", __base__=StatedLaw, name=(Literal[tuple(FAMILIES)], ...), **_own_keys)


class MixturePart(Inputs):
    share: Probability
    law: "LawInputs"


class LawInputs(_EveryKey):
    parts: list[MixturePart] | None = None

    @property
    def family(self) -> Family:
        return FAMILIES[self.name]

    @field_validator("*")
    @classmethod
    def _in_its_unit(cls, value: Any, info: ValidationInfo) -> Any:
        family = FAMILIES.get(info.data.get("name", ""))
        measure = family.measures.get(info.field_name or "") if family else None
        if measure and isinstance(value, Measure) and value.typed and value.typed.unit.power != measure.unit.power:
            raise Invalid(Fault(say("no_unit", key=info.field_name)))
        return measure.of(value) if measure and isinstance(value, Measure) else value

    def faults(self) -> Iterator[Fault]:
        keys, ways = ["sd" if key == "variance" else key for key in self.stated], self.family.fixed_by
        if "shift" in keys:
            keys.remove("shift")
            if not self.family.takes_shift:
                names = [name for name, family in FAMILIES.items() if family.takes_shift]
                yield fault(say("no_shift", law=self.family.say("name"), names=names), "shift")
                return
        if set(keys) in ways and len(keys) == len(set(keys)):
            yield from self.family.faults(self)
            return
        if not set(keys) <= set[str]().union(*ways):
            cause = "unsuited"
        elif any(way <= set(keys) for way in ways):
            cause = "too_many"
        elif len(set(keys)) < min(map(len, ways)):
            cause = "too_few" if self.stated else "bare"
        else:
            cause = "unsuited"
        own = self.family.say
        yield fault(say(cause, law=own("name"), keys=list(self.stated), ways=own("fixed_by")))


def only_fittable(name: Any) -> Any:
    """For a fit's `law`: tells a law that cannot be estimated from one that is misspelt."""
    for known, family in FAMILIES.items():
        if known not in FITTABLE and plain_key(name) == plain_key(known):
            raise Invalid(Fault(say("not_fittable", law=family.say("name"), names=list(FITTABLE))))
    return name


def varied_law(law: LawInputs, draw: Draw, stretch: float | None = None) -> dict[str, Any]:
    """The same law stated by the same keys, of a like shape and with lives about `stretch` times as long."""
    stretch = stretch or draw.factor(1.6)
    for _ in range(ATTEMPTS):
        changes = law.family.varied(law, draw, stretch)
        varied = {key: changes.get(key, value) for key, value in law.plain().items()}
        try:
            LawInputs.read(varied)
        except Refusal:  # rounding has made two times meet, or a value has crossed its limit
            continue
        return varied
    return law.plain()
