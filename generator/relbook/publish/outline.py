"""Where each lesson and task goes in the site, and what it is called."""

from dataclasses import dataclass

from relbook.language.phrases import Say, Text
from relbook.read.course import Course, Lesson
from relbook.read.task import Task
from relbook.render.html.templates import say
from relbook.write.files import distinct_names


@dataclass(frozen=True)
class Link:
    """`path` starts from the language's folder."""

    path: str
    label: Say
    title: Text | Say


PREFACE = Link("preface.html", say("preface"), say("about_course"))
ANSWERS = Link("answers.html", say("for_checking"), say("short_answers"))
APPENDIX = Link("appendix.html", say("appendix"), say("tables"))
APPENDIX_PDF = "appendix.pdf"
GLOSSARY = Link("glossary.html", say("glossary"), say("terms_and_symbols"))
SEARCH = "search.html"


def book_pdf(edition: str) -> str:
    return f"book-{edition}.pdf"


def task_labels(lesson: Lesson) -> list[tuple[Task, Say]]:
    """Examples first, then problems, each numbered within the lesson."""
    roles = {role: [task for task in lesson.tasks if task.file.role == role] for role in ("example", "problem")}
    return [
        (task, say(role, number=f"{lesson.number}.{index}"))
        for role, tasks in roles.items()
        for index, task in enumerate(tasks, 1)
    ]


@dataclass(frozen=True)
class Section:
    """A part of a lesson's page, and the tasks in it. `name` is both its anchor and the sentence of its heading."""

    name: str
    tasks: tuple[Link, ...] = ()


@dataclass(frozen=True)
class Chapter:
    lesson: Lesson
    folder: str

    @property
    def link(self) -> Link:
        return Link(f"{self.folder}/index.html", say("lesson", number=self.lesson.number), self.lesson.title)

    def task_links(self) -> list[tuple[Task, Link]]:
        labelled = task_labels(self.lesson)
        names = distinct_names([task.id for task, _ in labelled], taken=("index",))
        return [
            (task, Link(f"{self.folder}/{name}.html", label, task.file.title or task.kind.say("title")))
            for (task, label), name in zip(labelled, names, strict=True)
        ]

    def sections(self) -> tuple[Section, ...]:
        lesson, links = self.lesson, self.task_links()
        examples = tuple(link for task, link in links if task.is_example)
        problems = tuple(link for task, link in links if not task.is_example)
        contents = [
            (Section("theory"), lesson.theory),
            (Section("examples", examples), examples),
            (Section("problems", problems), problems),
            (Section("activities"), lesson.file.activities),
            (Section("questions"), lesson.file.questions),
        ]
        return tuple(section for section, content in contents if content)

    def pdf(self, edition: str) -> str:
        return f"{self.folder}/{self.folder}-{edition}.pdf"


def variant_link(task: Link, number: int) -> Link:
    path = f"{task.path.removesuffix('.html')}.{number}.html"
    return Link(path, say("of_variant", label=task.label, number=number), task.title)


def practice_link(task: Link) -> Link:
    return Link(f"{task.path.removesuffix('.html')}.practice.html", say("practice", label=task.label), task.title)


def chapters(course: Course) -> list[Chapter]:
    names = distinct_names([lesson.id for lesson in course.lessons])
    return [Chapter(lesson, name) for lesson, name in zip(course.lessons, names, strict=True)]
