"""The approximate formulas for reliable elements and for many spares, each with its error."""

from relbook.kinds.redundancy.inputs import say
from relbook.kinds.redundancy.schemes import Chain, Place, Scheme
from relbook.kit import (
    PERCENT,
    PROBABILITY,
    TIME,
    Expression,
    Quantity,
    Say,
    Symbol,
    Undefined,
    define,
    factorial,
    given,
    ln,
    tidy,
    total,
)
from relbook.kit.advanced import EXACT, SMALL, Product
from relbook.topics.structures.closed_forms import times

KEY = "approximate_unreliability"
APPROXIMATE = r"_{#,\,\words{app}{пр}{набл}}"
LEAST_ERROR = 0.01  # percent
MANY_SPARES = 4
EULER = 0.5772157


def estimate_failure(chain: Chain, scheme: Scheme, original: Scheme) -> None:
    """Every one of these is an upper bound."""
    symbol, exact = scheme.symbol(r"\unreliability" + APPROXIMATE), scheme["unreliability"]
    formula = _first_order(chain, scheme, original) if exact.value else None
    if formula and (estimate := define(symbol, formula, PROBABILITY)).value < 1:
        scheme.results[KEY] = estimate
        if chain.size > 1 or scheme is not original or chain.is_timed(chain.places[0].element):
            sentence = _with_error(say("estimate", first=scheme is original), estimate, exact)
            chain.work.step(sentence, estimate, numbered=False)
    else:
        scheme.results[KEY] = Undefined(symbol, say("no_estimate"), unit=PROBABILITY)


def estimate_mean(chain: Chain, scheme: Scheme, original: Scheme) -> None:
    """Of general redundancy with hot spares."""
    spares = chain.places[0].spares
    if chain.rate and spares.value >= MANY_SPARES and (exact := scheme.known("mean_life")):
        formula = original["mean_life"] * (ln(spares + 1) + EULER + 1 / (2 * (spares + 1)))
        estimate = define(scheme.symbol("T" + APPROXIMATE), formula, TIME)
        chain.work.step(_with_error(say("mean.logarithm"), estimate, exact), estimate, numbered=False)


def _with_error(sentence: Say, estimate: Quantity, exact: Quantity) -> Say:
    error = 100 * (float(EXACT.divide(estimate.value, exact.value)) - 1)
    rounded = tidy(min(max(error, LEAST_ERROR), 1e300))
    return sentence.adding(error=given("", rounded, PERCENT), close=error < LEAST_ERROR)


def _first_order(chain: Chain, scheme: Scheme, original: Scheme) -> Expression | None:
    t, cold = chain.elements.time, scheme.is_cold
    by_rates = chain.rate if cold or all(map(chain.is_timed, chain.system.elements)) else None
    if cold and not by_rates:
        return None

    def spared(one: Expression, spares: Expression) -> Expression:
        if scheme is original:
            return Product((one,))  # keeps 1 − R in its brackets
        power = one ** (spares + 1)
        return power / factorial(spares + 1) if cold else power

    def alone(place: Place) -> Expression:
        if by_rates:
            return chain.elements.rate(place.element) * t
        return 1 - chain.elements.chance(place.element, True) if plain else chain.elements.chance(place.element, False)

    spares = chain.places[0].spares
    if by_rates and not scheme.is_separate:
        return spared(by_rates * t, spares)
    if scheme.name == "general":
        first = original.known(KEY)
        return first and spared(first, spares)
    plain = scheme["unreliability"].value >= SMALL
    one = (
        Symbol(r"\lambda_i") * t
        if by_rates
        else 1 - Symbol(r"\reliability_i")
        if plain
        else Symbol(r"\unreliability_i")
    )
    terms = (times(place.copies, spared(alone(place), place.spares)) for place in chain.places)
    return total(terms, chain.counted(spared(one, Symbol("m" if chain.is_uniform else "m_i"))))
