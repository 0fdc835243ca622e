"""The minimal cut sets derived from the top down (MOCUS), as far as that can be followed on a page."""

from collections.abc import Iterator, Sequence
from itertools import chain, combinations, product
from math import comb, prod

from relbook.kinds.fault_tree.formulas import TooLong
from relbook.kinds.fault_tree.inputs import say
from relbook.kinds.fault_tree.symbols import listed, sum_of_products, tex
from relbook.kit import Relation, Say, Tex
from relbook.topics.trees.gates import Gate, Node

Term = tuple[Node, ...]

USUAL_TERMS, MOST_TERMS = 24, 48
MOST_LETTERS = 160
MOST_ROUNDS = 8
MOST_AT_ONCE = 6


def derivation(top: Node) -> list[tuple[Say, Relation]] | None:
    """Each round replaces gates by their inputs, then drops repeated factors and absorbed terms. None if long."""
    if not isinstance(top, Gate):
        return None
    try:
        return list(_rounds(top))
    except TooLong:
        return None


def _rounds(top: Gate) -> Iterator[tuple[Say, Relation]]:
    terms: list[Term] = [(top,)]
    for _ in range(MOST_ROUNDS):
        gates = _next_gates(terms)
        if _count(terms, gates) > MOST_TERMS:
            raise TooLong
        terms = [new for term in terms for new in _substituted(term, gates)]
        if sum(map(len, terms)) > MOST_LETTERS:
            raise TooLong
        equations = [Tex(f"{tex(gate)} = {' + '.join(map(_product, _terms(gate)))}") for gate in gates]
        sentence = say("cuts.start") if top in gates else say("cuts.substitute", equations=listed(equations))
        yield sentence, sum_of_products(top, terms)
        if (kept := _minimal(terms)) != terms:
            yield _why(terms, kept), sum_of_products(top, terms := kept)
        if not _next_gates(terms):
            return
    raise TooLong


def _terms(gate: Gate) -> list[Term]:
    return list(combinations(gate.inputs, gate.failed))


def _product(term: Term) -> str:
    return r" \cdot ".join(map(tex, term))


def _count(terms: Sequence[Term], gates: Sequence[Gate]) -> int:
    """Of the terms that the substitution would give."""
    sizes: dict[Node, int] = {gate: comb(len(gate.inputs), gate.failed) for gate in gates}
    return sum(prod(sizes.get(node, 1) for node in term) for term in terms)


def _next_gates(terms: Sequence[Term]) -> list[Gate]:
    """As many as leave a line of the usual length, and at least one."""
    chosen: list[Gate] = []
    for gate in dict.fromkeys(node for term in terms for node in term if isinstance(node, Gate)):
        if not chosen or (len(chosen) < MOST_AT_ONCE and _count(terms, [*chosen, gate]) <= USUAL_TERMS):
            chosen.append(gate)
    return chosen


def _substituted(term: Term, gates: Sequence[Gate]) -> Iterator[Term]:
    choices = (_terms(node) if isinstance(node, Gate) and node in gates else [(node,)] for node in term)
    return (tuple(chain(*chosen)) for chosen in product(*choices))


def _minimal(terms: Sequence[Term]) -> list[Term]:
    sets: dict[frozenset[Node], Term] = {}
    for term in terms:
        sets.setdefault(frozenset(term), tuple(dict.fromkeys(term)))
    return [term for own, term in sets.items() if not any(other < own for other in sets)]


def _why(terms: Sequence[Term], kept: Sequence[Term]) -> Say:
    """Each rule that was used, shown on one of the terms."""
    once = [tuple(dict.fromkeys(term)) for term in terms]
    rules = [f"{_product(term)} = {_product(own)}" for term, own in zip(terms, once, strict=True) if term != own][:1]
    for term in kept:
        once.remove(term)
    absorbed = [(small, large) for large in once for small in kept if set(small) <= set(large)][:1]
    rules += (f"{_product(small)} + {_product(large)} = {_product(small)}" for small, large in absorbed)
    return say(
        "cuts.simplify", repeats=len(rules) > len(absorbed), absorbed=bool(absorbed), rules=listed(map(Tex, rules))
    )
