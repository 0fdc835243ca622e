"""Probabilities so near 0 or 1 that a calculator would lose them. One rule says which those are."""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from relbook.formula.evaluate import EXACT, define, evaluate, found
from relbook.formula.functions import exp
from relbook.formula.tree import Expression, Operand, Quantity, decimal, node
from relbook.formula.units import PROBABILITY

# Below this, a probability is never found as 1 − P: half of a calculator's twelve digits would be gone.
SMALL = Decimal("1e-6")
# Below this the first-order term is the exact value, and the full formula would run out even of 80 digits.
FIRST_ORDER = Decimal("1e-35")
# An approximation this close differs from the exact value in no printed digit.
CLOSE = Decimal("2e-5")


def is_small(probability: Operand) -> bool:
    return 0 < evaluate(node(probability)) < SMALL


def is_close(formula: Operand, exact: Operand) -> bool:
    value = evaluate(node(exact))
    return abs(evaluate(node(formula)) - value) <= CLOSE * abs(value)


def approximation(symbol: str, formula: Expression, exact: Operand) -> Quantity:
    """A probability that is printed with ≈ and a formula that a calculator can follow, and has its exact value.

    This is the only way in which a line's value may differ from its formula's, and `confirm_lines` bounds it.
    """
    return replace(define(symbol, formula, PROBABILITY, approximate=True), value=evaluate(node(exact)))


def any_of(symbol: str, exact: Expression, added: Expression) -> Quantity:
    """That any of several events happens. If all are rare, a calculator can only add their probabilities."""
    if not is_small(added):
        return define(symbol, exact, PROBABILITY)
    return approximation(symbol, added, added if evaluate(added) < FIRST_ORDER else exact)


def found_probability(
    symbol: str, value: float, opposite: float, needs: Iterable[Quantity] = (), *, numerical: bool = True
) -> Quantity:
    """A probability found in floats. The `opposite` one, found directly, gives the digits of 1 − P."""
    shortfall = decimal(float(opposite))
    exact = decimal(float(value)) if value < 0.5 else EXACT.subtract(1, shortfall)
    return replace(found(symbol, exact, PROBABILITY, needs, numerical=numerical), shortfall=shortfall)


def one_minus_exp(x: Expression) -> Expression:
    """1 − e⁻ˣ, as the start of its series where a calculator would lose it to rounding."""
    return x - x**2 / 2 if is_small(x) else 1 - exp(-x)
