"""Any network, in columns that hold junctions and blocks by turns.

A link has a slot of its own in every column that it passes, so no wire runs through a box or a stranger's junction.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, combinations, pairwise
from statistics import fmean

from relbook.kit import Wire
from relbook.maths.structures.nodes import SINK, SOURCE
from relbook.topics.structures.tiles import CLEARANCE, Placed, Stroke, Tile, dot

SWEEPS = 6
_WIRE = Tile(0, 1, 1)
_JUNCTION = Tile(0, 10, 10, [dot((0, 0), 4.2)])


@dataclass(eq=False)
class Slot:
    tile: Tile
    y: float = 0
    before: list["Slot"] = field(default_factory=list)
    after: list["Slot"] = field(default_factory=list)


def _ranks(ends: Sequence[tuple[str, str]]) -> dict[str, int]:
    """Links carry both ways, so it is enough that neighbours differ in rank; that keeps the drawing short."""
    neighbours = defaultdict(list)
    for a, b in ends:
        neighbours[a].append(b)
        neighbours[b].append(a)
    ranks = {SOURCE: 0}
    while waiting := [j for j in neighbours if j not in ranks and j != SINK]:
        nearest = {j: min((ranks[n] for n in neighbours[j] if n in ranks), default=len(ranks)) for j in waiting}
        junction = min(waiting, key=lambda j: (nearest[j], SINK in neighbours[j]))
        taken = {ranks.get(other) for other in neighbours[junction]}
        rank = min(nearest[junction], max(ranks.values())) + 1
        while rank in taken:
            rank += 1
        ranks[junction] = rank
    return ranks | {SINK: max(ranks.values()) + 1}


def _columns(ends: Sequence[tuple[str, str]], tiles: Sequence[Tile]) -> list[list[Slot]]:
    links = []
    for number, ((a, b), tile) in enumerate(zip(ends, tiles, strict=True)):
        # A loop goes out through its block and comes back by a wire.
        links += [(a, b, tile)] if a != b else [(a, f"\0{number}", tile), (a, f"\0{number}", _WIRE)]
    ranks = _ranks([link[:2] for link in links])
    columns: list[list[Slot]] = [[] for _ in range(2 * ranks[SINK] + 1)]
    junctions = {name: Slot(_JUNCTION) for name in ranks}
    for name, slot in junctions.items():
        columns[2 * ranks[name]].append(slot)
    for a, b, tile in links:
        first, last = sorted((a, b), key=ranks.__getitem__)
        passed = columns[2 * ranks[first] + 1 : 2 * ranks[last]]
        own = min(passed[::2], key=lambda column: sum(slot.tile.height for slot in column))
        slots = [Slot(tile if column is own else _WIRE) for column in passed]
        for column, slot in zip(passed, slots, strict=True):
            column.append(slot)
        for left, right in pairwise([junctions[first], *slots, junctions[last]]):
            left.after.append(right)
            right.before.append(left)
    return columns


def settle(column: list[Slot], back: bool, ahead: bool, reorder: bool) -> None:
    """Brings each slot as near to the level of its neighbours as the others allow, by pooling those that collide."""
    wanted = {s: fmean([n.y for n in s.before * back + s.after * ahead] or [s.y]) for s in column}
    if reorder:
        column.sort(key=wanted.__getitem__)
    offsets = [0, *accumulate(a.tile.below + CLEARANCE + b.tile.above for a, b in pairwise(column))]
    pools: list[list[float]] = []
    for slot, offset in zip(column, offsets, strict=True):
        pools.append([wanted[slot] - offset])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    for slot, offset, shift in zip(column, offsets, (fmean(pool) for pool in pools for _ in pool), strict=True):
        slot.y = offset + shift


def crossings(columns: list[list[Slot]]) -> int:
    fans = ([(slot.y, other.y) for slot in column for other in slot.after] for column in columns)
    return sum((a - c) * (b - d) < 0 for wires in fans for (a, b), (c, d) in combinations(wires, 2))


def _arranged(columns: list[list[Slot]]) -> list[list[Slot]]:
    orders = []
    for sweep in range(2 * SWEEPS):
        forward = sweep % 2 == 0
        for column in columns if forward else reversed(columns):
            settle(column, forward, not forward, reorder=True)
        orders.append((crossings(columns), [list(column) for column in columns]))
        if not orders[-1][0]:
            break
    best = min(orders, key=lambda order: order[0])[1]
    for column in (best + best[::-1]) * SWEEPS:
        settle(column, True, True, reorder=False)
    return best


def mesh(ends: Sequence[tuple[str, str]], tiles: Sequence[Tile]) -> Tile:
    columns = _arranged(_columns(ends, tiles))
    axis = columns[0][0].y
    parts: list[Stroke | Placed] = []
    x = 0.0
    for column in columns:
        width = max(slot.tile.width for slot in column)
        width += 6 if width else 0
        steepest = max((abs(other.y - slot.y) for slot in column for other in slot.after), default=0)
        onward = x + width + (min(10 + steepest / 2, 44, 220 / len(columns) + 2) if column is not columns[-1] else 0)
        for slot in column:
            parts += slot.tile.between(x, x + width, slot.y - axis)
            parts += (Wire([(x + width, slot.y - axis), (onward, other.y - axis)]) for other in slot.after)
        x = onward
    top = min(column[0].y - column[0].tile.above for column in columns)
    bottom = max(column[-1].y + column[-1].tile.below for column in columns)
    return Tile(x, axis - top, bottom - axis, parts, columns[-1][0].y - axis)
