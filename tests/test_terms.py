"""One term and one symbol for each thing, in the course and in every sentence that a page can print."""

import re

import pytest

from relbook.language.phrases import LANGUAGES, Phrasebook
from relbook.read.course import read_course
from relbook.resources import COURSE, PACKAGE

# What not to write, and what to write instead.
TERMS = {
    "en": {
        r"(?<!power )\blaws?\b(?! of (total probability|large numbers))": "distribution",
        r"simple flow": "homogeneous Poisson process",
        r"(failure flow|flow of failures)": "failure process; failure intensity for ω",
        r"general redundancy": "system-level redundancy",
        r"separate redundancy": "component-level redundancy",
        r"opposite event": "complement",
        r"compatible events": "events that are not mutually exclusive",
        r"\blike (items|elements|blocks|units|members)": "identical",
        r"Pearson’s criterion": "chi-square test",
        r"\bmultiplicity": "redundancy ratio",
        r"running[- ]time": "operating time",
    },
    "ru": {
        r"\bисправн": "работоспособный",
        r"коэффициент\w* простоя": "коэффициент неготовности",
        r"среднеквадрати": "среднее квадратическое",
    },
    "uk": {
        r"\bсправн": "працездатний",
        r"коефіцієнт\w* простою": "коефіцієнт неготовності",
        r"біномн": "біноміальний",
        r"підпорядков": "має … розподіл",
        r"\b[йі]д\w+ [ву] запас": "дає запас",
        r"багатократн": "багаторазовий",
        r"напрацюванн": "наробіток",
        r"[аеєиіїоуюя] імовір": "ймовір- after a vowel",
        r"[бвгґджзклмнпрстфхцчшщь] ймовір": "імовір- after a consonant",
    },
}
SYMBOLS = {
    r"\bT\^\{?\*|\bN\^\{?\*": "a star marks only an estimate from a sample",
    r"\\chi\^\{?2\}?\([^)]*\bk\)": r"\nu for the degrees of freedom",
}
# The glossary and a term's first definition may give its other names, in a sentence of this form.
OTHER_NAMES = re.compile(r"(?i)(also called|называют также|називають також)[^.]*\.")
NOT_WORDS = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|`+[^`]*`+|\\label\{[^}]*\}", re.DOTALL)


def texts_in(value):
    if isinstance(value, dict) and set(value) <= set(LANGUAGES):
        yield from value.items()
    elif isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from texts_in(part)


def sources():
    course = read_course(COURSE)
    yield "glossary", list(texts_in([term.plain() for term in course.glossary.terms]))
    yield "preface", list(course.preface.text.by_language.items())
    for lesson in course.lessons:
        files = [lesson.file.plain(), *(task.file.plain() for task in lesson.tasks)]
        yield lesson.id, [*lesson.theory.by_language.items(), *texts_in(files)]
    for package in ("kinds", "topics", "explain", "appendix", "mark"):
        for file in sorted((PACKAGE / package).rglob("*.yaml")):
            # Messages about a file name its keys, which keep their spelling.
            if file.stem == "observation_inputs":
                continue
            sentences = Phrasebook(str(file)).sentences().items()
            on_pages = [texts for key, texts in sentences if not key.startswith(("errors.", "want."))]
            yield f"{file.parent.name}/{file.stem}", list(texts_in(on_pages))


SOURCES = dict(sources())


@pytest.mark.parametrize("name", SOURCES)
def test_each_thing_has_one_term_and_one_symbol(name):
    slips = []
    for language, text in SOURCES[name]:
        words = OTHER_NAMES.sub("", NOT_WORDS.sub("_", " ".join(text.split())))
        for rules, flags in ((TERMS[language], re.IGNORECASE), (SYMBOLS, 0)):
            slips += [
                f"{words[max(0, found.start() - 20) : found.end() + 20]} → {right}"
                for wrong, right in rules.items()
                for found in re.finditer(wrong, words, flags)
            ]
    assert slips == []
