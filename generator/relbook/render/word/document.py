"""Blocks written into a Word document, with real styles, lists, tables and equations."""

import re
from collections.abc import Iterable, Sequence
from io import BytesIO
from typing import Any

from docx.enum.section import WD_ORIENT
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT, WD_TABLE_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH as Align
from docx.oxml import parse_xml
from docx.shared import Pt
from docx.table import _Cell

from relbook.document.blocks import (
    Block,
    Formula,
    Grid,
    GridCell,
    Group,
    Heading,
    Illustration,
    Image,
    Inlines,
    Listing,
    Paragraph,
    Span,
    as_math,
    plain_text,
)
from relbook.document.mathml import Math, members, space
from relbook.faults import Fault, Refusal
from relbook.language.grammar import decimal_mark
from relbook.language.phrases import Phrasebook
from relbook.read.pictures import SVG
from relbook.read.settings import CourseFile
from relbook.render.drawing.figures import draw
from relbook.render.drawing.png import png
from relbook.render.maths.line_breaking import broken
from relbook.render.spreadsheets import steady_zip
from relbook.render.word.omml import equation
from relbook.render.word.styles import new_document, w

say = Phrasebook(__file__, "printing")

DOTS_PER_INCH = 220
DEEPEST_LIST = 3  # Word has styles for no more
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_RUN_FLAGS = {"em": "italic", "strong": "bold", "sup": "superscript", "sub": "subscript"}


class WordDocument:
    def __init__(self, course: CourseFile, language: str, title: str, author: str) -> None:
        self.document, self.language = new_document(course, language, title, author), language
        self._last: Any = None
        self._landscape = False
        self._lists = 0  # how many are open

    def as_bytes(self) -> bytes:
        self.document.save(data := BytesIO())
        return steady_zip(data.getvalue())

    @property
    def _line(self) -> float:
        """In points."""
        section = self.document.sections[-1]
        return float(section.page_width.pt - section.left_margin.pt - section.right_margin.pt)

    def _turn(self, landscape: bool) -> None:
        if landscape != self._landscape:
            section, self._landscape = self.document.add_section(), landscape
            section.orientation = WD_ORIENT.LANDSCAPE if landscape else WD_ORIENT.PORTRAIT
            section.page_width, section.page_height = section.page_height, section.page_width

    def paragraph(self, content: Inlines, style: str = "Body Text", landscape: bool = False) -> Any:
        self._turn(landscape)
        self._last = self.document.add_paragraph()
        self._last._p.style = self._style_id(style)
        self._write(self._last, content)
        return self._last

    def _style_id(self, name: str) -> str:
        # python-docx would search the styles for every paragraph.
        return name.replace(" ", "")

    def heading(self, content: Inlines, level: int) -> Any:
        return self.paragraph(content, f"Heading {min(level, 4)}")

    def _write(self, paragraph: Any, content: Inlines, flags: tuple[str, ...] = ()) -> None:
        for part in content:
            if isinstance(part, Math):
                paragraph._p.append(parse_xml(_NOT_XML.sub("", equation(members(part)))))
            elif isinstance(part, Span):
                shown = ("\n",) if part.style == "break" else part.content
                address = (f" ({part.target})",) if part.target.startswith("http") else ()
                self._write(paragraph, (*shown, *address), (*flags, part.style))
            else:
                run = paragraph.add_run(_NOT_XML.sub("", part))
                for flag in (flag for flag in flags if flag in _RUN_FLAGS):
                    setattr(run.font, _RUN_FLAGS[flag], True)

    def blocks(self, blocks: Iterable[Block], level: int, style: str = "Body Text") -> None:
        """`level` is that of the heading above them."""
        for block in blocks:
            match block:
                case Paragraph():
                    lead = (Span("strong", (block.lead,)), "\xa0") if block.lead else ()
                    paragraph = self.paragraph((*lead, *block.content), "Normal" if block.role == "givens" else style)
                    if block.role == "writing-space":
                        paragraph.paragraph_format.space_after = Pt(80)
                case Heading():
                    self.heading(block.content, level + block.level)
                case Group():
                    self.blocks(block.blocks, level, "Quote" if block.role == "remark" else style)
                case Formula():
                    self._formula(block)
                case Listing():
                    self.listing(block, level)
                case Grid():
                    self._grid(block)
                case _:
                    self._figure(block)

    def listing(self, listing: Listing, level: int) -> None:
        depth = f" {min(self._lists + 1, DEEPEST_LIST)}" if self._lists else ""
        style = f"List Bullet{depth}" if listing.start is None else f"List Number{depth}"
        number = None if listing.start is None else self._new_numbering(listing.start, style)
        self._lists += 1
        for entry in listing.entries:
            first = entry[0] if entry and isinstance(entry[0], Paragraph) else None
            paragraph = self.paragraph(first.content if first else (), style)
            if number is not None:
                paragraph._p.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = number
            self.blocks(entry[bool(first) :], level, f"List Continue{depth}")
        self._lists -= 1

    def _new_numbering(self, start: int, style: str) -> int:
        numbering = self.document.part.numbering_part.element
        own = self.document.styles[style].element.pPr.numPr.numId.val
        fresh = numbering.add_num(numbering.num_having_numId(own).abstractNumId.val)
        fresh.add_lvlOverride(0).add_startOverride(start)
        return int(fresh.numId)

    def _formula(self, formula: Formula) -> None:
        if self._last is not None and self._last._p.style == self._style_id("Body Text"):
            self._last.paragraph_format.keep_with_next = True
        note = (space(1), as_math(formula.aside)) if formula.note else ()
        margin = 8 if formula.number else 5 if note else 0
        room = self._line / (1.125 * self.document.styles["Normal"].font.size.pt) - margin
        *lines, last = broken(formula.math, room, repeat_sign=decimal_mark(self.language) == ",")
        for line in lines:
            self.paragraph((), "Formula")._p.append(parse_xml(equation(line, displayed=True)))
        if formula.number:
            self._numbered(last, formula.number)
        else:
            self.paragraph((), "Formula")._p.append(parse_xml(equation((*last, *note), displayed=True)))

    def _numbered(self, line: Sequence[Math], number: str) -> None:
        """In a table without borders: Word shrinks the fractions of an equation that shares its paragraph."""
        self._turn(False)
        table, side = self.document.add_table(1, 3), 4 * self.document.styles["Normal"].font.size.pt
        table.alignment, table.autofit = WD_TABLE_ALIGNMENT.CENTER, False
        table._tbl.tr_lst[0].get_or_add_trPr().append(w("cantSplit"))
        cells = table.rows[0].cells
        for column, cell, points in zip(table.columns, cells, (side, self._line - 2 * side, side), strict=True):
            column.width = cell.width = Pt(points)
            cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
        formula, label = cells[1].paragraphs[0], cells[2].paragraphs[0]
        formula._p.style, label._p.style = self._style_id("Formula"), self._style_id("Numbered Formula")
        formula._p.append(parse_xml(_NOT_XML.sub("", equation(line, displayed=True))))
        self._write(label, (f"({number})",))
        self._last = None

    def _caption(self, label: str, caption: Inlines, landscape: bool = False) -> Any:
        return self.paragraph((Span("strong", (f"{label}. ",)), *caption), "Caption", landscape)

    def picture(self, image: Image, width: float | None = None, description: str = "") -> None:
        if image.media_type == SVG:
            raise Refusal(Fault(say("svg_in_word")))
        shape = self.paragraph((), "Figure").add_run().add_picture(BytesIO(image.data))
        scale = min(width or shape.width.pt, self._line) / shape.width.pt
        shape.width, shape.height = int(shape.width * scale), int(shape.height * scale)
        shape._inline.docPr.set("descr", _NOT_XML.sub("", description or plain_text(image.caption)))

    def _figure(self, figure: Illustration | Image) -> None:
        if isinstance(figure, Image):
            self.picture(figure)
        else:
            drawing = draw(figure)
            self.picture(Image("", (), png(drawing, DOTS_PER_INCH), "image/png"), drawing.width, figure.description)
        if figure.label:
            self._caption(figure.label, figure.caption)

    def _grid(self, grid: Grid) -> None:
        self._turn(grid.wide)
        if grid.label:
            self._caption(grid.label, grid.caption, grid.wide).paragraph_format.keep_with_next = True
        elif self._last is None:
            self.paragraph((), "Table Text", grid.wide)  # or Word would join it to the table of a numbered formula
        rows = [*grid.head, *grid.body]
        placed = _placed(rows)
        width = max(column + cell.columns for _, column, cell in placed)
        table = self.document.add_table(len(rows), width, "Table Grid")
        table.alignment, table.autofit = WD_TABLE_ALIGNMENT.CENTER, False
        cells = [[_Cell(tc, table) for tc in tr.tc_lst] for tr in table._tbl.tr_lst]
        for column, points in enumerate(self._widths(placed, width)):
            table.columns[column].width = Pt(points)
            for line in cells:
                line[column].width = Pt(points)
        for index, tr in enumerate(table._tbl.tr_lst):
            properties = tr.get_or_add_trPr()
            properties.append(w("cantSplit"))
            if index < len(grid.head):
                properties.append(w("tblHeader"))
        for row, column, cell in placed:
            own = cells[row][column]
            if cell.columns * cell.rows > 1:
                own = own.merge(cells[row + cell.rows - 1][column + cell.columns - 1])
            self._cell(own, cell, dense=width > 8, keep=len(rows) <= 12 and row < len(rows) - 1)
        self.paragraph(grid.notes[0] if grid.notes else (), "Table Text", grid.wide)
        for note in grid.notes[1:]:
            self.paragraph(note, "Table Text", grid.wide)

    def _widths(self, placed: Sequence[tuple[int, int, GridCell]], count: int) -> list[float]:
        """Each column as wide as its longest word, and running text wider."""
        letters = [3.0] * count
        for _, column, cell in (entry for entry in placed if entry[2].columns == 1):
            text = plain_text(cell.content)
            longest = max(map(len, text.replace("\xa0\xa0", "\xa0").split(" ")))
            wanted = 16 if cell.role == "blank" else max(longest, min(len(text) / 2, 30)) if " " in text else longest
            letters[column] = max(letters[column], wanted)
        points = [12 + size * (4.6 if count > 8 else 5.6) for size in letters]
        return [each * min(1.2, self._line / sum(points)) for each in points]

    def _cell(self, target: Any, cell: GridCell, dense: bool, keep: bool) -> None:
        paragraph = target.paragraphs[0]
        paragraph._p.style = self._style_id("Dense Table Text" if dense else "Table Text")
        self._write(paragraph, cell.content, ("strong",) * (cell.shaded or cell.role == "argument"))
        if cell.role == "blank":
            paragraph.paragraph_format.space_after = Pt(20)
        if keep:
            paragraph.paragraph_format.keep_with_next = True
        if cell.role in ("text", "row-head"):
            paragraph.alignment = Align.LEFT
        if cell.shaded:
            target._tc.get_or_add_tcPr().append(w("shd", val="clear", color="auto", fill="DFE5EC"))


def _placed(rows: Sequence[Sequence[GridCell]]) -> list[tuple[int, int, GridCell]]:
    """Each cell with its row and column, given that some span several."""
    taken, placed = set[tuple[int, int]](), []
    for row, cells in enumerate(rows):
        column = 0
        for cell in cells:
            while (row, column) in taken:
                column += 1
            placed.append((row, column, cell))
            taken |= {(row + down, column + across) for down in range(cell.rows) for across in range(cell.columns)}
    return placed
