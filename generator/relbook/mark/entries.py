"""One cell of the answers table, as a student typed it."""

import re
from decimal import Decimal

from relbook.formula import PERCENT, Unit
from relbook.formula.evaluate import EXACT
from relbook.inputs.numbers import Invalid, read_number
from relbook.language.messages import message
from relbook.language.phrases import LANGUAGES, Say, Text
from relbook.read.people import folded
from relbook.solution import Label, Tex, Verdict

_NO_VALUE = re.compile(r"(?i)[-–—−]+$|нет$|немає$|n/?a$|none$|null$|не ?(опред|визнач)|undefined|not defined")
_LETTER = "[A-Za-zЀ-ӿ]"
_UNIT = re.compile(rf"(?:\s+1\s*/\s*|\s*/\s*|\s*){_LETTER}+\.?\s*(?:\^?\(?[-−]1\)?|⁻¹|\^?2|²)?$")
_MULTIPLIER = re.compile(r"(?i)тыс|тис|млн|thous|mill|\dk$|\d\s*[eеxх]\s*[-−]?\d*$")
_YES_NO = {True: ("yes", "true", "y", "да", "так", "истина"), False: ("no", "false", "n", "нет", "ні", "ложь")}


def says_undefined(text: str) -> bool:
    return bool(_NO_VALUE.match(text))


def read_entry(text: str, unit: Unit, decimal_comma: bool) -> Decimal | None:
    """Takes `P = 0,95`, `≈ 360 ч`, `95 %`, `15/16` and `1 − 2e-9`; None if it is not one number."""
    text = re.split("[=≈~]", text[:200])[-1].strip().rstrip(";")
    if not _MULTIPLIER.search(text):
        text = _UNIT.sub("", text)

    def number(part: str) -> Decimal:
        typed = read_number(part, decimal_comma)
        return typed.value.scaleb(-2) if typed.percent and unit != PERCENT else typed.value

    try:
        if shortfall := re.fullmatch(r"1\s*[-−–]\s*(0[.,]\d+|\d.*[-−⁻].*)", text):
            return EXACT.subtract(1, number(shortfall[1]))
        if text.count("/") == 1:
            top, bottom = map(number, text.split("/"))
            return (top / bottom).quantize(Decimal(1).scaleb((top / bottom).adjusted() - 12))
        return number(text)
    except (Invalid, ArithmeticError):
        return None


def _spellings(label: Label) -> set[str]:
    match label:
        case Say():
            return {folded(message(label, language)) for language in LANGUAGES}
        case Text():
            return set(map(folded, label.by_language.values()))
    return {folded(label.source if isinstance(label, Tex) else str(label))}


def read_choice(text: str, verdict: Verdict) -> str | bool | None:
    """The option that the text names, in any of the languages, whole or by a part that no other has."""
    typed = folded(text)
    words = {
        value: _spellings(label) | (set(_YES_NO[value]) if isinstance(value, bool) else {folded(value)})
        for value, label in verdict.options.items()
    }
    for fits in (str.__eq__, lambda word, part: len(part) > 3 and word.startswith(part[:-1])):
        if len(chosen := [value for value in words if any(fits(word, typed) for word in words[value])]) == 1:
            choice: str | bool = chosen[0]
            return choice
    return None
