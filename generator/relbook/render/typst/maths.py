"""A MathML tree as Typst maths.

Every symbol is an escape and every word a string, with no space between them: Typst then finds no name, shorthand
or bracket of its own in a formula, and spaces it by the classes of its signs.
"""

from collections.abc import Iterable
from functools import lru_cache
from itertools import zip_longest

from relbook.document.mathml import (
    BIG,
    BINARY,
    BRACES,
    Math,
    column_gap,
    fixed_size,
    is_displayed,
    is_tall,
    linear,
    members,
)
from relbook.render.maths.typeset import DISPLAY, TEXT
from relbook.render.maths.widths import width_of
from relbook.render.typst.code import string

_ACCENTS = {"^": "\u0302", "~": "\u0303", "˙": "\u0307", "¨": "\u0308", "ˇ": "\u030c", "→": "\u20d7"}
_SCRIPTS = {
    "msub": ("br",),
    "msup": ("tr",),
    "msubsup": ("br", "tr"),
    "munder": ("b",),
    "mover": ("t",),
    "munderover": ("b", "t"),
}
LINE_BREAK = " \\ "
SIGN_SPACE = "#h(0.22em)"


@lru_cache(maxsize=16384)
def maths(math: Math) -> str:
    tag, text, parts = math.tag, math.text, math.children
    match tag:
        case "mi" if len(text) == 1:
            return f"upright({_symbol(text)})" if math.style else _symbol(text)
        case "mo" if len(text) == 1:
            return _sign(math)
        case "mi" | "mo" | "mn" | "mtext":
            return string(text) if text else ""
        case "mspace" if text == "0.25":
            return string("\xa0")  # before a unit, where it should be copied out too
        case "mspace":
            return f"#h({float(text):g}em)"
        case "mfrac" if math.style:
            return f"vec(delim: #none, {_arguments(parts)})"
        case "mfrac":
            return f"frac({_arguments(parts)})"
        case "msqrt":
            return f"sqrt({_arguments(parts)})"
        case "mroot":
            return f"root({_arguments(parts[::-1])})"
        case "mfenced":
            opening, closing = (_symbol(fence) if fence != " " else "" for fence in text)
            inner = opening + maths(parts[0]) + closing
            return f"lr({inner})" if is_tall(parts[0]) or "|" in text else inner
        case "menclose" if math.style == "box":
            return f"#framed({string(linear(math).strip() or '—')}, ${_argument(parts[0])}$)"
        case "menclose":
            return f"cancel({_argument(parts[0])})"
        case "mover" | "munder" if parts[1].text in BRACES:
            return f"{tag[1:]}brace({_argument(parts[0])})"
        case "munder" if parts[1].text == "¯":
            return f"underline({_argument(parts[0])})"
        case "mover" if parts[1].text == "¯":
            return f"overline({_argument(parts[0])})"
        case "mover" if parts[1].text in _ACCENTS:
            return f"accent({_argument(parts[0])}, {_symbol(_ACCENTS[parts[1].text])})"
        case "mtable":
            return _table(math)
        case _ if tag in _SCRIPTS:
            return _attached(math)
    return "".join(map(maths, parts))


def lines(broken: Iterable[tuple[Math, ...]], indent: float) -> str:
    """The lines of a broken formula, all but the first indented."""
    first, *others = (Math("mrow", children=parts) for parts in broken)
    if not others:
        return maths(first)
    return LINE_BREAK.join([f"&{maths(first)}", *(f"&#h({indent}em){_continued(line)}" for line in others)])


def _continued(line: Math) -> str:
    """A sign that starts a line would be set tight, as the minus of −x is."""
    start, *rest = (part for part in members(line) if part.tag != "mrow" or part.children)
    gap = SIGN_SPACE if start.text in BINARY else ""
    return maths(start) + gap + "".join(map(maths, rest))


def _symbol(character: str) -> str:
    return f"\\u{{{ord(character):x}}}"


def _sign(math: Math) -> str:
    symbol = _symbol(math.text)
    if size := fixed_size(math):
        return f"stretch({symbol}, size: #{size}em)"
    if math.style == "tight":
        return f'class("normal", {symbol})'
    return f'class("binary", {symbol})' if math.text == "·" else symbol


def _argument(math: Math) -> str:
    return maths(math) or '""'


def _arguments(parts: Iterable[Math]) -> str:
    return ", ".join(map(_argument, parts))


def _attached(math: Math) -> str:
    base, *scripts = math.children
    is_stacked = not math.tag.startswith("msu") and base.text not in BIG
    placed = (f"{place}: {_argument(script)}" for place, script in zip(_SCRIPTS[math.tag], scripts, strict=True))
    return f"attach({f'limits({_argument(base)})' if is_stacked else _argument(base)}, {', '.join(placed)})"


def _table(math: Math) -> str:
    """A column of rows with tab stops. Typst's own matrix would be copied out column by column."""
    rows = [line.children for line in math.children if line.children]
    level = DISPLAY if is_displayed(math) else TEXT
    widths = [max(width_of((cell,), level) for cell in filter(None, column)) for column in zip_longest(*rows)]

    def cell(index: int, content: Math) -> str:
        spare = widths[index] - width_of((content,), level)
        before = column_gap(math, index) + (spare / 2 if content.style == "centred" else 0)
        code = f"display({_argument(content)})" if is_displayed(math) else maths(content)
        if math.style == "aligned" and index % 2 and linear(content).startswith(" "):
            before += 0.28  # a sign that opens the column has its space before it
        code = f"#h({before:.2f}em){code}"
        # Typst's tab stops are by turns flush right and flush left.
        return f"{code}&&" if content.style == "right" else f"&{code}&"

    written = ("".join(cell(*each) for each in enumerate(row)).removesuffix("&") for row in rows)
    return f"vec(delim: #none, gap: #0.4em, {', '.join(written)})"
