"""A chain of elements, or any structure, and the number of their spares."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field, PlainSerializer, PlainValidator, TypeAdapter, ValidationInfo, model_validator

from relbook.kit import Fault, Inputs, ListOf, Phrasebook, Time, fault, same_length
from relbook.kit.advanced import Invalid, Wanted, as_list, number_field, plain_key, reading_a_part
from relbook.topics.structures.inputs import ELEMENT_KEYS, MemberInput, Part, Structured

say = Phrasebook(__file__, "redundancy")

MOST_SPARES = 100
MOST_ELEMENTS = 200

_Spares = Annotated[
    int, number_field(int, lambda m: 0 <= m <= MOST_SPARES, say("errors.wanted_spares", most=MOST_SPARES))
]
_FOR_ALL: TypeAdapter[int] = TypeAdapter(_Spares)
_FOR_EACH: TypeAdapter[list[int]] = TypeAdapter(ListOf[_Spares])
_BY_NAME: TypeAdapter[dict[str, int]] = TypeAdapter(dict[str, _Spares])
_CHAIN: TypeAdapter[list[Any]] = TypeAdapter(ListOf[MemberInput])
_NAMED: TypeAdapter[dict[str, Any]] = TypeAdapter(dict[str, MemberInput])


def _read(reader: TypeAdapter[Any], value: Any, info: ValidationInfo) -> Any:
    with reading_a_part():
        return reader.validate_python(value, context=info.context)


def _spares(value: Any, info: ValidationInfo) -> Any:
    if isinstance(value, dict):
        return _read(_BY_NAME, {str(name): count for name, count in value.items()}, info)
    listed = isinstance(value, list | tuple) or len(as_list(value)) > 1
    return _read(_FOR_EACH if listed else _FOR_ALL, value, info)


def _elements(value: Any, info: ValidationInfo) -> Any:
    # A structure that could not be read is missing from the data.
    if info.data.get("structure", True) is not None:
        return _read(_NAMED, value, info)
    if isinstance(value, dict) and value and not any(plain_key(key) in Part.model_fields for key in value):
        raise Invalid(Fault(say("errors.no_structure")))
    return _read(_CHAIN, value, info)


def _written(elements: Any) -> Any:
    reader: TypeAdapter[Any] = _NAMED if isinstance(elements, dict) else _CHAIN
    return reader.dump_python(elements, mode="json")


_Elements = Annotated[
    Any,
    PlainValidator(_elements, json_schema_input_type=Any),
    PlainSerializer(_written),
    Wanted(say("want.elements"), lambda: Part),
]


_AnySpares = Annotated[
    Any,
    PlainValidator(_spares, json_schema_input_type=int | list[int] | dict[str, int] | str),
    Wanted(say("want.spares", most=MOST_SPARES)),
]


class Given(Inputs):
    structure: MemberInput = None
    elements: _Elements = Field(default_factory=dict)
    spares: _AnySpares
    at: Time | None = None

    @model_validator(mode="before")
    @classmethod
    def _declare_names(cls, data: Any, info: ValidationInfo) -> Any:
        is_structured = isinstance(data, dict) and "structure" in map(plain_key, data)
        return Structured._declare_names(data, info) if is_structured else data  # type: ignore[operator]

    def faults(self) -> Iterator[Fault]:
        if self.structure is not None:
            return
        if not self.elements:
            yield fault(say("errors.no_elements"))
            return
        if isinstance(self.spares, dict):
            yield fault(say("errors.spares_by_name"), "spares")
        if len(self.elements) > MOST_ELEMENTS:
            yield fault(say("errors.too_many", most=MOST_ELEMENTS), "elements")
            return
        if isinstance(self.spares, list):
            yield from same_length(self, "elements", "spares")
        for index, element in enumerate(self.elements):
            if isinstance(element, str) or (isinstance(element, Part) and element.sort not in ELEMENT_KEYS):
                yield fault(say("errors.not_an_element"), "elements", index)
            elif self.at and is_dead(element):
                yield fault(say("errors.dead"), "elements", index)


def is_dead(element: Part | float) -> bool:
    return element.reliability == 0 or element.unreliability == 1 if isinstance(element, Part) else element == 0
