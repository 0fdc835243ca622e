"""The mean time from the initial state to the first failure."""

from collections.abc import Sequence

from relbook.kinds.markov.chain import Chain, Rates, into, leaving, summed
from relbook.kinds.markov.elimination import Elimination, eliminations, sources_first
from relbook.kinds.markov.equations import mean_time_equations, onward
from relbook.kit import (
    RELIABILITY,
    TIME,
    Column,
    Expression,
    Phrasebook,
    Quantity,
    Refusal,
    Relation,
    Rows,
    Solution,
    Symbol,
    Table,
    Tex,
    Undefined,
    confirm,
    define,
    fault,
    found,
    total,
)
from relbook.kit.advanced import ancestry, node
from relbook.maths.markov import as_line, mean_time_inside, visited_before_leaving
from relbook.topics.terms import term

say = Phrasebook(__file__, "markov")

SYMBOL, ABOUT, ONE = r"\meanlife", ("mean_life",), node(1)
LONGEST = 10**300


def mean_life(work: Solution, chain: Chain) -> Quantity | Undefined:
    assert chain.up
    result: Quantity | Undefined
    if chain.start not in chain.up:
        result = found(SYMBOL, 0, TIME, numerical=False)
        work.step(say("life.starts_down"), result)
    elif (numerical := mean_time_inside(chain.values, set(chain.up), chain.start)) is None:
        result = Undefined(SYMBOL, say("life.endless"), unit=TIME)
    else:
        result = _worked(work, chain) or found(SYMBOL, numerical, TIME, chain.rates.values())
        if result.definition is None:
            work.step(say("life.numerical"), result, numbered=False)
        if numerical > LONGEST:
            raise Refusal(fault(say("errors.too_reliable")))
        confirm(result, float(numerical))
    work.answer("mean_life", result, RELIABILITY, label=term("mean_life"))
    return result


def _worked(work: Solution, chain: Chain) -> Quantity | None:
    visited = sorted(visited_before_leaving(chain.rates, set(chain.up or ()), chain.start))
    rates = {arc: rate for arc, rate in chain.rates.items() if arc[0] in visited}
    start = chain.tex(chain.start)
    if len(visited) == 1:
        result = define(SYMBOL, 1 / leaving(rates, chain.start), TIME)
        work.step(say("life.one_state", start=start), result)
        return result
    is_short = chain.is_short(visited)
    if is_short:
        system = mean_time_equations(chain, rates, dict.fromkeys(visited, ONE))
        work.step(say("life.equations", start=start), system, about=ABOUT)
    else:
        work.step(say("life.general", start=start), about=ABOUT)
    if len(visited) == 2 and tuple(visited) in rates and tuple(visited[::-1]) in rates:
        return _two_up_states(work, chain, visited)
    line = as_line(rates)
    if line and len(line) == len(visited) + 1:
        return _stage_by_stage(work, chain, line if line[0] in visited else line[::-1])
    plan = eliminations(chain, rates, visited, "b") if is_short else None
    return None if plan is None else _by_substitution(work, chain, rates, visited, plan)


def determinant(chain: Chain, first: int, second: int) -> Expression:
    """That of the equations of two states that lead to each other, Λ₀Λ₁ − λ₀₁λ₁₀, with nothing left to subtract."""
    from_first, from_second = (_elsewhere(chain, *pair) for pair in ((first, second), (second, first)))
    terms = [chain.rates[first, second] * total(from_second)] if from_second else []
    return total([*terms, *([total(from_first) * leaving(chain.rates, second)] if from_first else [])])


def _elsewhere(chain: Chain, state: int, other: int) -> list[Quantity]:
    return [rate for (source, target), rate in chain.rates.items() if source == state and target != other]


def _two_up_states(work: Solution, chain: Chain, visited: Sequence[int]) -> Quantity:
    first, second = sorted(visited, key=lambda state: state != chain.start)
    above = leaving(chain.rates, second) + chain.rates[first, second]
    result = define(SYMBOL, above / determinant(chain, first, second), TIME)
    sentence = say("life.two_states", other=Tex(chain.letter("T", second)), own=Tex(chain.letter("T", first)))
    work.step(sentence, result, numbered=False)
    return result


def _stage_by_stage(work: Solution, chain: Chain, line: Sequence[int]) -> Quantity:
    """The last state of the line is the down one."""
    stages: list[Quantity] = []
    for place, state in enumerate(line[:-1]):
        back = chain.rates.get((state, line[place - 1])) if place else None
        above = 1 + back * stages[-1] if back else ONE
        stages.append(define(chain.letter(r"\tau", state), above / chain.rates[state, line[place + 1]], TIME))
    columns = [Column(say("heads.state"), chain.texts(line[:-1])), Column(Tex(r"\tau_i"), stages)]
    table = Table(say("captions.stages"), columns, across=True)
    Rows(work, len(stages), worked=3).step(say("life.stages"), *stages, table=table, numbered=False)
    result = define(SYMBOL, summed(stages[line.index(chain.start) :], r"\tau_i"), TIME)
    work.step(say("life.sum"), result, numbered=False)
    return result


def _by_substitution(
    work: Solution, chain: Chain, rates: Rates, visited: Sequence[int], plan: Sequence[Elimination]
) -> Quantity:
    constants: dict[int, Expression] = dict.fromkeys(visited, ONE)
    eliminated: list[tuple[int, Rates, Expression]] = []
    for number, each in enumerate(plan, 1):
        own, way_out = constants.pop(each.state), leaving(each.before, each.state)
        eliminated.append((each.state, each.before, own))
        unknown = Tex(chain.letter("T", each.state))
        others = {state: Symbol(chain.letter("T", state)) for state in constants}
        expressed = Relation(Symbol(unknown.source), "=", onward(each.before, each.state, own, others) / way_out)
        work.step(say("eliminate.express", unknown=unknown), expressed, about=ABOUT)
        new = {
            source: define(
                f"{chain.letter('c', source)}^{{({number})}}",
                constants[source] + (rate if own is ONE else rate * own) / way_out,
            )
            for source, rate in into(each.before, each.state).items()
        }
        constants |= new
        sentence = say("eliminate.constants", state=chain.tex(each.state))
        work.step(sentence, *each.new, *new.values(), about=ABOUT, numbered=False)
        rest = mean_time_equations(chain, each.after, constants)
        work.step(say("eliminate.rest", many=len(constants) > 1), rest, about=ABOUT, numbered=False)
        rates = each.after

    direct = [(state, rates, constants[state]) for state in sources_first(rates, constants)]
    times: dict[int, Quantity] = {}
    for state, own_rates, constant in reversed([*eliminated, *direct]):
        formula = onward(own_rates, state, constant, times) / leaving(own_rates, state)
        times[state] = define(chain.letter("T", state), formula, TIME)
    result = define(SYMBOL, times[chain.start], TIME)
    used = ancestry([result])
    work.step(say("life.in_turn"), *(time for time in times.values() if time in used), result, numbered=bool(plan))
    return result
