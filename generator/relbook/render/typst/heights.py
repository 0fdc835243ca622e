"""About how high a block is, which decides what is kept on one page. Typst could measure it, at twice the memory."""

import math

from relbook.document.blocks import (
    Block,
    Formula,
    Grid,
    Group,
    Heading,
    Illustration,
    Inlines,
    Listing,
    Paragraph,
    Span,
    plain_text,
)
from relbook.document.mathml import members
from relbook.read.layout import Layout
from relbook.render.columns import fitted
from relbook.render.drawing.figures import draw
from relbook.render.maths.widths import width_of

DRAWN_FOR = 11.0  # points: the size of text that figures are drawn to suit
LETTER = 0.5  # em


def lines(content: Inlines, page: Layout) -> int:
    breaks = sum(isinstance(part, Span) and part.style == "break" for part in content)
    text = plain_text(content)
    return int(len(text) * LETTER * page.size / page.line) + breaks + text.count("\n") + 1


def height(block: Block, page: Layout) -> float:
    """In points."""
    match block:
        case Paragraph() | Heading():
            return lines(block.content, page) * page.pitch
        case Formula():
            return math.ceil(width_of(members(block.math)) * page.size / page.line) * 3 * page.size
        case Grid():
            fit = fitted(block, page.line, page.size, fills=False)
            return 1.45 * fit.size * sum(fit.lines) + (2 + len(block.notes)) * page.pitch
        case Illustration():
            return draw(block).height * page.size / DRAWN_FOR + 2 * page.pitch
        case Group():
            return sum(height(inner, page) for inner in block.blocks)
        case Listing():
            return sum(height(inner, page) for entry in block.entries for inner in entry)
    return page.depth  # a picture may be of any size
