"""The state graph of any small chain: several placings are routed, and the clearest is drawn."""

import re
from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache

from relbook.kit import Caption, Shape, Sketch, Tex, Wire
from relbook.kit.advanced import Point
from relbook.maths.markov import Arc, as_line
from relbook.topics.chains.placing import placings
from relbook.topics.chains.routing import COLLISION, LABEL_HEIGHT, RADIUS, Routing, route

MOST_STATES, MOST_ARROWS = 12, 30
LONGEST_ROW, KEPT_AT_AN_END = 8, 3
LABEL_SIZE = 9.5
PAGE_WIDTH, PAGE_HEIGHT, MOST_SHRUNK = 470, 380, 1.4
STRETCHES = (1.0, 1.25, 1.5)
GAP = "…"


def chain_graph(symbols: Sequence[str], arrows: Mapping[Arc, str], shaded: Collection[int]) -> Sketch | None:
    """Symbols and the arrows' labels are TeX. Gives None where the graph is too large or tangled to be legible."""
    line = as_line(arrows)
    if line and len(line) == len(symbols) > LONGEST_ROW:
        return _with_a_gap(line, symbols, arrows, shaded)
    if len(symbols) > MOST_STATES or len(arrows) > MOST_ARROWS:
        return None
    widths = {own: _width(label) for own, label in arrows.items()}
    routing = clearest(len(symbols), tuple(widths.items()))
    if routing is None:
        return None
    (left, top), (right, bottom) = _bounds(routing, widths)

    def moved(point: Point) -> Point:
        return point[0] - left, point[1] - top

    parts: list[Wire | Shape | Caption] = []
    for state, centre in routing.places.items():
        if symbols[state] == GAP:
            parts.append(Caption(moved(centre), GAP))
        else:
            circle = Shape(moved(centre), 2 * RADIUS, 2 * RADIUS, "ellipse", "shade" if state in shaded else "paper")
            parts.append(circle)
            parts.append(Caption(moved(centre), Tex(symbols[state]), room=2 * RADIUS - 5))
    parts += (Wire(list(map(moved, wire.points)), arrow=True) for wire in routing.wires.values())
    for own, centre in routing.labels.items():
        parts.append(Caption(moved(centre), Tex(arrows[own]), LABEL_SIZE, room=widths[own] + 2))
    return Sketch(right - left, bottom - top, parts)


def _with_a_gap(
    line: list[int], symbols: Sequence[str], arrows: Mapping[Arc, str], shaded: Collection[int]
) -> Sketch | None:
    """The two ends of a long row, with dots for its middle."""
    ends = [*line[:KEPT_AT_AN_END], None, *line[-KEPT_AT_AN_END:]]
    places = {state: place for place, state in enumerate(ends)}
    kept = {
        (places.get(source, KEPT_AT_AN_END), places.get(target, KEPT_AT_AN_END)): label
        for (source, target), label in arrows.items()
        if source in places or target in places
    }
    captions = [GAP if state is None else symbols[state] for state in ends]
    return chain_graph(captions, kept, [places[state] for state in shaded if state in places])


@lru_cache(maxsize=64)  # every variant of a task has the same graph
def clearest(size: int, labelled: tuple[tuple[Arc, float], ...]) -> Routing | None:
    """The states are moved apart only if no placing has room for the labels."""
    widths = dict(labelled)
    options = list(placings(size, list(widths)))

    def cost(routing: Routing) -> float:
        (left, top), (right, bottom) = _bounds(routing, widths)
        shrunk = max(1, (right - left) / PAGE_WIDTH, (bottom - top) / PAGE_HEIGHT)
        return routing.cost + (bottom - top) / 25 + 100 * (shrunk - 1) + COLLISION * (shrunk > MOST_SHRUNK)

    for stretch in STRETCHES:
        stretched = ({state: (x * stretch, y * stretch) for state, (x, y) in places.items()} for places in options)
        best, least = None, COLLISION
        for places in stretched:
            if (routing := route(places, widths, least)) and cost(routing) < least:
                best, least = routing, cost(routing)
        if best:
            return best
    return None


def _bounds(routing: Routing, widths: Mapping[Arc, float]) -> tuple[Point, Point]:
    boxes = [(centre, RADIUS, RADIUS) for centre in routing.places.values()]
    boxes += [(centre, widths[own] / 2, LABEL_HEIGHT / 2) for own, centre in routing.labels.items()]
    boxes += [(point, 1, 1) for wire in routing.wires.values() for point in wire.points]
    xs = [x + side * (across + 2) for (x, _), across, _ in boxes for side in (-1, 1)]
    ys = [y + side * (down + 2) for (_, y), _, down in boxes for side in (-1, 1)]
    return (min(xs), min(ys)), (max(xs), max(ys))


def _width(tex: str) -> float:
    """An estimate; a label that turns out wider is set smaller."""
    letters = re.sub(r"\\[a-zA-Z]+", "x", re.sub(r"\\text\b|\{,\}|\s", "", tex))
    script = r"[_^](\{(?:[^{}]|\{[^{}]*\})*\}|.)"
    small = sum(len(re.sub("[{}]", "", each)) for each in re.findall(script, letters))
    large = re.sub("[{}]", "", re.sub(script, "", letters))
    return LABEL_SIZE * (0.58 * len(large) + 0.6 * sum(map(large.count, "+-=")) + 0.38 * small)
