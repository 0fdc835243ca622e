"""A sentence in no language: a key into a phrasebook, with named values."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

LANGUAGES = ("en", "ru", "uk")
YAML_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class BadPhrasebook(Exception):
    """The file lacks the sentence `key`, or cannot be read for this `reason`."""

    def __init__(self, path: Path, key: str = "", reason: str = "", line: int = 0) -> None:
        super().__init__(path, key, reason, line)
        self.path, self.key, self.reason, self.line = path, key, reason, line


@dataclass(frozen=True)
class Text:
    """A user's own words: one string for every language, or one for each."""

    by_language: Mapping[str, str]

    @classmethod
    def same(cls, words: str) -> "Text":
        return cls({"": words})

    def __call__(self, language: str) -> str:
        return self.by_language.get(language) or next(iter(self.by_language.values()))

    def __hash__(self) -> int:
        return hash(frozenset(self.by_language.items()))


@dataclass(frozen=True, eq=False)
class Say:
    book: "Phrasebook"
    key: str
    values: Mapping[str, Any] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """What a course calls this sentence when it overrides it."""
        return self.book.released_names().get(self.key) or f"{self.book.name}.{self.key}"

    def template(self, language: str) -> str:
        if (texts := self.book.sentences().get(self.key)) is None:
            raise BadPhrasebook(self.book.path, self.key)
        return texts.get(language) or Text(texts)(language)

    def adding(self, **values: Any) -> "Say":
        return Say(self.book, self.key, {**self.values, **values})


@dataclass(frozen=True)
class Phrasebook:
    """The sentences in the YAML file beside a module, `say = Phrasebook(__file__)`, or named after its package.

    A sentence that the file lacks is taken from the `shared` book.
    """

    module: str
    stem: str = ""
    shared: "Phrasebook | None" = None

    @property
    def path(self) -> Path:
        return _path(self.module, self.stem)

    @property
    def name(self) -> str:
        return self.path.stem.replace("_", "-")

    def sentences(self) -> Mapping[str, Mapping[str, str]]:
        return _load(self.path)[0]

    def released_names(self) -> Mapping[str, str]:
        """Courses reword a sentence by name, so one that has moved to this file says what it is `known_as`."""
        return _load(self.path)[1]

    def __contains__(self, key: str) -> bool:
        return key in self.sentences() or (self.shared is not None and key in self.shared)

    def __call__(self, key: str, /, **values: Any) -> Say:
        if self.shared and key not in self.sentences():
            return self.shared(key, **values)
        return Say(self, key, values)


@cache
def _path(module: str, stem: str) -> Path:
    file = Path(module)
    beside = file.with_name(f"{stem or file.stem}.yaml")
    return file.with_name(f"{file.parent.name}.yaml") if beside.stem == "__init__" and not beside.exists() else beside


@cache
def _load(path: Path) -> tuple[dict[str, dict[str, str]], dict[str, str]]:
    try:
        sentences = dict(_flattened(yaml.load(path.read_text(encoding="utf-8"), YAML_LOADER), ""))
    except yaml.MarkedYAMLError as error:
        mark = error.context_mark or error.problem_mark
        raise BadPhrasebook(path, reason=str(error.problem), line=mark.line + 1 if mark else 0) from error
    names = {key: texts.pop("known_as") for key, texts in sentences.items() if "known_as" in texts}
    return sentences, names


def _flattened(group: dict[str, Any], prefix: str) -> Iterator[tuple[str, dict[str, str]]]:
    for key, entry in group.items():
        if all(isinstance(value, str) for value in entry.values()):
            yield prefix + key, _rejoined(entry)
        else:
            yield from _flattened(entry, f"{prefix}{key}.")


def _rejoined(texts: dict[str, str]) -> dict[str, str]:
    """In `{en: Slow, but sure}` YAML takes what follows the comma for a key without a value."""
    whole: dict[str, str] = {}
    for key, text in texts.items():
        if whole and not text and key not in LANGUAGES:
            whole[next(reversed(whole))] += f", {key}"
        else:
            whole[key] = text
    return whole
