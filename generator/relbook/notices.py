"""What the user should know of a file, though it stops nothing. A command listens; without one nobody is told."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from relbook.faults import Fault

_listener: ContextVar[Callable[[Fault], None] | None] = ContextVar("listener", default=None)


def notify(notice: Fault) -> None:
    if listener := _listener.get():
        listener(notice)


@contextmanager
def listening(tell: Callable[[Fault], None]) -> Iterator[None]:
    """Each notice is told once, however often its file is read."""
    told: set[str] = set()

    def once(notice: Fault) -> None:
        if (text := notice.text("en")) not in told:
            told.add(text)
            tell(notice)

    token = _listener.set(once)
    try:
        yield
    finally:
        _listener.reset(token)
