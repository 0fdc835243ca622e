"""The total-probability formula: a hypothesis for each state of the pivots, and the diagram that each leaves."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from relbook.kit import (
    PROBABILITY,
    Column,
    Figure,
    Quantity,
    Say,
    Symbol,
    Table,
    Tex,
    confirm,
    define,
    indexed,
    product,
    total,
)
from relbook.maths.structures.hypotheses import Remainder, best_pivots, hypotheses, remainder, tangle
from relbook.maths.structures.nodes import Arrows, Block, Element, Member, Network, Parallel, Series, descendants
from relbook.maths.structures.splitting import Case, split
from relbook.topics.structures import graph_working
from relbook.topics.structures.closed_forms import raised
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
    if isinstance(block, Arrows):
        graph_working.introduce(reducer, block, bool(name))
    if isinstance(block, Network | Arrows) and not isinstance(simpler := remainder(block, {}), bool | Network | Arrows):
        return reducer.chance(simpler, name or None)
    if isinstance(block, Arrows) and (cases := split(block)):
        pivots = list(dict.fromkeys(pivot for case in cases for pivot in case))
        return decompose(reducer, block, pivots, name, chosen=True, cases=cases).result
    return decompose(reducer, block, best_pivots(block), name, chosen=True).result


def decompose(
    reducer: Reducer, block: Block, pivots: Sequence[Block], name: str, chosen: bool, cases: Sequence[Case] = ()
) -> Decomposition:
    """The hypotheses are all the states of the pivots, unless there are `cases`, which may leave some of them open."""
    work, letter = reducer.work, reducer.letter
    chances = {pivot: reducer.chance(pivot) for pivot in pivots}
    cases = cases or hypotheses(pivots)
    is_uneven = any(len(case) < len(pivots) for case in cases)
    weights = []
    for number, case in enumerate(cases, 1):
        factors = Counter((chances[pivot], works == reducer.works) for pivot, works in case.items())
        formula = product(raised(chance if own else 1 - chance, n) for (chance, own), n in factors.items())
        weights.append(define(f"P(H_{{{number}}})", formula, PROBABILITY))
    subject = reducer.naming.subject(block, bool(name))
    reason = (
        say("tangles.network" if isinstance(block, Network | Arrows) else "tangles.shared", subject=subject)
        if chosen
        else ""
    )
    names = [say("one", name=reducer.label(pivot)) for pivot in pivots]
    called = reducer.naming.members([Member(pivot) for pivot in pivots])
    key = "tangles.branching" if is_uneven else "tangles.hypotheses"
    work.step(say(key, reason=reason, names=names, pivots=called, many=len(names) > 1), *weights)

    conditional = []
    for number, case in enumerate(cases, 1):
        conditional.append(_under(reducer, remainder(block, case), number, _states(reducer, case)))
    general = Symbol("P(H_i)") * Symbol(rf"{letter}_{{|H_i}}")
    terms = [weight * chance for weight, chance in zip(weights, conditional, strict=True)]
    result = define(name or indexed(letter, subscript(reducer.label(block))), total(terms, general), PROBABILITY)
    columns = [
        Column(say("columns.hypothesis"), [Tex(f"H_{{{number}}}") for number in range(1, len(cases) + 1)]),
        *(_state_column(reducer.label(p), [case.get(p) for case in cases], is_uneven) for p in pivots),
        Column(Tex("P(H_i)"), weights),
        Column(Tex(rf"{letter}_{{|H_i}}"), conditional),
    ]
    if len(pivots) > 1:
        work.step(
            say("tangles.total"), result, Table(say("captions.cases" if is_uneven else "captions.hypotheses"), columns)
        )
    else:
        work.step(say("tangles.total_of_two"), result)
    work.slip(result, say("slips.unweighted"), total(conditional) / len(conditional))
    work.slip(result, say("slips.one_hypothesis"), conditional[0])
    if len(pivots) == 1:
        work.slip(result, say("slips.swapped"), weights[0] * conditional[1] + weights[1] * conditional[0])
    if isinstance(block, Arrows):
        graph_working.add_slips(reducer, block, result)
    return Decomposition(weights, conditional, result)


def _state_column(label: str, states: list[bool | None], is_uneven: bool) -> Column:
    """Uneven hypotheses may have many pivots, so their heads are short."""
    head = say("one" if is_uneven else "columns.state", name=label)
    return Column(head, ["—" if works is None else int(works) for works in states])


def _states(reducer: Reducer, case: Mapping[Block, bool]) -> list[Say]:
    if len(case) > 1 and len(set(case.values())) == 1 and all(isinstance(pivot, Element) for pivot in case):
        names = [say("one", name=reducer.label(pivot)) for pivot in case]
        return [say("tangles.all_work" if all(case.values()) else "tangles.all_failed", names=names)]
    if len(case) > 2 and all(isinstance(pivot, Element) for pivot in case):
        sound, failed = ({p: works for p, works in case.items() if works == side} for side in (True, False))
        return [say("tangles.but", first=_states(reducer, sound), second=_states(reducer, failed))]
    states = [say("tangles.works" if up else "tangles.failed", name=_called(reducer, p)) for p, up in case.items()]
    if len(states) == len(set(case.values())) == 2:
        return [say("tangles.but", first=states[0], second=states[1])]
    return states


def _called(reducer: Reducer, pivot: Block) -> Say:
    return say("tangles.element" if isinstance(pivot, Element) else "tangles.block", name=reducer.label(pivot))


def check_directly(reducer: Reducer, result: Quantity) -> None:
    """Where the hypotheses were a matter of choice, the series and parallel formulas give a second route."""
    root = reducer.system.root
    blocks = list(descendants(root))
    sorts = {type(block) for block in blocks} - {Element}
    if not sorts or not sorts <= {Series, Parallel} or tangle(root) or _size(root) > MOST_IN_A_LINE:
        return
    assert isinstance(root, Series | Parallel)
    direct = reducer.combined(root, result.symbol, nested=True)
    confirm(direct, float(result))
    sort = "mixed" if len(sorts) > 1 else "series" if Series in sorts else "parallel"
    reducer.work.step(say("tangles.check", sort=sort), direct, about=[result])


def _size(block: Block) -> int:
    return sum(isinstance(part, Element) for part in descendants(block))


def _in_order(reducer: Reducer, block: Block) -> Block:
    """Parallel branches in the order of their elements, which a network's reduction does not keep."""
    if not isinstance(block, Series | Parallel) or block in reducer.system.parts:
        return block
    members = [Member(_in_order(reducer, part), copies) for part, copies in block.members]
    if isinstance(block, Parallel):
        places = {element: place for place, element in enumerate(reducer.system.elements)}
        members.sort(key=lambda member: min(places[e] for e in descendants(member.block) if isinstance(e, Element)))
    return block if tuple(members) == block.members else type(block)(tuple(members))


def under_hypothesis(letter: str, number: int) -> str:
    return rf"{letter}_{{|H_{{{number}}}}}"


def _under(reducer: Reducer, left: Remainder, number: int, states: Sequence[object]) -> Quantity:
    symbol = under_hypothesis(reducer.letter, number)
    lead = say("tangles.hypothesis", symbol=Tex(f"H_{{{number}}}"), states=states)
    if isinstance(left, bool):
        result = define(symbol, int(left == reducer.works), PROBABILITY)
        reducer.work.step(say("tangles.sure" if left else "tangles.broken", lead=lead), result)
        return result
    if isinstance(left, Element):
        result = define(symbol, reducer.chance(left), PROBABILITY)
        reducer.work.step(say("tangles.one_left", lead=lead, name=reducer.naming.mention(left)), result)
        return result
    if tangle(left):
        key, needs = "tangles.still_tangled", [reducer.chance(atom) for atom in descendants(left) if atom in left.atoms]
        result = reducer.computed(left, symbol, needs)
    elif isinstance(left, Series | Parallel):
        left = _in_order(reducer, left)
        assert isinstance(left, Series | Parallel)
        key, result = "tangles.reduced", reducer.combined(left, symbol, nested=_size(left) <= MOST_IN_A_LINE)
    else:
        key, result = "tangles.reduced", define(symbol, reducer.chance(left), PROBABILITY)
    figure = Figure(say("captions.under", symbol=Tex(f"H_{{{number}}}")), diagram(left))
    reducer.work.step(say(key, lead=lead), result, figure)
    return result
