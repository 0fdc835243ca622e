"""A task's answers as its conclusion sees them: plain values to compare, which print as the solution prints them."""

from collections.abc import Mapping
from typing import Any

from relbook.explain.context import say
from relbook.faults import Fault, Refusal
from relbook.formula import PROBABILITY, Quantity
from relbook.formula.units import Measure
from relbook.solution.parts import NameSets, Results, Undefined, Verdict


class _Number(Measure):
    _result: Quantity | None = None

    def _against(self, other: Any) -> Any:
        """`> 95 %}` reads as if it held a percentage."""
        if self._result and self.unit == PROBABILITY and isinstance(other, int | float) and other > 1:
            raise Refusal(Fault(say("errors.probability_above_one", number=other, share=other / 100)))
        return other

    def __lt__(self, other: Any) -> bool:
        return bool(float(self) < self._against(other))

    def __le__(self, other: Any) -> bool:
        return bool(float(self) <= self._against(other))

    def __gt__(self, other: Any) -> bool:
        return bool(float(self) > self._against(other))

    def __ge__(self, other: Any) -> bool:
        return bool(float(self) >= self._against(other))


class _Lone(_Number):
    """A list of one number, such as the reliability at the only time given. It serves as either."""

    def __len__(self) -> int:
        return 1

    def __getitem__(self, index: Any) -> Any:
        return [self][index]


class _Choice(str):
    """A test that could never tell its values apart is refused, or the conclusion would contradict the answer."""

    _result: Verdict

    def _misused(self) -> Refusal:
        return Refusal(Fault(say("errors.compare_choice", values=[f"'{value}'" for value in self._result.options])))

    def __bool__(self) -> bool:
        raise self._misused()

    def __eq__(self, other: object) -> bool:
        if type(other) is str and other not in self._result.options:
            raise self._misused()
        return str(self) == other

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = str.__hash__


class _YesOrNo(int):
    _result: Verdict


class _Sets(list[list[str]]):
    """It can be counted and searched as the list that JSON holds."""

    _result: NameSets


def answer_value(results: Results) -> Any:
    value: _Number | _Choice | _YesOrNo | _Sets
    match results:
        case Undefined():
            return None
        case Quantity():
            value = _Number.of(results.value).in_unit(results.unit)
            value._result = results
        case NameSets():
            value = _Sets(map(list, results.sets))
            value._result = results
        case Verdict():
            value = _YesOrNo(results.value) if isinstance(results.value, bool) else _Choice(results.value)
            value._result = results
        case [Quantity() as only]:
            value = _Lone.of(only.value).in_unit(only.unit)
            value._result = only
        case Mapping():
            return {key: answer_value(part) for key, part in results.items()}
        case _:
            return [answer_value(part) for part in results]
    return value


def result_behind(value: Any) -> Any:
    """The answer that the value stands for; any other value as it is."""
    return (value._result or value) if isinstance(value, _Number | _Choice | _YesOrNo | _Sets) else value
