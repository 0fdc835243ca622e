"""`relbook export`: to Moodle and to Word."""

import secrets
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from relbook.commands.console import Console, require_ending, say
from relbook.commands.variants import check_before_dealing, problems_in
from relbook.document.blocks import plain_text
from relbook.explain.context import DocumentContext
from relbook.explain.wording import Wording
from relbook.faults import Fault, Refusal, each_or_refuse, fault, refuse_if
from relbook.publish.checking import check_tasks
from relbook.publish.single import items_of
from relbook.read.course import lesson_heading, read_course, read_tasks
from relbook.read.task import Task
from relbook.render.html.templates import course_texts
from relbook.vary.dealing import Shortage, deal
from relbook.write.workers import WorkerPool


def moodle(paths: Sequence[Path], count: int, seed: str | None, file: Path, console: Console) -> None:
    from relbook.publish.moodle import question_element, quiz, worth

    require_ending(file, ".xml")
    tasks, seed = problems_in(paths, console), seed or secrets.token_hex(16)
    language = console.page_language(tasks[0].settings.languages)
    check_before_dealing(tasks, language, console)
    numbers = [f"#{number}" for number in range(1, count + 1)]
    variants = each_or_refuse(lambda task: list(deal(task, seed, numbers, {}, Shortage.FEWER).values()), tasks)
    for task, dealt in zip(tasks, variants, strict=True):
        if len(dealt) < count:
            console.warn(Fault(say("fewer_variants", count=len(dealt)), file=task.origin.file))
    calls = [
        partial(question_element, task, solved.given, number, language)
        for task, dealt in zip(tasks, variants, strict=True)
        for number, solved in enumerate(dealt, 1)
    ]
    with WorkerPool() as pool:
        made = list(pool.results(calls, 0.1 * len(calls)))
    refuse_if(fault for result in made if isinstance(result, Refusal) for fault in result.faults)
    elements = (result for result in made if not isinstance(result, Refusal))
    categories = [
        (_category(task, language), [next(elements) for _ in dealt])
        for task, dealt in zip(tasks, variants, strict=True)
    ]
    for task, (_, questions) in zip(tasks, categories, strict=True):
        counted = worth(questions[0])
        if "points" in task.file.model_fields_set and counted not in (0, task.file.points):
            notice = fault(say("other_points", counted=counted, points=task.file.points), "points")
            console.warn(*task.origin.place([notice]))
    console.save(file, quiz(categories))
    console.tell(say("exported", file=str(file), questions=len(made), categories=len(tasks)))


def _category(task: Task, language: str) -> list[str]:
    """The course, the task's lesson if it is in one, and the task."""
    words, folder = Wording(DocumentContext(language, task.settings)), Path(task.origin.file).parent
    names = [plain_text(course_texts(words)["title"]), words.text(task.file.title or task.id)]
    if heading := lesson_heading(folder, task.settings):
        number, title = heading
        # Moodle sorts categories by name in places, and would put 10 before 2.
        names.insert(1, f"{number:02}. {words.text(title)}")
    return names


def docx(paths: Sequence[Path], with_solutions: bool, file: Path, console: Console) -> None:
    from relbook.publish.manual import Manual

    require_ending(file, ".docx")
    folders, files = ([path for path in paths if path.is_dir() == wanted] for wanted in (True, False))
    courses = each_or_refuse(lambda folder: read_course(folder, console.asked), folders)
    lessons, tasks = [lesson for course in courses for lesson in course.lessons], read_tasks(files, console.asked)
    settings = (lessons or tasks)[0].settings
    manual = Manual(DocumentContext(console.page_language(settings.languages), settings))
    check_tasks([*tasks, *(task for course in courses for task in course.tasks)], manual.context.language)
    with_appendix = any(len(course.lessons) > 1 for course in courses) and settings.course.appendix
    for course in courses:
        manual.add_preface(course)
    manual.add_items(items_of(tasks, manual.context, with_solutions), 1)
    for lesson in lessons:
        with lesson.origin.placing():
            manual.add_lesson(lesson, with_solutions, with_appendix)
    for course in () if with_solutions else courses:
        manual.add_short_answers(course)
    if with_appendix:
        manual.add_appendix()
    console.save(file, manual.word.as_bytes())
    console.tell(say("written", file=str(file)))
