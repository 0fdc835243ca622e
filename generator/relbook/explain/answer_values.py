"""A task's answers as its conclusion sees them: plain values to compare, which print as the solution prints them."""

from collections.abc import Mapping
from typing import Any

from relbook.formula import Quantity
from relbook.formula.units import Measure
from relbook.solution.parts import Results, Undefined, Verdict


class _Number(Measure):
    _result: Quantity | None = None


class _Choice(str):
    _result: Verdict


class _YesOrNo(int):
    _result: Verdict


def answer_value(results: Results) -> Any:
    value: _Number | _Choice | _YesOrNo
    match results:
        case Undefined():
            return None
        case Quantity():
            value = _Number.of(results.value).in_unit(results.unit)
            value._result = results
        case Verdict():
            value = _YesOrNo(results.value) if isinstance(results.value, bool) else _Choice(results.value)
            value._result = results
        case Mapping():
            return {key: answer_value(part) for key, part in results.items()}
        case _:
            return [answer_value(part) for part in results]
    return value


def result_behind(value: Any) -> Any:
    """The answer that the value stands for; any other value as it is."""
    return (value._result or value) if isinstance(value, _Number | _Choice | _YesOrNo) else value
