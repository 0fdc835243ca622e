"""CSV files, spreadsheets, Word documents and plain lists, as rows of text."""

import csv
import datetime
import io
import re
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from relbook.faults import Fault, Refusal
from relbook.read.files import LARGEST_DATA, MEGABYTE, read_bytes, read_text, say

MOST_CELLS = 2_000_000
LARGEST_UNPACKED = 60 * MEGABYTE
SEPARATORS = ("\t", ";", ",", "|")
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Row:
    line: int
    cells: Sequence[str]

    def __getitem__(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Sheet:
    """Rows that hold something. `separator` is empty for a spreadsheet and for a file of one column."""

    name: str
    rows: Sequence[Row]
    separator: str = ""


def read_sheets(file: Path) -> list[Sheet]:
    data = read_bytes(file)
    sheets = _workbook(data, file) if data.startswith((_ZIP, _OLD_EXCEL)) else [_delimited(file)]
    if filled := [sheet for sheet in sheets if sheet.rows]:
        return filled
    raise Refusal(Fault(say("empty_table"), file=str(file)))


def _clean(cell: str) -> str:
    """Also drops the marks with which a spreadsheet is told to keep a cell as text."""
    text = " ".join(re.sub("[\x00-\x08\x0e-\x1f\u200b\u200e\u200f\ufeff]", "", cell).split())
    return re.sub(r"""^'(?=[-=+@\d])|^="(.*)"$""", lambda match: match[1] or "", text)


def _rows(numbered: Iterator[tuple[int, Sequence[str]]]) -> list[Row]:
    rows = (Row(line, [_clean(cell) if cell else "" for cell in cells]) for line, cells in numbered)
    return [row for row in rows if any(row.cells)]


def _delimited(file: Path) -> Sheet:
    text = read_text(file, LARGEST_DATA)
    if declared := re.match(r'"?sep=(.)"?.*', text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(text)
    if text.count("\n") + text.count(separator or "\n") > MOST_CELLS:
        raise Refusal(Fault(say("table_too_large", most=MOST_CELLS), file=str(file)))
    reader = csv.reader(io.StringIO(text), delimiter=separator or "\0", skipinitialspace=True)
    try:
        rows = _rows((reader.line_num, cells) for cells in reader)
    except csv.Error:
        raise Refusal(Fault(say("unclosed_cell"), file=str(file), line=reader.line_num)) from None
    # A quote that is never closed swallows the rows after it without a word from the reader.
    unquoted = re.sub(r'"(?:[^"]|"")*+"', "", text)
    if opened := re.search(rf'(?m)(^|{re.escape(separator or chr(10))}) *"', unquoted):
        raise Refusal(Fault(say("unclosed_cell"), file=str(file), line=unquoted.count("\n", 0, opened.end()) + 1))
    return Sheet("", rows, separator)


def _separator(text: str) -> str:
    """The first that splits most rows alike; a comma comes late, for it is also a decimal mark."""
    lines = [line for line in re.sub(r'"[^"]*"', "x", text[:50_000]).split("\n") if line.strip()][:200]
    for share in (0.5, 0.0):
        for separator in SEPARATORS:
            counts = Counter(line.count(separator) for line in lines if separator in line)
            if counts and counts.total() > share * len(lines) and (share or separator != ","):
                return separator
    return "," if any("," in line for line in lines[:10]) else ""


def _workbook(data: bytes, file: Path) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        if data.startswith(_ZIP) and _is_oversized(data):
            raise Refusal(Fault(say("table_too_large", most=MOST_CELLS), file=str(file)))
        if data.startswith(_ZIP) and "word/document.xml" in zipfile.ZipFile(io.BytesIO(data)).namelist():
            return [_word_document(data, file)]
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        names = [sheet.name for sheet in book.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible]
        grids = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in names}
    except (CalamineError, zipfile.BadZipFile, zlib.error, OSError, ValueError, RuntimeError, EOFError):
        raise Refusal(Fault(say("bad_workbook"), file=str(file))) from None
    return [
        Sheet(name, _rows((line, [_text(cell) for cell in cells]) for line, cells in enumerate(grid, 1)))
        for name, grid in grids.items()
    ]


def _word_document(data: bytes, file: Path) -> Sheet:
    """A row for each paragraph and for each row of a table."""
    import docx
    from docx.table import Table

    def lines(part: Any) -> Iterator[list[str]]:
        if not isinstance(part, Table):
            yield from (line.split("\t") for line in part.text.split("\n"))
            return
        for row in part.rows:
            # A cell that spans several columns is given once for each.
            cells = row.cells
            yield ["" if index and cell._tc is cells[index - 1]._tc else cell.text for index, cell in enumerate(cells)]

    try:
        parts = docx.Document(io.BytesIO(data)).iter_inner_content()
        return Sheet("", _rows(enumerate((line for part in parts for line in lines(part)), 1)))
    except (LookupError, SyntaxError, AttributeError):
        raise Refusal(Fault(say("bad_workbook"), file=str(file))) from None


def _is_oversized(data: bytes) -> bool:
    """A small file can unpack to gigabytes, or name a cell so far out that the grid would fill memory."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED:
            return True
        parts = (archive.read(name) for name in archive.namelist() if name.endswith(".xml"))
        return sum(_extent(part) for part in parts) > MOST_CELLS


def _extent(xml: bytes) -> int:
    if cells := re.findall(rb"""c\s[^<>]{0,200}?\br=["']([A-Z]{1,3})(\d{1,9})["'][^<>/]{0,200}>""", xml):
        letters = max({cell[0] for cell in cells}, key=lambda name: (len(name), name))
        columns = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
        return int(columns * max(int(cell[1]) for cell in cells))
    # OpenDocument repeats rows and cells; only the repeats before the last value are ever laid out.
    rows = widest = 0
    for row in xml[: xml.rfind(b"office:value-type") + 1].split(b"<table:table-row")[1:]:
        repeated = re.search(rb'rows-repeated="(\d{1,12})"', row)
        rows += int(repeated[1]) if repeated else 1
        filled = (
            row[: max(row.rfind(b"</table:table-cell>"), 0) or None] if b"<text:p" in row or row[-1:] == b"o" else b""
        )
        repeats = re.findall(rb'columns-repeated="(\d{1,12})"', filled)
        widest = max(widest, filled.count(b"<table:table-cell") + sum(map(int, repeats)))
    return rows * widest


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return str(int(cell)) if cell.is_integer() and abs(cell) < 1e16 else f"{cell:.15g}"
    return cell.isoformat() if isinstance(cell, datetime.date | datetime.time) else str(cell)
