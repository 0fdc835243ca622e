"""What `course.yaml` says."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal

from pydantic import Field

from relbook.faults import Fault, fault
from relbook.inputs import Flag, Inputs, ListOf, Words
from relbook.inputs.fields import Several
from relbook.inputs.model import unknown_key
from relbook.language.grammar import decimal_mark
from relbook.language.notation import notation
from relbook.language.phrases import LANGUAGES
from relbook.read.files import say, within
from relbook.read.layout import SHORTEST_LINE, FontSize, Layout, LineSpacing, Margins, layout
from relbook.read.sentences import rewording_faults
from relbook.read.yaml_file import Origin, read_yaml
from relbook.resources import COURSE_FILE

FORMAT = 1
# How much a solution says of its indicators' classes.
Detail = Literal["full", "brief", "none"]


class CourseFile(Inputs):
    format: str = str(FORMAT)
    title: Words | None = None
    subtitle: Words | None = None
    description: Words | None = None
    institution: Words | None = None
    department: Words | None = None
    author: Words | None = None
    year: Words | None = None
    languages: ListOf[Literal["en", "ru", "uk"]] | None = None
    lessons: Several[str] | None = None
    logo: str | None = None
    paper: Literal["A4", "A5", "B5", "Letter"] = "A4"
    font_size: FontSize | None = None
    line_spacing: LineSpacing | None = None
    margins: Margins | None = None
    printer: Literal["typst", "weasyprint"] | None = None
    sentences: dict[str, Words] = Field(default_factory=dict)
    appendix: Flag = True
    book: Flag = True
    practice: Flag = False
    classes: Detail | None = None
    answers: Flag = False
    notation: dict[str, Words] = Field(default_factory=dict)

    @property
    def layout(self) -> Layout:
        return layout(self.paper, self.font_size, self.line_spacing, self.margins)

    def faults(self) -> Iterator[Fault]:
        yield from format_faults(self.format)
        if (most := min(self.layout.line, self.layout.depth) / SHORTEST_LINE) < self.layout.size:
            yield fault(
                say("layout.no_room", paper=self.paper, most=int(most)), "margins" if self.margins else "font_size"
            )
        yield from rewording_faults(self.sentences)
        for name in self.notation:
            if name not in notation.sentences():
                yield unknown_key(name, notation.sentences()).under("notation")


def format_faults(version: str) -> Iterator[Fault]:
    if version != str(FORMAT):
        yield fault(say("newer_format", version=version), "format")


@dataclass(frozen=True)
class Settings:
    """A course's own choices, or the defaults for a task that stands alone. No file outside `root` is read."""

    root: Path
    course: CourseFile = field(default_factory=CourseFile)
    origin: Origin = Origin(COURSE_FILE)  # noqa: RUF009 - frozen
    is_course: bool = False

    def __repr__(self) -> str:
        return self._told

    @cached_property
    def _told(self) -> str:
        """Every task holds the settings, and a build tells what has changed by the `repr` of each."""
        return f"Settings({self.root!r}, {self.course!r}, {self.origin!r}, {self.is_course})"

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.course.languages or LANGUAGES))

    def decimal_comma(self, text: str, language: str | None) -> bool:
        """Whether `1,200` in a file with this text is 1.2."""
        if self.course.languages:
            return decimal_mark(self.course.languages[0]) == ","
        return decimal_mark(language) == "," if language else bool(re.search("[а-яі]{3}", text))


def read_settings(root: Path) -> Settings:
    file = root / COURSE_FILE
    if not file.exists():
        return Settings(root)
    with Origin(str(file)).placing():
        data, origin = read_yaml(within(root, file))
    with origin.placing():
        return Settings(root, CourseFile.read(data or {}), origin, is_course=True)


def settings_around(folder: Path) -> Settings:
    """Those of the course that this folder is, or is a lesson of."""
    above = folder.parent if folder.name not in ("", "..") else folder / ".."
    in_a_course = not (folder / COURSE_FILE).exists() and (above / COURSE_FILE).exists()
    return read_settings(above if in_a_course else folder)
