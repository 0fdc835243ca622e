"""The gradebook, the list of what the teacher must settle, and a page of feedback for each student."""

from collections.abc import Iterator, Sequence
from typing import Any

from relbook.document.blocks import plain_text
from relbook.explain.boxes import box_text
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explainer
from relbook.explain.wording import Wording
from relbook.faults import Fault
from relbook.language.phrases import Say
from relbook.mark.marking import MarkedSheet, MarkedTask
from relbook.mark.targets import say as marking
from relbook.publish.lessons import Item
from relbook.publish.site import inline_css
from relbook.publish.worksheets import called, file_stem
from relbook.read.task import Task
from relbook.render.html.screen import ScreenHtml
from relbook.render.html.templates import render, say
from relbook.render.spreadsheets import Rows, csv_file, xlsx
from relbook.write.jobs import Files


def to_review(sheet: MarkedSheet) -> Iterator[Say]:
    name = called(sheet.student)
    if not sheet.tasks:
        yield marking("withheld" if sheet.is_withheld else "nothing_handed_in", name=name)
    for number, task in enumerate(sheet.tasks, 1):
        for mark in (mark for mark in task.marks if mark.is_open):
            status = marking(f"status.{mark.status}")
            box, reason = f"{number}.{mark.box.number}", mark.reason or ""
            remedy = marking(f"{mark.reason.key}_remedy") if mark.reason else ""
            yield marking(
                "open_answer", name=name, box=box, status=status, typed=mark.typed, reason=reason, remedy=remedy
            )
        if task.sources:
            yield marking("classmate", name=name, task=number, others=[called(other) for other in task.sources])


def _lines(number: int, task: MarkedTask, words: Wording) -> Iterator[dict[str, Any]]:
    for mark in task.marks:
        yield vars(box_text(mark.box, task.solved, words)) | {
            "code": f"{number}.{mark.box.number}",
            "typed": mark.typed,
            "status": mark.status,
            "verdict": words.text(marking(f"status.{mark.status}")),
            "reason": words(mark.reason) if mark.reason else (),
        }


def _scores(sheet: MarkedSheet, task_count: int, most: float) -> Sequence[float | None]:
    """Each task's points, their sum, the most possible and the percentage; all blank if nothing was marked."""
    totals = [round(sheet.points, 2), most, round(100 * sheet.points / most, 1)]
    if not sheet.tasks:
        return [None] * (task_count + len(totals))
    return [round(task.points, 2) for task in sheet.tasks] + totals


def gradebook(
    sheets: Sequence[MarkedSheet], tasks: Sequence[Task], notices: Sequence[Fault], context: DocumentContext
) -> Files:
    words = Wording(context)

    def heads(*keys: str) -> list[str | float | None]:
        return [words.text(say(key)) for key in keys]

    most = sum(task.file.points for task in tasks)
    problems = [words.text(say("problem", number=number)) for number in range(1, len(tasks) + 1)]
    marks = [[*heads("variant_column", "name"), *problems, *heads("points", "out_of", "percent", "to_review")]]
    details = [heads("variant_column", "name", "box", "quantity", "typed", "key", "verdict", "comment")]
    review: list[Sequence[str | float | None]] = [heads("to_review")]
    review += [[notice.text(context.language)] for notice in notices]
    for sheet in sheets:
        who: list[str | float | None] = [sheet.student.variant, sheet.student.name]
        remarks = [words.text(remark) for remark in to_review(sheet)]
        review += ([remark] for remark in remarks)
        marks.append([*who, *_scores(sheet, len(tasks), most), " ".join(remarks)])
        for number, task in enumerate(sheet.tasks, 1):
            for line in _lines(number, task, Explainer(task.solved, context).words):
                quantity, key = plain_text((*line["label"], " ", *line["symbol"])), plain_text(line["key"])
                details.append(
                    [*who, line["code"], quantity, line["typed"], key, line["verdict"], plain_text(line["reason"])]
                )
    tables: dict[str, Rows] = {"marks": marks, "details": details, "to_review": review}
    return {
        "gradebook.xlsx": xlsx({words.text(say(name)): rows for name, rows in tables.items()}),
        "gradebook.csv": csv_file(marks, context.language),
    }


def feedback_page(sheet: MarkedSheet, most: float, title: str, context: DocumentContext) -> Files:
    """It never names a classmate: that is for the teacher."""
    problems = []
    for number, task in enumerate(sheet.tasks, 1):
        explainer = Explainer(task.solved, context)
        item = Item(explainer.words.text(say("problem", number=number)), explainer.worked())
        problems.append({"item": item, "lines": list(_lines(number, task, explainer.words))})
    student = sheet.student
    page = render(
        "site/feedback.html",
        context,
        ScreenHtml(context.language),
        name=student.name,
        variant=student.variant,
        title=title,
        problems=problems,
        points=round(sheet.points, 2),
        most=most,
        css=inline_css(context),
    )
    return {f"feedback/{file_stem(student.variant, student.name)}.html": page.encode()}
