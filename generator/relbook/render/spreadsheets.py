"""Rows as XLSX and CSV, in which text can never turn into a formula."""

import csv
import io
import math
import re
import textwrap
import zipfile
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import TYPE_CHECKING

from relbook.language.grammar import decimal_mark, list_mark

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

Rows = Sequence[Sequence[str | float | None]]

WIDEST_COLUMN = 50
LONGEST_PRINTED_ROW = 240  # characters, which come out at about 6.5 pt
LINE_HEIGHT, TALLEST_ROW = 15, 409  # points
A4 = 9  # in Excel's list of papers
_EPOCH = (2000, 1, 1, 0, 0, 0)


def steady_zip(data: bytes) -> bytes:
    """The archive without the time of its making, so that equal contents give equal bytes."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(result, "w") as copy:
        for name in source.namelist():
            content = source.read(name)
            if name == "docProps/core.xml":
                content = re.sub(rb"\d{4}-\d\d-\d\dT[\d:]+Z", datetime(*_EPOCH).isoformat().encode() + b"Z", content)
            copy.writestr(zipfile.ZipInfo(name, _EPOCH), content, zipfile.ZIP_DEFLATED)
    return result.getvalue()


def xlsx(sheets: Mapping[str, Rows], fixed_columns: int = 2, to_fill: bool = False) -> bytes:
    """The first row is the header. Cells `to_fill` are set as text, or Excel would make a date of 1.5."""
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = f"{get_column_letter(fixed_columns + 1)}2"
        for line, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(
                    line, column, ILLEGAL_CHARACTERS_RE.sub("", value) if isinstance(value, str) else value
                )
                if isinstance(value, str):
                    cell.data_type, cell.quotePrefix = "s", value.startswith(("=", "+", "-", "@"))
                elif value is None and to_fill:
                    cell.number_format = "@"
                if line == 1:
                    cell.font = Font(name=cell.font.name, size=cell.font.size, bold=True)
                if line == 1 or (isinstance(value, str) and len(value) > WIDEST_COLUMN - 2):
                    cell.alignment = Alignment(wrap_text=True, vertical="top")
        for column, values in enumerate(zip(*rows, strict=True), 1):
            words = [*str(values[0]).split(), *(value for value in values[1:] if isinstance(value, str))]
            width = max(14 if to_fill else 9, *map(len, words)) + 2
            sheet.column_dimensions[get_column_letter(column)].width = min(width, WIDEST_COLUMN)
        _fit_rows(sheet)
        _set_up_page(sheet, fixed_columns)
    book.save(data := io.BytesIO())
    return steady_zip(data.getvalue())


def _fit_rows(sheet: "Worksheet") -> None:
    """Not every program makes room for wrapped text by itself."""
    widths = [int(column.width) - 1 for column in sheet.column_dimensions.values()]
    for number, row in enumerate(sheet.values, 1):
        texts = [(value, width) for value, width in zip(row, widths, strict=True) if isinstance(value, str)]
        lines = max((len(textwrap.wrap(text, width)) for text, width in texts if len(text) > width), default=1)
        if lines > 1:
            sheet.row_dimensions[number].height = min(lines * LINE_HEIGHT, TALLEST_ROW)


def _set_up_page(sheet: "Worksheet", fixed_columns: int) -> None:
    """Upright if it can be, and as few pages across as stay legible. The head and the fixed columns repeat."""
    from openpyxl.worksheet.properties import PageSetupProperties

    width = sum(column.width for column in sheet.column_dimensions.values())
    across = math.ceil(width / LONGEST_PRINTED_ROW)
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.paperSize = A4
    sheet.page_setup.orientation = "landscape" if width > LONGEST_PRINTED_ROW / math.sqrt(2) else "portrait"
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = across, 0
    sheet.page_margins.left = sheet.page_margins.right = sheet.page_margins.top = sheet.page_margins.bottom = 0.5
    sheet.print_options.gridLines = True
    sheet.print_title_rows = "1:1"
    if across > 1:
        sheet.print_title_cols = f"A:{list(sheet.column_dimensions)[fixed_columns - 1]}"


def csv_file(rows: Rows, language: str) -> bytes:
    """As Excel in that language opens it."""

    def text(value: str | float | None) -> str:
        if isinstance(value, str):
            return f"'{value}" if value.lstrip().startswith(("=", "+", "-", "@")) else value
        return "" if value is None else f"{value:.12g}".replace(".", decimal_mark(language))

    stream = io.StringIO()
    csv.writer(stream, delimiter=list_mark(language)).writerows([map(text, row) for row in rows])
    return stream.getvalue().encode("utf-8-sig")
