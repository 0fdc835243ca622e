"""A task, set or solved, and a lesson's theory. Each is worded once, for its page and for every edition."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from relbook.disk import Reads, are_unchanged, note_reads, noting_reads
from relbook.document.blocks import Block
from relbook.explain.context import DocumentContext
from relbook.explain.lesson import LessonText
from relbook.explain.numbering import BlankContext, Unnumbered
from relbook.explain.task import Explained, Explainer
from relbook.explain.variant_table import posed_with_table
from relbook.read.course import Lesson
from relbook.read.task import Task
from relbook.solve.solved import solved_as_written

# Enough for a large lesson, whose jobs are run together.
REMEMBERED = 48


def posed(task: Task, context: DocumentContext) -> Explained:
    if task.variants:
        return _once(task, None, context, lambda blank: posed_with_table(task, blank))
    return _once(task, None, context, lambda blank: Explainer(solved_as_written(task), blank).posed())


def worked_out(task: Task, context: DocumentContext, variant: int = 0) -> Explained:
    """`variant` is the number of a row in the task's table."""
    return _once(task, variant, context, lambda blank: Explainer(solved_as_written(task, variant), blank).worked())


def theory(lesson: Lesson, context: DocumentContext) -> Sequence[Block]:
    return _once(lesson, None, context, lambda blank: Explained((), LessonText(lesson, blank).theory())).statement


@lru_cache(REMEMBERED)
def _shelf(owner: Task | Lesson) -> dict[object, tuple[Unnumbered, Reads]]:
    return {}


def _once(
    owner: Task | Lesson, variant: int | None, context: DocumentContext, word: Callable[[DocumentContext], Explained]
) -> Explained:
    shelf, key = _shelf(owner), (variant, context.language, context.pictures, context.appendix is None, context.lesson)
    if key not in shelf or not are_unchanged(shelf[key][1]):
        blank = BlankContext.like(context)
        with noting_reads() as reads:
            shelf[key] = Unnumbered(word(blank), blank.counts), reads
    text, reads = shelf[key]
    note_reads(reads)
    return text.numbered(context)
