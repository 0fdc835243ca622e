"""What comes out if the inputs of every gate are taken as independent."""

from relbook.kinds.fault_tree.formulas import Known, chance_of
from relbook.kinds.fault_tree.inputs import say
from relbook.kinds.fault_tree.model import Model, combined
from relbook.kinds.fault_tree.symbols import subscripted
from relbook.kit import Column, Quantity, Say, Solution, Table, Tex, define, evaluate, is_close
from relbook.maths.structures.hypotheses import tangle
from relbook.maths.structures.nodes import Block, Element
from relbook.topics.trees.gates import Event, Gate, Node, places

NAIVE = r"\tilde{\unreliability}"
MOST_GATES = 8


def gate_by_gate(work: Solution, top: Node, chances: dict[Event, Quantity], model: Model, exact: Quantity) -> Quantity:
    """`top` and `chances` are as the task states them, without common causes. Shown only where it is a mistake."""
    has_causes = top is not model.top
    everywhere = list(places(top))
    has_repeats = len(everywhere) > len(set(everywhere))
    if not (has_causes or has_repeats):
        return exact
    lines: dict[Node, Quantity] = {}

    def chance(node: Node) -> Quantity:
        if isinstance(node, Event):
            return chances[node]
        if node in model.stand_ins and not tangle(model.blocks[node]):
            return model.known[model.stand_ins[node]]
        if node not in lines:
            inputs: list[Block] = [Element(each.tag, 0) for each in node.inputs]
            known: Known = dict(zip(inputs, map(chance, node.inputs), strict=True))
            symbol = NAIVE if node is top else subscripted(NAIVE, node)
            lines[node] = chance_of(symbol, combined(node, inputs), known)
        return lines[node]

    if not isinstance(top, Gate):
        lines[top] = define(NAIVE, chances[top], exact.unit)
    result = lines.get(top) or chance(top)
    sentence, about = say("naive.lead", repeats=has_repeats, causes=has_causes), ["probability", "gate_by_gate"]
    if len(lines) > MOST_GATES:
        columns = [Column(say("columns.gate"), [node.tag for node in lines]), Column(Tex(NAIVE), [*lines.values()])]
        work.step(sentence, result, Table(say("captions.naive"), columns, across=True), about=about)
    else:
        work.step(sentence, *lines.values(), about=about)
    work.step(against(result, exact), about=about, numbered=False)
    work.slip(exact, say("slips.no_causes" if has_causes else "slips.gate_by_gate"), result)
    return result


def against(estimate: Quantity, exact: Quantity) -> Say:
    """How far an estimate is from the exact probability, as a factor or in per cent."""
    if is_close(estimate, exact) or not (estimate.value and exact.value):
        return say("against.same" if is_close(estimate, exact) else "against.other", exact=exact)
    ratio = float(min(evaluate(estimate / exact), evaluate(exact / estimate)))
    low = estimate.value < exact.value
    if ratio < 1e-100:
        return say("against.other", exact=exact)
    if ratio < 0.5:
        return say("against.times", low=low, exact=exact, times=float(f"{1 / ratio:.2g}"))
    return say("against.percent", low=low, exact=exact, share=float(f"{abs(evaluate(estimate / exact - 1)):.2g}"))
