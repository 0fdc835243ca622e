"""A network with its plain series and parallel parts gathered into groups, for drawing.

Unlike `hypotheses.remainder`, it keeps every link, even one that lies on no path.
"""

from collections.abc import Sequence

from relbook.maths.structures.nodes import (
    SINK,
    SOURCE,
    Block,
    Grouped,
    Link,
    Member,
    Network,
    Parallel,
    Series,
    reachable,
)


def folded(network: Network) -> Block:
    links = list(network.links)
    while _fold_parallel(links) or _fold_series(links):
        pass
    if len(links) == 1 and not isinstance(links[0].block, Network):
        return links[0].block
    for cut in reachable(links, SOURCE, (SINK,))[1:]:
        if cut != SINK and SINK not in (near := set(reachable(links, SOURCE, (cut,))) - {cut}):
            first = [link for link in links if near.intersection(link[:2])]
            rest = [link for link in links if link not in first]
            return _joined(Series, [folded(_renamed(first, cut, SINK)), folded(_renamed(rest, cut, SOURCE))])
    return Network(tuple(links))


def _joined(sort: type[Grouped], blocks: Sequence[Block]) -> Block:
    return sort(tuple(m for block in blocks for m in (block.members if isinstance(block, sort) else [Member(block)])))


def _renamed(links: list[Link], old: str, new: str) -> Network:
    return Network(tuple(Link(new if a == old else a, new if b == old else b, block) for a, b, block in links))


def _fold_parallel(links: list[Link]) -> bool:
    seen: dict[frozenset[str], int] = {}
    for index, link in enumerate(links):
        if (first := seen.setdefault(frozenset(link[:2]), index)) != index:
            links[first] = links[first]._replace(block=_joined(Parallel, [links[first].block, links.pop(index).block]))
            return True
    return False


def _fold_series(links: list[Link]) -> bool:
    order = reachable(links, SOURCE)
    for junction in order[1:]:
        meeting = [index for index, link in enumerate(links) if junction in link[:2]]
        far = {end: index for index in meeting for end in links[index][:2] if end != junction}
        if junction != SINK and len(meeting) == len(far) == 2:
            start, end = sorted(far, key=lambda j: (j == SINK, order.index(j)))
            block = _joined(Series, [links[far[start]].block, links[far[end]].block])
            links[meeting[0]] = Link(start, end, block)
            del links[meeting[1]]
            return True
    return False
