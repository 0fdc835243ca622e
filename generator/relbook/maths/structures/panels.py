"""Convolution of lives that no single grid can hold, such as a very sharp one beside a very short one.

A density is kept as its mass per unit of ln t. The logarithm of that is a polynomial on each panel of ln t, and
panels are halved until it is. Integrals are taken by Gauss's rule between the edges of both densities' panels.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
from numpy.polynomial import legendre

from relbook.maths.laws import Values
from relbook.maths.structures.states import Life, State

ORDER = 12
EARLIEST, LATEST = -660.0, 240.0  # ln t
FLOOR, NEGLIGIBLE = np.log(1e-300), np.log(1e-280)
TOLERANCE = 1e-8
# Gauss's rule keeps its digits while the integrand changes, and bends, by no more than so many e-folds.
STEEPEST, MOST_BENT = 14, 1
NARROWEST = 1e-9
MOST_PANELS = 600
_NODES, _WEIGHTS = legendre.leggauss(ORDER)
_TO_LEGENDRE = np.linalg.inv(legendre.legvander(_NODES, ORDER - 1)).T
_TO_POWERS = np.linalg.inv(np.vander(_NODES)).T
_LADDER = np.arange(0, 46, 1.5)
_SHARES = np.array([1e-12, 1e-6, 1e-3, *np.arange(0.02, 1, 0.04), 1 - 1e-3, 1 - 1e-6, 1 - 1e-12])

# The mass per unit of ln t, as a function of ln t.
Mass = Callable[[Values], Values]


def _nodes(starts: Values, ends: Values) -> Values:
    return starts[:, None] + (ends - starts)[:, None] * (_NODES + 1) / 2


@dataclass(frozen=True, eq=False)
class Panels:
    """`logs` has a row for each panel: the logarithm of the mass at its Gauss nodes."""

    edges: Values
    logs: Values

    @cached_property
    def _polynomials(self) -> Values:
        return (self.logs @ _TO_POWERS).T

    @cached_property
    def peak(self) -> float:
        """The time around which the mass is densest."""
        return float(np.exp(_nodes(self.edges[:-1], self.edges[1:]).flat[self.logs.argmax()]))

    def panel_of(self, log_time: Values) -> Values:
        return np.clip(np.searchsorted(self.edges, log_time, "right") - 1, 0, len(self.logs) - 1)

    def log_mass(self, log_time: Values) -> Values:
        panel = self.panel_of(log_time)
        x = 2 * (log_time - self.edges[panel]) / np.diff(self.edges)[panel] - 1
        value = np.zeros_like(x)
        for coefficients in self._polynomials:
            value = value * x + coefficients[panel]
        # A polynomial overshoots where the mass falls off a cliff.
        value = np.minimum(value, self.logs.max(axis=1)[panel] + 1)
        return np.where((abs(x) <= 1 + 1e-6) & (value > FLOOR + 1), value, -np.inf)

    def mass(self, log_time: Values) -> Values:
        return np.exp(self.log_mass(log_time))

    def integral(self, starts: Values, ends: Values) -> Values:
        """Each interval must lie within one panel."""
        return self.mass(_nodes(starts, ends)) @ _WEIGHTS * (ends - starts) / 2


def _tabulated(mass: Mass, probes: Values, earliest: float) -> Panels:
    """The fit must also hold at the `probes`, which lie where the mass does, so that no narrow peak is missed."""

    def logarithm(log_time: Values) -> Values:
        return np.log(np.maximum(mass(log_time.ravel()), np.exp(FLOOR))).reshape(log_time.shape)

    probes = probes[(probes > earliest) & (probes < LATEST)]
    at_probes = logarithm(probes)
    starts, ends = np.array([earliest]), np.array([LATEST])
    done_starts, done_logs = [], []
    while len(starts):
        points = logarithm(np.column_stack([starts, _nodes(starts, ends), ends]))
        logs, highest = points[:, 1:-1], points.max(axis=1)
        inside = (starts[:, None] <= probes) & (probes <= ends[:, None])
        probed = np.max(np.where(inside, at_probes, FLOOR), axis=1, initial=FLOOR)
        terms = abs(logs @ _TO_LEGENDRE)
        fits = (terms[:, -2:].max(axis=1) < TOLERANCE * (1 + abs(highest))) & (probed < highest + 1)
        gentle = (highest - points.min(axis=1) < STEEPEST) & (terms[:, 2:].sum(axis=1) < MOST_BENT)
        # Late in life it is the density, the mass over t, that underflows first.
        done = (fits & gentle) | (np.maximum(highest, probed) < NEGLIGIBLE + np.maximum(starts, 0))
        done |= (ends - starts < NARROWEST) | (len(starts) > MOST_PANELS)
        done_starts.append(starts[done])
        done_logs.append(logs[done])
        middles = (starts + ends)[~done] / 2
        starts, ends = np.concatenate([starts[~done], middles]), np.concatenate([middles, ends[~done]])
    edges = np.concatenate(done_starts)
    order = edges.argsort()
    return Panels(np.append(edges[order], LATEST), np.concatenate(done_logs)[order])


def _of_life(life: Life) -> Panels:
    low, high = np.full_like(_SHARES, EARLIEST), np.full_like(_SHARES, LATEST)
    for _ in range(45):  # bisection for the quantiles
        middle = (low + high) / 2
        is_early = life(np.exp(middle)).fails < _SHARES
        low, high = np.where(is_early, middle, low), np.where(is_early, high, middle)
    return _tabulated(lambda u: life(np.exp(u)).density * np.exp(u), high, EARLIEST)


def _half_convolved(first: Panels, second: Panels, log_time: Values) -> Values:
    """The mass of the sum at t, from the cases in which the first life is the shorter of the two."""
    u = log_time[:, None]
    half = u - np.log(2)
    where_second_turns = u + np.log(np.maximum(-np.expm1(second.edges - u), 1e-300))
    own = np.broadcast_to(first.edges, (len(u), len(first.edges)))
    edges = np.sort(np.minimum(np.hstack([own, where_second_turns, half - _LADDER]), half))

    def log_integrand(x: Values, total: Values) -> Values:
        rest = np.log1p(-np.exp(x - total))
        return first.log_mass(x) + second.log_mass(total + rest) - rest

    rows, columns = np.nonzero(np.diff(edges) > 0)
    starts, ends = edges[rows, columns], edges[rows, columns + 1]
    # Only the few intervals near the integrand's top are worth the full rule.
    heights = log_integrand((starts + ends) / 2, log_time[rows]) + np.log(ends - starts)
    np.maximum.at(top := np.full(len(u), FLOOR), rows, heights)
    matters = heights > top[rows] - 3 * STEEPEST
    rows, starts, ends = rows[matters], starts[matters], ends[matters]
    parts = np.exp(log_integrand(_nodes(starts, ends), log_time[rows, None])) @ _WEIGHTS * (ends - starts) / 2
    return np.bincount(rows, parts, len(u))


@dataclass(frozen=True, eq=False)
class PanelledLife:
    """`at_once` is the probability of failing at time 0."""

    panels: Panels
    at_once: float

    @cached_property
    def _masses(self) -> Values:
        return self.panels.integral(self.panels.edges[:-1], self.panels.edges[1:])

    @property
    def total(self) -> float:
        return float(self.at_once + self._masses.sum())

    def __call__(self, t: Values) -> State:
        edges = self.panels.edges
        u = np.clip(np.log(t), edges[0], edges[-1])
        panel = self.panels.panel_of(u)
        before = np.cumsum(np.append(self.at_once, self._masses))[panel] + self.panels.integral(edges[panel], u)
        after = np.append(np.cumsum(self._masses[::-1])[::-1], 0)[panel + 1] + self.panels.integral(u, edges[panel + 1])
        early = before < 0.5
        density = self.panels.mass(u) / np.exp(u)
        return State(np.where(early, 1 - before, after), np.where(early, before, 1 - after), density)


def _scaled(panels: Panels, share: Mass, earliest: float) -> Panels:
    return _tabulated(lambda u: panels.mass(u) * share(u), panels.edges, earliest)


def on_panels(lives: Sequence[Life], switch: float, idle_rate: float) -> PanelledLife:
    """`calling` is the mass of the moment when a spare is called for; `at_start` is its atom at time 0."""
    tables = {life: _of_life(life) for life in dict.fromkeys(lives)}
    stillborn = {life: float(life(np.exp([EARLIEST])).fails[0]) for life in tables}

    def sound(u: Values) -> Values:
        return np.exp(-idle_rate * np.exp(u))

    def called_again(calling: Panels, starting: Panels, life: Life, at_start: float, u: Values) -> Values:
        """The spare was found failed, or it was switched in and has failed in its turn."""
        own = tables[life]
        worn_out = _half_convolved(starting, own, u) + _half_convolved(own, starting, u)
        passed_over = calling.mass(u) * -np.expm1(-idle_rate * np.exp(u))
        return passed_over + switch * (worn_out + starting.mass(u) * stillborn[life] + at_start * own.mass(u))

    calling, at_start, at_once = tables[lives[0]], stillborn[lives[0]], 0.0
    changeovers: list[Panels] = []
    earliest = EARLIEST
    for life in lives[1:]:
        starting, own = _scaled(calling, sound, earliest) if idle_rate else calling, tables[life]
        changeovers.append(starting)
        sums = np.log(np.concatenate([np.exp(starting.edges) + own.peak, np.exp(own.edges) + starting.peak]))
        earliest += 2  # a sum is cut short just above the earliest time of its terms
        mass = partial(called_again, calling, starting, life, at_start)
        calling = _tabulated(mass, np.concatenate([sums, calling.edges]), earliest)
        at_once, at_start = at_once + at_start * (1 - switch), at_start * switch * stillborn[life]

    def failing(u: Values) -> Values:
        return calling.mass(u) + (1 - switch) * sum(starting.mass(u) for starting in changeovers)

    probes = np.concatenate([panels.edges for panels in (calling, *changeovers)])
    return PanelledLife(_tabulated(failing, probes, earliest), at_once + at_start)
