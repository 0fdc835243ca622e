"""`relbook build`: read the course, plan its pages, make them, and swap them in."""

from dataclasses import replace
from pathlib import Path

from relbook import resources
from relbook.commands.console import Console, say
from relbook.disk import folded_name
from relbook.faults import Fault, Refusal, refuse_if
from relbook.publish.site import Choices, assets_stamp, site_jobs
from relbook.read.course import read_course
from relbook.read.settings import COURSE_FILE
from relbook.write import jobs
from relbook.write.files import say as writing_say
from relbook.write.output import Output, output_folder
from relbook.write.workers import WorkerPool

SOLUTION_FILES = ("??/*/*-solutions*.pdf", "??/book-teachers*.pdf")


def course_folder(named: Path | None) -> Path:
    """The one named, else `./tasks`, else this folder if it is a course, else the bundled course."""
    if named:
        return named
    return Path("tasks") if Path("tasks").is_dir() else Path() if Path(COURSE_FILE).exists() else resources.COURSE


def build(source: Path | None, folder: Path, choices: Choices, workers: int | None, console: Console) -> None:
    course = read_course(course_folder(source), console.asked)
    choices = choices.of(course)
    no_printer = None
    try:
        if choices.with_pdfs:
            console.announce_printer()
    except Refusal as refusal:
        no_printer, choices = refusal, replace(choices, with_pdfs=False)
    public = not choices.with_answers
    with output_folder(folder, "site", public) as output, console.progress() as progress, WorkerPool(workers) as pool:
        jobs.run(site_jobs(course, choices), output, assets_stamp(course.tasks, course.settings), pool, progress)
        if public:
            refuse_if(Fault(writing_say("may_hold_answers"), file=str(file)) for file in _stray_solutions(output))
    console.tell(say("built", lessons=len(course.lessons), tasks=len(course.tasks), page=str(folder / "index.html")))
    console.mention_edited(output)
    if no_printer:
        console.warn(no_printer)


def _stray_solutions(output: Output) -> list[Path]:
    """Copies saved under a like name, and files that the manifest has lost. It answers for the rest itself."""
    known = output.files() | {name for entry in output.earlier_jobs().values() for name in entry.files}
    found = (file for pattern in SOLUTION_FILES for file in output.folder.glob(pattern))
    names = set(map(folded_name, known))
    return sorted(file for file in found if folded_name(file.relative_to(output.folder).as_posix()) not in names)
