"""A worked solution as plain text."""

import textwrap
from collections.abc import Iterable, Iterator

from relbook.document.blocks import Block, Formula, Grid, Group, Heading, Listing, Paragraph, plain_text
from relbook.document.mathml import linear
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explained
from relbook.explain.wording import Wording
from relbook.render.html.templates import say


def terminal_text(task: Explained, context: DocumentContext, width: int) -> str:
    solution, answer = (Wording(context).text(say(key)) for key in ("solution", "answer"))
    title = plain_text(task.title)
    parts = [
        f"{title}\n{'=' * len(title)}",
        *_blocks([*task.statement, *task.givens], width),
        f"{solution}\n{'-' * len(solution)}",
        *_blocks(task.solution, width),
        f"{answer}\n{'-' * len(answer)}",
        "\n".join(_blocks(task.answer, width)),
        *_blocks(task.classes, width),
    ]
    return "\n\n".join(parts).replace("\xa0", " ") + "\n"


def _wrapped(text: str, width: int, first: str = "", rest: str = "") -> str:
    return textwrap.fill(text, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def _blocks(blocks: Iterable[Block], width: int) -> Iterator[str]:
    for block in blocks:
        match block:
            case Paragraph():
                yield _wrapped(f"{block.lead} {plain_text(block.content)}".strip(), width)
            case Heading():
                yield plain_text(block.content)
            case Formula():
                note = f"  {plain_text(block.aside)}" if block.note else ""
                yield _wrapped(linear(block.math) + note, width, "    ", "      ")
            case Group():
                yield "\n".join(_blocks(block.blocks, width))
            case Listing():
                marks = (f"{block.start + i}. " if block.start else "- " for i in range(len(block.entries)))
                texts = (" ".join(_blocks(entry, 10**6)) for entry in block.entries)
                yield "\n".join(_wrapped(text, width, f"  {m}", "    ") for m, text in zip(marks, texts, strict=True))
            case Grid():
                yield _grid(block)
            case _:
                yield _wrapped(f"[{block.label}. {plain_text(block.caption)}]", width)


def _grid(grid: Grid) -> str:
    rows = [[plain_text(cell.content) for cell in row] for row in (*grid.head, *grid.body)]
    rows = [[cell.strip() for cell in row] for row in rows]
    widths = [max(len(row[index]) for row in rows if index < len(row)) for index in range(max(map(len, rows)))]
    lines = ["  " + "  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=False)) for row in rows]
    if grid.head:
        lines.insert(len(grid.head), "  " + "  ".join("-" * width for width in widths))
    return "\n".join(["", f"{grid.label}. {plain_text(grid.caption)}", *lines, *map(plain_text, grid.notes)])
