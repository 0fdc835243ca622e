"""An output folder. New files are staged, then swapped in together; a manifest says which files are ours."""

import contextlib
import shutil
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from filelock import FileLock, Timeout

from relbook.disk import are_unchanged, as_listed, digest, folded_name
from relbook.faults import Fault, Refusal, refuse_if
from relbook.write.files import STATE, name_for_copy, say, write_atomically, writing
from relbook.write.manifest import Entry, read_manifest, write_manifest

# Teachers work in these, so the copy of an edited one stays beside it. Other copies are kept out of sight.
DOCUMENTS = (".xlsx", ".csv", ".docx", ".pdf")
# Entries that stand for no job: files claimed by a run that has not ended, and edited files that no job makes.
PENDING, LEFT = "pending ", "left "


class Output:
    """`purpose` names the manifest, so that commands which share a folder leave each other's files alone.

    A `public` output is for students, and must not be left holding anything that was made for teachers.
    """

    def __init__(self, folder: Path, purpose: str, public: bool = False) -> None:
        self.folder, self.public = folder, public
        self._manifest = folder / STATE / f"{purpose}.json"
        self._staged, self._backup = folder / STATE / "new", folder / STATE / "old"
        self._before = read_manifest(self._manifest, folder)
        self._after: dict[str, Entry] = {}
        self._new: list[str] = []
        self.set_aside: list[Path] = []
        self.left_behind: list[Path] = []

    def _on_disk(self, name: str) -> str | None:
        with writing(file := self.folder / name):
            return digest(file.read_bytes()) if file.is_file() else None

    def earlier_jobs(self) -> dict[str, Entry]:
        return {job: entry for job, entry in self._before.items() if not job.startswith((PENDING, LEFT))}

    def earlier_job(self, job: str) -> Entry | None:
        return self._before.get(job)

    def files(self) -> set[str]:
        """Those that the output has so far."""
        return {name for entry in self._after.values() for name in entry.files}

    def keep(self, job: str) -> None:
        """Keeps a job's files as they are."""
        if job in self._before:
            self._after[job] = self._before[job]

    def reuse(self, job: str, key: str, program: str) -> bool:
        """Keeps a job's files if they are intact and making them again would give the same."""
        entry = self._before.get(job)
        if entry is None or (entry.key, entry.program) != (key, program) or not are_unchanged(entry.reads):
            return False
        if any(self._on_disk(name) != known for name, known in entry.files.items()):
            return False
        self._after[job] = replace(entry, public=self.public)
        return True

    def is_edited(self, name: str) -> bool:
        """Whether the file is there, but not as relbook wrote it."""
        ours = {entry.files.get(name) for entry in self._before.values()}
        return self._on_disk(name) not in {None, *ours}

    def put(self, job: str, files: Mapping[str, bytes], made_from: Entry | None = None) -> None:
        for name, data in files.items():
            with writing(self.folder / name):
                (self._staged / name).parent.mkdir(parents=True, exist_ok=True)
                (self._staged / name).write_bytes(data)
        self._new += files
        digests = {name: digest(data) for name, data in files.items()}
        self._after[job] = replace(made_from or Entry({}), files=digests, public=self.public)

    def adopt(self, name: str) -> None:
        """Lets a file be replaced though the manifest may not know it, because its content has been carried on."""
        self._before[PENDING + name] = Entry({name: self._on_disk(name) or ""})

    def leave(self, name: str, data: bytes) -> None:
        """Writes a file at once and for good: no later run replaces or deletes it."""
        write_atomically(self.folder / name, data)

    def read(self, name: str) -> bytes:
        """A file of this output, whether new or kept."""
        folder = self._staged if name in self._new else self.folder
        return (folder / name).read_bytes()

    def commit(self) -> None:
        """Puts the new files in place and deletes ours that are no longer wanted. A user's own work is never lost."""
        wanted = {name: known for entry in self._after.values() for name, known in entry.files.items()}
        respelt = self._follow_respellings(set(wanted))
        ours = self._earlier_files()
        changed = [name for name in self._new if self._on_disk(name) != wanted[name]]
        unwanted = [name for name in sorted(ours - set(wanted)) if self._on_disk(name)]

        foreign = [name for name in changed if name not in ours and (self.folder / name).exists()]
        refuse_if(Fault(say("not_ours"), file=str(self.folder / name)) for name in foreign[:5])
        edited = [name for name in changed + unwanted if self.is_edited(name)]
        if self.public:
            exposed = (name for name in edited if not self._was_public(name))
            refuse_if(Fault(say("may_hold_answers"), file=str(self.folder / name)) for name in exposed)
        for name in edited:
            self._preserve(name, is_replaced=name in wanted)
        stale = [name for name in unwanted if name not in edited]

        # Claimed beforehand, so that a run killed halfway leaves no file that the next would not own.
        pending = {PENDING + job: entry for job, entry in self._after.items()}
        write_manifest(self._manifest, self._before | pending)
        self._swap(stale, changed)
        for name in respelt:
            self._respell(name)
        write_manifest(self._manifest, self._after)
        self._remove_emptied_folders(stale)

    def _earlier_files(self) -> set[str]:
        return {name for entry in self._before.values() for name in entry.files}

    def _remove_emptied_folders(self, deleted: list[str]) -> None:
        folders = {above for name in deleted for above in Path(name).parents} - {Path()}
        for folder in sorted(folders, reverse=True):  # the innermost first
            with contextlib.suppress(OSError):  # it still holds something
                (self.folder / folder).rmdir()

    def _follow_respellings(self, wanted: set[str]) -> list[str]:
        """Where the disk takes an old name and a wanted one for one file, the manifest does too. Gives those wanted."""
        alike = {folded_name(name): name for name in wanted}
        renamed = {}
        for old in self._earlier_files() - wanted:
            new = alike.get(folded_name(old))
            if new and (self.folder / new).exists() and as_listed(self.folder, new) == as_listed(self.folder, old):
                renamed[old] = new
        for job, entry in self._before.items():
            files = {renamed.get(name, name): known for name, known in entry.files.items()}
            self._before[job] = replace(entry, files=files)
        return sorted(renamed.values())

    def _respell(self, name: str) -> None:
        """A web server may mind the letter case that this disk ignores."""
        folder = self.folder
        for part in Path(name).parts:
            if (listed := as_listed(folder, part)).name != part:
                listed.rename(folder / part)
            folder /= part

    def _was_public(self, name: str) -> bool:
        return all(entry.public for entry in self._before.values() if name in entry.files)

    def _preserve(self, name: str, is_replaced: bool) -> None:
        """An edited file is the user's work: it stays, or a copy of it does, and the manifest remembers where."""
        kept = self.folder / name
        if is_replaced:
            kept = name_for_copy(kept if name.endswith(DOCUMENTS) else self.folder / STATE / "edited" / name)
            write_atomically(kept, (self.folder / name).read_bytes())
            self.set_aside.append(kept)
        elif LEFT + name not in self._before:
            self.left_behind.append(kept)
        path = kept.relative_to(self.folder).as_posix()
        self._after[LEFT + path] = Entry({path: ""}, public=self._was_public(name))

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
                    if name in changed:
                        (self._staged / name).replace(file)
                    else:
                        file.unlink()
        except BaseException:
            for name in reversed(begun):
                with contextlib.suppress(OSError):
                    self._put_back(name)
            raise

    def _put_back(self, name: str) -> None:
        backup = self._backup / name
        if backup.exists():
            backup.replace(self.folder / name)
        else:
            (self.folder / name).unlink()

    def clear_staging(self) -> None:
        for folder in (self._staged, self._backup):
            shutil.rmtree(folder, ignore_errors=True)


def _duplicate(file: Path, copy: Path) -> None:
    try:
        copy.hardlink_to(file)
    except OSError:
        shutil.copyfile(file, copy)


@contextlib.contextmanager
def output_folder(folder: Path, purpose: str, public: bool = False) -> Iterator[Output]:
    """Commits what was put in it, unless an exception ends the block."""
    lock = FileLock(folder / STATE / "lock", timeout=0)
    with writing(folder):
        (folder / STATE).mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire()
        except Timeout:
            raise Refusal(Fault(say("busy"), file=str(folder))) from None
    output = Output(folder, purpose, public)
    try:
        output.clear_staging()
        yield output
        with writing(folder):
            output.commit()
    finally:
        output.clear_staging()
        lock.release()
