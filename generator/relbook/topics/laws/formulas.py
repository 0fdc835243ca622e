"""A life law's formulas as expression trees, in the textbook's form unless that would cancel."""

from abc import ABC, abstractmethod
from decimal import Decimal
from typing import ClassVar, Literal

from relbook.kit import TIME, Expression, Phrasebook, Quantity, Say, Solution, define, evaluate, exp, ln, one_minus_exp
from relbook.kit.advanced import SMALL, node

# These sentences were released as those of the kind `life-law`, and keep its name.
common = Phrasebook(__file__, "life_law")

# The opposite of a probability below this is found as 1 − Q, or it would print as 1.
NEGLIGIBLE = Decimal("1e-9")
# Beyond this a distribution function reads 1.0000 in a table, so the tail is looked up by itself.
FAR_TAIL = Decimal("1e-5")
Purpose = Literal[
    "argument", "reliability", "unreliability", "small_unreliability", "density", "failure_rate", "quantile",
    "early_quantile", "interval",
]  # fmt: skip
_COMMON = {
    "unreliability": "unreliability.opposite",
    "small_unreliability": "unreliability.series",
    "density": "density.own",
    "quantile": "how.logarithm",
    "interval": "between.plain",
}


class Formulas(ABC):
    """Where a method takes `x`, that is `argument(t)` already worked out on a line of its own."""

    letter = ""  # of the argument, if it deserves such a line
    starts_at_zero = True
    small_tail = FAR_TAIL  # an upper tail below this is found by itself, and not as 1 − Q
    say: ClassVar[Phrasebook]  # the law's own sentences

    def sentence(self, purpose: Purpose) -> Say:
        """What leads up to a formula: the law's own sentence, or else the one that most laws share."""
        own = (purpose, "unreliability") if purpose == "small_unreliability" else (purpose,)
        return next((self.say(key) for key in own if key in self.say), None) or common(_COMMON[purpose])

    def interval_sentence(self, start: Quantity) -> Say:
        return self.sentence("interval")

    def beyond_tables(self, x: Quantity) -> Quantity | None:
        """A line, under the sentence `far_tail`, that finds by hand a value that the law's tables lack."""
        return None

    @property
    def constant_rate(self) -> Quantity | None:
        return None

    def add_slips(self, work: Solution, t: Quantity, x: Quantity | None, reliability: Quantity) -> None:  # noqa: B027
        """The typical mistakes in finding the reliability under this law."""

    @property
    def gives_failures(self) -> bool:
        """Whether the law's own function is Q(t), so that P(t) is 1 minus it."""
        return False

    @abstractmethod
    def argument(self, t: Expression) -> Expression:
        """The dimensionless value on which the probabilities depend."""

    @abstractmethod
    def _surviving(self, x: Expression) -> Expression: ...

    @abstractmethod
    def _failing(self, x: Expression) -> Expression: ...

    @abstractmethod
    def _density(self, t: Expression, x: Expression) -> Expression: ...

    @abstractmethod
    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        """The argument at which these shares, which add up to 1, have failed and still work."""

    @abstractmethod
    def time_at(self, x: Expression) -> Expression: ...

    def time_by(self, symbol: str, failing: Expression, surviving: Expression) -> list[Quantity]:
        """The lines that end in the time by which these shares have failed and still work."""
        x = self.argument_at(failing, surviving)
        if not self.letter:
            return [define(symbol, self.time_at(x), TIME)]
        argument = define(self.letter + symbol[symbol.index("_") :], x)
        return [argument, define(symbol, self.time_at(argument), TIME)]

    def stepwise(self) -> "Formulas":
        """The same formulas for a page that has room for the lines `leading_to` each result."""
        return self

    def leading_to(self, result: Quantity) -> list[Quantity]:
        return []

    def is_start(self, t: Expression) -> bool:
        """Whether nothing can have failed yet."""
        return self.starts_at_zero and not evaluate(t)

    def is_end(self, t: Expression) -> bool:
        """Whether everything must have failed."""
        return False

    def reliability(self, t: Expression, x: Expression | None = None) -> Expression:
        if self.is_start(t):
            return node(1)
        failing, surviving = self._tails(t, x)
        textbook = self.gives_failures and evaluate(surviving) >= self.small_tail
        return 1 - failing if textbook or evaluate(failing) < NEGLIGIBLE**3 else surviving

    def unreliability(self, t: Expression, x: Expression | None = None) -> Expression:
        if self.is_start(t):
            return node(0)
        failing, surviving = self._tails(t, x)
        return 1 - surviving if evaluate(surviving) < NEGLIGIBLE else failing

    def density(self, t: Expression, x: Expression | None = None) -> Expression:
        """It has no finite value at t = 0 if the law's shape is below 1."""
        return self._density(t, x or self.argument(t))

    def between(
        self, start: Quantity, end: Quantity, first: Expression | None = None, last: Expression | None = None
    ) -> Expression:
        if self.is_start(start):
            return self.unreliability(end, last)
        (failed_before, left_before), (failed_after, left_after) = self._tails(start, first), self._tails(end, last)
        if evaluate(failed_before + left_after) < NEGLIGIBLE:
            return 1 - (failed_before + left_after)
        if evaluate(failed_after) < SMALL or (self.gives_failures and evaluate(left_before) >= self.small_tail):
            return failed_after - failed_before
        return left_before - left_after

    def _tails(self, t: Expression, x: Expression | None) -> tuple[Expression, Expression]:
        x = x or self.argument(t)
        return self._failing(x), self._surviving(x)


class ByFailureRate(Formulas):
    """A law with P(t) = e⁻ˣ, whose failure rate is simpler than its density."""

    @abstractmethod
    def failure_rate(self, t: Expression) -> Expression: ...

    def _surviving(self, x: Expression) -> Expression:
        return exp(-x)

    def _failing(self, x: Expression) -> Expression:
        return one_minus_exp(x)

    def _density(self, t: Expression, x: Expression) -> Expression:
        return self.failure_rate(t) * exp(-x)

    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        return failing + failing**2 / 2 if evaluate(failing) < SMALL else -ln(surviving)
