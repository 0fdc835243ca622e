"""Inline content as a Typst expression."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby

from relbook.appendix import TABLES
from relbook.document.blocks import Inlines, Span, joined_text, plain_text
from relbook.document.mathml import RELATIONS, Math, linear, members
from relbook.read.layout import SHORTEST_LINE
from relbook.render.maths.line_breaking import pieces
from relbook.render.maths.typeset import TEXT
from relbook.render.maths.widths import text_width, width_of
from relbook.render.typst.code import string
from relbook.render.typst.maths import maths

LONGEST_UNBROKEN = 12.0  # em
_STYLES = {"em": "emph", "strong": "strong", "sup": "super", "sub": "sub"}
_SPACES = re.compile(r"[ \t\n\r]{2,}|[\t\n\r]")
# The dash of a range, and the hyphen after a symbol or a number, as in "i-th".
_TIED = re.compile(r"(?<![ \xa0])–(?! )|(?:^|(?<=[\dα-ω%]))-(?=\w)")
# A word too long for any line.
_ENDLESS = re.compile(r"([^ \xa0/]{40,})")


def inlines(content: Inlines, links: bool = True) -> str:
    """Without `links` a link is only its words."""
    parts = list(joined_text(content))
    if any(isinstance(part, str) and _TIED.search(part) for part in parts):
        return _joined([_word(word, links) for word in _around_dashes(parts)])
    return _joined([_part(part, links) for part in parts])


def _joined(parts: list[str]) -> str:
    return parts[0] if len(parts) == 1 else "{" + ";".join(parts) + "}" if parts else '""'


def _around_dashes(parts: list[str | Math | Span]) -> Iterator[tuple[Inlines, bool]]:
    """The content in runs, each with whether it is one word whose dash must not end a line."""
    words: list[list[str | Math | Span]] = [[]]
    for part in parts:
        for piece in re.split("([ \n])", part) if isinstance(part, str) else [part]:
            if piece in (" ", "\n", Span("break")):
                words += [[piece], []]
            elif piece != "":
                words[-1].append(piece)
    for is_tied, run in groupby(filter(None, words), _is_tied):
        yield tuple(piece for word in run for piece in word), is_tied


def _is_tied(word: list[str | Math | Span]) -> bool:
    has_dash = word != ["–"] and any(isinstance(part, str) and _TIED.search(part) for part in word)
    return has_dash and text_width(tuple(word)) <= LONGEST_UNBROKEN


def _word(run: tuple[Inlines, bool], links: bool) -> str:
    """A box holds it together. A word joiner would too, but would be copied out with the text."""
    content, is_tied = run
    code = _joined([_part(part, links) for part in joined_text(content)])
    return f"box({code})" if is_tied else code


def _part(part: str | Math | Span, links: bool) -> str:
    if isinstance(part, str):
        return _text(part)
    if isinstance(part, Math):
        return _inline_maths(part)
    if part.style == "break":
        return "linebreak()"
    if part.style == "code":
        return f"code({string(plain_text(part.content))})"
    if part.style == "link":
        return _link(part, links)
    return f"{_STYLES[part.style]}({inlines(part.content, links)})"


@lru_cache(maxsize=8192)
def _text(text: str) -> str:
    runs = _ENDLESS.split(_SPACES.sub(" ", text))
    return _joined([_breakable(piece) if index % 2 else string(piece) for index, piece in enumerate(runs)])


def _breakable(word: str) -> str:
    return "{" + ";h(0.01pt);".join(string(word[start : start + 8]) for start in range(0, len(word), 8)) + "}"


@lru_cache(maxsize=8192)
def _inline_maths(math: Math) -> str:
    """Typst may break a formula after any sign, so a short one is boxed."""
    parts = members(math)
    if width_of(parts, TEXT) > SHORTEST_LINE:
        # A long bracket or fraction is opened up, and what still cannot break is made to fit.
        parts = tuple(part for piece in pieces(math, SHORTEST_LINE) for part in piece)
    code = f"m({string(linear(math).strip() or '—')}, ${''.join(map(maths, parts))}$)"
    may_break = any(part.tag == "mo" and part.text not in "()" for part in parts)
    if any(width_of((part,), TEXT) > SHORTEST_LINE for part in parts):
        code = f"squeezed({code})"
    elif may_break and width_of(parts, TEXT) <= LONGEST_UNBROKEN:
        code = f"box({code})"
    return _joined([code, string("\xa0")]) if parts and parts[-1].text in RELATIONS else code


def _link(link: Span, links: bool) -> str:
    """On paper, a link to another page of the site is only its words."""
    words = inlines(link.content, links=False)
    if not links or not plain_text(link.content).strip():
        return words
    if link.target.lower().startswith(("http:", "https:", "mailto:")):
        return f"web-link({string(link.target)}, {words})"
    if link.target.removeprefix("#table-") in TABLES:
        return f"table-link({string(link.target[1:])}, {words})"
    return words
