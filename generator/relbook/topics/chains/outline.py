"""A state graph as a lesson's theory describes it: arrows with labels of its own, and no numbers."""

from collections.abc import Iterator

from relbook.kit import Fault, Inputs, Phrasebook, Refusal, Sketch, Words, fault
from relbook.kit.advanced import Several
from relbook.topics.chains.graph import MOST_ARROWS, MOST_STATES, chain_graph
from relbook.topics.chains.names import states_named

say = Phrasebook(__file__, "state_graph")


class StatesBlock(Inputs):
    """Each transition is [from, to] or [from, to, label], and a label is TeX. States that are not `up` are shaded."""

    caption: Words
    transitions: list[list[str]]
    up: Several[str] | None = None

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(name for transition in self.transitions for name in transition[:2]))

    def faults(self) -> Iterator[Fault]:
        for index, transition in enumerate(self.transitions or [[]]):
            if len(transition) not in (2, 3) or transition[0] == transition[1]:
                yield fault(say("errors.transition"), "transitions", index)
        for index, name in enumerate(self.up or ()):
            if name not in self.names:
                yield fault(say("errors.unknown_state", name=name), "up", index)

    def sketch(self) -> Sketch:
        names = self.names
        labels: dict[tuple[int, int], list[str]] = {}
        for source, target, *label in self.transitions:
            own = labels.setdefault((names.index(source), names.index(target)), [])
            own += (tex.strip("$") for tex in label)
        states = states_named(names)
        # There is no legend here, so a name that is no symbol is written out.
        symbols = [rf"\text{{{state.name}}}" if state.is_renamed else state.symbol for state in states]
        shaded = [place for place, name in enumerate(names) if self.up and name not in self.up]
        sketch = chain_graph(symbols, {arc: " + ".join(own) for arc, own in labels.items()}, shaded)
        if sketch is None:
            raise Refusal(fault(say("errors.tangled", states=MOST_STATES, arrows=MOST_ARROWS), "transitions"))
        return sketch
