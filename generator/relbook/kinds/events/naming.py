"""Says what the events, and the answers about them, mean in the problem's own words."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby

from relbook.kinds.events.notation import MOST_NAMED
from relbook.kit import Phrasebook, Quantity, Say, Solution, Tex
from relbook.kit.advanced import Datum, Text

say = Phrasebook(__file__, "events")

OPPOSITE = {"any": "none", "none": "any", "all": "not_all", "not_all": "all"}


@dataclass
class Naming:
    """`symbols` are those of the events. `explained` are the answers whose meaning a step has given."""

    work: Solution
    symbols: Sequence[str]
    explained: set[str] = field(default_factory=set)

    def event_names(self) -> list[Text | None]:
        return [self.work.name_of("events", index) for index in range(len(self.symbols))]

    def list_givens(self, events: Sequence[Quantity], general: str | None) -> None:
        """A named event has a line of its own. Those without a name share one."""
        for name, run in groupby(zip(self.event_names(), events, strict=True), lambda pair: pair[0]):
            values = [probability for _, probability in run]
            unnamed = say("inputs.probabilities" if len(values) > 1 else "one_probability")
            self.work.data.append(Datum(name or unnamed, values, general if len(values) == len(events) else None))

    def meaning(self, answer: str, symbol: str, by_complement: bool) -> Say | None:
        """Ties the task's name for an answer to the events. With no such names, it spells out the symbol instead."""
        labels = {name: self.work.name_of.of_answer(name) for name in OPPOSITE}
        names = self.event_names()
        listable = any(names) and len(names) <= MOST_NAMED
        spelt_out = listable and not by_complement and not any(labels.values())
        if not labels[answer] and not spelt_out:
            return None
        events: list[Say | Tex] = []
        if listable and not (by_complement and OPPOSITE[answer] in self.explained):
            pairs = zip(names, self.symbols, strict=True)
            events = [say("quoted", name=name) if name else Tex(letter) for name, letter in pairs]
        self.explained.add(answer)
        return say(f"meaning.{answer}", label=labels[answer], symbol=Tex(symbol), events=events)
