"""What the working says of a one-way graph besides its hypotheses: its paths, and the mistakes that they invite."""

from relbook.kit import Figure, Quantity, product
from relbook.kit.advanced import node
from relbook.maths.structures.hypotheses import remainder, tangle
from relbook.maths.structures.nodes import Arrows, Block, Element, TooIntricate
from relbook.maths.structures.one_way import minimal_paths
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.inputs import say
from relbook.topics.structures.reduction import Reducer

MOST_LISTED = 12


def introduce(reducer: Reducer, graph: Arrows, whole: bool) -> None:
    """Lists the minimal paths and the blocks on none, and redraws a graph that is only series and parallel groups."""
    work, left = reducer.work, remainder(graph, {})
    assert isinstance(left, Block)
    subject = reducer.naming.subject(graph, whole)
    if paths := minimal_paths(graph.arrows, MOST_LISTED):
        chains = sorted(([reducer.label(block) for block in path] for path in paths), key=len)
        listed = [say("one", name="\xa0→\xa0".join(chain)) for chain in chains]
        work.step(say("graph.paths", subject=subject, paths=listed, many=len(paths) > 1), numbered=False)
    if idle := [block for block in graph.parts() if block.atoms.isdisjoint(left.atoms)]:
        names = [say("one", name=reducer.label(block)) for block in idle]
        work.step(say("graph.idle", names=names, many=len(idle) > 1), numbered=False)
    if not isinstance(left, Arrows | Element) and paths != [tuple(left.parts())]:
        work.step(say("graph.redrawn"), Figure(say("captions.redrawn"), diagram(left)), numbered=False)


def add_slips(reducer: Reducer, graph: Arrows, result: Quantity) -> None:
    work, system = reducer.work, reducer.system
    paths = minimal_paths(graph.arrows, MOST_LISTED)
    if paths and tangle(graph) == len(graph.arrows):
        states = {block: system.lives.state(block, system.time) for block in graph.parts()}
        fails = product(1 - product(1 - node(states[block].fails) for block in path) for path in paths)
        work.slip(result, say("slips.independent_paths"), 1 - fails if reducer.works else fails)
    back = [(head, tail) for tail, head in graph.arrows if isinstance(tail, Block) and isinstance(head, Block)]
    try:
        state = system.lives.state(Arrows(tuple(dict.fromkeys([*graph.arrows, *back]))), system.time)
    except TooIntricate:
        return
    work.slip(result, say("slips.both_ways"), state.works if reducer.works else state.fails)
