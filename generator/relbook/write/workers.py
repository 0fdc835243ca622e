"""Runs calls on all cores: in this process and in helpers."""

import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from threading import Thread
from typing import Self, TypeVar

from relbook import interpreter
from relbook.defects import guarding
from relbook.faults import Fault, Refusal
from relbook.write.files import say

Result = TypeVar("Result")
_Order = tuple[Callable[[], Result], Future[Result | Refusal]]

# Starting a helper costs about a second, and each holds some 200 MB.
WORTH_A_WORKER = 1.5
MOST_WORKERS = 4


def _workers_for(seconds: float) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_WORKERS, int(seconds / WORTH_A_WORKER))


def attempt(call: Callable[[], Result]) -> Result | Refusal:
    try:
        with guarding():
            return call()
    except Refusal as refusal:
        return refusal


def _settle(order: _Order[Result], helper: ProcessPoolExecutor | None = None) -> None:
    call, outcome = order
    try:
        outcome.set_result(helper.submit(attempt, call).result() if helper else attempt(call))
    except Exception as error:
        outcome.set_exception(error)


def _follow_the_parent() -> None:
    """Ctrl-C is for the parent to report, and a helper must not outlive a parent that was killed."""

    def end_with_it() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    interpreter.tune()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=end_with_it, daemon=True).start()


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """A helper inherits this, and so prints no traceback if Ctrl-C comes while it is loading."""
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


class WorkerPool:
    """`size` counts this process too. Without one, there are as many as the work deserves."""

    def __init__(self, size: int | None = None) -> None:
        self._size = size
        self._helpers: list[ProcessPoolExecutor] = []
        self._have_worked = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._stop()

    def _stop(self) -> None:
        if not self._helpers:
            return
        for process in multiprocessing.active_children():
            process.terminate()
        for helper in self._helpers:
            helper.shutdown(cancel_futures=True)
        self._helpers, self._have_worked = [], False

    def make_room(self) -> None:
        """Lets go of helpers that hold what earlier work has loaded. The next work starts new ones."""
        if self._have_worked:
            self._stop()

    def start_for(self, seconds: float, warm_up: Callable[[], object] = os.getpid) -> None:
        """Starts helpers for so much work. Called early, it lets them load while this process prepares."""
        helpers_wanted = (self._size or _workers_for(seconds)) - 1
        while len(self._helpers) < helpers_wanted:
            # Spawned on every platform, so that what is tested here is what runs on Windows.
            helper = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _follow_the_parent)
            self._helpers.append(helper)
            with _deaf_to_ctrl_c():
                helper.submit(warm_up)

    def results(self, calls: Sequence[Callable[[], Result]], seconds: float) -> Iterator[Result | Refusal]:
        """In the order of the calls. A refusal is a result, so that one run finds every mistake."""
        if len(calls) > 1:
            self.start_for(seconds)
        outcomes: deque[Future[Result | Refusal]] = deque(Future() for _ in calls)
        waiting = deque(zip(calls, outcomes, strict=True))

        def take() -> _Order[Result] | None:
            with suppress(IndexError):  # another thread has taken the last call
                return waiting.popleft()
            return None

        def feed(helper: ProcessPoolExecutor, taken: _Order[Result] | None) -> None:
            while taken:
                _settle(taken, helper)
                taken = take()

        # The helpers get the first calls, which are the largest, and this process at least one.
        for helper in self._helpers[: max(0, len(calls) - 1)]:
            self._have_worked = True
            Thread(target=feed, args=(helper, take()), daemon=True).start()
        try:
            while outcomes:
                # This process works too, until the next result in order is ready.
                while not outcomes[0].done() and (taken := take()):
                    _settle(taken)
                yield outcomes.popleft().result()
        except BrokenExecutor:
            raise Refusal(Fault(say("worker_died"))) from None
        finally:
            waiting.clear()
