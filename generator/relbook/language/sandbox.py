"""What every template from a user runs in: a sentence, a statement or a course's page."""

from typing import Any, ClassVar

from jinja2 import nodes
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

LARGEST_INTEGER = 1e15


class Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's sandbox, in which arithmetic also cannot build a huge string or number.

    Each use of it says what may be read and called, and supplies the filter `@turns`, which every loop goes through.
    """

    intercepted_binops = frozenset({"*", "**", "%", "+"})
    only_numbers: ClassVar[str] = "'{}' takes numbers"

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if not all(isinstance(side, int | float) for side in (left, right)):
            raise SecurityError(self.only_numbers.format(operator))
        if operator == "**" or max(abs(left), abs(right)) > LARGEST_INTEGER:
            left = float(left)  # floats overflow at once, where integers would grow without end
        return super().call_binop(context, operator, left, right)

    def with_counted_loops(self, tree: nodes.Template) -> nodes.Template:
        for loop in list(tree.find_all(nodes.For)):
            loop.iter = through("@turns", loop.iter)
        tree.set_environment(self)
        return tree


def through(filter_name: str, value: nodes.Node) -> nodes.Filter:
    return nodes.Filter(value, filter_name, [], [], None, None, lineno=value.lineno)
