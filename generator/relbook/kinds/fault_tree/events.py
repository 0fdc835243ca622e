"""The basic events as quantities: what is given of each, and the steps to its probability."""

from dataclasses import dataclass, field

from relbook.kinds.fault_tree.inputs import MOST_FACTORS, Given, say
from relbook.kinds.fault_tree.symbols import FIGURES, about, subscripted, tex, with_own_digits
from relbook.kit import PROBABILITY, RATE, Column, Quantity, Solution, Table, Tex, define, given, one_minus_exp, product
from relbook.kit.advanced import Datum
from relbook.topics.laws import WorkedLaw, worked_law
from relbook.topics.trees.gates import Event

FACTORS = [f"factor{number}" for number in range(1, MOST_FACTORS + 1)]
LETTERS = {
    "probability": "q",
    "reliability": "p",
    "rate": r"\lambda",
    "base_rate": r"\lambda_{\words{b}{б}{б},#}",
    "mean": "T",
    "failures": "r",
    "time": "t",
    **{factor: f"k_{{{number},#}}" for number, factor in enumerate(FACTORS, 1)},
}
MOST_WORKED, WORKED = 4, 2


@dataclass
class BasicEvents:
    work: Solution
    inputs: Given
    events: list[Event]
    known: dict[Event, dict[str, Quantity]] = field(default_factory=dict)
    laws: dict[Event, WorkedLaw] = field(default_factory=dict)
    lines: dict[str, list[Quantity]] = field(default_factory=dict)  # by the sentence that introduces them
    by_rate: dict[float, Quantity] = field(default_factory=dict)  # the first probability worked from each rate

    def probabilities(self) -> dict[Event, Quantity]:
        """Lists the givens, and works out each probability that is not one of them."""
        time = self.work.given("at", "t", self.inputs.at) if self.inputs.at else given("t", 1)
        self.known = {event: self._read(event) for event in self.events}
        self._present()
        chances = {event: self._probability(event, time) for event in self.events}
        keys = ("from_mean", "from_failures", "from_factors", "from_reliability", "from_rate", "from_law")
        is_long = any(len(lines) > MOST_WORKED for lines in self.lines.values())
        for key in filter(self.lines.__contains__, keys):
            sample = WORKED if len(self.lines[key]) > MOST_WORKED else None
            self.work.step(say(f"events.{key}"), *self.lines[key], sample=sample, about=FIGURES)
        if is_long:
            self.work.step(say("events.table"), self._found(chances), about=FIGURES, numbered=False)
        return chances

    def _read(self, event: Event) -> dict[str, Quantity]:
        stated = self.inputs.event(event.name)
        if stated.law:
            self.laws[event] = worked_law(stated.law, tex(event))
        values = {key: getattr(stated, key) for key in ("reliability", "mean", "failures", "time")}
        values["probability"] = stated.unreliability if stated.probability is None else stated.probability
        values["base_rate" if stated.factors else "rate"] = stated.rate
        values |= zip(FACTORS, stated.factors or (), strict=False)
        return {key: given(subscripted(LETTERS[key], event), x) for key, x in values.items() if x is not None}

    def _present(self) -> None:
        labels = [event.label for event in self.events]
        columns = [Column(say("columns.event"), [event.tag for event in self.events])]
        columns += [Column(say("columns.label"), labels)] if any(labels) else []
        for key in (key for key in LETTERS if key not in FACTORS):
            if any(cells := [self.known[event].get(key) for event in self.events]):
                columns.append(Column(say(f"columns.{key}"), cells))
        if any(factors := [self._factors(event) for event in self.events]):
            columns.append(Column(say("columns.factors"), [say("one", item=own) if own else None for own in factors]))
        if len(columns) > 1:
            self.work.exhibit(Table(say("captions.events"), columns, across=len(columns) == 2 and not any(labels)))
        for event, law in self.laws.items():
            start, first_step = len(self.work.data), len(self.work.steps)
            law.add_to(self.work)
            self.work.data[start] = Datum(say("events.law", name=event.tag, law=self.work.data[start].label))
            self.work.steps[first_step:] = [about(step) for step in self.work.steps[first_step:]]

    def _factors(self, event: Event) -> list[Quantity]:
        return [self.known[event][key] for key in FACTORS if key in self.known[event]]

    def _line(self, key: str, line: Quantity) -> Quantity:
        self.lines.setdefault(key, []).append(line)
        return line

    def _probability(self, event: Event, time: Quantity) -> Quantity:
        known = self.known[event]
        if "probability" in known:
            return known["probability"]
        if "reliability" in known:
            key, formula = "from_reliability", 1 - known["reliability"]
        elif event in self.laws:
            key, formula = "from_law", self.laws[event].unreliability(time)
        else:
            known["rate"] = known.get("rate") or self._rate(event)
            rate, symbol = float(known["rate"]), subscripted("q", event)
            line = define(symbol, self.by_rate.get(rate) or one_minus_exp(known["rate"] * time), PROBABILITY)
            self.by_rate.setdefault(rate, line)
            return self._line("from_rate", line)
        return self._line(key, define(subscripted("q", event), formula, PROBABILITY))

    def _rate(self, event: Event) -> Quantity:
        known, symbol = self.known[event], subscripted(r"\lambda", event)
        if "mean" in known:
            return self._line("from_mean", define(symbol, 1 / known["mean"], RATE))
        base = known.get("base_rate") or known["failures"] / known["time"]
        factors = self._factors(event)
        return self._line(
            "from_factors" if factors else "from_failures", define(symbol, product([base, *factors]), RATE)
        )

    def _found(self, chances: dict[Event, Quantity]) -> Table:
        columns = [Column(say("columns.event"), [event.tag for event in self.events])]
        rates = [self.known[event].get("rate") for event in self.events]
        if any(rate and rate.needs for rate in rates):
            columns.append(Column(Tex(r"\lambda"), rates))
        return Table(
            say("captions.chances"), [*columns, Column(Tex("q"), with_own_digits(chances.values()))], across=True
        )
