"""The ways in which a class list says whose group is whose: a heading, a tab, or lists that stand side by side."""

import re
from collections.abc import Sequence
from dataclasses import replace

from relbook.read.people import Person, folded, identity_columns
from relbook.read.tables import Row, Sheet

_WORD = r"(?:(?:групп[аыеу]|груп[аиіу]|group|section)\b|гр\.)\s*[:№]?\s*"
_HEADING = re.compile(rf"(?i)(?:(?:учебная|навчальна|академічна) )?{_WORD}([^\s:]+(?: ?\d\S*)?):?")
_IN_A_TITLE = re.compile(rf"(?i)\b{_WORD}(\S*\d[^\s,;]*)(?![^\s,;]|[,;] ?\S*\d| (?:и|та|і|and) \S*\d)")
_CODE = re.compile(r"[^\W\d]{1,6}[-–]\d[\w/.-]*|[А-ЯІЄ]{1,6}\d[\w/.-]*")
_UNNAMED_TAB = re.compile(r"(?i)(sheet|tabelle|лист|аркуш|таблица|таблиця|list|список)?\s*\d{0,2}")


def group_named_in(row: Row) -> str:
    """The group of a heading such as "Группа ЭМ-31", "Group: 7" or "Список студентов группы ЭМ-31"."""
    cells = list(filter(None, row.cells))
    if not 0 < len(cells) <= 2 or cells[0].isdecimal():
        return ""
    if heading := _HEADING.fullmatch(" ".join(cells)):
        return heading[1]
    if len(cells) > 1:
        return ""
    in_a_title = _IN_A_TITLE.search(cells[0])
    codes = [word for word in re.split(r"[\s,;()]+", cells[0]) if _CODE.fullmatch(word)]
    is_heading = len(codes) == 1 and (codes[0] == cells[0] or re.search(r"(?i)курс|поток|потік", cells[0]))
    return in_a_title[1].rstrip(".") if in_a_title else codes[0] if is_heading else ""


def group_of_tab(sheet: Sheet, is_one_of_several: bool) -> str:
    named = group_named_in(Row(0, [sheet.name]))
    return named or (sheet.name if is_one_of_several and not _UNNAMED_TAB.fullmatch(sheet.name) else "")


def panels(sheet: Sheet, header: Row) -> list[Sheet]:
    """Each of the lists that stand side by side under a repeated header, or else the sheet as it is."""
    columns, keys = identity_columns(header.cells), [folded(cell) or cell for cell in header.cells]
    name = min(columns[role] for role in ("full", "last", "first") if role in columns)
    start = next(index for index, key in enumerate(keys) if key)
    opening = keys[start : name + 1]
    starts = [index for index in range(name + 1, len(keys)) if keys[index : index + len(opening)] == opening]
    if not starts:
        return [sheet]

    def panel(left: int, right: int | None) -> Sheet:
        rows = (Row(row.line, row.cells[left:right]) for row in sheet.rows)
        return replace(sheet, rows=[row for row in rows if any(row.cells)])

    return [panel(left, right) for left, right in zip([0, *starts], [*starts, None], strict=True)]


def with_groups_carried_down(people: Sequence[Person], heading: str) -> list[Person]:
    """A merged cell leaves the group beside its first student only.

    Moodle, whose heading is in the plural, leaves it blank for a student who is in none.
    """
    named = [person.group for person in people if person.group]
    is_merged = bool(people and people[0].group) and len(set(named)) == len(named)
    if not is_merged or folded(heading) in ("groups", "группы", "групи"):
        return list(people)
    carried: list[Person] = []
    for person in people:
        carried.append(person if person.group else replace(person, group=carried[-1].group))
    return carried
