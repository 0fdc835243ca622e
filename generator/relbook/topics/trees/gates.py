"""A written tree as gates and events, each with the short tag that figures and formulas call it by."""

from __future__ import annotations

import re
from collections.abc import Collection, Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, count
from typing import Any

from relbook.kit import Fault, fault
from relbook.kit.advanced import KeyPath, Text
from relbook.topics.trees.inputs import GateInputs, Logic, say

MOST_PLACES = 600
DEEPEST = 20
TAG = re.compile(r"\w([\w .-]{0,10}\w)?")


@dataclass(eq=False)
class Event:
    name: str
    tag: str
    label: Text | None = None


@dataclass(eq=False)
class Gate:
    """It occurs when `failed` of its inputs do: one for OR, all for AND."""

    logic: Logic
    inputs: tuple[Node, ...]
    failed: int
    tag: str = ""
    label: Text | None = None


Node = Event | Gate


def places(node: Node) -> Iterator[Node]:
    """The node and all below it, once for each place where they stand."""
    yield node
    for each in node.inputs if isinstance(node, Gate) else ():
        yield from places(each)


def gates_from_the_top(top: Node) -> list[Gate]:
    """Row by row, each gate once."""
    gates = [top] if isinstance(top, Gate) else []
    for gate in gates:
        gates += (each for each in dict.fromkeys(gate.inputs) if isinstance(each, Gate) and each not in gates)
    return gates


def written_places(written: Any, path: KeyPath = ("top",)) -> Iterator[tuple[KeyPath, Any]]:
    yield path, written
    for index, each in enumerate(written.inputs if isinstance(written, GateInputs) else ()):
        yield from written_places(each, (*path, written.logic, index))


def tree_faults(written: Any, events: Collection[str]) -> Iterator[Fault]:
    """What is wrong with the size of a written tree, and with the names of its gates."""
    everywhere = list(written_places(written))
    if len(everywhere) > MOST_PLACES or max(len(path) for path, _ in everywhere) > 2 * DEEPEST + 1:
        yield fault(say("errors.too_large", depth=DEEPEST, places=MOST_PLACES), "top")
        return
    named: dict[str, GateInputs] = {}
    for path, gate in everywhere:
        if isinstance(gate, GateInputs) and gate.name:
            if not _serves_as_tag(gate.name):
                yield fault(say("errors.gate_name", name=gate.name), *path, "name")
            elif gate.name in events or named.setdefault(gate.name, gate) != gate:
                yield fault(say("errors.name_taken", name=gate.name), *path, "name")


def _serves_as_tag(name: str) -> bool:
    """A number does not, for 1·2 + 3 would read as arithmetic."""
    return bool(TAG.fullmatch(name)) and any(letter.isalpha() for letter in name)


def _free(tags: Iterable[str], taken: set[str]) -> str:
    taken.add(tag := next(tag for tag in tags if tag not in taken))
    return tag


def events_named(names: Iterable[str], written: Any) -> dict[str, Event]:
    """A name that formulas cannot hold gives way to X1, X2, …, and becomes the event's label."""
    names = list(names)
    taken = {*names, *(gate.name for _, gate in written_places(written) if isinstance(gate, GateInputs) and gate.name)}
    events = {name: Event(name, name) for name in names}
    for name in names:
        if name.isdecimal() and len(name) < 6 and f"X{name}" not in taken:
            events[name].tag = _free([f"X{name}"], taken)
    for event in events.values():
        if not _serves_as_tag(event.tag):
            event.tag = _free((f"X{number}" for number in count(1)), taken)
            event.label = Text.same(re.sub(r"([\\`*_$\[\]<>&~])", r"\\\1", event.name))
    return events


def tree_of(written: Any, events: dict[str, Event]) -> Node:
    """Gates that are written alike are one gate, standing in several places."""
    gates: dict[Hashable, Gate] = {}

    def built(part: Any) -> Node:
        if not isinstance(part, GateInputs):
            return events[part]
        inputs = tuple(map(built, part.inputs))
        failed = part.failed or (1 if part.logic == "or" else len(inputs))
        gate = Gate(part.logic, inputs, failed, part.name or "", part.label)
        return gates.setdefault((gate.logic, inputs, failed, gate.tag, gate.label), gate)

    top = built(written)
    tag_gates(top, events.values())
    return top


def tag_gates(top: Node, events: Iterable[Event]) -> None:
    """Gates that have no tag get T at the top and G1, G2, … below, or another letter if events are so called."""
    gates, tags = gates_from_the_top(top), {event.tag for event in events}
    letter = next((x for x in "GEDF" if not any(re.fullmatch(rf"{x}\d+", tag) for tag in tags)), "G")
    taken = tags | {gate.tag for gate in gates}
    for gate in gates:
        numbered = (f"{letter}{number}" for number in count(1))
        gate.tag = gate.tag or _free(chain(["T", "TOP"] if gate is top else [], numbered), taken)
