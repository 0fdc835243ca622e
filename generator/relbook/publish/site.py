"""Everything that `relbook build` makes, as a list of jobs."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from relbook.explain.voice import Voice
from relbook.explain.wording import Wording
from relbook.language.grammar import language_name
from relbook.publish import pages
from relbook.publish.lessons import Edition, has_solutions
from relbook.publish.outline import APPENDIX, APPENDIX_PDF, Chapter, chapters
from relbook.publish.pages import Place
from relbook.read.course import Course
from relbook.read.settings import Settings
from relbook.render.faces import font_faces
from relbook.render.html import ScreenHtml
from relbook.render.templates import course_texts, render
from relbook.resources import TEXT_FACES, math_font, text_font
from relbook.write.jobs import Files, Job

PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".gif", ".svg")


@dataclass(frozen=True)
class Choices:
    languages: tuple[str, ...]
    with_pdfs: bool = True
    with_answers: bool = True


def site_jobs(course: Course, choices: Choices) -> list[Job]:
    jobs = [Job("assets", _assets, (course.settings, choices.languages))]
    for language in choices.languages:
        jobs += _language_jobs(course, choices, Place("index.html", language, choices.languages))
    return jobs


def pictures_stamp(settings: Settings) -> str:
    """Changes when a picture does, for pages read theirs only while they are made."""
    files = sorted(f for pattern in ("*", "*/*", "*/*/*") for f in settings.root.glob(pattern))
    pictures = (file for file in files if file.suffix.lower() in PICTURE_SUFFIXES and file.is_file())
    return repr([(str(file), file.stat().st_mtime_ns, file.stat().st_size) for file in pictures])


def _editions(chapter: Chapter, choices: Choices) -> list[Edition]:
    editions: list[Edition] = ["handout", "solutions"]
    return editions[: choices.with_pdfs * (1 + (choices.with_answers and has_solutions(chapter.lesson)))]


def _language_jobs(course: Course, choices: Choices, home: Place) -> Iterator[Job]:
    language, book = home.language, chapters(course)
    counts = [sum(task.is_example for task in chapter.lesson.tasks) for chapter in book]
    contents = [(c.link, n, len(c.lesson.tasks) - n) for c, n in zip(book, counts, strict=True)]
    back_matter = [APPENDIX] if course.settings.course.appendix else []
    contents += [(link, 0, 0) for link in back_matter]
    yield Job(f"{language}/index", pages.index_page, (replace(home, after=book[0].link), course.settings, contents))

    order = [link for chapter in book for link in (chapter.link, *(link for _, link in chapter.task_links()))]
    padded = [None, *order, *back_matter, None]
    places = {
        link.path: replace(home, path=link.path, before=before, after=after)
        for before, link, after in zip(padded, order + back_matter, padded[2:], strict=False)
    }
    if back_matter:
        place = replace(places[APPENDIX.path], downloads=(("tables", APPENDIX_PDF),) * choices.with_pdfs)
        yield Job(f"{language}/{place.path}", pages.appendix_page, (place, course.settings), 0.2)
        if choices.with_pdfs:
            yield Job(f"{language}/{APPENDIX_PDF}", pages.appendix_pdf, (course.settings, language), 3)
    for chapter in book:
        editions = _editions(chapter, choices)
        downloads = tuple((edition, chapter.pdf(edition)) for edition in editions)
        place = replace(places[chapter.link.path], downloads=downloads)
        yield Job(f"{language}/{place.path}", pages.lesson_page, (place, chapter), 0.1)
        for task, link in chapter.task_links():
            place = replace(places[link.path], above=(chapter.link,), downloads=downloads)
            cost = 0.02 * (1 + len(task.variants))
            yield Job(f"{language}/{link.path}", pages.task_pages, (place, task, link, choices.with_answers), cost)
        for edition in editions:
            cost = 0.5 + sum(0.1 * (1 + len(task.variants)) for task in chapter.lesson.tasks)
            yield Job(f"{language}/{chapter.pdf(edition)}", pages.lesson_pdf, (chapter, language, edition), cost)


def site_css(voice: Voice) -> str:
    return render("site/site.css", voice, ScreenHtml(voice.language))


def _assets(settings: Settings, languages: tuple[str, ...]) -> Files:
    voice = Voice(languages[0], settings)
    maths = '@font-face { font-family: "Relbook Math"; src: url("math.ttf") }\n'
    entries = [
        {
            "code": code,
            "name": language_name(code),
            "title": course_texts(Wording(Voice(code, settings)))["title"],
        }
        for code in languages
    ]
    return {
        "index.html": render("site/languages.html", voice, ScreenHtml(voice.language), languages=entries).encode(),
        "assets/site.css": (font_faces(lambda face: f"{face}.ttf") + maths + site_css(voice)).encode(),
        "assets/math.ttf": math_font().read_bytes(),
        "assets/LICENSE-fonts.txt": text_font("regular").with_name("LICENSE_STIX").read_bytes(),
        **{f"assets/{face}.ttf": text_font(face).read_bytes() for face in TEXT_FACES},
    }
