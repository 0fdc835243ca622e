"""Marks a whole class."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from relbook.faults import Fault, key_path
from relbook.language.grammar import decimal_mark
from relbook.language.messages import message
from relbook.language.phrases import LANGUAGES, Say
from relbook.mark.copying import likely_sources
from relbook.mark.judging import Mark, judge
from relbook.mark.submissions import Code, read_submissions
from relbook.read.task import Task
from relbook.solve.boxes import boxes
from relbook.solve.solved import Solved, solve
from relbook.vary.record import Record, Student, inputs_of


@dataclass(frozen=True)
class MarkedTask:
    """`sources` are the classmates whose variant the wrong answers fit."""

    solved: Solved
    marks: Sequence[Mark]
    sources: Sequence[Student]

    @property
    def points(self) -> float:
        return self.solved.task.file.points * sum(mark.credit for mark in self.marks) / max(len(self.marks), 1)


@dataclass(frozen=True)
class MarkedSheet:
    """No tasks means that nothing was handed in."""

    student: Student
    tasks: Sequence[MarkedTask]

    @property
    def points(self) -> float:
        return sum(task.points for task in self.tasks)


def column_names(record: Record, tasks: Sequence[Task]) -> dict[Code, list[str]]:
    """Besides its number, a box is known by its answer's name in the task file or in any language."""
    names = {}
    for number, (entry, task) in enumerate(zip(record.tasks, tasks, strict=True), 1):
        answers = solve(task).whole.answers
        for box, path in enumerate(entry.boxes, 1):
            label = answers[str(key_path(path)[0])].full_label
            words = [message(label, code) if isinstance(label, Say) else label(code) for code in LANGUAGES]
            names[number, box] = [path, f"{entry.id} {path}", *words]
    return names


def mark_class(record: Record, tasks: Sequence[Task], file: Path) -> tuple[list[MarkedSheet], list[Fault]]:
    """Each student's marks, and what the teacher must know about the table itself."""
    submissions = read_submissions(file, record.students, column_names(record, tasks))
    decimal_comma = submissions.decimal_comma or decimal_mark(record.language) == ","
    students = {student.id: student for student in record.students}
    marked: dict[str, list[MarkedTask]] = {student: [] for student in students}
    for number, (entry, task) in enumerate(zip(record.tasks, tasks, strict=True), 1):
        solutions = {name: solve(task, inputs_of(student, task)) for name, student in students.items()}
        keys = {name: boxes(solved, list(map(key_path, entry.boxes))) for name, solved in solutions.items()}
        for name, entries in submissions.entries.items():
            typed = {box: text for (of_task, box), text in entries.items() if of_task == number}
            marks = judge(solutions[name], keys[name], typed, decimal_comma)
            sources = [students[other] for other in likely_sources(marks, keys, task.tolerance)]
            marked[name].append(MarkedTask(solutions[name], marks, sources))
    return [MarkedSheet(students[name], marked[name]) for name in students], submissions.notices
