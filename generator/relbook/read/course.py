"""A course: `course.yaml`, a folder per lesson, a file per task."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from pydantic import Field

from relbook.disk import as_listed, folded_name
from relbook.faults import Fault, Refusal, each_or_refuse, fault, nearest, refuse_if
from relbook.inputs import Count, Inputs, Words
from relbook.inputs.fields import Several
from relbook.language.phrases import LANGUAGES, Text
from relbook.notices import notify
from relbook.read.files import read_text, say, within
from relbook.read.glossary import GLOSSARY_FILE, Term, read_glossary
from relbook.read.settings import Detail, Settings, read_settings, settings_around
from relbook.read.task import Task, read_task
from relbook.read.yaml_file import Origin, read_yaml
from relbook.resources import COURSE_FILE

LESSON_FILE = "lesson.yaml"
NOT_TASKS = (COURSE_FILE, LESSON_FILE, GLOSSARY_FILE)
TEMPLATE_FOLDER = "templates"


class Activity(Inputs):
    """Work in class. The handout prints the `task` and blanks; the solutions fill them in."""

    title: Words
    task: Words
    answer: Words | None = None
    columns: Several[Words] = Field(default_factory=list)
    rows: list[Several[Words]] = Field(default_factory=list)

    def faults(self) -> Iterator[Fault]:
        for index, row in enumerate(self.rows):
            if len(row) != len(self.columns):
                yield fault(say("row_length", count=len(row), wanted=len(self.columns)), "rows", index)


class LessonFile(Inputs):
    number: Count | None = None
    title: Words | None = None
    goal: Words | None = None
    objectives: Several[Words] = Field(default_factory=list)
    theory: Words | None = None
    tasks: Several[str] | None = None
    classes: Detail | None = None
    questions: Several[Words] = Field(default_factory=list)
    activities: list[Activity] = Field(default_factory=list)


@dataclass(frozen=True, eq=False)
class Lesson:
    """`theory_files` names the file of each language's theory, where that is not `lesson.yaml`."""

    id: str
    number: int
    file: LessonFile
    theory: Text | None
    theory_files: Text | None
    tasks: tuple[Task, ...]
    origin: Origin
    settings: Settings

    @property
    def title(self) -> Text:
        return _title(self.file, self.id)


@dataclass(frozen=True)
class Glossary:
    terms: tuple[Term, ...]
    origin: Origin


@dataclass(frozen=True)
class Markdown:
    """A text in each of its languages, and the file that holds each."""

    text: Text
    files: Text


@dataclass(frozen=True)
class Course:
    settings: Settings
    lessons: tuple[Lesson, ...]
    glossary: Glossary
    preface: Markdown | None = None

    @property
    def tasks(self) -> list[Task]:
        return [task for lesson in self.lessons for task in lesson.tasks]


def _title(file: LessonFile, folder_name: str) -> Text:
    return file.title or Text.same(re.sub(r"^\d+[-_. ]+", "", folder_name))


def _number(file: LessonFile, folder_name: str, position: int) -> int:
    leading = re.match("[0-9]{1,3}(?![0-9])", folder_name)
    return file.number if file.number is not None else int(leading[0]) if leading else position


def _in_order(paths: Iterator[Path]) -> list[Path]:
    def natural(path: Path) -> list[Any]:
        return [int(p) if i % 2 else p for i, p in enumerate(re.split("([0-9]{1,18})", path.stem.casefold()))]

    return sorted((path for path in paths if not path.name.startswith((".", "_", "~"))), key=natural)


def _task_files(folder: Path) -> list[Path]:
    for file in _in_order(f for f in folder.iterdir() if re.search(r"(?i)\.(ya?ml|md)\.txt$", f.name)):
        notify(Fault(say("saved_as_text", name=file.stem), file=str(file)))  # as Notepad names it
    # Where letter case does not count, `Lesson.yaml` is the lesson's own file.
    others = {as_listed(folder, name) for name in NOT_TASKS if (folder / name).exists()}
    return _in_order(f for f in folder.iterdir() if f.suffix.lower() in (".yaml", ".yml") and f not in others)


def _lesson_folders(root: Path) -> list[Path]:
    folders = (f for f in root.iterdir() if f.is_dir() and f.name != TEMPLATE_FOLDER)
    return [f for f in _in_order(folders) if (f / LESSON_FILE).exists() or _task_files(f)]


def _listed(names: Sequence[str] | None, found: list[Path], key: str, origin: Origin) -> list[Path]:
    """The files or folders in the order of the list. None may be missing from it, or it would be lost."""
    if names is None:
        return found
    known = {path.name: path for path in found} | {path.stem: path for path in found if path.is_file()}
    alike = {folded_name(name): path for name, path in known.items()}
    known |= {name: alike[folded_name(name)] for name in names if name not in known and folded_name(name) in alike}
    chosen = list(dict.fromkeys(known[name] for name in names if name in known))
    faults = [
        fault(say("not_in_folder", name=name, guess=nearest(name, known)), key, index)
        for index, name in enumerate(names)
        if name not in known
    ]
    refuse_if(origin.place(faults or [fault(say("not_listed", name=p.name), key) for p in found if p not in chosen]))
    return chosen


def _lesson_file(folder: Path, settings: Settings) -> tuple[LessonFile, Origin]:
    origin = Origin(str(folder / LESSON_FILE))
    with origin.placing():
        if not within(settings.root, folder / LESSON_FILE).exists():
            return LessonFile(), origin
        data, origin = read_yaml(folder / LESSON_FILE)
    with origin.placing():
        return LessonFile.read(data or {}), origin


def _markdown(folder: Path, stem: str, settings: Settings) -> Markdown | None:
    """From `STEM.en.md` and the like, or one `STEM.md`."""
    names = {code: folder / f"{stem}.{code}.md" for code in LANGUAGES} | {"": folder / f"{stem}.md"}
    files = {code: path for code, path in reversed(names.items()) if path.exists()}
    if not files:
        return None
    texts = {code: read_text(within(settings.root, path)) for code, path in files.items()}
    return Markdown(Text(texts), Text({code: str(path) for code, path in files.items()}))


def read_lesson(folder: Path, position: int, settings: Settings, language: str | None = None) -> Lesson:
    read = partial(read_task, settings=settings, language=language)
    try:
        file, origin = _lesson_file(folder, settings)
        paths = _listed(file.tasks, _task_files(folder), "tasks", origin)
    except Refusal as refusal:
        try:
            each_or_refuse(read, _task_files(within(settings.root, folder)))
        except Refusal as more:
            raise Refusal(*refusal.faults, *(found for found in more.faults if found.file)) from None
        raise
    tasks = each_or_refuse(read, paths)
    with origin.placing("theory"):
        written = _markdown(folder, "theory", settings)
        if written and file.theory:
            raise Refusal(Fault(say("two_theories")))
    name = folder.resolve().name
    theory, theory_files = (written.text, written.files) if written else (file.theory, None)
    return Lesson(name, _number(file, name, position), file, theory, theory_files, tuple(tasks), origin, settings)


def lesson_folders(root: Path, settings: Settings) -> list[Path]:
    """A folder that holds task files itself is a lesson too."""
    own = [root] if _task_files(root) or (root / LESSON_FILE).exists() else []
    if root != settings.root:
        return own
    return own + _listed(settings.course.lessons, _lesson_folders(root), "lessons", settings.origin)


def read_course(root: Path, language: str | None = None) -> Course:
    """The course in a folder, or the one lesson of a course that the folder is."""
    if not root.is_dir():
        raise Refusal(Fault(say("no_folder"), file=str(root)))
    settings = read_settings(root) if _lesson_folders(root) else settings_around(root)
    folders = lesson_folders(root, settings)
    if not folders:
        raise Refusal(Fault(say("no_tasks"), file=str(root)))
    lessons = each_or_refuse(lambda at: read_lesson(at[1], at[0], settings, language), enumerate(folders, 1))
    with settings.origin.placing():
        preface = _markdown(root, "preface", settings) if root == settings.root else None
    return Course(settings, tuple(lessons), Glossary(*read_glossary(settings.root)), preface)


def task_readers(path: Path, language: str | None = None) -> list[tuple[Path, Callable[[], Task]]]:
    """Each task file of a file, lesson or course, in order, with a way to read it that may refuse."""
    if not path.is_dir():
        return [(path, lambda: read_task(path, settings_around(path.parent), language))]
    settings = read_settings(path) if _lesson_folders(path) else settings_around(path)
    files = []
    for folder in lesson_folders(path, settings):
        lesson, origin = _lesson_file(folder, settings)
        files += _listed(lesson.tasks, _task_files(folder), "tasks", origin)
    if not files:
        raise Refusal(Fault(say("no_tasks"), file=str(path)))
    return [(file, partial(read_task, file, settings, language)) for file in files]


def read_tasks(paths: Sequence[Path], language: str | None = None) -> list[Task]:
    groups = each_or_refuse(lambda path: each_or_refuse(lambda r: r[1](), task_readers(path, language)), paths)
    return [task for group in groups for task in group]


def lesson_title(path: Path, settings: Settings) -> Text | None:
    """The title of the lesson that the folder is, if it has one."""
    return _lesson_file(path, settings)[0].title if path.is_dir() else None


def lesson_heading(folder: Path, settings: Settings) -> tuple[int, Text] | None:
    """The number and title of the lesson that the folder is, if it is one of several or has a `lesson.yaml`."""
    own = folder.resolve()
    siblings = [each.resolve() for each in _lesson_folders(settings.root)]
    if own not in siblings and not (folder / LESSON_FILE).exists():
        return None
    file = _lesson_file(folder, settings)[0]
    return _number(file, own.name, siblings.index(own) + 1 if own in siblings else 1), _title(file, own.name)
