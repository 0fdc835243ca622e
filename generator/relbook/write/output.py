"""An output folder. New files are staged, then swapped in together; a manifest says which files are ours."""

import contextlib
import hashlib
import json
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TypedDict

from filelock import FileLock, Timeout

from relbook.faults import Fault, Refusal, refuse_if
from relbook.write.files import say, write_atomically, writing

STATE = ".relbook"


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
        moves = [(self.folder / n, self._backup / n, n) for n in stale + changed if (self.folder / n).exists()]
        moves += [(self._staged / name, self.folder / name, name) for name in changed]
        begun = []
        try:
            for source, target, name in moves:
                with writing(self.folder / name):
                    target.parent.mkdir(parents=True, exist_ok=True)
                    begun.append((source, target))
                    source.replace(target)
        except BaseException:
            for source, target in reversed(begun):
                if not source.exists():
                    target.replace(source)
            raise

    def clear_staging(self) -> None:
        for folder in (self._staged, self._backup):
            shutil.rmtree(folder, ignore_errors=True)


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
