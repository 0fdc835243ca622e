"""The value of a formula.

Decimal arithmetic of 80 digits keeps 0.9 exact and leaves 1 − P its own digits where P is near 1.
"""

import math
from collections.abc import Callable, Iterable
from decimal import Context, Decimal, getcontext, localcontext

from relbook.formula.tree import (
    Call,
    Constant,
    Expression,
    Folded,
    Fraction,
    Function,
    Negative,
    Operand,
    Power,
    Product,
    Quantity,
    Sum,
    decimal,
    node,
    quantities_in,
)
from relbook.formula.units import PLAIN, Measure, Unit, unit_of

EXACT = Context(prec=80, Emax=99_999, Emin=-99_999)
NOISE = Decimal("1e-70")  # how far two numbers near 1 differ by rounding alone

Lookup = Callable[[Quantity], Decimal]
Apply = Callable[[Function, list[Decimal]], Decimal]


def computed(function: Function, arguments: list[Decimal]) -> Decimal:
    return decimal(function.compute(*arguments))


def evaluate(
    expression: Expression,
    lookup: Lookup = lambda quantity: quantity.value,
    context: Context = EXACT,
    apply: Apply = computed,
) -> Decimal:
    """Raises ArithmeticError where the formula has no finite value."""

    def value(part: Expression) -> Decimal:
        match part:
            case Quantity():
                return lookup(part)
            case Constant():
                return part.value
            case Sum():
                return _sum([value(term) for term in part.terms])
            case Product():
                return math.prod(map(value, part.factors), start=Decimal(1))
            case Negative():
                return -value(part.operand)
            case Fraction():
                return value(part.numerator) / value(part.denominator)
            case Power():
                exponent = value(part.exponent)
                return value(part.base) ** exponent if exponent else Decimal(1)
            case Call():
                return _finite(apply(part.function, [value(argument) for argument in part.arguments]))
            case Folded():
                return value(part.expanded)
        raise TypeError(f"{part} has no value")

    with localcontext(context):
        try:
            return _finite(value(expression))
        except ValueError as error:
            raise ArithmeticError(str(error)) from error


def _finite(value: Decimal) -> Decimal:
    if not value.is_finite():
        raise ArithmeticError("not a finite number")
    return value


def _sum(terms: list[Decimal]) -> Decimal:
    result = sum(terms, Decimal(0))
    cancelled = getcontext().prec == EXACT.prec and abs(result) < NOISE * max(map(abs, terms))
    return Decimal(0) if cancelled else result


def compare(left: Operand, right: Operand) -> int:
    """−1, 0 or 1. Values that differ only by the rounding of their 80th digit are equal."""
    difference = evaluate(node(left) - right)
    return (difference > 0) - (difference < 0)


def given(symbol: str, value: float | Decimal, unit: Unit | None = None) -> Quantity:
    """An input, which prints as it was given. One in a unit of its own follows from its conversion."""
    own = PLAIN if isinstance(value, Decimal) else unit_of(value)
    if isinstance(value, Measure) and (typed := value.typed) and (unit or own).power == typed.unit.power:
        formula = node(typed.value)
        formula = formula * typed.ratio.numerator if typed.ratio.numerator > 1 else formula
        formula = formula / typed.ratio.denominator if typed.ratio.denominator > 1 else formula
        as_typed = Quantity(symbol, typed.value, typed.unit, source=value)
        return Quantity(symbol, evaluate(formula), unit or own, formula, "formula", typed=as_typed, source=value)
    return Quantity(symbol, decimal(value), unit or own, source=value if isinstance(value, float) else None)


def define(symbol: str, formula: Operand, unit: Unit = PLAIN, *, approximate: bool = False) -> Quantity:
    """A quantity that follows from a formula; `approximate` prints ≈ between the two."""
    definition = node(formula)
    origin = "approximation" if approximate else "formula"
    value = evaluate(definition)
    taken = _taken_from_one(definition)
    if not value and isinstance(taken, Quantity) and taken.shortfall:
        value = taken.shortfall  # even 80 digits take this P for 1, but it knows how far it falls short
    shortfall = None if taken is None else evaluate(taken)
    return Quantity(symbol, value, unit, definition, origin, quantities_in(definition), shortfall)


def found(
    symbol: str,
    value: float | Decimal,
    unit: Unit = PLAIN,
    needs: Iterable[Quantity] = (),
    *,
    formula: Expression | None = None,
    numerical: bool = True,
) -> Quantity:
    """A root, an integral or, if not `numerical`, something counted, chosen or summed over the data.

    `formula`, made of symbols, is printed before the result.
    """
    origin = "numerical" if numerical else "counted"
    return Quantity(symbol, _finite(decimal(value)), unit, formula, origin, tuple(needs))


def _taken_from_one(definition: Expression) -> Expression | None:
    """The P of 1 − P."""
    match definition:
        case Sum((Constant(value=1), Negative(operand))):
            return operand
    return None
