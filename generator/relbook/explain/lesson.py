"""A lesson's own text: goal, objectives, theory, activities and questions."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from relbook.document.blocks import Block, GridCell, Inlines, Paragraph
from relbook.explain.context import DocumentContext
from relbook.explain.prose import prose, text_grid
from relbook.explain.task import Explained
from relbook.explain.wording import Wording
from relbook.language.phrases import Text
from relbook.read.course import Activity, Lesson
from relbook.read.yaml_file import Origin


class LessonText:
    """Tables and figures are numbered in the order in which the methods are called."""

    def __init__(self, lesson: Lesson, context: DocumentContext) -> None:
        self.lesson, self.words = lesson, Wording(context)

    def _inline(self, text: Text | None, *path: str | int) -> Inlines:
        with self.lesson.origin.placing(*path):
            return self.words(text) if text else ()

    def _each(self, texts: Sequence[Text], key: str) -> list[Inlines]:
        return [self._inline(text, key, index) for index, text in enumerate(texts)]

    def title(self) -> Inlines:
        return self._inline(self.lesson.title, "title")

    def goal(self) -> Inlines:
        return self._inline(self.lesson.file.goal, "goal")

    def objectives(self) -> list[Inlines]:
        return self._each(self.lesson.file.objectives, "objectives")

    def questions(self) -> list[Inlines]:
        return self._each(self.lesson.file.questions, "questions")

    def theory(self) -> list[Block]:
        lesson, language = self.lesson, self.words.language
        if lesson.theory is None:
            return []
        origin = Origin(str(Path(lesson.theory_files(language)))) if lesson.theory_files else lesson.origin
        with origin.placing(*([] if lesson.theory_files else ["theory", language])):
            return prose(lesson.theory(language), self.words, origin, numbered=True)

    def activities(self, filled: bool) -> list[Explained]:
        return [self._activity(a, index, filled) for index, a in enumerate(self.lesson.file.activities)]

    def _activity(self, activity: Activity, index: int, filled: bool) -> Explained:
        """The first column of the table is the prompt; the others are the students' to fill in."""
        words, origin = self.words, self.lesson.origin
        with origin.placing("activities", index):
            title = words(activity.title)
            blocks = prose(activity.task(words.language), words, origin)
            if activity.columns:
                rows = [[words(cell) for cell in row] for row in activity.rows]
                table = text_grid(title, [words(head) for head in activity.columns], rows, words)
                blank = [
                    [replace(row[0], role="text"), *[GridCell((), "blank")] * (len(row) - 1)] for row in table.body
                ]
                blocks.append(table if filled else replace(table, body=blank))
            elif not filled:
                blocks.append(Paragraph((), "writing-space"))
            answer = prose(activity.answer(words.language), words, origin) if filled and activity.answer else []
            return Explained(title, blocks, answer=answer)
