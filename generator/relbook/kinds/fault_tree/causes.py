"""Common causes by the beta-factor model: each splits off a share of its events' probability as one shared event."""

import math
from collections.abc import Iterator
from dataclasses import replace

from relbook.kinds.fault_tree.inputs import Given, say
from relbook.kinds.fault_tree.symbols import FIGURES, listed, subscripted
from relbook.kit import PROBABILITY, Fault, Quantity, Solution, define, fault
from relbook.kit.advanced import refuse_if
from relbook.topics.trees.drawing import tree_figures
from relbook.topics.trees.gates import Event, Gate, Node, tag_gates


def split_probabilities(
    work: Solution, inputs: Given, events: dict[str, Event], whole: dict[Event, Quantity]
) -> dict[Event, Quantity]:
    """The probabilities of the independent events: the causes, and what they leave to each member."""
    refuse_if(_unlike(inputs, {event.name: float(chance) for event, chance in whole.items()}))
    chances, shares = dict(whole), dict[Event, list[Quantity]]()
    for cause in inputs.causes:
        shared, members = events[cause.name], [events[name] for name in cause.events]
        words = say("causes.beta", name=shared.tag, label=shared.label, events=listed(each.tag for each in members))
        beta = work.given(words, subscripted(r"\beta", shared) if len(inputs.causes) > 1 else r"\beta", cause.beta)
        chances[shared] = define(subscripted("q", shared), beta * whole[members[0]], PROBABILITY)
        for member in members:
            shares.setdefault(member, []).append(beta)
    kinds: dict[tuple[Quantity, ...], list[Quantity]] = {}
    for member, betas in shares.items():
        left = 1 - betas[0]
        for beta in betas[1:]:
            left -= beta
        chances[member] = define(subscripted("q'", member), left * whole[member], PROBABILITY)
        kinds.setdefault(tuple(betas), []).append(chances[member])
    work.step(say("causes.shared"), *(chances[events[cause.name]] for cause in inputs.causes), about=FIGURES)
    work.step(say("causes.own"), *(alike[0] for alike in kinds.values()), about=FIGURES, numbered=False)
    return chances


def _unlike(inputs: Given, chances: dict[str, float]) -> Iterator[Fault]:
    for index, cause in enumerate(inputs.causes):
        first, *others = cause.events
        if odd := next((name for name in others if not math.isclose(chances[name], chances[first])), None):
            yield fault(say("errors.unlike", first=first, other=odd), "common_cause", index, "events")


def with_causes(work: Solution, inputs: Given, events: dict[str, Event], top: Node) -> Node:
    """The tree in which each member occurs by itself or by a cause. Under an OR gate that takes no new gate."""
    causes: dict[Node, list[Node]] = {}
    for cause in inputs.causes:
        for name in cause.events:
            causes.setdefault(events[name], []).append(events[cause.name])
    known: dict[Node, Node] = {member: Gate("or", (member, *own), 1) for member, own in causes.items()}

    def rebuilt(node: Node) -> Node:
        if isinstance(node, Gate) and node not in known:
            if node.logic == "or":
                own = [each if each in causes else rebuilt(each) for each in node.inputs]
                parts = [*own, *dict.fromkeys(cause for each in node.inputs for cause in causes.get(each, ()))]
            else:
                parts = list(map(rebuilt, node.inputs))
            known[node] = node if tuple(parts) == node.inputs else replace(node, inputs=tuple(parts))
        return known.get(node, node)

    tag_gates(new := rebuilt(top), events.values())
    branch = _changed_branch(top, known)
    caption = say("captions.with_causes", branch=None if branch is top else branch.tag)
    work.step(say("causes.tree"), *tree_figures(known.get(branch, branch), caption), about=(*FIGURES, "cut_sets"))
    return new


def _changed_branch(node: Node, new: dict[Node, Node]) -> Node:
    """The least branch that holds every change, for only that needs drawing again."""
    changed = [each for each in node.inputs if new.get(each, each) is not each] if isinstance(node, Gate) else []
    return _changed_branch(changed[0], new) if len(changed) == 1 and isinstance(changed[0], Gate) else node
