"""Cuts a solution down to what was asked, by following the formulas back from the answers."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from relbook.faults import KeyPath
from relbook.formula import Quantity, Relation
from relbook.formula.working import Equations
from relbook.solution.parts import Answer, Column, Line, Purpose, Result, Step, Table
from relbook.solution.solution import Solution


def select(solution: Solution, ask: Sequence[KeyPath]) -> Solution:
    """With nothing asked, every step stays but those on request."""
    if not ask:
        answers = {name: answer for name, answer in solution.answers.items() if answer.asked}
        return replace(
            solution, answers=answers, steps=[_sampled(step) for step in solution.steps if not step.on_request]
        )
    answers = {str(path[0]): _picked(solution.answers[str(path[0])], ask) for path in ask}
    needed = ancestry(result for answer in answers.values() for _, result in answer.leaves())
    wanted: set[object] = {*needed, *answers}
    steps = [_sampled(kept) for step in solution.steps if (kept := _cut(step, wanted))]
    return replace(
        solution,
        answers=answers,
        steps=steps,
        assumptions=[remark for remark in solution.assumptions if _serves(remark.about, wanted)],
        warnings=[remark for remark in solution.warnings if _serves(remark.about, wanted)],
    )


def ancestry(results: Iterable[Result]) -> set[Result]:
    """The results and every quantity that they follow from."""
    seen: set[Result] = set()
    stack = list(results)
    while stack:
        if (result := stack.pop()) not in seen:
            seen.add(result)
            stack += result.needs
    return seen


def _picked(answer: Answer, ask: Sequence[KeyPath]) -> Answer:
    picked = (result for path, result in answer.leaves() if any(path[: len(start)] == start for start in ask))
    return replace(answer, picked=frozenset(picked))


def _serves(about: Purpose, wanted: set[object]) -> bool:
    return not about or any(purpose in wanted for purpose in about)


def _is_worked_out(cell: object) -> bool:
    return isinstance(cell, Result) and not (isinstance(cell, Quantity) and cell.origin == "given")


def _needs(line: Line, wanted: set[object]) -> bool:
    if isinstance(line, Relation | Equations):
        return all(quantity in wanted for quantity in line.needs if _is_worked_out(quantity))
    return line in wanted


def _cut(step: Step, wanted: set[object]) -> Step | None:
    """A step that says what it is `about` stays or goes whole; any other keeps the parts that are needed."""
    if step.about:
        return step if _serves(step.about, wanted) else None
    lines = [line for line in step.lines if _needs(line, wanted)]
    if any(isinstance(line, Result) for line in step.lines) and not any(isinstance(x, Result) for x in lines):
        return None
    exhibits = [_cut_table(part, wanted) if isinstance(part, Table) else part for part in step.exhibits]
    if (step.lines and not lines) or (None in exhibits and not lines):
        return None
    return replace(
        step, lines=lines, exhibits=[cut or whole for cut, whole in zip(exhibits, step.exhibits, strict=True)]
    )


def _cut_table(table: Table, wanted: set[object]) -> Table | None:
    def results(column: Column) -> list[object]:
        return [cell for cell in (*column.cells, column.total) if _is_worked_out(cell)]

    spare = [c for c in table.columns if results(c) and not any(cell in wanted for cell in results(c))]
    columns = [column for column in table.columns if column not in spare]
    if spare and not any(map(results, columns)):
        return None
    return table if table.shaded else replace(table, columns=columns)


def _sampled(step: Step) -> Step:
    return replace(step, lines=step.lines[: step.sample], sample=None)
