"""`relbook build`: read the course, plan its pages, make them, and swap them in."""

from dataclasses import replace
from pathlib import Path

from relbook.commands.console import Console, say
from relbook.disk import folded_name
from relbook.faults import Fault, refuse_if
from relbook.publish.site import Choices, assets_stamp, site_jobs
from relbook.read.course import read_course
from relbook.write import jobs
from relbook.write.files import say as writing_say
from relbook.write.output import Output, output_folder
from relbook.write.workers import WorkerPool

SOLUTION_FILES = ("??/*/*-solutions*.pdf", "??/book-teachers*.pdf")


def build(source: Path, folder: Path, choices: Choices, pool: WorkerPool, console: Console) -> None:
    course = read_course(source, console.asked)
    choices = choices.of(course)
    if choices.with_pdfs:
        choices = replace(choices, printer=console.printer(course.settings))
    public = not choices.with_answers
    with output_folder(folder, "site", public) as output, console.progress() as progress:
        jobs.run(site_jobs(course, choices), output, assets_stamp(course.tasks, course.settings), pool, progress)
        if public:
            refuse_if(Fault(writing_say("may_hold_answers"), file=str(file)) for file in _stray_solutions(output))
    console.tell(say("built", lessons=len(course.lessons), tasks=len(course.tasks), page=str(folder / "index.html")))
    console.mention_edited(output)


def _stray_solutions(output: Output) -> list[Path]:
    """Copies saved under a like name, and files that the manifest has lost. It answers for the rest itself."""
    known = output.files() | {name for entry in output.earlier_jobs().values() for name in entry.files}
    found = (file for pattern in SOLUTION_FILES for file in output.folder.glob(pattern))
    names = set(map(folded_name, known))
    return sorted(file for file in found if folded_name(file.relative_to(output.folder).as_posix()) not in names)
