"""What each kind takes and gives, read from its models and its list of answers."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from relbook.authoring.keys import Key, keys_of
from relbook.explain.context import DocumentContext
from relbook.explain.wording import Wording
from relbook.kinds import kind_named
from relbook.kit import Kind
from relbook.language.phrases import Say
from relbook.read.settings import Settings
from relbook.read.task import Task, task_from
from relbook.read.yaml_file import Origin
from relbook.solve.solved import solve
from relbook.topics.terms import term


@dataclass(frozen=True)
class KindReference:
    """`method` has the keys that stand beside `given`."""

    name: str
    kind: Kind[Any]
    inputs: list[Key]
    method: list[Key]
    example: dict[str, Any]

    def example_task(self) -> Task:
        data = {"kind": self.name, **self.example}
        return task_from(data, Origin(f"{self.name}.yaml"), Settings(Path()), decimal_comma=False)

    def described_inputs(self) -> dict[str, Key]:
        """The keys directly under `given` that have a meaning."""
        return {key.path: key for key in self.inputs if key.meaning and "." not in key.path}

    def answers(self) -> dict[str, Any]:
        """Each answer's label. A kind that declares no answers is known only by those of its example."""
        if self.kind.answers or self.kind.method:
            return {name: _meaning(self.kind, name) for name in self.kind.answers}
        solution = solve(self.example_task()).whole
        return {name: answer.full_label for name, answer in solution.answers.items()}


def _meaning(kind: Kind[Any], answer: str) -> Say | None:
    for key in (f"meanings.{answer}", f"answers.{answer}"):
        if key in kind.say:
            return kind.say(key)
    return term(answer) if answer in term else None


def reference(name: str) -> KindReference:
    kind = kind_named(name)
    assert kind is not None
    inputs = keys_of(kind.inputs, [kind.say], "inputs")
    example = {"given": dict(kind.example), **kind.example_method}
    if kind.method is None:
        return KindReference(name, kind, inputs, [], example)
    # Such a kind may take inputs of any names, which its model then holds in one nameless field.
    named = [key for key in inputs if key.meaning]
    return KindReference(name, kind, named, keys_of(kind.method, [kind.say]), example)


def worded(sentence: Any, language: str) -> str:
    return Wording(DocumentContext(language, Settings(Path()))).text(sentence) if sentence else ""


def flow(value: Any) -> str:
    """One value as YAML on one line."""
    in_a_list = yaml.safe_dump([value], default_flow_style=True, allow_unicode=True, sort_keys=False, width=10**6)
    return in_a_list.strip()[1:-1]
