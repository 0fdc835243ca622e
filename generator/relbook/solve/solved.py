"""Runs a task's kind and applies the task's own choices to the solution."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from relbook.faults import Fault, KeyPath, Refusal, collecting, each_or_refuse, fault, key_path, refuse_if
from relbook.formula import Quantity, Relation
from relbook.formula.agreement import confirm_lines
from relbook.formula.arithmetic import arithmetic
from relbook.formula.working import Working
from relbook.inputs import Inputs
from relbook.inputs.model import plain_key
from relbook.inputs.paths import as_spelt_in, value_at
from relbook.language.phrases import Phrasebook
from relbook.read.task import Task
from relbook.solution import Solution, Table
from relbook.solution.indicators import Classes, scope_of
from relbook.solution.names import named_by
from relbook.solution.parts import Answer
from relbook.solution.selection import select
from relbook.solve.labels import apply_labels, labels_of
from relbook.solve.symbols import replaced_symbols
from relbook.solve.units import doubt_long_repair, show_conversions

say = Phrasebook(__file__, "solve")


@dataclass(frozen=True)
class Solved:
    """`whole` holds every answer of the kind; `asked` holds what the page shows.

    `symbols` gives, for each key of the task's `symbols`, the TeX that it replaces.
    """

    task: Task
    given: Inputs
    whole: Solution
    asked: Solution
    symbols: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def working(self) -> Working:
        lines = (line for step in self.asked.steps for line in step.lines)
        with self.task.origin.placing():
            return Working((line for line in lines if isinstance(line, Quantity | Relation)), self._columns())

    def _columns(self) -> Iterator[list[Quantity]]:
        """Those of the tables that hold one quantity for each of several rows."""
        for table in (part for step in self.asked.steps for part in step.exhibits if isinstance(part, Table)):
            for column in table.columns:
                cells = [cell for cell in column.cells if isinstance(cell, Quantity)]
                if len({cell.unit for cell in cells}) == 1:
                    yield cells

    def classes(self, answer: Answer) -> Classes | None:
        if answer.indicator is None:
            return None
        own, file = answer.indicator, self.task.file
        source = own.source or file.source or self.whole.source
        return Classes(own, source, own.scope or file.scope or scope_of(self.whole.items))

    def indicators(self) -> dict[str, dict[str, str]]:
        return {
            name: {
                "property": classes.indicator.property,
                "composition": classes.composition,
                "source": classes.source,
                "scope": classes.scope,
            }
            for name, answer in self.whole.answers.items()
            if (classes := self.classes(answer))
        }

    def arithmetic(self) -> list[dict[str, str]]:
        """Every substituted line of the page whose result is a plain number."""
        working = self.working
        return [
            {"arithmetic": arithmetic(line.definition, working), "shown": str(working.shown(line))}
            for step in self.asked.steps
            for line in step.lines
            if isinstance(line, Quantity) and line.definition and working.substitutes(line)
            if not working.shown(line).below_one
        ]


def solve(task: Task, given: Inputs | None = None) -> Solved:
    """Solves the task's own inputs, or those of one of its variants."""
    given = given or task.given
    with task.origin.placing(*([] if task.method else ["given"])), task.in_its_unit(), named_by(labels_of(task)):
        try:
            whole = task.kind.solve(task.method, given) if task.method else task.kind.solve(given)
            values = whole.values()
            if not all(map(math.isfinite, _numbers(values))):
                raise OverflowError
            confirm_lines(line for step in whole.steps for line in step.lines)
        except ArithmeticError:
            raise Refusal(Fault(say("out_of_reach"))) from None
    with task.origin.placing():
        faults: list[Fault] = []
        with collecting(faults):
            symbols = replaced_symbols(task, given, whole)
        with collecting(faults):
            apply_labels(task, given, whole)
        with collecting(faults):
            ask = each_or_refuse(lambda item: _asked(*item, values), enumerate(task.file.ask or ()))
        refuse_if(faults)
        if task.has_own_units:
            show_conversions(whole, task.unit_key)
        doubt_long_repair(whole, values)
        return Solved(task, given, whole, select(whole, ask), symbols)


def solved_as_written(task: Task, variant: int = 0) -> Solved:
    """The task's own inputs, or that row of its table. Every page and edition of the task shares the solution."""
    return _as_written(task, variant)


@lru_cache(maxsize=48)
def _as_written(task: Task, variant: int) -> Solved:
    return solve(task, task.variants[variant - 1].given if variant else None)


def _numbers(values: Any) -> Iterator[float]:
    if isinstance(values, dict | list):
        for value in values.values() if isinstance(values, dict) else values:
            yield from _numbers(value)
    elif isinstance(values, float):
        yield values


def _asked(index: int, name: str, values: dict[str, Any]) -> KeyPath:
    path = key_path(name)
    if path[0] not in values:
        path = tuple(part if isinstance(part, int) else plain_key(part) for part in path)
    try:
        value_at(values, path)
    except Refusal as refusal:
        raise Refusal(fault(refusal.faults[0].sentence, "ask", index)) from None
    return as_spelt_in(values, path)
