"""The command line. Each command imports its own machinery, so that the others start fast."""

import _thread
import io
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from enum import StrEnum
from pathlib import Path
from types import FrameType
from typing import Annotated

import typer

from relbook import __version__
from relbook.commands.console import Console, course_folder, say
from relbook.commands.help import Command, Group, help_text, translated
from relbook.defects import guarding
from relbook.disk import noting_reads
from relbook.faults import TRACEBACK_VARIABLE, Refusal
from relbook.notices import listening

TRACEBACK_OPTION = "--traceback"
USUAL_CLASS = 15  # students, as a guess before the roster is read


class Language(StrEnum):
    en = "en"
    ru = "ru"
    uk = "uk"


class Audience(StrEnum):
    teachers = "teachers"
    students = "students"


class Part(StrEnum):
    sheets = "sheets"
    solutions = "solutions"
    key = "key"


class Printer(StrEnum):
    typst = "typst"
    weasyprint = "weasyprint"


class Sort(StrEnum):
    task = "task"
    lesson = "lesson"
    course = "course"


app = typer.Typer(
    cls=Group,
    help=help_text("relbook"),
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

CourseFolder = Annotated[Path | None, typer.Argument(help=help_text("course"), show_default=False)]
Paths = Annotated[list[Path], typer.Argument(help=help_text("paths"), show_default=False)]
Folder = Annotated[Path, typer.Option("--output", "-o", help=help_text("folder"))]
Lang = Annotated[Language | None, typer.Option(help=help_text("language"), case_sensitive=False)]
Jobs = Annotated[int | None, typer.Option("--jobs", "-j", min=1, max=60, help=help_text("jobs"))]
OutputFile = Annotated[Path | None, typer.Option("--output", "-o", help=help_text("file"))]
Seed = Annotated[str | None, typer.Option(help=help_text("seed"))]
PrintedBy = Annotated[Printer | None, typer.Option(help=help_text("printer"), case_sensitive=False)]
ForWhom = Annotated[Audience, typer.Option(help=help_text("audience"), case_sensitive=False)]


@contextmanager
def _talking(language: Language | None, printer: Printer | None = None) -> Iterator[Console]:
    console = Console(language and language.value, printer and printer.value)
    try:
        with noting_reads() as reads, listening(console.warn), guarding():
            yield console
    except Refusal as refusal:
        from relbook.render.pdf.characters import located

        console.warn(located(refusal, reads))
        raise typer.Exit(1) from None
    except KeyboardInterrupt:
        console.warn(say("interrupted"))
        raise typer.Exit(130) from None


def _interrupt(number: int, frame: FrameType | None) -> None:
    """Ctrl-C waits for an import to end, for a library that is loading may swallow it or turn it into an error."""
    while frame and not frame.f_code.co_filename.startswith("<frozen importlib"):
        frame = frame.f_back
    if frame is None:
        # One more that was waiting would cut short the message about this one.
        signal.signal(signal.SIGINT, lambda *_: signal.signal(signal.SIGINT, _interrupt))
        raise KeyboardInterrupt
    again = threading.Timer(0.05, _thread.interrupt_main)
    again.daemon = True
    again.start()


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"relbook {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", help=help_text("version"), callback=_show_version)] = False,
    traceback: Annotated[bool, typer.Option(TRACEBACK_OPTION, help=help_text("traceback"))] = False,
) -> None:
    if traceback:
        os.environ[TRACEBACK_VARIABLE] = "1"


@app.command(cls=Command, help=help_text("build"))
def build(
    course: CourseFolder = None,
    output: Folder = Path("site"),
    lang: Annotated[list[Language] | None, typer.Option(help=help_text("languages"), case_sensitive=False)] = None,
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help=help_text("no_pdf"))] = False,
    audience: ForWhom = Audience.teachers,
    jobs: Jobs = None,
    printer: PrintedBy = None,
) -> None:
    with _talking(lang[0] if lang else None, printer) as console, ExitStack() as helpers:
        from relbook.commands.helpers import helpers_for_site

        pool = helpers.enter_context(helpers_for_site(root := course_folder(course), jobs))
        from relbook.commands.build import build
        from relbook.publish.site import Choices

        languages = tuple(dict.fromkeys(language.value for language in lang or ()))
        build(root, output, Choices(languages, not no_pdf, audience is Audience.teachers), pool, console)


@app.command(cls=Command, help=help_text("solve"))
def solve(
    paths: Paths,
    lang: Lang = None,
    json: Annotated[bool, typer.Option("--json", help=help_text("json"))] = False,
    output: Annotated[Path | None, typer.Option("--output", "-o", help=help_text("solution_file"))] = None,
    printer: PrintedBy = None,
) -> None:
    with _talking(lang, printer) as console:
        from relbook.commands import solve

        if json:
            sys.exit(0 if solve.to_json(paths, output, console) else 1)
        if output:
            solve.to_file(paths, output, console)
        else:
            solve.to_terminal(paths, console)


@app.command(cls=Command, help=help_text("check"))
def check(
    course: CourseFolder = None,
    variants: Annotated[int | None, typer.Option(min=1, max=100_000, help=help_text("draws"))] = None,
    lang: Lang = None,
    jobs: Jobs = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands.check import check

        check(course, variants, jobs, console)


@app.command(cls=Command, help=help_text("variants"))
def variants(
    paths: Paths,
    output: Folder,
    roster: Annotated[Path | None, typer.Option(help=help_text("roster"))] = None,
    count: Annotated[int | None, typer.Option(min=1, help=help_text("count"))] = None,
    seed: Seed = None,
    lang: Lang = None,
    only: Annotated[list[Part] | None, typer.Option(help=help_text("only"), case_sensitive=False)] = None,
    title: Annotated[str | None, typer.Option(help=help_text("title"))] = None,
    redraw: Annotated[bool, typer.Option("--redraw", help=help_text("redraw"))] = False,
    allow_repeats: Annotated[bool, typer.Option("--allow-repeats", help=help_text("repeats"))] = False,
    renamed: Annotated[list[str] | None, typer.Option(help=help_text("renamed"))] = None,
    jobs: Jobs = None,
    printer: PrintedBy = None,
) -> None:
    with _talking(lang, printer) as console, ExitStack() as helpers:
        from relbook.commands.helpers import helpers_for_sheets

        pool = helpers.enter_context(helpers_for_sheets(paths, count or (USUAL_CLASS if roster else 0), jobs, console))
        from relbook.commands.variants import Request, variants

        request = Request(roster, count, seed, only or (), redraw, allow_repeats, title, renamed or ())
        variants(paths, output, request, pool, console)


@app.command(cls=Command, help=help_text("grade"))
def grade(
    folder: Annotated[Path, typer.Argument(help=help_text("issued"))],
    answers: Annotated[Path, typer.Argument(help=help_text("answers"))],
    output: Annotated[Path | None, typer.Option("--output", "-o", help=help_text("folder"))] = None,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands.grade import grade

        grade(folder, answers, output, console)


@app.command(cls=Command, help=help_text("init"))
def init(
    folder: Annotated[Path, typer.Argument(help=help_text("folder"))],
    lessons: Annotated[list[str] | None, typer.Option("--lessons", "--lesson", help=help_text("lessons"))] = None,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands import authoring

        authoring.init(folder, lessons or (), console)


@app.command(cls=Command, help=help_text("new"))
def new(
    kind: Annotated[str, typer.Argument(help=help_text("kind"))],
    file: Annotated[Path | None, typer.Argument(help=help_text("new_file"))] = None,
    output: OutputFile = None,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands import authoring

        authoring.new(kind, output or file, console)


@app.command(cls=Command, help=help_text("kinds"))
def kinds(
    kind: Annotated[str | None, typer.Argument(help=help_text("kind"))] = None,
    markdown: Annotated[bool, typer.Option("--markdown", help=help_text("markdown"))] = False,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands import authoring

        authoring.kinds(kind, markdown, console)


@app.command(cls=Command, help=help_text("schema"))
def schema(
    sort: Annotated[Sort, typer.Argument(help=help_text("sort"))] = Sort.task,
    output: OutputFile = None,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands import authoring

        authoring.schema(sort.value, output, console)


@app.command(cls=Command, help=help_text("sentences"))
def sentences(word: Annotated[str, typer.Argument(help=help_text("word"))], lang: Lang = None) -> None:
    with _talking(lang) as console:
        from relbook.commands import authoring

        authoring.sentences(word, console)


@app.command(cls=Command, help=help_text("serve"))
def serve(
    course: CourseFolder = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help=help_text("port"))] = 8000,
    lang: Lang = None,
    audience: ForWhom = Audience.teachers,
    printer: PrintedBy = None,
) -> None:
    with _talking(lang, printer) as console, suppress(KeyboardInterrupt):
        from relbook.commands.serve import serve
        from relbook.publish.site import Choices

        serve(course, port, Choices((lang.value,) if lang else (), True, audience is Audience.teachers), console)


export = typer.Typer(cls=Group, help=help_text("export"), no_args_is_help=True, rich_markup_mode=None)
app.add_typer(export, name="export")
ExportFile = Annotated[Path, typer.Option("--output", "-o", help=help_text("file"))]


@export.command(cls=Command, help=help_text("moodle"))
def moodle(
    paths: Paths,
    output: ExportFile,
    count: Annotated[int, typer.Option(min=1, max=500, help=help_text("count"))] = 10,
    seed: Seed = None,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands.export import moodle

        moodle(paths, count, seed, output, console)


@export.command(cls=Command, help=help_text("docx"))
def docx(
    paths: Paths,
    output: ExportFile,
    solutions: Annotated[bool, typer.Option("--solutions", help=help_text("solutions"))] = False,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands.export import docx

        docx(paths, solutions, output, console)


def main(is_interrupted: bool = False) -> None:
    # The matrices here are small, and NumPy's idle threads would compete with the workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A file gets UTF-8; a console keeps its own encoding and shows what it can.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    # It is added to a command that has just failed, so it is taken at the end as well as at the start.
    sys.argv[1:] = sorted(sys.argv[1:], key=lambda argument: argument != TRACEBACK_OPTION)
    try:
        if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
            signal.signal(signal.SIGINT, _interrupt)
        if is_interrupted:
            raise KeyboardInterrupt
        sys.exit(app(prog_name="relbook", standalone_mode=False))
    except (KeyboardInterrupt, typer.Abort):
        Console().warn(say("interrupted"))
        sys.exit(130)
    except Exception as error:
        # Typer keeps the classes of its usage errors to itself; they are the ones that can show themselves.
        if not hasattr(error, "show"):
            raise
        error.show(text := io.StringIO())
        sys.stderr.write(translated(text.getvalue()))
        sys.exit(2)
