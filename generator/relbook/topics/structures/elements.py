"""The elements of a system as quantities: what is given, and each one's rate and chance."""

from dataclasses import dataclass, field

from relbook.kit import (
    PLAIN,
    PROBABILITY,
    RATE,
    Column,
    Expression,
    Quantity,
    Solution,
    Table,
    Unit,
    define,
    exp,
    given,
    indexed,
    ln,
    one_minus_exp,
)
from relbook.kit.advanced import Datum, Step
from relbook.maths.structures.nodes import Block, Element, Grouped
from relbook.topics.structures.inputs import say
from relbook.topics.structures.model import System, subscript

LETTERS = {"reliability": r"\reliability", "rate": r"\lambda", "mean": "T", "count": "n"}
MOST_IN_GIVENS = 2


@dataclass
class Elements:
    """Each sort of line goes into one step, which is added where it is first needed and grows after that."""

    work: Solution
    system: System
    known: dict[tuple[Block, str], Quantity] = field(default_factory=dict)
    _lines: dict[str, list[Quantity]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        at = self.system.at
        self.time = self.work.given(say("inputs.at"), "t", at) if at else given("t", 1)
        self.rate_unit: Unit = RATE if self.system.has_lives else PLAIN
        for element in self.system.elements:
            part = self.system.parts[element]
            for key in (key for key in LETTERS if getattr(part, key) is not None and key in part.model_fields_set):
                self.known[element, key] = given(symbol(LETTERS[key], element), getattr(part, key))
        self._present()
        for element in self.system.elements:
            if law := self.system.laws.get(element):
                first = len(self.work.data)
                law.add_to(self.work)
                self.work.data[first] = Datum(say("givens.law", name=element.label, law=self.work.data[first].label))
        self._start = len(self.work.steps)

    def _present(self) -> None:
        elements = [element for element in self.system.elements if any((element, key) in self.known for key in LETTERS)]
        keys = [key for key in LETTERS if any((element, key) in self.known for element in elements)]
        if len(elements) <= MOST_IN_GIVENS:
            for key in keys:
                values = [self.known[element, key] for element in elements if (element, key) in self.known]
                self.work.data.append(Datum(say(f"givens.{key}"), values))
            return
        columns = [Column(say("columns.element"), [element.label for element in elements])]
        for key in keys:
            cells = [self.known.get((element, key), 1 if key == "count" else None) for element in elements]
            columns.append(Column(say(f"columns.{key}"), cells))
        self.work.exhibit(Table(say("captions.elements"), columns, across=True))

    def _line(self, step: str, element: Block, key: str, quantity: Quantity) -> Quantity:
        if step not in self._lines:
            self._lines[step] = []
            # Rates come before the chances that are found from them.
            place = self._start if step.startswith("rate") else self._start + len(self._lines) - 1
            self.work.steps.insert(place, Step(say(f"elements.{step}"), self._lines[step], sample=8))
        self._lines[step].append(quantity)
        self.known[element, key] = quantity
        return quantity

    def copies(self, group: Grouped, index: int) -> Quantity | int:
        block, copies = group.members[index]
        return self.known.get((block, "count"), copies) if copies > 1 else 1

    def rate(self, element: Element) -> Quantity:
        """Of an element whose rate is constant."""
        if known := self.known.get((element, "rate")):
            return known
        if law := self.system.laws.get(element):
            assert law.formulas.constant_rate
            return law.formulas.constant_rate
        name = symbol(r"\lambda", element)
        if mean := self.known.get((element, "mean")):
            return self._line("rate_from_mean", element, "rate", define(name, 1 / mean, RATE))
        reliability = self.known[element, "reliability"]
        rate = define(name, -(ln(reliability) / self.time), self.rate_unit)
        return self._line("rate_from_reliability", element, "rate", rate)

    def mean(self, element: Element) -> Expression:
        if law := self.system.laws.get(element):
            wanted = (step for step in law.moment_steps if law.mean in step.lines or law.sd not in step.lines)
            self.work.steps += [step for step in wanted if step not in self.work.steps]
            return law.mean
        return self.known.get((element, "mean")) or 1 / self.rate(element)

    def chance(self, element: Element, works: bool) -> Quantity:
        key = "reliability" if works else "unreliability"
        if known := self.known.get((element, key)):
            return known
        if reliability := self.known.get((element, "reliability")):
            step, formula = "opposite", 1 - reliability
        elif law := self.system.laws.get(element):
            step, formula = f"{key}_by_law", law.reliability(self.time) if works else law.unreliability(self.time)
        else:
            step, formula = key, exponential(self.rate(element) * self.time, works)
        return self._line(step, element, key, define(symbol(f"\\{key}", element), formula, PROBABILITY))


def exponential(exposure: Expression, works: bool) -> Expression:
    return exp(-exposure) if works else one_minus_exp(exposure)


def symbol(letter: str, element: Element) -> str:
    return indexed(letter, subscript(element.label))
