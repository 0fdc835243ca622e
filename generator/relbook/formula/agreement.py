"""Holds the printed working to a second route, each time that a task is solved."""

from collections.abc import Iterable
from decimal import Decimal

from relbook.defects import Disagreement
from relbook.formula.evaluate import EXACT, NOISE, evaluate
from relbook.formula.tree import Quantity, decimal
from relbook.formula.working import INEQUALITIES, Relation

# Finer than the four digits that are printed, and coarser than any numerical method here.
WITHIN = Decimal("1e-5")
# An approximate line drops terms that may reach its last printed digit.
APPROXIMATELY = Decimal("1e-4")
# Floats hold nothing smaller.
UNDERFLOW = Decimal("1e-280")


def confirm(quantity: Quantity, numerical: float) -> None:
    """Raises a Disagreement unless the working has led to the value that was found numerically."""
    _compare(quantity.symbol, quantity.value, decimal(float(numerical)))


def confirm_probability(probability: Quantity, numerical: float, opposite: float) -> None:
    """Compares 1 − P too, which is where the digits of a probability near 1 are."""
    confirm(probability, numerical)
    if opposite < numerical:
        shortfall = probability.shortfall or EXACT.subtract(1, probability.value)
        floor = UNDERFLOW if probability.shortfall else NOISE
        _compare(f"1 - {probability.symbol}", shortfall, decimal(float(opposite)), floor=floor)


def confirm_lines(lines: Iterable[object]) -> None:
    """Every approximate formula comes close to its result, and every inequality between numbers is true."""
    for line in lines:
        if isinstance(line, Relation) and line.sign in INEQUALITIES and line.has_value:
            left, right = evaluate(line.left), evaluate(line.right)
            # Equal sides may have been told apart by the digits of a float that the formula does not hold.
            is_tie = abs(left - right) <= abs(right) * Decimal("1e-12")
            if not is_tie and not INEQUALITIES[line.sign](left, right):
                raise Disagreement(f"{left:.7g} {line.sign} {right:.7g}")
        elif isinstance(line, Quantity) and line.origin == "approximation" and line.definition:
            _compare(line.symbol, evaluate(line.definition), line.value, APPROXIMATELY)


def _compare(
    symbol: str, worked: Decimal, numerical: Decimal, within: Decimal = WITHIN, floor: Decimal = UNDERFLOW
) -> None:
    if not numerical.is_finite() or abs(worked - numerical) > within * abs(numerical) + floor:
        name = symbol.replace("\\", "")
        raise Disagreement(f"{name}: {worked:.7g} ≠ {numerical:.7g}")
