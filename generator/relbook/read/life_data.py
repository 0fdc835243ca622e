"""A sample of lives with the columns beside it: whether each item failed, and how many items a row stands for."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

from relbook.faults import Fault, Refusal, fault, refuse_if
from relbook.inputs.fields import LONGEST_LIST
from relbook.language.yes_no import NO, YES
from relbook.notices import notify
from relbook.read.files import say
from relbook.read.number_table import NumberTable, same_cell
from relbook.read.people import folded

_FAILED = re.compile(r"fail(ed|ure|ures)?|dead|died|broken|event|exact|отказ(ал[аои]?)?|отк|відмов(а|ив|ила|ило|или)")
_SUSPENDED = re.compile(
    r"(right[ -]?)?cens(or|ored)?|susp(end|ended|ension)?|surviv(ed|or)|alive|running|working|run-?out|ok|no failure"
    r"|не ?отказал[аои]?|без отказ(а|ов)|приостан\w*|цензур\w*|снят[аоы]?( с .+)?|работает|исправ(ен|на|но)"
    r"|не ?відмов\w+|без відмови?|призупин\w*|знят\w*( з .+)?|працює|справн\w+"
)
# A lone letter counts only where the whole column is of such letters.
_FAILED_LETTERS, _SUSPENDED_LETTERS = ("f", "о", "в"), ("s", "c", "п", "ц")
# Headers, as `folded` gives them. Under the first two, 1 means what the header says; under the third, either.
_SAYS_FAILED = re.compile(r"(is)?(event|fail(ed|ure)?)|(признак|ознака)?(отказа?|відмов[аи])|отказал|событие|подія")
_SAYS_SUSPENDED = re.compile(r"(is)?(right)?(censored|suspended|suspension)|цензурирован[оа]?|цензуровано|приостановка")
_SAYS_STATUS = re.compile(r"status|state|fors|cens|censor|censoring\w*|delta|статус|состояние|стан|исход|цензур\w*")
_SAYS_COUNT = re.compile(
    r"qty|quantity|counts?|freq(uency)?|numberinstate|numberof(items|units|failures)|колво|частота|ксть"
    r"|(количество|число|кількість)(изделий|объектов|отказов|виробів|обєктів|відмов)?(шт)?"
)
_ONES, _ZEROS = ("1", "истина", "істина", *YES), ("0", "ложь", "хибність", *NO)


@dataclass(frozen=True)
class Lives:
    """Each time with the number of items that had it. `is_counted` says that a column gave those numbers."""

    failures: list[tuple[float, int]]
    suspensions: list[tuple[float, int]]
    is_counted: bool


def lives_key(inputs: Collection[str]) -> str | None:
    """The input whose status or count a kind with these inputs has a use for, if any."""
    if "suspensions" not in inputs and "counts" not in inputs:
        return None
    return next((key for key in ("sample", "times") if key in inputs), None)


def life_inputs(table: NumberTable, inputs: Collection[str], given: Collection[str]) -> dict[str, Any]:
    """The lives, and whichever of the kind's `inputs` carry the rest. The task itself has those that are `given`."""
    own = lives_key(inputs) or "times"
    lives = _lives(table, own, with_counts="counts" not in given)
    found: dict[str, Any]
    # Suspensions have no counts, so a kind that takes them gets its failures written out likewise.
    if "counts" in inputs and "suspensions" not in inputs and lives.is_counted:
        found = {"times": [time for time, _ in lives.failures], "counts": [count for _, count in lives.failures]}
    else:
        found = {own: _written_out(lives.failures, table)}
    if lives.suspensions and "suspensions" in inputs:
        found["suspensions"] = _written_out(lives.suspensions, table)
    elif lives.suspensions:
        found |= _as_a_test_of_fixed_length(lives, table, inputs)
    twice = [key for key in given if key != own and (key in found or (key == "counts" and lives.suspensions))]
    refuse_if(fault(say("lives.given_twice", key=key, name=table.file.name)) for key in twice)
    return found


def _written_out(counted: list[tuple[float, int]], table: NumberTable) -> list[float]:
    if (total := sum(count for _, count in counted)) > LONGEST_LIST:
        raise Refusal(Fault(say("lives.too_many", count=total, most=LONGEST_LIST), file=str(table.file)))
    return [time for time, count in counted for _ in range(count)]


def _as_a_test_of_fixed_length(lives: Lives, table: NumberTable, inputs: Collection[str]) -> dict[str, Any]:
    ends = {time for time, _ in lives.suspensions}
    if "duration" not in inputs or len(ends) > 1 or max(time for time, _ in lives.failures) > max(ends):
        raise Refusal(fault(say("lives.uneven_suspensions", name=table.file.name)))
    return {"items": sum(count for _, count in lives.failures + lives.suspensions), "duration": max(ends)}


def _lives(table: NumberTable, own: str, with_counts: bool) -> Lives:
    reference = table.reference
    status = _column(table, own, reference.status, "status", lambda column: _is_status(table, column))
    count = _column(table, own, reference.count, "count", lambda column: with_counts and _is_count(table, column))
    if reference.failed and status is None:
        raise Refusal(fault(say("lives.which", key="status", name=table.file.name, columns=_titles(table))))
    times = table.values(own, [column for column in (status, count) if column is not None])
    failed = _failed_statuses(table, status) if status is not None else set()
    lives = Lives([], [], count is not None)
    for row, time in zip(table.rows, times, strict=False):
        items = table.number(row, count) if count is not None else 1
        if items < 0 or items != int(items):
            raise Refusal(Fault(say("lives.bad_count", value=row[count]), file=str(table.file), line=row.line))
        if status is not None and not row[status]:
            raise Refusal(
                Fault(say("lives.no_status", column=table.title(status)), file=str(table.file), line=row.line)
            )
        if items:
            is_failure = status is None or same_cell(row[status]) in failed
            (lives.failures if is_failure else lives.suspensions).append((time, int(items)))
    if not lives.failures:
        raise Refusal(fault(say("lives.no_failures", name=table.file.name)))
    _tell(table, lives, status, count, failed)
    return lives


def _titles(table: NumberTable) -> list[str]:
    return [table.title(column) for column in table.unused()[:20]]


def _column(table: NumberTable, own: str, named: str | None, key: str, fits: Callable[[int], bool]) -> int | None:
    """The one that is named under `key`, else the only one that `fits`."""
    if named is not None and named.lower() in ("no", "нет", "ні"):
        table.used.update(filter(fits, table.unused()))
        return None
    if named is not None:
        return table.column(named)
    found = [column for column in table.unused() if column != table.chosen(own) and fits(column)]
    if len(found) > 1:
        raise Refusal(fault(say("lives.which", key=key, name=table.file.name, columns=list(map(table.title, found)))))
    table.used.update(found)
    return found[0] if found else None


def _is_status(table: NumberTable, column: int) -> bool:
    header, values = folded(table.header[column]), set(map(same_cell, table.cells(column)))
    if values <= {*_FAILED_LETTERS, *_SUSPENDED_LETTERS} or all(map(_FAILED.fullmatch, values)):
        return True
    if any(map(_SUSPENDED.fullmatch, values)):
        return True
    is_headed_so = any(words.fullmatch(header) for words in (_SAYS_FAILED, _SAYS_SUSPENDED, _SAYS_STATUS))
    # Under "Отказ" may also stand the times themselves, or the number of each failure.
    return is_headed_so and (values <= {"0", "1", "2", "-1"} or not any(value[0].isdigit() for value in values))


def _is_count(table: NumberTable, column: int) -> bool:
    is_alone = table.unused() == [column]
    return bool(_SAYS_COUNT.fullmatch(folded(table.header[column]))) and not is_alone


def _failed_statuses(table: NumberTable, column: int) -> set[str]:
    header, cells = folded(table.header[column]), table.cells(column)
    values = set(map(same_cell, cells))
    if table.reference.failed:
        if missing := [value for value in table.reference.failed if same_cell(value) not in values]:
            raise Refusal(fault(say("no_value", column=table.title(column), value=missing[0], values=cells[:20])))
        return set(map(same_cell, table.reference.failed))
    if values <= {*_ONES, *_ZEROS} and _SAYS_FAILED.fullmatch(header):
        return values & set(_ONES)
    if values <= {*_ONES, *_ZEROS} and _SAYS_SUSPENDED.fullmatch(header):
        return values & set(_ZEROS)
    if values <= {*_FAILED_LETTERS, *_SUSPENDED_LETTERS}:
        return values & set(_FAILED_LETTERS)
    if all(_FAILED.fullmatch(value) or _SUSPENDED.fullmatch(value) for value in values):
        return set(filter(_FAILED.fullmatch, values))
    raise Refusal(fault(say("lives.unclear", name=table.file.name, column=table.title(column), values=cells[:20])))


def _tell(table: NumberTable, lives: Lives, status: int | None, count: int | None, failed: set[str]) -> None:
    failures, suspensions = (sum(items for _, items in part) for part in (lives.failures, lives.suspensions))
    if status is not None:
        words = [cell for cell in table.cells(status) if same_cell(cell) in failed]
        told = say("lives.status", column=table.title(status), failed=words, failures=failures, suspensions=suspensions)
        notify(Fault(told, file=str(table.file)))
    if count is not None:
        notify(Fault(say("lives.count", column=table.title(count), items=failures + suspensions), file=str(table.file)))
