"""The lecturer's own formulas."""

import keyword
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field

from relbook.kit import (
    AVAILABILITY,
    COUNT,
    PERCENT,
    PLAIN,
    PROBABILITY,
    RATE,
    TIME,
    Draw,
    Expression,
    Fault,
    Inputs,
    Kind,
    Number,
    Phrasebook,
    Quantity,
    Refusal,
    Solution,
    Tex,
    Unit,
    Words,
    define,
    fault,
    given,
)
from relbook.kit.advanced import (
    RESERVED,
    Call,
    Datum,
    Indicator,
    KeyPath,
    Limits,
    Measure,
    Scope,
    Source,
    dotted,
    each_or_refuse,
    is_time,
    parse,
    spelt,
    symbol_for,
    unknown_key,
    written,
)

say = Phrasebook(__file__)

MOST_NAMES = 100
# Smaller whole numbers are usually counts or exponents, and stay in every variant.
SMALL_WHOLE = 10
UNITS = {"time": TIME, "rate": RATE, "probability": PROBABILITY, "count": COUNT, "%": PERCENT}
_PROBABILITY_NAME = re.compile(r"(?i)[pqr](_.*|\d*)|.*(reliab|probab|availab).*")


class Given(Inputs):
    """Any names, in the lecturer's own letter case."""

    values: dict[str, Number] = Field(max_length=MOST_NAMES)

    @classmethod
    def read(cls, data: Any, decimal_comma: bool = False) -> Self:
        try:
            return super().read({"values": data}, decimal_comma)
        except Refusal as refusal:
            raise Refusal(*(replace(found, path=found.path[1:]) for found in refusal.faults)) from None

    def plain(self) -> dict[str, Any]:
        return {name: written(value) for name, value in self.values.items()}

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
    name: str
    value: str
    sentence: Words | None = None
    indicator: Annotated[Classes | None, BeforeValidator(_by_property, json_schema_input_type=Classes | str)] = None

    def faults(self) -> Iterator[Fault]:
        yield from _name_faults(self.name, "name")


class Method(Inputs):
    """The keys of the task file beside `given`."""

    steps: list[Step] = Field(min_length=1, max_length=MOST_NAMES)
    quantities: dict[str, Described] = Field(default_factory=dict)


def solve(method: Method, inputs: Given) -> Solution:
    """Evaluates the steps in order, each from the inputs and the steps before it. Every step is an answer.

    No unit is converted: a unit only labels its number, and limits what a variant may hold.
    """
    work, known = Solution(say, say("statement")), dict[str, Quantity]()
    for name, value in inputs.values.items():
        about = method.quantities.get(name, Described())
        known[name] = given(about.tex(name), value, about.measured_in())
        work.data.append(Datum(about.label or "", [known[name]]))
        work.limits.append(_limits(name, known[name], is_input=True))
        work.named[name] = Measure.of(value).in_unit(known[name].unit)
    formulas = _formulas(method, inputs)
    for index, (step, formula) in enumerate(zip(method.steps, formulas, strict=True)):
        try:
            result = define(step.tex(step.name), expression := formula(known))
        except ArithmeticError:
            raise Refusal(fault(say("errors.no_value"), "steps", index, "value")) from None
        is_phi = isinstance(expression, Call) and expression.function.name == "Phi"
        is_chance = 0 <= result.value <= 1 and (is_phi or _PROBABILITY_NAME.fullmatch(step.name))
        known[step.name] = result = replace(result, unit=step.measured_in(PROBABILITY if is_chance else PLAIN))
        work.step(say("own", text=step.sentence) if step.sentence else say("find", symbol=Tex(result.symbol)), result)
        label = step.label or (say("own", text=Tex(result.symbol)) if step.indicator else say("value"))
        work.limits.append(limits := _limits(step.name, result, is_indicator=bool(step.indicator)))
        if result.unit == PROBABILITY and not limits.admits(result.value):
            work.warn(say("no_probability", symbol=Tex(result.symbol)), about=[result])
        work.answer(step.name, result, step.indicator.indicator() if step.indicator else None, label=label)
    return work


def _limits(name: str, quantity: Quantity, is_input: bool = False, is_indicator: bool = False) -> Limits:
    """What the unit, or else the class of an indicator, says of the values that it can have."""
    unit = quantity.unit
    if unit == PROBABILITY or (is_indicator and unit == PLAIN and quantity.value <= 1):
        return Limits(name, quantity, 0, 1)
    if unit == PERCENT and 0 <= quantity.value <= 100 and (is_input or is_indicator):
        return Limits(name, quantity, 0, 100)
    own_time = unit.label is not None and any(is_time(spelt(label)) for label in unit.label.by_language.values())
    if unit.power or own_time or is_indicator or unit == COUNT:
        return Limits(name, quantity, 0, whole=is_input and unit == COUNT)
    return Limits(name, quantity)


def _formulas(method: Method, inputs: Given) -> list[Callable[[Mapping[str, Expression]], Expression]]:
    """For each step, what builds its formula from the quantities so far. Every step's mistakes are found first."""
    names = [step.name for step in method.steps]

    def build(index: int, known: Mapping[str, Expression]) -> Expression:
        def resolve(path: KeyPath) -> Expression:
            if (name := dotted(path)) in known:
                return known[name]
            raise Refusal(Fault(say("errors.later", name=name) if name in names else unknown_key(name, known).sentence))

        try:
            return parse(method.steps[index].value, resolve)
        except Refusal as refusal:
            raise Refusal(*(found.under("steps", index, "value") for found in refusal.faults)) from None

    def checked(index: int) -> Callable[[Mapping[str, Expression]], Expression]:
        before = [*inputs.values, *names[:index]]
        if names[index] in before:
            raise Refusal(fault(say("errors.twice", name=names[index]), "steps", index, "name"))
        build(index, dict.fromkeys(before, given("", 1)))
        return partial(build, index)

    if strays := [name for name in method.quantities if name not in inputs.values]:
        raise Refusal(*(unknown_key(name, inputs.values).under("quantities") for name in strays))
    return each_or_refuse(checked, range(len(names)))


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The formulas are unknown, so every number moves only a little."""
    small = {name for name, value in inputs.values.items() if value.is_integer() and abs(value) < SMALL_WHOLE}
    kept = small if small != set(inputs.values) else set()
    return {
        name: draw.probability(value, 1.4) if 0.5 < value < 1 else draw.near(value, 1.2)
        for name, value in sorted(inputs.values.items())
        if name not in kept
    }


EXAMPLE = {"strength": 420, "stress": 300, "sd_strength": 30, "sd_stress": 40}
STEPS = [
    {"name": "z", "value": "(strength - stress) / sqrt(sd_strength^2 + sd_stress^2)"},
    {"name": "reliability", "value": "Phi(z)", "indicator": "reliability"},
]
KIND = Kind(say, Given, solve, EXAMPLE, recipe, method=Method, example_method={"steps": STEPS})
