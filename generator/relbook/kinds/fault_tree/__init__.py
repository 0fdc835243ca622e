"""A fault tree: its minimal cut sets, the probability of its top event and the importance of its basic events."""

from typing import Any

from relbook.kinds.fault_tree.causes import split_probabilities, with_causes
from relbook.kinds.fault_tree.cut_sets import minimal_cut_sets, rare_event_sum
from relbook.kinds.fault_tree.events import BasicEvents
from relbook.kinds.fault_tree.gate_by_gate import against, gate_by_gate
from relbook.kinds.fault_tree.importance import Importance
from relbook.kinds.fault_tree.inputs import LIVES, EventInputs, Given, say
from relbook.kinds.fault_tree.model import Model
from relbook.kinds.fault_tree.probability import TopEvent
from relbook.kinds.fault_tree.symbols import FIGURES, IMPORTANCE, listed
from relbook.kit import RELIABILITY, Draw, Kind, Refusal, Solution, confirm, fault
from relbook.maths.structures.nodes import TooIntricate
from relbook.topics.structures.recipe import Varier
from relbook.topics.trees.drawing import tree_figures
from relbook.topics.trees.gates import Event, Node, events_named, gates_from_the_top, places, tree_of


def solve(inputs: Given) -> Solution:
    """Cut sets are derived from the top down; the probability is exact, however often events repeat.

    Basic events are independent, and a life gives the probability of failure by `at`, without repair. A common cause
    is one more event, with the share β of a member's probability, and leaves the share 1 − β to each member.
    Birnbaum's importance is ∂Q/∂q, criticality is that times q/Q, and Fussell–Vesely's is the exact probability of
    the union of an event's minimal cut sets over Q. A binary decision diagram checks whatever is worked by hand.
    """
    work = Solution(say, say("statement"))
    events, stated = _tree(work, inputs)
    work.exhibits += tree_figures(stated, say("captions.tree"))
    work.assume(say("independent", causes=bool(inputs.causes)), about=FIGURES)
    whole = BasicEvents(work, inputs, [events[name] for name in inputs.events]).probabilities()
    top, chances = stated, whole
    if inputs.causes:
        top = with_causes(work, inputs, events, stated)
        chances = split_probabilities(work, inputs, events, whole)
    try:
        model = Model(top, chances)
        sets = minimal_cut_sets(work, model)
        probability = TopEvent(work, model).probability()
        confirm(probability, float(model.exact.probability))
        work.answer("probability", probability, RELIABILITY)
        work.answer("gate_by_gate", gate_by_gate(work, stated, whole, model, probability), asked=False)
        rare = rare_event_sum(work, model, sets)
        verdict = say("rare.above_one") if rare.value > 1 else against(rare, probability)
        work.step(verdict, about=["rare_event"], numbered=False)
        work.slip(probability, say("slips.rare_event"), rare)
        Importance(work, model, probability, sets).add()
    except TooIntricate:
        raise Refusal(fault(say("errors.too_intricate"), "top")) from None
    return work


def _tree(work: Solution, inputs: Given) -> tuple[dict[str, Event], Node]:
    """A task's `labels` win over those among its givens."""
    labels = {name: inputs.event(name).label for name in inputs.events}
    labels |= {cause.name: cause.label for cause in inputs.causes}
    events = events_named(labels, inputs.top)
    for name, event in events.items():
        event.label = work.name_of("events", name) or labels[name] or event.label
    top = tree_of(inputs.top, events)
    for gate in gates_from_the_top(top):
        gate.label = work.name_of("gates", gate.tag) or gate.label
    top.label = work.name_of("top") or top.label
    used = set(places(top))
    if unused := [events[name].tag for name in inputs.events if events[name] not in used]:
        work.warn(say("unused", events=listed(unused), many=len(unused) > 1))
    if inputs.at and not any(inputs.event(name).sorts[0] in LIVES for name in inputs.events):
        work.warn(say("time_unused"))
    return events, top


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The same tree with other probabilities and lives. Equal values stay equal, as a common cause needs."""
    varier = Varier(draw)

    def varied(event: Any) -> Any:
        if not isinstance(event, EventInputs):
            return varier.value("unreliability", event)
        keys = sorted(event.plain().keys() - {"label"})
        return event.plain() | {
            key: varier.value("unreliability" if key == "probability" else key, getattr(event, key)) for key in keys
        }

    # Members that are equally likely but are stated in different ways would not stay so.
    stated = {name: inputs.event(name).model_dump(mode="json", exclude={"label"}) for name in inputs.events}
    groups = [cause.events for cause in inputs.causes]
    fixed = {name for names in groups if any(stated[each] != stated[names[0]] for each in names) for name in names}
    events = {name: varied(inputs.events[name]) for name in sorted(inputs.events) if name not in fixed}
    changes: dict[str, Any] = {"events": inputs.plain()["events"] | events}
    if inputs.at and not fixed:
        changes["at"] = varier.time(inputs.at)
    if inputs.causes:
        betas = {beta: draw.probability(beta, 1.5) for beta in sorted({c.beta for c in inputs.causes}) if 0 < beta < 1}
        changes["common_cause"] = [c.plain() | {"beta": betas.get(c.beta, c.beta)} for c in inputs.causes]
    return changes


EXAMPLE = {
    "top": {"or": ["C", {"and": [{"or": ["P1", "E"]}, {"or": ["P2", "E"]}]}]},
    "events": {"P1": 0.08, "P2": 0.12, "E": 0.015, "C": 0.004},
}
ANSWERS = ("probability", "cut_sets", "rare_event", *IMPORTANCE, "gate_by_gate")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
