"""A structure that is only to be drawn, so that its names need no definitions."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from relbook.kit import Refusal
from relbook.kit.advanced import plain_key
from relbook.maths.structures.nodes import SINK, SOURCE, Block
from relbook.topics.structures.inputs import GROUP_KEYS, Structured
from relbook.topics.structures.model import system_of


def _names(written: Any) -> Iterator[str]:
    """A whole number is a name too; any other number stays a reliability."""
    if isinstance(written, list):
        for member in written:
            yield from _names(member)
    elif isinstance(written, dict):
        for key, value in written.items():
            if plain_key(key) == "links" and isinstance(value, list):
                yield from _names([link[2:] for link in value if isinstance(link, list)])
            elif plain_key(key) == "arrows":
                yield from (name for name in _names(value) if plain_key(name) not in (SOURCE, SINK))
            elif plain_key(key) in GROUP_KEYS:
                yield from _names(value)
    elif isinstance(written, str) and (written[:1].isalpha() or written.isdigit()):
        yield written


def outline(structure: Any) -> Block:
    elements = {name: {"rate": 1} for name in _names(structure)}
    try:
        return system_of(Structured.read({"structure": structure, "elements": elements, "at": 1})).root
    except Refusal as refusal:
        faults = (replace(f, path=("structure",)) if f.path[:1] == ("elements",) else f for f in refusal.faults)
        raise Refusal(*faults) from None
