"""What a system must reach: a reliability, or that of another structure."""

from dataclasses import replace

from relbook.kinds.sizing.inversion import required, say
from relbook.kit import PROBABILITY, Figure, Quantity, Refusal, Solution, Table, fault, given
from relbook.kit.advanced import EXACT
from relbook.maths.structures.states import State
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.inputs import MemberInput, Structured
from relbook.topics.structures.model import System, system_of
from relbook.topics.structures.naming import with_legend
from relbook.topics.structures.with_x.family import Family, timed, within_reach
from relbook.topics.structures.with_x.inputs import Open
from relbook.topics.structures.with_x.worked import Worked

SYMBOL = required(r"\reliability")


class Given(Open):
    target: MemberInput


class Target:
    def __init__(self, inputs: Given, family: Family) -> None:
        self.inputs = inputs
        self.reference = None if isinstance(inputs.target, float) else _reference(inputs, family)
        if self.reference:
            with within_reach("target"):
                self.state = self.reference.lives.state(self.reference.root, self.reference.time)
        else:
            self.state = State(inputs.target, float(EXACT.subtract(1, given("", inputs.target).value)), 0.0)
        if not self.state.works or not self.state.fails:
            raise Refusal(fault(say("errors.certain", value=round(self.state.works)), "target"))

    def add_to(self, work: Solution) -> Quantity:
        if self.reference is None:
            return work.given(say("required"), SYMBOL, self.inputs.target, PROBABILITY)
        worked = Worked(self.reference, work)
        result = worked.reliability(required(""))
        caption = with_legend(work, self.reference, say("captions.reference"))
        work.exhibit(Figure(caption, diagram(self.reference.root)))
        tables = (exhibit for exhibit in worked.notes.exhibits if isinstance(exhibit, Table))
        work.exhibits += [replace(table, caption=say("captions.reference_elements")) for table in tables]
        listed = {quantity.symbol for datum in work.data for quantity in datum.values}
        work.data += [d for d in worked.notes.data if not d.values or {q.symbol for q in d.values} - listed]
        work.step(say("reference"))
        work.steps += [replace(step, numbered=False, about=["x", "reliability"]) for step in worked.notes.steps]
        work.slips += worked.notes.slips
        worked.add_remarks_to(work)
        return result


def _reference(inputs: Given, family: Family) -> System:
    """Its elements are numbered on from those of the system, whose numbers are declared as taken."""
    taken = {element.label: 1.0 for element in family.system(family.trials[0]).elements}
    try:
        first, second = (
            timed(system_of(Structured.model_construct(structure=inputs.target, elements=taken | names, at=inputs.at)))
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
