"""Lists of numbers that a task takes from a CSV file or a spreadsheet beside it."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

from relbook.disk import as_listed
from relbook.faults import Fault, KeyPath, Refusal, each_or_refuse, fault
from relbook.formula.units import Measure
from relbook.inputs import Inputs
from relbook.inputs.fields import NEAR_ONE
from relbook.inputs.model import plain_key
from relbook.inputs.numbers import Invalid, read_number
from relbook.read.files import say, within
from relbook.read.people import folded
from relbook.read.tables import Row, Sheet, read_sheets

_FILE_NAME = re.compile(r"(?i)[^\n]+\.(csv|tsv|txt|xlsx|xlsm|xls|ods)")
_SUMMARY = re.compile(r"(?i)(итого|всего|сумма|среднее|разом|усього|всього|сума|середнє|total|sum|mean|average)\b")
# What stands where a number should. In the first row of data it must not pass for a heading.
_STAND_IN = re.compile(
    r"(?i)nan|[-+]?(inf|infinity|∞)|n/?a|н/д|null|[-–—?]|#\S+[!?A]|"
    r"([~≈<>≤≥]|about|approx\.?|ca\.?|over|около|прибл\.?|более|близько|понад) ?\d.*"
)
_ROW_NUMBERS = ("", "no", "n", "nr", "пп", "зп", "номер")
MOST_FILES = 50


class Reference(Inputs):
    """`each` makes a list of lists; `column: all` takes every cell."""

    file: str
    sheet: str | None = None
    column: str | None = None
    each: Literal["row", "column"] | None = None


def with_data(task: Any, folder: Path, root: Path, decimal_comma: bool) -> Any:
    """The task's data with every reference among its inputs replaced by the numbers."""
    files: list[Path] = []

    def resolved(value: Any, path: KeyPath) -> Any:
        if isinstance(value, str) and _FILE_NAME.fullmatch(value):
            value = {"file": value}
        if not isinstance(value, dict) or "file" not in map(plain_key, value):
            return value
        try:
            reference = Reference.read(value)
            files.append(file := within(root, as_listed(folder, reference.file.replace("\\", "/"))))
            if len(files) > MOST_FILES:
                raise Refusal(fault(say("too_many_files", most=MOST_FILES)))
            if not file.is_file():
                raise Refusal(fault(say("no_data_file", name=reference.file)))
            return _Table(file, reference, decimal_comma).values(str(path[-1]))
        except Refusal as refusal:
            raise Refusal(*(f if f.file else f.under(*path) for f in refusal.faults)) from None

    def inputs(given: Any, *path: str | int) -> Any:
        if not isinstance(given, dict):
            return given
        return dict(zip(given, each_or_refuse(lambda key: resolved(given[key], (*path, key)), given), strict=True))

    def section(key: str) -> Any:
        if plain_key(key) == "variants" and isinstance(task[key], list):
            return [inputs(row, key, index) for index, row in enumerate(task[key])]
        return inputs(task[key], key) if plain_key(key) == "given" else task[key]

    return {key: section(key) for key in task} if isinstance(task, dict) else task


def _looks_numeric(cell: str) -> bool:
    return bool(re.match(r"[-−+]?[.,]?\d", cell)) and not re.search(r"[^\W\deеxх]{2}", cell, re.I)


def _has_decimal_commas(cells: Sequence[str], is_the_custom: bool) -> bool:
    """`3,420` beside `390` looks like thousands in any language, so it is left to be asked about."""
    if any(re.search(r"\b0,\d|\d,(\d{1,2}|\d{4,})$", cell) for cell in cells):
        return True
    lengths = {len(cell) for cell in cells if cell.isdigit()}
    return is_the_custom and max(lengths, default=0) != 3


class _Table:
    def __init__(self, file: Path, reference: Reference, decimal_comma: bool) -> None:
        self.file, self.reference = file, reference
        sheet = self._sheet(read_sheets(file))
        rows = [row for row in sheet.rows if not _SUMMARY.match(next(filter(None, row.cells))) or row is sheet.rows[0]]
        start = next((index for index, row in enumerate(rows) if any(map(_looks_numeric, row.cells))), len(rows))
        while 0 < start < len(rows) and all(map(_STAND_IN.fullmatch, filter(None, rows[start - 1].cells))):
            start -= 1
        self.header, self.rows = rows[start - 1] if start else Row(0, []), rows[start:]
        if not self.rows:
            raise Refusal(Fault(say("no_numbers"), file=str(file)))
        if sheet.separator == "," and self._is_one_column(decimal_comma):
            self.header = Row(self.header.line, [", ".join(self.header.cells)])
            self.rows = [Row(row.line, [",".join(filter(None, row.cells))]) for row in self.rows]
        self.decimal_comma = _has_decimal_commas([cell for row in self.rows[:500] for cell in row.cells], decimal_comma)

    def _sheet(self, sheets: Sequence[Sheet]) -> Sheet:
        wanted = self.reference.sheet
        chosen = [sheet for sheet in sheets if wanted is None or folded(sheet.name) == folded(wanted)]
        if len(chosen) != 1:
            raise Refusal(fault(say("which_sheet", name=self.file.name, sheets=[sheet.name for sheet in sheets])))
        return chosen[0]

    def _is_one_column(self, decimal_comma: bool) -> bool:
        """Whether the commas are decimal marks, as in a single column saved by a Russian Excel."""
        widths = {len(list(filter(None, row.cells))) for row in self.rows}
        whole = all(re.fullmatch(r"-?\d*", cell) for row in self.rows for cell in row.cells)
        if max(widths) > 2 or not whole or self.reference.each:
            return False
        ragged = {len(row.cells) for row in self.rows} == {1, 2}
        return (
            ragged
            or len(self.header.cells) == 1
            or (decimal_comma and not self.header.cells and not self.reference.column)
        )

    def _number(self, row: Row, column: int) -> float:
        try:
            if not row[column]:
                raise Invalid(Fault(say("empty_cell", column=self.header[column] or column + 1)))
            typed = read_number(row[column], self.decimal_comma)
        except Invalid as invalid:
            raise Refusal(Fault(invalid.faults[0].sentence, file=str(self.file), line=row.line)) from None
        number = typed.value / 100 if typed.percent else typed.value
        # Programs save 0.3 as 0.30000000000000004, so the far digits count only where they make 1 − P.
        return Measure.of(number) if 0 < 1 - number < NEAR_ONE else float(number)

    def _numbers(self, cells: Sequence[tuple[Row, int]]) -> list[float]:
        """A list may end early, but a gap inside it is a mistake."""
        end = max((index for index, (row, column) in enumerate(cells, 1) if row[column]), default=0)
        try:
            return each_or_refuse(lambda cell: self._number(*cell), cells[:end])
        except Refusal as refusal:
            raise Refusal(*refusal.faults[:20]) from None

    def _data_columns(self) -> list[int]:
        """Those with numbers, less a first one that only counts the rows."""
        width = max(len(row.cells) for row in self.rows)
        columns = [index for index in range(width) if any(_looks_numeric(row[index]) for row in self.rows[:200])]
        counts = [row[columns[0]] for row in self.rows] == [str(number + 1) for number in range(len(self.rows))]
        named_so = bool(self.header.cells) and (folded(self.header[columns[0]]) in _ROW_NUMBERS or self.reference.each)
        return columns[1:] if counts and len(columns) > 1 and (named_so or len(self.rows) > 4) else columns

    def values(self, key: str) -> list[Any]:
        columns, wanted = self._data_columns(), self.reference.column
        if self.reference.each == "row":
            return [self._numbers([(row, index) for index in columns]) for row in self.rows]
        if self.reference.each == "column":
            return [self._numbers([(row, index) for row in self.rows]) for index in columns]
        if wanted and wanted.lower() == "all":
            return self._numbers([(row, index) for row in self.rows for index in columns if row[index]])
        column = self._column(wanted or key, by_position=bool(wanted))
        if column is None and (wanted or len(columns) > 1):
            known = [self.header[index] or str(index + 1) for index in columns[:20]]
            raise Refusal(fault(say("which_column", name=self.file.name, columns=known)))
        return self._numbers([(row, columns[0] if column is None else column) for row in self.rows])

    def _column(self, name: str, by_position: bool) -> int | None:
        titles = [folded(title) for title in self.header.cells]
        if titles.count(folded(name)) == 1:
            return titles.index(folded(name))
        if not by_position or not re.fullmatch("[A-Za-z]|[1-9][0-9]?", name):
            return None
        return int(name) - 1 if name.isdigit() else ord(name.upper()) - ord("A")
