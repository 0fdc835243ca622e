"""`variants.json`: what was issued to whom, whole enough to mark and reprint without the task files."""

import json
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from relbook.faults import Fault, Refusal
from relbook.inputs import Inputs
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
    id: str
    name: str
    variant: int
    number: str = ""
    email: str = ""
    group: str = ""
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
        return json.dumps(self.model_dump(), ensure_ascii=False, indent=1).encode()

    def settings(self, folder: Path) -> Settings:
        return Settings(folder, CourseFile.read(self.course))


def restored(issued: IssuedTask, settings: Settings, file: str | None = None) -> Task:
    definition = issued.definition | {"id": issued.id}
    return task_from(definition, Origin(file or issued.file), settings, issued.decimal_comma)


def inputs_of(student: Student, task: Task) -> Inputs:
    variant = next(variant for variant in student.tasks if variant.id == task.id)
    inputs: Inputs = task.kind.inputs.read(variant.given)
    return inputs


def read_record(folder: Path) -> Record:
    file = folder / RECORD
    if not file.exists():
        raise Refusal(Fault(say("no_record"), file=str(file)))
    try:
        data = json.loads(read_text(file, 500 * MEGABYTE))
        if isinstance(data, dict) and data.get("format", FORMAT) != FORMAT:
            raise Refusal(Fault(say("newer_record", version=str(data["format"])), file=str(file)))
        record = Record.model_validate(data)
        wanted = [task.id for task in record.tasks]
        if any([variant.id for variant in student.tasks] != wanted for student in record.students):
            raise ValueError
    except (ValidationError, ValueError, RecursionError) as error:
        raise Refusal(Fault(say("damaged_record"), file=str(file), line=getattr(error, "lineno", 0))) from None
    return record
