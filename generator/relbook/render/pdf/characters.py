"""Finds where a character was typed, once a printer has said that it has no glyph for it."""

import os
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from relbook.faults import Fault, Refusal
from relbook.language.phrases import Phrasebook
from relbook.read.files import read_text

say = Phrasebook(__file__, "printing")

MOST_PLACES = 20
_TEXTS = (".yaml", ".yml", ".md", ".json", ".html", ".css")
_PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".svg")


def no_glyph(character: str) -> Fault:
    name = " ".join(filter(None, (f"U+{ord(character):04X}", unicodedata.name(character, ""))))
    shown = character if character.isprintable() else ""
    return Fault(say("no_glyph", character=shown, name=name, code=ord(character)))


def located(refusal: Refusal, files: Iterable[str]) -> Refusal:
    """Each `no_glyph` is laid at the lines of `files` that have its character. Other faults stay as they are."""
    if all(fault.sentence.key != "no_glyph" for fault in refusal.faults):
        return refusal
    lines = [(_shown(file), number, text) for file in files for number, text in _lines(Path(file))]

    def places(fault: Fault) -> list[Fault]:
        if fault.sentence.key != "no_glyph":
            return [fault]
        character = chr(fault.sentence.values["code"])
        found = [Fault(fault.sentence, file=file, line=number) for file, number, text in lines if character in text]
        return found[:MOST_PLACES] or [fault]

    return Refusal(*(place for fault in refusal.faults for place in places(fault)))


def _shown(file: str) -> str:
    return os.path.relpath(file) if Path(file).is_relative_to(Path.cwd()) else file


def _lines(file: Path) -> Iterator[tuple[int, str]]:
    from relbook.read.tables import read_sheets

    ending = file.suffix.lower()
    with suppress(Refusal):
        if ending in _TEXTS:
            for number, text in enumerate(read_text(file).split("\n"), 1):
                if ending == ".md" or not text.lstrip().startswith("#"):
                    yield number, text
        elif ending not in _PICTURES:
            yield from ((row.line, " ".join(row.cells)) for sheet in read_sheets(file) for row in sheet.rows)
