"""`relbook variants`: a worksheet for every student, with solutions and a key."""

import secrets
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from relbook.commands.console import Console, say
from relbook.disk import folded_name
from relbook.explain.context import DocumentContext
from relbook.explain.wording import Wording
from relbook.faults import Fault, Refusal, each_or_refuse
from relbook.publish import keys
from relbook.publish.checking import check_tasks
from relbook.publish.site import assets_stamp
from relbook.publish.worksheets import Worksheet, called, sheet_pdf, solutions_pdf, stack_job, worksheets
from relbook.read.course import lesson_title, read_tasks
from relbook.read.roster import MOST_STUDENTS, read_roster
from relbook.read.task import Task
from relbook.render.html.templates import say as page_words
from relbook.vary.enrolment import enrol, enrol_anonymous
from relbook.vary.issuing import Notice, issue
from relbook.vary.record import RECORD, Record, read_record
from relbook.vary.statements import doubtful_numbers
from relbook.write import jobs
from relbook.write.files import STATE
from relbook.write.jobs import Job
from relbook.write.output import Output, output_folder
from relbook.write.workers import WorkerPool

STACK = "print.pdf"
ANSWERS = "teacher/answers"


@dataclass(frozen=True)
class Request:
    roster: Path | None = None
    count: int | None = None
    seed: str | None = None
    only: Sequence[str] = ()
    redraw: bool = False
    repeats: bool = False
    title: str | None = None
    renamed: Sequence[str] = ()


def problems_in(paths: Sequence[Path], console: Console) -> list[Task]:
    """A folder gives its problems, for its examples are printed with their solutions."""

    def of_path(path: Path) -> list[Task]:
        tasks = read_tasks([path], console.asked)
        return [task for task in tasks if not task.is_example] or tasks

    return [task for tasks in each_or_refuse(of_path, paths) for task in tasks]


def check_before_dealing(tasks: Sequence[Task], language: str, console: Console) -> None:
    check_tasks(tasks, language)
    for notice in (notice for task in tasks for notice in doubtful_numbers(task, [language])):
        console.warn(notice)


def variants(paths: Sequence[Path], folder: Path, request: Request, pool: WorkerPool, console: Console) -> None:
    if (request.roster and request.count) or not (request.roster or request.count or (folder / RECORD).exists()):
        raise Refusal(Fault(say("roster_or_count")))
    if request.count and request.count > MOST_STUDENTS:
        raise Refusal(Fault(say("count_too_large", most=MOST_STUDENTS)))
    tasks = problems_in(paths, console)
    with output_folder(folder, "variants") as output:
        before = read_record(folder / RECORD) if (folder / RECORD).exists() else None
        if before is None and not request.redraw and _has_issued(output):
            raise Refusal(Fault(say("record_lost"), file=str(folder / RECORD)))
        record = _opened(before, request, tasks[0], paths, console)
        check_before_dealing(tasks, record.language, console)
        _enrol(record, request, console)
        notices: list[Notice] = []
        tasks = issue(record, tasks, request.redraw, request.repeats, notices)
        for notice in notices:
            console.warn(notice)
        _put_record(output, record, before, request.redraw)
        sheets = worksheets(record, tasks, console.printer(tasks[0].settings))
        stale = _make(output, sheets, request, pool, console)
    console.tell(say("issued", students=len(record.students), tasks=len(tasks), folder=str(folder)))
    console.mention_edited(output)
    if stale:
        console.warn(say("stale", files="".join(f"\n  {folder / name}" for name in stale)))


def _has_issued(output: Output) -> bool:
    return RECORD in output.earlier_jobs() or any(output.folder.glob("students/[0-9][0-9][0-9]*.pdf"))


def _opened(before: Record | None, request: Request, task: Task, paths: Sequence[Path], console: Console) -> Record:
    if before is None:
        record = Record(
            seed=request.seed or secrets.token_hex(16), language=console.page_language(task.settings.languages)
        )
    else:
        record = before.model_copy(deep=True)
        record.language = console.asked or record.language
    if request.seed and request.seed != record.seed:
        if not request.redraw:
            raise Refusal(Fault(say("other_seed")))
        record.seed, record.tasks = request.seed, []
        for student in record.students:
            student.tasks = []
    words = Wording(DocumentContext(record.language, task.settings))
    lesson = lesson_title(paths[0], task.settings) if len(paths) == 1 else None
    kept = record.title if before and before.language == record.language else ""
    record.title = request.title or kept or words.text(lesson or page_words("worksheet"))
    record.course = task.settings.course.plain()
    return record


def _enrol(record: Record, request: Request, console: Console) -> None:
    known = len(record.students)
    if request.roster:
        roster = read_roster(request.roster)
        console.tell(say("roster", file=str(request.roster), count=len(roster.people), columns=roster.columns))
        if groups := Counter(person.group for person in roster.people if person.group):
            console.tell(say("groups", groups=[f"{name} ({size})" for name, size in groups.items()]))
        for name in roster.unread:
            console.warn(Fault(say("sheet_unread", name=name), file=str(request.roster)))
        for row in roster.skipped:
            text = " ".join(filter(None, row.cells))[:80]
            console.warn(Fault(say("row_skipped", text=text), file=str(request.roster), line=row.line))
        enrolment = enrol(record.students, roster.people, _renamings(request.renamed))
        for before, after in enrolment.respelt:
            console.warn(say("respelt", before=before, after=after))
        if enrolment.absent:
            console.warn(say("absent", names=[called(student) for student in enrolment.absent]))
    elif request.renamed:
        raise Refusal(Fault(say("bad_renaming")))
    else:
        enrol_anonymous(record.students, request.count or 0)
    if known:
        console.tell(say("newcomers", count=len(record.students) - known, known=known))


def _renamings(options: Sequence[str]) -> dict[str, str]:
    pairs = [option.split("=") for option in options]
    if any(len(pair) != 2 for pair in pairs):
        raise Refusal(Fault(say("bad_renaming")))
    return {before.strip(): after.strip() for before, after in pairs}


def _put_record(output: Output, record: Record, before: Record | None, redraw: bool) -> None:
    output.adopt(RECORD)
    output.put(RECORD, {RECORD: record.as_json()})
    if before and redraw and before != record:
        names = (RECORD.replace(".json", f".before-{number}.json") for number in count(1))
        output.leave(next(name for name in names if not (output.folder / name).exists()), before.as_json())


def _make(output: Output, sheets: list[Worksheet], request: Request, pool: WorkerPool, console: Console) -> list[str]:
    """Gives the files that `--only` has left out of date."""

    def job(make: Callable[[Worksheet, str], jobs.Files], sheet: Worksheet, folder: str, cost: float) -> Job:
        path = f"{folder}/{sheet.file_stem}.pdf"
        return Job(path, make, (sheet, path), cost * len(sheet.tasks))

    # A table that the teacher has begun to fill in stays as it is.
    begun = any(output.is_edited(f"{ANSWERS}{suffix}") for suffix in (".xlsx", ".csv"))
    blank = f"{ANSWERS}-blank" if begun else ANSWERS
    if begun:
        output.keep(ANSWERS)
    parts = {
        "sheets": [job(sheet_pdf, sheet, "students", 0.04) for sheet in sheets],
        "solutions": [job(solutions_pdf, sheet, "teacher/solutions", 0.1) for sheet in sheets],
        "key": [
            Job("key", keys.key_files, (sheets, "teacher/key"), 0.04 * len(sheets)),
            Job(blank, keys.blank_tables, (sheets, blank), 0.02 * len(sheets)),
        ],
    }
    parts["sheets"].append(stack_job(sheets, parts["sheets"], STACK))
    wanted = request.only or list(parts)
    stamp = assets_stamp((task for task, _, _ in sheets[0].tasks), sheets[0].context().settings)
    with console.progress() as progress:
        jobs.run([job for part in parts if part in wanted for job in parts[part]], output, stamp, pool, progress)
    others = (job for part in parts if part not in wanted for job in parts[part])
    return _keep_the_rest(output, list(others), stamp) if request.only else []


def _keep_the_rest(output: Output, others: Sequence[Job], stamp: str) -> list[str]:
    """Keeps all that this run did not make. Gives those of its files that `others`, its jobs, would make otherwise."""
    made, stale = set(map(folded_name, output.files())), []
    current = {job.name for job in others if jobs.is_current(job, output, stamp)}
    for job, entry in output.earlier_jobs().items():
        if made.isdisjoint(map(folded_name, entry.files)):
            output.keep(job)
            if job not in current and not job.startswith(STATE):
                stale += [name for name in entry.files if (output.folder / name).exists()]
    return sorted(stale)
