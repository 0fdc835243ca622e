"""Markdown with `$…$` maths, to inline content. Raw HTML is never markup here: it stays text."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from relbook.document.blocks import Inlines, Span
from relbook.document.mathml import Math

MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table").use(dollarmath_plugin, double_inline=True)

# A value's place is held through Markdown by a private-use mark, so that no value can be read as markup.
SLOT = re.compile("\ue000(\\d+)\ue001")
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWERED = "₀₁₂₃₄₅₆₇₈₉₋₊"
_LEVEL = str.maketrans(_RAISED + _LOWERED, "0123456789−+" * 2)
_ODD_SPACES = re.compile("[\u2000-\u200a\u202f]")
_SAFE_LINK = re.compile(r"(https?|mailto):|[^:]*$", re.IGNORECASE)
_SHORT_WORDS = re.compile(r"(?<![^\s(«])([ВКСОУИАЗІЙвксоуиазій]|[Тт]абл\.|[Рр]ис\.|Table|Figure|№) ")


def slot(index: int) -> str:
    return f"\ue000{index}\ue001"


def literal(text: str) -> Inlines:
    """Plain text, with typed superscripts and subscripts set as such."""
    parts = re.split(f"([{_RAISED}]+|[{_LOWERED}]+)", _ODD_SPACES.sub("\xa0", text))
    return tuple(
        Span("sup" if part[0] in _RAISED else "sub", (part.translate(_LEVEL),)) if index % 2 else part
        for index, part in enumerate(parts)
        if part
    )


@lru_cache(maxsize=8192)
def inline_tokens(text: str) -> Sequence[Token]:
    return MARKDOWN.parseInline(text)[0].children or ()


def inlines(tokens: Sequence[Token], math: Callable[[str], Math], value: Callable[[int], Inlines]) -> Inlines:
    def text(content: str) -> Iterator[str | Math | Span]:
        # Neither a dash nor the word after a one-letter preposition may start a line.
        content = _SHORT_WORDS.sub("\\1\xa0", content.replace(" —", "\xa0—"))
        for index, part in enumerate(SLOT.split(content)):
            yield from value(int(part)) if index % 2 else literal(part)

    def until_closed(stream: Iterator[Token]) -> Iterator[str | Math | Span]:
        for token in stream:
            match token.type:
                case "em_open":
                    yield Span("em", tuple(until_closed(stream)))
                case "strong_open":
                    yield Span("strong", tuple(until_closed(stream)))
                case "link_open":
                    target, content = str(token.attrs["href"]), tuple(until_closed(stream))
                    yield from [Span("link", content, target)] if _SAFE_LINK.match(target) else content
                case "em_close" | "strong_close" | "link_close":
                    return
                case "math_inline" | "math_inline_double":
                    yield math(token.content)
                case "code_inline":
                    yield Span("code", tuple(text(token.content)))
                case "softbreak":
                    yield " "
                case "hardbreak":
                    yield Span("break")
                case _:
                    yield from text(token.content)

    return tuple(until_closed(iter(tokens)))
