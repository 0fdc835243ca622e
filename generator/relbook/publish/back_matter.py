"""What follows the lessons: the reference tables, the glossary, the search page; and the whole as a book."""

from collections.abc import Sequence

from relbook.explain.appendix import appendix_grids
from relbook.explain.context import DocumentContext
from relbook.explain.glossary import glossary_entries
from relbook.explain.wording import Wording
from relbook.publish.lessons import Edition, lesson_view
from relbook.publish.outline import APPENDIX, APPENDIX_PDF, GLOSSARY, book_pdf
from relbook.publish.pages import Place, page
from relbook.publish.search import entry, index_file, index_path
from relbook.read.course import Course, Glossary
from relbook.read.settings import Settings
from relbook.render.pdf.printer import print_pdf
from relbook.write.jobs import Files


def appendix_page(place: Place, settings: Settings) -> Files:
    context = DocumentContext(place.language, settings)
    tables = appendix_grids(Wording(context))
    entries = [
        entry(f"{APPENDIX.path}#table-{name}", first.label, first.caption, *first.notes)
        for name, (first, *_) in tables.items()
    ]
    return {**page("appendix", place, context, tables=tables), **index_file(place.language, APPENDIX.path, entries)}


def appendix_pdf(settings: Settings, language: str) -> Files:
    context = DocumentContext(language, settings)
    tables = appendix_grids(Wording(context))
    return {f"{language}/{APPENDIX_PDF}": print_pdf("print/appendix.html", context, tables=tables)}


def glossary_page(place: Place, settings: Settings, glossary: Glossary) -> Files:
    words = Wording(DocumentContext(place.language, settings))
    found = glossary_entries(glossary, words)
    entries = []
    for number, term in enumerate(found["terms"], 1):
        translations = [(word,) for _, _, word in term.translations]
        address = f"{GLOSSARY.path}#term-{number}"
        entries.append(entry(address, words.text(GLOSSARY.label), term.term, term.meaning, *translations))
    files = page("glossary", place, words.context, glossary=found)
    return {**files, **index_file(place.language, GLOSSARY.path, entries)}


def search_page(place: Place, settings: Settings, indexed: Sequence[str]) -> Files:
    return page(
        "search", place, DocumentContext(place.language, settings), indexes=[place.href(index_path(p)) for p in indexed]
    )


def book(course: Course, language: str, edition: str) -> Files:
    """`edition` is `students` or `teachers`."""
    settings = course.settings
    context = DocumentContext(language, settings)
    appendix = "" if settings.course.appendix else None  # an empty address: the tables are in this document
    lesson_edition: Edition = "full" if edition == "teachers" else "handout"
    lessons = []
    for lesson in course.lessons:
        own = DocumentContext(language, settings, prefix=f"{lesson.number}.", appendix=appendix)
        lessons.append(lesson_view(lesson, own, lesson_edition))
    tables = appendix_grids(Wording(context)) if settings.course.appendix else {}
    glossary = glossary_entries(course.glossary, Wording(context))
    with settings.origin.placing():
        pdf = print_pdf("print/book.html", context, lessons=lessons, tables=tables, glossary=glossary, edition=edition)
    return {f"{language}/{book_pdf(edition)}": pdf}
