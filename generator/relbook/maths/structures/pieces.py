"""A density between two of its corners, tabulated so that a jump, a zero or a pole at either end costs no accuracy.

A time is known by its distances from the two ends, and the table runs along the logarithm of their ratio. In that
variable any power of either distance is a straight line.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import special

from relbook.maths.laws import Values
from relbook.maths.structures.convolution import FLOOR, Grid
from relbook.maths.structures.states import Life

REACH = 300  # e-folds of distance towards each end
# Corners this close are one, which only rounding has parted.
SAME = 1e-12
# Nearer to a corner than this part of its time, a float holds too few digits of the distance.
NEAREST = 1e-9
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)


def grid_of(size: int, width: float = 2, last: float = REACH) -> Grid:
    return Grid(0, width, np.linspace(-math.asinh(REACH / width), math.asinh(last / width), size))


@dataclass(frozen=True, eq=False)
class Piece:
    """One without an end has a `scale`, the typical distance from its start, and nothing `farthest` from it."""

    start: float
    end: float
    size: int
    scale: float = 0
    farthest: float = 0
    density: Values = None

    @property
    def length(self) -> float:
        return self.end - self.start

    @cached_property
    def grid(self) -> Grid:
        if self.end < math.inf:
            return grid_of(self.size)
        return grid_of(3 * self.size, 0.7, math.log(self.farthest / self.scale))

    @cached_property
    def rule(self) -> Grid:
        """For the integrals that give its density. Far along an endless piece their integrands are narrow."""
        return grid_of(self.size if self.end < math.inf else 2 * self.size)

    def _distances(self, w: Values) -> tuple[Values, Values]:
        v = self.grid.log_time(w)
        if self.end < math.inf:
            return self.length * special.expit(v), self.length * special.expit(-v)
        return self.scale * np.exp(v), np.full_like(v, math.inf)

    @cached_property
    def distances(self) -> tuple[Values, Values]:
        """Of the tabulated times, from the start and from the end."""
        return self._distances(self.grid.w)

    def past(self, corner: float) -> Values:
        """How far each tabulated time lies past a corner that is not inside the piece."""
        since, left = self.distances
        if corner == math.inf:
            return np.full_like(since, -math.inf)
        if math.isclose(corner, self.start, rel_tol=SAME):
            return since
        if math.isclose(corner, self.end, rel_tol=SAME):
            return -left
        return self.start - corner + since if corner < self.start else self.end - corner - left

    def lies_within(self, start: float, end: float) -> bool:
        return start * (1 - 2 * SAME) <= self.start and self.end <= end * (1 + 2 * SAME)

    def _place(self, since: Values, left: Values) -> Values:
        return self.grid.place(np.log(since / (left if self.end < math.inf else self.scale)))

    def log_density(self, since: Values, left: Values) -> Values:
        place = np.clip(self._place(since, left), 0, len(self.density) - (self.end < math.inf))
        return self.grid.log_between(self.density, place)

    def _integral(self, first: Values, last: Values) -> Values:
        """Between places no more than a step apart."""
        grid, step = self.grid, self.grid.w[1] - self.grid.w[0]
        place = first[:, None] + (last - first)[:, None] * (_NODES + 1) / 2
        w = grid.w[0] + place * step
        since, left = self._distances(w)
        slope = since * (left / self.length if self.end < math.inf else 1) * grid.width * np.cosh(w)
        return (np.exp(grid.log_between(self.density, place)) * slope) @ _WEIGHTS * (last - first) * step / 2

    @cached_property
    def cells(self) -> Values:
        places = np.arange(len(self.density), dtype=float)
        return self._integral(places[:-1], places[1:])

    def around(self, t: Values) -> Values:
        """Three rows: its probability before each time, its probability after it, and its density there."""
        rows = np.outer([1, 0, 0], t >= self.end) + np.outer([0, 1, 0], t < self.start)
        rows = rows * self.cells.sum()
        inside = (self.start <= t) & (t < self.end)
        since, left = t[inside] - self.start, self.end - t[inside]
        place = np.clip(self._place(since, left), 0, len(self.cells))
        cell = np.minimum(place.astype(int), len(self.cells) - 1)
        before = np.cumsum(np.append(0, self.cells))[cell] + self._integral(cell, place)
        after = np.append(np.cumsum(self.cells[::-1])[::-1], 0)[cell + 1] + self._integral(place, cell + 1)
        rows[:, inside] = before, after, np.exp(self.log_density(since, left))
        return rows

    def of_life(self, life: Life) -> "Piece":
        """Right beside an end, the density is continued as the power of the distance that it follows there."""
        since, left = self.distances
        density = life(np.where(since < left, self.start + since, self.end - left)).density
        for corner, inwards, distance in ((self.start, 1, since), (self.end, -1, left)):
            if 0 < corner < math.inf:
                probes = corner + inwards * min(NEAREST * corner, self.length / 1000) * np.array([1, 4])
                (near, far), (low, high) = abs(probes - corner), np.maximum(life(probes).density, FLOOR)
                power = math.log(high / low) / math.log(far / near)
                density = np.where(distance < near, low * (distance / near) ** power, density)
        return replace(self, density=density)

    def of_piece(self, other: "Piece") -> Values:
        """The density of a piece that covers this one, at this one's times."""
        return np.exp(other.log_density(self.past(other.start), -self.past(other.end)))

    def of_sum(self, first: "Piece", second: "Piece") -> Values:
        """The convolution of two pieces at this one's times, by the tanh-sinh rule over the range that both allow."""
        since, left = self.past(first.start + second.start), -self.past(first.end + second.end)
        past_first = self.past(first.end + second.start)[:, None]
        past_second = self.past(first.start + second.end)[:, None]
        span = np.minimum(np.minimum(since, left), min(first.length, second.length))
        rule = self.rule
        v = rule.log_time(rule.w)
        up, down = np.outer(span, special.expit(v)), np.outer(span, special.expit(-v))
        logs = first.log_density(np.maximum(past_second, 0) + up, np.maximum(-past_first, 0) + down)
        logs += second.log_density(np.maximum(past_first, 0) + down, np.maximum(-past_second, 0) + up)
        weights = special.expit(v) * special.expit(-v) * rule.width * np.cosh(rule.w) * (rule.w[1] - rule.w[0])
        return np.exp(logs + np.log(span)[:, None]) @ weights
