"""Inline content and formulas as HTML: MathML for a browser, typeset text for print."""

from base64 import b64encode
from collections.abc import Sequence
from html import escape

from markupsafe import Markup

from relbook.document.blocks import Formula, GridCell, Illustration, Image, Inlines, Span
from relbook.document.mathml import BIG, RELATIONS, Math, is_infix, is_tall, linear, members, row
from relbook.language.grammar import NBSP, decimal_mark
from relbook.render.drawing import Drawing
from relbook.render.figures import draw
from relbook.render.line_breaking import displayed, in_line, pieces
from relbook.render.svg import svg

PRINTED_LINE = {"A4": 41.0, "Letter": 42.0, "B5": 36.0, "A5": 32.0}  # em
PHONE_LINE = 17.0


def mathml(math: Math) -> str:
    tag, inner = math.tag, escape(math.text) + "".join(map(mathml, math.children))
    match tag:
        case "mspace":
            return f'<mspace width="{math.text}em"></mspace>'
        case "mfenced":
            stretchy = "true" if is_tall(math.children[0]) else "false"
            left, right = (f'<mo stretchy="{stretchy}">{escape(f)}</mo>' if f != " " else "" for f in math.text)
            return f"<mrow>{left}{mathml(math.children[0])}{right}</mrow>"
        case "mi" if math.style == "normal":
            return f'<mi mathvariant="normal">{inner}</mi>'
        case "mo" if math.style == "tight" or math.text == "/":
            return f'<mo lspace="0.05em" rspace="0.05em">{inner}</mo>'
        case "mo" if math.text in "()[]{}|":
            return f'<mo stretchy="false" lspace="0" rspace="0">{inner}</mo>'
        case "mfrac" if math.style:
            return f'<mfrac linethickness="0">{inner}</mfrac>'
        case "mover":
            return f'<mover accent="true">{inner}</mover>'
        case "mrow":
            parts = math.children
            signs = (p.text in ("−", "+") and not is_infix(parts, i) for i, p in enumerate(parts))
            inner = "".join(
                f'<mo lspace="0" rspace="0">{part.text}</mo>' if leading else mathml(part)
                for part, leading in zip(parts, signs, strict=True)
            )
    return f"<{tag}>{inner}</{tag}>"


class ScreenHtml:
    def __init__(self, language: str) -> None:
        self.language = language

    def inlines(self, content: Inlines) -> Markup:
        return Markup("".join(map(self._inline, content)))

    def _inline(self, part: str | Math | Span) -> str:
        if isinstance(part, str):
            return escape(part, quote=False)
        if isinstance(part, Math):
            return self.inline_math(part)
        if part.style == "break":
            return "<br>"
        if part.style == "link":
            return self.link(part)
        return f"<{part.style}>{self.inlines(part.content)}</{part.style}>"

    def link(self, link: Span) -> str:
        return f'<a href="{escape(link.target)}">{self.inlines(link.content)}</a>'

    def inline_math(self, math: Math) -> str:
        return self._breakable(math, "")

    def formula(self, formula: Formula) -> Markup:
        return Markup(self._breakable(formula.math, ' displaystyle="true"'))

    def _breakable(self, math: Math, attributes: str) -> str:
        """Browsers do not break MathML, so each piece that may start a line is an element of its own."""
        parts = pieces(math, PHONE_LINE) if attributes or len(linear(math)) > 30 else [members(math)]
        rows = (Math("mrow", children=(row(), *piece) if index else piece) for index, piece in enumerate(parts))
        return "<wbr>".join(f"<math{attributes}>{mathml(piece)}</math>" for piece in rows)

    def rows(self, rows: Sequence[Sequence[GridCell]]) -> Markup:
        """Rows of running text are ruled off, and so is each band of a table that lies on its side."""
        wordy = any(cell.role in ("text", "blank") for row in rows for cell in row)
        lines = []
        for index, cells in enumerate(rows):
            repeats = cells[0].role == "row-head" and cells[0].content == rows[0][0].content
            name = "" if not index else ' class="band"' if repeats else ' class="ruled"' if wordy else ""
            lines.append(f"<tr{name}>{''.join(map(self._cell, cells))}</tr>")
        return Markup("\n".join(lines))

    def _cell(self, cell: GridCell) -> str:
        scope = {"head": "col", "row-head": "row", "argument": "row"}.get(cell.role) if cell.content else None
        names = [cell.role] * (cell.role not in ("number", "head")) + ["shaded"] * cell.shaded
        attributes = {"scope": scope, "class": " ".join(names), "colspan": cell.columns, "rowspan": cell.rows}
        written = "".join(f' {key}="{value}"' for key, value in attributes.items() if value and value != 1)
        tag = "th" if scope else "td"
        return f"<{tag}{written}>{self.inlines(cell.content)}</{tag}>"

    def figure(self, figure: Illustration) -> Markup:
        return self.drawing(draw(figure), figure.description, "pt")

    def drawing(self, drawing: Drawing, description: str, unit: str) -> Markup:
        return svg(drawing, description, unit)

    def image(self, image: Image) -> str:
        return f"data:{image.media_type};base64,{b64encode(image.data).decode()}"


class PrintHtml(ScreenHtml):
    def __init__(self, language: str, paper: str) -> None:
        super().__init__(language)
        self.line = PRINTED_LINE[paper]

    def link(self, link: Span) -> str:
        """On paper, a link to another page of the site is only its words."""
        return (
            super().link(link) if link.target.startswith(("#table-", "http", "mailto")) else self.inlines(link.content)
        )

    def inline_math(self, math: Math) -> str:
        if _is_flat(math):
            # Only a long formula may break, and then after a relation.
            return " ".join(f'<span class="math">{part}</span>' for part in _flat(math).split("\n"))
        return self.drawing(in_line(math), linear(math), "em")

    def formula(self, formula: Formula) -> Markup:
        room = self.line - (6 if formula.number else 0)
        drawing = displayed(formula.math, room, repeat_sign=decimal_mark(self.language) == ",")
        return self.drawing(drawing, linear(formula.math), "em")


def _is_flat(math: Math, scripted: bool = False) -> bool:
    """Whether ordinary text with `sub` and `sup` can set it."""
    if math.tag in ("msub", "msup"):
        return not scripted and _is_flat(math.children[0]) and _is_flat(math.children[1], scripted=True)
    plain = math.tag in ("mi", "mn", "mo", "mtext", "mspace", "mrow", "mfenced") and math.text not in BIG
    return plain and all(_is_flat(child, scripted) for child in math.children)


def _flat(math: Math, scripted: bool = False) -> str:
    parts = math.children
    match math.tag:
        case "mi" if not math.style:
            return f'<i class="f">{math.text}</i>' if math.text == "f" else f"<i>{escape(math.text)}</i>"
        case "mspace":
            return NBSP * max(1, round(float(math.text) * 4))
        case "msub" | "msup":
            return f"{_flat(parts[0])}<{math.tag[1:]}>{_flat(parts[1], True)}</{math.tag[1:]}>"
        case "mfenced":
            return f"{escape(math.text[0])}{_flat(parts[0], scripted)}{escape(math.text[1])}"
        case "mrow":
            return "".join(_flat_member(parts, index, scripted) for index in range(len(parts)))
    return escape(math.text)


def _flat_member(parts: tuple[Math, ...], index: int, scripted: bool) -> str:
    part = parts[index]
    text = _flat(part, scripted)
    if scripted or part.style == "tight":
        return text
    if is_infix(parts, index):
        return NBSP * bool(index) + text + ("\n" if part.text in RELATIONS and len(parts) > 12 else NBSP)
    return text + NBSP if part.tag == "mo" and part.text in ",;" and index + 1 < len(parts) else text
