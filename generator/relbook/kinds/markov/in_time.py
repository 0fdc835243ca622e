"""The states' probabilities, the availability and the reliability at the given times."""

from collections.abc import Mapping, Sequence

import numpy as np

from relbook.kinds.markov.chain import MOST_NAMED_TERMS, Chain, up_and_down
from relbook.kinds.markov.closed_forms import Form, form_of_the_reliability, form_of_the_states
from relbook.kit import (
    AVAILABILITY,
    PROBABILITY,
    RELIABILITY,
    Column,
    Phrasebook,
    Quantity,
    Rows,
    Solution,
    Table,
    Tex,
    confirm,
    define,
    found,
    found_probability,
    is_small,
    of,
)
from relbook.kit.advanced import Step, can_be_keyed_in
from relbook.maths.markov import reachable, visited_before_leaving
from relbook.maths.transients import Floats, rate_matrix, transition_matrix
from relbook.topics.terms import term

say = Phrasebook(__file__, "markov")

MOST_COLUMNS, MOST_WORKED_TIMES = 5, 2
Chances = dict[int, Quantity]


def state_probabilities(
    work: Solution, chain: Chain, times: Sequence[Quantity], steady: Mapping[int, Quantity] | None
) -> list[Chances]:
    matrix, reached = rate_matrix(chain.values, chain.size), reachable(chain.rates, [chain.start])
    form = form_of_the_states(chain, steady)
    rows, worked, is_any_numerical = list[Chances](), list[Chances](), False
    for t in times:
        numerical = transition_matrix(matrix, float(t))[chain.start]
        closed = _keyed_in(form, t)
        for state, chance in closed.items():
            confirm(chance, numerical[state])
        rest = [state for state in range(chain.size) if state not in closed]
        is_any_numerical |= bool(t.value and reached.intersection(rest))
        rows.append(closed | {state: _found(chain, chain.p_at(state, t), numerical, [state], t) for state in rest})
        worked += [closed] if closed else []

    start = Tex(chain.letter("p", chain.start))
    about = [chance for row in rows for chance in row.values()]
    work.step(say("time.initial", start=start), about=about)
    if form and worked:
        _prelude(work, form)
        lines = [chance for closed in worked for chance in closed.values()]
        sample = len(worked[0]) if len(worked) > MOST_WORKED_TIMES else None
        work.step(form.sentence, *lines, sample=sample, numbered=False)
    if is_any_numerical or len(worked) != 1 or len(times) > 1 or len(worked[0]) < chain.size:
        key = "time.table" if not is_any_numerical else "time.rest" if worked else "time.numerical"
        work.step(say(key), *_tables(chain, times, rows), about=about, numbered=False)
    work.answer("states", {state.name: [row[place] for row in rows] for place, state in enumerate(chain.states)})
    return rows


def _keyed_in(form: Form | None, t: Quantity) -> Chances:
    """The closed forms at this time, if they all hold on a calculator."""
    if form is None or not t.value:
        return {}
    chances = form.at(t)
    if form.subtracts and any(not 0 < each.value < 1 or is_small(1 - each) for each in chances.values()):
        return {}
    constants = [line for _, lines in form.prelude for line in lines]
    return chances if can_be_keyed_in([*constants, *chances.values()]) else {}


def _prelude(work: Solution, form: Form) -> None:
    for sentence, lines in form.prelude:
        work.step(sentence, *lines, numbered=False)


def _found(chain: Chain, symbol: str, numerical: Floats, states: Sequence[int], t: Quantity) -> Quantity:
    inside, outside = numerical[states].sum(), np.delete(numerical, states).sum()
    return found_probability(symbol, inside, outside, [*chain.rates.values(), t], numerical=bool(t.value))


def _tables(chain: Chain, times: Sequence[Quantity], rows: Sequence[Chances]) -> list[Table]:
    states, caption = range(chain.size), say("captions.states")
    if chain.size <= MOST_COLUMNS:
        columns = [Column(Tex(f"{chain.letter('p', state)}(t)"), [row[state] for row in rows]) for state in states]
        return [Table(caption, [Column(Tex("t"), times), *columns])]
    names = Column(say("heads.state"), chain.texts(states))
    columns = [Column(Tex(of("p_i", t)), [row[state] for state in states]) for t, row in zip(times, rows, strict=True)]
    return [Table(caption, [names, *columns[i : i + MOST_COLUMNS]]) for i in range(0, len(columns), MOST_COLUMNS)]


def _in_rows(work: Solution, times: Sequence[Quantity], key: str, head: str, results: Sequence[Quantity]) -> None:
    table = Table(say(f"captions.{key}"), [Column(Tex("t"), times), Column(Tex(head), results)])
    Rows(work, len(times)).table(say("time.all"), table, numbered=False)


def point_availability(
    work: Solution, chain: Chain, times: Sequence[Quantity], rows: Sequence[Chances]
) -> list[Quantity]:
    results, lines = [], []
    for t, chances in zip(times, rows, strict=True):
        up, down = up_and_down(chain, chances, (of(r"\availability", t), of("U", t)), "p_i(t)")
        results.append(up)
        lines += [down, up] if down in up.needs else [up]
    sets = any(len(line.needs) > MOST_NAMED_TERMS for line in lines)
    sentence = say("availability.at", from_down=len(lines) > len(results), sets=sets)
    sample = lines.index(results[1]) + 1 if Rows(work, len(times)).are_tabulated else None
    work.step(sentence, *lines, sample=sample)
    _in_rows(work, times, "availability", r"\availability(t)", results)
    work.answer("availability_at", results, AVAILABILITY)
    return results


def without_repair_after_failure(chain: Chain) -> Floats:
    """The rates, with the down states made absorbing."""
    matrix = rate_matrix(chain.values, chain.size)
    matrix[chain.down] = 0
    return matrix


def is_down_for_good(chain: Chain) -> bool:
    failed = reachable(chain.rates, [chain.start]).intersection(chain.down)
    return not reachable(chain.rates, failed).intersection(chain.up or ())


def reliability(work: Solution, chain: Chain, times: Sequence[Quantity], available: Sequence[Quantity]) -> None:
    if is_down_for_good(chain):
        results = [define(of(r"\reliability", t), up, PROBABILITY) for t, up in zip(times, available, strict=True)]
        Rows(work, len(times)).step(say("reliability.same"), *results)
    elif chain.start in chain.down:
        results = [found(of(r"\reliability", t), 0, PROBABILITY, numerical=False) for t in times]
        Rows(work, len(times)).step(say("reliability.starts_down"), *results)
    else:
        results = _until_the_first_failure(work, chain, times)
        for result, up in zip(results, available, strict=True):
            work.slip(result, say("slips.availability"), up)
    _in_rows(work, times, "reliability", r"\reliability(t)", results)
    work.answer("reliability", results, RELIABILITY, label=term("reliability"))
    opposite = [define(of(r"\unreliability", t), 1 - r, PROBABILITY) for t, r in zip(times, results, strict=True)]
    work.steps.append(Step(say("reliability.complement"), opposite, on_request=True))
    work.answer("unreliability", opposite, RELIABILITY, label=term("unreliability"), asked=False)


def _until_the_first_failure(work: Solution, chain: Chain, times: Sequence[Quantity]) -> list[Quantity]:
    up, matrix = list(chain.up or ()), without_repair_after_failure(chain)
    form = form_of_the_reliability(chain, visited_before_leaving(chain.rates, set(up), chain.start))
    results = []
    for t in times:
        numerical = _found(chain, of(r"\reliability", t), transition_matrix(matrix, float(t))[chain.start], up, t)
        results.append(_keyed_in(form, t).get(chain.start, numerical))
        confirm(results[-1], float(numerical))
    work.step(say("reliability.absorbing"), about=results)
    rows = Rows(work, len(times))
    if form and (closed := [result for result in results if result.definition]):
        _prelude(work, form)
        rows.step(form.sentence, *closed, numbered=False)
    if rest := [result for result in results if result.origin == "numerical"]:
        rows.step(say("reliability.numerical", lost=form is not None), *rest, numbered=False)
    if initial := [result for result in results if result.origin == "counted"]:
        rows.step(say("reliability.initial"), *initial, numbered=False)
    return results
