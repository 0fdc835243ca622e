"""The systems that a structure gives as x takes its values."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice

from relbook.kit import Figure, Quantity, Refusal, Say, Sketch, Solution, Table, Tex, fault, found_probability
from relbook.kit.advanced import Datum
from relbook.maths.structures.nodes import Block, Element, TooIntricate
from relbook.maths.structures.states import State
from relbook.topics.structures import inputs as system_inputs
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.inputs import ELEMENT_KEYS
from relbook.topics.structures.model import System, system_of
from relbook.topics.structures.naming import name_of, with_legend
from relbook.topics.structures.with_x.inputs import TIME_KEY, Open, say
from relbook.topics.structures.with_x.sketch import with_x
from relbook.topics.structures.with_x.worked import Worked

# So many copies are drawn as an ellipsis with a number, not one by one.
MANY = 20


@contextmanager
def within_reach(key: str) -> Iterator[None]:
    try:
        yield
    except TooIntricate:
        raise Refusal(fault(system_inputs.say("errors.too_intricate"), key)) from None


def timed(system: System) -> System:
    if not system.has_chances:
        raise Refusal(fault(system_inputs.say("errors.no_time")))
    return system


def reliability_of(state: State) -> Quantity:
    """With the digits of its distance from 1."""
    return found_probability(r"\reliability", state.works, state.fails, numerical=False)


class Family:
    """Two trial systems show where x is, since they differ in nothing else. Neither depends on the answer."""

    def __init__(self, inputs: Open, work: Solution) -> None:
        self.inputs, self.place, self.work = inputs, inputs.place, work
        self._states: dict[float, State | None] = {}
        self.trials = list(islice((value for value in self.place.trials() if self._builds(value)), 2))
        if not self.trials:
            raise OverflowError
        if len(self.trials) == 1:
            raise Refusal(fault(say("errors.idle"), "structure"))
        self._first, self._second = map(self.worked, self.trials)
        self._holders = self.holders(self._first.system)
        if self.place.key == "reliability" and any(map(self._first.reducer.elements.stated_failure, self._holders)):
            raise Refusal(fault(say("errors.x_as_failure"), "structure"))
        self.symbols = {
            one.symbol
            for one, other in zip(self._first.givens(), self._second.givens(), strict=True)
            if one.value != other.value
        }

    def system(self, value: float) -> System:
        return timed(system_of(self.inputs.filled(value)))

    def worked(self, value: float) -> Worked:
        return Worked(self.system(value), self.work)

    def _builds(self, value: float) -> bool:
        try:
            self.inputs.filled(value)
        except Refusal:
            return False
        try:
            self.system(value)
        except OverflowError:
            return False
        return True

    def state(self, value: float) -> State | None:
        """None if x cannot take this value, or the system is then past the limits of size."""
        if value not in self._states:
            try:
                system = self.system(value)
                self._states[value] = system.lives.state(system.root, system.time)
            except (Refusal, ArithmeticError):
                self._states[value] = None
        return self._states[value]

    def holders(self, system: System) -> list[Block]:
        """The blocks of one of the family whose own value is x."""
        if self.place.in_law or self.place.key == TIME_KEY:
            return []
        key, first, second = self.place.key, self._first.system.parts.values(), self._second.system.parts.values()
        return [b for b, p, q in zip(system.parts, first, second, strict=True) if getattr(p, key) != getattr(q, key)]

    @property
    def name(self) -> Say:
        """What x is, and of which element."""
        elements = [block for block in self._holders if isinstance(block, Element)]
        what = self.place.name.adding(elements=len(elements) == len(self._holders))
        names = [name_of(self.work, element.label) for element in elements]
        is_named = names and names[0] and all(name == names[0] for name in names)
        return say("named", what=what, name=names[0]) if is_named else what

    def pose(self) -> None:
        """Adds the diagram and the givens, with x in its place."""
        work, notes = self.work, self._first.notes
        caption = with_legend(work, self._first.system, system_inputs.say("captions.diagram"))
        work.exhibit(Figure(caption, self._sketch()))
        work.exhibits += [self._open_table(table) for table in notes.exhibits if isinstance(table, Table)]
        for datum, other in zip(notes.data, self._second.notes.data, strict=True):
            work.data += self._open_data(datum, other)

    def _sketch(self) -> Sketch:
        if not self.place.is_whole:
            return diagram(self._first.system.root)
        many = max(int(self.trials[0]), MANY)
        values = (int(self.trials[0]), int(self.trials[1])) if self.place.key == "need" else (many, many + 1)
        first, second = (diagram(self.system(value).root) for value in values)
        return with_x(first, second, values)

    def _is_x(self, cell: object) -> bool:
        return isinstance(cell, Quantity) and cell.symbol in self.symbols

    def _open_table(self, table: Table) -> Table:
        columns = [replace(c, cells=[Tex("x") if self._is_x(v) else v for v in c.cells]) for c in table.columns]
        return replace(table, columns=columns)

    def _open_data(self, datum: Datum, other: Datum) -> Iterator[Datum]:
        """x is not given, so it gets a line only where nothing else shows which value it stands for."""
        if not datum.values and isinstance(datum.label, Say) and isinstance(other.label, Say):
            ours, theirs = datum.label.values, other.label.values
            differing = (key for key, value in ours.items() if isinstance(value, int) and value != theirs[key])
            yield Datum(datum.label.adding(**dict.fromkeys(differing, Tex("x"))))
            return
        is_alone = len(self._first.system.elements) == 1 and not self.place.in_law
        known = [quantity for quantity in datum.values if not self._is_x(quantity)]
        is_count = isinstance(datum.label, Say) and datum.label.key == "givens.count"
        if len(known) < len(datum.values) and not (is_alone or self.place.is_whole or self.place.key == TIME_KEY):
            equations = [say("equation", quantity=q) if q in known else Tex(f"{q.symbol} = x") for q in datum.values]
            yield Datum(say("open_datum", equations=equations, label=datum.label))
        elif known and is_count and is_alone and self.place.key in ELEMENT_KEYS:
            # "Such elements" would refer to the line that was left out.
            yield Datum(say("givens.count", name=name_of(self.work, self._first.system.elements[0].label)), known)
        elif known or not datum.values:
            yield replace(datum, values=known)
