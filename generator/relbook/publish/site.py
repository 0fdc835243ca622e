"""Everything that `relbook build` makes, as a list of jobs."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from markupsafe import Markup

from relbook.disk import digest
from relbook.explain.context import DocumentContext
from relbook.explain.wording import Wording
from relbook.kinds import source_files
from relbook.language.grammar import language_name
from relbook.publish import back_matter, pages
from relbook.publish.lessons import Edition, has_solutions
from relbook.publish.outline import (
    ANSWERS,
    APPENDIX,
    APPENDIX_PDF,
    GLOSSARY,
    PREFACE,
    SEARCH,
    Chapter,
    Link,
    book_pdf,
    chapters,
)
from relbook.publish.pages import Place
from relbook.publish.print_editions import appendix_job, batch_of, book_job, lesson_jobs
from relbook.publish.short_answers import has_short_answers
from relbook.publish.teaching import teaching_of
from relbook.read.course import Course
from relbook.read.settings import Settings
from relbook.read.task import Task
from relbook.render.html.faces import font_faces
from relbook.render.html.screen import ScreenHtml
from relbook.render.html.templates import course_texts, own_templates, render
from relbook.render.pdf.choice import TYPST, Printer
from relbook.resources import TEXT_FACES, math_font, text_font
from relbook.write.jobs import Files, Job


@dataclass(frozen=True)
class Choices:
    languages: tuple[str, ...]
    with_pdfs: bool = True
    with_answers: bool = True
    printer: Printer = TYPST

    def of(self, course: Course) -> "Choices":
        """With the course's own languages, if none were chosen."""
        return replace(self, languages=self.languages or course.settings.languages)


def site_jobs(course: Course, choices: Choices) -> list[Job]:
    jobs = [Job("assets", _assets, (course.settings, choices.languages))]
    for language in choices.languages:
        jobs += _language_jobs(course, choices, Place("index.html", language, choices.languages))
    return jobs


def assets_stamp(tasks: Iterable[Task], settings: Settings) -> str:
    """Changes with the files that a process loads only once: a course's templates, and kinds from other packages."""
    plug_ins = (file for name in sorted({task.kind_name for task in tasks}) for file in source_files(name))
    return repr([(str(file), digest(file.read_bytes())) for file in (*own_templates(settings), *plug_ins)])


def _lesson_editions(chapter: Chapter, choices: Choices) -> list[Edition]:
    if not choices.with_pdfs:
        return []
    if choices.with_answers and has_solutions(chapter.lesson):
        return ["handout", "solutions"]
    return ["handout"]


def _book_editions(course: Course, choices: Choices) -> list[str]:
    if not choices.with_pdfs or not course.settings.course.book or len(course.lessons) < 2:
        return []
    return ["students", "teachers"] if choices.with_answers else ["students"]


def _front_links(course: Course) -> list[Link]:
    return [PREFACE] if course.preface else []


def _back_links(course: Course) -> list[Link]:
    links = []
    if has_short_answers(course):
        links.append(ANSWERS)
    if course.settings.course.appendix:
        links.append(APPENDIX)
    if course.glossary.terms:
        links.append(GLOSSARY)
    return links


def _places(course: Course, home: Place) -> dict[str, Place]:
    """Each page by its path, with its neighbours in the order of reading."""
    order = _front_links(course)
    for chapter in chapters(course):
        order.append(chapter.link)
        order += [link for _, link in chapter.task_links()]
    order += _back_links(course)
    befores, afters = [None, *order[:-1]], [*order[1:], None]
    return {
        link.path: replace(home, path=link.path, before=before, after=after)
        for before, link, after in zip(befores, order, afters, strict=True)
    }


def _language_jobs(course: Course, choices: Choices, home: Place) -> Iterator[Job]:
    places = _places(course, home)
    yield from _front_jobs(course, choices, home)
    if course.preface:
        yield _page_job(pages.preface_page, places[PREFACE.path], course.settings, course.preface)
    for chapter in chapters(course):
        yield from _chapter_jobs(chapter, choices, places)
    yield from _back_jobs(course, choices, places)


def _page_job(
    make: Callable[..., Files], place: Place, *arguments: object, cost: float = 0.02, source: str = "", batch: str = ""
) -> Job:
    return Job(f"{place.language}/{place.path}", make, (place, *arguments), cost, source, batch)


def _front_jobs(course: Course, choices: Choices, home: Place) -> Iterator[Job]:
    parts, language = chapters(course), home.language
    contents = [(link, 0, 0) for link in _front_links(course)]
    for chapter in parts:
        tasks = chapter.lesson.tasks
        examples = sum(task.is_example for task in tasks)
        contents.append((chapter.link, examples, len(tasks) - examples))
    contents += [(link, 0, 0) for link in _back_links(course)]
    editions = _book_editions(course, choices)
    place = replace(home, after=contents[0][0], downloads=tuple((edition, book_pdf(edition)) for edition in editions))
    yield _page_job(pages.index_page, place, course.settings, contents)
    indexed = [link.path for link, _, _ in contents if link != ANSWERS]
    yield _page_job(back_matter.search_page, replace(home, path=SEARCH), course.settings, indexed)
    yield from (book_job(course, language, edition, choices.printer) for edition in editions)


def _chapter_jobs(chapter: Chapter, choices: Choices, places: dict[str, Place]) -> Iterator[Job]:
    editions = _lesson_editions(chapter, choices)
    downloads = tuple((edition, chapter.pdf(edition)) for edition in editions)
    own = replace(places[chapter.link.path], downloads=downloads)
    batch, sections = batch_of(chapter, own.language), chapter.sections()
    yield _page_job(pages.lesson_page, own, chapter, cost=0.1, batch=batch)
    for task, link in chapter.task_links():
        place = replace(places[link.path], above=(chapter.link,), downloads=downloads, sections=sections)
        exercises = 3 if task.settings.course.practice else 0
        cost = 0.02 * (1 + len(task.variants) + exercises)
        arguments = (task, link, teaching_of(chapter.lesson), choices.with_answers)
        yield _page_job(pages.task_pages, place, *arguments, cost=cost, source=task.origin.file, batch=batch)
    yield from lesson_jobs(chapter, own.language, editions, choices.printer)


def _back_jobs(course: Course, choices: Choices, places: dict[str, Place]) -> Iterator[Job]:
    if place := places.get(ANSWERS.path):
        yield _page_job(back_matter.answers_page, place, course.settings, course.lessons, cost=0.01 * len(course.tasks))
    if place := places.get(GLOSSARY.path):
        yield _page_job(back_matter.glossary_page, place, course.settings, course.glossary)
    if place := places.get(APPENDIX.path):
        if choices.with_pdfs:
            place = replace(place, downloads=(("tables", APPENDIX_PDF),))
            yield appendix_job(course.settings, place.language, choices.printer)
        yield _page_job(back_matter.appendix_page, place, course.settings, cost=0.2)


def site_css(context: DocumentContext) -> str:
    return render("site/site.css", context, ScreenHtml(context.language))


def inline_css(context: DocumentContext) -> Markup:
    """For a <style> element, which a course's own CSS must not be able to close."""
    return Markup(site_css(context).replace("<", "\\3c "))


def script(name: str, context: DocumentContext) -> str:
    return render(f"site/{name}", context, ScreenHtml(context.language))


def _assets(settings: Settings, languages: tuple[str, ...]) -> Files:
    context = DocumentContext(languages[0], settings)
    maths = '@font-face { font-family: "Relbook Math"; src: url("math.ttf") }\n'
    entries = [
        {
            "code": code,
            "name": language_name(code),
            "title": course_texts(Wording(DocumentContext(code, settings)))["title"],
        }
        for code in languages
    ]
    return {
        "index.html": render("site/languages.html", context, ScreenHtml(context.language), languages=entries).encode(),
        "assets/site.css": (font_faces(lambda face: f"{face}.ttf") + maths + site_css(context)).encode(),
        **{f"assets/{name}": script(name, context).encode() for name in ("search.js", "practice.js", "contents.js")},
        "assets/math.ttf": math_font().read_bytes(),
        "assets/LICENSE-fonts.txt": text_font("regular").with_name("LICENSE_STIX").read_bytes(),
        **{f"assets/{face}.ttf": text_font(face).read_bytes() for face in TEXT_FACES},
    }
