"""The PDFs of a course: each lesson's handout and solutions, the reference tables, and the whole as a book.

For Typst the body of each lesson is a job of its own, kept between runs. A handout and a book then share it, and
after an edit only one lesson is worded again.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from relbook.document.blocks import Inlines
from relbook.explain.appendix import appendix_grids
from relbook.explain.context import DocumentContext
from relbook.explain.glossary import glossary_entries
from relbook.explain.preface import preface_blocks
from relbook.explain.wording import Wording
from relbook.language.phrases import Text
from relbook.publish.lessons import Edition, LessonView, lesson_view
from relbook.publish.outline import APPENDIX_PDF, Chapter, book_pdf, chapters
from relbook.publish.short_answers import has_short_answers, short_answers
from relbook.read.course import Course, Lesson
from relbook.read.settings import Settings
from relbook.read.yaml_file import Origin
from relbook.render.pdf.choice import TYPST, Printer
from relbook.render.pdf.printer import print_pdf
from relbook.render.typst.source import Source
from relbook.render.typst.templates import source
from relbook.write.files import STATE
from relbook.write.jobs import Files, Job

LESSON_EDITIONS: dict[str, Edition] = {"students": "handout", "teachers": "full"}
SECONDS_FOR_A_TASK = 0.02
SLOWER_WITH_CSS = 15


@dataclass(frozen=True)
class Title:
    """All of a lesson that is not in its body."""

    number: int
    text: Text
    origin: Origin


@dataclass(frozen=True)
class Typeset:
    """A lesson as the Typst templates get it."""

    number: int
    title: Inlines
    body: Source


def batch_of(chapter: Chapter, language: str) -> str:
    """The jobs that word the same tasks."""
    return f"{language}/{chapter.folder}"


def lesson_jobs(chapter: Chapter, language: str, editions: Sequence[Edition], printer: Printer) -> Iterator[Job]:
    lesson = chapter.lesson
    for edition in editions:
        path, cost = f"{language}/{chapter.pdf(edition)}", _cost([lesson], printer)
        if printer == TYPST:
            arguments = (path, lesson.settings, language, edition, _title(lesson))
            yield Job(path, _lesson_of_body, arguments, cost, needs=(_body_job(chapter, language, edition),))
        else:
            arguments_for_css = (path, lesson, language, edition, printer)
            yield Job(path, _lesson_by_css, arguments_for_css, cost, batch=batch_of(chapter, language))


def book_job(course: Course, language: str, edition: str, printer: Printer) -> Job:
    """`edition` is `students` or `teachers`. Books are one batch, for two at once would take over a gigabyte."""
    path, cost = f"{language}/{book_pdf(edition)}", _cost(course.lessons, printer)
    if printer != TYPST:
        return Job(path, _book_by_css, (path, course, language, edition, printer), cost)
    bodies = [_body_job(chapter, language, LESSON_EDITIONS[edition]) for chapter in chapters(course)]
    back = {}
    if edition == "students" and has_short_answers(course):
        back["answers"] = _answers_job(course, language)
    if course.settings.course.appendix:
        back["tables"] = _tables_job(course.settings, language)
    # The lessons' tasks are left out, or each would be sent to the worker and hashed once more.
    covers = replace(course, lessons=())
    arguments = (path, covers, language, edition, list(map(_title, course.lessons)), list(back))
    return Job(path, _book_of_bodies, arguments, cost, batch="books", needs=(*bodies, *back.values()))


def appendix_job(settings: Settings, language: str, printer: Printer) -> Job:
    path = f"{language}/{APPENDIX_PDF}"
    needs = (_tables_job(settings, language),) if printer == TYPST else ()
    return Job(path, _appendix, (path, settings, language, printer), cost=0.6 if needs else 5, needs=needs)


def _cost(lessons: Sequence[Lesson], printer: Printer) -> float:
    tasks = sum(1 + len(task.variants) for lesson in lessons for task in lesson.tasks)
    return tasks * SECONDS_FOR_A_TASK * (1 if printer == TYPST else SLOWER_WITH_CSS)


def _title(lesson: Lesson) -> Title:
    return Title(lesson.number, lesson.title, lesson.origin)


def _body_job(chapter: Chapter, language: str, edition: Edition) -> Job:
    path = f"{STATE}/typeset/{language}/{chapter.folder}-{edition}"
    cost = _cost([chapter.lesson], TYPST)
    return Job(path, _body, (path, chapter, language, edition), cost, batch=batch_of(chapter, language))


def _tables_job(settings: Settings, language: str) -> Job:
    path = f"{STATE}/typeset/{language}/tables"
    return Job(path, _tables_body, (path, settings, language), cost=0.3)


def _answers_job(course: Course, language: str) -> Job:
    path = f"{STATE}/typeset/{language}/answers"
    return Job(path, _answers_body, (path, course, language), _cost(course.lessons, TYPST) / 2)


def _view(lesson: Lesson, language: str, edition: Edition, appendix: str) -> LessonView:
    """`appendix` is the address of the reference tables: empty where they may be in the same document."""
    address = appendix if lesson.settings.course.appendix else None
    return lesson_view(
        lesson, DocumentContext(language, lesson.settings, f"{lesson.number}.", appendix=address), edition
    )


def _body(path: str, chapter: Chapter, language: str, edition: Edition) -> Files:
    lesson = chapter.lesson
    view, context = _view(lesson, language, edition, ""), DocumentContext(language, lesson.settings)
    with lesson.origin.placing():
        return {path: source("lesson-body", context, f"lesson {chapter.folder}", lesson=view, edition=edition).packed()}


def _typeset(title: Title, body: bytes, context: DocumentContext) -> Typeset:
    with title.origin.placing("title"):
        return Typeset(title.number, Wording(context)(title.text), Source.unpacked(body))


def _lesson_of_body(path: str, settings: Settings, language: str, edition: Edition, title: Title, body: bytes) -> Files:
    context = DocumentContext(language, settings)
    with title.origin.placing():
        return {path: print_pdf("lesson", context, TYPST, lesson=_typeset(title, body, context), edition=edition)}


def _lesson_by_css(path: str, lesson: Lesson, language: str, edition: Edition, printer: Printer) -> Files:
    view, context = _view(lesson, language, edition, f"../{APPENDIX_PDF}"), DocumentContext(language, lesson.settings)
    with lesson.origin.placing():
        return {path: print_pdf("lesson", context, printer, lesson=view, edition=edition)}


def _tables_body(path: str, settings: Settings, language: str) -> Files:
    context = DocumentContext(language, settings)
    with settings.origin.placing():
        return {path: source("appendix-body", context, "tables", tables=appendix_grids(Wording(context))).packed()}


def _answers_body(path: str, course: Course, language: str) -> Files:
    context = DocumentContext(language, course.settings)
    with course.settings.origin.placing():
        return {path: source("text-body", context, "answers", text=short_answers(course.lessons, context)).packed()}


def _appendix(path: str, settings: Settings, language: str, printer: Printer, body: bytes = b"") -> Files:
    context = DocumentContext(language, settings)
    with settings.origin.placing():
        tables = Source.unpacked(body) if body else appendix_grids(Wording(context))
        return {path: print_pdf("appendix", context, printer, tables=tables)}


def _book(course: Course, context: DocumentContext, printer: Printer, **values: Any) -> bytes:
    preface = preface_blocks(course.preface, context)
    with course.settings.origin.placing():
        glossary = glossary_entries(course.glossary, Wording(context))
        return print_pdf("book", context, printer, preface=preface, glossary=glossary, **values)


def _book_of_bodies(
    path: str, course: Course, language: str, edition: str, titles: list[Title], back: list[str], *bodies: bytes
) -> Files:
    """After the bodies of the lessons come those of the parts named in `back`."""
    context = DocumentContext(language, course.settings)
    lessons = [_typeset(title, body, context) for title, body in zip(titles, bodies, strict=False)]
    parts = dict(zip(back, map(Source.unpacked, bodies[len(titles) :]), strict=True))
    answers, tables = parts.get("answers"), parts.get("tables")
    return {path: _book(course, context, TYPST, lessons=lessons, answers=answers, tables=tables, edition=edition)}


def _book_by_css(path: str, course: Course, language: str, edition: str, printer: Printer) -> Files:
    context = DocumentContext(language, course.settings)
    lessons = [_view(lesson, language, LESSON_EDITIONS[edition], "") for lesson in course.lessons]
    answers = short_answers(course.lessons, context) if edition == "students" and has_short_answers(course) else []
    tables = appendix_grids(Wording(context)) if course.settings.course.appendix else {}
    return {path: _book(course, context, printer, lessons=lessons, answers=answers, tables=tables, edition=edition)}
