"""`relbook grade`: a table of answers against the variants that were issued."""

from pathlib import Path

from relbook.commands.console import Console, say
from relbook.explain.context import DocumentContext
from relbook.mark.marking import mark_class
from relbook.publish.marks import feedback_page, gradebook, to_review
from relbook.publish.worksheets import called
from relbook.vary.record import read_record, record_in, restored
from relbook.write.output import output_folder

MARKS = "marks"
FEEDBACK = "feedback "


def grade(issued: Path, answers: Path, folder: Path | None, console: Console) -> None:
    record = read_record(record_file := record_in(issued))
    language, settings = console.asked or record.language, record.settings(issued)
    tasks = [restored(entry, settings) for entry in record.tasks]
    sheets, notices = mark_class(record, tasks, answers)
    handed_in = [sheet for sheet in sheets if sheet.tasks]
    most = sum(task.file.points for task in tasks)
    with output_folder(folder or record_file.parent / MARKS, "marks") as output:
        earlier = {job.removeprefix(FEEDBACK) for job in output.earlier_jobs()}
        dropped = [called(sheet.student) for sheet in sheets if not sheet.tasks and sheet.student.id in earlier]
        output.put("gradebook", gradebook(sheets, tasks, notices, DocumentContext(language, settings)))
        for sheet in handed_in:
            context = DocumentContext(language, settings, pictures=False)
            output.put(FEEDBACK + sheet.student.id, feedback_page(sheet, most, record.title, context))
    for notice in notices:
        console.warn(notice)
    for remark in (remark for sheet in sheets for remark in to_review(sheet)):
        console.warn(remark)
    if dropped:
        console.warn(say("marked_before", names=dropped))
    mean = round(100 * sum(sheet.points for sheet in handed_in) / (most * len(handed_in) or 1))
    file = str(output.folder / "gradebook.xlsx")
    console.tell(say("marked", count=len(handed_in), students=len(sheets), mean=mean, file=file))
    console.mention_edited(output)
