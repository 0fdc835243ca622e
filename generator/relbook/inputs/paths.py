"""Reading and replacing nested values by paths such as `law.mean` or `times[1]`."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from relbook.faults import Fault, KeyPath, Refusal, dotted
from relbook.inputs.model import Inputs, plain_key, unknown_key
from relbook.inputs.numbers import Invalid, read_number, say
from relbook.inputs.own_units import split_unit, with_unit_of


def _key_in(container: Any, part: str | int, path: KeyPath) -> Any:
    """The container's own spelling of the key, or the position if the list has it."""
    if isinstance(container, Mapping):
        spellings = {plain_key(key): key for key in container}
        spellings = {str(int(key)): own for key, own in spellings.items() if key.isdecimal()} | spellings  # 01
        return part if part in container else spellings.get(plain_key(part), str(part))
    if isinstance(container, list) and isinstance(part, int) and part < len(container):
        return part
    sentence = "no_such_position" if isinstance(container, list) else "no_such_part"
    count = len(container) if isinstance(container, list) else 0
    raise Refusal(Fault(say(sentence, path=dotted(path), last=count - 1)))


def template_values(value: Any) -> Any:
    """Inputs as a statement sees them: plain maps and lists, whose numbers know their units."""
    if isinstance(value, Inputs):
        return template_values(value.named())
    if isinstance(value, dict):
        return {key: template_values(item) for key, item in value.items()}
    return [template_values(item) for item in value] if isinstance(value, list) else value


def value_at(data: Any, path: KeyPath) -> Any:
    for part in path:
        key = _key_in(data, part, path)
        if isinstance(data, Mapping) and key not in data:
            raise Refusal(Fault(unknown_key(key, data).sentence))
        data = data[key]
    return data


def as_spelt_in(data: Any, path: KeyPath) -> KeyPath:
    """The path in the data's own keys, which may differ in case or be names that look like numbers."""
    return tuple(_key_in(value_at(data, path[:depth]), part, path) for depth, part in enumerate(path))


def with_values(data: Mapping[str, Any], changes: Mapping[KeyPath, Any]) -> dict[str, Any]:
    """A copy of the data with the changes made. The last key of a path may be a new one."""

    def replaced(container: Any, path: KeyPath, depth: int, value: Any) -> Any:
        key = _key_in(container, path[depth], path)
        copy: Any = dict(container) if isinstance(container, Mapping) else list(container)
        if depth + 1 < len(path):
            value = replaced(copy.get(key, {}) if isinstance(copy, dict) else copy[key], path, depth + 1, value)
        copy[key] = value
        return copy

    result = dict(data)
    for path, value in changes.items():
        result = replaced(result, path[:100], 0, value)
    return result


def in_place_of(data: Any, path: KeyPath, value: Any) -> Any:
    """The value, in the unit of the one at `path` if it has none of its own."""
    with suppress(Refusal):
        return with_unit_of(value_at(data, path), value)
    return value


def numbers_in(data: Any, path: KeyPath = ()) -> dict[KeyPath, float]:
    """Every number in nested maps and lists, by its path, and as it is typed."""
    if isinstance(data, Mapping | list):
        parts = data.items() if isinstance(data, Mapping) else enumerate(data)
        return {inner: x for key, part in parts for inner, x in numbers_in(part, (*path, key)).items()}
    if parts_of_text := split_unit(data):
        with suppress(Invalid):
            return {path: float(read_number(parts_of_text[0], True).value)}
    return {path: data} if isinstance(data, int | float) and not isinstance(data, bool) else {}
