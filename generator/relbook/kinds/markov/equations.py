"""The chain's equations in symbols: Kolmogorov's, those of the steady state and those of the mean times."""

from collections.abc import Mapping, Sequence

from relbook.kinds.markov.chain import Chain, Rates, into, leaving, out_of
from relbook.kit import Equations, Expression, Phrasebook, Relation, Solution, Symbol, general_sum, total

say = Phrasebook(__file__, "markov")


def write_kolmogorov(work: Solution, chain: Chain, about: Sequence[str]) -> None:
    states = range(chain.size)
    if chain.is_short(states):
        work.step(say("kolmogorov.each"), Equations([_kolmogorov(chain, state) for state in states]), about=about)
        return
    flow_in = general_sum(Symbol(r"\lambda_{ij}") * Symbol("p_i"), r"i \ne j")
    flow_out = Symbol("p_j") * general_sum(Symbol(r"\lambda_{ji}"), r"i \ne j")
    general = Relation(Symbol("dp_j") / Symbol("dt"), "=", flow_in - flow_out)
    work.step(say("kolmogorov.general", count=chain.size), general, about=about)


def _kolmogorov(chain: Chain, state: int) -> Relation:
    own = chain.letter("p", state)
    terms = inflows(chain, chain.rates, state)
    if out_of(chain.rates, state):
        terms.insert(0, -(leaving(chain.rates, state) * Symbol(own)))
    return Relation(Symbol(f"d{own}") / Symbol("dt"), "=", total(terms))


def inflows(chain: Chain, rates: Rates, state: int) -> list[Expression]:
    return [rate * Symbol(chain.letter("p", source)) for source, rate in into(rates, state).items()]


def balance(chain: Chain, rates: Rates, state: int) -> Relation:
    """The flow out of a state equals the flow into it."""
    return Relation(leaving(rates, state) * Symbol(chain.letter("p", state)), "=", total(inflows(chain, rates, state)))


def normalisation(chain: Chain) -> Relation:
    return Relation(total(Symbol(chain.letter("p", state)) for state in range(chain.size)), "=", total([1]))


def onward(rates: Rates, state: int, constant: Expression, times: Mapping[int, Expression]) -> Expression:
    """The right side of a mean time's equation. Down states are not among `times`, for theirs are 0."""
    targets = out_of(rates, state).items()
    return total([constant, *(rate * times[target] for target, rate in targets if target in times)])


def mean_time_equations(chain: Chain, rates: Rates, constants: Mapping[int, Expression]) -> Equations | Relation:
    """One for each state that has a constant term."""
    times = {state: Symbol(chain.letter("T", state)) for state in constants}
    relations = [
        Relation(leaving(rates, state) * times[state], "=", onward(rates, state, constant, times))
        for state, constant in constants.items()
    ]
    return as_system(relations)


def as_system(relations: Sequence[Relation]) -> Equations | Relation:
    return Equations(relations) if relations[1:] else relations[0]
