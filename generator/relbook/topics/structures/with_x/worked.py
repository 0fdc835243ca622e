"""One system reduced on a sheet of its own, from which a solution takes the steps that it wants."""

from collections.abc import Callable, Iterator
from dataclasses import fields, replace
from typing import Any, TypeVar

from relbook.kit import PROBABILITY, Column, Expression, Quantity, Relation, Solution, Table, define
from relbook.kit.advanced import Step, ancestry
from relbook.maths.structures.nodes import Block, Element, Logic
from relbook.topics.structures.inputs import say
from relbook.topics.structures.model import System
from relbook.topics.structures.reduction import Reducer
from relbook.topics.structures.total_probability import untangle

Item = TypeVar("Item")


class Worked:
    """The sheet calls things by the same names as `work`, the solution that it is for."""

    def __init__(self, system: System, work: Solution) -> None:
        self.system, self.notes = system, Solution(say, say("independent"), name_of=work.name_of)
        self.notes.assume(say("independent"))
        self.reducer = Reducer(self.notes, system, untangle)

    def givens(self) -> Iterator[Quantity]:
        for datum in self.notes.data:
            yield from datum.values
        for table in (exhibit for exhibit in self.notes.exhibits if isinstance(exhibit, Table)):
            yield from (cell for column in table.columns for cell in column.cells if isinstance(cell, Quantity))

    def reliability(self, argument: str = "") -> Quantity:
        """Reduces the whole system. `argument` goes after the letter of the result."""
        reducer, parts = self.reducer, self.system.parts
        name = reducer.letter + argument
        result = reducer.chance(self.system.root, name)
        if result.symbol != name:
            self.notes.step(say("groups.alone"), result := define(name, result, PROBABILITY))
        if not reducer.works:
            result = define(r"\reliability" + argument, 1 - result, PROBABILITY)
            self.notes.step(say("opposite", works=False), result)
        self.system.confirm(result)
        self._drop_idle_complements(result)
        waits = any(not isinstance(block, Logic | Element) for block in parts)
        if self.system.has_lives and any(
            part.sort in ("rate", "mean") or (waits and part.sort == "reliability") for part in parts.values()
        ):
            self.notes.assume(say("exponential" if self.system.laws else "constant_rates"))
        return result

    def _drop_idle_complements(self, result: Quantity) -> None:
        """A stated Q is turned into R for the typical mistakes too, but the page needs only those that it uses."""
        used, steps = ancestry([result]), []
        for step in self.notes.steps:
            if not step.sentence or step.sentence.key != "elements.from_failure":
                steps.append(step)
            elif lines := [line for line in step.lines if line in used]:
                steps.append(replace(step, lines=lines))
        self.notes.steps[:] = steps

    def chance(self, block: Block, works: bool) -> Expression:
        if not works and (stated := self.reducer.elements.stated_failure(block)):
            return stated
        own = self.reducer.chance(block)
        return own if works == self.reducer.works else 1 - own

    def add_remarks_to(self, work: Solution) -> None:
        made = {remark.sentence.name for remark in work.assumptions}
        work.assumptions += [remark for remark in self.notes.assumptions if remark.sentence.name not in made]
        work.warnings += self.notes.warnings


class Substitution:
    """Copies formulas and steps, with `value` in place of each given that `is_unknown`."""

    def __init__(self, is_unknown: Callable[[Quantity], bool], value: Quantity) -> None:
        self.is_unknown, self.value = is_unknown, value
        self._done: dict[Quantity, Quantity] = {}

    def __call__(self, item: Item) -> Item:
        result: Item = self._copy(item)
        return result

    def _copy(self, item: Any) -> Any:
        if isinstance(item, Quantity):
            if item not in self._done:
                self._done[item] = self._quantity(item)
            return self._done[item]
        if isinstance(item, list | tuple):
            return type(item)(map(self._copy, item))
        return self._rebuilt(item) if isinstance(item, Expression | Relation | Step | Table | Column) else item

    def _rebuilt(self, item: Any) -> Any:
        return replace(item, **{field.name: self._copy(getattr(item, field.name)) for field in fields(item)})

    def _quantity(self, quantity: Quantity) -> Quantity:
        if quantity.origin == "given":
            return self.value if self.is_unknown(quantity) else quantity
        if self(quantity.needs) == quantity.needs:
            return quantity
        copy: Quantity = self._rebuilt(quantity)
        return define(copy.symbol, copy.definition, copy.unit) if copy.origin == "formula" and copy.definition else copy
