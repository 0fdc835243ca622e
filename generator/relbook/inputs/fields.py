"""The types of which a kind builds its inputs. Each reads typed text and says what range it takes."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, Any, TypeVar

from pydantic import BeforeValidator, Field, GetCoreSchemaHandler, PlainSerializer, PlainValidator, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from relbook.faults import Fault, fault
from relbook.formula.evaluate import EXACT
from relbook.formula.tree import decimal
from relbook.formula.units import Measure, PercentMeasure, ProbabilityMeasure, RateMeasure, TimeMeasure
from relbook.inputs.model import Inputs
from relbook.inputs.numbers import LARGEST_POWER, Invalid, Typed, read_number, say, split_list
from relbook.inputs.own_units import in_task_unit, split_unit, with_unit_of
from relbook.language.phrases import LANGUAGES, Say, Text
from relbook.language.yes_no import NO, YES

LONGEST_LIST = 200_000
LARGEST_COUNT = 10**12
NEAR_ONE = 1e-12
Item = TypeVar("Item")


def typed_number(value: Any, decimal_comma: bool) -> Typed:
    if isinstance(value, str):
        return read_number(value, decimal_comma)
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal):
        raise Invalid(Fault(say("want_number")))
    number = decimal(value)
    if isinstance(value, float) and not isinstance(value, Measure) and 0 < 1 - value < NEAR_ONE:
        number = Decimal(repr(float(value)))  # here the last digits are no noise: they are all there is of 1 − P
    if not number.is_finite() or abs(number.adjusted()) > LARGEST_POWER:
        raise Invalid(Fault(say("extreme", text=str(number), power=LARGEST_POWER)))
    return Typed(number)


def uses_decimal_comma(info: ValidationInfo) -> bool:
    return bool(info.context and info.context.get("decimal_comma"))


def written(number: float) -> float | str:
    """An input as JSON holds it, so that it reads back the same: as text, where a plain number would not."""
    if isinstance(number, Measure) and number.typed:
        return str(number.typed)
    exact = decimal(number)
    if isinstance(number, PercentMeasure) and exact < 1:
        return f"{exact} %"
    whole = 100 if isinstance(number, PercentMeasure) else 1
    is_near_whole = 0 < abs(whole - exact) < whole * 1e-6
    if is_near_whole and typed_number(float(number), False).value != exact:
        return str(exact)
    return float(number)


@dataclass(frozen=True)
class NumberField:
    measure: type[Measure] | type[int]
    allowed: Callable[[Any], bool]
    wanted: Say

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        schema = PlainValidator(self.read, json_schema_input_type=float | str).__get_pydantic_core_schema__(
            source, handler
        )
        if self.measure is not int:
            schema["serialization"] = core_schema.plain_serializer_function_ser_schema(written)  # type: ignore[index]
        return schema

    @property
    def power(self) -> int:
        """That of time in its unit."""
        return self.measure.unit.power if issubclass(self.measure, Measure) else 0

    def read(self, value: Any, info: ValidationInfo) -> float:
        text, unit = split_unit(value) or (value, "")
        typed = typed_number(text, uses_decimal_comma(info))
        number, as_typed = typed.value, value.typed if isinstance(value, Measure) else None
        if unit and not self.power:
            raise Invalid(Fault(say("units.not_here", text=value, wanted=self.wanted)))
        if unit:
            number, as_typed = in_task_unit(number, unit, self.power)
        if self.measure is PercentMeasure:
            # A bare 0.9 is a share, for nobody asks for the life that 0.9 % outlast.
            is_share = not typed.percent and 0 < number < 1 and not isinstance(value, PercentMeasure)
            number = number.scaleb(2, EXACT) if is_share else number
        elif typed.percent and self.measure in (ProbabilityMeasure, Measure):
            number = number.scaleb(-2, EXACT)
        elif typed.percent:
            raise Invalid(Fault(say("out_of_range", value=str(value), wanted=self.wanted)))

        measure = (self.measure if issubclass(self.measure, Measure) else Measure).of(number)
        is_whole = number == number.to_integral_value()
        if not self.allowed(measure.exact or measure) or (self.measure is int and not is_whole):
            shown = value if unit else str(measure.exact) if measure.exact else float(measure)
            raise Invalid(Fault(say("out_of_range", value=shown, wanted=self.wanted)))
        if as_typed:
            measure.typed = as_typed
        return int(number) if self.measure is int else measure


@dataclass(frozen=True)
class Wanted:
    """For `Annotated`: what the reference says of a field with a reader of its own, and the model that it may hold."""

    wanted: Say
    model: Callable[[], type[Inputs]] | None = None


def number_field(measure: type[Measure] | type[int], allowed: Callable[[float], bool], wanted: Say) -> NumberField:
    """What reads a number, for `Annotated`. `wanted` ends the sentence "… is out of range; give"."""
    return NumberField(measure, allowed, wanted)


Number = Annotated[float, number_field(Measure, math.isfinite, say("want.number"))]
Positive = Annotated[float, number_field(Measure, lambda x: x > 0, say("want.positive"))]
NonNegative = Annotated[float, number_field(Measure, lambda x: x >= 0, say("want.non_negative"))]
Time = Annotated[float, number_field(TimeMeasure, lambda x: x > 0, say("want.time"))]
Moment = Annotated[float, number_field(TimeMeasure, lambda x: x >= 0, say("want.moment"))]
Rate = Annotated[float, number_field(RateMeasure, lambda x: x > 0, say("want.rate"))]
Probability = Annotated[float, number_field(ProbabilityMeasure, lambda x: 0 <= x <= 1, say("want.probability"))]
OpenProbability = Annotated[float, number_field(ProbabilityMeasure, lambda x: 0 < x < 1, say("want.open_probability"))]
Percent = Annotated[float, number_field(PercentMeasure, lambda x: 0 < x < 100, say("want.percent"))]
Count = Annotated[int, number_field(int, lambda x: 0 <= x <= LARGEST_COUNT, say("want.count"))]
PositiveCount = Annotated[int, number_field(int, lambda x: 1 <= x <= LARGEST_COUNT, say("want.positive_count"))]


def _with_the_last_unit(items: list[Any], is_text: bool) -> list[Any]:
    """In `10; 20; 30 min` the unit is that of them all. In `[10, 20, 30 min]` it may not be."""
    if not all(isinstance(item, str) and not split_unit(item) for item in items[:-1]):
        return items
    if not is_text:
        raise Invalid(Fault(say("units.only_the_last", last=items[-1])))
    return [*with_unit_of(items[-1], items[:-1]), items[-1]]


def as_list(value: Any) -> Any:
    items = ([value] if split_unit(value) else split_list(value)) if isinstance(value, str) else value
    if isinstance(items, list) and len(items) > 1 and split_unit(items[-1]):
        items = _with_the_last_unit(items, is_text=isinstance(value, str))
    if isinstance(items, list | tuple) and len(items) > LONGEST_LIST:
        raise Invalid(Fault(say("list_too_long", count=len(items), most=LONGEST_LIST)))
    return items if isinstance(items, list | tuple) else [items]


ListOf = Annotated[
    list[Item], Field(min_length=1), BeforeValidator(as_list, json_schema_input_type=list[Any] | float | str)
]
# A list of sentences or names, which is never split at its commas.
Several = Annotated[list[Item], BeforeValidator(lambda value: value if isinstance(value, list) else [value])]


def _flag(value: Any) -> bool:
    word = str(value).strip().lower()
    if word not in YES + NO:
        raise Invalid(Fault(say("want_flag")))
    return word in YES


def _words(value: Any) -> Text:
    if isinstance(value, Text):
        return value
    if isinstance(value, str | int | float):
        return Text.same(str(value))
    if not isinstance(value, dict) or not value:
        raise Invalid(Fault(say("want_words")))
    by_language = {str(key).lower().replace("ua", "uk"): words for key, words in value.items()}
    faults = [
        fault(say("want_words") if key in LANGUAGES else say("unknown_language", key=key), key)
        for key, words in by_language.items()
        if key not in LANGUAGES or not isinstance(words, str)
    ]
    if faults:
        raise Invalid(*faults)
    return Text(by_language)


Flag = Annotated[bool, PlainValidator(_flag, json_schema_input_type=bool), Wanted(say("want.flag"))]
Words = Annotated[
    Text,
    PlainValidator(_words, json_schema_input_type=str | dict[str, str]),
    PlainSerializer(lambda text: text.by_language.get("", text.by_language)),
    Wanted(say("want.words")),
]
