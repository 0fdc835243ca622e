"""Runs calls on all cores."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from typing import TypeVar

from relbook.faults import Fault, Refusal
from relbook.write.files import say

Result = TypeVar("Result")

# Starting a worker costs about a second, and each holds some 200 MB.
WORTH_A_WORKER = 1.5
MOST_WORKERS = 8


def workers_for(seconds: float) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, MOST_WORKERS, int(seconds / WORTH_A_WORKER)))


def _attempt(call: Callable[[], Result]) -> Result | Refusal:
    try:
        return call()
    except Refusal as refusal:
        return refusal


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def results(calls: Sequence[Callable[[], Result]], workers: int) -> Iterator[Result | Refusal]:
    """In the order of the calls. A refusal is a result, so that one run finds every mistake."""
    if min(workers, len(calls)) <= 1:
        yield from map(_attempt, calls)
        return
    # Spawned on every platform, so that what is tested here is what runs on Windows.
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _leave_interrupts_to_the_parent)
    try:
        yield from pool.map(_attempt, calls)
    except BrokenExecutor:
        raise Refusal(Fault(say("worker_died"))) from None
    finally:
        for process in multiprocessing.active_children():
            process.terminate()
        pool.shutdown(cancel_futures=True)
