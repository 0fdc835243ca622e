"""The list of the files that relbook wrote into a folder, and of what each was made from."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from relbook.disk import Reads
from relbook.write.files import write_atomically


@dataclass(frozen=True)
class Entry:
    """The files that one job made, each with its digest.

    `key` stands for the job's inputs and `program` for relbook itself. A `public` entry was made for students.
    """

    files: dict[str, str]
    key: str = ""
    program: str = ""
    reads: Reads = field(default_factory=dict)
    public: bool = False


def read_manifest(file: Path, folder: Path) -> dict[str, Entry]:
    """The entries by the name of their job. A manifest that is missing or damaged claims nothing."""

    def is_inside(name: str) -> bool:
        return (folder / name).resolve().is_relative_to(folder.resolve())

    def entry(data: dict[str, object]) -> Entry:
        found = Entry(**data)  # type: ignore[arg-type]
        inside = {name: known for name, known in found.files.items() if is_inside(name)}
        return Entry(inside, str(found.key), str(found.program), dict(found.reads), found.public is True)

    try:
        return {job: entry(data) for job, data in json.loads(file.read_bytes()).items()}
    except (OSError, ValueError, TypeError, AttributeError):
        return {}


def write_manifest(file: Path, entries: dict[str, Entry]) -> None:
    data = {job: asdict(entry) for job, entry in entries.items()}
    write_atomically(file, json.dumps(data, indent=1, sort_keys=True).encode())
