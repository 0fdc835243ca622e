"""The mean life of a structure: by the textbook's formula where there is one, else as the area under R(t)."""

import math

from relbook.kit import TIME, Expression, Phrasebook, Quantity, Symbol, Undefined, confirm, define, found, total
from relbook.kit.advanced import node
from relbook.maths.structures.nodes import (
    Block,
    Element,
    Grouped,
    Parallel,
    Sliding,
    Standby,
    Vote,
    constant_rate,
    descendants,
)
from relbook.topics.structures.closed_forms import MOST_TERMS, harmonic, raised, times
from relbook.topics.structures.inputs import say as shared
from relbook.topics.structures.reduction import Reducer

say = Phrasebook(__file__, "system", shared)

SYMBOL = r"\meanlife"
Form = tuple[str, Expression]


def mean_life(reducer: Reducer, rate: Quantity | None) -> Quantity | Undefined:
    """`rate` is the whole system's, if it is constant."""
    work, system = reducer.work, reducer.system
    exact = system.lives.mean(system.root)
    if math.isinf(exact):
        work.step(None, endless := Undefined(SYMBOL, say("never_fails"), unit=TIME))
        return endless
    form = ("constant", 1 / rate) if rate else _closed_form(reducer, system.root) if exact else None
    mean = define(SYMBOL, form[1], TIME) if form else None
    # A normal law that is not truncated has a mean a little below the area under its R(t).
    below_zero = any(law.law.unreliability(0.0) > 0 for law in system.laws.values())
    if form and mean and (not below_zero or math.isclose(float(mean), exact, rel_tol=1e-5)):
        confirm(mean, exact)
        work.step(say(f"mean.{form[0]}"), mean)
    else:
        mean = found(SYMBOL, exact, TIME, formula=Symbol(r"\int_0^\infty \reliability(t)\,dt"))
        work.step(say("mean.integral"), mean)
    return mean


def _closed_form(reducer: Reducer, block: Block) -> Form | None:
    if isinstance(block, Element):
        return "element", reducer.elements.mean(block)
    if block.is_tangled or any(isinstance(e, Element) and e.life in (0, math.inf) for e in descendants(block)):
        return None
    rates = {constant_rate(part) for part in block.parts()}
    alike = len(rates) == 1 and None not in rates
    first = next(block.parts())
    if isinstance(block, Sliding):
        return ("sliding", (node(block.spares) + 1) / times(block.working, reducer.rate(first))) if alike else None
    if isinstance(block, Standby):
        return _in_turn(reducer, block, reducer.rate(first) if alike else None)
    if isinstance(block, Parallel | Vote) and alike:
        stages = harmonic(block.need if isinstance(block, Vote) else 1, block.size)
        return ("stages", 1 / reducer.rate(first) * stages) if stages else None
    if isinstance(block, Parallel) and block.size == 2 and None not in rates:
        a, b = map(reducer.rate, block.parts())
        return "pair", 1 / a + 1 / b - 1 / (a + b)
    return None


def _in_turn(reducer: Reducer, group: Standby, rate: Quantity | None) -> Form | None:
    switch, idle = reducer.setting(group, "switch"), reducer.setting(group, "idle_rate")
    if rate and not switch and not idle:
        return "in_turn", group.size / rate
    if group.size > MOST_TERMS or (idle and (switch or not rate)):
        return None
    if idle and rate:
        return "warm", total([*(1 / (rate + times(k, idle)) for k in range(group.size - 1, 0, -1)), 1 / rate])
    means = _means(reducer, group)
    if means is None:
        return None
    return "in_turn", total(raised(switch, k) * mean if switch and k else mean for k, mean in enumerate(means))


def _means(reducer: Reducer, group: Grouped) -> list[Expression] | None:
    if not all(isinstance(part, Element) or constant_rate(part) for part in group.parts()):
        return None
    own = [reducer.elements.mean(p) if isinstance(p, Element) else 1 / reducer.rate(p) for p in group.parts()]
    return [mean for mean, member in zip(own, group.members, strict=True) for _ in range(member.copies)]
