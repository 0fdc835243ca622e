"""The life of members that take over in turn, by numerical convolution.

Densities are kept as logarithms on a grid of ln t that is finest around the lives themselves. The grid is
refined until no probability is lost, so a density may be unbounded at zero or very sharp.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import special

from relbook.maths.laws import Values
from relbook.maths.structures.nodes import TooIntricate
from relbook.maths.structures.panels import on_panels
from relbook.maths.structures.states import Life, State

SIZES = (100, 200, 400, 800)
LOSS, MOST_LOSS = 3e-8, 1e-6
# Halving the step cuts the error a hundredfold or more.
SETTLED, FARTHEST_TAIL = 1e-3, 1e-20
FLOOR = 1e-300
REACH = 130  # e-folds of time below the middle of the grid
STENCIL = 8
SCAN = np.exp(np.arange(-240, 240, 0.25))
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)
_LAGRANGE = np.linalg.inv(np.vander(np.arange(STENCIL) - STENCIL // 2 + 1.0))


@dataclass(frozen=True)
class Grid:
    """ln t = middle + width · sinh w, with w evenly spaced."""

    middle: float
    width: float
    w: Values

    def log_time(self, w: Values) -> Values:
        return self.middle + self.width * np.sinh(w)

    def place(self, log_time: Values) -> Values:
        """In steps from the first point."""
        return (np.arcsinh((log_time - self.middle) / self.width) - self.w[0]) / (self.w[1] - self.w[0])

    @cached_property
    def times(self) -> Values:
        return np.exp(self.log_time(self.w))

    def log_between(self, density: Values, place: Values) -> Values:
        """The logarithm of a tabulated density between its points; beyond them there is none."""
        logs = np.log(np.maximum(density, FLOOR))
        windows = np.lib.stride_tricks.sliding_window_view(logs, STENCIL)
        start = np.clip(place.astype(int) - STENCIL // 2 + 1, 0, len(windows) - 1)
        x, value = place - start - STENCIL // 2 + 1, np.zeros_like(place)
        for coefficients in _LAGRANGE @ windows.T:
            value = value * x + coefficients[start]
        # A polynomial overshoots where a density falls off a cliff; there the two neighbours bound it.
        cell = np.clip(place.astype(int), 0, len(logs) - 2)
        ceiling = (np.maximum(logs[:-1], logs[1:]) + 1)[cell]
        return np.where((place < 0) | (place > len(logs) - 1), -np.inf, np.minimum(value, ceiling))

    def integral(self, density: Values, start: Values, end: Values) -> Values:
        """Between places no more than a step apart."""
        place = start[:, None] + (end - start)[:, None] * (_NODES + 1) / 2
        w = self.w[0] + place * (self.w[1] - self.w[0])
        heights = np.exp(self.log_between(density, place) + self.log_time(w)) * self.width * np.cosh(w)
        return heights @ _WEIGHTS * (end - start) * (self.w[1] - self.w[0]) / 2

    def cells(self, density: Values) -> Values:
        edges = np.arange(len(self.w), dtype=float)
        return self.integral(density, edges[:-1], edges[1:])

    def convolved(self, first: Values, second: Values) -> Values:
        """With x = t / (1 + e⁻ᵛ) both ends of the integral are smooth, and the trapezoid rule converges fast."""
        w = np.linspace(-1, 1, len(self.w) + 1) * np.arcsinh(REACH / self.width)
        v, log_t = self.width * np.sinh(w), np.log(self.times)[:, None]
        share = special.log_expit(v)
        place = self.place(log_t + share)
        logs = self.log_between(first, place) + self.log_between(second, place)[:, ::-1]
        return np.exp(logs + log_t + share + share[::-1]) @ (self.width * np.cosh(w)) * (w[1] - w[0])


@dataclass(frozen=True, eq=False)
class _Tabulated:
    """`at_once` is the probability of failing at time 0, which a normal law that is not truncated has."""

    grid: Grid
    density: Values
    at_once: float

    def __call__(self, t: Values) -> State:
        grid, cells = self.grid, self.grid.cells(self.density)
        exact = grid.place(np.log(np.maximum(t, FLOOR)))
        place = np.clip(exact, 0, len(cells))
        cell = np.minimum(place.astype(int), len(cells) - 1)
        before = np.cumsum(np.concatenate(([self.at_once], cells)))[cell] + grid.integral(self.density, cell, place)
        later = np.concatenate((np.cumsum(cells[::-1])[::-1], [0]))[cell + 1] + grid.integral(
            self.density, place, cell + 1
        )
        works, fails = np.where(before < 0.5, 1 - before, later), np.where(before < 0.5, before, 1 - later)
        return State(np.where(exact > len(cells), 0, works), fails, np.exp(grid.log_between(self.density, exact)))


def _grid(lives: Sequence[Life], size: int) -> Grid:
    medians, ends, spreads = [], [], []
    for life in dict.fromkeys(lives):
        works = life(SCAN).works
        if works[-1] > 0:
            raise TooIntricate
        early, median, late, end = (float(SCAN[np.argmax(works <= s * works[0])]) for s in (0.84, 0.5, 0.16, 1e-40))
        medians += [median] * lives.count(life)
        ends += [end] * lives.count(life)
        spreads.append(max(np.log(late / early), 0.25))
    low, high = np.log(min(medians)), np.log(sum(medians))
    middle, width = (low + high) / 2, max(min(*spreads, 2), (high - low) / 2)
    reach = np.arcsinh(np.array([-REACH, np.log(sum(ends)) - middle]) / width)
    return Grid(middle, width, np.linspace(reach[0], reach[1], size))


def in_turn(lives: Sequence[Life], switch: float = 1, idle_rate: float = 0) -> Life:
    """One grid is quick, and serves lives of like length. Raises TooIntricate if even panels lose probability."""
    coarse = _on_grid(_grid(lives, SIZES[0]), lives, switch, idle_rate)
    for size in SIZES[1:]:
        life = _on_grid(_grid(lives, size), lives, switch, idle_rate)
        if abs(life.at_once + life.grid.cells(life.density).sum() - 1) < LOSS and _has_settled(coarse, life):
            return life
        coarse = life
    panelled = on_panels(lives, switch, idle_rate)
    if abs(panelled.total - 1) < MOST_LOSS:
        return panelled
    raise TooIntricate


def _has_settled(coarse: _Tabulated, fine: _Tabulated) -> bool:
    """The total says nothing of the tails, so these are compared with a grid half as fine."""
    before, after = coarse(coarse.grid.times), fine(coarse.grid.times)
    within_reach = np.minimum(after.works, after.fails) > FARTHEST_TAIL
    return all(np.allclose(a[within_reach], b[within_reach], SETTLED, 0) for a, b in zip(before, after, strict=True))


def _on_grid(grid: Grid, lives: Sequence[Life], switch: float, idle_rate: float) -> _Tabulated:
    """`calling` is the density of the moment when a spare is called for; `at_start` is its atom at time 0."""
    sound = np.exp(-idle_rate * grid.times)
    unsound = -np.expm1(-idle_rate * grid.times)
    calling, failing = np.zeros((2, len(grid.w)))
    at_start, at_once = 1.0, 0.0
    for index, life in enumerate(lives):
        density, stillborn = life(grid.times).density, float(life(np.array([FLOOR])).fails[0])
        chance = switch if index else 1
        starting = calling * sound * chance
        failing = failing + calling * sound * (1 - chance)
        at_once, at_start = at_once + at_start * (1 - chance), at_start * chance
        ending = at_start * density + (grid.convolved(starting, density) + starting * stillborn if index else 0)
        calling, at_start = calling * unsound + ending, at_start * stillborn
    return _Tabulated(grid, failing + calling, at_once + at_start)
