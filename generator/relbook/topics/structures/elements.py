"""Each element's rate and chance, worked out from what is given for it."""

from dataclasses import dataclass, field
from functools import cached_property

from relbook.kit import PROBABILITY, RATE, Expression, Quantity, Unit, define, exp, is_small, ln, one_minus_exp
from relbook.kit.advanced import Step
from relbook.maths.structures.nodes import Block, Element, Grouped, Series
from relbook.topics.structures.givens import GivenElements
from relbook.topics.structures.inputs import say
from relbook.topics.structures.parts_count import Entry, parts_count
from relbook.topics.structures.stated import LETTERS, corrected_rate

MOST_UNTABULATED = 3  # of the rates that are worked out from failures or factors


@dataclass
class Elements(GivenElements):
    """Each sort of line goes into one step, which is added where it is first needed and grows after that."""

    _lines: dict[str, list[Quantity]] = field(default_factory=dict)
    _introduced: set[Element] = field(default_factory=set)

    def __post_init__(self) -> None:
        super().__post_init__()
        self._start = len(self.work.steps)

    def _first(self, element: Element) -> Element:
        """The element that stands for this one. The reader is told so, unless the givens show it."""
        first = self.firsts[element]
        is_shown = self.all_alike or first in self.system.laws
        if first is not element and not is_shown and first not in self._introduced:
            self._introduced.add(first)
            sentence = say("elements.alike", names=self._alike(first), first=first.label)
            about = [quantity for (block, _), quantity in self.known.items() if block is first]
            self.work.steps.insert(self._start, Step(sentence, about=about, numbered=False))
            self._start += 1
        return first

    def _line(self, step: str, element: Element, key: str, formula: Expression, unit: Unit) -> Quantity:
        if step not in self._lines:
            self._lines[step] = []
            # Rates come before the chances that are found from them.
            place = self._start if step.startswith("rate") else self._start + len(self._lines) - 1
            sentence = say(f"elements.{step}", single=len(self.system.elements) == 1, alike=self.all_alike)
            sample = None if self._is_derived(element) and key == "rate" else 8
            if not sample and self.alike_once and len(self._tabulated) > MOST_UNTABULATED:
                sample = 2
            self.work.steps.insert(place, Step(sentence, self._lines[step], sample=sample))
        quantity = self.known[element, key] = define(self._symbol(key, element), formula, unit)
        self._lines[step].append(quantity)
        return quantity

    def copies(self, group: Grouped, index: int) -> Quantity | int:
        block, copies = group.members[index]
        return self.known.get((block, "count"), copies) if copies > 1 else 1

    def stated_failure(self, block: Block) -> Quantity | None:
        """An element's probability of failure, where that is what the task states."""
        quantity = self.known.get((self.firsts[block], "unreliability")) if isinstance(block, Element) else None
        return quantity if quantity and quantity.origin == "given" else None

    def rate(self, element: Element) -> Quantity:
        """Of an element whose rate is constant."""
        if known := self.known.get((element, "rate")) or self.known.get((element := self._first(element), "rate")):
            return known
        if law := self.system.laws.get(element):
            assert law.formulas.constant_rate
            return law.formulas.constant_rate
        if self._is_derived(element):
            if self.alike_once and "rate_table" not in self._lines and self._tabulated:
                self._tabulate_rates()
            return self.known.get((element, "rate")) or self._derived_rate(element)
        if mean := self.known.get((element, "mean")):
            return self._line("rate_from_mean", element, "rate", 1 / mean, RATE)
        failure = self.stated_failure(element)
        if failure and is_small(failure) and self.system.parts[element].unreliability:
            return self._line(
                "rate_from_small", element, "rate", (failure + failure**2 / 2) / self.time, self.rate_unit
            )
        reliability = 1 - failure if failure else self.known[element, "reliability"]
        return self._line("rate_from_reliability", element, "rate", -(ln(reliability) / self.time), self.rate_unit)

    def quantities(self, element: Element) -> dict[str, Quantity]:
        """Of an element whose rate is constant: all that is given for it, and that rate."""
        first = self.firsts[element]
        return {key: self.known[first, key] for key in LETTERS if (first, key) in self.known} | {
            "rate": self.rate(element)
        }

    def _is_derived(self, element: Element) -> bool:
        """Whether its rate is worked out from a count of failures or with factors."""
        return bool(self.system.parts[element].factors or self.system.parts[element].time)

    def _derived_rate(self, element: Element) -> Quantity:
        own = {key: self.known[element, key] for key in LETTERS if (element, key) in self.known}
        step = "rate_from_factors" if self.system.parts[element].factors else "rate_from_failures"
        if "time" in own and step == "rate_from_factors":
            step = "rate_from_both"
        return self._line(step, element, "rate", corrected_rate(own), RATE)

    @cached_property
    def _tabulated(self) -> list[Element]:
        """The elements with derived rates, if they deserve a table: factors do as soon as two elements differ."""
        derived = [element for element in self.system.elements if self._is_derived(element)]
        has_factors = any(self.system.parts[element].factors for element in derived)
        unlike = len({self.firsts[element] for element in self.system.elements})
        return derived if (has_factors and unlike > 1) or len(derived) > MOST_UNTABULATED else []

    def _tabulate_rates(self) -> None:
        root, parts = self.system.root, self.system.parts
        is_series = (
            isinstance(root, Series)
            and not root.is_tangled
            and all(isinstance(part, Element) and parts[part].sort in ("rate", "mean") for part in root.parts())
        )
        if is_series:
            # The table gives each its own row.
            self._introduced.update(self.system.elements)
        for first in dict.fromkeys(map(self._first, self._tabulated)):
            self._derived_rate(first)
        elements = self.system.elements if is_series else self._tabulated
        entries = [Entry(e.label, self.names[e], parts[e].count, self.quantities(e)) for e in elements]
        place = self._start + sum(step.startswith("rate") for step in self._lines)
        self._lines["rate_table"] = []
        sentence, rates = say("elements.rate_table", series=is_series), [entry.own["rate"] for entry in entries]
        self.work.steps.insert(
            place, Step(sentence, exhibits=[parts_count(entries, is_series)], about=rates, numbered=False)
        )

    def mean(self, element: Element) -> Expression:
        element = self._first(element)
        if law := self.system.laws.get(element):
            wanted = (step for step in law.moment_steps if law.mean in step.lines or law.sd not in step.lines)
            self.work.steps += [step for step in wanted if step not in self.work.steps]
            return law.mean
        return self.known.get((element, "mean")) or 1 / self.rate(element)

    def chance(self, element: Element, works: bool) -> Quantity:
        key, element = "reliability" if works else "unreliability", self._first(element)
        if known := self.known.get((element, key)):
            return known
        if failure := self.stated_failure(element):
            step, formula = "from_failure", 1 - failure
        elif reliability := self.known.get((element, "reliability")):
            step, formula = "opposite", 1 - reliability
        elif law := self.system.laws.get(element):
            step, formula = f"{key}_by_law", law.reliability(self.time) if works else law.unreliability(self.time)
        else:
            step, formula = key, exponential(self.rate(element) * self.time, works)
        return self._line(step, element, key, formula, PROBABILITY)


def exponential(exposure: Expression, works: bool) -> Expression:
    return exp(-exposure) if works else one_minus_exp(exposure)
