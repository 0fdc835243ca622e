"""Inline content and formulas as HTML: MathML for a browser, typeset text for print."""

from base64 import b64encode
from collections.abc import Sequence
from functools import lru_cache
from html import escape

from markupsafe import Markup

from relbook.document.blocks import Formula, Grid, GridCell, Illustration, Image, Inlines, Span, plain_text
from relbook.document.mathml import Math, column_gap, fixed_size, is_infix, is_tall, linear, members, row
from relbook.render.drawing.figures import draw
from relbook.render.drawing.svg import svg
from relbook.render.ink import Drawing
from relbook.render.maths.line_breaking import pieces
from relbook.render.maths.widths import width_of

UNSEEN = "display:inline-block;width:1px;height:1px;overflow:hidden;opacity:0"
PHONE_LINE = 17.0
_ENCLOSURES = {
    "box": "border: 0.05em solid; padding: 0.25em",
    "strike": "background: linear-gradient(to top left, transparent 47%, currentColor 50%, transparent 53%)",
}


@lru_cache(maxsize=16384)
def mathml(math: Math) -> str:
    tag = math.tag
    inner = "" if tag in ("mrow", "mfenced") else escape(math.text) + "".join(map(mathml, math.children))
    match tag:
        case "mspace":
            return f'<mspace width="{math.text}em"></mspace>'
        case "mfenced":
            stretchy = "true" if is_tall(math.children[0]) else "false"
            left, right = (f'<mo stretchy="{stretchy}">{escape(f)}</mo>' if f != " " else "" for f in math.text)
            return f"<mrow>{left}{mathml(math.children[0])}{right}</mrow>"
        case "mi" if math.style == "normal":
            return f'<mi mathvariant="normal">{inner}</mi>'
        case "mo" if size := fixed_size(math):
            sized = f'minsize="{size}em" maxsize="{size}em"'
            return f'<mo stretchy="true" symmetric="true" {sized} lspace="0" rspace="0">{inner}</mo>'
        case "menclose":
            return f'<mrow style="{_ENCLOSURES[math.style]}">{inner}</mrow>'
        case "mover" | "munder" if math.children[1].text == "¯" and (tag == "munder" or math.children[0].tag != "mi"):
            # Chromium would not stretch the bar beyond one letter.
            side = "top" if tag == "mover" else "bottom"
            style = f"border-{side}: 0.05em solid; padding-{side}: 0.12em; margin: 0 0.04em"
            return f'<mrow style="{style}">{mathml(math.children[0])}</mrow>'
        case "mtable" if math.style in ("aligned", "gathered"):
            rows = ("".join(_aligned_cell(math, *cell) for cell in enumerate(line.children)) for line in math.children)
            return f'<mtable displaystyle="true">{"".join(f"<mtr>{cells}</mtr>" for cells in rows)}</mtable>'
        case "mtd" if math.style in ("", "right"):
            return f'<mtd style="{_flush(math.style or "left")}">{inner}</mtd>'
        case "mo" if math.style == "tight" or math.text == "/":
            return f'<mo lspace="0.05em" rspace="0.05em">{inner}</mo>'
        case "mo" if math.text in "()[]{}|":
            return f'<mo stretchy="false" lspace="0" rspace="0">{inner}</mo>'
        case "mfrac" if math.style:
            return f'<mfrac linethickness="0">{inner}</mfrac>'
        case "mtd" if math.style == "left":
            return f'<mtd style="text-align: left; justify-items: left; math-style: normal">{inner}</mtd>'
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


def _flush(side: str) -> str:
    return f"text-align: {side}; text-align: -webkit-{side}; justify-items: {side}"


def _aligned_cell(table: Math, column: int, cell: Math) -> str:
    side = {"right": "right", "centred": "center"}.get(cell.style, "left")
    content = Math("mrow", children=(row(), *members(cell.children[0]))) if side == "left" else cell.children[0]
    return (
        f'<mtd style="{_flush(side)}; padding: 0.25em 0 0.25em {column_gap(table, column)}em">{mathml(content)}</mtd>'
    )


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

    def inline_math(self, formula: Math) -> str:
        return self._breakable(formula, "")

    def formula(self, formula: Formula) -> Markup:
        return Markup(self._breakable(formula.math, ' displaystyle="true"'))

    def overflows(self, formula: Formula) -> bool:
        """Whether a phone may have to scroll it, which the keyboard must be able to do too."""
        return any(width_of(piece) > PHONE_LINE - 2 for piece in pieces(formula.math, PHONE_LINE))

    def _breakable(self, math: Math, attributes: str) -> str:
        """Browsers do not break MathML, so each piece that may start a line is an element of its own."""
        parts = pieces(math, PHONE_LINE) if attributes or len(linear(math)) > 30 else [members(math)]
        rows = (Math("mrow", children=(row(), *piece) if index else piece) for index, piece in enumerate(parts))
        return "<wbr>".join(f"<math{attributes}>{mathml(piece)}</math>" for piece in rows)

    def squeezed(self, grid: Grid) -> float | None:
        """The size of type, in points, for a table that would not fit otherwise. On a screen it scrolls."""
        return None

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
        names: list[str] = [] if cell.role in ("number", "head") else [cell.role]
        if cell.shaded:
            names.append("shaded")
        attributes = {"scope": scope, "class": " ".join(names), "colspan": cell.columns, "rowspan": cell.rows}
        written = "".join(f' {key}="{value}"' for key, value in attributes.items() if value and value != 1)
        tag = "th" if scope else "td"
        return f"<{tag}{written}>{self.header(cell.content) if scope else self.inlines(cell.content)}</{tag}>"

    def header(self, content: Inlines) -> str:
        """Screen readers announce a header by its text, so one that is all maths is also spelt out for them."""
        if any(isinstance(part, str) for part in content):
            return self.inlines(content)
        spoken = f'<span style="{UNSEEN}">{escape(plain_text(content))}</span>'
        return f'<span aria-hidden="true">{self.inlines(content)}</span>{spoken}'

    def figure(self, figure: Illustration) -> Markup:
        return self.drawing(draw(figure), figure.description, "pt")

    def drawing(self, drawing: Drawing, description: str, unit: str) -> Markup:
        return svg(drawing, description, unit)

    def image(self, image: Image) -> str:
        return f"data:{image.media_type};base64,{b64encode(image.data).decode()}"
