"""Brings the record up to date with the task files, changing nothing that was issued."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from relbook.disk import folded_name
from relbook.faults import Fault, Refusal, dotted, each_or_refuse
from relbook.language.phrases import Say
from relbook.read.task import Task
from relbook.solve.boxes import box_paths
from relbook.solve.solved import solve
from relbook.vary.dealing import Shortage, deal
from relbook.vary.drawing import say
from relbook.vary.record import IssuedTask, IssuedVariant, Record, restored

# A change to these alone moves no number, so it is taken up without a redraw.
WORDING = (
    *("title", "statement", "note", "conclusion", "labels", "symbols", "classes", "plots", "diagram"),
    *("tolerance", "points", "expect", "source", "scope", "role"),
)

Notice = Say | Fault


def issue(record: Record, tasks: Sequence[Task], redraw: bool, repeats: bool, notices: list[Notice]) -> list[Task]:
    """Fills in the record, and returns the tasks as issued, in the order of the sheets."""
    current = {task.id: task for task in _identified(tasks, record)}
    issued: list[Task] = []
    for entry in list(record.tasks):
        task = current.get(entry.id)
        changed = task is None or _substance(task.definition()) != _substance(entry.definition)
        if changed and redraw:
            _withdraw(record, entry, keep_place=task is not None)
        elif changed:
            notices.append(Fault(say("edited" if task else "left_out"), file=task.origin.file if task else entry.file))
            file = task.origin.file if task else entry.file
            current[entry.id] = restored(entry, (task or tasks[0]).settings, file)
        elif task and task.definition() != entry.definition:
            notices.append(Fault(say("reworded"), file=task.origin.file))

    entries = {entry.id: entry for entry in record.tasks}
    for name in dict.fromkeys([*entries, *current]):
        issued.append(task := current[name])
        kept = entries.get(name)
        boxes = kept.boxes if kept and kept.boxes else list(map(dotted, box_paths(solve(task))))
        entries[name] = IssuedTask(
            id=name, file=task.origin.file, definition=task.definition(), decimal_comma=task.decimal_comma, boxes=boxes
        )
        if not task.variation and not task.variants:
            notices.append(Fault(say("does_not_vary"), file=task.origin.file))
    record.tasks = list(entries.values())
    if len(record.students) > 1 and not repeats and not any(task.variation or task.variants for task in issued):
        raise Refusal(*(Fault(say("nothing_varies"), file=task.origin.file, line=1) for task in issued))
    each_or_refuse(lambda task: _deal_out(record, task, repeats), issued)
    for student in record.students:
        student.tasks.sort(key=lambda variant: list(entries).index(variant.id))
    return issued


def _substance(definition: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in definition.items() if key not in WORDING}


def _identified(tasks: Sequence[Task], record: Record) -> Iterator[Task]:
    """Each task under the id that it has in the record: a renamed file keeps its own, and namesakes get folders."""
    tasks = list({Path(task.origin.file).resolve(): task for task in tasks}.values())
    names = [task.id for task in tasks]
    unclaimed = {entry.id: entry for entry in record.tasks if names.count(entry.id) != 1}
    taken: set[str] = set()
    for task in tasks:
        name, file = task.id, Path(task.origin.file).resolve()
        if names.count(name) > 1 or name not in {entry.id for entry in record.tasks}:
            same = (
                entry.id
                for entry in unclaimed.values()
                if entry.definition == task.definition() or _place(Path(entry.file)) == _place(file)
            )
            name = next(same, f"{file.parent.name}/{name}" if names.count(name) > 1 else name)
            unclaimed.pop(name, None)
        if name in taken:
            raise Refusal(Fault(say("same_id", id=name), file=task.origin.file, line=1))
        taken.add(name)
        yield replace(task, id=name)


def _place(file: Path) -> list[str]:
    return [folded_name(part) for part in file.parts[-2:]]


def _withdraw(record: Record, entry: IssuedTask, keep_place: bool) -> None:
    entry.boxes = []
    if not keep_place:
        record.tasks.remove(entry)
    for student in record.students:
        student.tasks = [variant for variant in student.tasks if variant.id != entry.id]


def _deal_out(record: Record, task: Task, repeats: bool) -> None:
    have = {student.id: v.given for student in record.students for v in student.tasks if v.id == task.id}
    dealt = deal(
        task,
        record.seed,
        [student.id for student in record.students],
        have,
        Shortage.REPEAT if repeats else Shortage.REFUSE,
    )
    for student in record.students:
        if solved := dealt.get(student.id):
            given, answers = solved.given.plain(), solved.whole.values()
            student.tasks.append(IssuedVariant(id=task.id, kind=task.kind_name, given=given, answers=answers))
