"""The list of symbols and the glossary."""

from collections.abc import Sequence
from dataclasses import dataclass

from relbook.document.blocks import Inlines, plain_text
from relbook.explain.wording import Wording
from relbook.faults import each_or_refuse
from relbook.language.grammar import alphabetical, language_name
from relbook.language.phrases import LANGUAGES
from relbook.read.course import Glossary


@dataclass(frozen=True)
class Entry:
    """`translations` holds the code, the name and the term of each other language."""

    term: Inlines
    symbol: Inlines
    meaning: Inlines
    translations: Sequence[tuple[str, str, str]]


def glossary_entries(glossary: Glossary, words: Wording) -> dict[str, list[Entry]]:
    """`terms` in alphabetical order, and `symbols` in the order of theirs."""

    def entry(index: int) -> Entry:
        term = glossary.terms[index]
        others = (code for code in LANGUAGES if code != words.language and code in term.term.by_language)
        with glossary.origin.placing("terms", index):
            symbol = (words.math(term.symbol),) if term.symbol else ()
            translations = [(code, language_name(code), term.term(code)) for code in others]
            return Entry(words.sentence(term.term), symbol, words(term.meaning) if term.meaning else (), translations)

    entries = each_or_refuse(entry, range(len(glossary.terms)))
    return {
        "terms": sorted(entries, key=lambda entry: alphabetical(plain_text(entry.term))),
        "symbols": sorted((e for e in entries if e.symbol), key=lambda entry: alphabetical(plain_text(entry.symbol))),
    }
