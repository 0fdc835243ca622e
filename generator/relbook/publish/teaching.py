"""What a task's page needs of its lesson. It leaves out the other tasks, so that their edits do not rebuild it."""

from dataclasses import dataclass
from functools import lru_cache

from relbook.explain.citations import Numbered, numbered_formulas
from relbook.explain.context import DocumentContext, InLesson
from relbook.explain.prose import prose
from relbook.explain.wording import Wording
from relbook.faults import Refusal
from relbook.language.phrases import Text
from relbook.read.course import Lesson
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
