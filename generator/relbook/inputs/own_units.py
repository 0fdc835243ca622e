"""A time or a rate typed with a unit of its own: `90 min`, `0,02 1/year`, `250 FIT`."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import Decimal
from functools import lru_cache
from typing import Any

from relbook.faults import Fault, KeyPath
from relbook.formula.evaluate import EXACT
from relbook.formula.units import AsTyped, Unit
from relbook.inputs.numbers import LONGEST_NUMBER, Invalid, read_number, say
from relbook.inputs.time_units import Spelt, ratio, spelt, unit_name

EITHER = "год"  # a year in Russian and an hour in Ukrainian
_UNIT_STARTS = re.compile(r"(?<=[\d⁰¹²³⁴⁵⁶⁷⁸⁹)}])(?:\s+(?=1 ?/)|\s*(?=/|[^\W\d]))")
_NUMBER_LIKE = re.compile(r"[-−+]?[\d.,][\d\s.,·⋅×*^eEеЕxх+−–(){}⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺-]*")

# Kinds read parts of their inputs long after the file, so the task's unit is not handed from call to call.
_task_unit: ContextVar[str] = ContextVar("task_unit", default="h")


@contextmanager
def reading_in(unit: str) -> Iterator[None]:
    token = _task_unit.set(unit)
    try:
        yield
    finally:
        _task_unit.reset(token)


def split_unit(value: Any) -> tuple[str, str] | None:
    """The number and the unit, if it is a text that ends in one that is known or is the task's."""
    return _split(value, _task_unit.get()) if isinstance(value, str) and len(value) <= 2 * LONGEST_NUMBER else None


@lru_cache(maxsize=4096)
def _split(text: str, task_unit: str) -> tuple[str, str] | None:
    for gap in _UNIT_STARTS.finditer(text):
        number, unit = text[: gap.start()].strip(), text[gap.end() :].strip()
        if (
            _NUMBER_LIKE.fullmatch(number)
            and ", " not in number
            and (is_unit(unit) or spelt(unit).word == spelt(task_unit).word)
        ):
            return number, unit
    return None


def is_task_unit(text: str) -> bool:
    return ratio(Spelt(spelt(text).word), spelt(_task_unit.get())) == 1


def is_unit(text: str) -> bool:
    word = spelt(text).word
    return bool(unit_name(word)) or word in (EITHER, "fit")


def power_of(unit: str) -> int:
    return -1 if spelt(unit) == Spelt("fit") else spelt(unit).power


def in_task_unit(number: Decimal, unit: str, power: int) -> tuple[Decimal, AsTyped | None]:
    """The value, and how it was typed if that differs. `power` is that of time in what is wanted."""
    own, wanted = spelt(unit), Spelt(spelt(_task_unit.get()).word, power)
    if power_of(unit) != power:
        raise Invalid(Fault(say("units.want_rate" if power < 0 else "units.want_time", unit=unit)))
    if (factor := ratio(own, wanted)) is None:
        key = "units.either" if EITHER in (own.word, wanted.word) else "units.no_conversion"
        raise Invalid(Fault(say(key, unit=unit, wanted=_task_unit.get())))
    if factor == 1:
        return number, None
    value = EXACT.divide(EXACT.multiply(number, factor.numerator), factor.denominator)
    return value, AsTyped(number, Unit("time", power, of=unit_name(own.word) or "FIT"), factor)


def changing(data: Any, change: Callable[[Any, KeyPath], Any], path: KeyPath = ()) -> Any:
    """Nested maps and lists with each value changed."""
    if isinstance(data, Mapping):
        return {key: changing(part, change, (*path, key)) for key, part in data.items()}
    if isinstance(data, list | tuple):
        return [changing(part, change, (*path, index)) for index, part in enumerate(data)]
    return change(data, path)


def without_units(data: Any, found: dict[KeyPath, AsTyped] | None = None) -> Any:
    """Checked inputs with every number in the task's unit. `found` is told how the others were typed."""

    def bare(value: Any, path: KeyPath) -> Any:
        if not (parts := split_unit(value)):
            return value
        try:
            number, typed = in_task_unit(read_number(parts[0], True).value, parts[1], power_of(parts[1]))
        except Invalid:
            return value  # a name that only looks like a time
        if typed and found is not None:
            found[path] = typed
        return float(number)

    return changing(data, bare)


def with_unit_of(own: Any, value: Any) -> Any:
    """A bare number that stands in for an input takes that input's unit."""
    parts = [split_unit(item) for item in (own if isinstance(own, list) else [own])]
    if not parts or not all(parts) or len(units := {part[1] for part in parts if part}) > 1:
        return value
    unit = units.pop()

    def with_unit(item: Any, _: KeyPath) -> Any:
        is_bare = isinstance(item, int | float) or (isinstance(item, str) and _NUMBER_LIKE.fullmatch(item))
        return f"{item} {unit}" if is_bare else item

    return changing(value, with_unit)
