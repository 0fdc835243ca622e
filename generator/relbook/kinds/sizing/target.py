"""What a system must reach: a reliability, or that of another structure."""

from dataclasses import replace
from functools import cache
from typing import Annotated, Any

from pydantic import PlainSerializer, PlainValidator, TypeAdapter, ValidationInfo

from relbook.kinds.sizing.inversion import required, say
from relbook.kit import PROBABILITY, Figure, Quantity, Refusal, Solution, Table, Time, fault, given
from relbook.kit.advanced import EXACT, Step, Wanted, reading_a_part, written
from relbook.maths.structures.states import State
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.inputs import MemberInput, Structured
from relbook.topics.structures.model import System, system_of
from relbook.topics.structures.naming import with_legend
from relbook.topics.structures.with_x.family import Family, timed, within_reach
from relbook.topics.structures.with_x.inputs import TIME_KEY, Open, X, is_x
from relbook.topics.structures.with_x.worked import Worked

SYMBOL = required(r"\reliability")
_TIME: TypeAdapter[float] = TypeAdapter(Time)


def _time_or_x(value: Any, info: ValidationInfo) -> float | str:
    with reading_a_part():
        return X if is_x(value) else _TIME.validate_python(value, context=info.context)


_TimeOrX = Annotated[
    Any,
    PlainValidator(_time_or_x, json_schema_input_type=float | str),
    PlainSerializer(lambda at: at if at == X else written(at)),
    Wanted(say("want.at")),
]


class Given(Open):
    time_may_be_x = True

    at: _TimeOrX = None
    target: MemberInput


class Target:
    """It `moves` where x is the time and the target a structure, whose reliability falls too."""

    def __init__(self, inputs: Given, family: Family) -> None:
        self.inputs, self.family = inputs, family
        self.is_structure = not isinstance(inputs.target, float)
        self.moves = self.is_structure and family.place.key == TIME_KEY
        self._reference = cache(lambda at: _reference(inputs, family, at))
        self._states = cache(self._state_at)
        state = self.state(family.trials[0])
        if not self.moves and not (state.works and state.fails):
            raise Refusal(fault(say("errors.certain", value=round(state.works)), "target"))

    def state(self, x: float) -> State:
        return self._states(self._time(x))

    def _time(self, x: float) -> float | None:
        return self.inputs.measured(x) if self.moves else self.inputs.at

    def _state_at(self, at: float | None) -> State:
        if not self.is_structure:
            return State(self.inputs.target, float(EXACT.subtract(1, given("", self.inputs.target).value)), 0.0)
        reference = self._reference(at)
        with within_reach("target"):
            return reference.lives.state(reference.root, reference.time)

    def add_to(self, work: Solution, x: float) -> tuple[Quantity, list[Step]]:
        """Lists its givens. Returns the required reliability, and the steps that find it."""
        if not self.is_structure:
            return work.given(say("required"), SYMBOL, self.inputs.target, PROBABILITY), []
        reference = self._reference(self._time(x))
        worked = Worked(reference, work)
        result = worked.reliability(required(""))
        caption = with_legend(work, reference, say("captions.reference"))
        work.exhibit(Figure(caption, diagram(reference.root)))
        tables = (exhibit for exhibit in worked.notes.exhibits if isinstance(exhibit, Table))
        work.exhibits += [replace(table, caption=say("captions.reference_elements")) for table in tables]
        listed = {quantity.symbol for datum in work.data for quantity in datum.values}
        listed |= self.family.symbols if self.moves else set()
        work.data += [d for d in worked.notes.data if not d.values or {q.symbol for q in d.values} - listed]
        steps = [replace(step, numbered=False, about=["x", "reliability"]) for step in worked.notes.steps]
        work.slips += worked.notes.slips
        worked.add_remarks_to(work)
        return result, [Step(say("time.reference" if self.moves else "reference"), numbered=not self.moves), *steps]


def _reference(inputs: Given, family: Family, at: float | None) -> System:
    """Its elements are numbered on from those of the system, whose numbers are declared as taken."""
    taken = {element.label: 1.0 for element in family.system(family.trials[0]).elements}
    try:
        first, second = (
            timed(system_of(Structured.model_construct(structure=inputs.target, elements=taken | names, at=at)))
            for names in (inputs.filled(value).elements for value in family.trials)
        )
    except Refusal as refusal:
        moved = (
            replace(f, path=("target", *f.path[1:])) if f.path[:1] == ("structure",) else f for f in refusal.faults
        )
        raise Refusal(*moved) from None
    if list(first.parts.values()) != list(second.parts.values()):
        raise Refusal(fault(say("errors.x_in_target"), "target"))
    return first
