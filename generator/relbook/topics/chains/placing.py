"""Ways to place the states of a graph: in columns by their distance from the first, in a ring, and in a row."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations

from relbook.kit.advanced import Point
from relbook.maths.markov import Arc, as_line

COLUMN, ROW, SIDE, PITCH = 88.0, 70.0, 84.0, 70.0
MOST_IN_A_ROW = 7
NEAR = 24.0

Places = dict[int, Point]


def placings(size: int, arcs: Sequence[Arc]) -> Iterator[Places]:
    """The likelier to read well come first."""
    line = as_line(arcs)
    if line and len(line) == size:
        yield _row(line)
        return
    links = sorted({(min(arc), max(arc)) for arc in arcs})
    both_ways = [*links, *((target, source) for source, target in links)]
    nearest = _distances(size, arcs)
    layerings = [_after_all_sources(nearest, arcs), nearest, _distances(size, both_ways)]
    for depths in dict.fromkeys(map(tuple, layerings)):
        columns = [[state for state in range(size) if depths[state] == depth] for depth in sorted(set(depths))]
        yield _untangled(_columns(columns), links, columns)
    order = _depth_first(size, arcs)
    yield _untangled(_ring(order), links, [order[1:]])
    if size > 3:
        hub = max(order, key=lambda state: sum(state in link for link in links))
        rim = [state for state in order if state != hub]
        yield _untangled(_ring(rim, least_radius=SIDE) | {hub: (0, 0)}, links, [rim])
    if size <= MOST_IN_A_ROW:
        yield _row(order)


def _row(order: Sequence[int]) -> Places:
    return {state: (place * PITCH, 0) for place, state in enumerate(order)}


def _columns(columns: Sequence[Sequence[int]]) -> Places:
    pitch = COLUMN if len(columns) < MOST_IN_A_ROW else PITCH
    return {
        state: (across * pitch, (down - (len(column) - 1) / 2) * (ROW if len(column) > 2 else 1.2 * ROW))
        for across, column in enumerate(columns)
        for down, state in enumerate(column)
    }


def _ring(order: Sequence[int], least_radius: float = 0) -> Places:
    """Clockwise from the left, and wider than high, as a page is."""
    turn = 2 * math.pi / len(order)
    radius = max(least_radius, SIDE / 2 / math.sin(turn / 2))
    first = math.pi + (turn / 2 if len(order) % 2 == 0 else math.pi / 2 - turn * round(len(order) / 4))
    angles = {state: first + place * turn for place, state in enumerate(order)}
    return {state: (1.25 * radius * math.cos(angle), radius * math.sin(angle)) for state, angle in angles.items()}


def _distances(size: int, arcs: Sequence[Arc]) -> list[int]:
    """The fewest arcs from the first state. A part that it does not reach starts anew."""
    depths: dict[int, int] = {}
    for root in range(size):
        queue = [] if root in depths else [root]
        depths.setdefault(root, 0)
        for state in queue:
            for source, target in arcs:
                if source == state and target not in depths:
                    depths[target] = depths[state] + 1
                    queue.append(target)
    return [depths[state] for state in range(size)]


def _after_all_sources(distances: Sequence[int], arcs: Sequence[Arc]) -> list[int]:
    """A state that is entered one way from its own column moves on to the next."""
    depths = list(distances)
    onward = [(a, b) for a, b in arcs if distances[a] < distances[b]]
    onward += [(a, b) for a, b in arcs if distances[a] == distances[b] and (b, a) not in arcs]
    for _ in depths:
        for source, target in onward:
            depths[target] = min(len(depths), max(depths[target], depths[source] + 1))
    return depths


def _depth_first(size: int, arcs: Sequence[Arc]) -> list[int]:
    order, stack = list[int](), list(reversed(range(size)))
    while stack:
        if (state := stack.pop()) not in order:
            order.append(state)
            stack += sorted((target for source, target in arcs if source == state), reverse=True)
    return order


def _untangled(places: Places, links: Sequence[Arc], groups: Sequence[Sequence[int]]) -> Places:
    """Swaps two states of a group for as long as that helps."""
    least, has_improved = _tangle(places, links), True
    while has_improved:
        has_improved = False
        for a, b in (pair for group in groups for pair in combinations(group, 2)):
            swapped = places | {a: places[b], b: places[a]}
            if (tangle := _tangle(swapped, links)) < least - 1e-6:
                places, least, has_improved = swapped, tangle, True
    return places


def _tangle(places: Places, links: Sequence[Arc]) -> float:
    """The length of the links if drawn straight, with a fine for each crossing and each state in the way."""
    lines = [(places[a], places[b]) for a, b in links]
    sides = [_side_of(*line) for line in lines]
    crossings = sum(
        sides[i](lines[j][0]) * sides[i](lines[j][1]) < -1 and sides[j](lines[i][0]) * sides[j](lines[i][1]) < -1
        for i, j in combinations(range(len(lines)), 2)
    )
    blocked = sum(
        abs(side(point)) < NEAR and max(math.dist(point, a), math.dist(point, b)) < math.dist(a, b)
        for (a, b), side in zip(lines, sides, strict=True)
        for point in places.values()
    )
    return sum(math.dist(*line) for line in lines) + 150 * crossings + 100 * blocked


def _side_of(start: Point, end: Point) -> Callable[[Point], float]:
    """The signed distance of a point from the line."""
    length = math.dist(start, end)
    along_x, along_y = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    return lambda point: along_x * (point[1] - start[1]) - along_y * (point[0] - start[0])
