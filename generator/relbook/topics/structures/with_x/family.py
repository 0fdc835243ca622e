"""The systems that a structure gives as x takes its values."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice

from relbook.kit import Figure, Quantity, Refusal, Say, Sketch, Solution, Table, Tex, fault, found_probability
from relbook.kit.advanced import Datum
from relbook.maths.structures.nodes import Block, TooIntricate
from relbook.maths.structures.states import State
from relbook.topics.structures import inputs as system_inputs
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.model import System, system_of
from relbook.topics.structures.with_x.inputs import Open, say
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

    def __init__(self, inputs: Open) -> None:
        self.inputs, self.place = inputs, inputs.place
        self._states: dict[float, State | None] = {}
        self.trials = list(islice((value for value in self.place.trials() if self._builds(value)), 2))
        if not self.trials:
            raise OverflowError
        if len(self.trials) == 1:
            raise Refusal(fault(say("errors.idle"), "structure"))
        self._first, self._second = (Worked(self.system(value)) for value in self.trials)
        self.symbols = {
            one.symbol
            for one, other in zip(self._first.givens(), self._second.givens(), strict=True)
            if one.value != other.value
        }

    def system(self, value: float) -> System:
        return timed(system_of(self.inputs.filled(value)))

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
        if self.place.in_law:
            return []
        key, first, second = self.place.key, self._first.system.parts.values(), self._second.system.parts.values()
        return [b for b, p, q in zip(system.parts, first, second, strict=True) if getattr(p, key) != getattr(q, key)]

    def pose(self, work: Solution) -> None:
        """Adds the diagram and the givens, with x in its place."""
        work.exhibit(Figure(system_inputs.say("captions.diagram"), self._sketch()))
        notes = self._first.notes
        work.exhibits += [self._open_table(table) for table in notes.exhibits if isinstance(table, Table)]
        work.data += map(self._open_datum, notes.data, self._second.notes.data)
        if not self.symbols:
            work.condition(say("open_datum", equations=Tex("x"), label=self.place.name))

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

    def _open_datum(self, datum: Datum, other: Datum) -> Datum:
        if not datum.values and isinstance(datum.label, Say) and isinstance(other.label, Say):
            ours, theirs = datum.label.values, other.label.values
            differing = (key for key, value in ours.items() if isinstance(value, int) and value != theirs[key])
            return Datum(datum.label.adding(**dict.fromkeys(differing, Tex("x"))))
        if not any(map(self._is_x, datum.values)):
            return datum
        equations = [Tex(f"{q.symbol} = x") if self._is_x(q) else say("equation", quantity=q) for q in datum.values]
        return Datum(say("open_datum", equations=equations, label=datum.label))
