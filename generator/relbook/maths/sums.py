"""Sums and sums of squares. They are exact, so an offset costs no digits."""

from collections.abc import Sequence
from decimal import Context, Decimal, localcontext

UNROUNDED = Context(prec=2000)
QUOTIENT = Context(prec=80)


def exact_sum(values: Sequence[Decimal]) -> Decimal:
    with localcontext(UNROUNDED):
        return sum(values, Decimal(0))


def co_scatter(xs: Sequence[Decimal], ys: Sequence[Decimal]) -> Decimal:
    """Σ(x − x̄)(y − ȳ)."""
    with localcontext(UNROUNDED):
        products = sum((x * y for x, y in zip(xs, ys, strict=True)), Decimal(0))
        return QUOTIENT.divide(len(xs) * products - exact_sum(xs) * exact_sum(ys), len(xs))
