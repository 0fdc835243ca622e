"""The site's pages, each made from its arguments alone."""

import posixpath
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any
from urllib.parse import quote

from relbook.explain.context import DocumentContext, InLesson
from relbook.explain.preface import preface_blocks
from relbook.explain.task import Explainer
from relbook.explain.wording import Wording
from relbook.language.grammar import language_name
from relbook.publish.lessons import lesson_context, lesson_view, site_context
from relbook.publish.linked import linked_files
from relbook.publish.outline import PREFACE, SEARCH, Chapter, Link, Section, practice_link, variant_link
from relbook.publish.practice import exercise
from relbook.publish.search import entry, index_file, lesson_entries, lesson_texts, words_in
from relbook.publish.teaching import Teaching
from relbook.publish.worded import posed, worked_out
from relbook.read.course import Markdown
from relbook.read.settings import Settings
from relbook.read.task import Task
from relbook.render.html.screen import ScreenHtml
from relbook.render.html.templates import render
from relbook.solve.solved import Solved, solved_as_written
from relbook.vary.practice import practice_variants
from relbook.write.jobs import Files


@dataclass(frozen=True)
class Place:
    """A page's surroundings. `downloads` pairs the name of each PDF's edition with its path.

    `sections` are those of the lesson that a task is in.
    """

    path: str
    language: str
    languages: tuple[str, ...]
    above: tuple[Link, ...] = ()
    before: Link | None = None
    after: Link | None = None
    downloads: tuple[tuple[str, str], ...] = ()
    sections: tuple[Section, ...] = ()

    def href(self, path: str, language: str | None = None) -> str:
        """Relative, so that the site works from a disk and under any prefix."""
        here = posixpath.dirname(f"/{self.language}/{self.path}")
        return quote(posixpath.relpath(posixpath.normpath(f"/{language or self.language}/{path}"), here))


def _shown(link: Link, place: Place, words: Wording) -> dict[str, Any]:
    return {"href": place.href(link.path), "label": words.text(link.label), "title": words(link.title)}


def _lesson_contents(place: Place, words: Wording) -> list[dict[str, Any]]:
    """A variant's page and the practice page count as their task's."""
    here = {place.path, *(link.path for link in place.above)}
    return [
        {
            "name": section.name,
            "href": f"{place.href(place.above[0].path)}#{section.name}",
            "tasks": [_shown(link, place, words) | {"current": link.path in here} for link in section.tasks],
        }
        for section in place.sections
    ]


def page(template: str, place: Place, context: DocumentContext, **values: Any) -> Files:
    words = Wording(context)
    html = render(
        f"site/{template}.html",
        context,
        ScreenHtml(context.language),
        home=place.href("index.html"),
        search=place.href(SEARCH),
        assets=place.href("../assets"),
        languages=[{"code": c, "name": language_name(c), "href": place.href(place.path, c)} for c in place.languages],
        above=[_shown(link, place, words) for link in place.above],
        before=place.before and _shown(place.before, place, words),
        after=place.after and _shown(place.after, place, words),
        downloads=[{"edition": edition, "href": place.href(path)} for edition, path in place.downloads],
        sections=_lesson_contents(place, words),
        **values,
    )
    return {f"{place.language}/{place.path}": html.encode()}


def index_page(place: Place, settings: Settings, lessons: Sequence[tuple[Link, int, int]]) -> Files:
    """Each lesson comes with its numbers of examples and problems."""
    context = DocumentContext(place.language, settings)
    entries = [
        _shown(link, place, Wording(context)) | {"examples": examples, "problems": problems}
        for link, examples, problems in lessons
    ]
    return page("index", place, context, lessons=entries)


def preface_page(place: Place, settings: Settings, preface: Markdown) -> Files:
    context = DocumentContext(place.language, settings)
    words, blocks = Wording(context), preface_blocks(preface, context)
    title, texts = words(PREFACE.label), list(words_in(blocks, every_cell=True))
    with settings.origin.placing():
        linked = linked_files(texts, settings.root, settings, place.language)
    return {
        **linked,
        **page("text", place, context, title=title, text=blocks),
        **index_file(place.language, place.path, [entry(place.path, words.text(PREFACE.title), title, *texts)]),
    }


def lesson_page(place: Place, chapter: Chapter) -> Files:
    context = lesson_context(chapter.lesson, place.language)
    view = lesson_view(chapter.lesson, context, "outline")
    words = Wording(context)
    paths = {words.text(link.label): link.path for _, link in chapter.task_links()}
    entries = lesson_entries(place.path, words.text(chapter.link.label), view, paths)
    hrefs = {label: place.href(path) for label, path in paths.items()}
    with chapter.lesson.origin.placing():
        here = Path(chapter.lesson.origin.file).parent
        linked = linked_files(lesson_texts(view), here, context.settings, f"{place.language}/{chapter.folder}")
    return {
        **linked,
        **page("lesson", place, context, lesson=view, hrefs=hrefs),
        **index_file(place.language, place.path, entries),
    }


def task_pages(place: Place, task: Task, link: Link, teaching: Teaching, with_answers: bool) -> Files:
    """The task's page, and one for each variant in its table."""
    lesson = teaching.in_language(place.language)
    links = [variant_link(link, variant.number) for variant in task.variants]
    is_solved = with_answers or task.is_example
    exercises = practice_variants(task) if task.settings.course.practice and is_solved else []
    practice = place.href(practice_link(link).path) if exercises else None

    def task_page(place: Place, link: Link, variant: int) -> Files:
        context = site_context(task.settings, place.language, lesson)
        if not variant and (links or not is_solved):
            explained = posed(task, context)
        elif is_solved:
            explained = worked_out(task, context, variant)
        else:
            explained = Explainer(solved_as_written(task, variant), context).posed(with_givens=True)
        variants = [{"href": place.href(other.path), "current": other is link} for other in links]
        return page(
            "task",
            place,
            context,
            label=Wording(context).text(link.label),
            task=explained,
            variants=variants,
            practice=practice,
        )

    files = dict(task_page(place, link, 0))
    for index, (variant, own) in enumerate(zip(task.variants, links, strict=True)):
        before = links[index - 1] if index else link
        after = links[index + 1] if index + 1 < len(links) else place.after
        beside = replace(place, path=own.path, above=(*place.above, link), before=before, after=after)
        files |= task_page(beside, own, variant.number)
    if exercises:
        files |= _practice_page(replace(place, above=(*place.above, link)), practice_link(link), exercises, lesson)
    return files


def _practice_page(place: Place, link: Link, variants: Sequence[Solved], lesson: InLesson) -> Files:
    def context() -> DocumentContext:
        return site_context(variants[0].task.settings, place.language, lesson)

    words, exercises = Wording(context()), [exercise(variant, context(), context()) for variant in variants]
    place = replace(place, path=link.path, downloads=())
    return page(
        "practice", place, words.context, label=words.text(link.label), title=words(link.title), exercises=exercises
    )
