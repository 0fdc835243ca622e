"""How events and Boolean formulas are written: a sum is OR, and a product AND."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations

from relbook.kinds.fault_tree.inputs import say
from relbook.kit import Quantity, Relation, Say, Symbol, indexed, product, total
from relbook.kit.advanced import Step
from relbook.maths.structures.nodes import Block, Element, Grouped, Parallel, Series, Vote
from relbook.topics.trees.gates import Node

IMPORTANCE = ("birnbaum", "criticality", "fussell_vesely")
EXACT_FIGURES = ("probability", "gate_by_gate", *IMPORTANCE)  # the answers that need the top event's probability
FIGURES = (*EXACT_FIGURES, "rare_event")  # all that are numbers


def tex(node: Node | str) -> str:
    tag = node if isinstance(node, str) else node.tag
    return r"\text{" + tag.replace("_", r"\_") + "}"


def subscripted(letter: str, node: Node | str) -> str:
    return indexed(letter, tex(node))


def about(step: Step) -> Step:
    """The step, kept for every answer that is a number."""
    return step if step.about or step.on_request else replace(step, about=FIGURES)


def listed(items: Iterable[object]) -> list[Say]:
    """So that a sentence joins them with commas and "and"."""
    return [say("one", item=item) for item in items]


def with_own_digits(chances: Iterable[Quantity]) -> list[Quantity | Say]:
    """Cells that are not filled out to one length. Every other table follows from them, and would then grow too."""
    return [chance if chance.origin == "given" else say("one", item=chance) for chance in chances]


def sum_of_products(node: Node, terms: Iterable[Sequence[Node]]) -> Relation:
    return Relation(Symbol(tex(node)), "=", total(product(Symbol(tex(each)) for each in term) for term in terms))


def boolean(block: Block, in_product: bool = False) -> str:
    """In TeX."""
    if isinstance(block, Element):
        return tex(block.label)
    assert isinstance(block, Grouped)
    parts = list(block.parts())
    if isinstance(block, Series):
        return r" \cdot ".join(boolean(part, True) for part in parts)
    need = block.need if isinstance(block, Vote) else 1
    terms = (
        r" \cdot ".join(boolean(part, not isinstance(block, Parallel)) for part in chosen)
        for chosen in combinations(parts, need)
    )
    return f"({' + '.join(terms)})" if in_product else " + ".join(terms)
