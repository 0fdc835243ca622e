"""`relbook check`: everything that a build would refuse, every `expect`, and how the variants come out."""

import json
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from relbook.chance import tidy
from relbook.commands.console import Console, course_folder, say
from relbook.explain.context import DocumentContext
from relbook.explain.glossary import glossary_entries
from relbook.explain.lesson import LessonText
from relbook.explain.preface import preface_blocks
from relbook.explain.wording import Wording
from relbook.faults import Fault, Refusal, each_or_refuse, fault, refuse_if
from relbook.inputs import Inputs
from relbook.language.phrases import Text
from relbook.publish.checking import TRIAL_DRAWS, check_task
from relbook.publish.teaching import unknown_steps
from relbook.read.course import Lesson, read_course, read_tasks
from relbook.read.settings import Settings
from relbook.read.task import Task
from relbook.render.html.templates import course_texts
from relbook.render.pdf.characters import no_glyph
from relbook.render.pdf.choice import TYPST
from relbook.render.typst.glyphs import unprintable
from relbook.vary.statements import doubtful_numbers
from relbook.vary.survey import Survey
from relbook.write.workers import WorkerPool

# So many draws must all be refused before a `vary` is said to give nothing, when no survey is asked for.
SECOND_CHANCE = 30


def check(source: Path | None, draws: int | None, workers: int | None, console: Console) -> None:
    if source and source.is_file():
        lessons, tasks, texts = tuple[Lesson, ...](), read_tasks([source], console.asked), list[Inputs]()
        markdown = list[Text | None]()
    else:
        course = read_course(course_folder(source), console.asked)
        contexts = [DocumentContext(language, course.settings) for language in course.settings.languages]
        each_or_refuse(lambda context: glossary_entries(course.glossary, Wording(context)), contexts)
        each_or_refuse(lambda context: preface_blocks(course.preface, context), contexts)
        lessons = course.lessons
        markdown = [course.preface.text if course.preface else None, *(lesson.theory for lesson in lessons)]
        tasks = course.tasks
        texts = [*course.glossary.terms, *(lesson.file for lesson in lessons)]
    calls = [partial(_check_task, task, draws) for task in tasks] + [partial(_check_lesson, one) for one in lessons]
    faults = _unprintable((lessons or tasks)[0].settings, [*texts, *(task.file for task in tasks)], markdown, console)
    with WorkerPool(workers) as pool:
        results = pool.results(calls, len(tasks) * (0.05 + 0.003 * (draws or 0)))
        for result, task in zip(results, [*tasks, *[None] * len(lessons)], strict=True):
            if isinstance(result, Refusal):
                faults += result.faults
            elif result and task:
                _report(task, result, console)
    refuse_if(faults)
    for notice in (notice for task in tasks for notice in doubtful_numbers(task, task.settings.languages)):
        console.warn(notice)
    console.tell(say("checked", tasks=len(tasks)))


def _unprintable(
    settings: Settings, files: list[Inputs], markdown: Sequence[Text | None], console: Console
) -> list[Fault]:
    """The other printers use the computer's fonts too, and only they can tell what those lack."""
    if console.printer(settings) != TYPST:
        return []
    texts = [text for each in markdown if each for text in each.by_language.values()]
    written = json.dumps([texts, [file.plain() for file in (settings.course, *files)]], ensure_ascii=False)
    return list(map(no_glyph, unprintable(written)))


def _report(task: Task, found: Survey, console: Console) -> None:
    counts = {"draws": found.draws, "refused": found.refused, "duplicates": found.duplicates}
    console.tell(say("survey", id=task.id, share=round(100 * found.passed / found.draws), **counts))
    for name, (least, most) in found.ranges.items():
        digits = 4 if tidy(least, 4) != tidy(most, 4) and tidy(most, 4) != 1 else 9
        console.tell(say("range", name=name, least=tidy(least, digits), most=tidy(most, digits)))
    for cause in found.cause:
        console.warn(cause)


def _check_lesson(lesson: Lesson) -> None:
    parts: list[Callable[[], object]] = []
    for language in lesson.settings.languages:
        text = LessonText(lesson, context := DocumentContext(language, lesson.settings))
        parts += [text.title, text.goal, text.objectives, text.theory, text.questions]
        parts += [partial(text.activities, filled=True), partial(course_texts, Wording(context))]
    each_or_refuse(lambda part: part(), parts)
    refuse_if(unknown_steps(lesson))


def _check_task(task: Task, draws: int | None) -> Survey | None:
    found = check_task(task, task.settings.languages, draws or TRIAL_DRAWS)
    if found and not draws and found.refused == found.draws:
        found = check_task(task, task.settings.languages, SECOND_CHANCE)
    if found and (found.refused == found.draws or (draws and not found.passed)):
        raise Refusal(*task.origin.place([fault(say("no_draw_passes", draws=found.draws), "vary")]), *found.cause)
    return found if draws else None
