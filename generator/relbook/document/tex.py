"""TeX to the MathML tree. Only known elements pass, and none of their attributes."""

import re
from functools import lru_cache
from html import unescape
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from relbook.document.mathml import CLOSING, OPENING, Math, fenced, is_tall, members, row, sign, space
from relbook.language.grammar import local_digits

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
_UPRIGHT = re.compile("[Α-ΩЀ-ӿ∞%]")


class BadTex(ValueError):
    pass


@lru_cache(maxsize=16384)
def from_tex(tex: str, language: str) -> Math:
    """Numbers are typed with a point and come out with the language's decimal mark."""
    plain = re.sub(r"\\[{}]", "", tex)
    if len(tex) > LONGEST or plain.count("{") != plain.count("}") or re.search(r"\\(def|let|\w*new\w+)\b", tex):
        raise BadTex(tex[:80])
    try:
        element = convert_to_element(re.sub(r"(?<=\d)\{,\}(?=\d)", ".", tex), display="block")
    except Exception as error:  # the library has no common base for its errors
        raise BadTex(tex[:80]) from error
    return _tree(element, language, 0)


def _tree(element: Element, language: str, depth: int) -> Math:
    tag, text = element.tag, unescape(element.text or "")
    if depth > DEEPEST or (text.startswith("\\") and len(text) > 1):
        raise BadTex(text or "{{…}}")
    children = tuple(_tree(child, language, depth + 1) for child in element)
    if tag in ("mi", "mo", "mn", "mtext"):
        return _token(tag, text, element, language)
    if tag == "mspace":
        width = re.fullmatch(r"(\d?\.?\d+)em", element.get("width", ""))
        return space(min(float(width[1]), 4)) if width else row()
    if tag in _ARITY:
        if len(children) != _ARITY[tag]:
            raise BadTex(tag)
        if tag == "mover":
            children = (
                children[0],
                children[1]._replace(text=_ACCENTS.get(children[1].text, children[1].text)),
            )
        return Math(tag, "", children, "bare" if element.get("linethickness") == "0" else "")
    if tag in ("mtable", "mtr"):
        return Math(tag, children=children)
    inner = with_fences(_with_names(tuple(part for child in children for part in members(child))))
    return Math(tag, children=(inner,)) if tag in ("msqrt", "mtd") else inner


def _token(tag: str, text: str, element: Element, language: str) -> Math:
    if tag == "mn":
        return Math("mn", local_digits(text, language) if re.fullmatch(r"[\d.]+", text) else text)
    if tag == "mtext":
        return Math("mtext", text.replace(" ", "\xa0"))
    if text.isalpha() and len(text) > 1:
        return Math("mi", text, style="function")
    if text.isalpha() or text in ("∞", "%"):
        upright = element.get("mathvariant") == "normal" or _UPRIGHT.match(text)
        return Math("mi", text, style="normal" if upright else "")
    stretchy = element.get("fence") == "true" or "minsize" in element.attrib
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
            if always or is_tall(inner) or fence.style:
                group = fenced(inner, result[start].text + fence.text)
                result[start:] = [part._replace(children=(group, *part.children[1:])) if scripted else group]
                continue
        elif part.tag == "mo" and (part.text in OPENING or is_bar):
            opened.append(len(result))
        result.append(part)
    if opened and result[opened[0]].style:
        result[opened[0] :] = [fenced(row(*result[opened[0] + 1 :]), result[opened[0]].text + " ")]
    return row(*result)
