"""The mean life of a structure: by the textbook's formula where there is one, else as the area under R(t)."""

import math
from collections import Counter
from dataclasses import replace

from relbook.kinds.system.exponentials import Exponentials
from relbook.kit import (
    TIME,
    Expression,
    Phrasebook,
    Quantity,
    Say,
    Symbol,
    Undefined,
    confirm,
    define,
    found,
    indexed,
    total,
)
from relbook.kit.advanced import decimal, node
from relbook.maths.structures.nodes import Block, Element, Parallel, Sliding, Standby, Vote, constant_rate, descendants
from relbook.topics.structures.alike import pattern
from relbook.topics.structures.closed_forms import MOST_TERMS, harmonic, raised, times
from relbook.topics.structures.inputs import say as shared
from relbook.topics.structures.model import subscript
from relbook.topics.structures.reduction import Reducer

say = Phrasebook(__file__, "system", shared)

SYMBOL = r"\meanlife"
Form = tuple[str, Expression]


def mean_life(reducer: Reducer, exponentials: Exponentials, rate: Quantity | None) -> Quantity | Undefined:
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
        work.step(_sentence(reducer, system.root, form[0]), mean)
    elif exact and not below_zero and (formula := _groups_in_turn(reducer, system.root)):
        mean = with_value(define(SYMBOL, formula, TIME), exact)
        work.step(_sentence(reducer, system.root, "in_turn"), mean)
    elif exponentials.terms:
        fractions, formula = exponentials.integral(SYMBOL)
        mean = with_value(define(SYMBOL, formula, TIME), exact)
        work.step(say("mean.by_terms", powers=any(term.powers for term in exponentials.terms)), *fractions, mean)
    else:
        mean = found(SYMBOL, exact, TIME, formula=Symbol(r"\int_0^\infty \reliability(t)\,dt"))
        work.step(say("mean.integral"), mean)
    return mean


def with_value(line: Quantity, numerical: float) -> Quantity:
    """Keeps the numerical value, so that no digit of an answer depends on whether its formula is printed."""
    confirm(line, numerical)
    return replace(line, value=decimal(numerical))


def _sentence(reducer: Reducer, block: Block, key: str) -> Say:
    return say(f"mean.{key}", switch=bool(reducer.setting(block, "switch")))


def _groups_in_turn(reducer: Reducer, group: Block) -> Expression | None:
    """Cold standby whose members are groups: each group's mean life takes a step, and then they add up."""
    if not isinstance(group, Standby) or group.idle_rate or group.size > MOST_TERMS:
        return None
    kinds = [pattern(part, reducer.elements.firsts) for part in group.parts()]
    firsts = {kind: group.members[kinds.index(kind)].block for kind in kinds}
    inner = [part for part in firsts.values() if not _has_own_mean(part)]
    forms = [(part, form) for part in inner if (form := _closed_form(reducer, part))]
    if len(forms) < len(inner):
        return None
    means: dict[Block, Expression] = {}
    for part, (key, formula) in forms:
        reducer.introduce(part)
        sentence = say("mean.of_group", name=reducer.naming.mention(part), reason=_sentence(reducer, part, key))
        means[part] = mean = define(indexed("T", subscript(reducer.label(part))), formula, TIME)
        reducer.work.step(sentence, mean)
    means |= {part: _own_mean(reducer, part) for part in firsts.values() if part not in means}
    return _added_in_turn(reducer, group, [means[firsts[kind]] for kind in kinds])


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
    if rate:
        return "in_turn", total(raised(switch, k) if switch and k else 1 for k in range(group.size)) / rate
    if not all(map(_has_own_mean, group.parts())):
        return None
    return "in_turn", _added_in_turn(reducer, group, [_own_mean(reducer, part) for part in group.parts()])


def _has_own_mean(block: Block) -> bool:
    return isinstance(block, Element) or bool(constant_rate(block))


def _own_mean(reducer: Reducer, block: Block) -> Expression:
    return reducer.elements.mean(block) if isinstance(block, Element) else 1 / reducer.rate(block)


def _added_in_turn(reducer: Reducer, group: Standby, means: list[Expression]) -> Expression:
    """`means` are the members'. Each counts with the probability that every changeover before it succeeds."""
    each = [mean for mean, member in zip(means, group.members, strict=True) for _ in range(member.copies)]
    if switch := reducer.setting(group, "switch"):
        return total(raised(switch, k) * mean if k else mean for k, mean in enumerate(each))
    return total(times(count, mean) for mean, count in Counter(each).items())
