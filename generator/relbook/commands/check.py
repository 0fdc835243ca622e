"""`relbook check`: everything that a build would refuse, every `expect`, and how the variants come out."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from relbook.chance import tidy
from relbook.commands.build import course_folder
from relbook.commands.console import Console, say
from relbook.explain.glossary import glossary_entries
from relbook.explain.lesson import LessonText
from relbook.explain.task import Explainer
from relbook.explain.voice import Voice
from relbook.explain.wording import Wording
from relbook.faults import Fault, Refusal, collecting, each_or_refuse, fault, refuse_if
from relbook.publish.lessons import posed, worked
from relbook.read.course import Lesson, read_course, read_tasks
from relbook.read.task import Task
from relbook.render.templates import course_texts
from relbook.solve.expect import unmet
from relbook.solve.solved import Solved, solve
from relbook.vary.drawing import Drawer, meets_requirements
from relbook.vary.survey import Survey, survey
from relbook.write.workers import Crew

# Enough to find a `vary` that gives nothing, when no survey is asked for.
TRIAL_DRAWS = 3


def check(source: Path | None, draws: int | None, workers: int | None, console: Console) -> None:
    if source and source.is_file():
        lessons, tasks = tuple[Lesson, ...](), read_tasks([source], console.asked)
    else:
        course = read_course(course_folder(source), console.asked)
        voices = [Voice(language, course.settings) for language in course.settings.languages]
        each_or_refuse(lambda voice: glossary_entries(course.glossary, Wording(voice)), voices)
        lessons = course.lessons
        tasks = [task for lesson in lessons for task in lesson.tasks]
    calls = [partial(_check_task, task, draws) for task in tasks] + [partial(_check_lesson, one) for one in lessons]
    faults: list[Fault] = []
    with Crew(workers) as crew:
        results = crew.results(calls, len(tasks) * (0.05 + 0.003 * (draws or 0)))
        for result, task in zip(results, [*tasks, *[None] * len(lessons)], strict=True):
            if isinstance(result, Refusal):
                faults += result.faults
            elif result and task:
                _report(task, result, console)
    refuse_if(faults)
    console.tell(say("checked", tasks=len(tasks)))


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
        text = LessonText(lesson, voice := Voice(language, lesson.settings))
        parts += [text.title, text.goal, text.objectives, text.theory, text.questions]
        parts += [partial(text.activities, filled=True), partial(course_texts, Wording(voice))]
    each_or_refuse(lambda part: part(), parts)


def _check_task(task: Task, draws: int | None) -> Survey | None:
    voices = [Voice(language, task.settings) for language in task.settings.languages]

    def word(solved: Solved) -> None:
        each_or_refuse(lambda voice: Explainer(solved, voice).worked(), voices)

    def compare() -> None:
        meets_requirements(solved := solve(task))
        faults = unmet(solved, task.file.expect)
        for variant in task.variants:
            faults += unmet(solve(task, variant.given), variant.expect, "variants", variant.number - 1)
        refuse_if(faults)

    faults: list[Fault] = []
    with collecting(faults):
        compare()
    with collecting(faults):
        each_or_refuse(lambda voice: (posed(task, voice), list(worked(task, None, voice))), voices)
    refuse_if(faults)
    if task.variation is None:
        return None
    refuse_if(Drawer(task).typed_numbers())
    found = survey(task, draws or TRIAL_DRAWS, word)
    if found.refused == found.draws or (draws and not found.passed):
        raise Refusal(*task.origin.place([fault(say("no_draw_passes", draws=found.draws), "vary")]), *found.cause)
    return found if draws else None
