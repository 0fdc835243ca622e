"""How the gates of a fault tree are written."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import Field, PlainSerializer, PlainValidator, ValidationInfo

from relbook.kit import Fault, Inputs, ListOf, Phrasebook, PositiveCount, Words, fault
from relbook.kit.advanced import Invalid, Wanted, reading_a_part

say = Phrasebook(__file__, "trees")

Logic = Literal["or", "and", "vote"]
LONGEST_NAME = 80
LONGEST_LABEL = 200


def read_name(value: Any) -> str:
    is_text = isinstance(value, str | int | float) and 0 < len(str(value).strip()) <= LONGEST_NAME
    if not is_text:
        raise Invalid(Fault(say("errors.name", most=LONGEST_NAME)))
    return str(value).strip()


def _input(value: Any, info: ValidationInfo) -> Any:
    if isinstance(value, list):
        raise Invalid(Fault(say("errors.bare_list")))
    if not isinstance(value, dict | GateInputs):
        return read_name(value)
    with reading_a_part():
        return GateInputs.model_validate(value, context=info.context)


Name = Annotated[str, PlainValidator(read_name, json_schema_input_type=str | int)]
GateOrName = Annotated[
    Any,
    PlainValidator(_input, json_schema_input_type=Any),
    PlainSerializer(lambda written: written if isinstance(written, str) else written.plain()),
    Wanted(say("want.input"), lambda: GateInputs),
]
_Inputs = Annotated[ListOf[GateOrName], Wanted(say("want.inputs"))]


class GateInputs(Inputs):
    any_of: _Inputs | None = Field(None, alias="or")
    all_of: _Inputs | None = Field(None, alias="and")
    vote: _Inputs | None = None
    failed: PositiveCount | None = None
    name: Name | None = None
    label: Words | None = None

    @property
    def logic(self) -> Logic:
        return "or" if self.any_of else "and" if self.all_of else "vote"

    @property
    def inputs(self) -> list[Any]:
        return self.any_of or self.all_of or self.vote or []

    def faults(self) -> Iterator[Fault]:
        if sum(inputs is not None for inputs in (self.any_of, self.all_of, self.vote)) != 1:
            yield fault(say("errors.one_logic"))
        elif self.vote and self.failed is None:
            yield fault(say("errors.no_failed"))
        elif self.failed and not self.vote:
            yield fault(say("errors.stray_failed"), "failed")
        elif self.failed and self.failed > len(self.inputs):
            yield fault(say("errors.failed", failed=self.failed, size=len(self.inputs)), "failed")
        if self.label and max(map(len, self.label.by_language.values())) > LONGEST_LABEL:
            yield fault(say("errors.long_label", most=LONGEST_LABEL), "label")
