"""The life of an item that comes, with given probabilities, from one of several laws."""

import math
from dataclasses import dataclass

import numpy as np

from relbook.maths.laws import Law, Values, quietly
from relbook.maths.roots import root


@dataclass(frozen=True)
class Mixture(Law):
    """Each part is a share above 0 and a law."""

    parts: tuple[tuple[float, Law], ...]

    def unreliability(self, t: Values) -> Values:
        return np.minimum(sum(share * law.unreliability(t) for share, law in self.parts), 1)

    @quietly
    def log_reliability(self, t: Values) -> Values:
        failing = self.unreliability(t)
        late = np.logaddexp.reduce([math.log(share) + law.log_reliability(t) for share, law in self.parts])
        return np.where(failing < 0.5, np.log1p(-failing), late)[()]

    @quietly
    def log_density(self, t: Values) -> Values:
        return np.logaddexp.reduce([math.log(share) + law.log_density(t) for share, law in self.parts])

    def quantile(self, q: Values) -> Values:
        return np.vectorize(lambda failing: self.time_by(failing, 1 - failing))(q)[()]

    def time_by(self, failing: float, surviving: float) -> float:
        """The earliest time by which these shares have failed and still work. The smaller one holds the digits."""

        def excess(t: float) -> float:
            gap = self.unreliability(t) / failing - 1 if failing < 0.5 else 1 - self.reliability(t) / surviving
            # Between parts that do not overlap the curve is flat, and rounding must not choose the end of the flat.
            return 1 if gap > -1e-14 else -1

        low = 0.0 if excess(0.0) < 0 else -self.sd
        while excess(low) > 0:  # a normal part has values below zero
            low *= 2
        high = self.mean
        while excess(high) < 0:
            high *= 2
        return root(excess, low or 1e-300, high)

    @property
    def mean(self) -> float:
        return sum(share * law.mean for share, law in self.parts)

    @property
    def sd(self) -> float:
        return math.sqrt(sum(share * (law.sd**2 + (law.mean - self.mean) ** 2) for share, law in self.parts))

    @property
    def start(self) -> float:
        return min(law.start for _, law in self.parts)

    @property
    def end(self) -> float:
        return max(law.end for _, law in self.parts)

    @property
    def corners(self) -> tuple[float, ...]:
        return tuple(sorted({corner for _, law in self.parts for corner in law.corners}))

    @property
    def components(self) -> tuple[Law, ...]:
        return tuple(component for _, law in self.parts for component in law.components)
