"""Bends the arrows between placed states round whatever is in their way, and finds room for their labels."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from relbook.kit import Wire, arc
from relbook.kit.advanced import Point
from relbook.maths.markov import Arc

RADIUS, LABEL_HEIGHT = 15.0, 12.0
PAIRED = 10.0  # the bulge of an arrow that has another coming back
BULGES = (0, 10, 18, 28, 38, 50, 64, 80, 100, 125)
SHARES = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82)
STEP, NEAR = 2.5, 5.0
# A collision, or crossings and bends that add up to as much, make a drawing unfit.
COLLISION = 1000.0

# Points are complex numbers here, so that a distance is an `abs`.
Trace = NDArray[np.complex128]


@dataclass(frozen=True)
class Routing:
    """`labels` are the centres of the labels, and `cost` grows with every bend, crossing and collision."""

    places: Mapping[int, Point]
    wires: dict[Arc, Wire]
    labels: dict[Arc, Point]
    cost: float


def route(places: Mapping[int, Point], widths: Mapping[Arc, float], limit: float) -> Routing | None:
    """Short arrows choose first. `widths` are those of the labels, 0 for an arrow that has none.

    Gives up as soon as the cost reaches `limit`.
    """
    centres = {state: complex(*point) for state, point in places.items()}
    wires, traces, cost = dict[Arc, Wire](), dict[Arc, Trace](), 0.0
    for own in sorted(widths, key=lambda each: round(abs(centres[each[0]] - centres[each[1]]))):
        states = np.array([centre for state, centre in centres.items() if state not in own])
        price, wires[own] = _best_wire(places[own[0]], places[own[1]], own[::-1] in widths, states, [*traces.values()])
        traces[own] = _trace(wires[own])
        cost += price
        if cost >= limit:
            return None
    boxes = [(centre, 2 * RADIUS - 2, 2 * RADIUS - 2) for centre in centres.values()]
    labels = {}
    for own in (each for each in traces if widths[each]):
        others = np.concatenate([np.array([1e6 + 0j]), *(trace for each, trace in traces.items() if each != own)])
        price, spot = min(_spots(traces[own], widths[own], others, boxes), key=lambda option: option[0])
        boxes.append((spot, widths[own], LABEL_HEIGHT))
        labels[own] = spot.real, spot.imag
        cost += price
        if cost >= limit:
            return None
    return Routing(places, wires, labels, cost)


def _trace(wire: Wire) -> Trace:
    """Points at equal short steps along the wire."""
    corners = np.array([complex(*point) for point in wire.points])
    run = np.concatenate([[0], np.cumsum(abs(np.diff(corners)))])
    return np.asarray(np.interp(np.linspace(0, run[-1], math.ceil(run[-1] / STEP) + 1), run, corners), complex)


def _best_wire(start: Point, end: Point, is_paired: bool, states: Trace, drawn: list[Trace]) -> tuple[float, Wire]:
    others = np.concatenate([np.array([1e6 + 0j]), *drawn])
    length = math.dist(start, end)
    options: list[tuple[float, Wire]] = []
    for bulge in (sign * size for size in BULGES for sign in (1, -1) if size < 0.6 * length):
        bend = 0.25 * abs(bulge - PAIRED * is_paired) + 6 * (is_paired and bulge <= 0) + length / 40
        if options and bend > min(price for price, _ in options):
            continue
        wire = arc(start, end, bulge, clearance=RADIUS)
        trace = _trace(wire)
        clearance = abs(trace[:, None] - states).min(initial=1e6) - RADIUS
        gaps = abs(trace[:, None] - _around(trace, others)).min(axis=1, initial=1e6)
        # A crossing brings three or four points near another wire, and running along it brings many.
        crowding = 3 * (gaps < 4).sum() + 12 * (gaps[-3:] < NEAR).sum()
        options.append((bend + crowding + 2 * max(0, 12 - clearance) + COLLISION * (clearance < 5), wire))
    return min(options, key=lambda option: option[0])


def _around(trace: Trace, points: Trace) -> Trace:
    """Only these can be near enough to the trace to matter."""
    across = (trace.real.min() - NEAR < points.real) & (points.real < trace.real.max() + NEAR)
    down = (trace.imag.min() - NEAR < points.imag) & (points.imag < trace.imag.max() + NEAR)
    return np.asarray(points[across & down])


def _spots(
    trace: Trace, width: float, others: Trace, boxes: list[tuple[complex, float, float]]
) -> Iterator[tuple[float, complex]]:
    """Places beside the wire, each with its price. A label must be clearly nearer to its own wire than to any other."""

    def gap(points: Trace, centre: complex) -> float:
        across = np.maximum(abs((points - centre).real) - width / 2, 0)
        down = np.maximum(abs((points - centre).imag) - LABEL_HEIGHT / 2, 0)
        return float(np.hypot(across, down).min())

    bow = trace[len(trace) // 2] - (trace[0] + trace[-1]) / 2
    for share in SHARES:
        index = min(round(share * (len(trace) - 1)), len(trace) - 2)
        along = trace[index + 1] - trace[index]
        for normal in (-1j * along / abs(along), 1j * along / abs(along)):
            reach = abs(normal.real) * width / 2 + abs(normal.imag) * LABEL_HEIGHT / 2
            centre = complex(trace[index] + normal * (reach + 2))
            overlaps = any(
                abs((centre - other).real) < (width + wide) / 2 + 2
                and abs((centre - other).imag) < (LABEL_HEIGHT + high) / 2
                for other, wide, high in boxes
            )
            nearest = gap(others, centre)
            is_inside = (normal * bow.conjugate()).real < -1 if abs(bow) > 1 else normal.imag > 0.01
            collides = overlaps or nearest < 3.5 or gap(trace, centre) < 0.5
            yield 10 * abs(share - 0.5) + is_inside + 2 * max(0, 9 - nearest) + COLLISION * collides, centre
