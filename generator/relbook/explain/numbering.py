"""Text that is worded once and then numbered for each document that it appears in."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from relbook.document.blocks import (
    Block,
    Formula,
    Grid,
    GridCell,
    Group,
    Heading,
    Illustration,
    Image,
    Inlines,
    Listing,
    Paragraph,
    Span,
    plain_text,
)
from relbook.document.mathml import Math, linear
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explained

_PLACE = re.compile("\ue002(table|figure|formula)([0-9]{1,6})\ue003")
_MARK, _APPENDIX = "\ue002", "\ue004"


class BlankContext(DocumentContext):
    """Leaves a place for each number, and for the address of the reference tables."""

    @classmethod
    def like(cls, context: DocumentContext) -> "BlankContext":
        appendix = None if context.appendix is None else _APPENDIX
        return cls(
            context.language, context.settings, pictures=context.pictures, appendix=appendix, lesson=context.lesson
        )

    def next_number(self, series: str) -> str:
        return f"\ue002{series}{super().next_number(series)}\ue003"


@dataclass(frozen=True)
class Unnumbered:
    """`counts` says how many numbers of each series it takes."""

    task: Explained
    counts: Counter[str]

    def numbered(self, context: DocumentContext) -> Explained:
        numbers = {(s, str(n)): context.next_number(s) for s, count in self.counts.items() for n in range(1, count + 1)}
        filling, task = _Filling(numbers, context.appendix or ""), self.task
        parts = (task.statement, task.givens, task.solution, task.answer, task.classes)
        return Explained(task.title, *map(filling.blocks, parts))


@dataclass(frozen=True)
class _Filling:
    numbers: dict[tuple[str, str], str]
    appendix: str

    def blocks(self, blocks: Sequence[Block]) -> list[Block]:
        return list(map(self._block, blocks))

    def _block(self, block: Block) -> Block:
        match block:
            case Paragraph():
                return Paragraph(self._inlines(block.content), block.role, block.lead)
            case Formula():
                return Formula(
                    self._math(block.math), self._inlines(block.note), self._text(block.number), block.labels
                )
            case Group():
                return Group(block.role, self.blocks(block.blocks))
            case Listing():
                return replace(block, entries=list(map(self.blocks, block.entries)))
            case Grid():
                return self._grid(block)
            case Illustration() | Image():
                return replace(block, label=self._text(block.label), caption=self._inlines(block.caption))
            case Heading():
                return Heading(self._inlines(block.content), block.level)

    def _grid(self, grid: Grid) -> Grid:
        def cells(rows: Sequence[Sequence[GridCell]]) -> list[list[GridCell]]:
            return [
                [replace(c, content=self._inlines(c.content)) if _MARK in plain_text(c.content) else c for c in row]
                for row in rows
            ]

        label, number, caption = self._text(grid.label), self._text(grid.number), self._inlines(grid.caption)
        return replace(grid, label=label, number=number, caption=caption, head=cells(grid.head), body=cells(grid.body))

    def _inlines(self, content: Inlines) -> Inlines:
        return tuple(map(self._part, content))

    def _part(self, part: str | Math | Span) -> str | Math | Span:
        if isinstance(part, Span):
            return Span(part.style, self._inlines(part.content), part.target.replace(_APPENDIX, self.appendix))
        return self._text(part) if isinstance(part, str) else self._math(part)

    def _math(self, math: Math) -> Math:
        if _MARK not in linear(math):
            return math
        return math._replace(text=self._text(math.text), children=tuple(map(self._math, math.children)))

    def _text(self, text: str) -> str:
        if _MARK not in text:
            return text
        return _PLACE.sub(lambda place: self.numbers.get((place[1], place[2]), place[0]), text)
