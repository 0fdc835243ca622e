"""What is left of a structure once some of its blocks are known to work or to have failed."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, pairwise, product

from relbook.maths.structures.nodes import (
    SINK,
    SOURCE,
    Arrows,
    Block,
    Grouped,
    Link,
    Logic,
    Member,
    Network,
    Parallel,
    Series,
    Vote,
    descendants,
    modules,
    reachable,
)
from relbook.maths.structures.one_way import bypassed, connected, minimal_paths

# True and False stand for a structure that is sure to work and one that has failed.
Remainder = Block | bool
MOST_CANDIDATES = 12
MOST_PATHS = 100


def hypotheses(pivots: Sequence[Block]) -> list[dict[Block, bool]]:
    """In the order 11, 10, 01, 00."""
    return [dict(zip(pivots, states, strict=True)) for states in product((True, False), repeat=len(pivots))]


def remainder(block: Block, known: Mapping[Block, bool]) -> Remainder:
    """Written as series and parallel groups wherever it can be. A part that does not change stays the same object."""
    return _remainder(block, dict(known))


def _remainder(block: Block, done: dict[Block, Remainder]) -> Remainder:
    """Each block is reduced once, so that a group which stands in two places is still one thing afterwards."""
    if block not in done:
        done[block] = _reduced(block, done) if isinstance(block, Logic) else block
    return done[block]


def _reduced(block: Logic, done: dict[Block, Remainder]) -> Remainder:
    if isinstance(block, Network):
        return _network([(link.start, link.end, _remainder(link.block, done)) for link in block.links], block)
    if isinstance(block, Arrows):
        return _one_way({part: _remainder(part, done) for part in block.parts()}, block)
    assert isinstance(block, Grouped)
    parts = [(_remainder(member.block, done), member.copies) for member in block.members]
    left = [Member(part, copies) for part, copies in parts if isinstance(part, Block)]
    if tuple(left) == block.members and not block.is_tangled:
        return block
    need = block.need if isinstance(block, Vote) else block.size if isinstance(block, Series) else 1
    need -= sum(copies for part, copies in parts if part is True)
    size = sum(member.copies for member in left)
    if not 0 < need <= size:
        return need <= 0
    if need not in (1, size):
        return Vote(tuple(left), need)
    return _factored(_grouped(Series if need == size else Parallel, left))


def _opened(member: Member, sort: type[Grouped]) -> tuple[Member, ...]:
    """The members of a group of this sort; else the member itself.

    A group that holds copies stays shut. Were it opened in two places, nothing would say that they are the same copies.
    """
    block = member.block
    if member.copies == 1 and isinstance(block, sort) and block.size == len(block.members):
        return block.members
    return (member,)


def _grouped(sort: type[Grouped], members: Iterable[Member]) -> Block:
    flat = (_opened(member, sort) for member in members)
    distinct = tuple(dict.fromkeys(member for inner in flat for member in inner))
    return distinct[0].block if len(distinct) == 1 and distinct[0].copies == 1 else sort(distinct)


def _factored(block: Block) -> Block:
    """Paths that share elements, as nested groups in which each stands once, if there are such."""
    if not block.is_tangled or not isinstance(block, Series | Parallel):
        return block
    outer, inner = (Series, Parallel) if isinstance(block, Series) else (Parallel, Series)
    if any(member.copies > 1 for member in block.members):
        return block
    paths = [_opened(member, inner) for member in block.members]
    return _factor(paths, outer, inner)


def _factor(paths: Sequence[tuple[Member, ...]], outer: type[Grouped], inner: type[Grouped]) -> Block:
    sets = {frozenset(path): path for path in paths}
    paths = [path for own, path in sets.items() if not any(other < own for other in sets)]
    members = list(dict.fromkeys(member for path in paths for member in path))
    together = {(a, b) for path in paths for a in path for b in path}
    if len(paths) > 1 and len(apart := _components(members, together, joined=True)) > 1:
        return _grouped(outer, (Member(_factor([p for p in paths if p[0] in part], outer, inner)) for part in apart))
    stages = _components(members, together, joined=False)
    cuts = [list({frozenset(c): c for c in (tuple(m for m in p if m in s) for p in paths)}.values()) for s in stages]
    combinations = 1
    for cut in cuts:
        combinations *= len(cut)
    if len(paths) > 1 and len(stages) > 1 and combinations == len(paths):
        return _grouped(inner, (Member(_factor(cut, outer, inner)) for cut in cuts))
    return _grouped(outer, (Member(_grouped(inner, path)) for path in paths))


def _components(members: list[Member], pairs: set[tuple[Member, Member]], joined: bool) -> list[list[Member]]:
    """Of the graph that has these pairs, or with `joined` false all the others."""
    left, components = list(members), []
    while left:
        components.append(component := [left.pop(0)])
        for member in component:
            component += (neighbours := [other for other in left if ((member, other) in pairs) == joined])
            left = [other for other in left if other not in neighbours]
    return components


def _one_way(parts: Mapping[Block, Remainder], original: Arrows) -> Remainder:
    """Groups, if its paths factor into them; else the graph of those paths alone."""
    arrows = list(original.arrows)
    for vertex, part in parts.items():
        arrows = bypassed(arrows, vertex, part) if isinstance(part, bool) else arrows
    if not (arrows := connected(arrows)) or (SOURCE, SINK) in arrows:
        return bool(arrows)
    blocks = {vertex: part for vertex, part in parts.items() if isinstance(part, Block)}
    if paths := minimal_paths(arrows, MOST_PATHS):
        chains = (_grouped(Series, (Member(blocks[vertex]) for vertex in path)) for path in paths)
        if not (grouped := _factored(_grouped(Parallel, map(Member, chains)))).is_tangled:
            return grouped
        used = {arrow for path in paths for arrow in pairwise((SOURCE, *path, SINK))}
        arrows = [arrow for arrow in arrows if arrow in used]
    # Two vertices that have come down to one block are still two places in the graph.
    places = Counter(blocks.values())
    apart = {
        v: Series((Member(block),)) if places[block] > 1 and block is not v else block for v, block in blocks.items()
    }
    left = Arrows(tuple(arrows)).with_parts(apart.__getitem__)
    return original if left.arrows == original.arrows else left


def _network(parts: list[tuple[str, str, Remainder]], original: Network) -> Remainder:
    wires = [Link(start, end, original) for start, end, part in parts if part is True]
    if SINK in reachable(wires, SOURCE):
        return True

    def merged(junction: str) -> str:
        joined = reachable(wires, junction)
        return next((end for end in (SOURCE, SINK) if end in joined), min(joined))

    links = [Link(merged(start), merged(end), part) for start, end, part in parts if isinstance(part, Block)]
    if SINK not in reachable(links, SOURCE):
        return False
    reduced = _between(links, SOURCE, SINK)
    return original if isinstance(reduced, Network) and set(reduced.links) == set(original.links) else reduced


def _junctions(links: Sequence[Link]) -> list[str]:
    return list(dict.fromkeys(junction for link in links for junction in link[:2]))


def _useful(links: list[Link], start: str, end: str) -> list[Link]:
    """Without loops, and without the parts that hang on by one junction and so lie on no path."""
    links = [link for link in links if link.start != link.end]
    for cut in _junctions(links):
        sides = {j for terminal in (start, end) if terminal != cut for j in reachable(links, terminal, (cut,))}
        links = [link for link in links if {link.start, link.end} <= sides | {cut}]
    return links


def _between(links: list[Link], start: str, end: str) -> Block:
    links = _useful(links, start, end)
    inner = [junction for junction in reachable(links, start) if junction not in (start, end)]
    if not inner:
        return _factored(_grouped(Parallel, (Member(link.block) for link in links)))
    for cut in inner:
        if end not in reachable(links, start, (cut,)):
            return _factored(_grouped(Series, (Member(_between(links, *ends)) for ends in ((start, cut), (cut, end)))))
    for first, second in [(start, end), *product([start, end, *inner], inner)]:
        for inside in _pockets(links, first, second, (start, end)):
            rest = [link for link in links if link not in inside]
            return _between([Link(first, second, _between(inside, first, second)), *rest], start, end)
    names = {j: f"{j}′" for j in inner if j in (SOURCE, SINK)} | {start: SOURCE, end: SINK}
    return Network(tuple(Link(names.get(a, a), names.get(b, b), block) for a, b, block in links))


def _pockets(links: list[Link], first: str, second: str, terminals: tuple[str, str]) -> Iterator[list[Link]]:
    """Sets of several links, but not all, that meet the rest only at these two junctions."""
    direct = [link for link in links if {link.start, link.end} == {first, second}]
    if len(direct) > 1:
        yield direct
    seen = {first, second}
    for junction in _junctions(links) if first != second else ():
        if junction not in seen:
            seen |= (inside := set(reachable(links, junction, (first, second))) - {first, second})
            pocket = [link for link in links if inside & {link.start, link.end}]
            if inside.isdisjoint(terminals) and len(pocket) < len(links):
                yield pocket


def tangle(block: Remainder) -> int:
    """How far a structure is from plain series and parallel groups: 0 if it is made of them."""
    if isinstance(block, bool) or not isinstance(block, Logic):
        return 0
    own = sum(len(part.atoms) for part in block.parts()) - len(block.atoms)
    edges = block.links if isinstance(block, Network) else block.arrows if isinstance(block, Arrows) else ()
    return own + sum(map(tangle, block.parts())) + len(edges)


def best_pivots(block: Block) -> list[Block]:
    """The one block whose states untangle it, or else the two that come nearest."""
    places, whole = Counter(descendants(block)), modules(block)
    shared = [part for part, count in places.most_common() if count > 1 and part in whole]
    # A shared group is taken as one block, not element by element.
    inside = {inner for group in shared for part in group.parts() for inner in descendants(part)}
    candidates = [part for part in shared if part not in inside]
    if not candidates and isinstance(block, Network):
        # Links away from the terminals, like the middle of a bridge, are the usual choice.
        ordered = sorted(block.links, key=lambda link: sum(end in (SOURCE, SINK) for end in link[:2]))
        candidates = [link.block for link in ordered]
    if not candidates and isinstance(block, Arrows):
        degrees = Counter(end for arrow in block.arrows for end in arrow)
        candidates = sorted(block.parts(), key=lambda vertex: -degrees[vertex])

    def left_by(pivots: Sequence[Block]) -> int:
        return sum(tangle(remainder(block, known)) for known in hypotheses(pivots))

    scores = {candidate: left_by([candidate]) for candidate in candidates[:MOST_CANDIDATES]}
    best = sorted(scores, key=scores.__getitem__)
    if not scores[best[0]] or len(best) == 1:
        return best[:1]
    # Two that untangle a small structure need not be the best singly; a large one no two will untangle.
    pairs = combinations(scores, 2) if len(block.atoms) <= MOST_CANDIDATES else [best[:2]]
    return list(min(pairs, key=left_by))
