"""Networks and shared elements: the total-probability formula applied to every element in turn.

Hypotheses that leave the same structure are worked once, which makes a binary decision diagram.
"""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from relbook.maths.laws import Values
from relbook.maths.structures.nodes import (
    SINK,
    SOURCE,
    Arrows,
    Block,
    Grouped,
    Link,
    Network,
    Parallel,
    Series,
    TooIntricate,
    Vote,
    modules,
    reachable,
)
from relbook.maths.structures.one_way import onward, reached
from relbook.maths.structures.states import State

FAILS, WORKS = 0, 1
MOST_VARIABLES = 250
MOST_STEPS = 300_000
MOST_VALUES = 2_000_000  # held at once, for each of the three quantities

Partition = frozenset[frozenset[str]]


class Decisions:
    """`variables` are the independent blocks on whose states that of the whole depends."""

    def __init__(self, block: Block) -> None:
        self.variables: list[Block] = []
        self._nodes = [(MOST_VARIABLES, FAILS, FAILS), (MOST_VARIABLES, WORKS, WORKS)]
        self._numbers: dict[tuple[int, int, int], int] = {}
        self._choices: dict[tuple[int, int, int], int] = {}
        self._functions: dict[Block, int] = {}
        self._steps = 0
        self._modules = modules(block)
        self.root = self._expanded(block)
        self._levels = self._by_level()

    def node(self, number: int) -> tuple[int, int, int]:
        """The place of its variable among `variables`, and the nodes that follow if that works and if it fails."""
        return self._nodes[number]

    def in_use(self) -> dict[int, tuple[int, int, int]]:
        """The nodes that the root leads to, each after those that follow it."""
        used = {self.root}
        for number in range(self.root, WORKS, -1):
            if number in used:
                used.update(self._nodes[number][1:])
        return {number: self._nodes[number] for number in sorted(used - {FAILS, WORKS})}

    def either(self, level: int, along: int, alone: int) -> int:
        """The node for "this variable and `along`, or else `alone`". Both must be of later variables."""
        return self._node(level, self._choice(along, WORKS, alone), alone)

    def _step(self) -> None:
        self._steps += 1
        if self._steps > MOST_STEPS or len(self.variables) >= MOST_VARIABLES:
            raise TooIntricate

    def _node(self, level: int, high: int, low: int) -> int:
        if high != low and (level, high, low) not in self._numbers:
            self._numbers[level, high, low] = len(self._nodes)
            self._nodes.append((level, high, low))
        return low if high == low else self._numbers[level, high, low]

    def _choice(self, condition: int, then: int, otherwise: int) -> int:
        if condition <= WORKS or then == otherwise:
            return then if condition else otherwise
        key = condition, then, otherwise
        if key not in self._choices:
            self._step()
            level = min(self._nodes[node][0] for node in key)
            high, low = ([self._nodes[n][side] if self._nodes[n][0] == level else n for n in key] for side in (1, 2))
            self._choices[key] = self._node(level, self._choice(*high), self._choice(*low))
        return self._choices[key]

    def _variable(self, block: Block) -> int:
        self._step()
        self.variables.append(block)
        return self._node(len(self.variables) - 1, WORKS, FAILS)

    def _function(self, block: Block) -> int:
        if block not in self._functions:
            self._functions[block] = self._variable(block) if block in self._modules else self._expanded(block)
        return self._functions[block]

    def _expanded(self, block: Block) -> int:
        if isinstance(block, Network):
            return self._connected(block.links)
        if isinstance(block, Arrows):
            return self._led_through(block)
        assert isinstance(block, Grouped)
        parts = []
        for member in block.members:
            if member.copies == 1:
                parts.append(self._function(member.block))
            elif isinstance(block, Vote):
                parts += (self._variable(member.block) for _ in range(member.copies))
            else:
                parts.append(self._variable(type(block)((member,))))
        if isinstance(block, Series):
            return reduce(lambda rest, part: self._choice(part, rest, FAILS), reversed(parts), WORKS)
        if isinstance(block, Parallel):
            return reduce(lambda rest, part: self._choice(part, WORKS, rest), reversed(parts), FAILS)
        assert isinstance(block, Vote)
        at_least = [WORKS] + [FAILS] * block.need
        for part in reversed(parts):
            at_least = [WORKS, *(self._choice(part, at_least[j], at_least[j + 1]) for j in range(block.need))]
        return at_least[-1]

    def _connected(self, links: Sequence[Link]) -> int:
        """Takes the links outwards from the source, remembering only how the junctions still in play are joined."""
        order = {junction: place for place, junction in enumerate(reachable(list(links), SOURCE))}
        links = sorted(
            (link for link in links if link.start in order), key=lambda x: sorted(map(order.__getitem__, x[:2]))
        )
        conditions = [self._function(link.block) for link in links]
        ahead = [frozenset(j for link in links[index:] for j in link[:2]) for index in range(len(links) + 1)]
        known: dict[tuple[int, Partition], int] = {}

        def decide(index: int, joined: Partition) -> int:
            ends = [next((part for part in joined if end in part), frozenset([end])) for end in (SOURCE, SINK)]
            if ends[0] == ends[1] or any(end.isdisjoint(ahead[index]) for end in ends):
                return WORKS if ends[0] == ends[1] else FAILS
            live = ahead[index] | {SOURCE, SINK}
            key = index, frozenset(kept for part in joined if len(kept := part & live) > 1)
            if key not in known:
                self._step()
                pair = frozenset(links[index][:2])
                touched = frozenset(part for part in key[1] if part & pair)
                merged = key[1] - touched | {pair.union(*touched)}
                known[key] = self._choice(conditions[index], decide(index + 1, merged), decide(index + 1, key[1]))
            return known[key]

        return decide(0, frozenset())

    def _led_through(self, graph: Arrows) -> int:
        """A vertex leads to the sink if it works and so does one that it points to. Cycles take several rounds."""
        heads, order = onward(graph.arrows), reached(graph.arrows)
        conditions = {vertex: self._function(vertex) if isinstance(vertex, Block) else WORKS for vertex in order}
        leads, before = dict.fromkeys(heads, FAILS) | {SINK: WORKS}, None
        while leads != before:
            before = dict(leads)
            for vertex in (vertex for vertex in reversed(order) if vertex != SINK):
                either = reduce(lambda rest, head: self._choice(leads[head], WORKS, rest), heads[vertex], FAILS)
                leads[vertex] = self._choice(conditions[vertex], either, FAILS)
        return leads[SOURCE]

    def _by_level(self) -> list[tuple[int, Values]]:
        """For each variable from the last, the nodes that the root leads to: their numbers, highs and lows."""
        nodes, levels = self.in_use(), dict[int, list[tuple[int, int, int]]]()
        for number, (level, high, low) in nodes.items():
            levels.setdefault(level, []).append((number, high, low))
        place = {number: index for index, number in enumerate([FAILS, WORKS, *nodes])}
        self._size, self._top = len(place), place[self.root]
        return [(v, np.array([[place[n] for n in row] for row in levels[v]]).T) for v in sorted(levels, reverse=True)]

    def state(self, states: Sequence[State], times: int) -> State:
        """`states` are those of the variables, each at so many times."""
        batch = max(1, MOST_VALUES // self._size)
        parts = [self._batch(states, slice(start, min(start + batch, times))) for start in range(0, times, batch)]
        return State(*(np.concatenate(values) for values in zip(*parts, strict=True)))

    def _batch(self, states: Sequence[State], times: slice) -> State:
        works, fails, density = np.zeros((3, self._size, times.stop - times.start))
        works[WORKS] = fails[FAILS] = 1
        for level, (own, high, low) in self._levels:
            p, q, f = (values[times] for values in states[level])
            importance = np.where(works[high] < 0.5, works[high] - works[low], fails[low] - fails[high])
            density[own] = p * density[high] + q * density[low] + f * importance
            works[own] = p * works[high] + q * works[low]
            fails[own] = p * fails[high] + q * fails[low]
        return State(works[self._top], fails[self._top], density[self._top])
