"""The site's pages and the lessons' PDFs, each made from its arguments alone."""

import posixpath
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any
from urllib.parse import quote

from relbook.explain.task import Explainer
from relbook.explain.voice import Voice
from relbook.explain.wording import Wording
from relbook.language.grammar import language_name
from relbook.publish.lessons import Edition, lesson_view, lesson_voice, posed, site_voice
from relbook.publish.outline import SEARCH, Chapter, Link, practice_link, variant_link
from relbook.publish.practice import exercise
from relbook.publish.search import index_file, lesson_entries
from relbook.read.settings import Settings
from relbook.read.task import Task
from relbook.render.html.screen import ScreenHtml
from relbook.render.html.templates import render
from relbook.render.pdf.printer import print_pdf
from relbook.solve.solved import Solved, solve
from relbook.vary.practice import practice_variants
from relbook.write.jobs import Files


@dataclass(frozen=True)
class Place:
    """A page's surroundings. `downloads` pairs the name of each PDF's edition with its path."""

    path: str
    language: str
    languages: tuple[str, ...]
    above: tuple[Link, ...] = ()
    before: Link | None = None
    after: Link | None = None
    downloads: tuple[tuple[str, str], ...] = ()

    def href(self, path: str, language: str | None = None) -> str:
        """Relative, so that the site works from a disk and under any prefix."""
        here = posixpath.dirname(f"/{self.language}/{self.path}")
        return quote(posixpath.relpath(posixpath.normpath(f"/{language or self.language}/{path}"), here))


def _shown(link: Link, place: Place, words: Wording) -> dict[str, Any]:
    return {"href": place.href(link.path), "label": words.text(link.label), "title": words(link.title)}


def page(template: str, place: Place, voice: Voice, **values: Any) -> Files:
    words = Wording(voice)
    html = render(
        f"site/{template}.html",
        voice,
        ScreenHtml(voice.language),
        home=place.href("index.html"),
        search=place.href(SEARCH),
        assets=place.href("../assets"),
        languages=[{"code": c, "name": language_name(c), "href": place.href(place.path, c)} for c in place.languages],
        above=[_shown(link, place, words) for link in place.above],
        before=place.before and _shown(place.before, place, words),
        after=place.after and _shown(place.after, place, words),
        downloads=[{"edition": edition, "href": place.href(path)} for edition, path in place.downloads],
        **values,
    )
    return {f"{place.language}/{place.path}": html.encode()}


def index_page(place: Place, settings: Settings, lessons: Sequence[tuple[Link, int, int]]) -> Files:
    """Each lesson comes with its numbers of examples and problems."""
    voice = Voice(place.language, settings)
    entries = [
        _shown(link, place, Wording(voice)) | {"examples": examples, "problems": problems}
        for link, examples, problems in lessons
    ]
    return page("index", place, voice, lessons=entries)


def lesson_page(place: Place, chapter: Chapter) -> Files:
    voice = lesson_voice(chapter.lesson, place.language)
    view = lesson_view(chapter.lesson, voice, "outline")
    words = Wording(voice)
    paths = {words.text(link.label): link.path for _, link in chapter.task_links()}
    entries = lesson_entries(place.path, words.text(chapter.link.label), view, paths)
    hrefs = {label: place.href(path) for label, path in paths.items()}
    return {**page("lesson", place, voice, lesson=view, hrefs=hrefs), **index_file(place.language, place.path, entries)}


def task_pages(place: Place, task: Task, link: Link, with_answers: bool) -> Files:
    """The task's page, and one for each variant in its table."""
    links = [variant_link(link, variant.number) for variant in task.variants]
    exercises = practice_variants(task) if task.settings.course.practice and (with_answers or task.is_example) else []
    practice = place.href(practice_link(link).path) if exercises else None

    def task_page(place: Place, link: Link, given: Any) -> Files:
        voice = site_voice(task.settings, place.language)
        if given is None:
            explained = posed(task, voice)
        else:
            explainer = Explainer(solve(task, given), voice)
            explained = explainer.worked() if with_answers or task.is_example else explainer.posed(bool(links))
        variants = [{"href": place.href(other.path), "current": other is link} for other in links]
        return page(
            "task",
            place,
            voice,
            label=Wording(voice).text(link.label),
            task=explained,
            variants=variants,
            practice=practice,
        )

    files = dict(task_page(place, link, None if links else task.given))
    chain = [link, *links, place.after]
    for variant, before, own, after in zip(task.variants, chain, links, chain[2:], strict=False):
        beside = replace(place, path=own.path, above=(*place.above, link), before=before, after=after)
        files |= task_page(beside, own, variant.given)
    if exercises:
        files |= _practice_page(replace(place, above=(*place.above, link)), practice_link(link), exercises)
    return files


def _practice_page(place: Place, link: Link, variants: Sequence[Solved]) -> Files:
    def voice() -> Voice:
        return site_voice(variants[0].task.settings, place.language)

    words, exercises = Wording(voice()), [exercise(solved, voice(), voice()) for solved in variants]
    place = replace(place, path=link.path, downloads=())
    return page(
        "practice", place, words.voice, label=words.text(link.label), title=words(link.title), exercises=exercises
    )


def lesson_pdf(chapter: Chapter, language: str, edition: Edition) -> Files:
    voice = lesson_voice(chapter.lesson, language)
    view = lesson_view(chapter.lesson, voice, edition)
    with chapter.lesson.origin.placing():
        return {
            f"{language}/{chapter.pdf(edition)}": print_pdf("print/lesson.html", voice, lesson=view, edition=edition)
        }
