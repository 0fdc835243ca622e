"""About how wide a formula or a text is, in em: enough to break it into lines, and far quicker than setting it."""

from functools import lru_cache

from relbook.document.blocks import Inlines, Span
from relbook.document.mathml import BIG, Math, column_gap, is_infix, is_tall, members
from relbook.render.fonts import face
from relbook.render.maths.typeset import DISPLAY, SCALES, SCRIPT, SMALLEST, TEXT


def width_of(parts: tuple[Math, ...], level: int = DISPLAY) -> float:
    spaces = 0.0
    for index, part in enumerate(parts):
        if part.tag != "mo":
            continue
        if is_infix(parts, index):
            spaces += 0.08 if part.style == "tight" or level >= SCRIPT else 0.36 if part.text == "·" else 0.55
        elif part.text in ",;":
            spaces += 0.2
    return spaces * SCALES[level] + sum(_width(part, level) for part in parts)


@lru_cache(maxsize=16384)
def _width(math: Math, level: int) -> float:
    size, parts = SCALES[level], math.children
    smaller = SCRIPT if level < SCRIPT else SMALLEST
    match math.tag:
        case "mi" if not math.style:
            return (face("italic").width(math.text) + (0.22 if math.text in "fj" else 0.07)) * size
        case "mo" if math.text in BIG:
            return (1.45 if level == DISPLAY else 1.1) * size
        case "mi" | "mn" | "mo" | "mtext":
            return face("regular").width(math.text) * size
        case "mspace":
            return float(math.text) * size
        case "mfrac":
            return max(_width(part, min(level + 1, SMALLEST)) for part in parts) + 0.25 * size
        case "mfenced":
            return _width(parts[0], level) + (1.1 if is_tall(parts[0]) else 0.72) * size
        case "msqrt" | "mroot":
            return _width(parts[0], level) + size
        case "msub" | "msup" | "msubsup":
            return _width(parts[0], level) + max(_width(part, smaller) for part in parts[1:]) + 0.05 * size
        case "munder" | "mover" | "munderover":
            return max(_width(parts[0], level), *(_width(part, smaller) for part in parts[1:]))
        case "mtable":
            rows = [[_width(cell, level) for cell in line.children] for line in parts]
            columns = range(max(map(len, rows), default=0))
            return sum(
                max(row[index] for row in rows if index < len(row)) + column_gap(math, index) * size
                for index in columns
            )
    return width_of(parts, level)


def text_width(content: Inlines, style: str = "regular") -> float:
    """In em, on one line."""
    return sum(_part_width(part, style) for part in content)


def _part_width(part: str | Math | Span, style: str) -> float:
    if isinstance(part, str):
        return face(style).width(part)
    if isinstance(part, Math):
        return width_of(members(part), TEXT) * 1.04
    scale = {"sup": 0.72, "sub": 0.72, "code": 1.25}.get(part.style, 1)
    return scale * text_width(part.content, "bold" if part.style == "strong" else style)
