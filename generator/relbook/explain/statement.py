"""The slips that are easily made in a statement: a unit typed after a value, a decimal comma, single braces."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from relbook.explain.context import say
from relbook.explain.markdown_source import without_comments
from relbook.faults import Fault, Refusal, key_path, refuse_if
from relbook.formula.units import Measure
from relbook.inputs.paths import value_at
from relbook.inputs.time_units import Spelt, spelt, unit_name

_VALUE_AND_WORD = re.compile(
    r"(?P<value>\{\{\s*(?P<path>[\w.\[\]]+)\s*(?P<bare>\|\s*number\s*)?\}\})"
    r"(?P<after>[ \xa0]*(?P<unit>(?:1?/|per |в |на |за )?[^\W\d_¹⁻]+(?:⁻¹|\^-1)?))"
)
# Words that are units too, but after a number are more often something else.
_DOUBTFUL = ("с", "c", "s", "г", "р", "м", "m", "d", "y", "second", "дня")
_PERCENT_TWICE = re.compile(r"(\|\s*percent\b[^{}]*\}\})[ \xa0]*%(?!\})")
_CODE = re.compile(r"\{%.*?%\}|\{\{.*?\}\}", re.DOTALL)
# To Jinja `> 0,95` is a pair of values, and so always true.
_DECIMAL_COMMA = re.compile(r"((?:[<>*/]|[<>=!]=|\b(?:if|elif|and|or)\s)\s*\d+),(\d)")
_MATHS = re.compile(r"\$[^$]*\$")


def checked(source: str, values: Mapping[str, Any], task_unit: str, language: str) -> str:
    """The statement without any unit that its value prints itself. A refusal's lines count from its start."""
    source, faults = without_comments(source), []

    def line_of(position: int) -> int:
        return source.count("\n", 0, position)

    def with_one_unit(match: re.Match[str]) -> str:
        own, typed = _unit_of(values, match["path"], task_unit), spelt(match["unit"])
        name = unit_name(typed.word, language)
        if not own or not name or typed.word in _DOUBTFUL or typed.power != own.power:
            return match[0]
        if name != own.word:
            unit = say(f"units.{own.word}", n=1) if f"units.{own.word}" in say else own.word
            sentence = say("errors.other_unit", name=match["path"], typed=match["unit"], unit=unit)
            faults.append(Fault(sentence, line=line_of(match.start())))
        return match[0] if match["bare"] else f"{{{{ {match['path']} | number }}}}{match['after']}"

    text = _PERCENT_TWICE.sub(r"\1", _VALUE_AND_WORD.sub(with_one_unit, source))
    text = _CODE.sub(lambda code: _DECIMAL_COMMA.sub(r"\1.\2", code[0]), text)
    outside_maths = _MATHS.sub(lambda maths: re.sub("[^\n]", " ", maths[0]), source)
    for single in re.finditer(r"(?<!\{)\{ ?(\w+) ?\}(?!\})", outside_maths):
        if single[1] in values:
            faults.append(Fault(say("errors.single_braces", name=single[1]), line=line_of(single.start())))
    refuse_if(faults)
    return text


def _unit_of(values: Mapping[str, Any], path: str, task_unit: str) -> Spelt | None:
    """That of a time or a rate, or of the last in a list, if it is a known one."""
    with suppress(Refusal):
        value = value_at(values, key_path(path))
        value = value[-1] if isinstance(value, list) and value else value
        if isinstance(value, Measure) and value.unit.power and not value.unit.label:
            name = value.typed.unit.of if value.typed else unit_name(task_unit)
            return Spelt(name, value.unit.power) if name else None
    return None
