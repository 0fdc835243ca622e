"""A fault tree that is only to be drawn, as in a lesson's theory, so that its events need no probabilities."""

from collections.abc import Iterator

from pydantic import Field

from relbook.kit import Fault, Inputs, Refusal, Sketch, Words, fault
from relbook.kit.advanced import nearest
from relbook.topics.trees.drawing import sketches
from relbook.topics.trees.gates import events_named, tree_faults, tree_of, written_places
from relbook.topics.trees.inputs import GateOrName, Name, say
from relbook.topics.trees.layout import layout_of


class TreeBlock(Inputs):
    """`events` holds labels."""

    caption: Words
    top: GateOrName
    events: dict[Name, Words] = Field(default_factory=dict)

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(part for _, part in written_places(self.top) if isinstance(part, str)))

    def faults(self) -> Iterator[Fault]:
        names = self.names
        yield from tree_faults(self.top, names)
        for name in self.events:
            if name not in names:
                yield fault(say("errors.not_in_tree", name=name, guess=nearest(name, names)), "events", name)

    def sketch(self) -> Sketch:
        events = events_named(self.names, self.top)
        for name, label in self.events.items():
            events[name].label = label
        first, *others = sketches(layout_of(tree_of(self.top, events)))
        if others:
            raise Refusal(fault(say("errors.several_figures"), "top"))
        return first
