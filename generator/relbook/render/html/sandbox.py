"""The Jinja environment for a course's own templates, which may have come from anyone.

They can reach only the text of the page, can read only templates, and are stopped if they run or grow too long.
"""

import time
from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from dataclasses import dataclass, is_dataclass
from pathlib import Path
from typing import Any

from jinja2 import BaseLoader, Environment, TemplateNotFound, nodes
from jinja2.environment import TemplateModule
from jinja2.exceptions import SecurityError
from jinja2.runtime import BlockReference, Context, LoopContext, Macro, TemplateReference
from jinja2.visitor import NodeTransformer

from relbook.language.sandbox import LARGEST_INTEGER, Sandbox, through
from relbook.read.files import read_text, within

MOST_TURNS = 300_000
LONGEST_VALUE = 40_000_000
MOST_OUTPUT = 150_000_000
MOST_OWN_SECONDS = 1.5
# Each of these can make a huge string from a small one.
_SWELLING = (
    "center",
    "indent",
    "format",
    "wordwrap",
    "batch",
    "slice",
    "replace",
    "pprint",
    "tojson",
    "urlize",
    "sum",
    "round",
)
_READABLE_MODULES = (
    "relbook.document.blocks",
    "relbook.explain.task",
    "relbook.explain.glossary",
    "relbook.publish.lessons",
)
_METHODS = ("get", "items", "keys", "values", "lower", "upper", "strip", "startswith", "endswith", "cycle")


@dataclass
class Budget:
    """`deadline` is pushed back by the time that relbook's own filters take."""

    deadline: float
    turns: int = 0
    output: int = 0


_budget: ContextVar[Budget] = ContextVar("budget")


def start_budget() -> None:
    _budget.set(Budget(time.process_time() + MOST_OWN_SECONDS))


def uncharged(work: Callable[[], Any]) -> Any:
    """Typesetting takes time in proportion to the course, which is no fault of the template."""
    started = time.process_time()
    result = work()
    if (budget := _budget.get(None)) and budget.turns < MOST_TURNS:
        budget.deadline += time.process_time() - started + 0.0005
    return result


def _spend(turns: int = 1) -> None:
    budget = _budget.get()
    budget.turns += turns
    if budget.turns > MOST_TURNS or time.process_time() > budget.deadline:
        raise SecurityError("the template runs too long")


def _turns(items: Iterable[Any]) -> Iterator[Any]:
    for item in items:
        _spend()
        yield item


def _step(name: Any) -> Any:
    _spend()
    return name


def _sized(value: Any) -> Any:
    budget = _budget.get()
    if isinstance(value, list | tuple | dict):
        raise SecurityError("a list cannot be printed whole")
    budget.output += len(value) if isinstance(value, str) else 0
    if budget.output > MOST_OUTPUT or (isinstance(value, str) and len(value) > LONGEST_VALUE):
        raise SecurityError("the page is too long")
    return value


def _joined(items: Iterable[Any], separator: str = "") -> str:
    return "".join(str(_sized(part)) for item in _turns(items) for part in (separator, item))[len(separator) :]


class _Metering(NodeTransformer):
    def visit_Concat(self, node: nodes.Concat) -> nodes.Node:
        self.generic_visit(node)
        node.nodes = [through("@sized", part) for part in node.nodes]
        return node

    def visit_Include(self, node: nodes.Include) -> nodes.Node:
        node.template = through("@step", node.template)
        return node


class CourseSandbox(Sandbox):
    only_numbers = "'{}' takes small numbers; join text with ~"

    def __init__(self, **options: Any) -> None:
        super().__init__(finalize=_sized, optimized=False, **options)
        for name in _SWELLING:
            del self.filters[name]
        self.filters |= {"@turns": _turns, "@sized": _sized, "@step": _step, "join": _joined}
        self.globals = {"range": self.globals["range"]}

    def _parse(self, source: str, name: str | None, filename: str | None) -> nodes.Template:
        return self.with_counted_loops(_Metering().visit(super()._parse(source, name, filename)))

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        """A page has no use for powers or large numbers."""
        is_large = any(isinstance(side, int | float) and not abs(side) < LARGEST_INTEGER for side in (left, right))
        if operator == "**" or is_large:
            raise SecurityError(self.only_numbers.format(operator))
        return super().call_binop(context, operator, left, right)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if is_dataclass(obj):
            allowed = type(obj).__module__ in _READABLE_MODULES and attr not in ("picture", "words")
        else:
            allowed = isinstance(obj, TemplateModule | TemplateReference) or attr in _METHODS
            allowed |= isinstance(obj, LoopContext) and not callable(value)
        return allowed and super().is_safe_attribute(obj, attr, value)

    def is_safe_callable(self, obj: Any) -> bool:
        _spend()
        known = getattr(obj, "__name__", "") in (*_METHODS, "sentence", "safe_range")
        return known or isinstance(obj, Macro | BlockReference | LoopContext)


class CourseLoader(BaseLoader):
    def __init__(self, root: Path, folder: Path) -> None:
        self.root, self.folder = root, folder

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        file = self.folder / template
        if ".." in Path(template).parts or not file.is_relative_to(self.folder) or not file.is_file():
            raise TemplateNotFound(template)
        return read_text(within(self.root, file)), str(file), lambda: True
