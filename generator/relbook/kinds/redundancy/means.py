"""Each scheme's mean life: by a formula where a short one exists, else as the area under R(t)."""

import math
from itertools import product as every_choice

from relbook.kinds.redundancy.inputs import say
from relbook.kinds.redundancy.schemes import Chain, Scheme
from relbook.kit import (
    TIME,
    Expression,
    Quantity,
    Say,
    Symbol,
    Undefined,
    confirm,
    define,
    evaluate,
    factorial,
    found,
    given,
    product,
    total,
)
from relbook.kit.advanced import node
from relbook.maths.structures.nodes import constant_rate
from relbook.topics.structures.closed_forms import harmonic, raised, times
from relbook.topics.structures.inputs import say as system_say

MOST_TERMS = 9
MOST_ALIKE = 500
Form = tuple[Say, Expression]
# The rate of each group in the chain, and the number of its elements.
Groups = list[tuple[Quantity, int]]


def find_mean(chain: Chain, scheme: Scheme, original: Scheme) -> None:
    symbol, first = scheme.symbol("T"), scheme is original
    if constant_rate(chain.root) == 0 or (chain.reducer and math.isinf(chain.system.lives.mean(chain.root))):
        scheme.results["mean_life"] = endless = Undefined(symbol, system_say("never_fails"), unit=TIME)
        chain.work.step(None, endless)
        return
    if form := _original(chain) if first else _spared(chain, scheme, original["mean_life"]):
        sentence, mean = form[0], define(symbol, form[1], TIME)
        # With ageing elements the only formulas are the law's own mean and a multiple of it.
        if chain.rate:
            confirm(mean, chain.system.lives.mean(scheme.block))
    else:
        area = Symbol(r"\int_0^\infty " + scheme.symbol(r"\reliability") + r"(t)\,dt")
        sentence = say("mean.integral", first=first)
        mean = found(symbol, chain.system.lives.mean(scheme.block), TIME, chain.parameters(), formula=area)
    chain.work.step(sentence, mean, numbered=first)
    scheme.results["mean_life"] = mean


def _original(chain: Chain) -> Form | None:
    if chain.rate:
        return say("mean.none"), 1 / chain.rate
    if chain.size > 1:
        return None
    # A normal law that is not truncated has a mean a little below the area under its R(t).
    law = chain.system.laws[element := chain.places[0].element]
    same = math.isclose(float(law.mean), chain.system.lives.mean(element), rel_tol=1e-7)
    return (say("mean.element"), chain.elements.mean(element)) if same else None


def _spared(chain: Chain, scheme: Scheme, unspared: Quantity) -> Form | None:
    place = chain.places[0]
    if scheme.name == "general_standby":
        return say("mean.in_turn"), (place.spares + 1) * unspared
    if not chain.rate:
        return None
    if scheme.name == "general":
        long = total((node(1) / k for k in range(1, place.size + 1)), 1 / Symbol("k"), "k=1", "m+1")
        return say("mean.stages"), unspared * (harmonic(1, place.size) or long)
    if chain.size > MOST_ALIKE:
        return None
    groups = [
        (chain.elements.rate(each.element), each.size)
        for each in chain.places
        for _ in range(int(evaluate(node(each.copies))))
    ]
    alike = chain.is_uniform and len({rate.value for rate, _ in groups}) == 1
    if alike and not scheme.is_cold:
        return _like_groups(groups, place.spares)
    if math.prod(size for _, size in groups) > MOST_TERMS:
        return None
    spared = [group for group in groups if group[1] > 1]
    return _powers(spared, chain.rate) if scheme.is_cold else _exponentials(spared, chain.rate)


def _like_groups(groups: Groups, spares: Quantity) -> Form:
    (rate, size), count = groups[0], given("n", len(groups))
    starts = (node(j) / size if j < size else node(1) for j in range(1, size + 1))
    terms = (1 / product(start + i if i else start for i in range(len(groups))) for start in starts)
    general = 1 / Symbol(r"\nu_j(\nu_j + 1)\cdots(\nu_j + n - 1)")
    formula = factorial(count - 1) / (rate * (spares + 1)) * total(terms, general, "j=1", "m+1")
    return say("mean.alike", count=count), formula


def _extras(groups: Groups) -> list[tuple[int, ...]]:
    """Every way to take a number of spares from each group, the fewest first."""
    return sorted(every_choice(*(range(size - 1, -1, -1) for _, size in groups)), key=sum)


def _exponentials(groups: Groups, rate: Quantity) -> Form:
    terms = []
    for extras in _extras(groups):
        chosen = list(zip(groups, extras, strict=True))
        weight = math.prod(math.comb(size, k + 1) for (_, size), k in chosen)
        term = weight / total([rate, *(times(k, own) for (own, _), k in chosen if k)])
        terms.append(-term if sum(extras) % 2 else term)
    return say("mean.exponentials"), total(terms)


def _powers(groups: Groups, rate: Quantity) -> Form:
    like: dict[tuple[int, int], list[Expression]] = {}
    for extras in _extras(groups)[1:]:
        ways = math.factorial(sum(extras)) // math.prod(map(math.factorial, extras))
        factors = product(raised(own, k) for (own, _), k in zip(groups, extras, strict=True) if k)
        like.setdefault((sum(extras), ways), []).append(factors)
    terms = (times(ways, total(products)) / rate ** (order + 1) for (order, ways), products in like.items())
    return say("mean.powers"), total([1 / rate, *terms])
