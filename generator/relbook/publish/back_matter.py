"""What follows the lessons: the reference tables, the glossary, the search page; and the whole as a book."""

from collections.abc import Sequence

from relbook.explain.appendix import appendix_grids
from relbook.explain.glossary import glossary_entries
from relbook.explain.voice import Voice
from relbook.explain.wording import Wording
from relbook.publish.lessons import lesson_view
from relbook.publish.outline import APPENDIX, APPENDIX_PDF, GLOSSARY, book_pdf
from relbook.publish.pages import Place, page
from relbook.publish.search import entry, index_file, index_path
from relbook.read.course import Course, Glossary
from relbook.read.settings import Settings
from relbook.render.pdf.printer import print_pdf
from relbook.write.jobs import Files


def appendix_page(place: Place, settings: Settings) -> Files:
    voice = Voice(place.language, settings)
    tables = appendix_grids(Wording(voice))
    entries = [
        entry(f"{APPENDIX.path}#table-{name}", first.label, first.caption, *first.notes)
        for name, (first, *_) in tables.items()
    ]
    return {**page("appendix", place, voice, tables=tables), **index_file(place.language, APPENDIX.path, entries)}


def appendix_pdf(settings: Settings, language: str) -> Files:
    voice = Voice(language, settings)
    tables = appendix_grids(Wording(voice))
    return {f"{language}/{APPENDIX_PDF}": print_pdf("print/appendix.html", voice, tables=tables)}


def glossary_page(place: Place, settings: Settings, glossary: Glossary) -> Files:
    words = Wording(Voice(place.language, settings))
    found = glossary_entries(glossary, words)
    entries = [
        entry(
            f"{GLOSSARY.path}#term-{n}",
            words.text(GLOSSARY.label),
            e.term,
            e.meaning,
            *((t[2],) for t in e.translations),
        )
        for n, e in enumerate(found["terms"], 1)
    ]
    return {
        **page("glossary", place, words.voice, glossary=found),
        **index_file(place.language, GLOSSARY.path, entries),
    }


def search_page(place: Place, settings: Settings, indexed: Sequence[str]) -> Files:
    return page("search", place, Voice(place.language, settings), indexes=[place.href(index_path(p)) for p in indexed])


def book(course: Course, language: str, edition: str) -> Files:
    """`edition` is `students` or `teachers`."""
    settings = course.settings
    voice = Voice(language, settings)
    appendix = "" if settings.course.appendix else None
    lessons = [
        lesson_view(
            lesson,
            Voice(language, settings, f"{lesson.number}.", appendix=appendix),
            "full" if edition == "teachers" else "handout",
        )
        for lesson in course.lessons
    ]
    tables = appendix_grids(Wording(voice)) if settings.course.appendix else {}
    glossary = glossary_entries(course.glossary, Wording(voice))
    with settings.origin.placing():
        pdf = print_pdf("print/book.html", voice, lessons=lessons, tables=tables, glossary=glossary, edition=edition)
    return {f"{language}/{book_pdf(edition)}": pdf}
