"""The exact probability of the top event, from the bottom of the tree up."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from math import comb

from relbook.kinds.fault_tree.formulas import (
    MOST_WAYS,
    TooLong,
    are_alike,
    by_hand,
    chance_of,
    exact_chance,
    numerically,
    pivot_of,
    simplified,
)
from relbook.kinds.fault_tree.inputs import say
from relbook.kinds.fault_tree.model import Model
from relbook.kinds.fault_tree.symbols import EXACT_FIGURES, boolean, listed, subscripted, tex
from relbook.kit import PROBABILITY, Column, Quantity, Say, Solution, Symbol, Table, Tex, define, product, total
from relbook.kit.advanced import by_name
from relbook.maths.structures.hypotheses import Remainder, remainder, tangle
from relbook.maths.structures.nodes import Block, Element, Parallel, Vote, descendants
from relbook.topics.trees.gates import Gate

TOP = r"\unreliability"
MOST_HYPOTHESES = 8
MOST_IN_A_SUM = 4
MOST_GATES = 8  # of more, only the first of each sort is worked


def _hypotheses(block: Remainder, states: dict[Block, bool]) -> Iterator[tuple[dict[Block, bool], Remainder]]:
    """Fixes one repeated event after another until none is left."""
    if isinstance(block, bool) or not tangle(block):
        yield states, block
        return
    pivot = pivot_of(block)
    for state in (True, False):
        yield from _hypotheses(remainder(block, {pivot: state}), states | {pivot: state})


def _tag(event: Block) -> str:
    assert isinstance(event, Element)
    return event.label


def _equation(gate: Gate, block: Remainder) -> Tex | None:
    if isinstance(block, bool):
        return None
    if any(isinstance(part, Vote) and comb(part.size, part.need) > MOST_WAYS for part in descendants(block)):
        raise TooLong
    return Tex(f"{tex(gate)} = {boolean(block)}")


@dataclass
class TopEvent:
    work: Solution
    model: Model
    hypotheses: int = 0
    explained: set[str] = field(default_factory=set)

    def probability(self) -> Quantity:
        """A branch that shares no event with the rest is solved first, and then counts as one event."""
        model = self.model
        if not isinstance(model.top, Gate):
            self._step(say("gates.none"), result := define(TOP, model.chances[model.top], PROBABILITY))
            return result
        lower: dict[Gate, Quantity] = {}
        for gate in model.branches:
            if gate is model.top and len(lower) > MOST_GATES:
                columns = [Column(say("columns.gate"), [g.tag for g in lower]), Column(Tex(TOP), [*lower.values()])]
                self.work.step(say("gates.table"), Table(say("captions.gates"), columns, True), about=EXACT_FIGURES)
            block, symbol = model.folded(gate), TOP if gate is model.top else subscripted(TOP, gate)
            lower[gate] = (self._with_repeats if block.is_tangled else self._independent)(gate, block, symbol)
            model.record(gate, lower[gate])
        return lower[model.top]

    def _step(self, sentence: Say, *lines: Quantity, numbered: bool = True) -> None:
        self.work.step(sentence, *lines, about=EXACT_FIGURES, numbered=numbered)

    def _independent(self, gate: Gate, block: Block, symbol: str) -> Quantity:
        line = chance_of(symbol, block, self.model.known)
        key = "or" if gate.failed == 1 else "and" if gate.failed == len(gate.inputs) else "vote"
        if isinstance(block, Vote) and are_alike([self.model.known[part] for part in block.parts()]):
            key = "binomial"
        key = {"numerical": "many", "approximation": "rare"}.get(line.origin, key if len(gate.inputs) > 1 else "single")
        is_top, again = gate is self.model.top, key in self.explained
        if is_top or not again or len(self.model.branches) - 1 <= MOST_GATES:
            values = {"gate": gate.tag, "again": again, "failed": gate.failed, "size": len(gate.inputs)}
            self._step(say(f"gates.by_{key}", **values), line)
        self.explained.add(key)
        return line

    def _with_repeats(self, gate: Gate, block: Block, symbol: str) -> Quantity:
        """By Boolean algebra if that leaves each event once, else by the law of total probability."""
        everywhere = [_tag(part) for part in descendants(block) if isinstance(part, Element)]
        repeated = sorted({tag for tag in everywhere if everywhere.count(tag) > 1}, key=by_name)
        lead = say("repeats.lead", gate=gate.tag, events=listed(repeated[:8]), count=len(repeated))
        known = self.model.known.copy()
        try:
            cases = list(islice(_hypotheses(simplified(block, {}), {}), MOST_HYPOTHESES + 1))
            if len(cases) > MOST_HYPOTHESES:
                raise TooLong
            if len(cases) > 1:
                return self._total_probability(gate, cases, symbol, lead)
            sentence = say("repeats.algebra", lead=lead, equation=_equation(gate, cases[0][1]))
            *sums, line = self._lines(symbol, cases[0][1])
            self._step(sentence, *sums, line)
        except TooLong:
            self.model.known = known  # without the sums of a working that is not shown after all
            exact = self.model.exact.probability if gate is self.model.top else exact_chance(block, known)
            line = numerically(symbol, exact, [known[event] for event in block.atoms])
            self._step(say("repeats.diagram", lead=lead), line)
        return line

    def _lines(self, symbol: str, block: Remainder) -> list[Quantity]:
        """The line for a structure, after one for each short sum of events in it, which saves nested brackets."""
        known, lines = self.model.known, []
        for part in list(descendants(block))[1:] if isinstance(block, Block) else ():
            is_short_sum = isinstance(part, Parallel) and part.size == len(part.atoms) <= MOST_IN_A_SUM
            if is_short_sum and frozenset(part.parts()) == part.atoms and part.atoms not in known:
                known[part.atoms] = by_hand(f"{TOP}_{{{boolean(part)}}}", part, known, exact_chance(part, known))
                lines.append(known[part.atoms])
        return [*lines, by_hand(symbol, block, known, exact_chance(block, known))]

    def _total_probability(
        self, gate: Gate, cases: list[tuple[dict[Block, bool], Remainder]], symbol: str, lead: Say
    ) -> Quantity:
        known = self.model.known
        steps: list[tuple[Say, list[Quantity]]] = []
        terms = []
        for number, (states, left) in enumerate(cases, self.hypotheses + 1):
            name = f"H_{{{number}}}"
            events = (
                tex(_tag(event)) if state else rf"\overline{{{tex(_tag(event))}}}" for event, state in states.items()
            )
            hypothesis = Tex(f"{name} = " + r" \cdot ".join(events))
            lines = []
            if left is not False:
                weight = product(known[event] if state else 1 - known[event] for event, state in states.items())
                lines.append(define(f"P({name})", weight, PROBABILITY))
                lines += self._lines(f"{TOP}_{{|{name}}}", left)
                terms.append(lines[0] * lines[-1])
            key = {True: "certain", False: "impossible"}[left] if isinstance(left, bool) else "left"
            sentence = say(f"repeats.{key}", hypothesis=hypothesis, gate=gate.tag, equation=_equation(gate, left))
            steps.append((sentence, lines))
        self.hypotheses += len(cases)
        self._step(say("repeats.hypotheses", lead=lead))
        for sentence, lines in steps:
            self._step(sentence, *lines, numbered=False)
        result = define(symbol, total(terms, Symbol("P(H_i)") * Symbol(f"{TOP}_{{|H_i}}")), PROBABILITY)
        self._step(say("repeats.total"), result, numbered=False)
        return result
