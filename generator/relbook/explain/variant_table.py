"""A task with a fixed table of variants, as the handout sets it: one statement, then the table."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from relbook.document.blocks import Block, GridCell, Inlines, Paragraph
from relbook.explain.context import DocumentContext, say
from relbook.explain.tables import grid
from relbook.explain.task import Explained, Explainer
from relbook.explain.wording import Wording, capital
from relbook.faults import KeyPath, Refusal, dotted
from relbook.formula.units import unit_of
from relbook.inputs.paths import template_values, value_at
from relbook.language.templates import names_in
from relbook.read.task import Task
from relbook.solution import Column, Label, Table
from relbook.solve.labels import labels_of
from relbook.solve.solved import solved_as_written

MOST_SPREAD = 12
MOST_COLUMNS = 16
SHORT_LIST = 3
MOST_IN_SAMPLE = 300


def posed_with_table(task: Task, context: DocumentContext) -> Explained:
    explainer = Explainer(solved_as_written(task, 1), context)
    words = explainer.words
    paths = list(dict.fromkeys(path for variant in task.variants for path in variant.changes))
    columns = {path: [_value(variant.given, path) for variant in task.variants] for path in paths}
    statement = task.file.statement
    varying = {str(path[0]) for path in paths}
    if statement and not names_in(statement(context.language)) & varying:
        blocks = explainer.statement()
    else:
        # The task's own statement holds one variant's numbers, so it serves as the sample.
        blocks = [Paragraph(words(say("first_variant"))), *explainer.posed().statement]

    in_table = {path: values for path, values in columns.items() if _fits_a_table(values)}
    crowded = sum(map(_width, in_table.values())) > MOST_COLUMNS
    stacked = {path: values for path, values in in_table.items() if crowded and _width(values) > SHORT_LIST}
    if side_by_side := {path: values for path, values in in_table.items() if path not in stacked}:
        blocks.append(_table(task, side_by_side, words))
    if stacked:
        blocks.append(_stacked_table(task, stacked, words))
    for path in (path for path in paths if path not in in_table):
        show = _samples if all(map(_is_sample, columns[path])) else _written_out
        blocks += show(task, path, columns[path], words)
    return Explained(explainer.title(), blocks)


def _value(given: Any, path: KeyPath) -> Any:
    try:
        return value_at(template_values(given), path)
    except Refusal:
        return None


def _name(task: Task, path: KeyPath) -> Label:
    labels = labels_of(task)
    if own := labels.get(("given", *path)) or labels.get(path):
        return own
    key = f"inputs.{dotted(path)}"
    return task.kind.say(key) if key in task.kind.say else dotted(path)


def _fits_a_table(values: list[Any]) -> bool:
    lists = [value for value in values if isinstance(value, list)]
    flat = [item for value in values for item in _listed(value)]
    return all(len(value) <= MOST_SPREAD for value in lists) and not any(isinstance(x, list | dict) for x in flat)


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _width(values: list[Any]) -> int:
    return max(len(_listed(value)) for value in values)


def _spread(values: list[Any], width: int) -> list[Column]:
    lists = [_listed(value) for value in values]
    return [Column("", [row[i] if i < len(row) else None for row in lists]) for i in range(width)]


def _is_sample(value: Any) -> bool:
    return isinstance(value, list) and 0 < len(value) <= MOST_IN_SAMPLE and all(isinstance(x, float) for x in value)


def _head(task: Task, path: KeyPath, values: list[Any], words: Wording) -> Inlines:
    sample = next((item for value in values for item in _listed(value) if isinstance(item, float)), 0)
    return capital(words.labelled(_name(task, path), unit_of(sample)))


def _table(task: Task, columns: dict[KeyPath, list[Any]], words: Wording) -> Block:
    """A list takes a numbered column for each of its items, under a common head."""
    parts = [Column(say("variant_column"), [variant.number for variant in task.variants])]
    top = [GridCell(words(parts[0].head), "head", rows=2)]
    below: list[GridCell] = []
    for path, values in columns.items():
        width = _width(values)
        parts += _spread(values, width)
        top.append(GridCell(_head(task, path, values, words), "head", columns=width, rows=1 if width > 1 else 2))
        below += [GridCell((str(index),), "head") for index in range(1, width + 1) if width > 1]
    head_rows = [top, below] if below else [[replace(cell, rows=1) for cell in top]]
    table = grid(Table(say("variants_caption"), parts), words.context.next_number("table"), words)
    return replace(table, head=head_rows)


def _stacked_table(task: Task, columns: dict[KeyPath, list[Any]], words: Wording) -> Block:
    """Lists too wide to stand side by side: one under another, with a row for each variant."""
    width = max(map(_width, columns.values()))
    number, body = words.context.next_number("table"), list[Sequence[GridCell]]()
    for path, values in columns.items():
        parts = [Column(say("variant_column"), [variant.number for variant in task.variants]), *_spread(values, width)]
        table = grid(Table(say("variants_caption"), parts), number, words)
        body += [[GridCell(_head(task, path, values, words), "head", columns=width + 1)], *table.body]
    head = [table.head[0][0], *(GridCell((str(index),), "head") for index in range(1, width + 1))]
    return replace(table, head=[head], body=body)


def _samples(task: Task, path: KeyPath, values: list[Any], words: Wording) -> Iterator[Block]:
    """A long list of numbers takes a table for each variant."""
    head = _head(task, path, values, words)
    for variant, value in zip(task.variants, values, strict=True):
        table = Table(say("variant", number=variant.number), [Column("", value)], across=True)
        block = grid(table, words.context.next_number("table"), words)
        yield replace(block, caption=(*block.caption, ". ", *head), body=[row[1:] for row in block.body])


def _written_out(task: Task, path: KeyPath, values: list[Any], words: Wording) -> Iterator[Block]:
    def flat(value: Any) -> Any:
        if isinstance(value, dict):
            return [say("named", name=key, value=flat(item)) for key, item in value.items()]
        return [flat(item) for item in value] if isinstance(value, list) else value

    for variant, value in zip(task.variants, values, strict=True):
        content = (*words.sentence(_name(task, path)), ": ", *words(flat(value)), ".")
        yield Paragraph(content, lead=words.text(say("variant", number=variant.number)) + ".")
