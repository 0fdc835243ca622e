"""The names that a task gives to the things in it, for a kind to use as it writes the solution."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from relbook.faults import KeyPath, dotted, key_path
from relbook.language.phrases import Text

_LABELS: ContextVar[Mapping[KeyPath, Text]] = ContextVar("labels")


@contextmanager
def named_by(labels: Mapping[KeyPath, Text]) -> Iterator[None]:
    token = _LABELS.set(labels)
    try:
        yield
    finally:
        _LABELS.reset(token)


@dataclass
class Names:
    """`offered` are the paths that the kind asked about, and so those that a task may name."""

    labels: Mapping[KeyPath, Text] = field(default_factory=lambda: _LABELS.get({}))
    offered: set[KeyPath] = field(default_factory=set)

    def __call__(self, *path: str | int) -> Text | None:
        self.offered.add(own := key_path(dotted(path)))
        return self.labels.get(own)

    def of_answer(self, name: str) -> Text | None:
        """The task's label for an answer, which is still relabelled as any other is."""
        return self.labels.get((name,))
