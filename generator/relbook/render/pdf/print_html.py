"""Inline content and formulas as HTML for print, where maths is typeset by relbook."""

from markupsafe import Markup

from relbook.document.blocks import Formula, Grid, Inlines, Span
from relbook.document.mathml import Math, linear, members, row
from relbook.language.grammar import decimal_mark
from relbook.read.layout import Layout
from relbook.render.columns import WIDEST_PADDING, fitted
from relbook.render.html.screen import ScreenHtml
from relbook.render.maths.line_breaking import displayed, in_line, pieces
from relbook.render.maths.widths import width_of

LONGEST_UNBROKEN = 12.0  # em


class PrintHtml(ScreenHtml):
    def __init__(self, language: str, page: Layout) -> None:
        super().__init__(language)
        self.page, self.line = page, 0.95 * page.line / page.size

    def squeezed(self, grid: Grid) -> float | None:
        room = self.page.landscape_line if grid.wide else self.page.line
        fit = fitted(grid, 0.97 * room, 0.91 * self.page.size, fills=False)
        return round(fit.size, 2) if fit.padding < 0.99 * WIDEST_PADDING * fit.size else None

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
