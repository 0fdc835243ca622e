"""The elements of a system as quantities: what is given, and each one's rate and chance."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from relbook.kit import (
    PLAIN,
    PROBABILITY,
    RATE,
    Column,
    Expression,
    Label,
    Quantity,
    Say,
    Solution,
    Table,
    Tex,
    Unit,
    define,
    evaluate,
    exp,
    given,
    indexed,
    ln,
    one_minus_exp,
    is_small,
)
from relbook.kit.advanced import Datum, Step
from relbook.maths.structures.nodes import Block, Element, Grouped, Series, constant_rate
from relbook.topics.structures.alike import first_of_each_kind
from relbook.topics.structures.inputs import say
from relbook.topics.structures.model import System, subscript
from relbook.topics.structures.naming import name_of
from relbook.topics.structures.parts_count import Entry, parts_count
from relbook.topics.structures.stated import COMMON_LETTERS, FACTORS, LETTERS, corrected_rate, values_of, words_for

MOST_IN_GIVENS = 2
MOST_UNTABULATED = 3  # of the rates that are worked out from failures or factors
# A table of names lies on its side only if it fits the page in one band.
CHARACTERS_ACROSS, LONG_HEAD = 84, 12


@dataclass
class Elements:
    """Each sort of line goes into one step, which is added where it is first needed and grows after that.

    With `alike_once`, the first of several identical elements stands for them all in the working.
    """

    work: Solution
    system: System
    alike_once: bool = False
    known: dict[tuple[Block, str], Quantity] = field(default_factory=dict)
    _lines: dict[str, list[Quantity]] = field(default_factory=dict)
    _introduced: set[Element] = field(default_factory=set)

    def __post_init__(self) -> None:
        at, elements = self.system.at, self.system.elements
        self.time = self.work.given(say("inputs.at"), "t", at) if at else given("t", 1)
        self.rate_unit: Unit = RATE if self.system.has_lives else PLAIN
        self.names = {element: name_of(self.work, element.label) for element in elements}
        self.firsts = first_of_each_kind(self.work, self.system) if self.alike_once else {e: e for e in elements}
        is_plain = not self.system.laws and all(self.system.parts[element].count == 1 for element in elements)
        self.all_alike = is_plain and len(elements) > 1 and len(set(self.firsts.values())) == 1
        self._own_words: dict[Quantity, Label] = {}
        for element in elements:
            self._read(element)
        self._common = self._share_factors()
        self._present()
        if unfailed := [say("one", name=e.label) for e in elements if self.system.parts[e].failures == 0]:
            self.work.warn(say("no_failures", names=unfailed, many=len(unfailed) > 1))
        self._start = len(self.work.steps)

    def _symbol(self, key: str, element: Element) -> str:
        if not self.all_alike:
            return symbol(LETTERS[key], element)
        # A plain λ is the rate of the whole system, where it has one.
        is_taken = key == "rate" and constant_rate(self.system.root) is not None
        return r"\lambda_i" if is_taken else COMMON_LETTERS[key]

    def _read(self, element: Element) -> None:
        """A task that labels `elements.NAME.unreliability` states that, and not the reliability."""
        part = self.system.parts[element]
        values: dict[str, Any] = values_of(part)
        words = self.work.name_of("elements", element.label, "unreliability") if part.sort == "reliability" else None
        if words and "reliability" in values:
            values["unreliability"] = evaluate(1 - given("", values.pop("reliability")))
        for key, value in values.items():
            if value is not None and (not self.all_alike or self.firsts[element] is element):
                unit = PROBABILITY if key == "unreliability" else None
                self.known[element, key] = given(self._symbol(key, element), value, unit)
        if words and (element, "unreliability") in self.known:
            self._own_words[self.known[element, "unreliability"]] = words

    def _share_factors(self) -> dict[str, Quantity]:
        """A factor that is the same for all the elements, as that of the environment is, is stated once."""
        elements, common = self.system.elements, {}
        for key in FACTORS if self.alike_once and not self.all_alike and len(elements) > 1 else ():
            values = [values_of(self.system.parts[element]).get(key) for element in elements]
            if values[0] and len(set(values)) == 1:
                common[key] = given(COMMON_LETTERS[key], values[0])
                self.known |= {(element, key): common[key] for element in elements}
        return common

    def _factor_name(self, key: str) -> Label | None:
        return self.work.name_of("factors", str(FACTORS[key])) if key in FACTORS else None

    def _present(self) -> None:
        elements = [element for element in self.system.elements if any((element, key) in self.known for key in LETTERS)]
        keys = [key for key in LETTERS if any((element, key) in self.known for element in elements)]
        keys = [key for key in keys if key not in self._common]
        in_table = len(elements) > MOST_IN_GIVENS and not self.all_alike
        # Plain values of one sort share a line; anything more is listed element by element.
        together = not (self.all_alike or self._own_words or "count" in keys or any(self.names.values()))
        if in_table:
            self.work.exhibit(self._table(elements, keys))
        elif together:
            for key in keys:
                values = [self.known[element, key] for element in elements if (element, key) in self.known]
                self.work.data.append(Datum(self._factor_name(key) or words_for("givens", key), values))
        for element in self.system.elements:
            self._present_law(element)
            if not in_table and not together:
                self.work.data += (self._datum(element, key) for key in keys if (element, key) in self.known)
        for key, factor in self._common.items():
            self.work.data.append(Datum(self._factor_name(key) or words_for("givens.each", key, name=None), [factor]))

    def _datum(self, element: Element, key: str) -> Datum:
        quantity, name = self.known[element, key], self.names[element]
        if words := self._own_words.get(quantity) or self._factor_name(key):
            return Datum(words, [quantity])
        if self.all_alike:
            is_common = all(other == name for other in self.names.values())
            return Datum(words_for("givens.each", key, name=name if is_common else None), [quantity])
        is_named = name and key != "count"
        return Datum(words_for("givens.named", key, name=name) if is_named else words_for("givens", key), [quantity])

    def _table(self, elements: list[Element], keys: list[str]) -> Table:
        """Identical elements of one name share an entry."""
        entries: dict[object, list[Element]] = {}
        for element in elements:
            entry = self.firsts[element], repr(self.names[element]), self.system.parts[element].count
            entries.setdefault(entry, []).append(element)
        firsts = [alike[0] for alike in entries.values()]
        tags = [", ".join(element.label for element in alike) for alike in entries.values()]
        names = [self.names[element] for element in firsts]
        columns = [Column(say("columns.element"), tags)]
        if any(names):
            columns.append(Column(say("columns.name"), names))
        for key in keys:
            cells = [self.known.get((element, key), 1 if key == "count" else None) for element in firsts]
            columns.append(Column(Tex(indexed(LETTERS[key], "i")) if key in FACTORS else say(f"columns.{key}"), cells))
        words = [text for name in names if name for text in name.by_language.values()]
        room = CHARACTERS_ACROSS - (LONG_HEAD if {"rate", "mean"} & set(keys) else 0)
        fits = not words or (max(map(len, words + tags)) + 2) * len(firsts) <= room
        caption = say("captions.elements")
        named = [(Tex(indexed(LETTERS[key], "i")), name) for key in keys if (name := self._factor_name(key))]
        if named:
            caption = say("captions.legend", caption=caption, entries=[say("entry", tag=k, name=n) for k, n in named])
        return Table(caption, columns, across=fits and not {"base_rate", "time"} & set(keys))

    def _present_law(self, element: Element) -> None:
        if (law := self.system.laws.get(element)) and self.firsts[element] is element:
            start, tags, name = len(self.work.data), self._alike(element), self.names[element]
            law.add_to(self.work)
            key = "givens.like_laws" if len(tags) > 1 else "givens.named.law" if name else "givens.law"
            label = say(key, name=name or element.label, names=tags, law=self.work.data[start].label)
            self.work.data[start] = Datum(label)

    def _alike(self, first: Element) -> list[Say]:
        return [say("one", name=element.label) for element in self.system.elements if self.firsts[element] is first]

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


def symbol(letter: str, element: Element) -> str:
    return indexed(letter, subscript(element.label))
