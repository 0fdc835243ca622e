"""Each scheme's reliability and probability of failure. Whichever is tiny is found directly, never as 1 − x."""

from collections.abc import Sequence

from relbook.kinds.redundancy.inputs import say
from relbook.kinds.redundancy.network import Repeater, has_waiting_spares, reduced
from relbook.kinds.redundancy.schemes import Chain, Place, Scheme
from relbook.kit import (
    PROBABILITY,
    Column,
    Expression,
    Quantity,
    Rows,
    Say,
    Symbol,
    Table,
    Tex,
    any_of,
    approximation,
    define,
    exp,
    factorial,
    found_probability,
    indexed,
    is_close,
    is_small,
    product,
    total,
)
from relbook.kit.advanced import SMALL
from relbook.maths.structures.nodes import Block, Element, constant_rate
from relbook.topics.structures.closed_forms import like_cold, like_cold_failing, raised, times
from relbook.topics.structures.elements import exponential
from relbook.topics.structures.inputs import say as system_say
from relbook.topics.structures.model import subscript
from relbook.topics.structures.reduction import Reducer

KEYS = {True: "reliability", False: "unreliability"}


def find_chances(chain: Chain, scheme: Scheme, original: Scheme) -> None:
    if scheme is original and chain.reducer:
        _original_network(chain, chain.reducer, scheme)
    elif scheme is original:
        _original(chain, scheme)
    elif scheme.is_separate:
        _separate(chain, scheme)
    elif scheme.is_cold:
        _general_cold(chain, scheme)
    else:
        _general_hot(chain, scheme, original)


def _letter(works: bool) -> str:
    return f"\\{KEYS[works]}"


def _through_reliability(chain: Chain, scheme: Scheme) -> bool:
    state = chain.system.lives.state(scheme.block, chain.system.time)
    return bool(state.fails >= SMALL) or all(place.element.life == 0 for place in chain.places)


def _settle(chain: Chain, scheme: Scheme, sentence: Say, result: Quantity, works: bool) -> None:
    _with_opposite(chain, scheme, result, works)
    chain.work.step(sentence.adding(works=works), result, scheme[KEYS[not works]], numbered=scheme.name == "none")


def _with_opposite(chain: Chain, scheme: Scheme, result: Quantity, works: bool) -> None:
    opposite = define(scheme.symbol(_letter(not works)), 1 - result, PROBABILITY)
    scheme.results |= {KEYS[works]: result, KEYS[not works]: opposite}
    chain.system.confirm(scheme["reliability"], scheme.block)


def _in_series(chain: Chain, symbol: str, chances: Sequence[Quantity], general: str, works: bool) -> Quantity:
    pairs = [(chance, place.copies) for chance, place in zip(chances, chain.places, strict=True)]
    if works:
        return define(symbol, product((raised(p, n) for p, n in pairs), chain.powered(Symbol(general))), PROBABILITY)
    added = total((times(n, q) for q, n in pairs), chain.counted(Symbol(general)))
    return any_of(symbol, 1 - product(raised(1 - q, n) for q, n in pairs), added)


def _original(chain: Chain, scheme: Scheme) -> None:
    works = _through_reliability(chain, scheme)
    symbol, elements = scheme.symbol(_letter(works)), [place.element for place in chain.places]
    if chain.rate and all(map(chain.is_timed, elements)):
        result = define(symbol, exponential(chain.rate * chain.elements.time, works), PROBABILITY)
        return _settle(chain, scheme, say("original.exponential"), result, works)
    chances = [chain.elements.chance(element, works) for element in elements]
    if chain.size == 1:
        return _settle(chain, scheme, say("original.alone"), define(symbol, chances[0], PROBABILITY), works)
    result = _in_series(chain, symbol, chances, indexed(_letter(works), "i"), works)
    return _settle(chain, scheme, say("original.series"), result, works)


def _original_network(chain: Chain, reducer: Reducer, scheme: Scheme) -> None:
    result = reduced(reducer, scheme.symbol(_letter(reducer.works)))
    _with_opposite(chain, scheme, result, reducer.works)
    opposite = scheme[KEYS[not reducer.works]]
    chain.work.step(system_say("opposite", works=reducer.works), opposite, numbered=False)


def _hot(symbol: str, one: Quantity, spares: Quantity, works: bool) -> Quantity:
    if works:
        return any_of(symbol, 1 - (1 - one) ** (spares + 1), (spares + 1) * one)
    return define(symbol, one ** (spares + 1), PROBABILITY)


def _general_hot(chain: Chain, scheme: Scheme, original: Scheme) -> None:
    place = chain.places[0]
    works = is_small(place.size * original["reliability"].value)
    result = _hot(scheme.symbol(_letter(works)), original[KEYS[works]], place.spares, works)
    _settle(chain, scheme, say("general.hot"), result, works)
    if not works:
        chain.work.slip(result, say("slips.main_forgotten"), original["unreliability"] ** place.spares)


def _cold(chain: Chain, symbol: str, group: Block, rate: Quantity | None, place: Place, works: bool) -> Quantity:
    """`rate` is that of one member, if it is constant."""
    t = chain.elements.time
    if rate and works:
        return define(symbol, like_cold(rate * t, place.size, None) or _poisson_sum(rate * t, place.size), PROBABILITY)
    state = chain.system.lives.state(group, chain.system.time)
    if rate:
        series = like_cold_failing(rate * t, place.size)
        if state.fails < 1e-290:  # the series still holds where floats underflow
            return approximation(symbol, series, series)
        if is_close(series, state.fails):
            return approximation(symbol, series, state.fails)
    own, other = (state.works, state.fails) if works else (state.fails, state.works)
    return found_probability(symbol, own, other, [rate] if rate else chain.parameters())


def _poisson_sum(x: Expression, size: int) -> Expression:
    k = Symbol("k")
    return exp(-x) * total(
        [1, x, *(x**i / factorial(i) for i in range(2, size))], x**k / factorial(k), "k=0", str(size - 1)
    )


def _general_cold(chain: Chain, scheme: Scheme) -> None:
    works = _through_reliability(chain, scheme)
    result = _cold(chain, scheme.symbol(_letter(works)), scheme.block, chain.rate, chain.places[0], works)
    key = "general.poisson" if chain.rate else "network.convolved" if chain.reducer else "general.convolved"
    _settle(chain, scheme, say(key), result, works)


def _separate(chain: Chain, scheme: Scheme) -> None:
    works = _through_reliability(chain, scheme)
    tag = r"\words{c}{з}{з}" if scheme.is_cold else r"\words{g}{гр}{гр}"
    letter = indexed(_letter(works), tag + r"\,#")
    groups = []
    for place in chain.places:
        element, symbol = place.element, indexed(letter, subscript(place.element.label))
        if place.size == 1:
            groups.append(define(symbol, chain.elements.chance(element, works), PROBABILITY))
        elif scheme.is_cold:
            rate = None if constant_rate(element) is None else chain.elements.rate(element)
            groups.append(_cold(chain, symbol, scheme.groups[element], rate, place, works))
        else:
            groups.append(_hot(symbol, chain.elements.chance(element, works), place.spares, works))

    is_constant = all(constant_rate(place.element) is not None for place in chain.places)
    method = "hot" if not scheme.is_cold else "poisson" if is_constant else "convolved"
    sentence, general = say(f"groups.{method}", works=works, many=len(groups) > 1), indexed(letter, "i")
    columns = [Column(say("columns.group"), [p.element.label for p in chain.places]), Column(Tex(general), groups)]
    table = Table(say("captions.groups"), columns, across=True)
    Rows(chain.work, len(groups)).step(sentence, *groups, table=table, numbered=False)
    if chain.reducer:
        chances = {place.element: group for alike, group in zip(chain.alike, groups, strict=True) for place in alike}
        _again(chain, chain.reducer, scheme, chances, works)
        return
    result = _in_series(chain, scheme.symbol(_letter(works)), groups, general, works)
    _settle(chain, scheme, say("groups.series"), result, works)
    if not scheme.is_cold:
        _without_main(chain, result, works)


def _again(chain: Chain, reducer: Reducer, scheme: Scheme, chances: dict[Element, Quantity], works: bool) -> None:
    """The original's lines once more. Primes tell them from those."""
    letter = _letter(works) + ("''" if scheme.is_cold else "'")
    lines = Repeater(reducer, scheme.groups, chances, works).lines(scheme.symbol(_letter(works)), letter)
    _with_opposite(chain, scheme, lines[-1], works)
    sentence = say("network.waiting" if has_waiting_spares(chain.system) else "network.again", works=works)
    if len(lines) > 1:
        chain.work.step(sentence, *lines[:-1], numbered=False)
        sentence = say("network.whole")
    chain.work.step(sentence, lines[-1], scheme[KEYS[not works]], numbered=False)


def _without_main(chain: Chain, result: Quantity, works: bool) -> None:
    ones = [(chain.elements.chance(place.element, works), place) for place in chain.places]
    wrong = product(raised(1 - (1 - one if works else one) ** place.spares, place.copies) for one, place in ones)
    chain.work.slip(result, say("slips.main_forgotten"), wrong if works else 1 - wrong)
