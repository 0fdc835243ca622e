"""The types of which a kind builds its inputs. Each reads typed text and says what range it takes."""

import math
from collections.abc import Callable
from decimal import Decimal
from typing import Annotated, Any, TypeVar

from pydantic import BeforeValidator, Field, PlainSerializer, PlainValidator, ValidationInfo

from relbook.faults import Fault, fault
from relbook.formula.tree import decimal
from relbook.formula.units import (
    Measure,
    PercentMeasure,
    ProbabilityMeasure,
    RateMeasure,
    TimeMeasure,
)
from relbook.inputs.numbers import LARGEST_POWER, Invalid, Typed, read_number, say, split_list
from relbook.language.phrases import LANGUAGES, Say, Text

LONGEST_LIST = 200_000
LARGEST_COUNT = 10**12
YES = ("true", "yes", "on", "да", "так", "истина")
NO = ("false", "no", "off", "нет", "ні", "ложь")
Item = TypeVar("Item")


def typed_number(value: Any, decimal_comma: bool) -> Typed:
    if isinstance(value, str):
        return read_number(value, decimal_comma)
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal):
        raise Invalid(Fault(say("want_number")))
    number = decimal(value)
    if not number.is_finite() or abs(number.adjusted()) > LARGEST_POWER:
        raise Invalid(Fault(say("extreme", text=str(number), power=LARGEST_POWER)))
    return Typed(number)


def uses_decimal_comma(info: ValidationInfo) -> bool:
    return bool(info.context and info.context.get("decimal_comma"))


def number_field(measure: type[Measure] | type[int], allowed: Callable[[float], bool], wanted: Say) -> PlainValidator:
    """A validator for `Annotated`. `wanted` ends the sentence "… is out of range; give"."""

    def validate(value: Any, info: ValidationInfo) -> float:
        typed = typed_number(value, uses_decimal_comma(info))
        if typed.percent and measure not in (ProbabilityMeasure, PercentMeasure, Measure):
            raise Invalid(Fault(say("out_of_range", value=str(value), wanted=wanted)))
        number = float(typed.value / 100 if typed.percent and measure is not PercentMeasure else typed.value)
        if not allowed(number) or (measure is int and not number.is_integer()):
            raise Invalid(Fault(say("out_of_range", value=number, wanted=wanted)))
        return measure(number + 0.0)

    return PlainValidator(validate, json_schema_input_type=float | str)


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


def as_list(value: Any) -> Any:
    items = split_list(value) if isinstance(value, str) else value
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


Flag = Annotated[bool, PlainValidator(_flag, json_schema_input_type=bool)]
Words = Annotated[
    Text,
    PlainValidator(_words, json_schema_input_type=str | dict[str, str]),
    PlainSerializer(lambda text: text.by_language.get("", text.by_language)),
]
