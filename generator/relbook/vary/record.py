"""`variants.json`: what was issued to whom, whole enough to mark and reprint without the task files."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from relbook.faults import Fault, Refusal, key_path
from relbook.inputs import Inputs
from relbook.language.phrases import LANGUAGES
from relbook.read.files import MEGABYTE, read_text
from relbook.read.settings import CourseFile, Settings
from relbook.read.task import Task, task_from
from relbook.read.yaml_file import Origin
from relbook.vary.drawing import say

RECORD = "teacher/variants.json"
FORMAT = 1


class _Part(BaseModel):
    model_config = ConfigDict(extra="allow")


class IssuedVariant(_Part):
    id: str
    kind: str
    given: dict[str, Any]
    answers: dict[str, Any]


class Student(_Part):
    """`former_names` are those on earlier lists, and on sheets that may have been handed out."""

    id: str
    name: str
    variant: int
    number: str = ""
    email: str = ""
    group: str = ""
    former_names: list[str] = Field(default_factory=list)
    tasks: list[IssuedVariant] = Field(default_factory=list)


class IssuedTask(_Part):
    """`definition` is the task as it was read; `boxes` are the answers asked on the sheets, in order."""

    id: str
    file: str
    definition: dict[str, Any]
    decimal_comma: bool
    boxes: list[str]


class Record(_Part):
    format: int = FORMAT
    seed: str
    language: str
    title: str = ""
    course: dict[str, Any] = Field(default_factory=dict)
    tasks: list[IssuedTask] = Field(default_factory=list)
    students: list[Student] = Field(default_factory=list)

    def as_json(self) -> bytes:
        data = self.model_dump()
        for student in data["students"]:
            if not student["former_names"]:
                del student["former_names"]
        return json.dumps(data, ensure_ascii=False, indent=1).encode()

    def settings(self, folder: Path) -> Settings:
        return Settings(folder, CourseFile.read(self.course))


def restored(issued: IssuedTask, settings: Settings, file: str | None = None) -> Task:
    definition = issued.definition | {"id": issued.id}
    return task_from(definition, Origin(file or issued.file), settings, issued.decimal_comma)


def inputs_of(student: Student, task: Task) -> Inputs:
    variant = next(variant for variant in student.tasks if variant.id == task.id)
    return task.read_inputs(variant.given)


def record_in(path: Path) -> Path:
    """The record of a lab, given its folder, its teacher's folder or the file itself."""
    places = (path / RECORD, path / Path(RECORD).name, path)
    return next((file for file in places if file.is_file()), places[0])


def read_record(file: Path) -> Record:
    if not file.exists():
        raise Refusal(Fault(say("no_record"), file=str(file)))
    try:
        data = json.loads(read_text(file, 500 * MEGABYTE))
        if isinstance(data, dict) and data.get("format", FORMAT) != FORMAT:
            raise Refusal(Fault(say("newer_record", version=str(data["format"])), file=str(file)))
        record = Record.model_validate(data)
    except ValidationError as error:
        raise _damaged(file, *error.errors()[0]["loc"]) from None
    except (ValueError, RecursionError) as error:
        raise Refusal(Fault(say("damaged_record"), file=str(file), line=getattr(error, "lineno", 0))) from None
    _keep_percents(record)
    _check(record, file)
    return record


def _keep_percents(record: Record) -> None:
    """A `gamma` below 1 is a share in a task file. Here it is the percentage that the sheets were printed with."""
    issued = [(variant.kind, variant.given) for student in record.students for variant in student.tasks]
    defined = [(task.definition.get("kind"), task.definition.get("given")) for task in record.tasks]
    for kind, given in issued + defined:
        if kind in ("life-law", "life-table") and isinstance(given, dict) and isinstance(given.get("gamma"), list):
            given["gamma"] = [f"{x} %" if isinstance(x, float) and x < 1 else x for x in given["gamma"]]


def _damaged(file: Path, *path: str | int) -> Refusal:
    return Refusal(Fault(say("damaged_record"), path, str(file)))


def _check(record: Record, file: Path) -> None:
    """All that a run will take on trust, for the file may have been edited by hand."""

    @contextmanager
    def reading(*path: str | int) -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            causes = (Fault(found.sentence, (*path, *found.path), str(file)) for found in refusal.faults)
            raise Refusal(*_damaged(file).faults, *causes) from None

    students, wanted = record.students, [task.id for task in record.tasks]
    if record.language not in LANGUAGES:
        raise _damaged(file, "language")
    if not wanted or len(set(wanted)) < len(wanted):
        raise _damaged(file, "tasks")
    if not students or any(len({getattr(s, key) for s in students}) < len(students) for key in ("id", "variant")):
        raise _damaged(file, "students")
    for index, student in enumerate(students):
        if [variant.id for variant in student.tasks] != wanted:
            raise _damaged(file, "students", index, "tasks")
    with reading("course"):
        settings = record.settings(file.parent)
    for number, entry in enumerate(record.tasks):
        with reading("tasks", number, "definition"):
            task = restored(entry, settings)
        for index, student in enumerate(students):
            with reading("students", index, "tasks", number, "given"):
                inputs_of(student, task)
        names = {name for student in students for name in student.tasks[number].answers}
        if any(key_path(box)[0] not in names for box in entry.boxes):
            raise _damaged(file, "tasks", number, "boxes")
