"""Markdown with `$…$` maths, to inline content. Raw HTML is never markup here: it stays text."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.footnote import footnote_plugin

from relbook.document.blocks import Inlines, Span
from relbook.document.mathml import Math
from relbook.explain.markdown_source import LINE_END, common, tex_of, without_comments

MARKDOWN = (
    MarkdownIt("commonmark", {"html": False})
    .enable("table")
    .use(dollarmath_plugin, double_inline=True)
    .use(footnote_plugin, inline=False, always_match_refs=True)
)

# A value's place is held through Markdown by a private-use mark, so that no value can be read as markup.
SLOT = re.compile("\ue000(\\d+)\ue001")
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWERED = "₀₁₂₃₄₅₆₇₈₉₋₊"
_LEVEL = str.maketrans(_RAISED + _LOWERED, "0123456789−+" * 2)
_SCRIPT = re.compile(r"(?<=\w)(~\w+~|\^[-−]?\w+\^)")
_ODD_SPACES = re.compile("[\u2000-\u200a\u202f]")
_SAFE_LINK = re.compile(r"(https?|mailto):|[^:]*$", re.IGNORECASE)
_SHORT_WORDS = re.compile(
    r"(?<![^\s(«])([ВКСОУИАЗІЙвксоуиазій]|[Тт]абл\.|[Рр]ис\.|Table|Figure|№|[А-ЯІЄ]\.(?= [А-ЯІЄ])) "
)


def slot(index: int) -> str:
    return f"\ue000{index}\ue001"


@lru_cache(maxsize=8192)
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
    return MARKDOWN.parseInline(common(without_comments(text)))[0].children or ()


@lru_cache(maxsize=4096)
def plain_words(text: str) -> Inlines:
    """Of a text that has no maths and no values, and so is the same wherever it is said."""
    return inlines(inline_tokens(text.replace("\ue000", "").strip()), lambda tex: Math("mtext", tex), lambda _: ())


@lru_cache(maxsize=8192)
def _pieces(text: str) -> list[Inlines | int]:
    """The words between the slots, and the number of each slot."""
    # Neither a dash nor the word after a one-letter preposition may start a line.
    text = _SHORT_WORDS.sub("\\1\xa0", text.replace(LINE_END, "").replace(" —", "\xa0—"))
    return [int(part) if index % 2 else _with_scripts(part) for index, part in enumerate(SLOT.split(text))]


def _with_scripts(text: str) -> Inlines:
    """As pandoc writes them: `T~m~` and `m^2^`."""
    parts: list[str | Math | Span] = []
    for index, part in enumerate(_SCRIPT.split(text)):
        parts += [Span("sub" if part[0] == "~" else "sup", (part[1:-1],))] if index % 2 else literal(part)
    return tuple(parts)


def inlines(tokens: Sequence[Token], math: Callable[[str], Math], value: Callable[[int], Inlines]) -> Inlines:
    return tuple(_until_closed(iter(tokens), math, value))


def _text(content: str, value: Callable[[int], Inlines]) -> Iterator[str | Math | Span]:
    for part in _pieces(content):
        yield from value(part) if isinstance(part, int) else part


def _until_closed(
    stream: Iterator[Token], math: Callable[[str], Math], value: Callable[[int], Inlines]
) -> Iterator[str | Math | Span]:
    for token in stream:
        match token.type:
            case "em_open":
                yield Span("em", tuple(_until_closed(stream, math, value)))
            case "strong_open":
                yield Span("strong", tuple(_until_closed(stream, math, value)))
            case "link_open":
                target, content = str(token.attrs["href"]), tuple(_until_closed(stream, math, value))
                yield from [Span("link", content, target)] if _SAFE_LINK.match(target) else content
            case "em_close" | "strong_close" | "link_close":
                return
            case "math_inline" | "math_inline_double":
                yield math(tex_of(token.content))
            case "code_inline":
                yield Span("code", tuple(_text(token.content, value)))
            case "footnote_ref":
                number = token.meta.get("id", -1) + 1
                yield Span("sup", (str(number),)) if number else f"[^{token.meta['label']}]"
            case "softbreak":
                yield " "
            case "hardbreak":
                yield Span("break")
            case _:
                yield from _text(token.content, value)
