"""Makes files, skipping those whose inputs have not changed."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import count
from typing import Any

from relbook.defects import guarding
from relbook.disk import Reads, are_unchanged, digest, noting_reads
from relbook.faults import Fault, Refusal, refuse_if
from relbook.resources import PACKAGE, TEMPLATES
from relbook.write.manifest import Entry
from relbook.write.output import Output
from relbook.write.workers import WorkerPool, attempt

Files = Mapping[str, bytes]
Progress = Callable[[int, int], None]

LARGE_JOB = 3  # seconds; such a job takes hundreds of megabytes


@dataclass(frozen=True)
class Job:
    """`make(*arguments)` gives files by path. It is rerun when the arguments' `repr` changes, or a file that it read.

    `cost` is a guess at its seconds, and `source` is the user's file that it is made from, if there is just one.
    The jobs of a `batch` are run by one process, one after another. Each job that it `needs` makes the one file of
    its name, whose bytes follow the arguments.
    """

    name: str
    make: Callable[..., Files]
    arguments: tuple[Any, ...]
    cost: float = 0.02
    source: str = ""
    batch: str = ""
    needs: tuple["Job", ...] = ()

    def supplied(self, read: Callable[["Job"], bytes]) -> "Job":
        return replace(self, arguments=(*self.arguments, *map(read, self.needs)), needs=())

    def key(self, stamp: str) -> str:
        """`stamp` stands for whatever it depends on without reading it each time."""
        told = [digest(each) if isinstance(each, bytes) else each for each in self.arguments]
        return digest(f"{stamp}{told!r}".encode(errors="surrogateescape"))

    def __call__(self) -> tuple[Files, Reads]:
        with guarding(self.source or self.name), noting_reads() as reads:
            return self.make(*self.arguments), reads


@cache
def _program_stamp() -> str:
    """Changes with any of relbook's own files."""
    found = [*PACKAGE.rglob("*.*"), *TEMPLATES.rglob("*.*")]
    files = sorted(file for file in found if file.is_file() and file.suffix != ".pyc")
    return digest(b"".join(file.read_bytes() for file in files))


def run(jobs: Sequence[Job], output: Output, stamp: str, pool: WorkerPool, progress: Progress) -> None:
    """Those that others need come first, with the rest of their batches."""
    needed = {need.name: need for job in jobs for need in job.needs}
    batches = {need.batch for need in needed.values() if need.batch}
    first = [*(job for job in jobs if job.batch in batches and job.name not in needed), *needed.values()]
    second = [job for job in jobs if job.batch not in batches and job.name not in needed]
    done = count(1)

    def advance() -> None:
        progress(next(done), len(first) + len(second))

    _run_all(first, output, stamp, pool, advance)
    _run_all([job.supplied(lambda need: output.read(need.name)) for job in second], output, stamp, pool, advance)


def is_current(job: Job, output: Output, stamp: str) -> bool:
    """Whether an earlier run made it from what it would be made from now."""
    entry = output.earlier_job(job.name)
    if entry is None or not are_unchanged(entry.reads) or not all(is_current(n, output, stamp) for n in job.needs):
        return False
    try:
        return entry.key == job.supplied(lambda need: output.read(need.name)).key(stamp)
    except FileNotFoundError:
        return False


def _run_all(jobs: Sequence[Job], output: Output, stamp: str, pool: WorkerPool, advance: Callable[[], None]) -> None:
    keys, program = {job.name: job.key(stamp) for job in jobs}, _program_stamp()
    due: dict[str, list[Job]] = {}
    for job in jobs:
        if output.reuse(job.name, keys[job.name], program):
            advance()
        else:
            due.setdefault(job.batch or job.name, []).append(job)
    batches = sorted(due.values(), key=_cost, reverse=True)  # so that no core is left with a long one at the end
    if any(job.cost > LARGE_JOB for batch in batches for job in batch):
        pool.make_room()
    faults: list[Fault] = []
    results = pool.results([partial(_run_batch, batch) for batch in batches], sum(map(_cost, batches)))
    for outcomes, batch in zip(results, batches, strict=True):
        if isinstance(outcomes, Refusal):
            raise outcomes
        for outcome, job in zip(outcomes, batch, strict=True):
            if isinstance(outcome, Refusal):
                faults += outcome.faults
            else:
                files, reads = outcome
                output.put(job.name, files, Entry({}, keys[job.name], program, reads))
            advance()
    refuse_if(faults)


def _cost(batch: Sequence[Job]) -> float:
    return sum(job.cost for job in batch)


def _run_batch(batch: Sequence[Job]) -> list[tuple[Files, Reads] | Refusal]:
    return list(map(attempt, batch))
