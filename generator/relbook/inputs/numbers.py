"""Numbers and lists as people type them: `4,5·10^-5`, `1 200`, `95 %`, `2,5; 1,8`."""

import re
from dataclasses import dataclass
from decimal import Decimal

from relbook.faults import Fault
from relbook.language.phrases import Phrasebook

say = Phrasebook(__file__, "inputs")

LONGEST_NUMBER = 60
LARGEST_POWER = 100

_LOOKALIKES = str.maketrans(
    dict.fromkeys("−–—‑", "-")
    | dict.fromkeys("\xa0\u202f\u2009\u2007\t'’", " ")
    | dict.fromkeys("еЕE", "e")
    | dict.fromkeys("·⋅∙•×xXхХ", "*")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[0-9.,][0-9., ]*?)"
    r"(?: ?(?:e|\* ?10 ?(?:\^|\*\*) ?) ?[({]?(?P<power>[-+]? ?[0-9]{1,4})[)}]?)? ?(?P<percent>%?)"
)


class Invalid(ValueError):
    """Carries mistakes through pydantic, which adds the place."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__()
        self.faults = faults


@dataclass(frozen=True)
class Typed:
    value: Decimal
    percent: bool = False


def read_number(text: str, decimal_comma: bool) -> Typed:
    """`decimal_comma` settles `1,200`, which is otherwise refused as ambiguous."""
    clean = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda m: "^" + m[0].translate(_SUPERSCRIPTS), text[: LONGEST_NUMBER + 1])
    clean = re.sub(r"^([-+]?)10 ?\^", r"\g<1>1*10^", " ".join(clean.translate(_LOOKALIKES).split()))
    match = _NUMBER.fullmatch(clean) if len(text) <= LONGEST_NUMBER else None
    digits = match and _plain_digits(match["digits"], text, decimal_comma or bool(match["power"]))
    if not match or not digits:
        raise Invalid(Fault(say("not_a_number", text=text[:LONGEST_NUMBER])))
    value = Decimal(f"{match['sign']}{digits}e{(match['power'] or '0').replace(' ', '')}")
    if value and abs(value.adjusted()) > LARGEST_POWER:
        raise Invalid(Fault(say("extreme", text=text, power=LARGEST_POWER)))
    return Typed(value, bool(match["percent"]))


def _plain_digits(digits: str, typed: str, decimal_comma: bool) -> str | None:
    if not decimal_comma and re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".").rstrip("0").rstrip(".")
        raise Invalid(Fault(say("ambiguous_comma", text=typed, whole=whole, decimal=decimal)))
    if re.fullmatch(r"\d+[.,]?\d*|[.,]\d+", digits):
        return digits.replace(",", ".")
    for group, mark in ((" ", "[.,]"), (",", r"\."), (r"\.", ",")):
        if match := re.fullmatch(rf"([1-9]\d{{0,2}}(?:{group}\d{{3}})+)(?:{mark}(\d+))?", digits):
            return re.sub(r"\D", "", match[1]) + "." + (match[2] or "")
    return None


def split_list(text: str) -> list[str]:
    """The items of a list typed without brackets."""
    text = text.strip()
    for separator in (r"\s*;\s*", r",\s+", r"\s*\n\s*"):
        if re.search(separator, text):
            return [item for item in re.split(separator, text.rstrip(";,")) if item]
    if text.count(",") > 1 and " " not in text:
        return text.split(",")
    if re.fullmatch(r"\d{3}( \d{3})+|\d{1,3}( \d{3}){2,}", text):
        raise Invalid(Fault(say("ambiguous_spaces", text=text[:LONGEST_NUMBER])))
    if re.fullmatch(r"[-\d.,e ]+", text) and not re.fullmatch(r"\d{1,2} \d{3}([.,]\d+)?", text):
        return text.split()
    return [text]
