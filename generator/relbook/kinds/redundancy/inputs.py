"""A chain of elements and the number of their spares."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import PlainValidator, TypeAdapter, ValidationError, ValidationInfo

from relbook.kit import Fault, Inputs, ListOf, Phrasebook, Time, fault, same_length
from relbook.kit.advanced import Invalid, Wanted, as_list, faults_of, number_field
from relbook.topics.laws import LawInputs
from relbook.topics.structures.inputs import ELEMENT_KEYS, MemberInput, Part

say = Phrasebook(__file__, "redundancy")

MOST_SPARES = 100
MOST_ELEMENTS = 200

_Spares = Annotated[
    int, number_field(int, lambda m: 0 <= m <= MOST_SPARES, say("errors.wanted_spares", most=MOST_SPARES))
]
_FOR_ALL: TypeAdapter[int] = TypeAdapter(_Spares)
_FOR_EACH: TypeAdapter[list[int]] = TypeAdapter(ListOf[_Spares])


def _spares(value: Any, info: ValidationInfo) -> int | list[int]:
    listed = isinstance(value, list | tuple) or len(as_list(value)) > 1
    try:
        return (_FOR_EACH if listed else _FOR_ALL).validate_python(value, context=info.context)
    except ValidationError as error:
        raise Invalid(*faults_of(error)) from None


_AnySpares = Annotated[
    Any,
    PlainValidator(_spares, json_schema_input_type=int | list[int] | str),
    Wanted(say("want.spares", most=MOST_SPARES)),
]


class Given(Inputs):
    elements: ListOf[Annotated[MemberInput, Wanted(say("want.element"), lambda: LawInputs)]]
    spares: _AnySpares
    at: Time | None = None

    def faults(self) -> Iterator[Fault]:
        if len(self.elements) > MOST_ELEMENTS:
            yield fault(say("errors.too_many", most=MOST_ELEMENTS), "elements")
            return
        if isinstance(self.spares, list):
            yield from same_length(self, "elements", "spares")
        for index, element in enumerate(self.elements):
            if isinstance(element, str) or (isinstance(element, Part) and element.sort not in ELEMENT_KEYS):
                yield fault(say("errors.not_an_element"), "elements", index)
            elif self.at and (element.reliability if isinstance(element, Part) else element) == 0:
                yield fault(say("errors.dead"), "elements", index)
