"""The answer of a task, and the classes of its indicators in words."""

from collections.abc import Iterator, Mapping, Sequence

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
    for label, results in (part for answer in solved.asked.answers.values() for part in answer.labelled()):
        holder = next((t for t, cells in tables.items() if _holds(t, cells, results)), None)
        if holder and len(results) > MOST_SPELT_OUT:
            tabulated.setdefault(holder, []).append(label)
        else:
            yield (*words.sentence(label), ": ", *listed_results(results, words), ".")
    for table, labels in tabulated.items():
        yield words.sentence(say("see_table", names=labels, table=numbers[table]))


def _holds(table: Table, cells: set[int], results: Sequence[Result]) -> bool:
    if table.abridged and len(results) > len(table.columns[0].cells):
        return id(results[0]) in cells and id(results[-1]) in cells
    return all(id(result) in cells for result in results)


def listed_results(results: Sequence[Result], words: Wording, most: int = MOST_LISTED) -> Inlines:
    listed = results if len(results) <= most else results[:MOST_SPELT_OUT]
    values = joined((_result(result, words) for result in listed), "; ") or words(say("none"))
    return values if listed is results else (*values, " ", *words(say("and_so_on", count=len(results))))


def _result(result: Result, words: Wording) -> Inlines:
    if isinstance(result, Quantity):
        return (words.equation(result),)
    if isinstance(result, Undefined):
        return undefined(result, words)
    return (*words(result.about), "\xa0— ", *words(result)) if result.about else words(result)


def class_blocks(solved: Solved, words: Wording) -> Iterator[Block]:
    """With their reasons in a task that stands alone, and in one line within a lesson, unless anyone has chosen."""
    lesson, task = words.context.lesson, solved.task
    detail = task.file.classes or (lesson.classes if lesson else task.settings.course.classes or "full")
    groups: dict[Classes, dict[str, Say | Text]] = {}
    for answer in solved.asked.answers.values():
        if detail != "none" and (classes := solved.classes(answer)):
            groups.setdefault(classes, {})[words.text(answer.label)] = answer.label
    if detail == "full":
        for classes, labels in groups.items():
            yield from _with_reasons(classes, list(labels.values()), words)
    elif groups:
        lines = (_in_brief(each, list(labels.values()), len(groups) > 1, words) for each, labels in groups.items())
        yield Paragraph(joined(lines, " "))


def _in_brief(classes: Classes, labels: list[Say | Text], is_named: bool, words: Wording) -> Inlines:
    many = len(labels) > 1
    composition, source, scope = (
        say(f"class_names.{name}", many=many) for name in (classes.composition, classes.source, classes.scope)
    )
    measured = say(f"properties.{classes.indicator.property}")
    line = say("classes.brief", of=measured, many=many, composition=composition, source=source, scope=scope)
    return words.sentence(say("classes.named", names=labels, classes=line) if is_named else line)


def _with_reasons(classes: Classes, labels: list[Say | Text], words: Wording) -> Iterator[Block]:
    many = len(labels) > 1
    measured = say(f"properties.{classes.indicator.property}")
    combined = [say(f"property_names.{name}") for name in classes.indicator.combines]
    yield Paragraph(capital(words(say("classes.lead", names=labels, many=many, of=measured))))
    reasons = [
        words(say(f"classes.{name}", many=many, combined=combined))
        for name in (classes.composition, classes.source, classes.scope)
    ]
    yield Listing([[Paragraph((*reason, end))] for reason, end in zip(reasons, ";;.", strict=True)])
