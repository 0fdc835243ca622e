"""The filters of the Typst templates, and what they remember while one document is written."""

from collections.abc import Iterable
from dataclasses import dataclass
from io import BytesIO
from itertools import accumulate

from markupsafe import Markup

from relbook.disk import digest
from relbook.document.blocks import Block, Formula, Grid, Illustration, Image, Inlines, Paragraph, plain_text
from relbook.document.mathml import linear
from relbook.language.grammar import decimal_mark
from relbook.read.layout import Layout
from relbook.read.pictures import SVG
from relbook.render.drawing.figures import draw
from relbook.render.drawing.svg import svg
from relbook.render.maths.line_breaking import INDENT, broken
from relbook.render.maths.widths import text_width, width_of
from relbook.render.typst import heights, inlines, maths, tables
from relbook.render.typst.code import string
from relbook.render.typst.source import Source

TEXT_FAMILY = "STIXGeneral"
TALLEST_FIGURE = 0.8  # of the page
# A table or an answer up to this share of the page is never split, so no larger gap is left before one.
UNSPLIT = 0.2
SMALLEST_TYPE = 6.5  # points; a table that would need less is turned on its side
POINTS_IN_A_PIXEL = 0.75
NOTE_SIZE, NUMBER_ROOM = 0.82, 3.5  # em
# Widths are estimates, so a formula that comes this near to the margin is measured by Typst.
NEAR_THE_MARGIN = 0.85
MOST_UNSPLIT_LINES = 5


@dataclass(frozen=True)
class Displayed:
    code: Markup
    description: str
    is_tight: bool
    is_long: bool


@dataclass(frozen=True)
class Sized:
    """`width` is in points, or None for a picture that knows its own."""

    code: Markup
    width: float | None


class Writer:
    """A source with a `name` is a part of a document, under a title. The name sets its labels apart."""

    def __init__(self, language: str, page: Layout, name: str) -> None:
        self.language, self.page, self.name = language, page, name
        self.pictures: dict[str, Image] = {}
        self._level, self._labels = int(bool(name)), 0
        self._turned: list[tuple[str, Grid]] = []

    def inlines(self, content: Inlines, links: bool = True) -> Markup:
        return Markup(inlines.inlines(content, links))

    def included(self, part: Source) -> Markup:
        self.pictures |= part.pictures
        return Markup(part.code)

    def width(self, text: str, style: str = "regular") -> float:
        return text_width((text,), style)

    def widest(self, contents: Iterable[Inlines], least: float) -> float:
        return max([least, *(text_width(content) + 0.1 for content in contents)])

    def lines(self, content: Inlines) -> float:
        return heights.lines(content, self.page)

    def share(self, blocks: Iterable[Block]) -> float:
        """About how much of a page they take."""
        return sum(heights.height(block, self.page) for block in blocks) / self.page.depth

    def fit_together(self, paragraphs: Iterable[Inlines], share: float) -> bool:
        return self.share(map(Paragraph, paragraphs)) <= share

    def running_head(self, text: str, beside: str = "") -> str:
        """Cut short if it would run into the other, or leave it less than half of the line."""
        line = self.page.line / min(0.85 * self.page.size, 11) - 2
        room = line - min(self.width(beside, "italic"), line / 2)
        if self.width(text, "italic") <= room:
            return text
        ends = accumulate(self.width(letter, "italic") for letter in text)
        start = text[: sum(end <= room - 1 for end in ends)]
        # A whole word is given up only if that loses little.
        return (start.rpartition(" ")[0] if " " in start[-12:] else start).rstrip(" .,:;") + "…"

    def level(self, wanted: int) -> int:
        """PDF/UA lets no heading skip a level, though a lecturer's notes may."""
        self._level = min(wanted, self._level + 1)
        return self._level

    def title(self, content: Inlines | str, level: int = 1) -> Markup:
        """A heading's words. They are also its bookmark and its line of the contents, so they hold no link."""
        self.level(level)
        words = (content,) if isinstance(content, str) else content
        return self.inlines(words if plain_text(words).strip() else ("—",), links=False)

    def new_label(self) -> str:
        self._labels += 1
        return f"{self.name}-{self._labels}"

    def formula(self, formula: Formula, indent: float) -> Displayed:
        """`indent` is in em, here and below."""
        line = self.page.line / self.page.size - indent - (2 * NUMBER_ROOM if formula.number else 0)
        parts = broken(formula.math, line * 0.98, repeat_sign=decimal_mark(self.language) == ",")
        widths = [width_of(each) + INDENT * (index > 0) for index, each in enumerate(parts)]
        code, description = maths.lines(parts, INDENT), linear(formula.math).strip()
        if formula.note:
            note = formula.aside
            room = NOTE_SIZE * text_width(note) + 1
            if widths[-1] + room <= line:
                widths[-1] += room
            else:
                code = f"{code}{maths.LINE_BREAK}" + ("&" if len(parts) > 1 else "")
            code += f"#note({self.inlines(note)})"
            description += f" {plain_text(note)}"
        return Displayed(
            Markup(f"${code}$"),
            description or "—",
            max(widths) > NEAR_THE_MARGIN * line,
            len(parts) > MOST_UNSPLIT_LINES,
        )

    def table(
        self,
        grid: Grid,
        size: float = 0.91,
        pitch: float = 1.6,
        indent: float = 0,
        fills: bool = False,
        turned: bool = False,
    ) -> tables.Table:
        """`size` is that of its type and `pitch` the height of a row, in em."""
        room = self.page.landscape_line if turned else self.page.line - indent * self.page.size
        return tables.table(grid, self.page, room, size * self.page.size, fills, pitch)

    def turn(self, grid: Grid, upright: tables.Table) -> str | None:
        """Keeps a table that needs a landscape sheet for `turned`, and gives its label."""
        if not grid.wide and upright.size >= SMALLEST_TYPE:
            return None
        self._turned.append((self.new_label(), grid))
        return self._turned[-1][0]

    def turned(self) -> list[tuple[str, Grid]]:
        grids, self._turned = self._turned, []
        return grids

    def figure(self, figure: Illustration, indent: float) -> Sized:
        drawing = draw(figure)
        zoom = self.page.size / heights.DRAWN_FOR
        code = f"bytes({string(svg(drawing, '', family=TEXT_FAMILY))})"
        return Sized(Markup(code), self._fitted(drawing.width * zoom, drawing.height * zoom, indent))

    def image(self, image: Image, indent: float = 0) -> Sized:
        ending = "svg" if image.media_type == SVG else image.media_type.partition("/")[2]
        self.pictures[name := f"{digest(image.data)}.{ending}"] = image
        if image.media_type == SVG:
            return Sized(Markup(string(name)), None)
        width, height = (side * POINTS_IN_A_PIXEL for side in _pixels(image.data))
        return Sized(Markup(string(name)), self._fitted(width, height, indent))

    def _fitted(self, width: float, height: float, indent: float) -> float:
        return min(width, self.page.line - indent * self.page.size, width * TALLEST_FIGURE * self.page.depth / height)


def _pixels(data: bytes) -> tuple[int, int]:
    """As it is seen: a phone stores a photograph on its side."""
    from PIL import Image, ImageOps

    with Image.open(BytesIO(data)) as picture:
        return (ImageOps.exif_transpose(picture) or picture).size
