"""The answers at the back of the students' book: for each problem, what its answer boxes would hold."""

from collections.abc import Iterator, Sequence

from relbook.document.blocks import Block, Heading, Inlines, Paragraph, joined
from relbook.explain.answers import listed_results
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explainer
from relbook.explain.wording import Wording, capital
from relbook.publish.outline import task_labels
from relbook.read.course import Course, Lesson
from relbook.read.task import Task
from relbook.render.html.templates import say
from relbook.solution.parts import Verdict
from relbook.solve.boxes import AnswerBox, boxes
from relbook.solve.solved import solved_as_written


def has_short_answers(course: Course) -> bool:
    return course.settings.course.answers and not all(task.is_example for task in course.tasks)


def short_answers(lessons: Sequence[Lesson], context: DocumentContext) -> list[Block]:
    blocks: list[Block] = []
    words = Wording(context)
    for lesson in lessons:
        problems = [(task, label) for task, label in task_labels(lesson) if not task.is_example]
        if problems:
            with lesson.origin.placing("title"):
                blocks.append(Heading((*words(say("lesson", number=lesson.number)), ". ", *words(lesson.title))))
        for task, label in problems:
            blocks += _of_problem(task, words.text(label), context)
    return blocks


def _of_problem(task: Task, label: str, context: DocumentContext) -> Iterator[Block]:
    for number in [variant.number for variant in task.variants] or [0]:
        solved = solved_as_written(task, number)
        words = Explainer(solved, context).plain_words
        lead = words.text(say("of_variant", label=label, number=number)) if number else label
        with task.origin.placing():
            answers = joined((_of_box(box, words) for box in boxes(solved)), "; ")
        if answers:
            yield Paragraph((*capital(answers), "."), "short-answer", f"{lead}.")


def _of_box(box: AnswerBox, words: Wording) -> Inlines:
    """A number is known by its symbol, but a bare "yes" would not tell what it answers."""
    result = listed_results([box.result], words)
    return (*words(box.label), ": ", *result) if isinstance(box.result, Verdict) else result
