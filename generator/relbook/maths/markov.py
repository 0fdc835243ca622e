"""Continuous-time Markov chains in the long run: which states communicate, the steady state and the mean life.

States are removed one by one, as by Grassmann, Taksar and Heyman (1985). Nothing is subtracted, so every result keeps
its relative accuracy however stiff the rates; decimals keep a long chain's products from overflowing.
"""

from collections.abc import Collection, Iterable, Mapping
from decimal import Context, Decimal, localcontext

Arc = tuple[int, int]
Rates = Mapping[Arc, Decimal]

_WIDE = Context(prec=36, Emax=99_999, Emin=-99_999)
_OUTSIDE = -1


def reachable(arcs: Iterable[Arc], starts: Iterable[int]) -> set[int]:
    """The starts, and every state to which arcs lead from them."""
    targets: dict[int, list[int]] = {}
    for source, target in arcs:
        targets.setdefault(source, []).append(target)
    seen, stack = set[int](), list(starts)
    while stack:
        if (state := stack.pop()) not in seen:
            seen.add(state)
            stack += targets.get(state, ())
    return seen


def leading_to(arcs: Iterable[Arc], ends: Iterable[int]) -> set[int]:
    return reachable(((target, source) for source, target in arcs), ends)


def is_irreducible(arcs: Collection[Arc], size: int) -> bool:
    return len(reachable(arcs, [0])) == len(leading_to(arcs, [0])) == size


def as_line(arcs: Iterable[Arc]) -> list[int] | None:
    """The states in a row, if arcs join only neighbours in it. The end with the lower number comes first."""
    neighbours: dict[int, set[int]] = {}
    for source, target in arcs:
        neighbours.setdefault(source, set()).add(target)
        neighbours.setdefault(target, set()).add(source)
    ends = sorted(state for state, others in neighbours.items() if len(others) == 1)
    if len(ends) != 2 or any(len(others) > 2 for others in neighbours.values()):
        return None
    line = ends[:1]
    while line[-1] != ends[1]:
        line += neighbours[line[-1]] - set(line[-2:])
    return line if len(line) == len(neighbours) else None


def steady_state(rates: Rates) -> dict[int, Decimal]:
    """The stationary probabilities of a chain in which every state reaches every other."""
    rows: dict[int, dict[int, Decimal]] = {}
    for (source, target), rate in rates.items():
        rows.setdefault(source, {})[target] = rate
    with localcontext(_WIDE):
        removed = []
        while len(rows) > 1:
            # The state with the fewest ways out adds the fewest new arcs.
            state = min(rows, key=lambda each: len(rows[each]))
            removed.append((state, _remove(rows, state)))
        weights = dict.fromkeys(rows, Decimal(1))
        for state, shares in reversed(removed):
            weights[state] = sum((weights[source] * share for source, share in shares.items()), Decimal(0))
        whole = sum(weights.values())
        return {state: weight / whole for state, weight in weights.items()}


def _remove(rows: dict[int, dict[int, Decimal]], state: int) -> dict[int, Decimal]:
    """Replaces each way through the state by an arc. Gives the rates into it, over the total rate out of it."""
    ways_out = rows.pop(state)
    leaving = sum(ways_out.values())
    shares = {source: row.pop(state) / leaving for source, row in rows.items() if state in row}
    for source, share in shares.items():
        row = rows[source]
        for target, rate in ways_out.items():
            row[target] = row.get(target, 0) + share * rate
        row.pop(source, None)
    return shares


def _merged(rates: Rates, kept: Collection[int], into: Mapping[int, int]) -> dict[Arc, Decimal]:
    """The arcs out of the kept states, with their targets renamed."""
    merged: dict[Arc, Decimal] = {}
    for (source, target), rate in rates.items():
        if source in kept:
            arc = source, into.get(target, target)
            merged[arc] = _WIDE.add(merged.get(arc, 0), rate)
    return merged


def visited_before_leaving(arcs: Iterable[Arc], inside: Collection[int], start: int) -> set[int]:
    return reachable((arc for arc in arcs if arc[0] in inside and arc[1] in inside), [start])


def mean_time_inside(rates: Rates, inside: Collection[int], start: int) -> Decimal | None:
    """The mean time from `start` until the chain first leaves these states, or None if it may never do so.

    If each departure is followed by a restart that takes 1 on average, this is the ratio of the two shares of time.
    """
    visited = visited_before_leaving(rates, inside, start)
    restarted = _merged(rates, visited, {target: _OUTSIDE for _, target in rates if target not in visited})
    if not visited <= leading_to(restarted, [_OUTSIDE]):
        return None
    shares = steady_state(restarted | {(_OUTSIDE, start): Decimal(1)})
    with localcontext(_WIDE):
        return sum(shares[state] for state in visited) / shares[_OUTSIDE]


def limiting_state(rates: Rates, start: int) -> dict[int, Decimal]:
    """The limits of the probabilities in any chain; states whose limit is 0 are left out.

    The chain ends in one of its closed classes, and then has that class's steady state.
    """
    reach = {state: reachable(rates, [state]) for state in reachable(rates, [start])}
    closed = {state: min(own) for state, own in reach.items() if all(state in reach[other] for other in own)}
    heads = set(closed.values())
    entered = dict.fromkeys(heads, Decimal(1))
    if len(heads) > 1:
        restarts = {(head, start): Decimal(1) for head in heads}
        entered = steady_state(_merged(rates, reach.keys() - closed.keys(), closed) | restarts)
    limits: dict[int, Decimal] = {}
    with localcontext(_WIDE):
        whole = sum(entered[head] for head in heads)
        for head in heads:
            within = steady_state(_merged(rates, reach[head], {})) or {head: Decimal(1)}
            limits |= {state: share * entered[head] / whole for state, share in within.items()}
    return limits
