"""A class list, from a dean's office, Moodle or Canvas, or just typed."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path

from relbook.faults import Fault, Refusal
from relbook.read.files import say
from relbook.read.groups import group_named_in, group_of_tab, panels, with_groups_carried_down
from relbook.read.people import EMAIL, Person, folded, has_names, identity_columns, name_key, person_in
from relbook.read.tables import Row, Sheet, read_sheets

MOST_STUDENTS = 2000
LONGEST_NAME = 150
HEADER_WITHIN = 30
_NOT_STUDENTS = re.compile(
    r"(?i)^(points possible|manual posting|student, test|test student)$"
    r"|^(итого|всего|разом|усього|всього|total|список|перелік|группа|група|group|class list|roster)\b"
    r"|^(декан|староста|куратор|преподаватель|викладач|подпись|підпис)\b|___"
    r"|^(число|количество|кількість|не явил|не з.явил|не допущ)"
    r"|^(отлично|хорошо|(не)?удовлетворительно|(не )?зачтено|відмінно|добре|(не)?задовільно|(не )?зараховано)\W*$"
)
_ROW_NUMBER = re.compile(r"\d{1,4}([.,]0*)?\)?")


@dataclass
class Roster:
    """`columns` are the headers that were used, and `skipped` the rows with text that are not students.

    `unread` are the names of the sheets in which no list was found.
    """

    people: list[Person] = field(default_factory=list)
    columns: list[str] = field(default_factory=list)
    skipped: list[Row] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)


def read_roster(file: Path) -> Roster:
    sheets = read_sheets(file)
    roster = Roster()
    headed = [(sheet, header) for sheet in sheets if (header := _header(sheet))]
    for sheet, header in headed:
        for panel in panels(sheet, header):
            _under_header(panel, _header(panel) or header, group_of_tab(sheet, len(headed) > 1), roster)
    others = [sheet for sheet in sheets if not any(sheet is own for own, _ in headed)]
    for sheet in others:
        if (group := group_of_tab(sheet, False)) or (not headed and sheet is sheets[0]):
            _bare_list(sheet, group, roster, file)
        else:
            roster.unread.append(sheet.name)
    roster.people = list(_without_repeats(roster.people, file))
    if not roster.people:
        raise Refusal(Fault(say("no_students"), file=str(file)))
    if len(roster.people) > MOST_STUDENTS or any(len(person.name) > LONGEST_NAME for person in roster.people):
        raise Refusal(Fault(say("too_many_students", most=MOST_STUDENTS, longest=LONGEST_NAME), file=str(file)))
    return roster


def _header(sheet: Sheet) -> Row | None:
    """The row that names the most columns; a title such as "Students" may stand above it."""
    rows = [row for row in sheet.rows[:HEADER_WITHIN] if has_names(identity_columns(row.cells))]
    return max(rows, key=lambda row: (len(identity_columns(row.cells)), sum(map(bool, row.cells))), default=None)


def _under_header(sheet: Sheet, header: Row, group: str, roster: Roster) -> None:
    """`group` is that of the students until a heading names another."""
    columns = {role: i for role, i in identity_columns(header.cells).items() if role not in ("variant", "time")}
    above = (group_named_in(row) for row in reversed(sheet.rows) if row.line < header.line)
    group = next(filter(None, above), group)
    rows = [row for row in sheet.rows if row.line > header.line and _filled(row) != _filled(header)]
    if len(header.cells) == 1:  # the commas of "Last, First" separate no columns
        rows = [Row(row.line, [", ".join(filter(None, row.cells))]) for row in rows]
    is_counter = not folded(header[0]).replace("пп", "").replace("зп", "")
    counted = is_counter and _mostly_numbered([row for row in rows if _is_a_name(person_in(row, columns).name)])
    found, groups = [], []
    for row in rows:
        person = person_in(row, columns)
        is_student = person.name and not _NOT_STUDENTS.search(person.name) and not person.name.isdecimal()
        if counted and not row[0][:1].isdigit():
            # Below a numbered list come its totals, but also a latecomer whom nobody has numbered.
            is_student = is_student and not _NOT_STUDENTS.search(row[0]) and _is_a_name(person.name)
        if (heading := group_named_in(row)) and not (is_student and _is_a_name(person.name)):
            group = heading
        elif is_student:
            found.append(person)
            groups.append(group)
        else:
            roster.skipped.append(row)
    found = with_groups_carried_down(found, header[columns.get("group")])
    found = [replace(person, group=person.group or own) for person, own in zip(found, groups, strict=True)]
    if _only_count([person.number for person in found]):
        found = [replace(person, number="") for person in found]
    if not any(person.number for person in found):
        columns.pop("number", None)
    roster.people += found
    roster.columns += [header[i] for i in sorted(columns.values()) if header[i] not in roster.columns]


def _filled(row: Row) -> list[str]:
    return list(filter(None, row.cells))


def _is_a_name(text: str) -> bool:
    return sum(word[0].isupper() for word in text.split()) > 1 and not re.search(r"\d", text)


def _only_count(numbers: Sequence[str]) -> bool:
    """Whether they number the rows, straight through or afresh in each group."""
    afresh = all(now == "1" or (was.isdecimal() and now == str(int(was) + 1)) for was, now in pairwise(["", *numbers]))
    return afresh or set(numbers) == {str(number) for number in range(1, len(numbers) + 1)}


def _mostly_numbered(rows: Sequence[Row]) -> bool:
    return 2 * sum(bool(re.match(r"\d{1,4}\b", row[0])) for row in rows) > len(rows)


def _bare_list(sheet: Sheet, group: str, roster: Roster, file: Path) -> None:
    numbered = _mostly_numbered(sheet.rows)
    first = sheet.rows[0]
    for has_value in (EMAIL.search, re.compile(r"\d").search):
        marked = [bool(has_value(" ".join(row.cells))) for row in sheet.rows]
        if (
            len(first.cells) > 1
            and all(first.cells)
            and len(marked) > 2
            and marked == [False] + [True] * len(marked[1:])
        ):
            raise Refusal(Fault(say("unknown_header", cells=list(first.cells)), file=str(file), line=first.line))
    for row in sheet.rows:
        cells = [cell for cell in row.cells if cell and not _ROW_NUMBER.fullmatch(cell)]
        email = next((cell for cell in cells if EMAIL.fullmatch(cell)), "")
        cells = [re.sub(r"^\d{1,4}\s*[.)]\s*|^\d{1,4}\s+", "", cell) for cell in cells if cell != email]
        words = cells[:1] + [cell for cell in cells[1:] if not re.search(r"\d", cell)]
        name = " ".join(words) or email
        if heading := group_named_in(row):
            group = heading
        elif not name or _NOT_STUDENTS.search(name) or name.endswith(":") or (numbered and not row[0][:1].isdigit()):
            roster.skipped.append(row)
        else:
            own = " ".join(cell for cell in cells if cell not in words)
            roster.people.append(Person(name, email=email.casefold(), group=own or group))


def _without_repeats(people: list[Person], file: Path) -> Iterator[Person]:
    """One student listed twice under one number or address counts once; namesakes without either are two."""
    names: dict[str, str] = {}
    for person in people:
        key = person.number or person.email
        if key not in names:
            yield person
        elif name_key(names[key]) != name_key(person.name):
            raise Refusal(Fault(say("shared_id", id=key, first=names[key], second=person.name), file=str(file)))
        if key:
            names[key] = person.name
