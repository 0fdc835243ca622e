"""Hypotheses for a one-way graph, each of which fixes only as many vertices as it must."""

from relbook.maths.structures.hypotheses import remainder, tangle
from relbook.maths.structures.nodes import Arrows, Block

MOST_CASES = 12
MOST_VERTICES = 14

Case = dict[Block, bool]


def split(graph: Arrows) -> list[Case] | None:
    """Exclusive and exhaustive cases that each leave series and parallel groups, or None if it takes too many.

    A case that leaves a graph is split in two, at the vertex whose states leave the least of it.
    """
    vertices = list(graph.parts())
    if len(vertices) > MOST_VERTICES or tangle(graph) > len(graph.arrows):
        return None
    cases: list[Case] = []
    waiting: list[Case] = [{}]
    while waiting:
        if len(cases) + len(waiting) > MOST_CASES:
            return None
        left = remainder(graph, known := waiting.pop())
        if isinstance(left, bool) or not tangle(left):
            cases.append(known)
            continue
        halves = [[known | {v: False}, known | {v: True}] for v in vertices if v.atoms & left.atoms]
        waiting += min(halves, key=lambda pair: sum(tangle(remainder(graph, case)) for case in pair))
    return cases
