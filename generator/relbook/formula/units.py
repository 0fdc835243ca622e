"""What a number measures. Times are in the task's own unit, so a dimension is a power of it."""

from dataclasses import dataclass
from typing import Self

from relbook.language.phrases import Text


@dataclass(frozen=True)
class Unit:
    name: str
    power: int = 0
    label: Text | None = None


PLAIN = Unit("plain")
COUNT = Unit("count")
PROBABILITY = Unit("probability")
PERCENT = Unit("percent")
TIME = Unit("time", 1)
TIME_SQUARED = Unit("time", 2)
RATE = Unit("time", -1)


class Measure(float):
    """An input that knows its unit, so that a statement can print it with one."""

    unit: Unit = PLAIN

    def in_unit(self, unit: Unit) -> Self:
        self.unit = unit
        return self

    def __add__(self, other: float) -> Self:
        return type(self)(float(self) + float(other)).in_unit(self.unit)

    def __radd__(self, other: float) -> Self:
        return self + other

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
