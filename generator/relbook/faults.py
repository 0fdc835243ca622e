"""What is wrong with the user's input: where, why, and what to do about it."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import TypeVar

from relbook.language.messages import message
from relbook.language.phrases import Say

TRACEBACK_VARIABLE = "RELBOOK_TRACEBACK"

KeyPath = tuple[str | int, ...]
Item = TypeVar("Item")
Result = TypeVar("Result")


def dotted(path: KeyPath) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


def key_path(text: str) -> KeyPath:
    """`law.point.time`, `times[1]` or `times.1` as keys and positions."""
    parts = (part.strip() for part in text.replace("[", ".").replace("]", "").split("."))
    return tuple(int(part) if part.isdecimal() and len(part) < 9 else part for part in parts)


@dataclass(frozen=True)
class Fault:
    """The sentence gives the cause and the remedy. Only a fault of relbook's own has a `traceback`."""

    sentence: Say
    path: KeyPath = ()
    file: str = ""
    line: int = 0
    traceback: str = ""

    def under(self, *path: str | int) -> "Fault":
        return replace(self, path=(*path, *self.path))

    def text(self, language: str) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        text = ": ".join(filter(None, (place, dotted(self.path), message(self.sentence, language))))
        return self.traceback + text if os.environ.get(TRACEBACK_VARIABLE) else text


class Refusal(Exception):
    """Input that cannot be used, with every mistake found in it."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    @property
    def is_defect(self) -> bool:
        """Whether relbook is to blame, and not the input."""
        return any(fault.traceback for fault in self.faults)

    def text(self, language: str) -> str:
        return "\n".join(dict.fromkeys(fault.text(language) for fault in self.faults))

    def __str__(self) -> str:
        return self.text("en")


def fault(sentence: Say, *path: str | int) -> Fault:
    return Fault(sentence, path)


def refuse_if(faults: Iterable[Fault]) -> None:
    if found := tuple(faults):
        raise Refusal(*found)


@contextmanager
def collecting(faults: list[Fault]) -> Iterator[None]:
    """Adds a refusal's faults to the list, in place of raising it."""
    try:
        yield
    except Refusal as refusal:
        faults += refusal.faults


def each_or_refuse(action: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """The action's result for every item, or one refusal with the mistakes of them all."""
    results, faults = [], list[Fault]()
    for item in items:
        with collecting(faults):
            results.append(action(item))
    refuse_if(faults)
    return results


_LOOK_ALIKES = str.maketrans("авекмнорстхуі", "abekmhopctxyi")


def look(name: str) -> str:
    """The same for names that differ only in letter case, or in Cyrillic letters for the Latin ones that look alike."""
    return name.casefold().translate(_LOOK_ALIKES)


def nearest(word: str, known: Iterable[str]) -> str:
    """The likeliest right spelling, or nothing."""
    return next(iter(get_close_matches(word.lower()[:80], list(known), n=1, cutoff=0.6)), "")
