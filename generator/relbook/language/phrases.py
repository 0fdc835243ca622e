"""A sentence in no language: a key into a phrasebook, with named values."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

LANGUAGES = ("en", "ru", "uk")
YAML_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True)
class Text:
    """A user's own words: one string for every language, or one for each."""

    by_language: Mapping[str, str]

    @classmethod
    def same(cls, words: str) -> "Text":
        return cls({"": words})

    def __call__(self, language: str) -> str:
        return self.by_language.get(language) or next(iter(self.by_language.values()))


@dataclass(frozen=True, eq=False)
class Say:
    book: "Phrasebook"
    key: str
    values: Mapping[str, Any] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """What a course calls this sentence when it overrides it."""
        return f"{self.book.name}.{self.key}"

    def template(self, language: str) -> str:
        return Text(self.book.sentences()[self.key])(language)

    def adding(self, **values: Any) -> "Say":
        return Say(self.book, self.key, {**self.values, **values})


@dataclass(frozen=True)
class Phrasebook:
    """The sentences in the YAML file beside a module: `say = Phrasebook(__file__)`."""

    module: str
    stem: str = ""

    @property
    def path(self) -> Path:
        file = Path(self.module)
        return file.with_name(f"{self.stem or file.stem}.yaml")

    @property
    def name(self) -> str:
        return self.path.stem.replace("_", "-")

    def sentences(self) -> Mapping[str, Mapping[str, str]]:
        return _load(self.module, self.stem)

    def __contains__(self, key: str) -> bool:
        return key in self.sentences()

    def __call__(self, key: str, /, **values: Any) -> Say:
        return Say(self, key, values)


@cache
def _load(module: str, stem: str) -> dict[str, dict[str, str]]:
    text = Phrasebook(module, stem).path.read_text(encoding="utf-8")
    return dict(_flattened(yaml.load(text, YAML_LOADER), ""))


def _flattened(group: dict[str, Any], prefix: str) -> Iterator[tuple[str, dict[str, str]]]:
    for key, entry in group.items():
        if all(isinstance(value, str) for value in entry.values()):
            yield prefix + key, entry
        else:
            yield from _flattened(entry, f"{prefix}{key}.")
