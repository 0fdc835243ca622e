"""A written structure as blocks, with all that can be wrong between its parts."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from relbook.kit import Fault, Quantity, Refusal, confirm_probability, fault
from relbook.kit.advanced import EXACT, KeyPath, decimal, nearest, refuse_if
from relbook.maths.structures.lives import Lives
from relbook.maths.structures.nodes import (
    SINK,
    SOURCE,
    Arrows,
    Block,
    Element,
    Link,
    Logic,
    Member,
    Network,
    Parallel,
    Series,
    Sliding,
    Standby,
    Vertex,
    Vote,
    descendants,
    reachable,
)
from relbook.maths.structures.one_way import reached
from relbook.topics.laws import WorkedLaw, worked_law
from relbook.topics.structures.inputs import ELEMENT_KEYS, NAME, Part, Structured, say

DEEPEST = 20
MOST_PLACES = 2000


def subscript(label: str) -> str:
    return label if label.isdigit() else rf"\text{{{label}}}"


@dataclass
class System:
    """`parts` tells how each element and each group with settings was written.

    Where only reliabilities are given, the mission is taken as the unit of `time`.
    """

    root: Block
    at: float | None
    parts: dict[Block, Part]
    names: dict[str, Block]
    laws: dict[Block, WorkedLaw]
    lives: Lives = field(default_factory=Lives)

    @property
    def time(self) -> float:
        return self.at or 1

    @property
    def elements(self) -> list[Element]:
        elements = (block for block in self.parts if isinstance(block, Element))
        return sorted(elements, key=lambda element: re.sub("[0-9]+", lambda n: n[0].zfill(9), element.label))

    @property
    def has_lives(self) -> bool:
        return self.at is not None or all(self.parts[element].sort != "reliability" for element in self.elements)

    @property
    def has_chances(self) -> bool:
        return self.at is not None or not self.has_lives

    def confirm(self, reliability: Quantity, block: Block | None = None) -> None:
        """Holds the working's result, for the whole system or one block, to the numerical one."""
        state = self.lives.state(block or self.root, self.time)
        confirm_probability(reliability, state.works, state.fails)


def system_of(inputs: Structured) -> System:
    """Raises a Refusal with every mistake in the structure."""
    builder = _Builder(inputs)
    root = builder.single(inputs.structure, ("structure",), 0)
    refuse_if(builder.faults)
    system = System(root, inputs.at, builder.parts, builder.names, builder.laws)
    refuse_if([*_without_time(system), *_among_spares(system)])
    return system


class _Builder:
    def __init__(self, inputs: Structured) -> None:
        self.inputs = inputs
        self.parts: dict[Block, Part] = {}
        self.names: dict[str, Block] = {}
        self.laws: dict[Block, WorkedLaw] = {}
        self.faults = [
            fault(say("errors.name", name=n[:40]), "elements") for n in inputs.elements if not NAME.fullmatch(n)
        ]
        self.numbers = (str(number) for number in count(1) if str(number) not in inputs.elements)
        self.sizes: dict[str, int] = {}
        self.places = self.mentions = 0

    def single(self, written: Any, path: KeyPath, depth: int, label: str | None = None) -> Block:
        member = self.member(written, path, depth, label)
        if member.copies > 1:
            self.faults.append(fault(say("errors.count_outside"), *path, "count"))
        return member.block

    def member(self, written: Any, path: KeyPath, depth: int, label: str | None = None) -> Member:
        self.places += 1
        if depth > DEEPEST or self.places > MOST_PLACES:
            raise Refusal(fault(say("errors.too_large", depth=DEEPEST, places=MOST_PLACES), "structure"))
        if isinstance(written, str):
            return Member(self._named(written, path, depth))
        part = written if isinstance(written, Part) else Part.model_construct(reliability=written)
        before = self.mentions
        block = (
            self._element(part, label)
            if part.sort in ELEMENT_KEYS
            else self._group(part, (*path, part.sort), depth + 1)
        )
        if part.count > 1 and self.mentions > before:
            self.faults.append(fault(say("errors.copied_name"), *path, "count"))
        self.parts[block] = part
        return Member(block, part.count)

    def _named(self, name: str, path: KeyPath, depth: int) -> Block:
        self.mentions += 1
        elements = self.inputs.elements
        if name in self.names:
            self.places += self.sizes[name]
        elif name not in elements or name in self.sizes:
            key = "errors.circular" if name in elements else "errors.unknown_element"
            self.faults.append(fault(say(key, name=name[:40], guess=nearest(name, elements)), *path))
            return Element(name, 0)
        else:
            self.sizes[name], before = 0, self.places
            self.names[name] = self.single(elements[name], ("elements", name), depth + 1, name)
            self.places -= 1
            self.sizes[name] = self.places - before
        return self.names[name]

    def _element(self, part: Part, label: str | None) -> Element:
        label = label or next(self.numbers)
        if part.law:
            law = worked_law(part.law, subscript(label) if NAME.fullmatch(label) else None)
            self.laws[element := Element(label, law.law)] = law
            return element
        rate = part.constant_rate
        return Element(label, _exposure(part) / (self.inputs.at or 1) if rate is None else rate)

    def _members(self, written: Sequence[Any], path: KeyPath, depth: int) -> tuple[Member, ...]:
        return tuple(self.member(each, (*path, index), depth) for index, each in enumerate(written))

    def _group(self, part: Part, path: KeyPath, depth: int) -> Block:
        if part.sort == "sliding":
            return Sliding(self.single(part.sliding, path, depth), part.working, part.spares)
        if part.paths:
            paths = (self._members(each, (*path, index), depth) for index, each in enumerate(part.paths))
            return Parallel(tuple(Member(Series(p)) if len(p) > 1 or p[0].copies > 1 else p[0] for p in paths))
        if part.links:
            links = tuple(Link(a, b, self.single(x, (*path, i), depth)) for i, (a, b, x) in enumerate(part.links))
            if SINK not in (junctions := reachable(links, SOURCE)):
                self.faults.append(fault(say("errors.no_way", reached=junctions), *path))
            return Network(links)
        if part.arrows:
            return self._arrows(part.arrows, path, depth)
        members = self._members(getattr(part, part.sort), path, depth)
        if part.standby:
            return Standby(members, part.switch, part.idle_rate)
        return Vote(members, part.need) if part.vote else Series(members) if part.series else Parallel(members)

    def _arrows(self, written: Sequence[tuple[str, str]], path: KeyPath, depth: int) -> Arrows:
        vertices: dict[str, Vertex] = {SOURCE: SOURCE, SINK: SINK}
        for index, arrow in enumerate(written):
            for name in (name for name in arrow if name not in vertices):
                block = self.single(name, (*path, index), depth)
                # Two names for one element are still two vertices.
                vertices[name] = Series((Member(block),)) if block in vertices.values() else block
        if SINK not in (names := reached(written)):
            self.faults.append(fault(say("errors.no_way_by_arrows", reached=names[1:]), *path))
        return Arrows(tuple((vertices[tail], vertices[head]) for tail, head in dict.fromkeys(written)))


def _exposure(part: Part) -> float:
    """λt = −ln P of an element that is written by a probability."""
    q = part.unreliability
    if q is not None and q < 0.5:
        return -math.log1p(-q)
    works = decimal(part.reliability or 0) if q is None else EXACT.subtract(1, decimal(q))
    return abs(float(EXACT.ln(works))) if works else math.inf


def _without_time(system: System) -> Iterator[Fault]:
    timed = any(part.sort in ("rate", "mean", "law") or part.idle_rate for part in system.parts.values())
    if timed and not system.has_lives:
        yield fault(say("errors.no_time"))


def _among_spares(system: System) -> Iterator[Fault]:
    """An element ages from the moment when its member is switched in, so it can belong to only one."""
    everywhere = Counter(descendants(system.root))
    for group in (block for block in everywhere if not isinstance(block, Logic | Element)):
        for part in group.parts():
            for element, places in Counter(e for e in descendants(part) if isinstance(e, Element)).items():
                if places * everywhere[group] < everywhere[element]:
                    yield fault(say("errors.shared_spare", name=element.label), "structure")
                if element.life == math.inf:
                    yield fault(say("errors.dead_spare", name=element.label), "structure")
