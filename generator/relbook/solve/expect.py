"""Compares answers with a task's `expect`, to within one unit of the last digit written."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from relbook.faults import Fault, KeyPath, Refusal, fault, key_path
from relbook.formula.tree import decimal
from relbook.inputs.fields import as_list, typed_number
from relbook.inputs.numbers import Invalid
from relbook.inputs.paths import value_at
from relbook.language.yes_no import NO, YES
from relbook.solution.sets import written_sets
from relbook.solve.solved import Solved, say


def unmet(solved: Solved, expect: Mapping[str, Any], *where: str | int) -> list[Fault]:
    """`where` is the place of `expect` in the task's file."""
    faults = _compare(expect, solved.whole.values(), (*where, "expect"), solved.task.decimal_comma)
    return solved.task.origin.place(faults)


def _compare(wanted: Any, got: Any, path: KeyPath, decimal_comma: bool) -> Iterator[Fault]:
    try:
        if isinstance(wanted, Mapping) and isinstance(got, Mapping):
            for key, value in wanted.items():
                try:
                    yield from _compare(value, value_at(got, key_path(key)), (*path, key), decimal_comma)
                except Refusal as refusal:
                    yield from (found.under(*path, key) for found in refusal.faults)
        elif _holds_sets(got):
            if _as_sets(wanted) != _as_sets(got):
                yield fault(say("unexpected", wanted=written_sets(_as_sets(wanted)), got=written_sets(got)), *path)
        elif isinstance(got, list) and len(items := as_list(wanted)) == len(got):
            for index, (item, value) in enumerate(zip(items, got, strict=True)):
                yield from _compare(item, value, (*path, index), decimal_comma)
        elif not _agrees(wanted, got, decimal_comma):
            shown = float(f"{got:.10g}") if isinstance(got, float) else "null" if got is None else got
            yield fault(say("unexpected", wanted="null" if wanted is None else wanted, got=shown), *path)
    except Invalid as invalid:
        yield from (found.under(*path) for found in invalid.faults)


def _holds_sets(got: Any) -> bool:
    """Sets of names, whose order does not matter."""
    return isinstance(got, list) and bool(got) and all(isinstance(x, list) and x and isinstance(x[0], str) for x in got)


def _as_sets(sets: Any) -> set[frozenset[str]]:
    return {frozenset(map(str, as_list(names))) for names in as_list(sets)}


def _agrees(wanted: Any, got: Any, decimal_comma: bool) -> bool:
    if wanted is None or got is None or isinstance(got, list | dict):
        return wanted is got
    if isinstance(got, bool):
        return str(wanted).lower() in (YES if got else NO)
    if isinstance(got, str):
        return str(wanted).casefold() == got.casefold()
    typed = typed_number(wanted, decimal_comma)
    number = typed.value.scaleb(-2) if typed.percent and abs(got) <= 1 else typed.value
    if isinstance(got, int):
        return number == got
    return abs(decimal(got) - number) <= Decimal(1).scaleb(int(number.as_tuple().exponent))
