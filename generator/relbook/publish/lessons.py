"""A lesson put together as a handout or as a booklet of solutions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from relbook.document.blocks import Block, Inlines
from relbook.explain.context import DocumentContext, InLesson
from relbook.explain.lesson import LessonText
from relbook.explain.task import Explained
from relbook.explain.variant_key import variant_key
from relbook.language.phrases import Say
from relbook.publish.outline import APPENDIX, task_labels
from relbook.publish.teaching import teaching_of
from relbook.publish.worded import posed, theory, worked_out
from relbook.read.course import Lesson
from relbook.read.settings import Settings
from relbook.read.task import Task
from relbook.render.html.templates import say

# A handout solves its examples; "outline" solves nothing, for a page that links to the solutions;
# "solutions" holds what the handout leaves open; "full" is the handout with all of that filled in.
Edition = Literal["outline", "handout", "solutions", "full"]


@dataclass(frozen=True)
class Item:
    label: str
    task: Explained


@dataclass(frozen=True)
class LessonView:
    number: int
    title: Inlines
    goal: Inlines
    objectives: Sequence[Inlines]
    theory: Sequence[Block]
    examples: Sequence[Item]
    problems: Sequence[Item]
    activities: Sequence[Item]
    questions: Sequence[Inlines]


def worked(task: Task, label: Say | None, context: DocumentContext) -> Iterator[tuple[Say | None, Explained]]:
    """The task's solution, or that of each variant in its table."""
    if not task.variants:
        yield label, worked_out(task, context)
    for variant in task.variants:
        name = say("of_variant" if label else "variant", label=label, number=variant.number)
        yield name, worked_out(task, context, variant.number)


def _in_brief(task: Task, label: Say, context: DocumentContext) -> Iterator[tuple[Say | None, Explained]]:
    """A table of variants with the answers to them all, and the solution of only the first."""
    table = posed(task, context)
    yield label, replace(table, statement=[*table.statement, *variant_key(task, context)])
    yield next(worked(task, label, context))


def lesson_view(lesson: Lesson, context: DocumentContext, edition: Edition) -> LessonView:
    context = replace(context, lesson=teaching_of(lesson).in_language(context.language))
    text = LessonText(lesson, context)
    whole, answered = edition != "solutions", edition in ("solutions", "full")

    def items(examples: bool, solved: bool) -> Iterator[Item]:
        for task, label in task_labels(lesson):
            if task.is_example != examples:
                continue
            if task.variants and edition == "full":
                parts = list(_in_brief(task, label, context))
            elif solved:
                parts = list(worked(task, label, context))
            else:
                parts = [(label, posed(task, context))]
            for name, part in parts:
                yield Item(text.words.text(name), part)

    return LessonView(
        lesson.number,
        text.title(),
        goal=text.goal() if whole else (),
        objectives=text.objectives() if whole else (),
        theory=theory(lesson, context) if whole else (),
        examples=list(items(examples=True, solved=edition != "outline")) if whole else (),
        problems=list(items(examples=False, solved=answered)),
        activities=[
            Item(text.words.text(say("activity", number=f"{lesson.number}.{index}")), activity)
            for index, activity in enumerate(text.activities(filled=answered), 1)
        ],
        questions=text.questions() if whole else (),
    )


def lesson_context(lesson: Lesson, language: str) -> DocumentContext:
    return replace(site_context(lesson.settings, language), prefix=f"{lesson.number}.")


def site_context(settings: Settings, language: str, lesson: InLesson | None = None) -> DocumentContext:
    """For a page in a lesson's folder."""
    appendix = f"../{APPENDIX.path}" if settings.course.appendix else None
    return DocumentContext(language, settings, appendix=appendix, lesson=lesson)


def has_solutions(lesson: Lesson) -> bool:
    return bool(lesson.file.activities) or not all(task.is_example for task in lesson.tasks)
