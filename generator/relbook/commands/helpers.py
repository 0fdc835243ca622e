"""Starts a command's helpers before its own machinery is loaded, so that the two load side by side."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from itertools import islice
from pathlib import Path

from relbook.commands.console import Console
from relbook.render.pdf import BROWSER_VARIABLE
from relbook.write.workers import WorkerPool

SECONDS_FOR_A_TASK = 0.08


@contextmanager
def helpers_for_site(course: Path, workers: int | None) -> Iterator[WorkerPool]:
    with _pool(workers) as pool:
        pool.start_for(SECONDS_FOR_A_TASK * _count(course, "*/*.y*ml"), _load_for_site)
        yield pool


@contextmanager
def helpers_for_sheets(
    paths: Sequence[Path], students: int, workers: int | None, console: Console
) -> Iterator[WorkerPool]:
    tasks = sum(_count(path, "*.y*ml") or 1 for path in paths)
    with _pool(workers) as pool:
        pool.start_for(SECONDS_FOR_A_TASK * tasks * students, partial(_load_for_sheets, paths, console))
        yield pool


def _pool(workers: int | None) -> WorkerPool:
    """A browser's profile serves one process at a time."""
    return WorkerPool(1 if os.environ.get(BROWSER_VARIABLE) else workers)


def _count(folder: Path, pattern: str) -> int:
    with suppress(OSError):  # the command will say what is wrong with it
        return len(list(islice(folder.glob(pattern), 1000)))
    return 0


def _load_for_site() -> None:
    import relbook.publish.site  # noqa: F401
    from relbook.kinds import kind_named, kind_names

    for name in kind_names():
        kind_named(name)


def _load_for_sheets(paths: Sequence[Path], console: Console) -> None:
    """Any mistake is for the main process to report."""
    from relbook.commands.variants import problems_in
    from relbook.explain.context import DocumentContext
    from relbook.publish.single import items_of
    from relbook.render.typst.templates import source

    tasks = problems_in(paths, console)[:10]
    context = DocumentContext(console.page_language(tasks[0].settings.languages), tasks[0].settings)
    source("tasks", context, items=items_of(tasks, context))
