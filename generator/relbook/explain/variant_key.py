"""The answers to every variant of a task's table, in place of as many solutions."""

from collections.abc import Iterator, Mapping, Sequence

from relbook.document.blocks import Block, Grid, GridCell, Inlines
from relbook.explain.boxes import BoxText, box_text
from relbook.explain.context import DocumentContext, say
from relbook.explain.task import Explainer
from relbook.explain.wording import Wording
from relbook.read.task import Task
from relbook.solve.boxes import box_paths, boxes
from relbook.solve.solved import solved_as_written

COLUMNS_ON_A_PAGE = 6


def variant_key(task: Task, context: DocumentContext) -> Iterator[Block]:
    solutions, words = [solved_as_written(task, variant.number) for variant in task.variants], Wording(context)
    paths = box_paths(solutions[0])
    rows = [
        {box.number: box_text(box, solved, Explainer(solved, context).plain_words) for box in boxes(solved, paths)}
        for solved in solutions
    ]
    for start in range(0, len(paths), COLUMNS_ON_A_PAGE):
        numbers = list(rows[0])[start : start + COLUMNS_ON_A_PAGE]
        head = [words(say("variant_column"))]
        head += (_head(number, rows, words) for number in numbers)
        body = [
            [GridCell((str(index),)), *(GridCell(row[number].key if number in row else ()) for number in numbers)]
            for index, row in enumerate(rows, 1)
        ]
        own, heads = context.next_number("table"), [[GridCell(cell, "head") for cell in head]]
        caption = say("variant_answers")
        if len(paths) > COLUMNS_ON_A_PAGE:
            caption = say("part_of_table", caption=caption, part=start // COLUMNS_ON_A_PAGE + 1)
        yield Grid(words.text(say("table", number=own)), words(caption), heads, body, number=own)


def _head(number: int, rows: Sequence[Mapping[int, BoxText]], words: Wording) -> Inlines:
    """The symbol, if all the variants have the same; else the label, numbered if other columns share it."""
    first = rows[0][number]
    unit = (", ", *first.unit) if first.unit else ()
    if first.symbol and all(row[number].symbol == first.symbol for row in rows if number in row):
        return *first.symbol, *unit
    namesakes = [other for other, text in rows[0].items() if text.label == first.label]
    place = (f"\xa0{namesakes.index(number) + 1}",) if len(namesakes) > 1 else ()
    return *first.label, *place, *unit
