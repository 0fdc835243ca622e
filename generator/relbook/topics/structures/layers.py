"""The vertices of a one-way graph sorted into columns, and ordered in each so that few arrows cross."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean

from relbook.maths.structures.nodes import SINK, SOURCE, Arrow, Vertex
from relbook.maths.structures.one_way import onward, reached
from relbook.topics.structures.mesh import SWEEPS, Slot, crossings, settle
from relbook.topics.structures.tiles import Tile

Ranks = dict[Vertex, int]


@dataclass
class Route:
    """The slots that a wire passes from left to right, and whether it points that way, the other way, or both."""

    slots: list[Slot]
    forward: bool
    backward: bool


@dataclass
class Layers:
    """`rungs` join neighbours in one column."""

    columns: list[list[Slot]]
    slots: dict[Vertex, Slot]
    routes: list[Route]
    rungs: list[Route]


def layers(arrows: Sequence[Arrow]) -> list[Layers]:
    """The ways to lay it out, the most compact first. Their slots have no sizes yet."""
    found = (_layered(arrows, ranks) for ranks in (_by_distance(arrows), _by_longest_way(arrows)))
    return [each for each in found if all(_chains(column, each.rungs) is not None for column in each.columns)]


def _by_distance(arrows: Sequence[Arrow]) -> Ranks:
    heads, ranks = onward(arrows), dict[Vertex, int]({SOURCE: 0})
    for vertex in (vertex for vertex in reached(arrows) if vertex != SINK):
        ranks |= {head: ranks[vertex] + 1 for head in heads[vertex] if head not in ranks and head != SINK}
    ranks |= {vertex: 1 for vertex in heads if vertex not in ranks and vertex != SINK}
    return ranks | {SINK: max(ranks.values()) + 1}


def _by_longest_way(arrows: Sequence[Arrow]) -> Ranks:
    """Every arrow leads to another column, and only those that close a cycle lead to the left."""
    heads, seen, order = onward(arrows), set[Vertex]([SINK]), list[Vertex]()

    def visit(vertex: Vertex) -> None:
        if vertex not in seen:
            seen.add(vertex)
            for head in heads[vertex]:
                visit(head)
            order.insert(0, vertex)

    for vertex in heads:
        visit(vertex)
    ranks: Ranks = {SOURCE: 0}
    for vertex in (vertex for vertex in order if vertex != SOURCE):
        joined = (rank for other, rank in ranks.items() if vertex in heads[other] or other in heads[vertex])
        ranks[vertex] = max(joined, default=0) + 1
    return ranks | {SINK: max(ranks.values()) + 1}


def _layered(arrows: Sequence[Arrow], ranks: Ranks) -> Layers:
    slots = {vertex: Slot(Tile(0, 1, 1)) for vertex in ranks}
    columns = [[slots[v] for v in ranks if ranks[v] == rank] for rank in range(ranks[SINK] + 1)]
    layout = Layers(columns, slots, [], [])
    for pair in {frozenset(arrow): arrow for arrow in arrows}.values():
        left, right = sorted(pair, key=ranks.__getitem__)
        passed = columns[ranks[left] + 1 : ranks[right]]
        for column in passed:
            column.append(Slot(Tile(0, 1, 1)))
        along = [slots[left], *(column[-1] for column in passed), slots[right]]
        route = Route(along, (left, right) in arrows, (right, left) in arrows)
        if ranks[left] == ranks[right]:
            layout.rungs.append(route)
            continue
        layout.routes.append(route)
        for first, second in pairwise(along):
            first.after.append(second)
            second.before.append(first)
    return layout


def _chains(column: Sequence[Slot], rungs: Sequence[Route]) -> list[list[Slot]] | None:
    """The slots that rungs hold together, each set in order; None if they cannot all be neighbours."""
    mates = {s: [m for rung in rungs if s in rung.slots for m in rung.slots if m is not s] for s in column}
    chains: list[list[Slot]] = []
    for slot in column:
        if len(mates[slot]) < 2 and all(slot not in chain for chain in chains):
            chains.append(chain := [slot])
            for member in chain:
                chain += [mate for mate in mates[member] if mate not in chain]
    is_flat = all(len(own) <= 2 for own in mates.values()) and sum(map(len, chains)) == len(column)
    return chains if is_flat else None


def _reorder(column: list[Slot], rungs: Sequence[Route], wanted: Mapping[Slot, float]) -> None:
    chains = [c if wanted[c[0]] <= wanted[c[-1]] else c[::-1] for c in _chains(column, rungs) or ()]
    chains.sort(key=lambda chain: fmean(wanted[slot] for slot in chain))
    column[:] = [slot for chain in chains for slot in chain]


def arrange(layout: Layers) -> int:
    """Gives each slot its level, by sweeping to and fro, and tells how many wires still cross."""
    columns, orders = layout.columns, []
    for sweep in range(2 * SWEEPS):
        forward = sweep % 2 == 0
        for column in columns if forward else reversed(columns):
            wanted = {s: fmean([n.y for n in (s.before if forward else s.after)] or [s.y]) for s in column}
            _reorder(column, layout.rungs, wanted)
            settle(column, forward, not forward, reorder=False)
        orders.append((crossings(columns), [list(column) for column in columns]))
        if not orders[-1][0]:
            break
    fewest, columns[:] = min(orders, key=lambda order: order[0])
    for column in (columns + columns[::-1]) * SWEEPS:
        settle(column, True, True, reorder=False)
    _straighten(columns)
    return fewest


def _straighten(columns: Sequence[list[Slot]]) -> None:
    """A wire that is nearly level looks like a slip of the pen, so its far end is moved where there is room."""
    for column in columns[2:-1]:
        for index, slot in enumerate(column):
            near = min((other.y for other in slot.before), key=lambda y: abs(y - slot.y), default=slot.y)
            top = column[index - 1].y + column[index - 1].tile.below + slot.tile.above + 4 if index else near
            below = column[index + 1 : index + 2]
            bottom = below[0].y - below[0].tile.above - slot.tile.below - 4 if below else near
            if abs(near - slot.y) < (9 if slot.tile.width else 20) and top <= near <= bottom:
                slot.y = near
