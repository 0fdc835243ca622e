"""Puts a task's own names for its answers and inputs in place of the kind's."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

from relbook.faults import Fault, KeyPath, Refusal, dotted, each_or_refuse, fault, key_path, nearest
from relbook.formula import Quantity
from relbook.inputs import Inputs
from relbook.inputs.model import plain_key
from relbook.inputs.paths import as_spelt_in, numbers_in, template_values, value_at
from relbook.language.phrases import Phrasebook, Say, Text
from relbook.read.task import Task
from relbook.solution import Solution, Table
from relbook.solution.parts import Column, Datum, Result

say = Phrasebook(__file__, "solve")


def labels_of(task: Task) -> dict[KeyPath, Text]:
    return {key_path(key): label for key, label in task.file.labels.items()}


@dataclass(frozen=True)
class Nameable:
    """The answers and inputs of a solution, by their paths. A name that both have means the answer.

    `unlabelled` are the givens as the kind wrote them.
    """

    solution: Solution
    given: Inputs
    unlabelled: Sequence[Datum] = ()

    def answer_path(self, path: KeyPath) -> KeyPath | None:
        """With the solution's own spelling."""
        plain = tuple(part if isinstance(part, int) else plain_key(part) for part in path)
        known = [own for own in (path, plain) if own[0] in self.solution.answers]
        if not known:
            return None
        own = next((own for own in known if self.results(own)), known[0])
        value_at(self.solution.values(), own)  # refuses a part that the answer lacks
        return as_spelt_in(self.solution.values(), own)

    def results(self, path: KeyPath) -> list[Result]:
        leaves = self.solution.answers[str(path[0])].leaves()
        return [result for leaf, result in leaves if leaf[: len(path)] == path]

    def is_input(self, path: KeyPath) -> bool:
        return plain_key(path[0]) in ("given", *map(plain_key, self.given.named()))

    def from_input(self, path: KeyPath) -> Callable[[object, object], bool]:
        """A test of whether a cell, under this label, shows the input. Equal counts differ only by their labels."""
        path = path[1:] if plain_key(path[0]) == "given" and len(path) > 1 else path
        value = value_at(template_values(self.given), path)
        values = list(_flat(value))
        key = next(plain_key(part) for part in reversed(path) if isinstance(part, str))
        inputs = {id(each) for each in values if isinstance(each, float)}

        def is_alike(cell: object, label: object) -> bool:
            is_its_label = isinstance(label, Say) and label.key.rpartition(".")[2] == key
            return is_its_label and isinstance(cell, Quantity | int | float) and float(cell) in values

        # Counts that are equal and called alike are told apart by their order.
        twins = [own for own, x in numbers_in(self.given.plain()).items() if own[-1] == path[-1] and x == value]
        lines = [cell for datum in self.unlabelled for cell in datum.values if is_alike(cell, datum.label)]
        its_line = lines[twins.index(path)] if path in twins and len(lines) == len(twins) > 1 else None

        def shows(cell: object, label: object) -> bool:
            if id(cell.source if isinstance(cell, Quantity) else cell) in inputs:
                return True
            return is_alike(cell, label) if its_line is None else cell is its_line

        return shows

    def unknown(self, path: KeyPath) -> Refusal:
        known = [*self.solution.answers, *self.given.named(), *sorted(map(dotted, self.solution.name_of.offered))]
        name, known = dotted(path)[:80], list(dict.fromkeys(known))
        return Refusal(Fault(say("unknown_name", name=name, guess=nearest(name, known), known=known[:30])))


def _flat(value: Any) -> Iterator[Any]:
    if isinstance(value, list):
        for item in value:
            yield from _flat(item)
    else:
        yield value


def apply_labels(task: Task, given: Inputs, solution: Solution) -> None:
    """A variant may lack something that the task itself has, so only the task's own inputs are held to the labels."""
    things = Nameable(solution, given, list(solution.data))

    def apply(key: str) -> None:
        try:
            _label(things, key_path(key), task.file.labels[key])
        except Refusal as refusal:
            if given is task.given:
                raise Refusal(*(fault(found.sentence, "labels", key) for found in refusal.faults)) from None

    # A label for a whole list must not cover those of its items.
    each_or_refuse(apply, sorted(task.file.labels, key=lambda key: len(key_path(key))))


def _label(things: Nameable, path: KeyPath, label: Text) -> None:
    solution = things.solution
    if path in solution.name_of.offered:
        return
    if answer_path := things.answer_path(path):
        answer = solution.answers[str(answer_path[0])]
        if len(answer_path) == 1:
            solution.answers[answer.name] = replace(answer, label=label, qualifier=None)
        else:
            solution.answers[answer.name] = replace(answer, part_labels={**answer.part_labels, answer_path: label})
        results = things.results(answer_path)
        _label_givens(solution, lambda cell, _: any(cell is result for result in results), label)
    elif not things.is_input(path):
        raise things.unknown(path)
    elif not _label_givens(solution, things.from_input(path), label):
        raise Refusal(Fault(say("nameless_input", name=dotted(path))))


def _label_givens(solution: Solution, shows: Callable[[object, object], bool], label: Text) -> bool:
    """Renames the lines of the givens, and the columns of the statement's tables, that show it. Tells if any does."""
    renamed = False

    def lines(datum: Datum) -> Iterator[Datum]:
        nonlocal renamed
        runs = [(own, list(run)) for own, run in groupby(datum.values, lambda value: shows(value, datum.label))]
        if not any(own for own, _ in runs):
            yield datum
            return
        renamed = True
        for own, values in runs:
            yield Datum(label if own else datum.label, values, datum.symbol if len(runs) == 1 else None)

    def columns(table: Table) -> Sequence[Column]:
        nonlocal renamed
        whole = [c for c in table.columns if c.cells and all(shows(cell, c.head) for cell in c.cells)]
        renamed |= bool(whole)
        return [replace(column, head=label) if column in whole else column for column in table.columns]

    solution.data = [line for datum in solution.data for line in lines(datum)]
    solution.exhibits = [replace(e, columns=columns(e)) if isinstance(e, Table) else e for e in solution.exhibits]
    return renamed
