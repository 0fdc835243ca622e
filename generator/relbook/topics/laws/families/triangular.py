"""The triangular law: the density rises in a line to the mode and falls in another. Simpson's is the symmetric one."""

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from relbook.kit import TIME, Expression, Phrasebook, Quantity, Solution, compare, evaluate, sqrt
from relbook.kit.advanced import SMALL
from relbook.maths.laws import Bounded, Law, Values, quietly
from relbook.topics.laws.bounded import BoundedFamily, BoundedFormulas
from relbook.topics.laws.families.uniform import UniformFamily
from relbook.topics.laws.formulas import Formulas
from relbook.topics.laws.sheet import Sheet

say = Phrasebook(__file__, shared=UniformFamily.say)


@dataclass(frozen=True)
class Triangular(Bounded):
    mode: float

    def reliability(self, t: Values) -> Values:
        return self._area(self.high - t, self.high - self.mode, self.mode - self.low)

    def unreliability(self, t: Values) -> Values:
        return self._area(t - self.low, self.mode - self.low, self.high - self.mode)

    def _area(self, distance: Values, near: float, far: float) -> Values:
        """Within this distance of one limit. `near` and `far` are the bases of the slopes, starting from that limit."""
        up, down = np.clip(distance, 0, near), np.clip(distance - near, 0, far)
        area = (up**2 / (near or 1) + down * (2 - down / (far or 1))) / self.width
        return np.where(distance >= self.width, 1.0, np.minimum(area, 1))[()]

    @quietly
    def log_density(self, t: Values) -> Values:
        rising = (t - self.low) / (self.mode - self.low) if self.mode > self.low else 1
        falling = (self.high - t) / (self.high - self.mode) if self.mode < self.high else 1
        return np.log(np.where(self.holds(t), 2 * np.minimum(rising, falling) / self.width, 0))[()]

    def quantile(self, q: Values) -> Values:
        early = self.low + np.sqrt(q * self.width * (self.mode - self.low))
        late = self.high - np.sqrt((1 - q) * self.width * (self.high - self.mode))
        return np.where(q * self.width <= self.mode - self.low, early, late)[()]

    @property
    def mean(self) -> float:
        return (self.low + self.mode + self.high) / 3

    @property
    def sd(self) -> float:
        return math.sqrt((self.width**2 - (self.mode - self.low) * (self.high - self.mode)) / 18)

    @property
    def corners(self) -> tuple[float, ...]:
        return tuple(sorted({self.low, self.mode, self.high}))


@dataclass(frozen=True)
class TriangularFormulas(BoundedFormulas):
    """Each probability is the area of the small triangle between the time and the limit on its side of the mode."""

    say = say
    mode: Quantity
    is_simpson: bool

    def _is_rising(self, t: Expression) -> bool:
        return compare(t, self.mode) <= 0 and compare(self.mode, self.low) > 0

    def _base(self, rising: bool) -> Expression:
        return self.mode - self.low if rising else self.high - self.mode

    def _from_limit(self, t: Expression) -> Expression:
        return t - self.low if self._is_rising(t) else self.high - t

    def _triangle(self, t: Expression) -> Expression:
        if self.is_simpson:
            return 2 * self._from_limit(t) ** 2 / self.width**2
        return self._from_limit(t) ** 2 / (self.width * self._base(self._is_rising(t)))

    def _rest(self, t: Expression) -> Expression:
        """The area outside the small triangle. A tiny one is the other slope's triangle and a trapezium."""
        if evaluate(rest := 1 - self._triangle(t)) >= SMALL:
            return rest
        rising = self._is_rising(t)
        trapezium = (self.mode - t if rising else t - self.mode) * (1 + self._from_limit(t) / self._base(rising))
        return (self._base(not rising) + trapezium) / self.width

    def _surviving(self, x: Expression) -> Expression:
        return self._rest(x) if self._is_rising(x) else self._triangle(x)

    def _failing(self, x: Expression) -> Expression:
        return self._triangle(x) if self._is_rising(x) else self._rest(x)

    def _density(self, t: Expression, x: Expression) -> Expression:
        if self.is_simpson:
            return 4 * self._from_limit(t) / self.width**2
        return 2 * self._from_limit(t) / (self.width * self._base(self._is_rising(t)))

    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        rising = compare(failing * self.width, self._base(True)) <= 0
        area = failing if rising else surviving
        distance = self.width * sqrt(area / 2) if self.is_simpson else sqrt(area * self.width * self._base(rising))
        return self.low + distance if rising else self.high - distance

    def add_slips(self, work: Solution, t: Quantity, x: Quantity | None, reliability: Quantity) -> None:
        if not self.is_start(t) and not self.is_end(t):
            work.slip(reliability, say("slips.as_uniform"), (self.high - t) / self.width)


class TriangularFamily(BoundedFamily):
    place = 9
    say = say
    fixed_by = ({"min", "max"}, {"min", "max", "mode"})
    symbols: ClassVar = {"mode": (r"\mathrm{Mo}", "")}

    def derive(self, known: Sheet) -> tuple[Law, Formulas]:
        low, high, is_simpson = known["min"], known["max"], "mode" not in known
        if is_simpson:
            known.notes.assume(say("simpson"))
            mode = known.find(say("middle"), "mode", (low + high) / 2, TIME)
            known.moment("mean", mode, say("symmetric_mean"))
            known.moment("sd", (high - low) / sqrt(24), UniformFamily.say("sd"))
        else:
            mode = known["mode"]
            known.notes.slip(known.moment("mean", (low + mode + high) / 3), say("slips.mode_as_mean"), mode)
            known.moment("sd", sqrt(((high - low) ** 2 - (mode - low) * (high - mode)) / 18))
        return Triangular(float(low), float(high), float(mode)), TriangularFormulas(low, high, mode, is_simpson)


FAMILY = TriangularFamily()
