"""What has to be settled about a task's units before its inputs are read."""

import re
from typing import Any, get_args

from relbook.faults import KeyPath
from relbook.inputs import Inputs
from relbook.inputs.fields import NumberField
from relbook.inputs.model import plain_key
from relbook.inputs.own_units import EITHER, changing, split_unit
from relbook.inputs.time_units import spelt, unit_name
from relbook.language.phrases import LANGUAGES
from relbook.read.settings import Settings

_WITH_NUMBERS = ("given", "variants", "vary")
_EITHER = re.compile(rf"(?i)(?<![^\W\d]){EITHER}\b\.?")


def language_of(text: str, settings: Settings, asked: str | None) -> str:
    """The course's first, else the one asked for, else the text's own. English tells nothing of `год`."""
    if settings.course.languages:
        return settings.course.languages[0]
    return asked if asked in ("ru", "uk") else written_in(text)


def written_in(text: str) -> str:
    """Russian or Ukrainian, by the letters that only one of them has; empty if that does not tell."""
    is_ukrainian, is_russian = (bool(re.search(letters, text, re.IGNORECASE)) for letters in ("[іїєґ]", "[ыэъё]"))
    if not (is_ukrainian or is_russian):
        is_russian = bool(re.search(r"(?i)\b(ч|час(а|ов)|лет|сут\w*|мин|и|или)\b|отказ|ние\b|ость\b", text))
    return "" if is_ukrainian == is_russian else "uk" if is_ukrainian else "ru"


def task_unit(unit: Any) -> str:
    """The key of the task's `unit` if it is a known one, and else its text."""
    texts = unit if isinstance(unit, dict) else {"": unit or "h"}
    names = (unit_name(spelt(str(text)).word, code if code in LANGUAGES else "") for code, text in texts.items())
    return next(filter(None, names), str(next(iter(texts.values()), "h")))


def with_plain_units(data: Any, language: str) -> Any:
    """The task with `год` spelt so that it means the same wherever the task is read again."""
    if not isinstance(data, dict) or not (meant := unit_name(EITHER, language)):
        return data
    has_units = False

    def plain(value: Any, _: KeyPath) -> Any:
        nonlocal has_units
        if isinstance(value, str) and split_unit(value.rpartition(";")[2].rpartition(", ")[2].strip()):
            has_units = True
            return _EITHER.sub(meant, value)
        return value

    data = {key: changing(part, plain) if plain_key(key) in _WITH_NUMBERS else part for key, part in data.items()}
    is_either = [key for key, part in data.items() if plain_key(key) == "unit" and spelt(str(part)).word == EITHER]
    return data | dict.fromkeys(is_either if has_units else (), meant)


def powers_of_inputs(model: type[Inputs]) -> dict[str, int]:
    """For each input, the power of time in its numbers."""

    def power(annotation: Any) -> int:
        if isinstance(annotation, NumberField):
            return annotation.power
        return next(filter(None, map(power, get_args(annotation))), 0)

    fields = model.model_fields.items()
    return {f.alias or name: next(filter(None, map(power, (f.annotation, *f.metadata))), 0) for name, f in fields}
