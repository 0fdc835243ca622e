"""A statement or a lesson's theory, written in Markdown, as blocks."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any
from urllib.parse import unquote

from markdown_it.token import Token

from relbook.document.blocks import (
    Block,
    Grid,
    GridCell,
    Group,
    Heading,
    Image,
    Inlines,
    Listing,
    Paragraph,
    Span,
    joined,
    joined_text,
    plain_text,
)
from relbook.document.mathml import Math
from relbook.explain.context import say
from relbook.explain.displays import REFERENCE, Displays
from relbook.explain.figures import illustration
from relbook.explain.markdown_source import common, open_comment, source_line, tex_of, without_comments
from relbook.explain.markup import MARKDOWN, SLOT
from relbook.explain.tables import LONGEST_NUMBER_CELL
from relbook.explain.wording import Wording
from relbook.faults import Fault, Refusal, refuse_if
from relbook.language.phrases import Say
from relbook.read.drawings import DRAWINGS, read_drawing
from relbook.read.pictures import read_picture
from relbook.read.yaml_file import Origin

_CAPTION_MARK = re.compile(r"(Table|Таблица|Таблиця)?: ?")
_ALERT = re.compile(r"(?i)\[!(note|tip|important|warning|caution)\]")
# The parts of a question, each after the end of a clause.
_PARTS = (("a", "b", "c", "d", "e", "f"), ("а", "б", "в", "г", "д", "е"))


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
    source = without_comments(source)
    if (line := open_comment(source)) is not None:
        raise Refusal(Fault(say("errors.open_comment"), line=line))
    text, slots = (source.replace("\ue000", ""), []) if values is None else words.filled(source, values)
    text, labels = common(text), {}
    if REFERENCE.search(text):
        # A reference may come before its formula, so a first reading finds the numbers.
        trial = replace(words, context=replace(words.context, counts=words.context.counts.copy()))
        first = _Reader(text, trial, origin, Displays(trial, slots, numbered, None))
        first.read()
        labels = first.displays.numbers
    reader = _Reader(text, words, origin, Displays(words, slots, numbered, labels))
    blocks = reader.read()
    refuse_if(reader.faults)
    return blocks


class _Reader:
    """`hoisted` are pictures from places that cannot hold one, such as a cell. They follow their block."""

    def __init__(self, text: str, words: Wording, origin: Origin, displays: Displays) -> None:
        self.text, self.words, self.origin, self.displays, self.slots = text, words, origin, displays, displays.slots
        self.faults: list[Fault] = []
        self.caption: Inlines = ()
        self.hoisted: list[Block] = []

    def read(self) -> list[Block]:
        tokens = [token for token in MARKDOWN.parse(self.text) if token.type != "footnote_anchor"]
        self._check_footnotes(tokens)
        return self.blocks(iter(_with_captions_first(tokens)))

    def _note(self, sentence: Say, line: int) -> None:
        self.faults.append(Fault(sentence, line=source_line(self.text, line)))

    def _check_footnotes(self, tokens: Sequence[Token]) -> None:
        defined = set(re.findall(r"(?m)^[ >]*\[\^([^\]\s]+)\]:", self.text))
        cited = {part.meta["label"] for token in tokens for part in token.children or () if part.type == "footnote_ref"}
        for label in sorted(cited ^ defined):
            line = self.text.count("\n", 0, self.text.find(f"[^{label}]"))
            self._note(say("errors.no_footnote" if label in cited else "errors.idle_footnote", label=label), line)

    def blocks(self, stream: Iterator[Token]) -> list[Block]:
        """Up to the token that closes the enclosing block."""
        blocks: list[Block] = []
        for token in stream:
            if token.nesting < 0:
                break
            try:
                blocks += self._block(token, stream)
            except Refusal as refusal:
                line = source_line(self.text, token.map[0]) if token.map else 0
                self.faults += (f if f.file else replace(f, line=line + f.line) for f in refusal.faults)
            blocks += self.hoisted
            self.hoisted = []
        return blocks

    def _block(self, token: Token, stream: Iterator[Token]) -> list[Block]:
        match token.type:
            case "paragraph_open":
                return list(self._paragraph(_content(stream), is_caption=bool(token.meta.get("is_caption"))))
            case "heading_open":
                return [Heading(self._inlines(_content(stream)), min(max(int(token.tag[1]) - 1, 1), 2))]
            case "bullet_list_open" | "ordered_list_open":
                start = int(token.attrs.get("start", 1)) if token.tag == "ol" else None
                return [Listing([self.blocks(stream) for _ in iter(lambda: next(stream).nesting, -1)], start)]
            case "blockquote_open":
                return [Group("remark", self.blocks(stream))]
            case "footnote_block_open":
                notes = [self.blocks(stream) for _ in iter(lambda: next(stream).nesting, -1)]
                return [Group("remark", [Listing(notes, 1)])] if notes else []
            case "math_block":
                return [self.displays.formula(tex_of(token.content))]
            case "math_block_label":
                mark = "tag" if token.info[:1].isdigit() else "label"
                return [self.displays.formula(f"{tex_of(token.content)}\\{mark}{{{token.info}}}")]
            case "table_open":
                tokens = list(_until(stream, "table_close"))
                self._check_rows(tokens)
                return [self._grid(tokens)]
            case "fence" if token.info.strip() in DRAWINGS:
                caption, picture = read_drawing(token.info.strip(), self._plain(token.content))
                number = self.words.context.next_number("figure")
                return [illustration(picture, self.words(caption), number, self.words)]
            case "fence" | "code_block":
                return [Paragraph((Span("code", (self._plain(token.content).rstrip(),)),), "code")]
        return []

    def _plain(self, text: str) -> str:
        return SLOT.sub(lambda match: self.words.text(self.slots[int(match[1])]), tex_of(text))

    def _inlines(self, tokens: Sequence[Token]) -> Inlines:
        return self.words.from_tokens(list(map(self._settled, tokens)), self.slots)

    def _settled(self, token: Token) -> Token:
        if token.type == "image":
            self.hoisted.append(image := self._image(token))
            return Token("text", "", 0, content=image.label if isinstance(image, Image) else "")
        is_maths = token.type.startswith("math")
        if "ref{" not in token.content or token.type == "code_inline":
            return token
        if is_maths and not REFERENCE.fullmatch(token.content.strip()):
            return token.copy(content=self.displays.resolved(token.content, in_maths=True))
        return Token("text", "", 0, content=self.displays.resolved(token.content, in_maths=False))

    def _check_rows(self, tokens: Sequence[Token]) -> None:
        """The parser would drop the cells that a row has beyond its head."""
        lines, columns = self.text.split("\n"), sum(token.type == "th_open" for token in tokens)
        for line in (token.map[0] for token in tokens if token.type == "tr_open" and token.map):
            cells = re.split(r"(?<!\\)\|", lines[line].lstrip(" >\t").removeprefix("|"))
            if any(cell.strip() for cell in cells[columns:]):
                self._note(say("errors.long_row", columns=columns), line)

    def _paragraph(self, tokens: Sequence[Token], is_caption: bool) -> Iterator[Block]:
        """A picture or a displayed formula typed inside a paragraph stands between its halves."""
        if is_caption:
            first = tokens[0].copy(content=_CAPTION_MARK.sub("", tokens[0].content, count=1))
            self.caption = self._inlines([first, *tokens[1:]])
            return
        lead = ""
        if tokens and (alert := _ALERT.match(tokens[0].content)):
            lead = self.words.text(say(f"alerts.{alert[1].lower()}"))
            tokens = [tokens[0].copy(content=tokens[0].content[alert.end() :]), *tokens[1:]]
        start = 0
        for index, token in enumerate([*tokens, None]):
            if token is None or token.type in ("image", "math_inline_double"):
                if plain_text(content := self._inlines(tokens[start:index])).strip() or lead:
                    yield Paragraph(_part_by_part(content), lead=lead)
                    lead = ""
                if token is not None:
                    yield self._image(token) if token.type == "image" else self.displays.formula(tex_of(token.content))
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


def _with_captions_first(tokens: list[Token]) -> list[Token]:
    """A paragraph `Table: …` is the caption of the table after it, or else of the one before."""
    tokens = list(tokens)
    for index, token in enumerate(tokens):
        if token.type != "paragraph_open" or not _CAPTION_MARK.match(tokens[index + 1].content):
            continue
        is_before = index + 3 < len(tokens) and tokens[index + 3].type == "table_open"
        if not is_before and index and tokens[index - 1].type == "table_close":
            start = max(place for place in range(index) if tokens[place].type == "table_open")
            if not (start >= 3 and tokens[start - 3].meta.get("is_caption")):
                tokens[start : index + 3] = tokens[index : index + 3] + tokens[start:index]
                is_before = True
        token.meta["is_caption"] = is_before
    return tokens


def _part_by_part(content: Inlines) -> Inlines:
    """With a line for each of the parts a), b) and so on."""
    text = plain_text(content)
    if ")" not in text:
        return content
    for letters in _PARTS:
        mark = re.compile(rf"(?:^|(?<=[:;.?]) +)(?=\(?([{''.join(letters)}])\)\s)")
        if len(found := mark.findall(text)) < 2 or tuple(found) != letters[: len(found)]:
            continue
        parts: list[str | Math | Span] = []
        for part in joined_text(content):
            pieces = mark.split(part)[::2] if isinstance(part, str) else [part]
            parts += joined([(piece,) for piece in pieces if piece != ""], "\n")
        return tuple(Span("break") if part == "\n" else part for part in parts)
    return content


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
