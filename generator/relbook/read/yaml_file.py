"""YAML as maps, lists and strings, with the line of every value.

Scalars stay text, for the field that takes them knows best what `2,5` or `no` means.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import yaml

from relbook.defects import guarding
from relbook.faults import Fault, KeyPath, Refusal, refuse_if
from relbook.inputs.model import plain_key
from relbook.language.phrases import LANGUAGES, YAML_LOADER, Say
from relbook.notices import notify
from relbook.read.files import read_text, say

DEEPEST = 60
MOST_VALUES = 250_000
MOST_ALIASED_VALUES = 20_000
PROSE_KEYS = frozenset({"statement", "title", "note", "goal", "theory", "sentence", "name", *LANGUAGES})


@dataclass(frozen=True)
class Origin:
    """The file that some data came from, and the line of each of its keys."""

    file: str
    lines: Mapping[KeyPath, int] = field(default_factory=dict)

    def line_of(self, path: KeyPath) -> int:
        path = tuple(map(_step, path))
        return next((self.lines[path[:n]] for n in range(len(path), 0, -1) if path[:n] in self.lines), 1)

    def place(self, faults: Iterable[Fault]) -> list[Fault]:
        placed = [f if f.file else replace(f, file=self.file, line=self.line_of(f.path) + f.line) for f in faults]
        return sorted(placed, key=lambda fault: (fault.file != self.file, fault.file, fault.line))

    @contextmanager
    def placing(self, *path: str | int) -> Iterator[None]:
        """Gives a refusal raised inside it this file, and the lines under `path`. Any other exception becomes one."""
        try:
            with guarding(self.file):
                yield
        except Refusal as refusal:
            placed = self.place(f if f.file else f.under(*path) for f in refusal.faults)
            raise Refusal(*placed) from refusal.__cause__


def _step(part: str | int) -> str | int:
    return part if isinstance(part, int) else plain_key(part)


def read_yaml(file: Path) -> tuple[Any, Origin]:
    return parse_yaml(read_text(file), str(file))


def parse_yaml(text: str, file: str) -> tuple[Any, Origin]:
    mixed = bool(re.search(r"(?m)^\t", text) and re.search("(?m)^ ", text))
    text = re.sub(r"(?m)^[ \t\xa0]+", lambda indent: indent[0].replace("\xa0", " ").expandtabs(4), text)
    text = re.sub("(?m)(?<=[:,])[\xa0\t]|(?<=^-)\xa0|(?<= -)\xa0", " ", text)
    builder = _Builder(text, file)
    try:
        data = builder.document()
    except yaml.MarkedYAMLError as error:
        raise Refusal(*builder.faults, _syntax_fault(error, text, file, mixed)) from None
    except (yaml.YAMLError, UnicodeError):
        odd = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, odd.start()) + 1 if odd else 1
        raise Refusal(Fault(say("control_character"), file=file, line=line)) from None
    refuse_if(builder.faults)
    return data, Origin(file, builder.lines)


def _syntax_fault(error: yaml.MarkedYAMLError, text: str, file: str, mixed_indents: bool) -> Fault:
    lines, problem = text.split("\n"), f"{error.context} {error.problem}"
    marks = [min(mark.line, len(lines) - 1) for mark in (error.problem_mark, error.context_mark) if mark] or [0]
    for line in marks:
        match = re.match(r"\s*(?:- )?(\w+): +(?=\{\{|[^\s\[{'\"].*:( |$)|[*@`%])", lines[line])
        if match:
            return Fault(say("quote_it", key=match[1]), file=file, line=line + 1)
    if "flow" in problem or "quoted" in problem:
        key = "backslash" if "escape" in problem or "hex" in problem else "unclosed"
        return Fault(say(key), file=file, line=marks[-1] + 1)
    line = marks[-1] if "simple key" in problem else marks[0]
    return Fault(
        say("tabs" if mixed_indents else "bad_layout", text=lines[line].strip()[:60]), file=file, line=line + 1
    )


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.text_lines = text.split("\n")
        self.file = file
        self.events: Iterator[Any] = yaml.parse(text, YAML_LOADER)
        self.lines: dict[KeyPath, int] = {}
        self.faults: list[Fault] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.count = self.aliased = self.depth = 0

    def note(self, sentence: Say, event: Any) -> None:
        self.faults.append(Fault(sentence, file=self.file, line=_line(event)))

    def stop(self, sentence: Say, event: Any) -> Refusal:
        self.note(sentence, event)
        return Refusal(*self.faults[-20:])

    def document(self) -> Any:
        starts = (event for event in self.events if isinstance(event, yaml.DocumentStartEvent))
        documents = [(self.value(next(self.events), ()), start) for start in starts]
        documents = [document for document in documents if document[0] is not None]
        if len(documents) > 1:
            self.note(say("two_documents"), documents[1][1])
        return documents[0][0] if documents else None

    def value(self, event: Any, path: KeyPath) -> Any:
        before, deepest = self.count, self.depth
        self.count += 1
        self.depth = len(path)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event, path)
        elif isinstance(event, yaml.AliasEvent):
            value = self.alias(event)
        elif len(path) >= DEEPEST:
            raise self.stop(say("too_deep", most=DEEPEST), event)
        else:
            value = (self.sequence if isinstance(event, yaml.SequenceStartEvent) else self.mapping)(event, path)
        if self.count > MOST_VALUES:
            raise self.stop(say("too_many_values", most=MOST_VALUES), event)
        if not isinstance(event, yaml.AliasEvent):
            if event.tag not in (None, "tag:yaml.org,2002:str"):
                self.note(say("quote_it", key=path[-1] if path else "key"), event)
            if event.anchor:
                self.anchors[event.anchor] = value, self.count - before, self.depth - len(path)
        self.depth = max(self.depth, deepest)
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.stop(say("unknown_alias", name=event.anchor), event)
        value, size, height = self.anchors[event.anchor]
        self.count += size
        self.aliased += size
        self.depth += height
        if self.aliased > MOST_ALIASED_VALUES or self.depth > DEEPEST:
            raise self.stop(say("too_many_aliases", most=MOST_ALIASED_VALUES), event)
        return value

    def scalar(self, event: Any, path: KeyPath) -> str | None:
        if event.style:
            return str(event.value)
        key = path[-1] if path else ""
        if key in PROSE_KEYS or (len(path) == 2 and path[0] in ("questions", "objectives")):
            rest = self.text_lines[min(event.end_mark.line, len(self.text_lines) - 1)][event.end_mark.column :]
            if re.match(r" #|\s+#\S", rest):
                self.note(say("cut_at_hash", key=key if key in PROSE_KEYS else "en"), event)
        return None if event.value in ("", "~", "null") else str(event.value)

    def sequence(self, start: Any, path: KeyPath) -> Any:
        items: list[Any] = []
        runs: list[list[str]] = []  # items that touch across a comma, as the halves of 2,5 do
        last = None
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            if event.start_mark.line != start.start_mark.line or not start.flow_style:
                self.lines[(*path, len(items))] = _line(event)
            items.append(item := self.value(event, (*path, len(items))))
            if _split_at_comma(last, event):
                runs[-1].append(item)
            else:
                runs.append([item])
            last = event
        if not start.flow_style or not all(isinstance(item, str) for item in items):
            return items
        if any(re.search(r"[\d%] ?;", item) for item in items):
            return [part.strip() for run in runs for part in ",".join(run).split(";") if part.strip()]
        if pair := _decimal_among(runs):
            self.note(say("comma_in_list", text=",".join(pair), decimal=".".join(pair)), start)
        elif len(runs) == 1 and len(items) == 2 and all(item.isdecimal() for item in items):
            notice = say("lone_pair", text=",".join(items), decimal=".".join(items))
            notify(Fault(notice, file=self.file, line=_line(start)))
        return items

    def mapping(self, start: Any, path: KeyPath) -> dict[str, Any]:
        pairs: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        last_key, last = "", None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.stop(say("quote_it", key=path[-1] if path else "key"), event)
            key = str(event.value)
            self.lines.setdefault((*path, _step(key)), _line(event))
            value = self.value(value_event := next(self.events), (*path, _step(key)))
            if value is None and _split_at_comma(last, event):
                pairs[last_key] = f"{pairs.get(last_key)},{key}"
            elif key == "<<" and isinstance(value, dict):
                merged |= value
            elif key in pairs:
                self.note(say("duplicate", key=key, first=self.lines[(*path, _step(key))]), event)
            else:
                pairs[last_key := key] = value
            last = value_event
        return merged | pairs


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _split_at_comma(before: Any, after: Any) -> bool:
    if not all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (before, after)):
        return False
    end, start = before.end_mark, after.start_mark
    touching = (end.line, end.column + 1) == (start.line, start.column)
    return bool(touching and before.value[-1:].isdigit() and after.value[:1].isdigit())


def _decimal_among(runs: list[list[str]]) -> list[str] | None:
    """Two items that look like one number with a decimal comma, if there are any."""
    for run in (
        run for run in runs if len(run) > 1 and not any("." in item for item in run) and not re.search("[eе]", run[0])
    ):
        among_spaced = len(runs) > 1 and all(len(other) <= 2 for other in runs)
        all_below_one = len(run) % 2 == 0 and set(run[::2]) == {"0"} and set(run) != {"0"}
        if among_spaced or all_below_one or any(re.match(r"0\d|\d+[eе·*]", item) for item in run[1::2]):
            return run[:2]
    return None
