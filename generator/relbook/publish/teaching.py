"""What a task's page needs of its lesson. It leaves out the other tasks, so that their edits do not rebuild it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from relbook.explain.citations import Numbered, numbered_formulas
from relbook.explain.context import DocumentContext, InLesson, say
from relbook.explain.prose import prose
from relbook.explain.wording import Wording
from relbook.faults import Fault, Refusal, fault, nearest
from relbook.language.phrases import Text
from relbook.read.course import Lesson
from relbook.read.sentences import all_sentences
from relbook.read.settings import Detail, Settings


@dataclass(frozen=True)
class Teaching:
    number: int
    theory: Text | None
    classes: Detail
    settings: Settings

    def __hash__(self) -> int:
        return self.number

    def in_language(self, language: str) -> InLesson:
        return InLesson(self.classes, _formulas(self, language))


def teaching_of(lesson: Lesson) -> Teaching:
    classes = lesson.file.classes or lesson.settings.course.classes or "brief"
    return Teaching(lesson.number, lesson.theory, classes, lesson.settings)


@lru_cache(maxsize=16)
def _formulas(teaching: Teaching, language: str) -> tuple[Numbered, ...]:
    text = teaching.theory(language) if teaching.theory else ""
    words = Wording(DocumentContext(language, teaching.settings, f"{teaching.number}.", pictures=False))
    try:
        return tuple(numbered_formulas(prose(text, words, teaching.settings.origin, numbered=True)))
    except Refusal:
        return ()  # it is reported, with its file, where the theory itself is worded


@lru_cache(maxsize=64)
def _names_starting(stem: str) -> list[str]:
    return [sentence.name for sentence in all_sentences() if sentence.name.startswith(f"{stem}.")]


def unknown_steps(lesson: Lesson) -> Iterator[Fault]:
    """The labels in the theory that start as the name of a step does, but name none."""
    for language, text in lesson.theory.by_language.items() if lesson.theory else ():
        for found in re.finditer(r"\\label\{(([\w-]+)\.[^{}]*)\}", text):
            names = _names_starting(found[2])
            if names and found[1] not in names and f"ref{{{found[1]}}}" not in text:
                sentence = say("errors.no_such_step", label=found[1], guess=nearest(found[1], names))
                if lesson.theory_files:
                    line = text.count("\n", 0, found.start()) + 1
                    yield Fault(sentence, file=lesson.theory_files(language), line=line)
                else:
                    yield from lesson.origin.place([fault(sentence, "theory")])
