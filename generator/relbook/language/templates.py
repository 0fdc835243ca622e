"""Sentences and statements are Jinja templates, run in a sandbox that cannot be made to work hard."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateSyntaxError, Undefined, nodes, pass_context
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context

from relbook.language.grammar import plural_form
from relbook.language.sandbox import Sandbox

MOST_LOOP_TURNS = 20_000
MOST_CHARACTERS = 200_000
MOST_PLACES = 20
_ROUNDINGS = {"common": ROUND_HALF_UP, "ceil": ROUND_CEILING, "floor": ROUND_FLOOR}
SAFE_FILTERS = ("abs", "first", "last", "length", "max", "min", "sum", "default", "list", "sort")
FORBIDDEN = (
    nodes.Call, nodes.Macro, nodes.CallBlock, nodes.Include, nodes.Import, nodes.FromImport, nodes.Extends,
    nodes.Block, nodes.Assign, nodes.AssignBlock, nodes.With, nodes.FilterBlock, nodes.Concat,
)  # fmt: skip
_NAME = re.compile(r"\{\{ (?!(?:true|false|none|self) )([a-z_][a-z_0-9]*) \}\}")
_TEX_BRACE = re.compile(r"""\{(?=\{(?:\{|[^{}"']*(?:[\\{]|\}(?!\}))))""")
_JINJA = re.compile(r"\{[{%]|\{##|\{$|\r")


@dataclass(frozen=True)
class Styled:
    """A value with the way a filter asked it to be printed."""

    style: str
    value: Any
    word: str = ""


@dataclass(frozen=True)
class Rounded:
    """A number cut to so many decimals. `rounding` is a mode of the decimal module."""

    value: Any
    places: int
    rounding: str


@dataclass
class _Run:
    language: str
    printer: Callable[[Any], str]
    count_of: Callable[[Any], Decimal]
    turns: int = 0


class _SentenceSandbox(Sandbox):
    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        return not callable(value) and super().is_safe_attribute(obj, attr, value)

    def getattr(self, obj: Any, attribute: str) -> Any:
        # `items` and `values` name inputs, not the methods of a dictionary.
        if isinstance(obj, dict) and attribute in obj:
            return obj[attribute]
        return super().getattr(obj, attribute)


def _run(context: Context) -> _Run:
    run: _Run = context["@run"]
    return run


def _defined(value: Any) -> Any:
    if isinstance(value, Undefined):
        value._fail_with_undefined_error()
    return value


@pass_context
def _print(context: Context, value: Any) -> str:
    return _run(context).printer(_defined(value))


@pass_context
def _agree(context: Context, count: Any, *forms: str) -> str:
    run = _run(context)
    return plural_form(run.count_of(_defined(count)), forms, run.language)


@pass_context
def _plural(context: Context, count: Any, *forms: str) -> Styled:
    return Styled("counted", count, _agree(context, count, *forms))


@pass_context
def _counted_turns(context: Context, items: Iterable[Any]) -> Iterator[Any]:
    run = _run(context)
    for item in items:
        run.turns += 1
        if run.turns > MOST_LOOP_TURNS:
            raise SecurityError(f"more than {MOST_LOOP_TURNS} turns of a loop")
        yield item


def _round(value: Any, places: int = 0, method: str = "common") -> Any:
    if not isinstance(places, int) or abs(places) > MOST_PLACES or method not in _ROUNDINGS:
        raise ValueError(f"round takes up to {MOST_PLACES} decimals and then one of {', '.join(_ROUNDINGS)}")
    if isinstance(value, Styled):
        return replace(value, value=_round(value.value, places + 2 * (value.style == "percent"), method))
    if isinstance(value, list):
        return [_round(item, places, method) for item in value]
    return Rounded(_defined(value), places, _ROUNDINGS[method])


def _styler(style: str) -> Callable[[Any], Styled]:
    return lambda value: Styled(style, _defined(value))


def _environment() -> _SentenceSandbox:
    # Maths is full of `{#`, so comments get a delimiter that nobody types.
    sandbox = _SentenceSandbox(
        undefined=StrictUndefined, finalize=_print, comment_start_string="{##", comment_end_string="##}"
    )
    sandbox.globals.clear()
    sandbox.filters = {name: sandbox.filters[name] for name in SAFE_FILTERS}
    sandbox.filters |= {name: _styler(name) for name in ("number", "percent", "symbol", "equation")}
    sandbox.filters |= {"agree": _agree, "plural": _plural, "round": _round, "@turns": _counted_turns}
    return sandbox


_SANDBOX = _environment()


def _parsed(source: str) -> nodes.Template:
    r"""A brace of TeX's is set apart from those after it, as in `\frac{{{ x }}}{2}` and `\frac{{T}_0}{2}`."""
    return _SANDBOX.parse(_TEX_BRACE.sub("{ ", source))


@lru_cache(maxsize=4096)
def compiled(source: str) -> Template:
    tree = _parsed(source)
    for node in tree.find_all(FORBIDDEN):
        raise TemplateSyntaxError("only values, filters, if and for are allowed", node.lineno)
    return _SANDBOX.from_string(_SANDBOX.with_counted_loops(tree))


@lru_cache(maxsize=1024)
def names_in(source: str) -> frozenset[str]:
    """The values that a template takes from outside."""
    names = list(_parsed(source).find_all(nodes.Name))
    own = {name.name for name in names if name.ctx != "load"} | {"loop"}
    return frozenset(name.name for name in names) - own


@lru_cache(maxsize=1024)
def paths_in(source: str) -> frozenset[tuple[str | int, ...]]:
    """The values that a template takes, as far into each as it names: `law.mean` is ("law", "mean")."""

    def path_of(node: nodes.Node) -> tuple[str | int, ...] | None:
        if isinstance(node, nodes.Name):
            return (node.name,)
        if isinstance(node, nodes.Getattr) and (start := path_of(node.node)):
            return (*start, node.attr)
        if isinstance(node, nodes.Getitem) and isinstance(node.arg, nodes.Const) and (start := path_of(node.node)):
            return (*start, node.arg.value)
        return None

    def within(node: nodes.Node) -> set[tuple[str | int, ...]]:
        path = path_of(node)
        return {path} if path else {found for child in node.iter_child_nodes() for found in within(child)}

    return frozenset(within(_parsed(source)))


def fill(
    source: str,
    values: Mapping[str, Any],
    language: str,
    printer: Callable[[Any], str] = str,
    count_of: Callable[[Any], Decimal] = lambda count: Decimal(f"{count:.12g}"),
) -> str:
    """The template with each value replaced by what `printer` makes of it."""
    if "{{" not in source and "{%" not in source:
        return source
    parts, size = [], 0
    for part in _generated(source, values, _Run(language, printer, count_of)):
        parts.append(part)
        size += len(part)
        if size > MOST_CHARACTERS:
            raise SecurityError(f"more than {MOST_CHARACTERS} characters")
    return "".join(parts)


def _generated(source: str, values: Mapping[str, Any], run: _Run) -> Iterator[str]:
    """Most sentences only name their values, and are filled far sooner without Jinja."""
    pieces = _plain_pieces(source)
    if pieces and all(name in values for name in pieces[1::2]):
        return (run.printer(values[piece]) if index % 2 else piece for index, piece in enumerate(pieces))
    template = compiled(source)
    return template.root_render_func(template.new_context({**values, "@run": run}, shared=True))


@lru_cache(maxsize=4096)
def _plain_pieces(source: str) -> list[str]:
    """Words and names by turns, or nothing if the template does more than that."""
    pieces = _NAME.split(source.removesuffix("\n"))
    is_plain = not any(_JINJA.search(words) for words in pieces[::2])
    return pieces if is_plain else []
