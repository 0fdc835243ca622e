"""The nodes of a structure."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from relbook.maths.laws import Law

SOURCE, SINK = "in", "out"


class TooIntricate(ArithmeticError):
    """The exact solution would take too long."""


class Block:
    def parts(self) -> Iterator[Block]:
        return iter(())

    @cached_property
    def atoms(self) -> frozenset[Block]:
        """The elements below, and the groups with spares, which act as elements."""
        return (
            frozenset().union(*(part.atoms for part in self.parts())) if isinstance(self, Logic) else frozenset([self])
        )

    @cached_property
    def is_tangled(self) -> bool:
        """Whether its parts cannot be taken one by one, because they share elements or form a network."""
        return isinstance(self, Network | Arrows) or (
            isinstance(self, Logic) and sum(len(part.atoms) for part in self.parts()) > len(self.atoms)
        )


class Member(NamedTuple):
    block: Block
    copies: int = 1


class Link(NamedTuple):
    start: str
    end: str
    block: Block


@dataclass(frozen=True, eq=False)
class Element(Block):
    """`life` is a law, or a constant failure rate, which may be 0 or infinite."""

    label: str
    life: Law | float


class Logic(Block):
    """Its state at a moment follows from the states of its parts at that moment."""


@dataclass(frozen=True, eq=False)
class Grouped(Block):
    members: tuple[Member, ...]

    def parts(self) -> Iterator[Block]:
        return (member.block for member in self.members)

    @property
    def size(self) -> int:
        return sum(member.copies for member in self.members)


class Series(Grouped, Logic):
    pass


class Parallel(Grouped, Logic):
    pass


@dataclass(frozen=True, eq=False)
class Vote(Grouped, Logic):
    need: int


@dataclass(frozen=True, eq=False)
class Standby(Grouped):
    """A failed changeover fails the group. A spare that failed while waiting is passed over."""

    switch: float = 1
    idle_rate: float = 0


@dataclass(frozen=True, eq=False)
class Sliding(Block):
    unit: Block
    working: int
    spares: int

    def parts(self) -> Iterator[Block]:
        yield self.unit


@dataclass(frozen=True, eq=False)
class Network(Logic):
    """Links carry both ways, from SOURCE to SINK."""

    links: tuple[Link, ...]

    def parts(self) -> Iterator[Block]:
        return (link.block for link in self.links)


Vertex = Block | str
Arrow = tuple[Vertex, Vertex]


@dataclass(frozen=True, eq=False)
class Arrows(Logic):
    """A one-way graph whose vertices are blocks. It works while its working ones make a way from SOURCE to SINK."""

    arrows: tuple[Arrow, ...]

    def parts(self) -> Iterator[Block]:
        return iter(dict.fromkeys(end for arrow in self.arrows for end in arrow if isinstance(end, Block)))

    def with_parts(self, change: Callable[[Block], Block]) -> Arrows:
        """The same graph with another block at each vertex."""
        new: dict[Vertex, Vertex] = {part: change(part) for part in self.parts()}
        return Arrows(tuple((new.get(tail, tail), new.get(head, head)) for tail, head in self.arrows))


def descendants(block: Block) -> Iterator[Block]:
    """The block and all below it, once for each place where they stand."""
    yield block
    for part in block.parts():
        yield from descendants(part)


def modules(root: Block) -> set[Block]:
    """The blocks below the root that act as single elements: nothing in them is used anywhere else.

    A member with a `count` is not one of them, for it stands for several elements; nor is anything inside it.
    """
    places = Counter(_logic_places(root))
    copied = {
        inner
        for group in places
        if isinstance(group, Grouped)
        for member in group.members
        if member.copies > 1
        for inner in descendants(member.block)
    }

    def is_closed(block: Block) -> bool:
        inside = Counter(_logic_places(block))
        return all(places[atom] == inside[atom] * places[block] for atom in block.atoms)

    return {block for block in places if block is not root and block not in copied and is_closed(block)}


def _logic_places(block: Block) -> Iterator[Block]:
    """As `descendants`, but a group with spares is not entered."""
    yield block
    if isinstance(block, Logic):
        for part in block.parts():
            yield from _logic_places(part)


def constant_rate(block: Block) -> float | None:
    """The failure rate, if it is an exponential element or a series of such."""
    if isinstance(block, Element):
        life = block.life
        return life.constant_rate if isinstance(life, Law) else life
    if not isinstance(block, Series) or block.is_tangled:
        return None
    rates = [(constant_rate(member.block), member.copies) for member in block.members]
    return None if any(rate is None for rate, _ in rates) else sum((rate or 0) * copies for rate, copies in rates)


def reachable(links: tuple[Link, ...] | list[Link], start: str, avoiding: tuple[str, ...] = ()) -> list[str]:
    """The junctions that can be reached, nearest first. Those to avoid are reached but not passed through."""
    found = [start]
    for junction in found:
        if junction == start or junction not in avoiding:
            ends = (link.end if link.start == junction else link.start for link in links if junction in link[:2])
            found += (end for end in dict.fromkeys(ends) if end not in found)
    return found
