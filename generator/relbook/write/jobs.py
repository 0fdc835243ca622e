"""Makes files on all cores, skipping those whose inputs have not changed."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache
from typing import Any

from relbook.faults import Fault, Refusal, refuse_if
from relbook.resources import PACKAGE, TEMPLATES
from relbook.write.files import say
from relbook.write.output import Output, digest

Files = Mapping[str, bytes]
Progress = Callable[[int, int], None]

# Starting a worker costs about a second, and each holds some 200 MB.
WORTH_A_WORKER = 1.5
MOST_WORKERS = 8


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


def _attempt(job: Job) -> Files | Refusal:
    try:
        return job.make(*job.arguments)
    except Refusal as refusal:
        return refusal


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _results(jobs: Sequence[Job], workers: int | None) -> Iterator[Files | Refusal]:
    workers = workers or min(_cores(), MOST_WORKERS, int(sum(job.cost for job in jobs) / WORTH_A_WORKER))
    if min(workers, len(jobs)) <= 1:
        yield from map(_attempt, jobs)
        return
    # Spawned on every platform, so that what is tested here is what runs on Windows.
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _leave_interrupts_to_the_parent)
    try:
        yield from pool.map(_attempt, jobs)
    except BrokenExecutor:
        raise Refusal(Fault(say("worker_died"))) from None
    finally:
        for process in multiprocessing.active_children():
            process.terminate()
        pool.shutdown(cancel_futures=True)


def run(jobs: Sequence[Job], output: Output, stamp: str, workers: int | None, progress: Progress) -> int:
    """How many jobs had to run. `stamp` stands for whatever else they read."""
    keys = {job.name: digest(f"{_program_stamp()}{stamp}{job.arguments!r}".encode()) for job in jobs}
    due = sorted((job for job in jobs if not output.keep(job.name, keys[job.name])), key=lambda job: -job.cost)
    faults: list[Fault] = []
    for done, (result, job) in enumerate(zip(_results(due, workers), due, strict=True), 1):
        if isinstance(result, Refusal):
            faults += result.faults
        else:
            output.put(job.name, keys[job.name], result)
        progress(done, len(due))
    refuse_if(faults)
    return len(due)
