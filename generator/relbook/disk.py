"""Files as the disk knows them: names that it takes for one, and a note of what has been read.

Windows and macOS ignore letter case, and macOS also whether `й` is one character or two.
"""

import hashlib
import os
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

# The digest of each file, by its path.
Reads = dict[str, str]

_reads: ContextVar[Reads | None] = ContextVar("reads", default=None)


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:32]


def folded_name(name: str) -> str:
    """The same for any two names that some disk takes for one."""
    return unicodedata.normalize("NFC", name).casefold()


def as_listed(folder: Path, name: str) -> Path:
    """The path to `name` with each part spelt as its folder lists it, where a single entry fits."""
    for part in Path(name).parts:
        try:
            entries = os.listdir(folder)  # noqa: PTH208 - only the names are wanted
        except (OSError, ValueError):
            entries = []
        alike = [] if part in entries else [entry for entry in entries if folded_name(entry) == folded_name(part)]
        folder /= alike[0] if len(alike) == 1 else part
    return folder


def note_read(file: Path, data: bytes) -> None:
    if (reads := _reads.get()) is not None:
        reads[str(file.absolute())] = digest(data)


def note_reads(earlier: Reads) -> None:
    """For work that is reused: what was read for it counts as read again."""
    if (reads := _reads.get()) is not None:
        reads |= earlier


@contextmanager
def noting_reads() -> Iterator[Reads]:
    reads: Reads = {}
    token = _reads.set(reads)
    try:
        yield reads
    finally:
        _reads.reset(token)


def are_unchanged(reads: Reads) -> bool:
    try:
        return all(digest(Path(file).read_bytes()) == known for file, known in reads.items())
    except OSError:
        return False
