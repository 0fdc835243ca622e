"""The command line. Each command imports its own machinery, so that the others start fast."""

import io
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand, TyperGroup

from relbook import __version__
from relbook.commands.console import Console, say
from relbook.faults import Refusal
from relbook.language.messages import message, user_language
from relbook.language.phrases import Phrasebook

HELP = Phrasebook(__file__, "help")


def _help_language() -> str:
    """Help is worded before the options are parsed, so `--lang` is looked for by hand."""
    asked = re.search(r"--lang[= ](en|ru|uk)\b", " ".join(sys.argv[1:]).lower())
    return asked[1] if asked else user_language()


def _help(key: str) -> str:
    return message(HELP(key), _help_language())


def _translated(text: str) -> str:
    """Text with the command-line library's own English put into the user's language."""
    for key, words in HELP.sentences().items():
        if key.startswith("frame.") and _help_language() != "en":
            text = re.sub(words["en"], words[_help_language()], text)
    return text


class _Command(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        return _translated(super().get_help(ctx))


class _Group(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        return _translated(super().get_help(ctx))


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


class Sort(StrEnum):
    task = "task"
    lesson = "lesson"
    course = "course"


app = typer.Typer(
    cls=_Group,
    help=_help("relbook"),
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

CourseFolder = Annotated[Path | None, typer.Argument(help=_help("course"), show_default=False)]
Paths = Annotated[list[Path], typer.Argument(help=_help("paths"), show_default=False)]
Folder = Annotated[Path, typer.Option("--output", "-o", help=_help("folder"))]
Lang = Annotated[Language | None, typer.Option(help=_help("language"), case_sensitive=False)]
Jobs = Annotated[int | None, typer.Option("--jobs", "-j", min=1, max=60, help=_help("jobs"))]
OutputFile = Annotated[Path | None, typer.Option("--output", "-o", help=_help("file"))]
Seed = Annotated[str | None, typer.Option(help=_help("seed"))]
ForWhom = Annotated[Audience, typer.Option(help=_help("audience"), case_sensitive=False)]


@contextmanager
def _talking(language: Language | None) -> Iterator[Console]:
    console = Console(language and language.value)
    try:
        yield console
    except Refusal as refusal:
        console.warn(refusal)
        raise typer.Exit(1) from None
    except KeyboardInterrupt:
        console.warn(say("interrupted"))
        raise typer.Exit(130) from None


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"relbook {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", help=_help("version"), callback=_show_version)] = False,
) -> None:
    pass


@app.command(cls=_Command, help=_help("build"))
def build(
    course: CourseFolder = None,
    output: Folder = Path("site"),
    lang: Annotated[list[Language] | None, typer.Option(help=_help("languages"), case_sensitive=False)] = None,
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help=_help("no_pdf"))] = False,
    audience: ForWhom = Audience.teachers,
    jobs: Jobs = None,
) -> None:
    with _talking(lang[0] if lang else None) as console:
        from relbook.commands.build import build
        from relbook.publish.site import Choices

        languages = tuple(dict.fromkeys(language.value for language in lang or ()))
        build(course, output, Choices(languages, not no_pdf, audience is Audience.teachers), jobs, console)


@app.command(cls=_Command, help=_help("solve"))
def solve(
    paths: Paths,
    lang: Lang = None,
    json: Annotated[bool, typer.Option("--json", help=_help("json"))] = False,
    output: Annotated[Path | None, typer.Option("--output", "-o", help=_help("solution_file"))] = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands import solve

        if json:
            raise typer.Exit(0 if solve.to_json(paths, output, console) else 1)
        if output:
            solve.to_file(paths, output, console)
        else:
            solve.to_terminal(paths, console)


@app.command(cls=_Command, help=_help("check"))
def check(
    course: CourseFolder = None,
    variants: Annotated[int | None, typer.Option(min=1, max=100_000, help=_help("draws"))] = None,
    lang: Lang = None,
    jobs: Jobs = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands.check import check

        check(course, variants, jobs, console)


@app.command(cls=_Command, help=_help("variants"))
def variants(
    paths: Paths,
    output: Folder,
    roster: Annotated[Path | None, typer.Option(help=_help("roster"))] = None,
    count: Annotated[int | None, typer.Option(min=1, help=_help("count"))] = None,
    seed: Seed = None,
    lang: Lang = None,
    only: Annotated[list[Part] | None, typer.Option(help=_help("only"), case_sensitive=False)] = None,
    title: Annotated[str | None, typer.Option(help=_help("title"))] = None,
    redraw: Annotated[bool, typer.Option("--redraw", help=_help("redraw"))] = False,
    allow_repeats: Annotated[bool, typer.Option("--allow-repeats", help=_help("repeats"))] = False,
    jobs: Jobs = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands.variants import Request, variants

        request = Request(roster, count, seed, only or (), redraw, allow_repeats, title)
        variants(paths, output, request, jobs, console)


@app.command(cls=_Command, help=_help("grade"))
def grade(
    folder: Annotated[Path, typer.Argument(help=_help("issued"))],
    answers: Annotated[Path, typer.Argument(help=_help("answers"))],
    output: Annotated[Path | None, typer.Option("--output", "-o", help=_help("folder"))] = None,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands.grade import grade

        grade(folder, answers, output, console)


@app.command(cls=_Command, help=_help("init"))
def init(
    folder: Annotated[Path, typer.Argument(help=_help("folder"))],
    lessons: Annotated[list[str] | None, typer.Option("--lessons", "--lesson", help=_help("lessons"))] = None,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands import authoring

        authoring.init(folder, lessons or (), console)


@app.command(cls=_Command, help=_help("new"))
def new(
    kind: Annotated[str, typer.Argument(help=_help("kind"))],
    file: Annotated[Path | None, typer.Argument(help=_help("new_file"))] = None,
    output: OutputFile = None,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands import authoring

        authoring.new(kind, output or file, console)


@app.command(cls=_Command, help=_help("kinds"))
def kinds(
    kind: Annotated[str | None, typer.Argument(help=_help("kind"))] = None,
    markdown: Annotated[bool, typer.Option("--markdown", help=_help("markdown"))] = False,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands import authoring

        authoring.kinds(kind, markdown, console)


@app.command(cls=_Command, help=_help("schema"))
def schema(
    sort: Annotated[Sort, typer.Argument(help=_help("sort"))] = Sort.task, output: OutputFile = None, lang: Lang = None
) -> None:
    with _talking(lang) as console:
        from relbook.commands import authoring

        authoring.schema(sort.value, output, console)


@app.command(cls=_Command, help=_help("sentences"))
def sentences(word: Annotated[str, typer.Argument(help=_help("word"))], lang: Lang = None) -> None:
    with _talking(lang) as console:
        from relbook.commands import authoring

        authoring.sentences(word, console)


@app.command(cls=_Command, help=_help("serve"))
def serve(
    course: CourseFolder = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help=_help("port"))] = 8000,
    lang: Lang = None,
    audience: ForWhom = Audience.teachers,
) -> None:
    with _talking(lang) as console, suppress(KeyboardInterrupt):
        from relbook.commands.serve import serve
        from relbook.publish.site import Choices

        serve(course, port, Choices((lang.value,) if lang else (), True, audience is Audience.teachers), console)


export = typer.Typer(cls=_Group, help=_help("export"), no_args_is_help=True, rich_markup_mode=None)
app.add_typer(export, name="export")
ExportFile = Annotated[Path, typer.Option("--output", "-o", help=_help("file"))]


@export.command(cls=_Command, help=_help("moodle"))
def moodle(
    paths: Paths,
    output: ExportFile,
    count: Annotated[int, typer.Option(min=1, max=500, help=_help("count"))] = 10,
    seed: Seed = None,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands.export import moodle

        moodle(paths, count, seed, output, console)


@export.command(cls=_Command, help=_help("docx"))
def docx(
    paths: Paths,
    output: ExportFile,
    solutions: Annotated[bool, typer.Option("--solutions", help=_help("solutions"))] = False,
    lang: Lang = None,
) -> None:
    with _talking(lang) as console:
        from relbook.commands.export import docx

        docx(paths, solutions, output, console)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A file gets UTF-8; a console keeps its own encoding and shows what it can.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        sys.exit(app(prog_name="relbook", standalone_mode=False))
    except Exception as error:
        # Typer keeps the classes of its usage errors to itself; they are the ones that can show themselves.
        if not hasattr(error, "show"):
            raise
        error.show(text := io.StringIO())
        sys.stderr.write(_translated(text.getvalue()))
        sys.exit(2)
