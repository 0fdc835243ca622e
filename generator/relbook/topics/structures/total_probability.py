"""The total-probability formula: a hypothesis for each state of the pivots, and the diagram that each leaves."""

from collections.abc import Sequence
from dataclasses import dataclass

from relbook.kit import PROBABILITY, Column, Figure, Quantity, Symbol, Table, Tex, define, indexed, product, total
from relbook.maths.structures.hypotheses import Remainder, best_pivots, hypotheses, remainder, tangle
from relbook.maths.structures.nodes import Block, Element, Member, Network, Parallel, Series, descendants
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.inputs import say
from relbook.topics.structures.model import subscript
from relbook.topics.structures.reduction import Reducer

MOST_IN_A_LINE = 10


@dataclass(frozen=True)
class Decomposition:
    """`conditional` and `result` are on the reducer's side: reliabilities, or probabilities of failure."""

    hypotheses: list[Quantity]
    conditional: list[Quantity]
    result: Quantity


def untangle(reducer: Reducer, block: Block, name: str) -> Quantity:
    """Picks the pivots itself; a network that needs none is drawn, and reduced, as series and parallel groups."""
    if isinstance(block, Network) and not isinstance(simpler := remainder(block, {}), bool | Network):
        return reducer.chance(simpler, name or None)
    return decompose(reducer, block, best_pivots(block), name, chosen=True).result


def decompose(reducer: Reducer, block: Block, pivots: Sequence[Block], name: str, chosen: bool) -> Decomposition:
    work, letter = reducer.work, reducer.letter
    chances = [reducer.chance(pivot) for pivot in pivots]
    cases = hypotheses(pivots)
    weights = [
        define(
            f"P(H_{{{number}}})",
            product(c if case[p] == reducer.works else 1 - c for p, c in zip(pivots, chances, strict=True)),
            PROBABILITY,
        )
        for number, case in enumerate(cases, 1)
    ]
    subject = reducer.naming.subject(block, bool(name))
    reason = (
        say("tangles.network" if isinstance(block, Network) else "tangles.shared", subject=subject) if chosen else ""
    )
    names = [say("one", name=reducer.label(pivot)) for pivot in pivots]
    called = reducer.naming.members([Member(pivot) for pivot in pivots])
    work.step(say("tangles.hypotheses", reason=reason, names=names, pivots=called, many=len(names) > 1), *weights)

    conditional = []
    for number, case in enumerate(cases, 1):
        states = [say("tangles.works" if up else "tangles.failed", name=reducer.label(p)) for p, up in case.items()]
        conditional.append(_under(reducer, remainder(block, case), number, states))
    general = Symbol("P(H_i)") * Symbol(rf"{letter}_{{|H_i}}")
    terms = [weight * chance for weight, chance in zip(weights, conditional, strict=True)]
    result = define(name or indexed(letter, subscript(reducer.label(block))), total(terms, general), PROBABILITY)
    columns = [
        Column(say("columns.hypothesis"), [Tex(f"H_{{{number}}}") for number in range(1, len(cases) + 1)]),
        *(Column(say("columns.state", name=reducer.label(p)), [int(case[p]) for case in cases]) for p in pivots),
        Column(Tex("P(H_i)"), weights),
        Column(Tex(rf"{letter}_{{|H_i}}"), conditional),
    ]
    work.step(say("tangles.total"), result, Table(say("captions.hypotheses"), columns))
    work.slip(result, say("slips.unweighted"), total(conditional) / len(conditional))
    work.slip(result, say("slips.one_hypothesis"), conditional[0])
    if len(pivots) == 1:
        work.slip(result, say("slips.swapped"), weights[0] * conditional[1] + weights[1] * conditional[0])
    return Decomposition(weights, conditional, result)


def under_hypothesis(letter: str, number: int) -> str:
    return rf"{letter}_{{|H_{{{number}}}}}"


def _under(reducer: Reducer, left: Remainder, number: int, states: Sequence[object]) -> Quantity:
    symbol = under_hypothesis(reducer.letter, number)
    lead = say("tangles.hypothesis", symbol=Tex(f"H_{{{number}}}"), states=states)
    if isinstance(left, bool):
        result = define(symbol, int(left == reducer.works), PROBABILITY)
        reducer.work.step(say("tangles.sure" if left else "tangles.broken", lead=lead), result)
        return result
    if tangle(left):
        key, needs = "tangles.still_tangled", [reducer.chance(atom) for atom in descendants(left) if atom in left.atoms]
        result = reducer.computed(left, symbol, needs)
    elif isinstance(left, Series | Parallel):
        few = sum(isinstance(part, Element) for part in descendants(left)) <= MOST_IN_A_LINE
        key, result = "tangles.reduced", reducer.combined(left, symbol, nested=few)
    else:
        key, result = "tangles.reduced", define(symbol, reducer.chance(left), PROBABILITY)
    figure = Figure(say("captions.under", symbol=Tex(f"H_{{{number}}}")), diagram(left))
    reducer.work.step(say(key, lead=lead), result, figure)
    return result
