"""Substituting one state's equation into the others, which amounts to leading every arrow past that state.

The terms that would be subtracted cancel in symbols, so a calculator loses no digits however stiff the rates.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from graphlib import TopologicalSorter

from relbook.kinds.markov.chain import Chain, Rates, into, leaving, out_of
from relbook.kit import RATE, Expression, Quantity, define
from relbook.maths.markov import Arc, reachable
from relbook.topics.chains.names import pair_index

MOST_ELIMINATED, MOST_NEW_RATES = 4, 16


@dataclass(frozen=True)
class Elimination:
    """`new` are the rates among `after` that had to be worked out."""

    state: int
    before: Rates
    after: Rates
    new: list[Quantity]


def eliminations(chain: Chain, rates: Rates, unknown: Iterable[int], letter: str) -> list[Elimination] | None:
    """Just enough of them to leave no cycle among the unknown states, or None if that is too long to write out."""
    left, done = set(unknown), list[Elimination]()
    while cyclic := _on_cycles(rates, left):
        costs = {state: (_cost(rates, state, left), state == chain.start, -state) for state in cyclic}
        done.append(
            _eliminate(chain, rates, min(costs, key=costs.__getitem__), f"{letter}_{{#}}^{{({len(done) + 1})}}")
        )
        if len(done) > MOST_ELIMINATED or sum(len(each.new) for each in done) > MOST_NEW_RATES:
            return None
        left.remove(done[-1].state)
        rates = done[-1].after
    return done


def sources_first(arcs: Iterable[Arc], states: Collection[int]) -> list[int]:
    """States among which there is no cycle, each after all those that lead to it."""
    inner = [arc for arc in arcs if arc[0] in states and arc[1] in states]
    sources = {state: [source for source, target in inner if target == state] for state in sorted(states)}
    return list(TopologicalSorter(sources).static_order())


def _on_cycles(arcs: Iterable[Arc], states: Collection[int]) -> list[int]:
    inner = [arc for arc in arcs if arc[0] in states and arc[1] in states]
    return [state for state in states if state in reachable(inner, (b for a, b in inner if a == state))]


def _cost(rates: Rates, state: int, unknown: set[int]) -> tuple[bool, int]:
    """Whether a cycle would still be left without the state, and how many rates would have to be worked out."""
    new = [(source, target) for source in into(rates, state) for target in out_of(rates, state) if source != target]
    return bool(_on_cycles([*rates, *new], unknown - {state})), len(new)


def _eliminate(chain: Chain, rates: Rates, state: int, symbol: str) -> Elimination:
    after = {arc: rate for arc, rate in rates.items() if state not in arc}
    ways_out, new = out_of(rates, state), []
    for source, rate_in in into(rates, state).items():
        for target in sorted(ways_out.keys() - {source}):
            arc = source, target
            formula: Expression = rate_in * ways_out[target] / leaving(rates, state) if len(ways_out) > 1 else rate_in
            index = pair_index(chain.states[source], chain.states[target])
            after[arc] = define(symbol.replace("#", index), after[arc] + formula if arc in after else formula, RATE)
            new.append(after[arc])
    return Elimination(state, rates, after, new)
