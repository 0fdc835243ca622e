"""`relbook check`: everything that a build would refuse, and every `expect`."""

from functools import partial
from pathlib import Path

from relbook.commands.build import course_folder
from relbook.commands.console import Console, say
from relbook.explain.lesson import LessonText
from relbook.explain.voice import Voice
from relbook.explain.wording import Wording
from relbook.faults import each_or_refuse, refuse_if
from relbook.publish.lessons import posed, worked
from relbook.read.course import Lesson, read_course
from relbook.read.task import Task
from relbook.render.templates import course_texts
from relbook.solve.expect import unmet
from relbook.solve.solved import solve


def check(source: Path | None, console: Console) -> None:
    course = read_course(course_folder(source), console.asked)
    tasks = [task for lesson in course.lessons for task in lesson.tasks]
    voices = [Voice(language, course.settings) for language in course.settings.languages]
    checks = [partial(_check_lesson, lesson, voice) for lesson in course.lessons for voice in voices]
    checks += [partial(_check_answers, task) for task in tasks]
    checks += [partial(_check_wording, task, voice) for task in tasks for voice in voices]
    each_or_refuse(lambda one: one(), checks)
    console.tell(say("checked", tasks=len(tasks)))


def _check_lesson(lesson: Lesson, voice: Voice) -> None:
    text = LessonText(lesson, voice)
    parts: list[Callable[[], object]] = [text.title, text.goal, text.objectives, text.theory, text.questions]
    parts += [partial(text.activities, filled=True), partial(course_texts, Wording(voice))]
    each_or_refuse(lambda part: part(), parts)


def _check_answers(task: Task) -> None:
    faults = unmet(solve(task), task.file.expect)
    for variant in task.variants:
        faults += unmet(solve(task, variant.given), variant.expect, "variants", variant.number - 1)
    refuse_if(faults)


def _check_wording(task: Task, voice: Voice) -> None:
    posed(task, voice)
    list(worked(task, None, voice))
