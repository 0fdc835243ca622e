"""The answer of a task, and the classes of its indicators in words."""

from collections.abc import Iterator, Mapping

from relbook.document.blocks import Block, Inlines, Listing, Paragraph, joined
from relbook.explain.context import say
from relbook.explain.lines import undefined
from relbook.explain.wording import MOST_LISTED, Wording, capital
from relbook.formula import Quantity
from relbook.language.phrases import Say, Text
from relbook.solution.indicators import Classes
from relbook.solution.parts import Figure, Result, Table, Undefined
from relbook.solve.solved import Solved

MOST_SPELT_OUT = 5


def answer_lines(solved: Solved, words: Wording, numbers: Mapping[Table | Figure, str]) -> Iterator[Inlines]:
    """A line for each answer; long lists that a table holds are pointed to, not repeated."""
    tables = {
        table: {id(cell) for column in table.columns for cell in column.cells}
        for table in numbers
        if isinstance(table, Table)
    }
    tabulated: dict[Table, list[Say | Text]] = {}
    for answer in solved.asked.answers.values():
        results = [result for _, result in answer.leaves()]
        holder = next((t for t, cells in tables.items() if all(id(r) in cells for r in results)), None)
        if holder and len(results) > MOST_SPELT_OUT:
            tabulated.setdefault(holder, []).append(answer.full_label)
        else:
            listed = results if len(results) <= MOST_LISTED else results[:MOST_SPELT_OUT]
            values = joined((_result(result, words) for result in listed), "; ") or words(say("none"))
            if listed is not results:
                values = (*values, " ", *words(say("and_so_on", count=len(results))))
            yield (*words.sentence(answer.full_label), ": ", *values, ".")
    for table, labels in tabulated.items():
        yield words.sentence(say("see_table", names=labels, table=numbers[table]))


def _result(result: Result, words: Wording) -> Inlines:
    if isinstance(result, Quantity):
        return (words.equation(result),)
    if isinstance(result, Undefined):
        return undefined(result, words)
    return (*words(result.about), "\xa0— ", *words(result)) if result.about else words(result)


def class_blocks(solved: Solved, words: Wording) -> Iterator[Block]:
    groups: dict[Classes, dict[str, Say | Text]] = {}
    for answer in solved.asked.answers.values():
        if classes := solved.classes(answer):
            groups.setdefault(classes, {})[words.text(answer.label)] = answer.label
    for classes, labels in groups.items():
        many = len(labels) > 1
        measured = say(f"properties.{classes.indicator.property}")
        combined = [say(f"property_names.{name}") for name in classes.indicator.combines]
        yield Paragraph(capital(words(say("classes.lead", names=list(labels.values()), many=many, of=measured))))
        reasons = [
            words(say(f"classes.{name}", many=many, combined=combined))
            for name in (classes.composition, classes.source, classes.scope)
        ]
        yield Listing([[Paragraph((*reason, end))] for reason, end in zip(reasons, ";;.", strict=True)])
