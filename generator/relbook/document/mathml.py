"""Presentation MathML as a small immutable tree, which every format prints in its own way."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

RELATIONS = frozenset("=≈≠<>≤≥≡∼≃∈∉⊂⊆→⇒⇔←≪≫∝⩽⩾∣:")
BINARY = frozenset("+−·⋅×±∓∪∩∨∧÷∗∖")
BIG = frozenset("∑∏∫⋃⋂∬")
OPENING = frozenset("([{⟨⌊⌈")
BRACES = ("⏞", "⏟")
CLOSING = frozenset(")]}⟩⌋⌉")

_INFIX = RELATIONS | BINARY
_BEFORE_AN_OPERAND = _INFIX | OPENING | {",", ";"}
_SUPERSCRIPTS = dict(zip("0123456789−+n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿ", strict=True))
_SUBSCRIPTS = dict(zip("0123456789−+i", "₀₁₂₃₄₅₆₇₈₉₋₊ᵢ", strict=True))
_COMBINING = {"¯": "\u0304", "^": "\u0302", "~": "\u0303", "˙": "\u0307"}


class Math(NamedTuple):
    """`style` is `normal` on an upright mi, `stretchy` on a fence, `bare` on a fraction with no rule.

    A fence of a fixed size has that as its style, in em. An `menclose` is a `box` or a `strike`.
    A cell is `left`, `centred` or `right`, and so may a table be. The lines of a long formula are a table that is
    `aligned`, in pairs of columns, or `gathered`.
    An mspace holds its width in em as its text, and an `mfenced` its two fences.
    """

    tag: str
    text: str = ""
    children: tuple["Math", ...] = ()
    style: str = ""


def row(*parts: Math) -> Math:
    flat: list[Math] = []
    for part in parts:
        flat += part.children if part.tag == "mrow" else (part,)
    return flat[0] if len(flat) == 1 else Math("mrow", "", tuple(flat))


def sign(text: str) -> Math:
    return Math("mo", text)


def space(em: float) -> Math:
    return Math("mspace", f"{em:g}")


def fenced(inner: Math, fences: str = "()") -> Math:
    return Math("mfenced", fences, (inner,))


def table(rows: Iterable[Iterable[Math]], style: str = "") -> Math:
    lines = (tuple(Math("mtd", children=(cell,), style=style) for cell in cells) for cells in rows)
    return Math("mtable", children=tuple(Math("mtr", children=cells) for cells in lines), style=style)


def members(math: Math) -> tuple[Math, ...]:
    return math.children if math.tag == "mrow" else (math,)


def is_infix(parts: tuple[Math, ...], index: int) -> bool:
    """Whether the sign at `index` stands between two operands, unlike the minus of −x."""
    part = parts[index]
    if part.tag != "mo" or part.text not in _INFIX:
        return False
    if part.text in RELATIONS:
        return True
    before = parts[index - 1] if index else sign("(")
    return before.tag != "mo" or before.text not in _BEFORE_AN_OPERAND


def fixed_size(fence: Math) -> float:
    r"""That of a fence after `\big` and its like, or 0."""
    return float(fence.style) if fence.tag == "mo" and fence.style[:1].isdigit() else 0


def is_displayed(table: Math) -> bool:
    """Whether its cells are set as large as a formula on a line of its own."""
    return table.style in ("left", "aligned", "gathered")


def column_gap(table: Math, column: int) -> float:
    """The room before a column, in em."""
    if table.style == "aligned":
        return 0 if column % 2 or not column else 2
    return 0.8 if column else 0


def is_tall(math: Math) -> bool:
    if math.tag in ("msub", "msup", "msubsup"):
        return is_tall(math.children[0])
    return math.tag in ("mfrac", "mtable") or math.text in BIG or any(map(is_tall, math.children))


def linear(math: Math) -> str:
    """The formula as one line of text."""
    if math.children:
        return _linear(math)
    return " " if math.tag == "mspace" else math.text


@lru_cache(maxsize=8192)
def _linear(math: Math) -> str:
    def bracketed(part: Math) -> str:
        compound = any(p.tag in ("mo", "mfrac", "mspace") for p in members(part)) or part.tag == "mfrac"
        return f"({linear(part)})" if compound else linear(part)

    def script(part: Math, mark: str, letters: dict[str, str]) -> str:
        text = linear(part).replace(" ", "")
        if all(letter in letters for letter in text):
            return "".join(letters[letter] for letter in text)
        return mark + (text if text.isalnum() or text in "′*" else f"({text})")

    parts = math.children
    match math.tag:
        case "mfenced":
            return f"{math.text[0].strip()}{linear(parts[0])}{math.text[1].strip()}"
        case "mfrac":
            return f"{bracketed(parts[0])}{', ' if math.style else ' / '}{bracketed(parts[1])}"
        case "msqrt":
            return f"√({linear(parts[0])})"
        case "mroot":
            return f"({linear(parts[0])})^(1/{linear(parts[1])})"
        case "mover" | "munder" if parts[1].text in BRACES or (math.tag, parts[1].text) == ("munder", "¯"):
            return linear(parts[0])
        case "mover" if parts[1].text in _COMBINING:
            return linear(parts[0]) + _COMBINING[parts[1].text]
        case "msup" | "mover":
            return linear(parts[0]) + script(parts[1], "^", _SUPERSCRIPTS)
        case "msub" | "munder":
            return linear(parts[0]) + script(parts[1], "_", _SUBSCRIPTS)
        case "msubsup" | "munderover":
            return linear(parts[0]) + script(parts[1], "_", _SUBSCRIPTS) + script(parts[2], "^", _SUPERSCRIPTS)
        case "mtable":
            joint = "" if math.style == "aligned" else " | "
            rows = [joint.join(map(linear, part.children)).strip() for part in parts]
            return "; ".join([*(text.removesuffix(",") for text in rows[:-1]), *rows[-1:]])
        case "mtr":
            return " | ".join(map(linear, parts))
    return math.text + "".join(_linear_member(parts, index) for index in range(len(parts)))


def _linear_member(parts: tuple[Math, ...], index: int) -> str:
    part = parts[index]
    if part.tag == "mo" and part.text != "·" and is_infix(parts, index):
        return f" {part.text} "
    # On one line, ln 9 / 10 would be the logarithm of 9.
    is_argument = index > 1 and parts[index - 1].tag == "mspace" and parts[index - 2].style == "function"
    return f"({linear(part)})" if is_argument and part.tag == "mfrac" else linear(part)
