"""The range and the ticks of a plot's axis."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from relbook.document.blocks import Inlines, Span
from relbook.language.grammar import MINUS, local_digits
from relbook.solution import Axis

ROUND_STEPS = (1, 2, 2.5, 5, 10)


@dataclass(frozen=True)
class Scale:
    """The ticks' numbers are to be multiplied by ten to the `power`."""

    least: float
    most: float
    ticks: Sequence[tuple[float, Inlines]]
    logarithmic: bool = False
    power: int = 0

    def share(self, value: float) -> float:
        """How far along the axis the value lies, from 0 to 1."""
        if self.logarithmic:
            return math.log(max(value, 1e-300) / self.least) / math.log(self.most / self.least)
        return (value - self.least) / (self.most - self.least)

    def ruled(self, axis: Axis) -> list[float]:
        """The positions of the grid lines."""
        return [at for at, _ in self.ticks] + [at for at in axis.rulings if self.least < at < self.most]


def ten_to(power: int) -> Inlines:
    return "10", Span("sup", (str(power).replace("-", MINUS),))


def scale(axis: Axis, values: Sequence[float], most_ticks: int, language: str) -> Scale:
    if axis.logarithmic and axis.ticks and axis.least and axis.most:
        write = _printed if axis.least >= 1e-3 and axis.most < 1e6 else _with_power
        return Scale(axis.least, axis.most, [(at, write(number, language)) for at, number in axis.ticks], True)
    if axis.logarithmic:
        return _logarithmic(axis, [value for value in values if value > 0] or [1], most_ticks, language)
    least = min(values, default=0) if axis.least is None else axis.least
    most = max(values, default=1) if axis.most is None else axis.most
    if most - least <= abs(most) * 1e-9:
        most = least + (abs(least) or 1)
    rough = (most - least) / most_ticks
    decade = 10.0 ** math.floor(math.log10(rough))
    whole = axis.unit.name == "count"
    step = next(s * decade for s in ROUND_STEPS if s * decade >= rough * 0.999 and not (whole and s == 2.5))
    step = max(step, 1) if whole else step
    if axis.ticks is None or not axis.ticks:
        least = math.floor(least / step + 1e-9) * step if axis.least is None else least
        most = math.ceil(most / step - 1e-9) * step if axis.most is None else most
    if axis.ticks is not None:
        return Scale(
            least,
            most,
            [(at, _printed(number, language)) for at, number in axis.ticks if least <= at <= most],
        )
    size = math.floor(math.log10(max(abs(least), abs(most))))
    power = 0 if -2 <= size <= 5 else size
    positions = (index * step for index in range(math.ceil(least / step - 1e-9), math.floor(most / step + 1e-9) + 1))
    return Scale(least, most, [(at, _printed(at / 10.0**power, language)) for at in positions], power=power)


def _printed(number: float, language: str) -> Inlines:
    return (local_digits(f"{number + 0.0:.10f}".rstrip("0").rstrip("."), language),)


def _with_power(number: float, language: str) -> Inlines:
    digits, power = f"{number:.10e}".split("e")
    return ten_to(int(power)) if float(digits) == 1 else (*_printed(float(digits), language), "·", *ten_to(int(power)))


def _logarithmic(axis: Axis, values: Sequence[float], most_ticks: int, language: str) -> Scale:
    low = math.floor(math.log10(max(axis.least or min(values), 1e-290)) + 1e-9)
    high = max(math.ceil(math.log10(axis.most or max(values)) - 1e-9), low + 1)
    powers = range(high, low - 1, -math.ceil((high - low) / most_ticks))
    plain = low >= -3 and high <= 5
    ticks = [(10.0**p, _printed(10.0**p, language) if plain or not p else ten_to(p)) for p in powers]
    return Scale(10.0**low, 10.0**high, ticks, logarithmic=True)
