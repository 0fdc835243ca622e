"""Breaks a long displayed formula: before `=` if it can, else before another sign."""

from relbook.document.mathml import RELATIONS, Math, fenced, is_infix, members, row, sign
from relbook.render.ink import Drawing, Ink
from relbook.render.maths.typeset import DISPLAY, TEXT, beside, merged, spaced, typeset
from relbook.render.maths.widths import width_of

INDENT = 1.5
LEADING = 0.45
MARGIN = 0.06

Parts = tuple[Math, ...]


def _split(parts: Parts, signs: frozenset[str] | str) -> list[Parts]:
    """Before each of the signs that is not inside brackets."""
    starts = [i for i, part in enumerate(parts) if i and part.text in signs and is_infix(parts, i) and not part.style]
    return [parts[start:end] for start, end in zip([0, *starts], [*starts, len(parts)], strict=True)]


def _opened(part: Math, room: float) -> Parts:
    """A fraction or bracket too wide for a line, rewritten so that it can break."""
    if width_of((part,)) <= room:
        return (part,)
    inner: Parts
    if part.tag == "mfrac" and any(len(members(side)) > 1 or side.children for side in part.children):
        top, bottom = (fenced(side) if side.tag == "mrow" else side for side in part.children)
        inner = (top, sign("/"), bottom)
    elif part.tag == "mfenced":
        inner = (sign(part.text[0]), *members(part.children[0]), sign(part.text[1]))
    elif part.tag == "msqrt":
        inner = (sign("√"), fenced(part.children[0]))
    elif part.tag == "msup" and part.children[0].tag == "mfenced":
        *start, closing = _opened(part.children[0], 0)
        return (*start, part._replace(children=(closing, part.children[1])))
    else:
        return (part,)
    return tuple(piece for each in inner for piece in _opened(each, room or float("inf")))


def pieces(math: Math, room: float) -> list[Parts]:
    """The runs of the formula between the places where it may break."""
    result: list[Parts] = []
    for side in _split(members(math), RELATIONS):
        if width_of(side) <= room:
            result.append(side)
            continue
        for term in _split(tuple(piece for part in side for piece in _opened(part, room - 2)), "+−"):
            result += [term] if width_of(term) <= room else _split(term, "·")
    return result


def broken(math: Math, room: float, repeat_sign: bool) -> list[Parts]:
    """Lines of at most `room` em. Russian and Ukrainian books repeat the sign at the end of the broken line."""
    lines: list[Parts] = [members(math)]
    if width_of(lines[0]) > room:
        lines = []
        for piece in pieces(math, room - INDENT - 1):
            if lines and width_of(lines[-1] + piece) <= room - 1.2 - (INDENT if len(lines) > 1 else 0):
                lines[-1] += piece
            else:
                piece = (sign("×"), *piece[1:]) if piece[0].text == "·" else piece
                if lines and repeat_sign:
                    lines[-1] += piece[:1]
                # The empty row keeps a leading sign spaced as one between operands.
                lines.append((row(), *piece) if lines else piece)
    return lines


def displayed(math: Math, room: float, repeat_sign: bool) -> Drawing:
    """In em."""
    ink: list[Ink] = []
    width, y = 0.0, MARGIN
    for index, line in enumerate(broken(math, room, repeat_sign)):
        box = beside(spaced(line, DISPLAY))
        x, y = MARGIN + (INDENT if index else 0), y + max(box.ascent, 0.75)
        ink += (part.moved(x, y) for part in merged(box.ink))
        width, y = max(width, x + box.width + box.slant + MARGIN), y + max(box.descent, 0.25) + LEADING
    scale = min(1, room / width)
    return Drawing(width * scale, (y - LEADING + MARGIN) * scale, [part.moved(0, 0, scale) for part in ink])


def in_line(math: Math) -> Drawing:
    box = typeset(math, TEXT)
    ink = [part.moved(MARGIN, box.ascent + MARGIN) for part in merged(box.ink)]
    depth = max(box.descent, 0) + MARGIN
    return Drawing(box.width + box.slant + 2 * MARGIN, box.ascent + MARGIN + depth, ink, depth)
