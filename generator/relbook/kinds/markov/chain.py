"""The chain as the working sees it, and the sums and symbols that every part of the working uses."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from relbook.kit import PROBABILITY, Expression, Quantity, Symbol, Tex, define, evaluate, of, total
from relbook.maths.markov import Arc, is_irreducible
from relbook.topics.chains.names import State

Rates = Mapping[Arc, Quantity]

MOST_WRITTEN_OUT, MOST_TERMS = 10, 10
MOST_NAMED_TERMS = 6
NEAR_ZERO = Decimal("0.01")


@dataclass(frozen=True)
class Chain:
    """States are known by their place in `states`. `up` is None where the task does not say which are up."""

    states: Sequence[State]
    rates: Rates
    up: Sequence[int] | None
    start: int

    @property
    def size(self) -> int:
        return len(self.states)

    @cached_property
    def down(self) -> list[int]:
        return [] if self.up is None else [state for state in range(self.size) if state not in self.up]

    @cached_property
    def values(self) -> dict[Arc, Decimal]:
        return {arc: rate.value for arc, rate in self.rates.items()}

    @cached_property
    def is_irreducible(self) -> bool:
        return is_irreducible(self.rates, self.size)

    def is_short(self, states: Sequence[int]) -> bool:
        """Whether the equations of these states are few and short enough to be written out."""
        if len(states) > MOST_WRITTEN_OUT:
            return False
        return all(sum(state in arc for arc in self.rates) <= MOST_TERMS for state in states)

    def letter(self, letter: str, state: int) -> str:
        return f"{letter}_{{{self.states[state].index}}}"

    def p_at(self, state: int, time: Quantity) -> str:
        return of(self.letter("p", state), time)

    def tex(self, state: int) -> Tex:
        return Tex(self.states[state].symbol)

    def texts(self, states: Iterable[int]) -> list[Tex]:
        return [self.tex(state) for state in states]


def out_of(rates: Rates, state: int) -> dict[int, Quantity]:
    return dict(sorted((target, rate) for (source, target), rate in rates.items() if source == state))


def into(rates: Rates, state: int) -> dict[int, Quantity]:
    return dict(sorted((source, rate) for (source, target), rate in rates.items() if target == state))


def leaving(rates: Rates, state: int) -> Expression:
    """The total rate out of the state."""
    return total(out_of(rates, state).values())


def failing(chain: Chain, state: int) -> Expression | None:
    """The total rate from the state to the down states, if there is such a way."""
    down = chain.down
    rates = [rate for target, rate in out_of(chain.rates, state).items() if target in down]
    return total(rates) if rates else None


def summed(terms: Sequence[Expression], general: str, over: str = "i") -> Expression:
    """A short sum names its terms, and a long one is written with Σ."""
    return total(terms, Symbol(general) if len(terms) > MOST_NAMED_TERMS else None, over)


def up_and_down(
    chain: Chain, chances: Mapping[int, Quantity], symbols: tuple[str, str], general: str
) -> tuple[Quantity, Quantity]:
    """The probabilities of being up and of being down. Near 1, the first is found from the second, for its digits."""
    up = summed([chances[state] for state in chain.up or ()], general, r"i \in E_{+}")
    down = define(symbols[1], summed([chances[state] for state in chain.down], general, r"i \in E_{-}"), PROBABILITY)
    is_near_one = evaluate(down) < NEAR_ZERO
    return define(symbols[0], 1 - down if is_near_one else up, PROBABILITY), down
