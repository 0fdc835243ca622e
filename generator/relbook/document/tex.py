"""TeX to the MathML tree. Only known elements pass, and none of their attributes."""

import re
import unicodedata
from contextlib import suppress
from functools import lru_cache
from html import unescape
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from relbook.document.mathml import CLOSING, OPENING, Math, fenced, is_tall, linear, members, row, sign, space
from relbook.document.tex_source import plain_tex, sized_fence
from relbook.language.grammar import decimal_mark, local_digits

LONGEST = 4000
DEEPEST = 40
_ARITY = {
    "mfrac": 2,
    "mroot": 2,
    "msub": 2,
    "msup": 2,
    "mover": 2,
    "munder": 2,
    "msubsup": 3,
    "munderover": 3,
}
_ACCENTS = {"―": "¯", "‾": "¯", "ˆ": "^", "˜": "~"}
_ESCAPED = re.compile(r"\\([_%&#${}])|\\[ ,;\xa0]")
_TEXT_OR_COMMA = re.compile(r"(\\text\w*\{[^{}]*\})|(?<![\d,.])(\d+),(?=\d+(?![\d,]))")
_EMS = {"em": 1, "ex": 0.45, "mm": 0.26, "cm": 2.6, "pt": 0.09}
_CELLS = {"left": "", "right": "right", "center": "centred", "": "centred"}
_UPRIGHT = re.compile("[Α-ΩЀ-ӿ∞%]")


class BadTex(ValueError):
    pass


@lru_cache(maxsize=16384)
def from_tex(tex: str, language: str) -> Math:
    """Numbers are typed with a point and come out with the language's decimal mark."""
    plain = re.sub(r"\\[{}]", "", tex)
    if len(tex) > LONGEST or plain.count("{") != plain.count("}") or re.search(r"\\(def|let|\w*new\w+)\b", tex):
        raise BadTex(tex[:80])
    # TeX would space the comma of 0,95 as that of a list.
    numbers = (
        _TEXT_OR_COMMA.sub(lambda found: found[1] or f"{found[2]}.", tex) if decimal_mark(language) == "," else tex
    )
    try:
        # The library leaves a lone letter italic in \mathrm, unless a space comes before it.
        element = convert_to_element(plain_tex(numbers).replace(r"\mathrm{", r"\mathrm{ "), display="block")
    except Exception as error:  # the library has no common base for its errors
        raise BadTex(tex[:80]) from error
    return _tree(element, language, 0)


def _tree(element: Element, language: str, depth: int) -> Math:
    tag, text = element.tag, unescape(element.text or "")
    text = _ESCAPED.sub(lambda sign: sign[1] or " ", text) if tag == "mtext" else sized_fence(text)
    if depth > DEEPEST or ("\\" in text and len(text) > 1) or (text == "&" and tag == "mi"):
        raise BadTex(text or "{{…}}")
    children = tuple(_tree(child, language, depth + 1) for child in element)
    if tag in ("mi", "mo", "mn", "mtext"):
        return _token(tag, text, element, language)
    if tag == "mspace":
        width = re.fullmatch(r"(\d*\.?\d+)(em|ex|mm|cm|pt)", element.get("width", ""))
        return space(min(round(float(width[1]) * _EMS[width[2]], 3), 4)) if width else row()
    if tag == "mphantom":
        return space(min(0.6 * len(linear(row(*children))), 20))
    if tag == "menclose":
        return Math("menclose", "", (row(*children),), "box" if element.get("notation") == "box" else "strike")
    if tag == "mtable":
        return _table(element, children)
    if tag in _ARITY:
        if len(children) != _ARITY[tag]:
            raise BadTex(tag)
        if tag in ("mover", "munder"):
            children = (
                children[0],
                children[1]._replace(text=_ACCENTS.get(children[1].text, children[1].text)),
            )
        return Math(tag, "", children, "bare" if element.get("linethickness") == "0" else "")
    if tag == "mtr":
        return Math(tag, children=children)
    inner = with_fences(_with_names(_negated([part for child in children for part in members(child)])))
    return Math(tag, children=(inner,)) if tag in ("msqrt", "mtd") else inner


def _table(element: Element, rows: tuple[Math, ...]) -> Math:
    aligns = [[cell.get("columnalign", "") for cell in line] for line in element]
    longest = max(aligns, key=len, default=[])
    is_aligned = bool(longest) and all(align == ("right", "left")[index % 2] for index, align in enumerate(longest))
    style = "aligned" if is_aligned else "gathered" if longest == ["center"] else "" if any(longest) else "centred"

    def placed(line: Math, own: list[str]) -> Math:
        cells = (cell._replace(style=_CELLS[align]) for cell, align in zip(line.children, own, strict=True))
        return line._replace(children=tuple(cells))

    return Math("mtable", "", tuple(map(placed, rows, aligns)), style)


def _negated(parts: list[Math]) -> tuple[Math, ...]:
    r"""Puts the stroke of `\not` through the sign after it."""
    result: list[Math] = []
    for part in parts:
        if result and result[-1].text == "⧸":
            result[-1] = sign(unicodedata.normalize("NFC", f"{part.text}\u0338"))
            if part.children or len(result[-1].text) > 1:
                raise BadTex(r"\not")
        else:
            result.append(part)
    return tuple(result)


def _bold(letter: str, variant: str) -> str:
    """Unicode has bold mathematical letters for Latin and Greek only."""
    name = re.sub("^(LATIN|GREEK) (.*)LETTER ", r"\2", unicodedata.name(letter, ""))
    with suppress(KeyError):
        return unicodedata.lookup(f"MATHEMATICAL {variant.upper().replace('-', ' ')} {name}")
    return letter


def _token(tag: str, text: str, element: Element, language: str) -> Math:
    if tag == "mn":
        return Math("mn", local_digits(text, language) if re.fullmatch(r"[\d.]+", text) else text)
    if tag == "mtext":
        return Math("mtext", text.replace(" ", "\xa0"))
    if text.isalpha() and len(text) > 1:
        return Math("mi", text, style="function")
    if text.isalpha() and (variant := element.get("mathvariant", "")).startswith("bold"):
        return Math("mi", _bold(text, variant), style="normal")
    if text.isalpha() or text in ("∞", "%"):
        upright = element.get("mathvariant") == "normal" or _UPRIGHT.match(text)
        return Math("mi", text, style="normal" if upright else "")
    if size := re.fullmatch(r"(\d\.?\d*)em", element.get("minsize", "")):
        return Math("mo", text, style=size[1])
    stretchy = element.get("fence") == "true"
    return Math("mo", {"-": "−", "⋅": "·", "*": "∗"}.get(text, text), style="stretchy" if stretchy else "")


def _with_names(parts: tuple[Math, ...]) -> list[Math]:
    """Joins upright Latin letters into words, and sets a function's name off from its neighbours."""
    result: list[Math] = []
    for part in parts:
        last = result[-1] if result else sign("(")
        if last.style == part.style == "normal" and (last.text + part.text).isascii():
            result[-1] = last._replace(text=last.text + part.text)
            continue
        after_name = "function" in (last.style, last.children[0].style if last.tag.startswith("msu") else "")
        if (after_name and part.tag not in ("mo", "mfenced", "mspace")) or (
            part.style == "function" and last.tag not in ("mo", "mspace")
        ):
            result.append(space(0.167))
        result.append(part)
    return result


def with_fences(parts: list[Math], always: bool = False) -> Math:
    """Pairs up the brackets that hold something tall, or `always`, so that they grow though the author did not ask."""
    result: list[Math] = []
    opened: list[int] = []
    for part in parts:
        scripted = part.tag in ("msup", "msub", "msubsup")
        fence = part.children[0] if scripted else part
        is_bar = fence.text == "|" and fence.style == "stretchy"
        closes = fence.text in CLOSING or (is_bar and opened and result[opened[-1]].text == "|")
        if fence.tag == "mo" and closes and opened:
            start = opened.pop()
            inner = row(*result[start + 1 :])
            if always or is_tall(inner) or fence.style == "stretchy":
                group = fenced(inner, result[start].text + fence.text)
                result[start:] = [part._replace(children=(group, *part.children[1:])) if scripted else group]
                continue
        elif part.tag == "mo" and (part.text in OPENING or is_bar):
            opened.append(len(result))
        result.append(part)
    if opened and result[opened[0]].style == "stretchy":
        result[opened[0] :] = [fenced(row(*result[opened[0] + 1 :]), result[opened[0]].text + " ")]
    return row(*result)
