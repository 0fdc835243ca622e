"""Inline content and formulas as HTML for print, where maths is typeset by relbook."""

import math
from html import escape

from markupsafe import Markup

from relbook.document.blocks import Formula, Inlines, Span
from relbook.document.mathml import Math, linear, members, row
from relbook.language.grammar import decimal_mark
from relbook.render.fonts import face
from relbook.render.html.screen import ScreenHtml
from relbook.render.ink import Drawing, Run
from relbook.render.maths.line_breaking import displayed, in_line, pieces, width_of

PRINTED_LINE = {"A4": 41.0, "Letter": 42.0, "B5": 36.0, "A5": 32.0}  # em
LONGEST_UNBROKEN = 12.0
DEEPEST = 12  # tenths of an em below the baseline; print.css has a class for each


class PrintHtml(ScreenHtml):
    """If `painted`, drawings are not written out as SVG but left in `drawings`, by the address of their image."""

    def __init__(self, language: str, paper: str, painted: bool) -> None:
        super().__init__(language)
        self.line, self.painted = PRINTED_LINE[paper], painted
        self.drawings: dict[str, tuple[Drawing, str]] = {}

    def header(self, content: Inlines) -> str:
        return self.inlines(content)

    def overflows(self, formula: Formula) -> bool:
        return False

    def link(self, link: Span) -> str:
        """On paper, a link to another page of the site is only its words."""
        is_live = link.target.startswith(("#table-", "http", "mailto"))
        return super().link(link) if is_live else self.inlines(link.content)

    def inline_math(self, formula: Math) -> str:
        """A long formula comes in parts, so that a line may break between them."""
        is_long = width_of(members(formula)) > LONGEST_UNBROKEN
        parts = pieces(formula, LONGEST_UNBROKEN) if is_long else [members(formula)]
        rows = (Math("mrow", children=(row(), *part) if index else part) for index, part in enumerate(parts))
        return "".join(self.drawing(in_line(part), linear(part), "em") for part in rows)

    def formula(self, formula: Formula) -> Markup:
        room = self.line - (6 if formula.number or formula.note else 0)
        drawing = displayed(formula.math, room, repeat_sign=decimal_mark(self.language) == ",")
        return self.drawing(drawing, linear(formula.math), "em")

    def drawing(self, drawing: Drawing, description: str, unit: str) -> Markup:
        runs = (part for part in drawing.ink if isinstance(part, Run))
        tenths = math.ceil(drawing.depth * 10)
        if not self.painted or tenths > DEEPEST or not all(face(run.face).covers(run.text) for run in runs):
            return super().drawing(drawing, description, unit)
        address = f"drawing:{len(self.drawings)}"
        self.drawings[address] = drawing._replace(height=drawing.height + tenths / 10 - drawing.depth), unit
        depth = f' class="depth-{tenths}"' if tenths else ""
        return Markup(f'<img src="{address}"{depth} alt="{escape(description.strip() or "—")}">')
