"""The kinds of task. Each takes its checked inputs and gives a solution.

A folder here is a kind of that name: it defines `KIND`, and holds its sentences. It is written with `relbook.kit`,
`relbook.topics` and `relbook.maths` alone.
Other packages add kinds through the entry-point group `relbook.kinds`.
"""

import sys
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from relbook.defects import added_kinds
from relbook.kit import Kind

ENTRY_POINTS = "relbook.kinds"

__all__ = ["kind_named", "kind_names", "source_files"]


@cache
def _own_names() -> list[str]:
    return sorted(file.parent.name.replace("_", "-") for file in Path(__file__).parent.glob("*/__init__.py"))


@cache
def _added() -> dict[str, Any]:
    from importlib.metadata import entry_points

    return {entry.name: entry for entry in entry_points(group=ENTRY_POINTS)}


def kind_names() -> list[str]:
    return sorted({*_own_names(), *_added()})


@cache
def kind_named(name: str) -> Kind[Any] | None:
    """Only the kind asked for is imported, so a simple task does not wait for SciPy."""
    kind: Kind[Any] | None = None
    if name in _own_names():
        kind = import_module(f"{__name__}.{name.replace('-', '_')}").KIND
    elif name in _added():
        added_kinds[_added()[name].module.partition(".")[0]] = name
        kind = _added()[name].load()
    return kind


def source_files(name: str) -> list[Path]:
    """What a kind from another package is made of: that package, or its module and the loaded ones beside it."""
    kind = kind_named(name)
    if kind is None or name in _own_names():
        return []
    top = sys.modules[_added()[name].module.partition(".")[0]]
    files = {file for folder in getattr(top, "__path__", ()) for file in Path(folder).rglob("*")}
    if not files:
        loaded = (Path(file) for module in list(sys.modules.values()) if (file := getattr(module, "__file__", None)))
        modules = [file for file in loaded if file.parent == Path(str(top.__file__)).parent]
        files = {*modules, *(module.with_suffix(".yaml") for module in modules)}
    return sorted(file for file in {*files, kind.say.path} if file.is_file() and file.suffix != ".pyc")
