"""`relbook build`: read the course, plan its pages, make them, and swap them in."""

from dataclasses import replace
from pathlib import Path

from relbook import resources
from relbook.commands.console import Console, say
from relbook.faults import Refusal
from relbook.publish.site import Choices, assets_stamp, site_jobs
from relbook.read.course import read_course
from relbook.read.settings import COURSE_FILE
from relbook.write import jobs
from relbook.write.output import output_folder
from relbook.write.workers import Crew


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
    with output_folder(folder, "site") as output, console.progress() as progress, Crew(workers) as crew:
        jobs.run(site_jobs(course, choices), output, assets_stamp(course.settings), crew, progress)
    tasks = sum(len(lesson.tasks) for lesson in course.lessons)
    console.tell(say("built", lessons=len(course.lessons), tasks=tasks, page=str(folder / "index.html")))
    if no_printer:
        console.warn(no_printer)
