"""What differs between the languages in numbers, lists and plurals."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache, lru_cache

from babel import Locale

NBSP = "\u00a0"
MINUS = "−"
AND = {"en": "and", "ru": "и", "uk": "та"}
_VOWELS = "аеєиіїоуюя"
PLURAL_FORMS = {
    "en": ("one", "other"),
    "ru": ("one", "few", "many", "other"),
    "uk": ("one", "few", "many", "other"),
}


@cache
def _locale(language: str) -> Locale:
    return Locale(language)


@cache
def decimal_mark(language: str) -> str:
    return str(_locale(language).number_symbols["latn"]["decimal"])


def list_mark(language: str) -> str:
    """Numbers with decimal commas are listed with semicolons."""
    return ";" if decimal_mark(language) == "," else ","


def language_name(language: str) -> str:
    return str(_locale(language).display_name).capitalize()


@lru_cache(maxsize=8192)
def local_digits(digits: str, language: str) -> str:
    """`-12345.6` as the language prints it; four-digit numbers are not grouped."""
    sign = MINUS if digits.startswith("-") else ""
    whole, point, fraction = digits.lstrip("-").partition(".")
    if len(whole) > 4 and whole.isdigit():
        whole = f"{int(whole):,}".replace(",", NBSP)
    return sign + whole + (decimal_mark(language) if point else "") + fraction


def plural_form(count: Decimal, forms: Sequence[str], language: str) -> str:
    """The form for `count`: one, other in English; one, few, many and, if it differs, fractional."""
    category = _locale(language).plural_form(abs(count))
    index = PLURAL_FORMS[language].index(category)
    if index == 3 and len(forms) < 4:
        index = 1
    return forms[min(index, len(forms) - 1)]


def and_between(left: str, right: str, language: str) -> str:
    """Ukrainian avoids «та» before a word that starts alike, or after one that ends so."""
    if language != "uk" or not (right.startswith("та") or left.endswith("та")):
        return AND[language]
    if right[:1] in ("і", "ї", "й", "є", "ю", "я"):
        return AND[language]
    return "й" if left[-1:] in _VOWELS else "і"


def after(before: str, words: str, language: str) -> str:
    """In Ukrainian «імовірність» is «ймовірність» after a vowel, and the other way round after a consonant."""
    if language != "uk" or not words.startswith(("імовір", "ймовір")):
        return words
    last = before.rstrip(" \xa0")[-1:]
    return ("й" if last and last.lower() in _VOWELS else "і") + words[1:]


def capitalised(words: str) -> str:
    return words[:1].upper() + words[1:]


_CYRILLIC = {ord(letter): 0x500 + place for place, letter in enumerate("абвгґдеєжзиіїйклмнопрстуфхцчшщъыьэюя")}


def alphabetical(words: str) -> str:
    """A sort key: Unicode puts ё, є, і, ї and ґ after я."""
    return words.casefold().replace("ё", "е").replace("’", "").translate(_CYRILLIC)
