"""Every sentence that a course may reword, by name."""

from collections.abc import Iterator, Mapping
from functools import cache

from jinja2 import TemplateSyntaxError

from relbook.faults import Fault, fault, nearest
from relbook.kinds import kind_named
from relbook.language.phrases import LANGUAGES, Phrasebook, Say, Text
from relbook.language.templates import compiled, names_in
from relbook.read.files import say
from relbook.resources import PACKAGE

# The packages whose sentences are printed on pages; the rest hold only messages.
_ON_PAGES = ("kinds", "topics", "explain", "render", "mark", "appendix")

# Values that a sentence is still given for the sake of courses that reword it, though its own words do without.
_ALSO_GIVEN = {"system.groups.sliding": {"unit"}, "system.tangles.hypotheses": {"names"}}


@cache
def _bundled() -> dict[str, Say]:
    books = (Phrasebook(str(file)) for package in _ON_PAGES for file in sorted((PACKAGE / package).rglob("*.yaml")))
    sentences = (book(key) for book in books for key in book.sentences())
    return {sentence.name: sentence for sentence in sentences}


def all_sentences() -> Iterator[Say]:
    return (sentence for sentence in _bundled().values() if not sentence.key.startswith("errors."))


def _named(name: str) -> Say | None:
    """A bundled sentence, or one of a kind from another package."""
    if name in _bundled():
        return _bundled()[name]
    kind_name, _, key = name.partition(".")
    kind = kind_named(kind_name)
    return kind.say(key) if kind and key in kind.say else None


def rewording_faults(sentences: Mapping[str, Text]) -> Iterator[Fault]:
    for name, text in sentences.items():
        original = _named(name)
        if original is None:
            guess = nearest(name, (sentence.name for sentence in all_sentences()))
            yield fault(say("unknown_sentence", name=name[:80], guess=guess), "sentences", name)
            continue
        values = {name for language in LANGUAGES for name in names_in(original.template(language))}
        values |= _ALSO_GIVEN.get(name, set())
        try:
            if any(compiled(source) and names_in(source) - values for source in text.by_language.values()):
                yield fault(say("sentence_values", values=sorted(values)), "sentences", name)
        except (TemplateSyntaxError, RecursionError):
            yield fault(say("sentence_values", values=sorted(values)), "sentences", name)
