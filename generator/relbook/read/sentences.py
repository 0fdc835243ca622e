"""Every sentence that a course may reword, by name."""

from collections.abc import Iterator, Mapping
from functools import cache

from jinja2 import TemplateSyntaxError

from relbook.faults import Fault, fault, nearest
from relbook.kinds import kind_named
from relbook.language.phrases import Phrasebook, Say, Text
from relbook.language.templates import compiled, names_in
from relbook.read.files import say
from relbook.resources import PACKAGE

# The packages whose sentences are printed on pages; the rest hold only messages.
_ON_PAGES = ("kinds", "explain", "render", "mark", "appendix")


@cache
def phrasebooks() -> dict[str, Phrasebook]:
    books = (Phrasebook(str(file)) for package in _ON_PAGES for file in sorted((PACKAGE / package).rglob("*.yaml")))
    return {book.name: book for book in books}


def all_sentences() -> Iterator[Say]:
    return (book(key) for book in phrasebooks().values() for key in book.sentences() if not key.startswith("errors."))


def _named(name: str) -> Say | None:
    book_name, _, key = name.partition(".")
    book = phrasebooks().get(book_name) or getattr(kind_named(book_name), "say", None)
    return book(key) if book and key in book else None


def rewording_faults(sentences: Mapping[str, Text]) -> Iterator[Fault]:
    for name, text in sentences.items():
        original = _named(name)
        if original is None:
            guess = nearest(name, (sentence.name for sentence in all_sentences()))
            yield fault(say("unknown_sentence", name=name[:80], guess=guess), "sentences", name)
            continue
        values = names_in(original.template("en"))
        try:
            if any(compiled(source) and names_in(source) - values for source in text.by_language.values()):
                yield fault(say("sentence_values", values=sorted(values)), "sentences", name)
        except (TemplateSyntaxError, RecursionError):
            yield fault(say("sentence_values", values=sorted(values)), "sentences", name)
