"""A table of numbers in a CSV file or a spreadsheet: its header, its rows and its columns."""

import re
from collections.abc import Collection, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal

from pydantic import Field

from relbook.faults import Fault, Refusal, each_or_refuse, fault
from relbook.formula.tree import decimal
from relbook.formula.units import Measure
from relbook.inputs import Inputs
from relbook.inputs.fields import NEAR_ONE, Several
from relbook.inputs.numbers import Invalid, read_number
from relbook.inputs.own_units import EITHER, changing, in_task_unit, is_task_unit, is_unit
from relbook.notices import notify
from relbook.read.files import say
from relbook.read.people import folded
from relbook.read.tables import Row, Sheet, read_sheets

_SUMMARY = re.compile(r"(?i)(итого|всего|сумма|среднее|разом|усього|всього|сума|середнє|total|sum|mean|average)\b")
# What stands where a number should. In the first row of data it must not pass for a heading.
_STAND_IN = re.compile(
    r"(?i)nan|[-+]?(inf|infinity|∞)|n/?a|н/д|null|[-–—?]|#\S+[!?A]|"
    r"([~≈<>≤≥]|about|approx\.?|ca\.?|over|около|прибл\.?|более|близько|понад) ?\d.*"
)
_HEADER_UNIT = re.compile(
    r"(?i)(?:^|[,(\[_]|\s(?=(?:в|у|in) ))\s*(?:(?:в|у|in) )?(тыс\.? ?|тис\.? ?|thousand |[×x]?10(?:\^3|³) ?)?"
    r"((?:(?! (?:в|у|in) )[^,()\[\]_]){2,}|(?<=[ ,(\[_³3])\w)[)\]]?$"
)
_ROW_NUMBERS = ("", "no", "n", "nr", "пп", "зп", "номер")


class Reference(Inputs):
    """`each` makes a list of lists; `column: all` takes every cell; `where` keeps the rows with these values.

    `status` and `count` name those columns, or are `no`; `failed` lists the statuses that mean a failure.
    """

    file: str
    sheet: str | None = None
    column: str | None = None
    each: Literal["row", "column"] | None = None
    where: dict[str, Several[str]] = Field(default_factory=dict)
    status: str | None = None
    failed: Several[str] | None = None
    count: str | None = None


def _looks_numeric(cell: str) -> bool:
    return bool(re.match(r"[-−+]?[.,]?\d", cell)) and not re.search(r"[^\W\deеxх]{2}", cell, re.I)


def _lacks_its_numbers(row: Row, below: Sequence[Row], has_row_above: bool) -> bool:
    """Whether a row over the first numbers is data whose numbers are missing, as `n/a, F` is, and so is no header."""
    filled = [index for index, cell in enumerate(row.cells) if cell]
    words = [index for index in filled if not _STAND_IN.fullmatch(row[index])]
    if any(_looks_numeric(other[index]) for index in words for other in below):
        return False
    recur = all(any(other[index] == row[index] for other in below) for index in words)
    return recur or (has_row_above and len(words) < len(filled))


def _has_decimal_commas(cells: Sequence[str], is_the_custom: bool) -> bool:
    """`3,420` beside `390` or `39.5` looks like thousands in any language, so it is left to be asked about."""
    if any(re.search(r"\b0,\d|\d,(\d{1,2}|\d{4,})$", cell) for cell in cells):
        return True
    if any(re.fullmatch(r"-?\d+\.\d+", cell) for cell in cells):
        return False
    lengths = {len(cell) for cell in cells if cell.isdigit()}
    return is_the_custom and max(lengths, default=0) != 3


def same_cell(text: str) -> str:
    """One form for `Failed` and `failed.`, and for `1` and `1.0`."""
    return re.sub(r"(?<=\d)[.,]0+$|\.$", "", text.strip().casefold().replace("ё", "е")).replace(",", ".")


class NumberTable:
    """`used` are the columns that something has been taken from."""

    def __init__(self, file: Path, reference: Reference, decimal_comma: bool) -> None:
        self.file, self.reference = file, reference
        sheet = self._sheet(read_sheets(file))
        self.sheet, self.used = sheet.name, set[int]()
        self._taken: int | None = None
        rows = [row for row in sheet.rows if not _SUMMARY.match(next(filter(None, row.cells))) or row is sheet.rows[0]]
        start = next((index for index, row in enumerate(rows) if any(map(_looks_numeric, row.cells))), len(rows))
        while 0 < start < len(rows) and _lacks_its_numbers(rows[start - 1], rows[start : start + 200], start > 1):
            start -= 1
        self.header, self.rows = rows[start - 1] if start else Row(0, []), rows[start:]
        if not self.rows:
            raise Refusal(Fault(say("no_numbers"), file=str(file)))
        if sheet.separator == "," and self._is_one_column(decimal_comma):
            self.header = Row(self.header.line, [", ".join(self.header.cells)])
            self.rows = [Row(row.line, [",".join(filter(None, row.cells))]) for row in self.rows]
        self.decimal_comma = _has_decimal_commas([cell for row in self.rows[:500] for cell in row.cells], decimal_comma)
        self.width = max(len(row.cells) for row in self.rows)
        self._counter = self._row_counter()
        for name, wanted in reference.where.items():
            self._keep(self.column(name), wanted)

    def title(self, column: int) -> str:
        return self.header[column] or str(column + 1)

    def cells(self, column: int) -> list[str]:
        """Its different values."""
        return list(dict.fromkeys(filter(None, (row[column] for row in self.rows))))

    def column(self, name: str) -> int:
        """By its header, its letter or its number. It then counts as used."""
        found = self._column(name, by_position=True)
        if found is None or found >= self.width:
            known = [self.title(index) for index in range(min(self.width, 20))]
            raise Refusal(fault(say("no_column", name=self.file.name, column=name[:40], columns=known)))
        self.used.add(found)
        return found

    def unused(self) -> list[int]:
        return [i for i in range(self.width) if i not in self.used and i != self._counter and self.cells(i)]

    def _keep(self, column: int, wanted: Sequence[str]) -> None:
        present = self.cells(column)
        if missing := [value for value in wanted if same_cell(value) not in map(same_cell, present)]:
            raise Refusal(fault(say("no_value", column=self.title(column), value=missing[0], values=present[:20])))
        self.rows = [row for row in self.rows if same_cell(row[column]) in map(same_cell, wanted)]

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

    def number(self, row: Row, column: int) -> float:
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
            return each_or_refuse(lambda cell: self.number(*cell), cells[:end])
        except Refusal as refusal:
            raise Refusal(*refusal.faults[:20]) from None

    def _numeric_columns(self) -> list[int]:
        return [index for index in range(self.width) if any(_looks_numeric(row[index]) for row in self.rows[:200])]

    def _row_counter(self) -> int | None:
        """A first column of numbers that only counts the rows."""
        first, *others = self._numeric_columns()
        if [row[first] for row in self.rows] != [str(number + 1) for number in range(len(self.rows))]:
            return None
        is_named_so = bool(self.header.cells) and folded(self.header[first]) in _ROW_NUMBERS
        if others:
            return first if is_named_so or (self.header.cells and self.reference.each) or len(self.rows) > 4 else None
        return first if is_named_so and len(self.header.cells) > 1 else None

    def values(self, key: str, beside: Collection[int] = ()) -> list[Any]:
        """`beside` are the columns that say something about the numbers, and so are not among them."""
        columns = [index for index in self._numeric_columns() if index != self._counter and index not in beside]
        wanted = self.reference.column
        if not columns and not wanted:
            raise Refusal(Fault(say("only_row_numbers"), file=str(self.file), line=self.rows[0].line))
        if self.reference.each or (wanted and wanted.lower() == "all"):
            self.used.update(range(self.width))
        if self.reference.each == "row":
            return [self._numbers([(row, index) for index in columns]) for row in self.rows]
        if self.reference.each == "column":
            return [self._numbers([(row, index) for row in self.rows]) for index in columns]
        if wanted and wanted.lower() == "all":
            return self._numbers([(row, index) for row in self.rows for index in columns if row[index]])
        column = self._column(wanted or key, by_position=bool(wanted))
        if column is None:
            columns = [index for index in columns if index not in self.used] or columns  # less those of `where`
            if wanted or len(columns) > 1:
                known = [self.title(index) for index in columns[:20]]
                raise Refusal(fault(say("which_column", name=self.file.name, columns=known)))
            column = columns[0]
        self.used.add(column)
        self._taken = column
        return self._numbers([(row, column) for row in self.rows])

    def in_its_unit(self, numbers: Any, power: int) -> Any:
        """The numbers just taken, with the unit that their header names, as in "Life, min" or "t (тыс. ч)"."""
        header = self.header[self._taken]
        if not power or not (named := _HEADER_UNIT.search(header)) or not is_unit(unit := named[2].strip()):
            return numbers
        if not named.start() and len(unit) < 4:  # alone, "min" or "m" is more often a name
            return numbers
        if is_task_unit(f"{named[1] or ''}{unit}"):
            return numbers
        if EITHER not in unit.casefold():
            try:
                in_task_unit(Decimal(1), unit, power)
            except Invalid:
                notify(Fault(say("header_unit", column=header, unit=unit), file=str(self.file), line=self.header.line))
                return numbers
        return changing(numbers, lambda number, _: f"{decimal(number) * (1000 if named[1] else 1):f} {unit}")

    def chosen(self, key: str) -> int | None:
        """The column of the numbers, if the task names it."""
        return self._column(self.reference.column or key, by_position=bool(self.reference.column))

    def _column(self, name: str, by_position: bool) -> int | None:
        titles = [folded(title) for title in self.header.cells]
        if titles.count(folded(name)) == 1:
            return titles.index(folded(name))
        if not by_position or not re.fullmatch("[A-Za-z]|[1-9][0-9]?", name):
            return None
        return int(name) - 1 if name.isdigit() else ord(name.upper()) - ord("A")
