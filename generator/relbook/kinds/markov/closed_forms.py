"""Solutions of Kolmogorov's equations that have one or two exponentials."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import permutations

from relbook.kinds.markov.chain import Chain, failing, leaving, out_of
from relbook.kinds.markov.mean_life import determinant
from relbook.kit import (
    PROBABILITY,
    RATE,
    Expression,
    Phrasebook,
    Quantity,
    Say,
    Unit,
    compare,
    define,
    exp,
    is_small,
    of,
    one_minus_exp,
    sqrt,
    total,
)
from relbook.maths.markov import reachable

say = Phrasebook(__file__, "markov")

RATE_SQUARED = Unit("time", -2)
Prelude = list[tuple[Say, list[Quantity]]]


@dataclass(frozen=True)
class Form:
    """`at` gives the probabilities at a time, by state, once the `prelude` has found the constants.

    A form that `subtracts` cannot give the digits of a probability very near 1.
    """

    sentence: Say
    at: Callable[[Quantity], dict[int, Quantity]]
    prelude: Prelude = field(default_factory=list)
    subtracts: bool = False


def form_of_the_states(chain: Chain, steady: Mapping[int, Quantity] | None) -> Form | None:
    reached = reachable(chain.rates, [chain.start])
    ends = [state for state in reached if not out_of(chain.rates, state)]
    live = sorted(reached - set(ends), key=lambda state: state != chain.start)
    if len(live) == 2 and not ends and live[::-1] in map(list, chain.rates):
        return _there_and_back(chain, *live)
    if len(live) == 1:
        return _one_jump(chain)
    if len(live) == 2 and ends:
        return _two_live_states(chain, live[0], live[1], ends)
    return _three_states(chain, steady) if steady and chain.size == 3 else None


def form_of_the_reliability(chain: Chain, visited: set[int]) -> Form | None:
    """`visited` are the up states that can come before the first failure. The result stands under the initial one."""
    first = chain.start

    def result(formula: Callable[[Quantity], Expression]) -> Callable[[Quantity], dict[int, Quantity]]:
        return lambda t: {first: define(of(r"\reliability", t), formula(t), PROBABILITY)}

    if len(visited) == 1:
        return Form(say("reliability.one_state"), result(lambda t: _staying(leaving(chain.rates, first) * t)))
    if len(visited) > 2:
        return None
    [second] = visited - {first}
    prelude, slow, fast = _decay_rates(chain, first, second)
    direct = failing(chain, first)

    def survival(t: Quantity) -> Expression:
        if compare(slow, fast) == 0:
            return (1 + chain.rates[first, second] * t) * exp(-slow * t)
        of_slow, of_fast = (fast - direct, slow - direct) if direct else (fast, slow)
        return (of_slow * exp(-slow * t) - of_fast * exp(-fast * t)) / (fast - slow)

    return Form(say("reliability.two_states"), result(survival), prelude, subtracts=True)


def _staying(exposure: Expression) -> Expression:
    return 1 - exposure if is_small(exposure * 10**4) else exp(-exposure)


def _defined(chain: Chain, t: Quantity, formulas: Mapping[int, Expression]) -> dict[int, Quantity]:
    return {state: define(chain.p_at(state, t), formula, PROBABILITY) for state, formula in formulas.items()}


def _one_jump(chain: Chain) -> Form:
    ways_out, rate = out_of(chain.rates, chain.start), leaving(chain.rates, chain.start)

    def at(t: Quantity) -> dict[int, Quantity]:
        gone = one_minus_exp(rate * t)
        ends = {state: own / rate * gone if len(ways_out) > 1 else gone for state, own in ways_out.items()}
        return _defined(chain, t, {chain.start: _staying(rate * t), **ends})

    return Form(say("time.one_jump"), at)


def _there_and_back(chain: Chain, first: int, second: int) -> Form:
    there, back = chain.rates[first, second], chain.rates[second, first]
    rate = there + back

    def at(t: Quantity) -> dict[int, Quantity]:
        away = _defined(chain, t, {second: there / rate * one_minus_exp(rate * t)})
        home = 1 - away[second] if is_small(away[second]) else back / rate + there / rate * exp(-(rate * t))
        return away | _defined(chain, t, {first: home})

    return Form(say("time.two_states"), at)


def _roots(b: Quantity, c: Quantity, letter: str) -> tuple[Quantity, Quantity]:
    """The lesser and the greater root of s² − bs + c. Vieta's formula spares the lesser a subtraction."""
    fast = define(f"{letter}_2", (b + sqrt(b**2 - 4 * c)) / 2, RATE)
    return define(f"{letter}_1", c / fast, RATE), fast


def _decay_rates(chain: Chain, first: int, second: int) -> tuple[Prelude, Quantity, Quantity]:
    """Those of two states that are left for good."""
    if (second, first) not in chain.rates:
        own = [define(chain.letter(r"\Lambda", state), leaving(chain.rates, state), RATE) for state in (first, second)]
        slow, fast = sorted(own, key=lambda rate: rate.value)
        return [(say("time.exits"), own)], slow, fast
    b = define("b", total(rate for state in (first, second) for rate in out_of(chain.rates, state).values()), RATE)
    c = define("c", determinant(chain, first, second), RATE_SQUARED)
    slow, fast = _roots(b, c, "s")
    sentence = say("time.quadratic", states=chain.texts([first, second]))
    return [(sentence, [b, c]), (say("time.roots"), [fast, slow])], slow, fast


def _two_live_states(chain: Chain, first: int, second: int, ends: Sequence[int]) -> Form:
    prelude, slow, fast = _decay_rates(chain, first, second)
    there, way_out = chain.rates[first, second], leaving(chain.rates, second)

    def at(t: Quantity) -> dict[int, Quantity]:
        late, early = exp(-slow * t), exp(-fast * t)
        if (second, first) in chain.rates:
            home = ((way_out - slow) * late + (fast - way_out) * early) / (fast - slow)
        else:
            home = exp(-prelude[0][1][0] * t)
        away = there / (fast - slow) * (late - early) if compare(slow, fast) else there * t * late
        chances = _defined(chain, t, {first: home, second: away})
        return chances | _defined(chain, t, {ends[0]: 1 - chances[first] - chances[second]} if len(ends) == 1 else {})

    return Form(say("time.two_live"), at, prelude, subtracts=True)


def _three_states(chain: Chain, steady: Mapping[int, Quantity]) -> Form | None:
    """pᵢ(t) = pᵢ + Cᵢ·exp(−z₁t) + Dᵢ·exp(−z₂t), where the roots are real and distinct."""
    rates = chain.rates
    # The product of the roots is the sum over the ways in which two states can both lead to the third.
    trees = [((i, j), (j, k)) for i, j, k in permutations(range(3))]
    trees += [((i, k), (j, k)) for i, j, k in permutations(range(3)) if i < j]
    u = define("u", total(rates.values()), RATE)
    v = define("v", total(rates[a] * rates[b] for a, b in trees if a in rates and b in rates), RATE_SQUARED)
    if compare(u**2, 4 * v) <= 0:
        return None
    slow, fast = _roots(u, v, "z")
    constants = {}
    for state, limit in steady.items():
        if state == chain.start:
            above = fast * (1 - limit) - leaving(rates, state)
        else:
            inflow = rates.get((chain.start, state))
            above = inflow - fast * limit if inflow else -(fast * limit)
        of_slow = define(chain.letter("C", state), above / (fast - slow))
        rest = (1 - limit if state == chain.start else -limit) - of_slow
        constants[state] = of_slow, define(chain.letter("D", state), rest)

    def at(t: Quantity) -> dict[int, Quantity]:
        late, early = exp(-slow * t), exp(-fast * t)
        return _defined(chain, t, {state: steady[state] + c * late + d * early for state, (c, d) in constants.items()})

    prelude = [
        (say("time.three_states"), [u, v]),
        (say("time.roots"), [fast, slow]),
        (say("time.constants"), [each for pair in constants.values() for each in pair]),
    ]
    return Form(say("time.substitute"), at, prelude, subtracts=True)
