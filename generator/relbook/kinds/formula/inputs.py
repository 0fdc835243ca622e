"""What a task of this kind says: its quantities, and its steps."""

import keyword
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, PlainValidator, TypeAdapter, ValidationInfo

from relbook.kit import (
    AVAILABILITY,
    COUNT,
    PERCENT,
    PLAIN,
    PROBABILITY,
    RATE,
    TIME,
    Fault,
    Inputs,
    ListOf,
    Moment,
    Number,
    Phrasebook,
    Rate,
    Refusal,
    Unit,
    Words,
    fault,
)
from relbook.kit.advanced import (
    RESERVED,
    Indicator,
    Invalid,
    Scope,
    Several,
    Source,
    as_list,
    power_of,
    reading_a_part,
    split_unit,
    symbol_for,
    written,
)

say = Phrasebook(__file__, "formula")

MOST_NAMES = 100
MOST_IN_A_LIST = 200
MOST_CURVES = 6
UNITS = {"time": TIME, "rate": RATE, "probability": PROBABILITY, "count": COUNT, "%": PERCENT}


@cache
def _reader(is_list: bool, power: int) -> TypeAdapter[Any]:
    number: Any = {1: Moment, -1: Rate}.get(power, Number)
    return TypeAdapter(ListOf[number] if is_list else number)


def _number_or_list(value: Any, info: ValidationInfo) -> Any:
    """One that has a unit is a time or a rate."""
    is_list = isinstance(value, list | tuple) or (isinstance(value, str) and ";" in value)
    units = filter(None, map(split_unit, as_list(value) if is_list else [value]))
    power = next((power_of(unit) for _, unit in units), 0)
    with reading_a_part():
        read = _reader(is_list, power).validate_python(value, context=info.context)
    if is_list and len(read) > MOST_IN_A_LIST:
        raise Invalid(Fault(say("errors.long_list", most=MOST_IN_A_LIST)))
    return read


Value = Annotated[Any, PlainValidator(_number_or_list, json_schema_input_type=float | str | list[float | str])]


class Given(Inputs):
    """Any names, in the lecturer's own letter case."""

    values: dict[str, Value] = Field(max_length=MOST_NAMES)

    @classmethod
    def read(cls, data: Any, decimal_comma: bool = False) -> Self:
        try:
            return super().read({"values": data}, decimal_comma)
        except Refusal as refusal:
            raise Refusal(*(replace(found, path=found.path[1:]) for found in refusal.faults)) from None

    def plain(self) -> dict[str, Any]:
        return {
            name: list(map(written, own)) if isinstance(own, list) else written(own)
            for name, own in self.values.items()
        }

    def named(self) -> dict[str, Any]:
        return dict(self.values)

    def faults(self) -> Iterator[Fault]:
        for name in self.values:
            yield from _name_faults(name, "values", name)


def _name_faults(name: str, *path: str | int) -> Iterator[Fault]:
    usable = re.fullmatch(r"[^\W\d_]\w{0,39}", name) and name == unicodedata.normalize("NFKC", name)
    if not usable or name in RESERVED or (keyword.iskeyword(name) and name != "lambda"):
        yield fault(say("errors.name", name=name[:40]), *path)


class Described(Inputs):
    symbol: str | None = None
    unit: Words | None = None
    label: Words | None = None

    def tex(self, name: str) -> str:
        return self.symbol.strip("$ ") if self.symbol else symbol_for(name)

    def measured_in(self, default: Unit = PLAIN) -> Unit:
        return UNITS.get(self.unit("en"), Unit("own", label=self.unit)) if self.unit else default


class Classes(Inputs):
    property: Literal["reliability", "durability", "maintainability", "storability", "availability"]
    composition: Literal["single", "complex"] | None = None
    source: Source | None = None
    scope: Scope | None = None

    def indicator(self) -> Indicator:
        is_complex = self.composition == "complex" if self.composition else self.property == "availability"
        return Indicator(self.property, AVAILABILITY.combines if is_complex else (), self.source, self.scope)


def _by_property(classes: Any) -> Any:
    return {"property": classes} if isinstance(classes, str) else classes


class Step(Described):
    """It has a `value`, or finds the root `solve`, or draws a `plot`."""

    name: str = ""
    value: str | None = None
    solve: str | None = None
    where: str | None = None
    plot: Several[str] | None = None
    against: str | None = None
    between: ListOf[Annotated[str, BeforeValidator(str)]] | None = None
    sentence: Words | None = None
    indicator: Annotated[Classes | None, BeforeValidator(_by_property, json_schema_input_type=Classes | str)] = None

    @property
    def result(self) -> str:
        """The name of its answer. A plot has none."""
        return "" if self.plot else self.name or self.solve or ""

    def faults(self) -> Iterator[Fault]:
        sorts = [key for key in _NEEDS if getattr(self, key)]
        if len(sorts) != 1:
            yield Fault(say("errors.one_sort"))
            return
        needed = _NEEDS[sorts[0]]
        yield from (fault(say("errors.needs", sort=sorts[0], key=key), key) for key in needed if not getattr(self, key))
        strays = [key for key in ("where", "against", "between") if key not in needed] + ["indicator"] * bool(self.plot)
        yield from (fault(say("errors.stray", sort=sorts[0]), key) for key in strays if getattr(self, key))
        if self.between and len(self.between) != 2:
            yield fault(say("errors.two_ends"), "between")
        if self.plot and len(self.plot) > MOST_CURVES:
            yield fault(say("errors.many_curves", most=MOST_CURVES), "plot")
        for key in ("name", "solve", "against"):
            if getattr(self, key):
                yield from _name_faults(getattr(self, key), key)


_NEEDS = {"value": ("name",), "solve": ("where", "between"), "plot": ("against", "between")}


class Method(Inputs):
    """The keys of the task file beside `given`."""

    steps: list[Step] = Field(min_length=1, max_length=MOST_NAMES)
    quantities: dict[str, Described] = Field(default_factory=dict)
