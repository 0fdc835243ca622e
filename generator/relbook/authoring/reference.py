"""What each kind takes and gives, read from its model and from solving its example."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from relbook.explain.voice import Voice
from relbook.explain.wording import Wording
from relbook.kinds import kind_named, kind_names
from relbook.kit import Kind
from relbook.language.messages import message
from relbook.language.phrases import Phrasebook
from relbook.read.course import read_tasks
from relbook.read.settings import Settings
from relbook.read.task import Task, task_from
from relbook.read.yaml_file import Origin
from relbook.resources import COURSE
from relbook.solve.solved import solve

say = Phrasebook(__file__, "authoring")


@dataclass(frozen=True)
class Field:
    name: str
    meaning: str
    remark: str = ""


@dataclass(frozen=True)
class KindReference:
    name: str
    title: str
    about: str
    inputs: list[Field]
    example: dict[str, Any]

    def example_task(self) -> Task:
        data = {"kind": self.name, **self.example}
        return task_from(data, Origin(f"{self.name}.yaml"), Settings(Path()), decimal_comma=False)


def flow(value: Any) -> str:
    """One value as YAML on one line."""
    return yaml.safe_dump([value], default_flow_style=True, allow_unicode=True, sort_keys=False, width=10**6).strip()[
        1:-1
    ]


def _inputs(kind: Kind[Any], words: Wording) -> list[Field]:
    schema, fields = kind.inputs.model_json_schema(), []
    for name, field in kind.inputs.model_fields.items():
        key = field.alias or name
        if f"inputs.{key}" not in kind.say:
            continue
        own = schema["properties"][key]
        choices = [choice for part in (own, *own.get("anyOf", ())) for choice in part.get("enum", ())]
        remarks = [say("required")] if field.is_required() else []
        remarks += [say("choices", choices=choices)] if choices else []
        if not field.is_required() and (default := field.get_default(call_default_factory=True)) not in (None, [], {}):
            remarks.append(say("default", value=flow(default)))
        remark = "; ".join(message(each, words.language) for each in remarks)
        fields.append(Field(key, words.text(kind.say(f"inputs.{key}")), remark))
    return fields


def reference(name: str, language: str) -> KindReference:
    kind = kind_named(name)
    assert kind is not None
    words = Wording(Voice(language, Settings(Path())))
    return KindReference(
        *(name, words.text(kind.say("title")), words.text(kind.say("about")), _inputs(kind, words)),
        {"given": dict(kind.example), **kind.example_method},
    )


def _answers(kind: KindReference, language: str) -> list[Field]:
    """Which answers there are depends on the inputs, so the bundled tasks are solved as well as the example."""
    words, answers = Wording(Voice(language, Settings(Path()))), dict[str, Field]()
    for task in (kind.example_task(), *_bundled_tasks(kind.name)):
        for answer in solve(task).whole.answers.values():
            answers.setdefault(answer.name, Field(answer.name, words.text(answer.full_label)))
    return list(answers.values())


def _bundled_tasks(kind: str) -> list[Task]:
    files = [
        file for file in sorted(COURSE.glob("*/*.yaml")) if f"kind: {kind}" in file.read_text("utf-8").splitlines()
    ]
    return read_tasks(files, None) if files and kind != "formula" else []


def as_text(kind: KindReference, language: str) -> str:
    answers = _answers(kind, language)
    width = max(len(field.name) for field in kind.inputs + answers)

    def lines(heading: str, fields: list[Field]) -> list[str]:
        rows = (f"  {f.name:{width}}  {f.meaning}" + (f" ({f.remark})" if f.remark else "") for f in fields)
        return ["", message(say(heading), language), *rows] if fields else []

    parts = [f"{kind.name}: {kind.title}", kind.about, *lines("inputs", kind.inputs), *lines("answers", answers)]
    return "\n".join([*parts, "", message(say("to_start", name=kind.name), language)])


def as_markdown(language: str) -> str:
    """The page docs/kinds.md."""
    kinds = [reference(name, language) for name in kind_names()]
    parts = [message(say("page_intro"), language), " · ".join(f"[{kind.name}](#{kind.name})" for kind in kinds)]
    for kind in kinds:
        example = yaml.safe_dump(
            {"kind": kind.name, **kind.example}, default_flow_style=None, sort_keys=False, width=110, allow_unicode=True
        )
        rows = "".join(f"\n| `{field.name}` | {_cell(field.meaning)} | {field.remark} |" for field in kind.inputs)
        answers = ", ".join(f"`{field.name}` ({_cell(field.meaning)})" for field in _answers(kind, language))
        parts += [f"## {kind.name}", kind.about, f"```yaml\n{example}```"]
        parts += [f"{message(say('table_head'), language)}\n|---|---|---|{rows}"] if rows else []
        parts.append(f"{message(say('answers'), language)} {answers}.")
    return "\n\n".join(parts) + "\n"


def _cell(text: str) -> str:
    return re.sub(r"([|*_])", r"\\\1", text).replace("\xa0", " ")
