"""Makes files, skipping those whose inputs have not changed."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from relbook.faults import Fault, Refusal, refuse_if
from relbook.resources import PACKAGE, TEMPLATES
from relbook.write.output import Output, digest
from relbook.write.workers import Crew

Files = Mapping[str, bytes]
Progress = Callable[[int, int], None]


@dataclass(frozen=True)
class Job:
    """`make(*arguments)` gives files by path. It is rerun when the arguments' `repr` changes.

    `cost` is a guess at its seconds.
    """

    name: str
    make: Callable[..., Files]
    arguments: tuple[Any, ...]
    cost: float = 0.02


@cache
def _program_stamp() -> str:
    files = sorted(f for root in (PACKAGE, TEMPLATES) for f in root.rglob("*.*") if f.suffix != ".pyc")
    return digest(b"".join(file.read_bytes() for file in files if file.is_file()))


def run(jobs: Sequence[Job], output: Output, stamp: str, crew: Crew, progress: Progress) -> int:
    """How many jobs had to run. `stamp` stands for whatever else they read."""
    keys = {job.name: digest(f"{_program_stamp()}{stamp}{job.arguments!r}".encode()) for job in jobs}
    due = sorted((job for job in jobs if not output.keep(job.name, keys[job.name])), key=lambda job: -job.cost)
    faults: list[Fault] = []
    calls = [partial(job.make, *job.arguments) for job in due]
    results = crew.results(calls, sum(job.cost for job in due))
    for done, (result, job) in enumerate(zip(results, due, strict=True), 1):
        if isinstance(result, Refusal):
            faults += result.faults
        else:
            output.put(job.name, keys[job.name], result)
        progress(done, len(due))
    refuse_if(faults)
    return len(due)
