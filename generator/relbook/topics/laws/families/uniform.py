"""The uniform law: every life between two limits is equally likely."""

import math
from dataclasses import dataclass

import numpy as np

from relbook.kit import Expression, Phrasebook, Quantity, Solution, sqrt
from relbook.kit.advanced import node
from relbook.maths.laws import Bounded, Law, Values, quietly
from relbook.topics.laws.bounded import BoundedFamily, BoundedFormulas
from relbook.topics.laws.formulas import Formulas
from relbook.topics.laws.sheet import Sheet

say = Phrasebook(__file__)


@dataclass(frozen=True)
class Uniform(Bounded):
    def reliability(self, t: Values) -> Values:
        return np.clip((self.high - t) / self.width, 0, 1)

    def unreliability(self, t: Values) -> Values:
        return np.clip((t - self.low) / self.width, 0, 1)

    @quietly
    def log_density(self, t: Values) -> Values:
        return np.log(self.holds(t) / self.width)

    def quantile(self, q: Values) -> Values:
        return self.low + q * self.width

    @property
    def mean(self) -> float:
        return (self.low + self.high) / 2

    @property
    def sd(self) -> float:
        return self.width / math.sqrt(12)


class UniformFormulas(BoundedFormulas):
    say = say

    def _surviving(self, x: Expression) -> Expression:
        return (self.high - x) / self.width

    def _failing(self, x: Expression) -> Expression:
        return (x - self.low) / self.width

    def _density(self, t: Expression, x: Expression) -> Expression:
        return 1 / self.width

    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        return self.low + failing * self.width

    def between(
        self, start: Quantity, end: Quantity, first: Expression | None = None, last: Expression | None = None
    ) -> Expression:
        if self.is_end(start) or self.is_start(end):
            return node(0)
        return ((self.high if self.is_end(end) else end) - (self.low if self.is_start(start) else start)) / self.width

    def add_slips(self, work: Solution, t: Quantity, x: Quantity | None, reliability: Quantity) -> None:
        if not self.is_end(t):
            work.slip(reliability, say("slips.from_zero"), 1 - t / self.high)


class UniformFamily(BoundedFamily):
    place = 8
    say = say
    fixed_by = ({"min", "max"},)

    def derive(self, known: Sheet) -> tuple[Law, Formulas]:
        low, high = known["min"], known["max"]
        known.moment("mean", (low + high) / 2)
        sd = known.moment("sd", (high - low) / sqrt(12))
        known.notes.slip(sd, say("slips.six_sigma"), (high - low) / 6)
        return Uniform(float(low), float(high)), UniformFormulas(low, high)


FAMILY = UniformFamily()
