"""Sets MathML as positioned text, after the rules of TeX: for the labels of figures, and for WeasyPrint."""

from functools import lru_cache
from itertools import accumulate, groupby
from typing import NamedTuple

from relbook.document.mathml import BIG, BRACES, Math, column_gap, fixed_size, is_displayed, is_infix, is_tall
from relbook.render.fonts import face
from relbook.render.ink import Ink, Path, Run, polyline, rectangle
from relbook.render.maths.fences import fence

DISPLAY, TEXT, SCRIPT, SMALLEST = range(4)
SCALES = (1, 1, 0.72, 0.58)
AXIS = 0.253
RULE = 0.048
X_HEIGHT = 0.46
ACCENTS = {"^": "ˆ", "~": "˜", "˙": "˙", "¨": "¨", "ˇ": "ˇ"}


class Box(NamedTuple):
    """In em, about the left end of the baseline. `slant` is how far the last letter leans out to the right."""

    width: float = 0
    ascent: float = 0
    descent: float = 0
    ink: tuple[Ink, ...] = ()
    slant: float = 0


def text_box(text: str, size: float = 1, style: str = "regular") -> Box:
    boxes = []
    for name, letters in groupby(text, lambda letter: style if letter in face(style) else "regular"):
        run = "".join(letters)
        glyphs = [face(name).glyph(letter) for letter in run]
        width = sum(glyph.advance for glyph in glyphs)
        ascent, descent = max(g.top for g in glyphs), -min(g.bottom for g in glyphs)
        slant = max(0, glyphs[-1].right - glyphs[-1].advance) if name == "italic" else 0
        # The italic f reaches far back under its neighbour.
        lead = max(0, -glyphs[0].left - 0.04) if name == "italic" else 0
        ink = (Run(lead * size, 0, run, size, name),)
        boxes.append(Box((lead + width) * size, ascent * size, descent * size, ink, slant * size))
    return boxes[0] if len(boxes) == 1 else beside(boxes)


def beside(boxes: list[Box]) -> Box:
    x, slant, ink = 0.0, 0.0, list[Ink]()
    for box in boxes:
        x += slant
        ink += (part.moved(x, 0) for part in box.ink)
        x, slant = x + box.width, box.slant
    ascent, descent = (max((getattr(box, side) for box in boxes), default=0) for side in ("ascent", "descent"))
    return Box(x, ascent, descent, tuple(ink), slant)


def _together(width: float, *placed: tuple[Box, float, float]) -> Box:
    """Boxes, each at (x, y) with y running down."""
    ink = tuple(part.moved(x, y) for box, x, y in placed for part in box.ink)
    return Box(width, max(b.ascent - y for b, _, y in placed), max(b.descent + y for b, _, y in placed), ink)


def _rule(width: float, size: float) -> Box:
    half = RULE * size / 2
    return Box(width, half, half, (Path(rectangle(0, -half, width, half), None, "ink"),))


@lru_cache(maxsize=8192)
def typeset(math: Math, level: int = DISPLAY) -> Box:
    size, parts = SCALES[level], math.children
    match math.tag:
        case "mi":
            return text_box(math.text, size, "regular" if math.style else "italic")
        case "mo" if math.text in BIG:
            return _big_operator(math.text, level)
        case "mo" if half := fixed_size(math) / 2:
            width, path = fence(math.text, half * size, size)
            return Box(width, (half + AXIS) * size, (half - AXIS) * size, (path.moved(0, -AXIS * size),))
        case "menclose":
            return _enclosed(typeset(parts[0], level), math.style, size)
        case "mover" | "munder" if parts[1].text in BRACES or (math.tag, parts[1].text) == ("munder", "¯"):
            return _spanned(typeset(parts[0], level), math.tag == "mover", parts[1].text in BRACES, size)
        case "mn" | "mo" | "mtext":
            return text_box(math.text, size)
        case "mspace":
            return Box(float(math.text) * size)
        case "mfrac":
            return _fraction(math, level)
        case "mfenced":
            return _fenced(math, level)
        case "msqrt" | "mroot":
            return _root(parts, level)
        case "mover" if parts[1].text in ACCENTS or parts[1].text == "¯":
            return _accented(parts[0], parts[1].text, level)
        case "msub" | "munder" | "msup" | "mover" | "msubsup" | "munderover":
            below = parts[1] if math.tag.startswith(("msub", "munder")) else None
            above = parts[-1] if math.tag.endswith(("sup", "over")) else None
            stacked = math.tag.startswith(("munder", "mover")) and (level == DISPLAY or parts[0].text not in BIG)
            return (_limits if stacked else _scripts)(parts[0], below, above, level)
        case "mtable":
            return _matrix(math, level)
    return beside(spaced(parts, level))


def spaced(parts: tuple[Math, ...], level: int) -> list[Box]:
    """A box for each part, with the space that goes around it."""
    boxes, size = [], SCALES[level]
    for index, part in enumerate(parts):
        box, before, after = typeset(part, level), 0.0, 0.0
        operator = (part.children[0] if part.tag.startswith(("msub", "msup", "munder")) else part).text
        if is_infix(parts, index):
            before = after = 0.14 if part.text == "·" else 0.25
            if part.style == "tight" or level >= SCRIPT:
                before = after = 0.04
        elif part.tag == "mo" and part.text in ",;" and index + 1 < len(parts):
            after = 0.25 if level < SCRIPT else 0.1
        elif operator in BIG:
            before, after = 0.12 if index and not is_infix(parts, index - 1) else 0, 0.15
        if before or after:
            box = beside([Box(before * size), box, Box(after * size)])
        boxes.append(box)
    return boxes


def _enclosed(box: Box, style: str, size: float) -> Box:
    gap = 0.25 * size if style == "box" else 0
    width, top, bottom = box.width + box.slant + 2 * gap, -box.ascent - gap, box.descent + gap
    outline = rectangle(0, top, width, bottom) if style == "box" else polyline([(0, bottom), (width, top)])
    return _together(width, (Box(width, -top, bottom, (Path(outline, width=RULE * size),)), 0, 0), (box, gap, 0))


def _spanned(box: Box, is_over: bool, is_brace: bool, size: float) -> Box:
    """With a rule or a brace along its whole width."""
    away, width = (-1 if is_over else 1) * 0.12 * size, box.width
    y, step = (-box.ascent if is_over else box.descent) + away, min(0.2 * size, width / 4)
    xs = (0, step, width / 2 - step, width / 2, width / 2 + step, width - step, width)
    points = [(x, y + away * depth * is_brace) for x, depth in zip(xs, (0, 1, 1, 2, 1, 1, 0), strict=True)]
    reach = abs(y + 2 * away * is_brace)
    mark = Box(width, reach * is_over, reach * (not is_over), (Path(polyline(points), width=RULE * size),))
    return _together(width, (box, 0, 0), (mark, 0, 0))


def _big_operator(symbol: str, level: int) -> Box:
    size = SCALES[level] * ((1.9 if symbol in "∫∬" else 1.35) if level == DISPLAY else 0.95)
    box = text_box(symbol, size)
    placed = _together(box.width, (box, 0, (box.ascent - box.descent) / 2 - AXIS * SCALES[level]))
    return placed._replace(slant=max(0, face("regular").glyph(symbol).right * size - box.width))


def _fraction(math: Math, level: int) -> Box:
    size = SCALES[level]
    top, bottom = (typeset(part, min(level + 1, SMALLEST)) for part in math.children)
    gap, rise, drop = (0.15, 0.66, 0.68) if level == DISPLAY else (0.08, 0.42, 0.36)
    rise = max(rise * size, (AXIS + gap) * size + top.descent)
    drop = max(drop * size, (gap - AXIS) * size + bottom.ascent)
    inner = max(top.width + top.slant, bottom.width + bottom.slant) + 0.16 * size
    width = inner + 0.16 * size
    rule = [] if math.style else [(_rule(inner, size), 0.08 * size, -AXIS * size)]
    return _together(width, (top, (width - top.width) / 2, -rise), *rule, (bottom, (width - bottom.width) / 2, drop))


def _fenced(math: Math, level: int) -> Box:
    size, inner = SCALES[level], typeset(math.children[0], level)
    half = max(inner.ascent - AXIS * size, inner.descent + AXIS * size)

    def side(symbol: str) -> Box:
        if symbol == " ":
            return Box()
        if not is_tall(math.children[0]) and half < 0.8 * size:
            return text_box(symbol, size)
        width, path = fence(symbol, half + 0.06 * size, size)
        return Box(width, half + (AXIS + 0.06) * size, half + (0.06 - AXIS) * size, (path.moved(0, -AXIS * size),))

    return beside([side(math.text[0]), inner, side(math.text[1])])


def _root(parts: tuple[Math, ...], level: int) -> Box:
    size, inner = SCALES[level], typeset(parts[0], level)
    top, bottom = -max(inner.ascent, 0.66 * size) - 0.15 * size, inner.descent + 0.06 * size
    hook = bottom - min(0.5 * (bottom - top), 0.75 * size)
    start = 0.66 * size
    width = start + inner.width + inner.slant + 0.1 * size
    outline = [
        (0.05 * size, hook + 0.07 * size),
        (0.16 * size, hook),
        (0.35 * size, bottom),
        (0.6 * size, top),
    ]
    thin = Path(polyline([*outline, (width, top)]), width=RULE * size)
    thick = Path(polyline([(0.17 * size, hook + 0.02 * size), (0.34 * size, bottom - 0.07 * size)]), width=0.08 * size)
    root = _together(width + 0.06 * size, (Box(width, RULE - top, bottom, (thin, thick)), 0, 0), (inner, start, 0))
    if len(parts) == 1:
        return root
    index = typeset(parts[1], SMALLEST)
    shift = max(0, index.width - 0.35 * size)
    return _together(root.width + shift, (index, 0, hook - 0.12 * size), (root, shift, 0))


def _accented(base: Math, accent: str, level: int) -> Box:
    size, box = SCALES[level], typeset(base, level)
    height = max(box.ascent, X_HEIGHT * size)
    lean = 0.14 * height if base.tag == "mi" and not base.style else 0
    if accent == "¯":
        mark, y = _rule(max(box.width - 0.06 * size, 0.3 * size), size), -height - 0.12 * size
    else:
        mark, y = text_box(ACCENTS[accent], size), X_HEIGHT * size - height
    accented = _together(box.width, (box, 0, 0), (mark, (box.width - mark.width) / 2 + lean, y))
    return accented._replace(slant=max(box.slant, lean / 2))


def _scripts(base: Math, below: Math | None, above: Math | None, level: int) -> Box:
    size, box = SCALES[level], typeset(base, level)
    if above is not None and below is None and above.text in ("′", "″"):
        return beside([box, text_box(above.text, size)])
    smaller = SCRIPT if level < SCRIPT else SMALLEST
    low, high = (Box() if part is None else typeset(part, smaller) for part in (below, above))
    tall = is_tall(base) or base.text in BIG
    rise = max(0.4 * size, box.ascent - (0.3 if tall else 0.36) * size, high.descent + 0.12 * size)
    drop = max(0.19 * size, box.descent + 0.05 * size if tall else 0, low.ascent - 0.38 * size)
    if below is not None and above is not None:
        drop += max(0, 0.14 * size - (rise - high.descent) - (drop - low.ascent))
    placed = [(box, 0.0, 0.0)]
    if below is not None:
        placed.append((low, box.width, drop))
    if above is not None:
        placed.append((high, box.width + box.slant + 0.03 * size, -rise))
    return _together(max(x + part.width + part.slant for part, x, _ in placed) + 0.03 * size, *placed)


def _limits(base: Math, below: Math | None, above: Math | None, level: int) -> Box:
    box, gap = typeset(base, level), 0.12 * SCALES[level]
    stack = [(box, 0.0)]
    if below is not None:
        low = typeset(below, max(level + 1, SCRIPT) if level < SMALLEST else SMALLEST)
        stack.append((low, box.descent + gap + low.ascent))
    if above is not None:
        high = typeset(above, max(level + 1, SCRIPT) if level < SMALLEST else SMALLEST)
        stack.append((high, -box.ascent - gap - high.descent))
    width = max(part.width for part, _ in stack)
    return _together(width, *((part, (width - part.width) / 2, y) for part, y in stack))


def _matrix(math: Math, level: int) -> Box:
    size = SCALES[level]
    inner = level if is_displayed(math) else max(level, TEXT)
    rows = [[typeset(cell, inner) for cell in line.children] for line in math.children if line.children]
    if not rows:
        return Box()
    widths = [max(row[i].width for row in rows if i < len(row)) for i in range(max(map(len, rows)))]
    starts = list(accumulate(column_gap(math, i) * size + (widths[i - 1] if i else 0) for i in range(len(widths))))
    shares = [
        [{"centred": 0.5, "right": 1}.get(c.style, 0) for c in line.children] for line in math.children if line.children
    ]
    placed, y = list[tuple[Box, float, float]](), 0.0
    for cells, own in zip(rows, shares, strict=True):
        y += max(0.8 * size, *(cell.ascent for cell in cells))
        for index, cell in enumerate(cells):
            placed.append((cell, starts[index] + 0.15 * size + own[index] * (widths[index] - cell.width), y))
        y += max(0.25 * size, *(cell.descent for cell in cells)) + 0.2 * size
    middle = (y - 0.2 * size) / 2 + AXIS * size
    return _together(starts[-1] + widths[-1] + 0.3 * size, *((cell, x, down - middle) for cell, x, down in placed))


def merged(ink: tuple[Ink, ...]) -> list[Ink]:
    """Joins runs that follow each other, a space apart at most, so that fewer are drawn and text can be copied."""
    result: list[Ink] = []
    end = 0.0
    for part in ink:
        last = result[-1] if result else None
        if not isinstance(part, Run):
            result.append(part)
            continue
        spaces = (part.x - end) / (0.25 * part.size)
        end = part.x + face(part.face).width(part.text) * part.size
        alike = isinstance(last, Run) and last[3:] == part[3:] and abs(last.y - part.y) < 1e-6 and not part.upwards
        if isinstance(last, Run) and alike and any(abs(spaces - count) < 0.02 for count in (0, 1)):
            result[-1] = last._replace(text=last.text + "\xa0" * round(spaces) + part.text)
        else:
            result.append(part)
    return result
