"""A typed formula, such as `1 - exp(-t / mtbf)`, as a tree. Python parses it; nothing is executed."""

import ast
import operator
import re
import warnings
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from statistics import NormalDist

from relbook.faults import KeyPath, Refusal, fault
from relbook.formula.evaluate import evaluate
from relbook.formula.functions import CALCULATOR, exp, pi
from relbook.formula.tree import Expression, Function, node
from relbook.formula.units import Measure
from relbook.language.phrases import Phrasebook

say = Phrasebook(__file__)

LONGEST = 1000
DEEPEST = 60
Resolve = Callable[[KeyPath], Expression]
Build = Callable[[Resolve], Expression]
# Gives the sum, product, mean, min or max, as named, of a formula over the lists in it. The text is the formula's.
Gather = Callable[[str, Build, str], Expression]

_FUNCTIONS = CALCULATOR | {
    "lg": Function("lg", r"\lg", Decimal.log10),
    "min": Function("min", r"\min", min),
    "max": Function("max", r"\max", max),
    "Phi_inv": Function("Phi_inv", r"\Phi^{-1}", lambda p: NormalDist().inv_cdf(float(p)), table="normal"),
}
least, greatest = _FUNCTIONS["min"], _FUNCTIONS["max"]
_OVER_LISTS = ("sum", "product", "mean")
RESERVED = ("pi", "π")
_TWO_ARGUMENTS = ("comb", "min", "max")
_OPERATORS: dict[type, Callable[[Expression, Expression], Expression]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_COMPARISONS: dict[type, Callable[[Decimal, Decimal], bool]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
_SPELLINGS = str.maketrans(
    {
        "^": "**",
        "−": "-",
        "–": "-",
        "·": "*",
        "×": "*",
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        ";": ",",
        "\xa0": " ",
    }
)
# `lambda` is a Python keyword and the commonest name in this subject.
_LAMBDA = "lambda__"


def _syntax(text: str) -> ast.expr:
    if len(text) > LONGEST:
        raise Refusal(fault(say("too_long", most=LONGEST)))
    if re.search(r"(?<![\w.])\d+,\d", text) and re.search(r"\b(comb|min|max)\b", text):
        raise Refusal(fault(say("ambiguous_comma", text=text)))
    source = re.sub(r"(?<![\w.])(\d+),(?=\d)", r"\1.", " ".join(text.split())).translate(_SPELLINGS)
    source = re.sub(r"\b[ФΦ](?=(_inv)? ?\()", "Phi", source)
    source = re.sub(r"(?<![<>=!])=(?!=)", "==", re.sub(r"\blambda\b", _LAMBDA, source))
    source = re.sub(r"(?<![\w.])([^\W\d][\w.]*?)\.(\d+)\b", r"\1[\2]", source)
    try:
        with warnings.catch_warnings(action="ignore"):
            if "#" in source:
                raise SyntaxError
            syntax = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise Refusal(fault(say("unreadable", text=text))) from None
    for part in ast.walk(syntax):
        if isinstance(part, ast.Constant) and isinstance(part.value, float) and 0 < part.value < 1e300:
            part.value = Measure.of(Decimal(ast.get_source_segment(source, part) or part.value))
    return syntax


def _path(syntax: ast.expr) -> KeyPath | None:
    match syntax:
        case ast.Name(name):
            return (name.replace(_LAMBDA, "lambda"),)
        case ast.Attribute(owner, key) if start := _path(owner):
            return (*start, key)
        case ast.Subscript(owner, ast.Constant(int(index))) if start := _path(owner):
            return (*start, index)
    return None


def _tree(syntax: ast.expr, resolve: Resolve, text: str, depth: int = 0, gather: Gather | None = None) -> Expression:
    def inner(part: ast.expr, names: Resolve = resolve) -> Expression:
        return _tree(part, names, text, depth + 1, gather)

    if depth > DEEPEST:
        raise Refusal(fault(say("too_long", most=LONGEST)))
    match syntax:
        case ast.Constant(int(number) | float(number)) if not isinstance(number, bool) and number < 1e300:
            return node(number)
        case ast.Name("pi" | "π"):
            return pi
        case ast.BinOp(ast.Name("e"), ast.Pow(), exponent) if not _is_taken("e", resolve):
            return exp(inner(exponent))
        case ast.Call(ast.Name(name), [argument], []) if gather and name in (*_OVER_LISTS, "min", "max"):
            return gather(name, partial(inner, argument), ast.dump(argument))
        case ast.UnaryOp(ast.USub(), operand):
            return -inner(operand)
        case ast.UnaryOp(ast.UAdd(), operand):
            return inner(operand)
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](inner(left), inner(right))
        case ast.Call(ast.Name(name), arguments, []):
            known = [*_FUNCTIONS, *(_OVER_LISTS if gather else ())]
            if name not in known:
                raise Refusal(fault(say("unknown_function", name=name, known=known)))
            if len(arguments) != (wanted := 2 if name in _TWO_ARGUMENTS else 1):
                raise Refusal(fault(say("arguments", name=name, wanted=wanted)))
            return _FUNCTIONS[name](*map(inner, arguments))
    if path := _path(syntax):
        return resolve(path)
    raise Refusal(fault(say("unreadable", text=text)))


def _is_taken(name: str, resolve: Resolve) -> bool:
    try:
        resolve((name,))
    except Refusal:
        return False
    return True


def parse(text: str, resolve: Resolve) -> Expression:
    """`resolve` gives the quantity that a name stands for, or refuses it."""
    return builder(text)(resolve)


def builder(text: str, gather: Gather | None = None) -> Build:
    """What makes the formula's tree for any meaning of its names."""
    syntax = _syntax(text)
    return lambda resolve: _tree(syntax, resolve, text, gather=gather)


def sides(equation: str, gather: Gather | None = None) -> tuple[Build, Build]:
    match _syntax(equation):
        case ast.Compare(left, [ast.Eq()], [right]):
            return partial(_tree, left, text=equation, gather=gather), partial(
                _tree, right, text=equation, gather=gather
            )
    raise Refusal(fault(say("not_an_equation", text=equation)))


def holds(condition: str, resolve: Resolve) -> bool:
    """Whether a comparison, or several joined by `and` and `or`, is true."""

    def truth(syntax: ast.expr) -> bool:
        match syntax:
            case ast.BoolOp(joint, parts):
                truths = [truth(part) for part in parts]
                return all(truths) if isinstance(joint, ast.And) else any(truths)
            case ast.Compare(first, signs, rest) if all(type(sign) in _COMPARISONS for sign in signs):
                values = [evaluate(_tree(side, resolve, condition)) for side in (first, *rest)]
                return all(_COMPARISONS[type(s)](a, b) for s, a, b in zip(signs, values, values[1:], strict=False))
        raise Refusal(fault(say("not_a_condition", text=condition)))

    return truth(_syntax(condition))
