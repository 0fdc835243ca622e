"""An output folder. New files are staged, then swapped in together; a manifest says which files are ours."""

import contextlib
import hashlib
import json
import shutil
from collections.abc import Iterator, Mapping
from itertools import count
from pathlib import Path
from typing import TypedDict

from filelock import FileLock, Timeout

from relbook.faults import Fault, Refusal, refuse_if
from relbook.write.files import say, write_atomically, writing

STATE = ".relbook"
# Teachers work in these, so an edited one is copied before it is replaced.
EDITABLE = (".xlsx", ".csv", ".docx")


class Entry(TypedDict):
    """The files that one job made, each with its digest, and the digest of what they were made from."""

    key: str
    files: dict[str, str]


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:32]


class Output:
    """`purpose` names the manifest, so that commands which share a folder leave each other's files alone."""

    def __init__(self, folder: Path, purpose: str) -> None:
        self.folder = folder
        self._manifest = folder / STATE / f"{purpose}.json"
        self._staged, self._backup = folder / STATE / "new", folder / STATE / "old"
        self._before = self._read_manifest()
        self._after: dict[str, Entry] = {}
        self._new: list[str] = []
        self.set_aside: list[Path] = []

    def _read_manifest(self) -> dict[str, Entry]:
        try:
            entries = json.loads(self._manifest.read_bytes())
            return {
                name: Entry(key=entry["key"], files={f: d for f, d in entry["files"].items() if self._is_inside(f)})
                for name, entry in entries.items()
            }
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            return {}

    def _is_inside(self, name: str) -> bool:
        return (self.folder / name).resolve().is_relative_to(self.folder.resolve())

    def _on_disk(self, name: str) -> str | None:
        file = self.folder / name
        return digest(file.read_bytes()) if file.is_file() else None

    def keep(self, job: str, key: str | None = None) -> bool:
        """Keeps a job's files if they were made from the same inputs and are intact; with no key, as they are."""
        entry = self._before.get(job)
        if entry is None:
            return False
        if key and (entry["key"] != key or any(self._on_disk(f) != d for f, d in entry["files"].items())):
            return False
        self._after[job] = entry
        return True

    def is_edited(self, name: str) -> bool:
        """Whether the file is there, but not as relbook wrote it."""
        ours = {entry["files"].get(name) for entry in self._before.values()}
        return self._on_disk(name) not in {None, *ours}

    def put(self, job: str, key: str, files: Mapping[str, bytes]) -> None:
        for name, data in files.items():
            with writing(self.folder / name):
                (self._staged / name).parent.mkdir(parents=True, exist_ok=True)
                (self._staged / name).write_bytes(data)
        self._new += files
        self._after[job] = Entry(key=key, files={name: digest(data) for name, data in files.items()})

    def adopt(self, name: str) -> None:
        """Lets a file be replaced though the manifest may not know it, because its content has been carried on."""
        self._before[f"adopted {name}"] = Entry(key="", files={name: self._on_disk(name) or ""})

    def leave(self, name: str, data: bytes) -> None:
        """Writes a file at once and for good: no later run replaces or deletes it."""
        write_atomically(self.folder / name, data)

    def _set_aside_edits(self, names: list[str]) -> None:
        for name in (name for name in names if name.endswith(EDITABLE) and self.is_edited(name)):
            file = self.folder / name
            copies = (file.with_stem(f"{file.stem}.edited-{number}") for number in count(1))
            self.set_aside.append(copy := next(copy for copy in copies if not copy.exists()))
            write_atomically(copy, file.read_bytes())

    def read(self, name: str) -> bytes:
        """A file of this output, whether new or kept."""
        return ((self._staged if name in self._new else self.folder) / name).read_bytes()

    def commit(self) -> None:
        ours = {name for entry in self._before.values() for name in entry["files"]}
        wanted = {name: d for entry in self._after.values() for name, d in entry["files"].items()}
        changed = [name for name in self._new if self._on_disk(name) != wanted[name]]
        foreign = [name for name in changed if name not in ours and (self.folder / name).exists()]
        refuse_if(Fault(say("not_ours"), file=str(self.folder / name)) for name in foreign[:5])
        stale = [name for name in sorted(ours - set(wanted)) if self._on_disk(name) and not self.is_edited(name)]
        self._set_aside_edits(changed)
        # Claimed beforehand, so that a run killed halfway leaves no file that the next would not own.
        self._write_manifest(self._before | {f"pending {job}": e for job, e in self._after.items()})
        self._swap(stale, changed)
        self._write_manifest(self._after)
        for folder in sorted({above for name in stale for above in Path(name).parents[:-1]}, reverse=True):
            with contextlib.suppress(OSError):
                (self.folder / folder).rmdir()

    def _write_manifest(self, entries: dict[str, Entry]) -> None:
        write_atomically(self._manifest, json.dumps(entries, indent=1, sort_keys=True).encode())

    def _swap(self, stale: list[str], changed: list[str]) -> None:
        """Each file is replaced in one move, so none is ever missing; on any failure all are put back."""
        begun: list[str] = []
        try:
            for name in changed + stale:
                file, backup = self.folder / name, self._backup / name
                with writing(file):
                    for folder in (file.parent, backup.parent):
                        folder.mkdir(parents=True, exist_ok=True)
                    if file.exists():
                        _duplicate(file, backup)
                    begun.append(name)
                    (self._staged / name).replace(file) if name in changed else file.unlink()
        except BaseException:
            for name in reversed(begun):
                with contextlib.suppress(OSError):
                    backup = self._backup / name
                    backup.replace(self.folder / name) if backup.exists() else (self.folder / name).unlink()
            raise

    def clear_staging(self) -> None:
        for folder in (self._staged, self._backup):
            shutil.rmtree(folder, ignore_errors=True)


def _duplicate(file: Path, copy: Path) -> None:
    try:
        copy.hardlink_to(file)
    except OSError:
        shutil.copyfile(file, copy)


@contextlib.contextmanager
def output_folder(folder: Path, purpose: str) -> Iterator[Output]:
    """Commits what was put in it, unless an exception ends the block."""
    lock = FileLock(folder / STATE / "lock", timeout=0)
    with writing(folder):
        (folder / STATE).mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire()
        except Timeout:
            raise Refusal(Fault(say("busy"), file=str(folder))) from None
    output = Output(folder, purpose)
    try:
        output.clear_staging()
        yield output
        with writing(folder):
            output.commit()
    finally:
        output.clear_staging()
        lock.release()
