"""The filled answers table, or a form's export: whose row is whose, and which column is which box."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from relbook.faults import Fault, Refusal
from relbook.language.phrases import Say
from relbook.mark.targets import say
from relbook.read.people import (
    Person,
    abbreviates,
    folded,
    identity_columns,
    name_key,
    person_in,
    plain_number,
    resemblance,
)
from relbook.read.roster import HEADER_WITHIN
from relbook.read.tables import Row, Sheet, read_sheets
from relbook.vary.record import Student

LEAST_RESEMBLANCE = 0.7

Code = tuple[int, int]  # the task's number and the box's


@dataclass
class Submissions:
    entries: dict[str, dict[Code, str]] = field(default_factory=dict)
    notices: list[Fault] = field(default_factory=list)
    withheld: set[str] = field(default_factory=set)
    decimal_comma: bool = False


def read_submissions(file: Path, students: Sequence[Student], names: Mapping[Code, Sequence[str]]) -> Submissions:
    """`names` holds the titles by which a box's column may be known, besides its number."""
    candidates = [(sheet, row) for sheet in read_sheets(file) for row in sheet.rows[:HEADER_WITHIN]]
    candidates = [(sheet, row) for sheet, row in candidates if identity_columns(row.cells).keys() - {"group", "time"}]
    if not candidates:
        raise Refusal(Fault(say("no_name_column"), file=str(file), line=1))
    sheet, header = max(candidates, key=lambda found: len(_box_columns(found[1], names)))
    result = Submissions()

    def note(sentence: Say, row: Row) -> None:
        result.notices.append(Fault(sentence, file=str(file), line=row.line))

    who, columns = identity_columns(header.cells), _box_columns(header, names)
    if not columns:
        raise Refusal(Fault(say("no_answer_columns"), file=str(file), line=header.line))
    if len(set(columns.values())) < len(columns):
        raise Refusal(Fault(say("column_twice"), file=str(file), line=header.line))
    for index, title in enumerate(header.cells):
        if title.strip("№# ") and index not in columns and index not in who.values():
            note(say("unknown_column", title=title), header)

    for row in _in_order_of_time(sheet, header, who.get("time")):
        if any(row.cells[len(header.cells) :]):
            note(say("ragged_row"), row)
        elif any(row[index] for index in columns) and row.cells != header.cells:
            likely, doubt = _identify(row, who, students)
            if doubt:
                note(doubt, row)
                result.withheld |= {student.id for student in likely}
            else:
                [student] = likely
                if student.id in result.entries:
                    note(say("resubmitted", name=student.name or student.variant), row)
                filled = {code: row[index] for index, code in columns.items() if row[index]}
                result.entries[student.id] = result.entries.get(student.id, {}) | filled
    typed = (text for entries in result.entries.values() for text in entries.values())
    result.decimal_comma = any(re.search(r"\b0,\d|\d,(\d{1,2}|\d{4,})\b", text) for text in typed)
    return result


def _box_columns(header: Row, names: Mapping[Code, Sequence[str]]) -> dict[int, Code]:
    columns = {}
    for index, title in enumerate(header.cells):
        numbers = re.match(r"[^\d(]{0,20}(\d{1,3})\s*[-.,_]\s*(\d{1,3})(?!\d)", title)
        named = [code for code, titles in names.items() if folded(title) in map(folded, titles)] if title else []
        if len(named) == 1:
            columns[index] = named[0]
        elif numbers and (code := (int(numbers[1]), int(numbers[2]))) in names:
            columns[index] = code
    return columns


def _in_order_of_time(sheet: Sheet, header: Row, column: int | None) -> list[Row]:
    """By the timestamps if their order of day and month is certain; else as they stand, which is as they came."""
    rows = [row for row in sheet.rows if row.line > header.line]

    def moment(row: Row) -> list[int]:
        text = row[column]
        if not re.match(r"\d{4}[-/.]\d\d?[-/.]\d|\d\d?\.\d\d?\.\d{4}", text) or re.search("[AP]M", text):
            return []
        parts = [int(part) for part in re.findall(r"\d{1,6}", text)]
        return parts if parts[0] > 31 else parts[2::-1] + parts[3:]

    return sorted(rows, key=moment) if all(map(moment, rows)) else rows


def _identify(row: Row, who: dict[str, int], students: Sequence[Student]) -> tuple[list[Student], Say | None]:
    """The one student whose row it is; or those whose it may be, and what the teacher must settle."""
    person = person_in(row, who)
    number = re.search(r"\d{1,6}", row[who.get("variant")])
    variant = int(number[0]) if number else None
    anonymous = [s for s in students if s.variant == variant and (not s.name or not person.name)]
    key, identity = name_key(person.name), plain_number(person.number)
    searches = (
        lambda: [s for s in students if identity and identity in (plain_number(s.number), s.id)],
        lambda: [s for s in students if person.email and s.email == person.email],
        lambda: [s for s in students if s.name and name_key(s.name) == key],
        lambda: [s for s in students if person.name and key in map(name_key, s.former_names)],
        lambda: [s for s in students if abbreviates(person.name, s.name) or abbreviates(s.name, person.name)],
        lambda: anonymous,
    )
    found = next(filter(None, (search() for search in searches)), [])  # type: ignore[no-untyped-call]
    if len(found) > 1:
        by_group = [s for s in found if person.group and s.group.casefold() == person.group.casefold()]
        found = [s for s in found if s.variant == variant] or by_group or found
    name = person.name or person.email or person.number or row[who.get("variant")]
    if not found:
        likely = _likeliest(person, variant, students)
        return likely, say("unknown_student", name=name, guess=likely[0].name if likely else "")
    if len(found) > 1:
        return found, say("namesakes", name=name)
    if variant not in (None, found[0].variant):
        # Either the number is mistyped or the sheet is another student's, and only the teacher can tell which.
        return found, say("other_variant", name=name, typed=variant, own=found[0].variant)
    return found, None


def _likeliest(person: Person, variant: int | None, students: Sequence[Student]) -> list[Student]:
    """The student who was probably meant, if there is one."""
    named = [student for student in students if student.name]
    best = max(named, key=lambda student: resemblance(person.name, student.name), default=None)
    if best and resemblance(person.name, best.name) >= LEAST_RESEMBLANCE:
        return [best]
    return [student for student in named if student.variant == variant]
