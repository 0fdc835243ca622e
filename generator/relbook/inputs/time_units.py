"""Units of time and of other operating life, as people spell them in the three languages."""

import re
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from relbook.formula.evaluate import EXACT


class _Measure(NamedTuple):
    """Only units of one `dimension` convert. `spellings` is a pattern for every case form and abbreviation."""

    dimension: str
    size: Fraction
    spellings: str


_MEASURES = {
    "s": _Measure("time", Fraction(1, 3600), "s|secs?|seconds?|[сc]|сек|секунд([аыуи]|ах)?"),
    "min": _Measure("time", Fraction(1, 60), "mins?|minutes?|мин|минут([аыу]|ах)?|хв|хвил|хвилин([аиу]|ах)?"),
    "h": _Measure("time", Fraction(1), "h|hrs?|hours?|ч|час(а|ов|ы|ах)?|годин([аиу]|ах)?"),
    "day": _Measure("time", Fraction(24), "d|days?|сут|сутк(и|ах)|суток|дн|день|дн(ях?|ей|и|і|ів)|доб([аиу]|ах)|діб"),
    "week": _Measure("time", Fraction(168), "wks?|weeks?|нед|недел(ях?|[иью])|тиж|тиждень|тижн(я|і|ів)"),
    "month": _Measure("time", Fraction(730), "mos?|months?|мес|месяц(ах?|ев|ы)?|міс|місяц(ь|ях?|і|ів)"),
    "year": _Measure("time", Fraction(8760), "y|yrs?|years?|г|год(ах?|ы)|лет|р|рік|рок(у|и|ів|ах)"),
    "mm": _Measure("length", Fraction(1, 1000), "mm|мм"),
    "m": _Measure("length", Fraction(1), "m|met(re|er)s?|м|метр(а|ов|и|ів)?"),
    "km": _Measure("length", Fraction(1000), "km|kilomet(re|er)s?|км|к[иі]лометр(а|ов|и|ів)?"),
    "cycle": _Measure("cycles", Fraction(1), "cycles?|цикл(а|ов|ы|у|и|ів)?"),
}
# One word, and 8760 times apart.
_GOD = {"ru": "year", "uk": "h"}
_POWERS = (
    (r"(?:1?/|per |в |на |за )(.+)", -1),
    (r"(.+?)\^?[({]?-1[)}]?", -1),
    (r"(.+?)\^?[({]?2[)}]?", 2),
)
_SIGNS = str.maketrans("⁻¹²³−–", "-123--")


class Spelt(NamedTuple):
    """A unit as written: `1/ч` is the word `ч` to the power −1."""

    word: str
    power: int = 1


def spelt(text: str) -> Spelt:
    """Letter case, dots, spaces and the sign between the parts of a compound unit do not count."""
    text = re.sub(r" ?/ ?", "/", " ".join(text.casefold().translate(_SIGNS).split()))
    word, power = text, 1
    for pattern, found in _POWERS:
        if match := re.fullmatch(pattern, text):
            word, power = match[1], found
            break
    return Spelt(re.sub(r"[ .·⋅∙*×^-]", "", word), power)


def _measure(word: str, language: str) -> _Measure | None:
    if word == "год":
        return _MEASURES.get(_GOD.get(language, ""))
    return next((measure for measure in _MEASURES.values() if re.fullmatch(measure.spellings, word)), None)


def unit_name(word: str, language: str = "") -> str:
    """The key of the unit that the word spells, or nothing."""
    measure = _measure(word, language)
    return next((name for name, known in _MEASURES.items() if known is measure), "")


def ratio(source: Spelt, target: Spelt) -> Fraction | None:
    """How many of the target make one of the source, or None if the two do not convert."""
    if source == Spelt("fit"):
        per_hour = ratio(Spelt("h", -1), target)
        return per_hour and per_hour / 10**9
    ours, theirs = _measure(source.word, ""), _measure(target.word, "")
    if source == target or not ours or not theirs or ours.dimension != theirs.dimension or source.power != target.power:
        return Fraction(1) if source == target else None
    return (ours.size / theirs.size) ** source.power


def is_time(unit: Spelt) -> bool:
    """Whether it is a unit of time or of rate, in any of the languages."""
    return any((measure := _measure(unit.word, language)) and measure.dimension == "time" for language in _GOD)


def converted(value: Decimal, source: Spelt, target: Spelt, language: str) -> Decimal | None:
    """The value in the target unit, or None if the two do not convert. The language says what `год` is."""
    if source == target:
        return value
    source, target = (unit._replace(word=unit_name(unit.word, language) or unit.word) for unit in (source, target))
    if (factor := ratio(source, target)) is None:
        return None
    return value if factor == 1 else EXACT.divide(EXACT.multiply(value, factor.numerator), factor.denominator)
