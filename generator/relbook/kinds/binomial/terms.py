"""Probabilities of a binomial count: by Bernoulli's formula where a calculator can follow it, else numerically."""

import math
from dataclasses import dataclass, field, replace
from decimal import Decimal

from relbook.kit import (
    PROBABILITY,
    Expression,
    Phrasebook,
    Quantity,
    Solution,
    Symbol,
    comb,
    confirm,
    define,
    found,
    given,
)
from relbook.kit.advanced import EXACT
from relbook.maths.bernoulli import Binomial

CALCULATOR_POWER = 99
CALCULATOR_PLACES = 11
CALCULATOR_DIGITS = 12
SMALLEST_POWER = 9999
SMALLEST = Decimal(f"1e-{SMALLEST_POWER}")


@dataclass
class Terms:
    """Each count's probability is made once, so that the counts and the range share it."""

    work: Solution
    say: Phrasebook
    law: Binomial
    n: Quantity
    p: Quantity
    q: Quantity
    made: dict[int, Quantity] = field(default_factory=dict)
    negligible: list[Quantity] = field(default_factory=list)

    def at(self, count: int) -> Quantity:
        if count not in self.made:
            self.made[count] = self._term(count)
        return self.made[count]

    def formula(self, m: Expression) -> Expression:
        return comb(self.n, m) * self.p**m * self.q ** (self.n - m)

    def numerical(self, symbol: str, least: int, most: int, formula: Expression) -> Quantity:
        value, shortfall = self.law.between(least, most), None
        if value > 0.5:
            shortfall = self.law.outside(least, most)
            value = EXACT.subtract(1, shortfall)
        needs = (self.n, self.p, self.q)
        result = found(symbol, value if value >= SMALLEST else 0, PROBABILITY, needs, formula=formula)
        result = replace(result, shortfall=shortfall if shortfall and shortfall >= SMALLEST else None)
        if value < SMALLEST or (shortfall is not None and shortfall < SMALLEST):
            self.negligible.append(result)
        return result

    def _term(self, count: int) -> Quantity:
        symbol, n, p, q = f"P_{{{self.law.trials}}}({count})", self.n, self.p, self.q
        if self.law.is_certain:
            return found(symbol, self.law.exactly(count), PROBABILITY, (n, p), numerical=False)
        if not self._fits_a_calculator(count):
            return self.numerical(symbol, count, count, self.formula(Symbol(str(count))))
        term = define(symbol, self._written_out(count), PROBABILITY)
        confirm(term, float(self.law.exactly(count)))
        others = self.law.trials - count
        mistakes = {
            "no_ways": (count and others, p**count * q ** (n - count)),
            "n_ways": (min(count, others) > 1, n * p**count * q ** (n - count)),
            "no_others": (count and others, comb(n, count) * p**count),
            "swapped": (count != others, comb(n, count) * q**count * p ** (n - count)),
        }
        for name, (possible, wrong) in mistakes.items():
            if possible:
                self.work.slip(term, self.say(f"slips.{name}"), wrong)
        return term

    def _written_out(self, count: int) -> Expression:
        """As it is written by hand: qⁿ and pⁿ at the ends, and elsewhere with the combinations counted."""
        trials = self.law.trials
        if count in (0, trials):
            return (self.p if count else self.q) ** self.n
        if (ways := math.comb(trials, count)) >= 10**CALCULATOR_DIGITS:
            return self.formula(given(str(count), count))
        return given(f"C_{{{trials}}}^{{{count}}}", ways) * _power(self.p, count) * _power(self.q, trials - count)

    def _fits_a_calculator(self, count: int) -> bool:
        """It must hold every digit of q, and neither the combinations nor the powers may leave its range."""
        p, others = self.law.probability, self.law.trials - count
        if p != round(p, CALCULATOR_PLACES) and (self.law.trials > 1000 or min(p, 1 - p) < 1e-6):
            return False
        # The product is at most 1, so powers within range keep the combinations within it too.
        return count * math.log10(p) + others * math.log10(1 - p) > -CALCULATOR_POWER


def _power(base: Quantity, exponent: int) -> Expression:
    return base if exponent == 1 else base ** given(str(exponent), exponent)
