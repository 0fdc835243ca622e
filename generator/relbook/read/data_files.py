"""Lists of numbers that a task takes from a CSV file or a spreadsheet beside it."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from relbook.disk import as_listed
from relbook.faults import Fault, KeyPath, Refusal, each_or_refuse, fault
from relbook.inputs.model import plain_key
from relbook.notices import notify
from relbook.read.files import say, within
from relbook.read.life_data import life_inputs, lives_key
from relbook.read.number_table import NumberTable, Reference

_FILE_NAME = re.compile(r"(?i)[^\n]+\.(csv|tsv|txt|xlsx|xlsm|xls|ods)")
MOST_FILES = 50


def with_data(task: Any, inputs: Mapping[str, int], folder: Path, root: Path, decimal_comma: bool) -> Any:
    """The task's data with every reference replaced by the numbers.

    `inputs` are the keys that its kind takes, each with the power of time in its unit.
    """
    if not isinstance(task, dict):
        return task
    tables: list[NumberTable] = []

    def opened(value: dict[str, Any]) -> NumberTable:
        reference = Reference.read(value)
        file = within(root, as_listed(folder, reference.file.replace("\\", "/")))
        if len(tables) >= MOST_FILES:
            raise Refusal(fault(say("too_many_files", most=MOST_FILES)))
        if not file.is_file():
            raise Refusal(fault(say("no_data_file", name=reference.file)))
        tables.append(table := NumberTable(file, reference, decimal_comma))
        return table

    def resolved(given: dict[str, Any], key: str, path: KeyPath) -> dict[str, Any]:
        """The input under `key`, with any others that its file holds."""
        value = given[key]
        if isinstance(value, str) and _FILE_NAME.fullmatch(value):
            value = {"file": value}
        if not isinstance(value, dict) or "file" not in map(plain_key, value):
            return {key: value}
        try:
            table = opened(value)
            own = table.reference
            is_one_column = not own.each and (own.column or "").lower() != "all"
            if plain_key(key) == lives_key(inputs) and is_one_column:
                found = life_inputs(table, inputs, list(map(plain_key, given)))
                return {name: table.in_its_unit(numbers, inputs[name]) for name, numbers in found.items()}
            if own.status or own.failed or own.count:
                raise Refusal(fault(say("lives.not_here")))
            return {key: table.in_its_unit(table.values(str(key)), inputs.get(plain_key(key), 0))}
        except Refusal as refusal:
            raise Refusal(*(f if f.file else f.under(*path, key) for f in refusal.faults)) from None

    def filled(given: Any, *path: str | int) -> Any:
        if not isinstance(given, dict):
            return given
        parts = each_or_refuse(lambda key: resolved(given, key, path), given)
        return {key: value for part in parts for key, value in part.items()}

    def section(key: str) -> Any:
        if plain_key(key) == "variants" and isinstance(task[key], list):
            return [filled(row, key, index) for index, row in enumerate(task[key])]
        return filled(task[key], key) if plain_key(key) == "given" else task[key]

    read = {key: section(key) for key in task}
    _mention_unread(tables)
    return read


def _mention_unread(tables: list[NumberTable]) -> None:
    for table in tables:
        used = {
            column
            for other in tables
            if (other.file, other.sheet) == (table.file, table.sheet)
            for column in other.used
        }
        if unread := [table.title(column) for column in table.unused() if column not in used]:
            notify(Fault(say("columns_unread", columns=unread[:20], many=len(unread) > 1), file=str(table.file)))
