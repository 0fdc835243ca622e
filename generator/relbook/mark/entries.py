"""One cell of the answers table, as a student typed it."""

import re
from dataclasses import dataclass
from decimal import Context, Decimal

from relbook.formula import PERCENT, PLAIN, PROBABILITY, Unit
from relbook.formula.evaluate import EXACT
from relbook.inputs.numbers import Invalid, read_number
from relbook.inputs.time_units import Spelt, converted, spelt
from relbook.language.messages import message
from relbook.language.phrases import LANGUAGES, Say, Text
from relbook.language.yes_no import NO, YES
from relbook.mark.targets import say
from relbook.read.people import folded
from relbook.solution import Label, Tex, Verdict

_NO_VALUE = re.compile(
    r"(?i)[-–—−]+$|нет$|немає$|n/?a$|none$|null$|не ?(опред|визнач|достиг|досяг)|undefined|not (defined|reached)"
)
_MONTH = (
    "(янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру"
    r"|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[^\W\d]{0,6}\.?"
)
# What a spreadsheet makes of 1.5, 5.25 or 1/2 in a cell that is not set as text.
_DATE = re.compile(
    rf"(?i)\d\d?[-./ ]?{_MONTH}([-./ ]\d{{2,4}})?|{_MONTH}[-./ ]?\d{{1,4}}|0\d\.\d\d|\d\d?:\d\d.*"
    r"|(\d{4}-\d\d-\d\d|\d\d?([-./])\d\d?[-./]\d{2,4})([T ].*)?"
)
_SHOWN_DIGITS = Context(prec=15)


def says_undefined(text: str) -> bool:
    return bool(_NO_VALUE.match(text))


class Unreadable(Exception):
    """The cell is for the teacher to settle. `reason` says why, where that is known."""

    def __init__(self, reason: Say | None = None) -> None:
        super().__init__()
        self.reason = reason


@dataclass(frozen=True)
class Habits:
    """How the class writes: in the `language` of its sheets, and perhaps with decimal commas."""

    language: str
    decimal_comma: bool


def read_entry(text: str, unit: Unit, time_unit: Text, habits: Habits) -> Decimal:
    """Takes `P = 0,95`, `≈ 360 ч`, `1 h 5 min`, `95 %`, `15/16` and `1 − 2e-9`; gives it in the box's unit."""
    if _DATE.fullmatch(text.strip()):
        raise Unreadable(say("review.date"))
    if re.search("[<>≤≥≠]", text.rpartition(")")[2]):
        raise Unreadable
    text = re.split("[=≈~]", text[:200])[-1].strip().rstrip(";")
    text = re.sub(r"(?<=[·⋅*×xх]10)(?=[-−–]\d)", "^", text)  # a superscript from Word, pasted as plain text
    if unit.power == 1 and (parts := re.fullmatch(r"(\d+ ?[^\W\d]+\.?) (\d+ ?[^\W\d]+\.?)", text)):
        return sum((read_entry(part, unit, time_unit, habits) for part in parts.groups()), Decimal(0))
    for end in range(len(text), 0, -1):
        value = _number(text[:end].strip(), unit, habits.decimal_comma)
        if value is not None:
            return _in_unit_of_box(value, text[end:].strip(" ."), unit, time_unit, habits.language)
    raise Unreadable


def _number(text: str, unit: Unit, decimal_comma: bool) -> Decimal | None:
    def plain(part: str) -> Decimal:
        typed = read_number(part, decimal_comma)
        if typed.percent and unit not in (PERCENT, PROBABILITY, PLAIN):
            raise Unreadable(say("review.word", word="%"))
        return typed.value.scaleb(-2, EXACT) if typed.percent and unit != PERCENT else typed.value

    try:
        if shortfall := re.fullmatch(r"1\s*[-−–]\s*(0[.,]\d+|\d.*[-−⁻].*)", text):
            return EXACT.subtract(1, plain(shortfall[1]))
        if text.count("/") == 1:
            top, bottom = map(plain, text.split("/"))
            return (top / bottom).quantize(Decimal(1).scaleb((top / bottom).adjusted() - 12))
        return plain(text)
    except (Invalid, ArithmeticError):
        return None


def _in_unit_of_box(value: Decimal, written: str, unit: Unit, time_unit: Text, language: str) -> Decimal:
    """Any word but the box's unit, or one that converts to it, may change the meaning, so none is dropped."""
    if not written:
        return value
    if unit.label:
        names = [spelt(name) for name in (unit.label(language), *unit.label.by_language.values())]
    else:
        own = (time_unit(language), *time_unit.by_language.values()) if unit.power else ()
        names = [Spelt(spelt(name).word, unit.power) for name in own]
    typed = spelt(written)
    result = converted(value, typed, names[0], language) if names else None
    if result is not None:
        return _SHOWN_DIGITS.plus(result)
    if typed in names:
        return value
    raise Unreadable(say("review.word", word=written[:40]) if re.match(r"(1?/ ?)?[^\W\d]", written) else None)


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
    words = {value: _spellings(label) | _names_of(value) for value, label in verdict.options.items()}
    for synonym, value in verdict.synonyms.items():
        words.get(value, set()).add(folded(synonym))
    for fits in (str.__eq__, lambda word, part: len(part) > 3 and word.startswith(part[:-1])):
        if len(chosen := [value for value in words if any(fits(word, typed) for word in words[value])]) == 1:
            choice: str | bool = chosen[0]
            return choice
    return None


def _names_of(value: str | bool) -> set[str]:
    if isinstance(value, bool):
        return set(YES if value else NO)
    return {folded(value)}
