"""Lists the givens, draws the graph and finds the rates of its arrows."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from relbook.kinds.markov.chain import Chain
from relbook.kinds.markov.inputs import Given
from relbook.kit import RATE, Column, Figure, Phrasebook, Quantity, Rows, Solution, Table, Tex, define, given, total
from relbook.kit.advanced import Cell, Datum
from relbook.maths.markov import Arc, reachable
from relbook.topics.chains.graph import chain_graph
from relbook.topics.chains.names import State, pair_index, states_named

say = Phrasebook(__file__, "markov")

MOST_LISTED = 12


def chain_of_transitions(work: Solution, inputs: Given) -> Chain:
    """The graph is part of the statement. Transitions that join the same two states are added up."""
    states = states_named(inputs.names)
    if all(state.index.isdecimal() for state in states):
        states.sort(key=lambda state: int(state.index))
    place = {state.name: index for index, state in enumerate(states)}
    typed: dict[Arc, list[float]] = {}
    for source, target, rate in inputs.arcs:
        typed.setdefault((place[source], place[target]), []).append(rate)

    symbols = {arc: rf"\lambda_{{{pair_index(states[arc[0]], states[arc[1]])}}}" for arc in typed}
    parts = {arc: _parts(symbols[arc], values) for arc, values in typed.items()}
    rates = {arc: define(symbols[arc], total(own), RATE) if own[1:] else own[0] for arc, own in parts.items()}
    up = sorted({place[name] for name in inputs.up}) if inputs.up else None
    start = place[inputs.start or inputs.names[0]]
    chain = Chain(states, {arc: rates[arc] for arc in sorted(rates) if rates[arc].value}, up, start)

    figure = _figure(chain, {arc: _label(symbols[arc], parts[arc]) for arc in chain.rates})
    listed = [(arc, rate) for arc, own in parts.items() for rate in own]
    if figure:
        work.exhibit(figure)
    else:
        work.statement = say("statement_without_graph")
    if legend := _legend(work, states):
        work.exhibit(legend)
    if figure and len(listed) <= MOST_LISTED:
        work.data.append(Datum(say("transition_rates"), [rate for _, rate in listed]))
    else:
        work.exhibit(_transitions_table(chain, listed))
    if up:
        work.condition(say("up_states", states=chain.texts(up), many=len(up) > 1))
    if inputs.at or up or not chain.is_irreducible:
        work.condition(say("start_state", state=chain.tex(start)))
    work.assume(say("assumed.graph"))
    if repeated := [rates[arc] for arc, own in parts.items() if own[1:]]:
        work.step(say("repeated"), *repeated)
    if unreached := sorted(set(range(chain.size)) - reachable(chain.rates, [start])):
        work.warn(say("unreached", states=chain.texts(unreached), many=len(unreached) > 1, start=chain.tex(start)))
    if up and start not in up and inputs.start is None:
        work.warn(say("starts_down", state=chain.tex(start)))
    for name, meant in _likely_slips(inputs):
        work.warn(say("likely_slip", name=name, meant=meant))
    return chain


def _likely_slips(inputs: Given) -> Iterator[tuple[str, str]]:
    """A state that is named only once, and is one letter away from another, with that other."""
    uses = Counter(name for *ends, _ in inputs.arcs for name in ends) + Counter(inputs.up or ())
    words = [name for name in inputs.names if len(name) > 3 and not any(map(str.isdigit, name))]
    for name in (name for name in words if uses[name] == 1):
        alike = (other for other in words if len(other) == len(name) and uses[other] > 1)
        for other in (other for other in alike if sum(a != b for a, b in zip(name[:-1], other, strict=False)) == 1):
            yield name, other


def _parts(symbol: str, values: Sequence[float]) -> list[Quantity]:
    if len(values) == 1:
        return [given(symbol, values[0])]
    return [given(f"{symbol}^{{({number})}}", value) for number, value in enumerate(values, 1)]


def _label(symbol: str, parts: Sequence[Quantity]) -> str:
    return " + ".join(part.symbol for part in parts) if len(parts) <= 2 else rf"\Sigma {symbol}^{{(k)}}"


def _figure(chain: Chain, labels: Mapping[Arc, str]) -> Figure | None:
    """An arrow's symbol follows from its ends, so a crowded graph can do without them."""
    symbols = [state.symbol for state in chain.states]
    for is_bare, arrows in ((False, labels), (True, dict.fromkeys(labels, ""))):
        if sketch := chain_graph(symbols, arrows, chain.down):
            return Figure(say("captions.graph", down=len(chain.down), bare=is_bare), sketch)
    return None


def _legend(work: Solution, states: Sequence[State]) -> Table | None:
    meanings = {
        state: work.name_of("states", state.name) or (state.name if state.is_renamed else "") for state in states
    }
    named = {state: meaning for state, meaning in meanings.items() if meaning}
    if not named:
        return None
    symbols = Column(say("heads.state"), [Tex(state.symbol) for state in named])
    return Table(say("captions.legend"), [symbols, Column(say("heads.meaning"), list(named.values()))])


def _transitions_table(chain: Chain, listed: Sequence[tuple[Arc, Quantity]]) -> Table:
    columns = [
        Column(say("heads.source"), chain.texts(source for (source, _), _ in listed)),
        Column(say("heads.target"), chain.texts(target for (_, target), _ in listed)),
        Column(say("heads.rate"), [rate for _, rate in listed]),
    ]
    return Table(say("captions.transitions"), columns)


def group_multiples(units: int, need: int, crews: int, is_cold: bool) -> dict[Arc, int]:
    """For each arrow, how many units can fail or are under repair. State k has k failed units."""
    multiples = {}
    for failed in range(units - need + 1):
        multiples[failed, failed + 1] = need if is_cold else units - failed
        multiples[failed + 1, failed] = min(failed + 1, crews)
    return multiples


def chain_of_a_group(work: Solution, inputs: Given) -> Chain:
    """Finding the graph is part of the task, so it waits for the solution."""
    assert inputs.units and inputs.need and inputs.rate and inputs.repair_rate is not None
    is_cold, states = inputs.spares == "cold", states_named(inputs.names)
    last = len(states) - 1
    work.statement = say("statement_of_a_group")
    work.given("units", "n", inputs.units)
    work.given("need", "m", inputs.need)
    failure = work.given("rate", r"\lambda", inputs.rate)
    repair = work.given("repair_rate", r"\mu", inputs.repair_rate)
    work.given("crews", "r", inputs.crews)
    if last > 1:
        work.condition(say("spares_are", cold=is_cold))
    start = inputs.names.index(inputs.start or "S0")
    if inputs.start:
        work.condition(say("start_state", state=Tex(states[start].symbol)))
    work.assume(say("assumed.group", fresh=start == 0))
    if legend := _legend(work, states):
        work.exhibit(legend)

    rates, labels = dict[Arc, Quantity](), dict[Arc, str]()
    for (source, target), count in group_multiples(inputs.units, inputs.need, inputs.crews, is_cold).items():
        one = failure if target > source else repair
        if one.value:
            rates[source, target] = define(f"{one.symbol}_{{{source}}}", count * one if count > 1 else one, RATE)
            labels[source, target] = f"{count if count > 1 else ''}{one.symbol}"
    chain = Chain(states, rates, range(last), start)
    _show_the_group(work, chain, labels, is_cold)
    return chain


def _show_the_group(work: Solution, chain: Chain, labels: Mapping[Arc, str], is_cold: bool) -> None:
    rates, last = chain.rates, chain.size - 1
    figure = _figure(chain, labels)
    assert figure  # a row of states can always be drawn
    work.step(say("group.states", last=chain.tex(last)), figure)
    failures = [rates.get((state, state + 1)) for state in range(last + 1)]
    repairs = [rates.get((state, state - 1)) for state in range(last + 1)]
    rows = Rows(work, last, most=4)
    rows.step(say("group.cold" if is_cold else "group.hot"), *filter(None, failures))
    if any(repairs):
        # Kolmogorov's equations name every repair rate, even one that the first failure does not depend on.
        sample = rows.worked if rows.are_tabulated else None
        work.step(say("group.repairs"), *filter(None, repairs), about=[*rates.values()], sample=sample, numbered=False)
    columns: list[tuple[str, Sequence[Cell]]] = [("k", range(last + 1)), (r"\lambda_k", failures), (r"\mu_k", repairs)]
    filled = [Column(Tex(head), cells) for head, cells in columns if any(cells)]
    table = Table(say("captions.transitions"), filled, across=True)
    rows.table(say("group.table"), table, numbered=False)
