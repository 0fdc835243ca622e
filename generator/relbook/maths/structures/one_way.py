"""Walks along the arrows of a one-way graph whose vertices are blocks."""

from collections.abc import Iterable, Iterator, Mapping

from relbook.maths.structures.nodes import SINK, SOURCE, Arrow, Block, Vertex

MOST_STEPS = 3000


def onward(arrows: Iterable[Arrow]) -> dict[Vertex, list[Vertex]]:
    """For each vertex, those to which its arrows lead."""
    heads: dict[Vertex, list[Vertex]] = {SOURCE: [], SINK: []}
    for tail, head in arrows:
        heads.setdefault(tail, []).append(head)
        heads.setdefault(head, [])
    return heads


def reached(arrows: Iterable[Arrow], start: Vertex = SOURCE) -> list[Vertex]:
    """Nearest first."""
    heads, found = onward(arrows), [start]
    for vertex in found:
        found += [head for head in heads[vertex] if head not in found]
    return found


def bypassed(arrows: Iterable[Arrow], vertex: Vertex, works: bool) -> list[Arrow]:
    """Without the vertex. If it works, whatever led to it now leads to all that it led to."""
    arrows = list(arrows)
    rest = [arrow for arrow in arrows if vertex not in arrow]
    through = [(a, b) for a, into in arrows if into == vertex for out, b in arrows if out == vertex and a != b]
    return list(dict.fromkeys(rest + through)) if works else rest


def connected(arrows: Iterable[Arrow]) -> list[Arrow]:
    """Without the dead ends, and the vertices that the source does not reach."""
    arrows = list(arrows)
    live = set(reached(arrows)) & set(reached([(head, tail) for tail, head in arrows], SINK))
    return [arrow for arrow in arrows if live.issuperset(arrow)]


def minimal_paths(arrows: Iterable[Arrow], most: int) -> list[tuple[Block, ...]] | None:
    """The ways from source to sink that no arrow cuts short, or None if there are too many."""
    heads, paths = onward(arrows), []
    for steps, path in enumerate(_walks(heads, (), SOURCE, frozenset())):
        if SINK in heads[path[-1] if path else SOURCE]:
            paths.append(path)
        if len(paths) > most or steps > MOST_STEPS:
            return None
    return paths


def _walks(
    heads: Mapping[Vertex, list[Vertex]], path: tuple[Block, ...], last: Vertex, nearer: frozenset[Vertex]
) -> Iterator[tuple[Block, ...]]:
    """`nearer` are the vertices to which an earlier one leads directly."""
    yield path
    for head in heads[last] if SINK not in heads[last] else ():
        if isinstance(head, Block) and head not in nearer:
            yield from _walks(heads, (*path, head), head, nearer.union(heads[last]))
