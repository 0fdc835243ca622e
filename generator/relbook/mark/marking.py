"""Marks a whole class."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from relbook.faults import Fault, Refusal, key_path
from relbook.inputs.paths import value_at
from relbook.language.grammar import decimal_mark
from relbook.language.messages import message
from relbook.language.phrases import LANGUAGES, Say, Text
from relbook.mark.copying import likely_sources
from relbook.mark.entries import Habits
from relbook.mark.judging import Judgement, judge
from relbook.mark.submissions import Code, read_submissions
from relbook.mark.targets import say
from relbook.read.task import Task
from relbook.solution.parts import plain_value
from relbook.solve.boxes import AnswerBox, boxes
from relbook.solve.solved import Solved, solve
from relbook.vary.record import Record, Student, inputs_of


@dataclass(frozen=True)
class MarkedTask:
    """`sources` are the classmates whose variant the wrong answers fit."""

    solved: Solved
    marks: Sequence[Judgement]
    sources: Sequence[Student]

    @property
    def points(self) -> float:
        return self.solved.task.file.points * sum(mark.credit for mark in self.marks) / max(len(self.marks), 1)


@dataclass(frozen=True)
class MarkedSheet:
    """No tasks means that nothing was handed in, or that a row `is_withheld` until the teacher says whose it is."""

    student: Student
    tasks: Sequence[MarkedTask]
    is_withheld: bool = False

    @property
    def points(self) -> float:
        return sum(task.points for task in self.tasks)


def column_names(record: Record, tasks: Sequence[Task]) -> dict[Code, list[str]]:
    """Besides its number, a box is known by its answer's name in the task file or in any language."""
    names = {}
    for number, (entry, task) in enumerate(zip(record.tasks, tasks, strict=True), 1):
        answers = solve(task).whole.answers
        for box, path in enumerate(entry.boxes, 1):
            answer = answers.get(str(key_path(path)[0]))
            label = answer.full_label if answer else Text.same(path)
            words = [message(label, code) if isinstance(label, Say) else label(code) for code in LANGUAGES]
            names[number, box] = [path, f"{entry.id} {path}", *words]
    return names


def mark_class(record: Record, tasks: Sequence[Task], file: Path) -> tuple[list[MarkedSheet], list[Fault]]:
    """Each student's marks, and what the teacher must know about the table itself."""
    submissions = read_submissions(file, record.students, column_names(record, tasks))
    habits = Habits(record.language, submissions.decimal_comma or decimal_mark(record.language) == ",")
    notices = submissions.notices
    students = {student.id: student for student in record.students}
    marked: dict[str, list[MarkedTask]] = {student: [] for student in students}
    for number, (entry, task) in enumerate(zip(record.tasks, tasks, strict=True), 1):
        solutions = {name: solve(task, inputs_of(student, task)) for name, student in students.items()}
        keys = {name: boxes(solved, list(map(key_path, entry.boxes))) for name, solved in solutions.items()}
        changed = [students[name] for name in students if not _is_as_issued(keys[name], students[name], number)]
        if changed:
            notices.append(Fault(say("other_key", task=number, variants=[s.variant for s in changed]), file=entry.file))
        for name, entries in submissions.entries.items():
            typed = {box: text for (of_task, box), text in entries.items() if of_task == number}
            marks = judge(solutions[name], keys[name], typed, habits)
            sources = [students[other] for other in likely_sources(marks, keys)]
            marked[name].append(MarkedTask(solutions[name], marks, sources))
    return [MarkedSheet(students[name], marked[name], name in submissions.withheld) for name in students], notices


def _is_as_issued(key: Sequence[AnswerBox], student: Student, number: int) -> bool:
    """The key is worked out anew, so it differs from the record's if that was edited or a result was corrected."""
    issued = student.tasks[number - 1].answers
    for box in key:
        try:
            before, now = value_at(issued, box.path), plain_value(box.result)
        except Refusal:
            return False
        numeric = isinstance(before, float) and isinstance(now, float)
        if not (math.isclose(before, now, rel_tol=1e-5) if numeric else before == now):
            return False
    return True
