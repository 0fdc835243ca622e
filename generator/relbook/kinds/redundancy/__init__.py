"""System-level and component-level redundancy of a series system or any structure, with hot and with cold spares."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations
from typing import Any

from relbook.kinds.redundancy.chances import find_chances
from relbook.kinds.redundancy.comparison import cold_over_hot, compare, find_gains
from relbook.kinds.redundancy.estimates import estimate_failure, estimate_mean
from relbook.kinds.redundancy.inputs import Given, say
from relbook.kinds.redundancy.means import find_mean
from relbook.kinds.redundancy.schemes import Chain, Scheme
from relbook.kit import RELIABILITY, Draw, Figure, Kind, Quantity, Refusal, Solution, define, fault
from relbook.maths.structures.nodes import TooIntricate, constant_rate
from relbook.maths.structures.spares import MOST_CONVOLVED
from relbook.topics.structures.diagram import diagram
from relbook.topics.structures.inputs import say as system_say
from relbook.topics.structures.naming import with_legend
from relbook.topics.structures.recipe import Varier
from relbook.topics.structures.with_x.family import within_reach
from relbook.topics.terms import term

INDICATORS = ("reliability", "unreliability", "mean_life")
BY_PRODUCTS = ("approximate_unreliability", "gain", "life_gain")
MOST_AGEING_SPARES = 40


def solve(inputs: Given) -> Solution:
    """Works out the plain chain, then spares for the whole chain (general) and for each element (separate).

    Hot spares age from the start. Cold ones do not age while they wait, and are switched in without fail. Elements fail
    independently and are not repaired. Any other structure is reduced as in `system`, and reduced again with each
    element's group in its place.
    """
    work = Solution(say, say("statement" if inputs.structure is None else "network.statement"))
    with within_reach("structure"):
        chain = Chain(work, inputs)
    if chain.size > 1:
        caption = with_legend(work, chain.system, say("names.none"))
        work.exhibit(Figure(caption, diagram(chain.root), routine=inputs.structure is None))
    if inputs.structure is not None and (unused := [n for n in inputs.elements if n not in chain.system.names]):
        work.warn(say("network.unused", names=unused))
    schemes = list(chain.schemes())
    try:
        if sum(place.size - 1 for place in chain.written if constant_rate(place.element) is None) > MOST_AGEING_SPARES:
            raise TooIntricate
        chain.find_rate()
        for scheme in schemes:
            if not scheme.twin:
                _work_out(chain, scheme, schemes[0])
        _repeat(chain, [scheme for scheme in schemes if scheme.twin])
        _conclude(chain, schemes)
    except TooIntricate:
        sentence = say("errors.too_intricate", each=MOST_CONVOLVED - 1, most=MOST_AGEING_SPARES)
        raise Refusal(fault(sentence, "spares")) from None
    chain.point_out_alike()
    _assumptions(chain, schemes)
    _confusions(work, [scheme for scheme in schemes[1:] if not scheme.twin])
    return work


def _work_out(chain: Chain, scheme: Scheme, original: Scheme) -> None:
    work, about = chain.work, list[Quantity]()
    if scheme is not original:
        figure = Figure(say(f"names.{scheme.words}"), diagram(scheme.block))
        is_copied = chain.reducer and not scheme.is_separate
        work.step(say(f"{'network' if is_copied else 'schemes'}.{scheme.words}"), figure, about=about)
    if chain.system.has_chances:
        find_chances(chain, scheme, original)
        if not chain.reducer:
            estimate_failure(chain, scheme, original)
    if chain.system.has_lives:
        find_mean(chain, scheme, original)
        if scheme.name == "general":
            estimate_mean(chain, scheme, original)
    about += _quantities([scheme])


def _quantities(schemes: Sequence[Scheme], keys: Sequence[str] = INDICATORS + BY_PRODUCTS) -> list[Quantity]:
    return [result for scheme in schemes for key in keys if (result := scheme.known(key))]


def _repeat(chain: Chain, schemes: Sequence[Scheme]) -> None:
    for scheme in schemes:
        assert scheme.twin
        for key, result in scheme.twin.results.items():
            symbol = _retagged(result.symbol, scheme.twin, scheme)
            if isinstance(result, Quantity):
                scheme.results[key] = replace(define(symbol, result, result.unit), shortfall=result.shortfall)
            else:
                scheme.results[key] = replace(result, symbol=symbol)
    if lines := _quantities(schemes, INDICATORS):
        spared = chain.places[0].size > 1
        sentence = say("same", spares=spared)
        if chain.reducer and (spared or chain.is_perfect):
            sentence = say("network.perfect" if chain.is_perfect else "network.same")
        chain.work.step(sentence, *lines, sample=6)


def _retagged(symbol: str, old: Scheme, new: Scheme) -> str:
    """The scheme's tag opens the subscript."""
    return symbol.replace(old.symbol("_{#"), new.symbol("_{#"))


def _conclude(chain: Chain, schemes: Sequence[Scheme]) -> None:
    work, distinct = chain.work, {scheme.name: scheme for scheme in schemes if not scheme.twin}
    find_gains(chain, schemes)
    for key in (*INDICATORS, *BY_PRODUCTS):
        results = {scheme.name: scheme.results[key] for scheme in schemes if key in scheme.results}
        if results and key in INDICATORS:
            work.answer(key, results, RELIABILITY, label=term(key))
        elif results:
            work.answer(key, results, asked=False)
    if "general_standby" in distinct:
        cold_over_hot(chain, distinct["general"], distinct["general_standby"])
    work.answer("best", compare(chain, list(distinct.values())), asked=len(distinct) > 2)


def _assumptions(chain: Chain, schemes: Sequence[Scheme]) -> None:
    work, system = chain.work, chain.system
    work.assume(system_say("independent"))
    work.assume(say("like_spares"))
    cold = _quantities([scheme for scheme in schemes if scheme.is_cold])
    if system.has_lives and len(system.laws) < len(system.elements):
        timed = any(system.parts[element].sort in ("rate", "mean") for element in system.elements)
        sentence = system_say("exponential") if system.laws else say("constant_rates")
        work.assume(sentence, about=() if timed else ["mean_life", "life_gain", *cold])
    if cold:
        work.assume(say("perfect_switch"), about=cold)


def _confusions(work: Solution, schemes: Sequence[Scheme]) -> None:
    """One scheme's formula used for another that differs from it in one respect."""
    for scheme, other in permutations(schemes, 2):
        if (scheme.is_cold == other.is_cold) != (scheme.is_separate == other.is_separate):
            sentence = say("slips.other_scheme" if scheme.is_cold == other.is_cold else "slips.other_spares")
            for key in INDICATORS:
                if (own := scheme.known(key)) and (wrong := other.known(key)):
                    work.slip(own, sentence, wrong.value)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The number of spares is the shape of the problem, and stays."""
    varier = Varier(draw)
    if inputs.structure is not None:
        return varier.inputs(inputs.structure, inputs.elements, inputs.at)
    return {"elements": varier.member(inputs.elements, in_series=True)} | (
        {"at": varier.time(inputs.at)} if inputs.at else {}
    )


EXAMPLE = {"elements": [{"rate": 2e-4}, {"rate": 5e-4}, {"mean": 4000}], "spares": 1, "at": 300}
ANSWERS = (
    "reliability", "unreliability", "mean_life", "approximate_unreliability", "gain", "life_gain", "standby_gain",
    "best",
)  # fmt: skip
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
