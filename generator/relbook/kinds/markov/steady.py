"""The steady-state probabilities: by the birth-and-death products, by substitution, or numerically."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from relbook.kinds.markov.chain import MOST_NAMED_TERMS, Chain, Rates, into, leaving, summed
from relbook.kinds.markov.elimination import Elimination, eliminations, sources_first
from relbook.kinds.markov.equations import as_system, balance, inflows, normalisation
from relbook.kit import (
    PROBABILITY,
    Column,
    Equations,
    Phrasebook,
    Quantity,
    Relation,
    Rows,
    Solution,
    Symbol,
    Table,
    Tex,
    confirm,
    define,
    found,
    product,
    total,
)
from relbook.kit.advanced import EXACT, Step
from relbook.maths.markov import as_line, limiting_state, steady_state

say = Phrasebook(__file__, "markov")

MOST_FACTORS = 3
Chances = dict[int, Quantity]


def steady_probabilities(work: Solution, chain: Chain) -> Chances:
    numerical, line = steady_state(chain.values), as_line(chain.rates)
    if chain.size == 2:
        chances = _two_states(work, chain)
    elif line:
        chances = _birth_and_death(work, chain, line)
    elif plan := _shortest_plan(chain):
        chances = _by_substitution(work, chain, *plan)
    else:
        chances = _found(chain, numerical)
        work.step(say("steady.numerical"), _table(chain, chances))
    for state, chance in chances.items():
        confirm(chance, float(numerical[state]))
    chances = dict(sorted(chances.items()))
    work.answer("steady", {chain.states[state].name: chance for state, chance in chances.items()})
    return chances


def limits_of_a_reducible_chain(work: Solution, chain: Chain, asked: bool) -> None:
    chances = _found(chain, limiting_state(chain.values, chain.start))
    sentence = say("steady.limiting", start=chain.tex(chain.start))
    table = replace(_table(chain, chances), caption=say("answers.limiting"))
    work.steps.append(Step(sentence, exhibits=[table], on_request=not asked))
    work.answer("limiting", {chain.states[state].name: chance for state, chance in chances.items()}, asked=asked)


def _found(chain: Chain, values: Mapping[int, Decimal]) -> Chances:
    chances = {}
    for state in range(chain.size):
        value = values.get(state, Decimal(0))
        if value > 0.5:
            value = EXACT.subtract(1, sum(other for each, other in values.items() if each != state))
        chances[state] = found(chain.letter("p", state), value, PROBABILITY, chain.rates.values())
    return chances


def _table(chain: Chain, chances: Chances, ratios: Chances | None = None) -> Table:
    states = sorted(chances)
    columns = [Column(say("heads.state"), chain.texts(states)), Column(Tex("p_i"), [chances[i] for i in states])]
    if ratios:
        columns.insert(1, Column(Tex(r"\theta_i"), [ratios.get(state, 1) for state in states]))
    return Table(say("answers.steady"), columns, across=True)


def _two_states(work: Solution, chain: Chain) -> Chances:
    there, back = chain.rates[0, 1], chain.rates[1, 0]
    first = define(chain.letter("p", 0), back / (there + back), PROBABILITY)
    second = define(chain.letter("p", 1), there / (there + back), PROBABILITY)
    system = Equations([balance(chain, chain.rates, 0), normalisation(chain)])
    work.step(say("steady.balance"), system, about=[first, second])
    work.step(say("steady.hence"), first, second, numbered=False)
    return {0: first, 1: second}


def _birth_and_death(work: Solution, chain: Chain, line: Sequence[int]) -> Chances:
    forward = [chain.rates[arc] for arc in pairwise(line)]
    back = [chain.rates[later, earlier] for earlier, later in pairwise(line)]
    ratios: Chances = {}
    for count, state in enumerate(line[1:], 1):
        if count == 1 or len(forward) <= MOST_FACTORS:
            formula = product(forward[:count]) / product(back[:count])
        else:
            formula = ratios[line[count - 1]] * (forward[count - 1] / back[count - 1])
        ratios[state] = define(chain.letter(r"\theta", state), formula)
    sentence = say("steady.products", first=Tex(chain.letter("p", line[0])))
    Rows(work, len(ratios), worked=3).step(sentence, *ratios.values())
    return _normalised(work, chain, line[0], ratios)


def _shortest_plan(chain: Chain) -> tuple[int, list[Elimination]] | None:
    """The state through which the others are expressed, and those that must be eliminated first."""
    states = range(chain.size)
    if not chain.is_short(states):
        return None
    plans = {base: eliminations(chain, chain.rates, set(states) - {base}, "a") for base in states}
    possible = [(base, plan) for base, plan in plans.items() if plan is not None]
    # The first state is the usual choice, and is given up only to save more than one elimination.
    return min(possible, key=lambda each: len(each[1]) + (each[0] != 0), default=None)


def _by_substitution(work: Solution, chain: Chain, base: int, plan: Sequence[Elimination]) -> Chances:
    unknown = [state for state in range(chain.size) if state != base]
    last_rates = plan[-1].after if plan else chain.rates
    direct = sources_first(last_rates, set(unknown) - {each.state for each in plan})
    solved_with: list[tuple[int, Rates]] = [(state, last_rates) for state in direct]
    solved_with += [(each.state, each.before) for each in reversed(plan)]
    ratios: Chances = {}
    for state, rates in solved_with:
        flows = (rate if source == base else rate * ratios[source] for source, rate in into(rates, state).items())
        ratios[state] = define(chain.letter(r"\theta", state), total(flows) / leaving(rates, state))

    about = list(ratios.values())
    system = Equations([*(balance(chain, chain.rates, state) for state in unknown), normalisation(chain)])
    work.step(say("steady.balance"), system, about=about)
    for each in plan:
        own = Tex(chain.letter("p", each.state))
        formula = total(inflows(chain, each.before, each.state)) / leaving(each.before, each.state)
        work.step(say("eliminate.express", unknown=own), Relation(Symbol(own.source), "=", formula), about=about)
        if each.new:
            sentence = say("eliminate.rates", state=chain.tex(each.state), many=len(each.new) > 1)
            work.step(sentence, *each.new, about=about, numbered=False)
        unknown.remove(each.state)
        rest = as_system([balance(chain, each.after, state) for state in unknown])
        work.step(say("eliminate.rest", many=len(unknown) > 1), rest, about=about, numbered=False)
    work.step(say("steady.ratios", first=Tex(chain.letter("p", base))), *ratios.values())
    return _normalised(work, chain, base, ratios)


def _normalised(work: Solution, chain: Chain, base: int, ratios: Chances) -> Chances:
    ratios, rows = dict(sorted(ratios.items())), Rows(work, len(ratios))
    others = summed(list(ratios.values()), r"\theta_i")
    # A long sum cannot be broken across lines under a fraction bar, so it gets a line of its own.
    apart = [define(r"\Theta", others)] if len(ratios) > MOST_NAMED_TERMS else []
    first = define(chain.letter("p", base), 1 / total([1, *(apart or ratios.values())]), PROBABILITY)
    rest = {state: define(chain.letter("p", state), ratio * first, PROBABILITY) for state, ratio in ratios.items()}
    chances = {base: first, **rest}
    work.step(say("steady.normalise"), *apart, first)
    rows.step(say("steady.others"), *rest.values(), numbered=False)
    if rows.are_tabulated:
        work.step(say("steady.table"), _table(chain, chances, ratios), about=[first], numbered=False)
    work.slip(first, say("slips.no_one"), 1 / others)
    return chances
