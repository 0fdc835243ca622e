"""What is given for the elements of a system, as quantities, listed among the givens or in a table."""

from dataclasses import dataclass, field
from typing import Any

from relbook.kit import (
    PLAIN,
    PROBABILITY,
    RATE,
    Column,
    Label,
    Quantity,
    Say,
    Solution,
    Table,
    Tex,
    Unit,
    evaluate,
    given,
    indexed,
)
from relbook.kit.advanced import Datum
from relbook.maths.structures.nodes import Block, Element, constant_rate
from relbook.topics.structures.alike import first_of_each_kind
from relbook.topics.structures.inputs import say
from relbook.topics.structures.model import System, subscript
from relbook.topics.structures.naming import name_of
from relbook.topics.structures.stated import COMMON_LETTERS, FACTORS, LETTERS, values_of, words_for

MOST_IN_GIVENS = 2
# A table of names lies on its side only if it fits the page in one band.
CHARACTERS_ACROSS, LONG_HEAD = 84, 12


@dataclass
class GivenElements:
    """With `alike_once`, the first of several identical elements stands for them all in the working."""

    work: Solution
    system: System
    alike_once: bool = False
    known: dict[tuple[Block, str], Quantity] = field(default_factory=dict)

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


def symbol(letter: str, element: Element) -> str:
    return indexed(letter, subscript(element.label))
