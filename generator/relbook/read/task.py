"""One task file."""

from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from pydantic import Field, field_validator

from relbook.faults import Fault, KeyPath, Refusal, collecting, each_or_refuse, fault, key_path, nearest, refuse_if
from relbook.formula.units import AsTyped
from relbook.inputs import Flag, Inputs, ListOf, Positive, Words
from relbook.inputs.fields import Several
from relbook.inputs.model import plain_key
from relbook.inputs.own_units import reading_in, without_units
from relbook.inputs.paths import in_place_of, with_values
from relbook.kinds import kind_named, kind_names
from relbook.kit import Kind
from relbook.language.phrases import LANGUAGES, Text
from relbook.notices import notify
from relbook.read.data_files import with_data
from relbook.read.files import read_text, say, within
from relbook.read.settings import FORMAT, Detail, Settings, format_faults
from relbook.read.units import language_of, powers_of_inputs, task_unit, with_plain_units, written_in
from relbook.read.variation import Choice, Tolerance, Variation, read_tolerance, read_variation
from relbook.read.yaml_file import Origin, parse_yaml
from relbook.solution.indicators import Scope, Source

MOST_VARIANTS = 500
HOURS = Text.same("h")


class TaskFile(Inputs):
    format: str = str(FORMAT)
    kind: str
    id: str | None = None
    given: dict[str, Any] = Field(default_factory=dict)
    title: Words | None = None
    role: Literal["problem", "example"] = "problem"
    statement: Words | None = None
    note: Words | None = None
    conclusion: Words | None = None
    labels: dict[str, Words] = Field(default_factory=dict)
    symbols: dict[str, Words] = Field(default_factory=dict)
    classes: Detail | None = None
    plots: Flag | None = None
    diagram: Literal["statement", "solution"] = "statement"
    unit: Words | None = None
    ask: ListOf[str] | None = None
    source: Source | None = None
    scope: Scope | None = None
    expect: dict[str, Any] = Field(default_factory=dict)
    variants: list[dict[str, Any]] = Field(default_factory=list, max_length=MOST_VARIANTS)
    steps: Any = None
    quantities: Any = None
    vary: Any = None
    require: Several[str] = Field(default_factory=list)
    tolerance: Any = None
    points: Positive = 1

    @field_validator("labels", mode="before")
    @classmethod
    def _by_paths(cls, labels: Any) -> Any:
        """`events: [a, b]` and `elements: {1: pump}` stand for `events[0]: a` and so on."""
        return dict(_flat_labels(labels)) if isinstance(labels, dict) else labels

    def faults(self) -> Iterator[Fault]:
        yield from format_faults(self.format)
        if self.diagram == "solution" and self.statement is None:
            yield fault(say("diagram_without_statement"), "diagram")
        for key, label in self.labels.items():
            if not all(words.strip() for words in label.by_language.values()):
                yield fault(say("empty_label"), "labels", key)
            elif any("{{" in words or "{%" in words for words in label.by_language.values()):
                yield fault(say("template_in_label"), "labels", key)


def _flat_labels(labels: Mapping[Any, Any], start: str = "") -> Iterator[tuple[str, Any]]:
    for key, label in labels.items():
        path = f"{start}{key}"
        if isinstance(label, list):
            yield from ((f"{path}[{index}]", each) for index, each in enumerate(label))
        elif isinstance(label, dict) and label and not any(str(part).lower() in LANGUAGES for part in label):
            yield from _flat_labels(label, f"{path}.")
        else:
            yield path, label


@dataclass(frozen=True)
class Variant:
    """A row of a task's fixed table. `changes` are the inputs that the row sets."""

    number: int
    given: Inputs
    changes: tuple[KeyPath, ...]
    expect: Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class Task:
    """`given` is the first variant's where the task's own is incomplete without its table."""

    id: str
    file: TaskFile
    kind_name: str
    given: Inputs
    variants: tuple[Variant, ...]
    origin: Origin
    settings: Settings
    decimal_comma: bool
    variation: Variation | None
    tolerance: Tolerance
    method: Inputs | None

    @property
    def kind(self) -> Kind[Any]:
        kind = kind_named(self.kind_name)
        assert kind is not None
        return kind

    @property
    def time_unit(self) -> Text:
        return self.file.unit or HOURS

    def in_its_unit(self) -> AbstractContextManager[None]:
        """Within it, a time or a rate that is read is converted to the task's unit."""
        return reading_in(self.unit_key)

    @cached_property
    def unit_key(self) -> str:
        return task_unit(dict(self.time_unit.by_language))

    def read_inputs(self, data: Any, decimal_comma: bool = False) -> Inputs:
        with self.in_its_unit():
            inputs: Inputs = self.kind.inputs.read(data, decimal_comma)
        return inputs

    @cached_property
    def has_own_units(self) -> bool:
        """Whether any input, or any value that one can take, may be in a unit that is not the task's."""
        found: dict[KeyPath, AsTyped] = {}
        choices = [choice.value(0) if choice.one_of is None else choice.one_of for choice in self._choices()]
        with self.in_its_unit():
            without_units([self.given.plain(), choices, *(row.given.plain() for row in self.variants)], found)
        return bool(found)

    def _choices(self) -> list[Choice]:
        return list(self.variation.choices.values()) if self.variation else []

    @property
    def is_example(self) -> bool:
        return self.file.role == "example"

    def definition(self) -> dict[str, Any]:
        """The task as data that `task_from` reads back, needing no other file."""
        own = {key: value for key, value in self.file.plain().items() if key != "id"}
        return own | {"kind": self.kind_name} | ({} if self.variants else {"given": self.given.plain()})


def read_task(path: Path, settings: Settings, language: str | None = None) -> Task:
    with Origin(str(path)).placing():
        text = read_text(within(settings.root, path))
        data, origin = parse_yaml(text, str(path))
    decimal_comma = settings.decimal_comma(text, language)
    keys = {plain_key(key): value for key, value in data.items()} if isinstance(data, dict) else {}
    # A kind that is not known is reported later, with the other mistakes.
    kind = kind_named(plain_key(keys.get("kind")).replace("_", "-"))
    with origin.placing(), reading_in(task_unit(keys.get("unit"))):
        data = with_data(data, powers_of_inputs(kind.inputs) if kind else {}, path.parent, settings.root, decimal_comma)
        chosen, own = language_of(text, settings, language), written_in(text)
        typed, data = data, with_plain_units(data, chosen)
    if own and own != chosen and data != typed:
        notify(Fault(say("other_language", language=chosen), file=str(path)))
    return task_from(data, origin, settings, decimal_comma)


def task_from(data: Any, origin: Origin, settings: Settings, decimal_comma: bool) -> Task:
    unit = next((data[key] for key in data if plain_key(key) == "unit"), None) if isinstance(data, dict) else None
    with origin.placing(), reading_in(task_unit(unit)):
        return _checked_task(data, origin, settings, decimal_comma)


def _checked_task(data: Any, origin: Origin, settings: Settings, decimal_comma: bool) -> Task:
    """Each part is read even if another is wrong, so that one run shows every mistake."""
    faults: list[Fault] = []
    keys = {plain_key(key): value for key, value in data.items()} if isinstance(data, dict) else {}
    with collecting(faults):
        file = TaskFile.read(data, decimal_comma)
    with collecting(faults):
        if isinstance(keys.get("kind"), str):
            name, kind = known_kind(keys["kind"])
            with collecting(faults):
                method = _method(kind, keys, decimal_comma)
            given, variants = _inputs(kind, keys, decimal_comma, bool(faults))
    with collecting(faults):
        variation = read_variation(keys.get("vary"), decimal_comma)
    with collecting(faults):
        tolerance = read_tolerance(keys.get("tolerance"), decimal_comma)
    refuse_if(faults)
    identity = file.id or Path(origin.file).stem
    return Task(identity, file, name, given, variants, origin, settings, decimal_comma, variation, tolerance, method)


def _method(kind: Kind[Any], keys: dict[str, Any], decimal_comma: bool) -> Inputs | None:
    own = {key: keys[key] for key in ("steps", "quantities") if key in keys}
    if kind.method is None:
        refuse_if(fault(say("only_formula"), key) for key in own)
    return kind.method.read(own, decimal_comma) if kind.method else None


def known_kind(typed: str) -> tuple[str, Kind[Any]]:
    name = plain_key(typed).replace("_", "-")
    if kind := kind_named(name):
        return name, kind
    guess = nearest(name, kind_names())
    raise Refusal(fault(say("unknown_kind", name=name[:80], guess=guess, known=kind_names()), "kind"))


def _inputs(
    kind: Kind[Any], keys: dict[str, Any], decimal_comma: bool, already_wrong: bool
) -> tuple[Inputs, tuple[Variant, ...]]:
    own, rows = keys.get("given"), keys.get("variants")
    rows = rows if isinstance(rows, list) and all(isinstance(row, dict) for row in rows) else []
    if not isinstance(own, dict) and not rows:
        raise Refusal() if already_wrong else Refusal(fault(say("no_given"), "given"))
    shared = own if isinstance(own, dict) else {}

    def variant(index: int) -> Variant:
        row = {key_path(key): value for key, value in rows[index].items()}
        expect = row.pop(("expect",), None) or {}
        try:
            if not isinstance(expect, dict):
                raise Refusal(fault(say("expect_pairs"), "expect"))
            changes = {path: in_place_of(shared, path, value) for path, value in row.items()}
            return Variant(index + 1, kind.inputs.read(with_values(shared, changes), decimal_comma), tuple(row), expect)
        except Refusal as refusal:
            raise Refusal(*(found.under("variants", index) for found in refusal.faults)) from None

    variants = tuple(each_or_refuse(variant, range(min(len(rows), MOST_VARIANTS))))
    try:
        return kind.inputs.read(shared, decimal_comma), variants
    except Refusal as refusal:
        if variants:
            return variants[0].given, variants
        raise Refusal(*(found.under("given") for found in refusal.faults)) from None
