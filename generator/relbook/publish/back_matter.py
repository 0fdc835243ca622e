"""What follows the lessons: short answers, the reference tables, the glossary, the search page."""

from collections.abc import Sequence

from relbook.explain.appendix import appendix_grids
from relbook.explain.context import DocumentContext
from relbook.explain.glossary import glossary_entries
from relbook.explain.wording import Wording
from relbook.publish.outline import ANSWERS, APPENDIX, GLOSSARY
from relbook.publish.pages import Place, page
from relbook.publish.search import entry, index_file, index_path
from relbook.publish.short_answers import short_answers
from relbook.read.course import Glossary, Lesson
from relbook.read.settings import Settings
from relbook.write.jobs import Files


def answers_page(place: Place, settings: Settings, lessons: Sequence[Lesson]) -> Files:
    context = DocumentContext(place.language, settings)
    return page("text", place, context, title=Wording(context)(ANSWERS.title), text=short_answers(lessons, context))


def appendix_page(place: Place, settings: Settings) -> Files:
    context = DocumentContext(place.language, settings)
    tables = appendix_grids(Wording(context))
    entries = [
        entry(f"{APPENDIX.path}#table-{name}", first.label, first.caption, *first.notes)
        for name, (first, *_) in tables.items()
    ]
    return {**page("appendix", place, context, tables=tables), **index_file(place.language, APPENDIX.path, entries)}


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
