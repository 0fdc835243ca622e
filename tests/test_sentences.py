"""Every sentence exists in all three languages, with the same values and every plural form."""

import ast
import re
from collections import Counter
from decimal import Decimal

import pytest
from jinja2 import Environment, nodes
from pymorphy3 import MorphAnalyzer

from relbook.language.grammar import plural_form
from relbook.language.phrases import LANGUAGES, Phrasebook
from relbook.language.templates import compiled, names_in
from relbook.read.course import read_tasks
from relbook.resources import COURSE, PACKAGE
from support import page

BOOKS = [Phrasebook(str(file)) for file in sorted(PACKAGE.rglob("*.yaml")) if "bundled" not in file.parts]
MODULES = [file for file in sorted(PACKAGE.rglob("*.py")) if file.stem != "__main__"]


@pytest.mark.parametrize("book", BOOKS, ids=lambda book: book.name)
def test_a_phrasebook_is_complete(book):
    for key, sentence in book.sentences().items():
        assert set(sentence) == set(LANGUAGES), key
        assert all(sentence.values()), key
        if book.name == "notation" or key.startswith("frame."):
            continue
        assert len({frozenset(names_in(text)) for text in sentence.values()} - {frozenset()}) <= 1, key
        assert (
            key.startswith(("units.", "class_names.")) or len({bool(names_in(text)) for text in sentence.values()}) == 1
        ), key
        for language, text in sentence.items():
            compiled(text)
            for call in Environment(comment_start_string="{##").parse(text).find_all(nodes.Filter):
                if call.name in ("plural", "agree"):
                    assert len(call.args) in ((2,) if language == "en" else (3, 4)), key


def test_no_two_sentences_have_one_name():
    names = Counter(book(key).name for book in BOOKS for key in book.sentences())
    assert [name for name, count in names.items() if count > 1] == []


def test_every_sentence_that_the_code_names_exists():
    from importlib import import_module

    missing = []
    for file in MODULES:
        name = ".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__")
        module = import_module(name)
        for call in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(call, ast.Call) and isinstance(call.func, ast.Name) and call.args:
                book, key = getattr(module, call.func.id, None), call.args[0]
                keys = [key.body, key.orelse] if isinstance(key, ast.IfExp) else [key]
                if isinstance(book, Phrasebook):
                    missing += [(name, k.value) for k in keys if isinstance(k, ast.Constant) and k.value not in book]
    assert not missing


@pytest.mark.parametrize(
    ("count", "russian", "ukrainian"),
    [("1", "год", "рік"), ("2", "года", "роки"), ("5", "лет", "років"), ("11", "лет", "років"), ("21", "год", "рік"),
     ("1.5", "года", "року")],
)  # fmt: skip
def test_nouns_agree_with_their_number(count, russian, ukrainian):
    assert plural_form(Decimal(count), ["год", "года", "лет"], "ru") == russian
    assert plural_form(Decimal(count), ["рік", "роки", "років", "року"], "uk") == ukrainian


def counted_nouns(language):
    """The forms given to every `plural` and `agree` of the sentences and of the course."""
    texts = [sentence[language] for book in BOOKS for sentence in book.sentences().values()]
    texts += [task.file.statement(language) for task in read_tasks([COURSE])]
    calls = (call for text in texts for call in re.findall(r"(?:plural|agree)\(([^)]*)\)", text))
    return sorted({tuple(re.findall(r"""["']([^"']+)["']""", call))[:3] for call in calls})


@pytest.mark.parametrize(("language", "after_two"), [("ru", {"gent", "sing"}), ("uk", {"nomn", "plur"})])
def test_each_form_of_a_counted_word_is_in_its_place(language, after_two):
    """By a dictionary of the language. Where the forms for 2 and 5 are one, the phrase is not in the nominative."""
    dictionary = MorphAnalyzer(lang=language)

    def can_be(phrase, *wanted):
        tags = (reading.tag.grammemes for word in re.split("[ -]", phrase) for reading in dictionary.parse(word))
        # The Ukrainian dictionary marks only the plural.
        return any(case <= tag | ({"sing"} if "plur" not in tag else set()) for tag in tags for case in wanted)

    misplaced = []
    for one, two, five in counted_nouns(language):
        if two == five:
            fits = one == two or (can_be(one, {"sing"}) and can_be(five, {"plur"}, {"VERB", "neut"}))
        else:
            is_headword = one in dictionary.normal_forms(five)
            fits = is_headword or can_be(one, {"nomn", "sing"}, {"accs", "sing"})
            fits &= can_be(two, after_two, {"nomn", "plur"}) and can_be(five, {"gent", "plur"})
        misplaced += [] if fits else [(one, two, five)]
    assert len(counted_nouns(language)) > 50 and misplaced == []


@pytest.mark.parametrize(("mtbf", "words"), [(1, "1 год"), (3, "3 года"), (5, "5 лет"), (1.5, "1,5 года")])
def test_a_unit_agrees_with_its_number_on_the_page(mtbf, words):
    assert f"= {words} " in " ".join(page("availability", {"mtbf": mtbf, "mttr": 0.1}, "ru", unit="year").split())
