"""What a number measures. Times are in the task's own unit, so a dimension is a power of it."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Self

from relbook.language.phrases import Text


@dataclass(frozen=True)
class Unit:
    """`of` names the unit of time, where that is not the task's."""

    name: str
    power: int = 0
    label: Text | None = None
    of: str = ""


PLAIN = Unit("plain")
COUNT = Unit("count")
PROBABILITY = Unit("probability")
PERCENT = Unit("percent")
TIME = Unit("time", 1)
TIME_SQUARED = Unit("time", 2)
RATE = Unit("time", -1)


@dataclass(frozen=True)
class AsTyped:
    """A time or a rate in a unit of its own. `ratio` turns it into the task's."""

    value: Decimal
    unit: Unit
    ratio: Fraction

    def __str__(self) -> str:
        return f"{self.value} {'1/' * (self.unit.power < 0 and self.unit.of != 'FIT')}{self.unit.of}"


class Measure(float):
    """An input that knows its unit, so that a statement can print it with one."""

    unit: Unit = PLAIN
    exact: Decimal | None = None  # the number as typed, where the float's fifteen sure digits do not hold it
    typed: AsTyped | None = None

    @classmethod
    def of(cls, value: float | Decimal) -> Self:
        """Keeps every digit of a decimal, or of another measure."""
        measure = cls(float(value) + 0.0)
        exact = value.exact if isinstance(value, Measure) else value
        if isinstance(exact, Decimal) and exact != Decimal(f"{measure:.15g}"):
            measure.exact = exact
        if isinstance(value, Measure) and value.typed:
            measure.typed = value.typed
        return measure

    def __repr__(self) -> str:
        if self.typed:
            return str(self.typed)
        return str(self.exact) if self.exact else super().__repr__()

    def in_unit(self, unit: Unit) -> Self:
        self.unit = unit
        return self

    def __add__(self, other: float) -> Self:
        return type(self)(float(self) + float(other)).in_unit(self.unit)

    def __radd__(self, other: float) -> Self:
        return self + other

    def __rsub__(self, other: float) -> float:
        """1 − P keeps its digits, however many nines P has."""
        if other == 1 and abs(1 - float(self)) < 1e-6:
            return float(1 - (self.exact or Decimal(f"{self:.15g}")))
        return other - float(self)

    def __sub__(self, other: float) -> Self:
        return type(self)(float(self) - float(other)).in_unit(self.unit)


class TimeMeasure(Measure):
    unit = TIME


class SquaredTimeMeasure(Measure):
    unit = TIME_SQUARED


class RateMeasure(Measure):
    unit = RATE


class ProbabilityMeasure(Measure):
    unit = PROBABILITY


class PercentMeasure(Measure):
    unit = PERCENT


def unit_of(value: float) -> Unit:
    if isinstance(value, Measure):
        return value.unit
    return COUNT if isinstance(value, int) else PLAIN
