"""What a page is made of. Templates tell blocks apart by `type`."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

from relbook.document.mathml import Math, linear, row
from relbook.formula import Unit
from relbook.solution.figures import Label, Picture


@dataclass(frozen=True)
class Span:
    style: Literal["em", "strong", "code", "sup", "sub", "link", "break"]
    content: "Inlines" = ()
    target: str = ""


Inlines = tuple[str | Math | Span, ...]


@dataclass(frozen=True)
class Paragraph:
    """`lead` is a run-in heading, such as a step's number."""

    type: ClassVar = "paragraph"
    content: Inlines
    role: str = ""
    lead: str = ""


@dataclass(frozen=True)
class Heading:
    """`level` 1 is the highest within the text that it is part of."""

    type: ClassVar = "heading"
    content: Inlines
    level: int = 1


@dataclass(frozen=True)
class Formula:
    type: ClassVar = "formula"
    math: Math
    note: Inlines = ()
    number: str = ""
    labels: tuple[str, ...] = ()

    @property
    def aside(self) -> Inlines:
        """The note in brackets, which are square if it holds round ones, as a formula's number does."""
        left, right = "[]" if "(" in plain_text(self.note) else "()"
        return (left, *self.note, right) if self.note else ()


@dataclass(frozen=True)
class Listing:
    type: ClassVar = "listing"
    entries: Sequence[Sequence["Block"]]
    start: int | None = None  # None for bullets
    role: str = ""


@dataclass(frozen=True)
class GridCell:
    content: Inlines
    role: Literal["number", "text", "head", "row-head", "argument", "blank"] = "number"
    shaded: bool = False
    columns: int = 1
    rows: int = 1


@dataclass(frozen=True)
class Grid:
    """`label` is the caption's "Table 3.1", and `number` its "3.1"."""

    type: ClassVar = "grid"
    label: str
    caption: Inlines
    head: Sequence[Sequence[GridCell]]
    body: Sequence[Sequence[GridCell]]
    notes: Sequence[Inlines] = ()
    wide: bool = False
    number: str = ""


@dataclass(frozen=True)
class Illustration:
    """`words` turns the picture's labels, with a unit if there is one, into the page's language."""

    type: ClassVar = "illustration"
    label: str
    caption: Inlines
    description: str
    picture: Picture
    words: Callable[[Label, Unit | None], Inlines]
    language: str
    source: str = ""  # the task's file, to be named if the picture cannot be drawn


@dataclass(frozen=True)
class Image:
    type: ClassVar = "image"
    label: str
    caption: Inlines
    data: bytes
    media_type: str
    source: str = ""  # its file, to be named if it cannot be printed


@dataclass(frozen=True)
class Group:
    """Blocks that belong together: a step, the answer, a quotation."""

    type: ClassVar = "group"
    role: str
    blocks: Sequence["Block"]


Block = Paragraph | Heading | Formula | Listing | Grid | Illustration | Image | Group


def plain_text(inlines: Inlines) -> str:
    def text(part: str | Math | Span) -> str:
        if isinstance(part, Span) and part.style == "sup":
            return linear(Math("msup", children=(Math("mrow"), Math("mtext", plain_text(part.content)))))
        if isinstance(part, Span):
            return " " if part.style == "break" else plain_text(part.content)
        return linear(part) if isinstance(part, Math) else part

    return "".join(map(text, inlines))


def joined(parts: Iterable[Inlines], separator: str, last: str | None = None) -> Inlines:
    items = list(parts)
    result: list[str | Math | Span] = []
    for index, item in enumerate(items):
        if index:
            result.append(last if last and index == len(items) - 1 else separator)
        result += item
    return tuple(result)


def joined_text(content: Inlines) -> Iterator[str | Math | Span]:
    """With each run of plain text in one piece."""
    text = ""
    for part in content:
        if isinstance(part, str):
            text += part
        else:
            yield from (text, part) if text else (part,)
            text = ""
    if text:
        yield text


def as_math(inlines: Inlines) -> Math:
    """Words set inside a formula or a figure."""
    parts: list[Math] = []
    for part in inlines:
        if isinstance(part, Span) and part.style in ("sup", "sub"):
            base = parts.pop() if parts else row()
            parts.append(Math(f"m{part.style}", children=(base, as_math(part.content))))
        elif isinstance(part, Span):
            parts.append(as_math(part.content))
        else:
            parts.append(part if isinstance(part, Math) else Math("mtext", part.replace(" ", "\xa0")))
    return row(*parts)


def illustrations(blocks: Iterable[Block]) -> Iterator[Illustration]:
    for block in blocks:
        match block:
            case Illustration():
                yield block
            case Group():
                yield from illustrations(block.blocks)
            case Listing():
                yield from illustrations(inner for entry in block.entries for inner in entry)
