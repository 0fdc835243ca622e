"""A system's R(t) written out as a short sum of exponentials, which can be differentiated and integrated by hand."""

import math
from collections.abc import Hashable, Iterable
from fractions import Fraction
from functools import cached_property

from relbook.kinds.system.expansion import Expansion, Multiples, Term, expansion
from relbook.kit import Expression, Phrasebook, Quantity, Relation, Symbol, evaluate, exp, product, total
from relbook.kit.advanced import node
from relbook.maths.structures.nodes import Block, Element, constant_rate
from relbook.topics.structures.alike import pattern
from relbook.topics.structures.closed_forms import MOST_TERMS, raised, times
from relbook.topics.structures.inputs import say as shared
from relbook.topics.structures.reduction import Reducer

say = Phrasebook(__file__, "system", shared)

# Terms of both signs may cancel this far before the sum is no use on a calculator.
MOST_CANCELLED = 10**4


class Exponentials:
    """`terms` is empty where there is no short sum. The step that shows it is added on first use."""

    def __init__(self, reducer: Reducer) -> None:
        self.reducer = reducer
        self._blocks: dict[Hashable, Block] = {}
        self._about: list[str] = []

    def _rate_number(self, block: Block) -> int | None:
        """A chain keeps the one rate that the working has found for it."""
        is_chain = block in self.reducer.system.parts and self.reducer.is_timed(block)
        if not (isinstance(block, Element) or is_chain) or not 0 < (constant_rate(block) or 0) < math.inf:
            return None
        own = pattern(block, self.reducer.elements.firsts)
        self._blocks.setdefault(own, block)
        return list(self._blocks).index(own)

    @cached_property
    def terms(self) -> Expansion:
        terms = expansion(self.reducer.system.root, self._rate_number) or {}
        in_order = sorted(terms, key=lambda term: (_count(term.decay), term))
        return {term: terms[term] for term in in_order} if len(terms) <= MOST_TERMS else {}

    def _rate(self, number: int) -> Quantity:
        block = list(self._blocks.values())[number]
        return self.reducer.rate(self.reducer.elements.firsts[block] if isinstance(block, Element) else block)

    def _decay(self, term: Term) -> Expression:
        return total(times(count, self._rate(number)) for number, count in term.decay)

    def _summands(self, t: Expression) -> list[tuple[Fraction, list[Expression]]]:
        summands = []
        for term, coefficient in self.terms.items():
            powers = [raised(self._rate(number) * t, power) for number, power in term.powers]
            summands.append((coefficient, [*powers, exp(-(self._decay(term) * t))]))
        return summands

    def _show(self, *answers: str) -> None:
        if not self._about:
            line = Relation(Symbol(r"\reliability(t)"), "=", _signed_sum(self._summands(Symbol("t"))))
            self.reducer.work.step(say("expanded"), line, about=self._about)
        self._about += answers

    def value(self, t: Quantity, exact: float, answer: str) -> Expression | None:
        """The sum at a time, for the answer of this name."""
        summands = self._summands(t)
        sizes = [abs(coefficient) * float(evaluate(product(factors))) for coefficient, factors in summands]
        if not sizes or max(sizes) > MOST_CANCELLED * exact:
            return None
        self._show(answer)
        return _signed_sum(summands)

    def density(self, exact: float) -> Expression | None:
        """Minus the derivative, term by term, of a sum that has no factors λt."""
        if not self.terms or any(term.powers for term in self.terms):
            return None
        rates = [constant_rate(block) or 0 for block in self._blocks.values()]
        decays = {term: sum(count * rates[number] for number, count in term.decay) for term in self.terms}
        largest = max(abs(self.terms[term]) * a * math.exp(-a * self.reducer.system.time) for term, a in decays.items())
        if not 0 < largest < MOST_CANCELLED * exact:
            return None
        self._show("density", "failure_rate")
        summands = []
        for term, coefficient in self.terms.items():
            factor = self._decay(term)
            falling = exp(-(factor * self.reducer.elements.time))
            if len(term.decay) == 1:
                number, count = term.decay[0]
                coefficient, factor = coefficient * count, self._rate(number)
            summands.append((coefficient, [factor, falling]))
        return _signed_sum(summands)

    def integral(self, symbol: str) -> tuple[list[Relation], Expression]:
        """∫tᵏe^(−at)dt = k!/aᵏ⁺¹. Where all the blocks have one rate, a line of fractions comes before the formula."""
        self._show("mean_life")
        if len({number for term in self.terms for number, _ in term.decay}) > 1:
            return [], _added((self.terms[term] < 0, self._area(term)) for term in self.terms)
        rate = self._rate(next(iter(self.terms)).decay[0][0])
        parts = []
        for term, coefficient in self.terms.items():
            power = _count(term.powers)
            weight = coefficient * math.factorial(power)
            parts.append((weight.numerator, weight.denominator * _count(term.decay) ** (power + 1)))
        written = _added((top < 0, node(abs(top)) / bottom if bottom > 1 else node(abs(top))) for top, bottom in parts)
        whole = sum(Fraction(*part) for part in parts)
        line = Relation(Symbol(symbol), "=", 1 / rate * written)
        return [line], node(whole.numerator) / times(whole.denominator, rate)

    def _area(self, term: Term) -> Expression:
        power = _count(term.powers)
        weight = int(abs(self.terms[term]) * math.factorial(power))
        factors = [raised(self._rate(number), k) for number, k in term.powers]
        return (times(weight, product(factors)) if factors else node(weight)) / raised(self._decay(term), power + 1)


def _count(multiples: Multiples) -> int:
    return sum(count for _, count in multiples)


def _added(terms: Iterable[tuple[bool, Expression]]) -> Expression:
    """Each term comes with whether it is subtracted."""
    return total(-term if is_negative else term for is_negative, term in terms)


def _signed_sum(summands: Iterable[tuple[Fraction, list[Expression]]]) -> Expression:
    def written(size: Fraction, factors: list[Expression]) -> Expression:
        number = node(size.numerator) if size.denominator == 1 else node(size.numerator) / size.denominator
        return product(factors if size == 1 else [number, *factors])

    return _added((coefficient < 0, written(abs(coefficient), factors)) for coefficient, factors in summands)
