"""A statement or a lesson's theory, written in Markdown, as blocks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any
from urllib.parse import unquote

from markdown_it.token import Token

from relbook.document.blocks import (
    Block,
    Formula,
    Grid,
    GridCell,
    Group,
    Heading,
    Image,
    Inlines,
    Listing,
    Paragraph,
    Span,
    plain_text,
)
from relbook.explain.context import say
from relbook.explain.figures import illustration
from relbook.explain.markup import MARKDOWN, SLOT
from relbook.explain.tables import LONGEST_NUMBER_CELL
from relbook.explain.wording import Wording
from relbook.faults import Fault, Refusal, refuse_if
from relbook.read.drawings import DRAWINGS, read_drawing
from relbook.read.pictures import read_picture
from relbook.read.yaml_file import Origin

CAPTION_MARK = "Table:"


def prose(
    source: str,
    words: Wording,
    origin: Origin,
    values: Mapping[str, Any] | None = None,
    numbered: bool = False,
) -> list[Block]:
    """`values` fill the text as a template; `numbered` numbers its displayed formulas.

    A refusal's lines count from the start of the text.
    """
    text, slots = (source.replace("\ue000", ""), []) if values is None else words.filled(source, values)
    reader = _Reader(words, origin, slots, numbered)
    blocks = reader.blocks(iter(MARKDOWN.parse(text)))
    refuse_if(reader.faults)
    return blocks


class _Reader:
    def __init__(self, words: Wording, origin: Origin, slots: Sequence[Any], numbered: bool) -> None:
        self.words, self.origin, self.slots, self.numbered = words, origin, slots, numbered
        self.faults: list[Fault] = []
        self.caption: Inlines = ()

    def blocks(self, stream: Iterator[Token]) -> list[Block]:
        """Up to the token that closes the enclosing block."""
        blocks: list[Block] = []
        for token in stream:
            if token.nesting < 0:
                break
            try:
                blocks += self._block(token, stream)
            except Refusal as refusal:
                line = token.map[0] if token.map else 0
                self.faults += (f if f.file else replace(f, line=line + f.line) for f in refusal.faults)
        return blocks

    def _block(self, token: Token, stream: Iterator[Token]) -> list[Block]:
        match token.type:
            case "paragraph_open":
                return list(self._paragraph(_content(stream)))
            case "heading_open":
                return [Heading(self._inlines(_content(stream)), min(max(int(token.tag[1]) - 1, 1), 2))]
            case "bullet_list_open" | "ordered_list_open":
                start = int(token.attrs.get("start", 1)) if token.tag == "ol" else None
                return [Listing([self.blocks(stream) for _ in iter(lambda: next(stream).nesting, -1)], start)]
            case "blockquote_open":
                return [Group("remark", self.blocks(stream))]
            case "math_block" | "math_block_label":
                return [self._formula(token.content)]
            case "table_open":
                return [self._grid(list(_until(stream, "table_close")))]
            case "fence" if token.info.strip() in DRAWINGS:
                caption, picture = read_drawing(token.info.strip(), self._plain(token.content))
                number = self.words.context.next_number("figure")
                return [illustration(picture, self.words(caption), number, self.words)]
            case "fence" | "code_block":
                return [Paragraph((Span("code", (self._plain(token.content).rstrip(),)),), "code")]
        return []

    def _plain(self, text: str) -> str:
        return SLOT.sub(lambda match: self.words.text(self.slots[int(match[1])]), text)

    def _inlines(self, tokens: Sequence[Token]) -> Inlines:
        return self.words.from_tokens(tokens, self.slots)

    def _formula(self, tex: str) -> Formula:
        number = self.words.context.next_number("formula") if self.numbered else ""
        return Formula(self.words.slotted_math(tex.strip(), self.slots), number=number)

    def _paragraph(self, tokens: Sequence[Token]) -> Iterator[Block]:
        """A picture or a displayed formula typed inside a paragraph stands between its halves."""
        if tokens and tokens[0].content.startswith(CAPTION_MARK):
            first = tokens[0].copy(content=tokens[0].content.removeprefix(CAPTION_MARK).lstrip())
            self.caption = self._inlines([first, *tokens[1:]])
            return
        start = 0
        for index, token in enumerate([*tokens, None]):
            if token is None or token.type in ("image", "math_inline_double"):
                if plain_text(content := self._inlines(tokens[start:index])).strip():
                    yield Paragraph(content)
                if token is not None:
                    yield self._image(token) if token.type == "image" else self._formula(token.content)
                start = index + 1

    def _image(self, token: Token) -> Block:
        if not self.words.context.pictures:
            return Paragraph(self._inlines(token.children or ()))
        name = unquote(str(token.attrs["src"]))
        data, media_type, file = read_picture(name, self.origin, self.words.context.settings)
        caption = self._inlines(token.children or ())
        label = self.words.text(say("figure", number=self.words.context.next_number("figure"))) if caption else ""
        return Image(label, caption, data, media_type, file)

    def _grid(self, tokens: list[Token]) -> Grid:
        rows: list[list[Inlines]] = []
        for token in tokens:
            if token.type == "tr_open":
                rows.append([])
            elif token.type == "inline":
                rows[-1].append(self._inlines(token.children or ()))
        caption, self.caption = self.caption, ()
        return text_grid(caption, rows[0], rows[1:], self.words)


def text_grid(caption: Inlines, head: Sequence[Inlines], rows: Sequence[Sequence[Inlines]], words: Wording) -> Grid:
    number = words.context.next_number("table") if caption else ""
    label = words.text(say("table", number=number)) if caption else ""
    wordy = [any(len(plain_text(row[index])) > LONGEST_NUMBER_CELL for row in rows) for index in range(len(head))]
    body = [[GridCell(c, "text" if w else "number") for c, w in zip(row, wordy, strict=True)] for row in rows]
    return Grid(label, caption, [[GridCell(cell, "head") for cell in head]], body, number=number)


def _until(stream: Iterator[Token], closing: str) -> Iterator[Token]:
    while (token := next(stream)).type != closing:
        yield token


def _content(stream: Iterator[Token]) -> Sequence[Token]:
    inline, _closing = next(stream), next(stream)
    return inline.children or ()
