"""Safe names, and writing one file so that it is never left half done."""

import os
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from relbook.disk import digest
from relbook.faults import Fault, Refusal
from relbook.language.phrases import Phrasebook

say = Phrasebook(__file__, "write")

STATE = ".relbook"
LONGEST_NAME = 60
_CAUSES: dict[type[OSError], str] = {
    PermissionError: "in_use",
    NotADirectoryError: "not_a_folder",
    FileExistsError: "not_a_folder",
    IsADirectoryError: "not_a_file",
}
_RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)$")


def safe_name(text: str) -> str:
    """Letters, digits and hyphens, which every file system and URL takes."""
    hyphenated = re.sub(r"[^\w]+", "-", unicodedata.normalize("NFC", text))
    name = hyphenated[:LONGEST_NAME].strip("-") or "_"
    return f"{name}_" if _RESERVED.match(name) else name


def distinct_names(texts: list[str], taken: tuple[str, ...] = ()) -> list[str]:
    """A safe name for each text, no two alike even where letter case does not count."""
    seen, names = {name.casefold() for name in taken}, []
    for text in texts:
        name, number = safe_name(text), 1
        while name.casefold() in seen:
            number += 1
            name = f"{safe_name(text)}-{number}"
        seen.add(name.casefold())
        names.append(name)
    return names


@contextmanager
def writing(place: Path) -> Iterator[None]:
    """Turns the system's refusal to write into one that says what to do."""
    try:
        yield
    except OSError as error:
        key = _CAUSES.get(type(error), "cannot_write")
        raise Refusal(Fault(say(key, reason=error.strerror), file=str(place))) from None


def write_atomically(file: Path, data: bytes) -> None:
    partial = file.with_name(f".{file.name[:100]}.{os.getpid()}.part")
    with writing(file):
        file.parent.mkdir(parents=True, exist_ok=True)
        try:
            with partial.open("wb") as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            partial.replace(file)
        finally:
            partial.unlink(missing_ok=True)


def name_for_copy(file: Path) -> Path:
    """`key.edited-1.xlsx`, or the next such name that is free."""
    names = (file.with_stem(f"{file.stem}.edited-{number}") for number in count(1))
    return next(name for name in names if not name.exists())


def save(file: Path, data: bytes) -> list[Path]:
    """Writes a file that the user named. One that is there, and not as relbook wrote it, is first copied aside.

    Gives the copy, if one was made. An empty file named by its digest stands for each content that relbook wrote.
    """
    marks, copies = file.parent / STATE / "written", []
    with writing(file):
        before = file.read_bytes() if file.is_file() else data
    if before != data and not (marks / digest(before)).exists():
        copies.append(name_for_copy(file))
        write_atomically(copies[0], before)
    try:
        write_atomically(file, data)
    except Refusal:
        for copy in copies:
            copy.unlink()
        raise
    with suppress(OSError):  # without its mark a file is only copied once more than it need be
        (marks / digest(before)).unlink(missing_ok=True)
        marks.mkdir(parents=True, exist_ok=True)
        (marks / digest(data)).touch()
    return copies
