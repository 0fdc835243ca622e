"""Each student's sheet and solutions, and the stack of sheets for the printer."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from relbook.explain.boxes import box_text
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explained, Explainer
from relbook.faults import KeyPath, key_path
from relbook.inputs import Inputs
from relbook.language.phrases import Say
from relbook.publish.lessons import Item
from relbook.read.task import Task
from relbook.render.html.templates import say
from relbook.render.pdf.choice import TYPST, Printer
from relbook.render.pdf.printer import print_pdf
from relbook.solve.boxes import boxes
from relbook.solve.solved import Solved, solve
from relbook.vary.record import Record, Student, inputs_of
from relbook.vary.statements import leaves_out_changes
from relbook.write.files import STATE, safe_name
from relbook.write.jobs import Files, Job

# Typst holds about 1.5 MB for each problem of a document.
PROBLEMS_AT_ONCE = 150


@dataclass(frozen=True)
class Worksheet:
    """One student's tasks, each with its inputs and the paths of its answer boxes."""

    name: str
    group: str
    variant: int
    title: str
    language: str
    tasks: Sequence[tuple[Task, Inputs, Sequence[KeyPath]]]
    printer: Printer

    @property
    def file_stem(self) -> str:
        return file_stem(self.variant, self.name)

    def context(self) -> DocumentContext:
        return DocumentContext(self.language, self.tasks[0][0].settings)

    def solved(self) -> Iterator[tuple[int, Solved, Sequence[KeyPath]]]:
        return ((number, solve(task, given), paths) for number, (task, given, paths) in enumerate(self.tasks, 1))


def file_stem(variant: int, name: str) -> str:
    return safe_name(f"{variant:03} {name}")


def called(student: Student) -> str | Say:
    return student.name or say("variant", number=student.variant)


def worksheets(record: Record, tasks: Sequence[Task], printer: Printer) -> list[Worksheet]:
    paths = [tuple(map(key_path, entry.boxes)) for entry in record.tasks]
    sheets = []
    for student in record.students:
        own = [(task, inputs_of(student, task), boxes) for task, boxes in zip(tasks, paths, strict=True)]
        sheets.append(
            Worksheet(student.name, student.group, student.variant, record.title, record.language, own, printer)
        )
    return sheets


def posed_variant(explainer: Explainer) -> Explained:
    """The givens are listed too if the statement leaves out one that differs from the task's own."""
    return explainer.posed(with_givens=leaves_out_changes(explainer.solved, explainer.context.language))


def _label(number: int, explainer: Explainer) -> str:
    return explainer.words.text(say("problem", number=number))


def _problems(sheet: Worksheet) -> list[dict[str, Any]]:
    context, problems = sheet.context(), []
    for number, solved, paths in sheet.solved():
        explainer = Explainer(solved, context)
        texts = {f"{number}.{b.number}": box_text(b, solved, explainer.words) for b in boxes(solved, paths)}
        # The template is a course's to change, so it is never handed the key.
        blanks = [vars(text) | {"code": code, "key": ()} for code, text in texts.items()]
        problems.append({"item": Item(_label(number, explainer), posed_variant(explainer)), "boxes": blanks})
    return problems


def sheet_pdf(sheet: Worksheet, path: str) -> Files:
    return {path: print_pdf("sheet", sheet.context(), sheet.printer, problems=_problems(sheet), **_heading(sheet))}


def stack_job(sheets: Sequence[Worksheet], singles: Sequence[Job], path: str) -> Job:
    """Typst sets the stack as one document, or in parts if it is large. The other printers' `singles` are joined."""
    title, count = sheets[0].title, max(1, PROBLEMS_AT_ONCE // len(sheets[0].tasks))
    if sheets[0].printer != TYPST:
        names = [f"{sheet.variant}. {sheet.name}".strip() for sheet in sheets]
        return Job(path, _joined, (path, title, names), needs=tuple(singles))
    if len(sheets) <= count:
        return _typeset_job(sheets, path)
    starts = range(0, len(sheets), count)
    parts = tuple(_typeset_job(sheets[start : start + count], f"{STATE}/typeset/stack-{start}") for start in starts)
    return Job(path, _joined, (path, title, [""] * len(parts)), 0.05 * len(sheets), needs=parts)


def _typeset_job(sheets: Sequence[Worksheet], path: str) -> Job:
    return Job(path, _typeset, (sheets, path), 0.015 * len(sheets) * len(sheets[0].tasks))


def _typeset(sheets: Sequence[Worksheet], path: str) -> Files:
    pages = [_heading(sheet) | {"problems": _problems(sheet)} for sheet in sheets]
    return {path: print_pdf("stack", sheets[0].context(), TYPST, sheets=pages)}


def _joined(path: str, title: str, names: Sequence[str], *parts: bytes) -> Files:
    from relbook.render.pdf.stack import stacked  # pypdf is slow to load, and most classes do without

    return {path: stacked(list(zip(names, parts, strict=True)), title)}


def solutions_pdf(sheet: Worksheet, path: str) -> Files:
    context = sheet.context()
    explainers = ((number, Explainer(solved, context)) for number, solved, _ in sheet.solved())
    items = [Item(_label(number, explainer), explainer.worked()) for number, explainer in explainers]
    return {path: print_pdf("sheet-solutions", context, sheet.printer, items=items, **_heading(sheet))}


def _heading(sheet: Worksheet) -> dict[str, Any]:
    return {"name": sheet.name, "group": sheet.group, "variant": sheet.variant, "title": sheet.title}
