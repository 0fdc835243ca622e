"""A task with a fixed table of variants, as the handout sets it: one statement, then the table."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from relbook.document.blocks import Block, GridCell, Paragraph
from relbook.explain.tables import grid
from relbook.explain.task import Explained, Explainer, template_values
from relbook.explain.voice import Voice, say
from relbook.explain.wording import Wording, capital
from relbook.faults import KeyPath, Refusal, dotted
from relbook.formula.units import unit_of
from relbook.inputs.paths import value_at
from relbook.language.templates import names_in
from relbook.read.task import Task
from relbook.solution import Column, Label, Table
from relbook.solve.solved import solve

MOST_SPREAD = 12


def posed_with_table(task: Task, voice: Voice) -> Explained:
    explainer = Explainer(solve(task, task.variants[0].given), voice)
    words = explainer.words
    paths = list(dict.fromkeys(path for variant in task.variants for path in variant.changes))
    columns = {path: [_value(variant.given, path) for variant in task.variants] for path in paths}
    statement = task.file.statement
    varying = {str(path[0]) for path in paths}
    if statement and not names_in(statement(voice.language)) & varying:
        blocks = explainer.statement()
    else:
        # The task's own statement holds one variant's numbers, so it serves as the sample.
        blocks = [Paragraph(words(say("first_variant"))), *explainer.posed().statement]

    in_table = {path: values for path, values in columns.items() if _fits_a_table(values)}
    if in_table:
        blocks.append(_table(task, in_table, words))
    for path in (path for path in paths if path not in in_table):
        blocks += _written_out(task, path, columns[path], words)
    return Explained(explainer.title(), blocks)


def _value(given: Any, path: KeyPath) -> Any:
    try:
        return value_at(template_values(given), path)
    except Refusal:
        return None


def _name(task: Task, path: KeyPath) -> Label:
    key = f"inputs.{dotted(path)}"
    return task.kind.say(key) if key in task.kind.say else dotted(path)


def _fits_a_table(values: list[Any]) -> bool:
    lists = [value for value in values if isinstance(value, list)]
    flat = [item for value in values for item in (value if isinstance(value, list) else [value])]
    return all(len(value) <= MOST_SPREAD for value in lists) and not any(isinstance(x, list | dict) for x in flat)


def _table(task: Task, columns: dict[KeyPath, list[Any]], words: Wording) -> Block:
    """A list takes a numbered column for each of its items, under a common head."""
    parts = [Column(say("variant_column"), [variant.number for variant in task.variants])]
    top = [GridCell(words(parts[0].head), "head", rows=2)]
    below: list[GridCell] = []
    for path, values in columns.items():
        lists = [value if isinstance(value, list) else [value] for value in values]
        width = max(map(len, lists))
        parts += [Column("", [row[i] if i < len(row) else None for row in lists]) for i in range(width)]
        sample = next((item for row in lists for item in row if isinstance(item, float)), 0)
        head = words.labelled(_name(task, path), unit_of(sample))
        top.append(GridCell(capital(head), "head", columns=width, rows=1 if width > 1 else 2))
        below += [GridCell((str(index),), "head") for index in range(1, width + 1) if width > 1]
    head_rows = [top, below] if below else [[replace(cell, rows=1) for cell in top]]
    table = grid(Table(say("variants_caption"), parts), words.voice.next_number("table"), words)
    return replace(table, head=head_rows)


def _written_out(task: Task, path: KeyPath, values: list[Any], words: Wording) -> Iterator[Block]:
    def flat(value: Any) -> Any:
        if isinstance(value, dict):
            return [say("named", name=key, value=flat(item)) for key, item in value.items()]
        return [flat(item) for item in value] if isinstance(value, list) else value

    for variant, value in zip(task.variants, values, strict=True):
        content = (*words.sentence(_name(task, path)), ": ", *words(flat(value)), ".")
        yield Paragraph(content, lead=words.text(say("variant", number=variant.number)) + ".")
