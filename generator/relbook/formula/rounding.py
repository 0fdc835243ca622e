"""The digits with which one number is shown."""

from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal

from relbook.formula.evaluate import EXACT
from relbook.formula.tree import Quantity
from relbook.formula.units import COUNT, PLAIN, PROBABILITY

SIGNIFICANT = 4
SHORTFALL_DIGITS = 3
MOST_NINES = 7
# For a value and for 1 − it: what is printed for a limit must itself be within the limit.
_ROUNDINGS = {
    None: (ROUND_HALF_UP, ROUND_HALF_UP),
    "upper": (ROUND_FLOOR, ROUND_CEILING),
    "lower": (ROUND_CEILING, ROUND_FLOOR),
}
_WITHOUT_NOISE = Context(prec=64, Emin=EXACT.Emin)


@dataclass(frozen=True)
class Shown:
    """A number as printed. If `below_one`, what is printed is 1 − `number`."""

    number: Decimal
    exact: bool = True
    below_one: bool = False
    whole: bool = False

    @property
    def value(self) -> Decimal:
        return EXACT.subtract(1, self.number) if self.below_one else self.number

    @property
    def last_place(self) -> Decimal:
        """Zeros that are written out before the point count as digits."""
        place = int(self.number.as_tuple().exponent)
        return Decimal((0, (1,), place if self.parts()[1] else min(place, 0)))

    def parts(self) -> tuple[str, int]:
        """The digits and the power of ten that they are multiplied by."""
        power = self.number.adjusted()
        if not self.number or -4 < power < (16 if self.whole else 7):
            return f"{self.number:f}", 0
        return f"{self.number.scaleb(-power, EXACT):f}", power

    def __str__(self) -> str:
        digits, power = self.parts()
        plain = f"{digits}e{power}" if power else digits
        return f"1-{plain}" if self.below_one else plain


def as_given(value: Decimal, whole: bool = False) -> Shown:
    return Shown(value.normalize(_WITHOUT_NOISE) if value else Decimal(0), whole=whole)


def rounded(value: Decimal, digits: int, rounding: str = ROUND_HALF_UP) -> Shown:
    """So many significant digits, but every digit before the point; a short exact value stays whole."""
    plain = as_given(value)
    if len(plain.number.as_tuple().digits) <= digits + 1:
        return plain
    if value.adjusted() < 7:
        digits = max(digits, value.adjusted() + 1)
    return Shown(Context(digits, rounding, EXACT.Emin).plus(plain.number), exact=False)


def greatest_allowed(quantity: Quantity) -> Quantity:
    """The quantity as an upper limit, which is printed rounded down."""
    return replace(quantity, bound="upper")


def least_allowed(quantity: Quantity) -> Quantity:
    return replace(quantity, bound="lower")


def show(quantity: Quantity, extra: int = 0) -> Shown:
    """The quantity with `extra` digits more than an answer needs."""
    value = quantity.value.normalize(_WITHOUT_NOISE)
    if quantity.origin == "given" or (quantity.unit == COUNT and value == value.to_integral_value()):
        return as_given(value, whole=quantity.unit == COUNT)
    rounding, opposite = _ROUNDINGS[quantity.bound]
    shortfall = quantity.shortfall if quantity.shortfall is not None else EXACT.subtract(1, value)
    if quantity.unit not in (PROBABILITY, PLAIN) or not 0 < shortfall < Decimal("0.01"):
        return rounded(value, SIGNIFICANT + extra, rounding)
    nines = -shortfall.adjusted() - 1
    if nines <= MOST_NINES:
        return rounded(value, nines + SHORTFALL_DIGITS + extra, rounding)
    tail = rounded(shortfall, SHORTFALL_DIGITS + extra, opposite)
    return Shown(tail.number, tail.exact, below_one=True)
