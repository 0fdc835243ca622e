"""Makes files, skipping those whose inputs have not changed."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from relbook.defects import guarding
from relbook.disk import Reads, digest, noting_reads
from relbook.faults import Fault, Refusal, refuse_if
from relbook.resources import PACKAGE, TEMPLATES
from relbook.write.manifest import Entry
from relbook.write.output import Output
from relbook.write.workers import WorkerPool

Files = Mapping[str, bytes]
Progress = Callable[[int, int], None]


@dataclass(frozen=True)
class Job:
    """`make(*arguments)` gives files by path. It is rerun when the arguments' `repr` changes, or a file that it read.

    `cost` is a guess at its seconds, and `source` is the user's file that it is made from, if there is just one.
    """

    name: str
    make: Callable[..., Files]
    arguments: tuple[Any, ...]
    cost: float = 0.02
    source: str = ""

    def key(self, stamp: str) -> str:
        """`stamp` stands for whatever it depends on without reading it each time."""
        return digest(f"{stamp}{self.arguments!r}".encode(errors="surrogateescape"))

    def __call__(self) -> tuple[Files, Reads]:
        with guarding(self.source or self.name), noting_reads() as reads:
            return self.make(*self.arguments), reads


@cache
def _program_stamp() -> str:
    """Changes with any of relbook's own files."""
    found = [*PACKAGE.rglob("*.*"), *TEMPLATES.rglob("*.*")]
    files = sorted(file for file in found if file.is_file() and file.suffix != ".pyc")
    return digest(b"".join(file.read_bytes() for file in files))


def run(jobs: Sequence[Job], output: Output, stamp: str, pool: WorkerPool, progress: Progress) -> int:
    """How many jobs had to run."""
    keys, program = {job.name: job.key(stamp) for job in jobs}, _program_stamp()
    due = [job for job in jobs if not output.reuse(job.name, keys[job.name], program)]
    due.sort(key=lambda job: job.cost, reverse=True)  # so that no core is left with a long job at the end
    faults: list[Fault] = []
    results = pool.results(due, sum(job.cost for job in due))
    for done, (result, job) in enumerate(zip(results, due, strict=True), 1):
        if isinstance(result, Refusal):
            faults += result.faults
        else:
            files, reads = result
            output.put(job.name, files, Entry({}, keys[job.name], program, reads))
        progress(done, len(due))
    refuse_if(faults)
    return len(due)
