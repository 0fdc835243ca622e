"""Working that is printed only for a task that asks for its results."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from relbook.kit import Solution


@contextmanager
def on_request(work: Solution, *, unless: bool = False) -> Iterator[None]:
    """The steps added within are shown only where `ask` needs them, and defaults are kept out of the givens."""
    steps, givens = len(work.steps), len(work.data)
    yield
    if not unless:
        work.steps[steps:] = [replace(step, on_request=True) for step in work.steps[steps:]]
        del work.data[givens:]
