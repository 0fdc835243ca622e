"""The `vary` and `tolerance` of a task file."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from pydantic import Field

from relbook.faults import Fault, KeyPath, Refusal, each_or_refuse, fault, key_path
from relbook.formula.tree import decimal
from relbook.inputs import Inputs, ListOf, Number, Positive
from relbook.inputs.fields import typed_number
from relbook.inputs.model import plain_key
from relbook.inputs.numbers import Invalid
from relbook.inputs.own_units import split_unit
from relbook.inputs.time_units import converted, spelt
from relbook.language.yes_no import NO
from relbook.read.files import say

AUTO, FIXED = "auto", "fixed"


class Choice(Inputs):
    """The values that one input may take: a range with a step, or a list."""

    start: Number | None = Field(None, alias="from")
    end: Number | None = Field(None, alias="to")
    step: Positive | None = None
    one_of: ListOf[Any] | None = None
    _unit: str = ""

    def faults(self) -> Iterator[Fault]:
        if self.one_of is not None:
            if len(self.model_fields_set) > 1:
                yield fault(say("range_or_choice"))
        elif self.start is None or self.end is None:
            yield fault(say("range_or_choice"))
        elif self.end < self.start:
            yield fault(say("empty_range"), "to")

    def _range(self) -> tuple[Decimal, Decimal, Decimal]:
        start, end = decimal(self.start or 0), decimal(self.end or 0)
        last_place = min(0, *(int(side.as_tuple().exponent) for side in (start, end)))
        return start, end, decimal(self.step) if self.step else Decimal(1).scaleb(last_place)

    @property
    def size(self) -> int:
        if self.one_of is not None:
            return len(self.one_of)
        start, end, step = self._range()
        return int((end - start) / step) + 1

    def value(self, index: int) -> Any:
        if self.one_of is not None:
            return self.one_of[index]
        start, _, step = self._range()
        return f"{start + step * index} {self._unit}" if self._unit else float(start + step * index)

    @classmethod
    def with_units(cls, rule: Any, decimal_comma: bool) -> "Choice":
        """A range is in the first unit that it names."""
        ends = rule if isinstance(rule, dict) else {}
        typed = {
            key: parts for key, value in ends.items() if plain_key(key) != "one_of" and (parts := split_unit(value))
        }
        if not typed:
            return cls.read(rule, decimal_comma)
        unit = next(iter(typed.values()))[1]

        def bare(key: str) -> float:
            try:
                number = converted(
                    typed_number(typed[key][0], decimal_comma).value, spelt(typed[key][1]), spelt(unit), ""
                )
            except Invalid as invalid:
                raise Refusal(*(found.under(key) for found in invalid.faults)) from None
            if number is None:
                raise Refusal(fault(say("range_units", unit=unit), key))
            return float(number)

        choice = cls.read(rule | dict(zip(typed, each_or_refuse(bare, typed), strict=True)), decimal_comma)
        choice._unit = unit
        return choice


@dataclass(frozen=True)
class Variation:
    """With `auto` the kind's recipe goes first, and the choices then override it. `fixed` inputs never change."""

    auto: bool
    choices: dict[KeyPath, Choice]
    fixed: tuple[KeyPath, ...] = ()


def read_variation(vary: Any, decimal_comma: bool) -> Variation | None:
    if vary is None:
        return None
    if isinstance(vary, str) and plain_key(vary) == AUTO:
        return Variation(True, {})
    if not isinstance(vary, dict) or not vary:
        raise Refusal(fault(say("bad_vary"), "vary"))

    def choice(key: str) -> tuple[KeyPath, Choice]:
        try:
            rule = {"one_of": vary[key]} if isinstance(vary[key], list) else vary[key]
            return key_path(key), Choice.with_units(rule, decimal_comma)
        except Refusal as refusal:
            raise Refusal(*(found.under("vary", key) for found in refusal.faults)) from None

    fixed = [key for key, rule in vary.items() if isinstance(rule, str) and plain_key(rule) == FIXED]
    choices = dict(each_or_refuse(choice, [key for key in vary if key != AUTO and key not in fixed]))
    # To name only what stays is to leave all the rest to the recipe.
    auto = str(vary.get(AUTO, "yes" if fixed and not choices else "no")).lower() not in NO
    return Variation(auto, choices, tuple(map(key_path, fixed)))


@dataclass(frozen=True)
class Tolerance:
    """`near_one` is set for an answer that is no probability by its unit, but is to be judged as one."""

    amount: Decimal = Decimal("0.01")
    absolute: bool = False
    near_one: bool = False


def read_tolerance(value: Any, decimal_comma: bool) -> Tolerance:
    """`2 %` or `0.02` is relative, and `±0.2` absolute; `{absolute: 0.2}` and `{relative: 2 %}` say which."""
    if value is None:
        return Tolerance()
    absolute = False
    if isinstance(value, dict) and list(map(plain_key, value)) in (["absolute"], ["relative"]):
        [(key, value)] = value.items()
        absolute = plain_key(key) == "absolute"
    elif isinstance(value, str) and (signed := re.match(r"\s*(±|\+/?-)", value)):
        absolute, value = True, value[signed.end() :]
    try:
        typed = typed_number(value, decimal_comma)
    except Invalid:
        raise Refusal(fault(say("bad_tolerance"), "tolerance")) from None
    tolerance = Tolerance(typed.value / 100) if typed.percent else Tolerance(typed.value, absolute)
    if tolerance.amount <= 0 or (tolerance.amount >= 1 and not tolerance.absolute):
        raise Refusal(fault(say("bad_tolerance"), "tolerance"))
    return tolerance
