"""The nodes of a formula. Python's operators build them: `mtbf / (mtbf + mttr)`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, NoReturn

from relbook.formula.units import PLAIN, Measure, Unit


def decimal(value: float | Decimal) -> Decimal:
    """The number as it was typed: 0.1 is one tenth, and binary noise is dropped."""
    if isinstance(value, Measure) and value.exact:
        return value.exact
    return Decimal(value) if isinstance(value, int | Decimal) else Decimal(f"{value:.15g}")


class Expression:
    def __add__(self, other: Operand) -> Expression:
        return Sum((*_terms(self), node(other)))

    def __radd__(self, other: Operand) -> Expression:
        return node(other) + self

    def __sub__(self, other: Operand) -> Expression:
        return self + Negative(node(other))

    def __rsub__(self, other: Operand) -> Expression:
        return node(other) - self

    def __mul__(self, other: Operand) -> Expression:
        return Product((*(self.factors if isinstance(self, Product) else (self,)), node(other)))

    def __rmul__(self, other: Operand) -> Expression:
        return node(other) * self

    def __truediv__(self, other: Operand) -> Expression:
        return Fraction(self, node(other))

    def __rtruediv__(self, other: Operand) -> Expression:
        return Fraction(node(other), self)

    def __pow__(self, other: Operand) -> Expression:
        return Power(self, node(other))

    def __rpow__(self, other: Operand) -> Expression:
        return Power(node(other), self)

    def __lt__(self, other: object) -> NoReturn:
        raise TypeError("use compare(a, b), which gives -1, 0 or 1, or Relation(a, sign, b) to print it")

    __le__ = __gt__ = __ge__ = __lt__

    def __neg__(self) -> Expression:
        return Negative(self)

    def operands(self) -> tuple[Expression, ...]:
        return ()


Operand = Expression | float | Decimal


def node(operand: Operand) -> Expression:
    return operand if isinstance(operand, Expression) else Constant(decimal(operand))


def _terms(expression: Expression) -> tuple[Expression, ...]:
    return expression.terms if isinstance(expression, Sum) else (expression,)


@dataclass(frozen=True, eq=False)
class Constant(Expression):
    """A number that belongs to the formula itself; a named one, such as π, prints as its letter."""

    value: Decimal
    name: str = ""


@dataclass(frozen=True, eq=False)
class Symbol(Expression):
    """A letter with no value, in TeX: the `t_i` of a general term or the unknown of an equation."""

    tex: str


@dataclass(frozen=True, eq=False)
class Quantity(Expression):
    """A symbol with a value. Make one with `given`, `define` or `found`."""

    symbol: str
    value: Decimal
    unit: Unit = PLAIN
    definition: Expression | None = None
    origin: str = "given"  # or "formula", "approximation", "counted", "numerical"
    needs: tuple[Quantity, ...] = ()
    shortfall: Decimal | None = None  # 1 − value, where the value is too near 1 to hold it
    typed: Quantity | None = None  # the input in its own unit, of which this is the conversion
    source: float | None = None  # the very input that it was made from, by which a task can name it
    bound: Literal["upper", "lower"] | None = None  # a limit is rounded to its safe side

    def __float__(self) -> float:
        return float(self.value)

    def __repr__(self) -> str:
        return f"Quantity({self.symbol} = {self.value:.7g})"


@dataclass(frozen=True, eq=False)
class Sum(Expression):
    terms: tuple[Expression, ...]

    def operands(self) -> tuple[Expression, ...]:
        return self.terms


@dataclass(frozen=True, eq=False)
class Product(Expression):
    factors: tuple[Expression, ...]

    def operands(self) -> tuple[Expression, ...]:
        return self.factors


@dataclass(frozen=True, eq=False)
class Negative(Expression):
    operand: Expression

    def operands(self) -> tuple[Expression, ...]:
        return (self.operand,)


@dataclass(frozen=True, eq=False)
class Fraction(Expression):
    numerator: Expression
    denominator: Expression

    def operands(self) -> tuple[Expression, ...]:
        return self.numerator, self.denominator


@dataclass(frozen=True, eq=False)
class Power(Expression):
    base: Expression
    exponent: Expression

    def operands(self) -> tuple[Expression, ...]:
        return self.base, self.exponent


@dataclass(frozen=True, eq=False)
class Function:
    """`name` is its spelling in plain arithmetic; `table` names the table that a student reads it from."""

    name: str
    tex: str
    compute: Callable[..., Decimal | float]
    table: str = ""

    def __call__(self, *arguments: Operand) -> Expression:
        return Call(self, tuple(map(node, arguments)))


@dataclass(frozen=True, eq=False)
class Call(Expression):
    function: Function
    arguments: tuple[Expression, ...]

    def operands(self) -> tuple[Expression, ...]:
        return self.arguments


@dataclass(frozen=True, eq=False)
class Folded(Expression):
    """A sum or product that prints as Σ or Π of its general term until numbers are substituted."""

    expanded: Sum | Product
    general: Expression
    lower: str
    upper: str

    def operands(self) -> tuple[Expression, ...]:
        return (self.expanded,)


def total(terms: Iterable[Operand], general: Expression | None = None, lower: str = "i", upper: str = "") -> Expression:
    """The sum of the terms, written as Σ `general` if that is given and there are several."""
    return _fold(Sum(tuple(map(node, terms)) or (node(0),)), general, lower, upper)


def product(
    factors: Iterable[Operand], general: Expression | None = None, lower: str = "i", upper: str = ""
) -> Expression:
    return _fold(Product(tuple(map(node, factors)) or (node(1),)), general, lower, upper)


def general_sum(term: Expression, lower: str = "i", upper: str = "") -> Expression:
    """Σ `term` in symbols only, for a sum that is found numerically or has too many terms to write out."""
    return Folded(Sum(()), term, lower, upper)


def general_product(factor: Expression, lower: str = "i", upper: str = "") -> Expression:
    return Folded(Product(()), factor, lower, upper)


@dataclass(frozen=True, eq=False)
class Matrix(Expression):
    """It has no value, and stands in a `Relation`. If `substituted`, its entries are printed with their numbers."""

    rows: tuple[tuple[Expression, ...], ...]
    substituted: bool = False

    def operands(self) -> tuple[Expression, ...]:
        return tuple(entry for row in self.rows for entry in row)


def matrix(rows: Iterable[Iterable[Operand]], *, substituted: bool = False) -> Expression:
    return Matrix(tuple(tuple(map(node, row)) for row in rows), substituted)


def _fold(expanded: Sum | Product, general: Expression | None, lower: str, upper: str) -> Expression:
    if len(expanded.operands()) == 1:
        return expanded.operands()[0]
    return expanded if general is None else Folded(expanded, general, lower, upper)


def walk(expression: Expression) -> Iterator[Expression]:
    """Every node down to the quantities, whose own definitions are not entered."""
    stack = [expression]
    while stack:
        yield (current := stack.pop())
        stack += reversed(current.operands())


def quantities_in(expression: Expression) -> tuple[Quantity, ...]:
    return tuple(dict.fromkeys(part for part in walk(expression) if isinstance(part, Quantity)))
