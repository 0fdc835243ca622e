"""Talking to the user: messages in their language, and a progress bar."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from relbook import resources
from relbook.faults import Fault, Refusal
from relbook.language.messages import message, user_language
from relbook.language.phrases import Phrasebook, Say
from relbook.resources import COURSE_FILE
from relbook.write.files import save

if TYPE_CHECKING:
    from relbook.read.settings import Settings
    from relbook.render.pdf.choice import Printer
    from relbook.write.output import Output

say = Phrasebook(__file__, "commands")


@dataclass(frozen=True)
class Console:
    """`asked` is the language given with --lang, and `asked_printer` what --printer gave."""

    asked: str | None = None
    asked_printer: str | None = None

    @property
    def language(self) -> str:
        return self.asked or user_language()

    def page_language(self, languages: Sequence[str]) -> str:
        """The one asked for, else the user's if the course has it, else the course's first."""
        return self.language if self.asked or self.language in languages else languages[0]

    def tell(self, sentence: Say) -> None:
        print(message(sentence, self.language), flush=True)

    def warn(self, notice: Say | Fault | Refusal) -> None:
        text = message(notice, self.language) if isinstance(notice, Say) else notice.text(self.language)
        print(text, file=sys.stderr, flush=True)

    @contextmanager
    def progress(self) -> Iterator[Callable[[int, int], None]]:
        if not sys.stderr.isatty():
            yield lambda done, total: None
            return
        from rich.console import Console as Screen
        from rich.progress import Progress

        with Progress(console=Screen(stderr=True), transient=True) as bar:
            task = bar.add_task(message(say("working"), self.language), total=None)
            yield lambda done, total: bar.update(task, completed=done, total=total)

    def printer(self, settings: "Settings") -> "Printer":
        """Says so if it is not the one that the user would expect."""
        from relbook.render.pdf.choice import choose_printer

        printer, notices = choose_printer(settings, self.asked_printer)
        for notice in notices:
            self.warn(notice)
        return printer

    def mention_edited(self, output: "Output") -> None:
        for file in output.set_aside:
            self.warn(say("set_aside", file=str(file)))
        for file in output.left_behind:
            self.warn(Fault(say("left_behind"), file=str(file)))

    def save(self, file: Path, data: bytes) -> None:
        """Writes a file that the user named, and says so if what was there had to be copied aside."""
        for copy in save(file, data):
            self.warn(Fault(say("copied_aside", copy=str(copy)), file=str(file)))


def course_folder(named: Path | None) -> Path:
    """The one named, else `./tasks`, else this folder if it is a course, else the bundled course."""
    if named:
        return named
    return Path("tasks") if Path("tasks").is_dir() else Path() if Path(COURSE_FILE).exists() else resources.COURSE


def require_ending(file: Path, ending: str) -> None:
    """A wrong ending is most often the name of an input, typed in the wrong place."""
    if file.suffix.lower() not in (ending, ""):
        raise Refusal(Fault(say("wrong_ending", ending=ending, name=file.stem + ending), file=str(file)))
