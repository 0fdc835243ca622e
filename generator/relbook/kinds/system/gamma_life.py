"""The gamma-percent life of a system: the root of R(t) = γ/100."""

import math
from collections.abc import Sequence
from dataclasses import replace

from relbook.kinds.system.moments import Moments
from relbook.kit import (
    PROBABILITY,
    RELIABILITY,
    TIME,
    Expression,
    Phrasebook,
    Quantity,
    Say,
    Undefined,
    define,
    evaluate,
    found,
    is_close,
    ln,
)
from relbook.kit.advanced import Step, decimal, node
from relbook.maths.structures.nodes import Block, Element, Parallel, Series, constant_rate
from relbook.maths.structures.percentiles import time_at
from relbook.topics.lives import gamma_name, gamma_symbol
from relbook.topics.structures.alike import pattern
from relbook.topics.structures.inputs import say as shared
from relbook.topics.structures.reduction import Reducer

say = Phrasebook(__file__, "system", shared)

Life = Quantity | Undefined
Nest = list[Series | Parallel]


def gamma_lives(moments: Moments, percents: Sequence[Quantity], mean: Life) -> list[Life]:
    """Groups of identical members are undone one by one, down to a part whose equation has a closed solution.

    In any other structure the root is found numerically, and checked by substitution.
    """
    work, system = moments.reducer.work, moments.reducer.system
    lives: list[Life] = []
    steps: dict[str, tuple[Say, list[Life]]] = {}
    for percent in percents:
        symbol, share = gamma_symbol(percent), percent / 100
        exact = time_at(system.lives, system.root, float(evaluate(share)), float(evaluate(1 - share)))
        lines: list[Life]
        if math.isinf(exact):
            sentence, lines = say("gamma.never"), [Undefined(symbol, say("gamma.stays_above"), unit=TIME)]
        elif not exact:
            sentence, lines = say("gamma.at_once"), [found(symbol, 0, TIME, [percent], numerical=False)]
        elif closed := _closed_form(moments, percent, exact):
            sentence, lines = closed[0], [*closed[1]]
        else:
            sentence, lines = say("gamma.numerical"), [found(symbol, exact, TIME, [percent])]
        steps.setdefault(sentence.key, (sentence, []))[1].extend(lines)
        lives.append(lines[-1])
        if isinstance(life := lines[-1], Quantity) and life.value:
            _slips(moments, percent, life, mean)

    roots = [life for life in lives if isinstance(life, Quantity) and life.origin == "numerical"]
    check = moments.at(roots[0], f"({roots[0].symbol})", "gamma_life") if roots else None
    for sentence, lines in steps.values():
        work.step(sentence, *lines)
    if check and check.method != "numerical":
        work.steps.append(Step(say("gamma.check"), check.lines, about=[roots[0]], numbered=False))
    work.answer("gamma_life", lives, RELIABILITY, label=gamma_name("time-to-failure"))
    return lives


def _slips(moments: Moments, percent: Quantity, life: Quantity, mean: Life) -> None:
    work, system, share = moments.reducer.work, moments.reducer.system, percent / 100
    swapped = time_at(system.lives, system.root, float(evaluate(1 - share)), float(evaluate(share)))
    if math.isfinite(swapped):
        work.slip(life, say("slips.shares_swapped"), swapped)
    if isinstance(mean, Quantity) and not moments.rate:
        work.slip(life, say("slips.as_exponential"), -(mean * ln(share)))


def _nest(reducer: Reducer) -> tuple[Nest, Block] | None:
    """The groups of identical members from the outside in, and the part that the innermost is made of."""
    groups: Nest = []
    block = reducer.system.root
    while not isinstance(block, Element) and constant_rate(block) is None:
        if not isinstance(block, Series | Parallel) or block.is_tangled:
            return None
        if len({pattern(part, reducer.elements.firsts) for part in block.parts()}) > 1:
            return None
        groups += [block] if block.size > 1 else []
        block = block.members[0].block
    return groups, block


def _closed_form(moments: Moments, percent: Quantity, exact: float) -> tuple[Say, list[Quantity]] | None:
    reducer, symbol = moments.reducer, gamma_symbol(percent)
    if (nest := _nest(reducer)) is None:
        return None
    groups, part = nest
    index = symbol[symbol.index("_") :]
    share: Expression = percent / 100
    lines = []
    for depth, group in enumerate(groups):
        root = node(1) / group.size
        formula = share**root if isinstance(group, Series) else 1 - (1 - share) ** root
        lines.append(share := define("p" + "'" * depth + index, formula, PROBABILITY))

    if constant_rate(part) is not None:
        time, how = -(ln(share) / (moments.rate or reducer.rate(part))), None
    else:
        assert isinstance(part, Element)
        formulas = reducer.system.laws[reducer.elements.firsts[part]].formulas
        argument = formulas.argument_at(1 - share, share)
        if formulas.letter:
            lines.append(argument := define(formulas.letter + index, argument))
        time, how = formulas.time_at(argument), formulas.sentence("quantile")
    if not is_close(time, decimal(exact)):
        return None
    sorts = [say(f"gamma.{type(group).__name__.lower()}", count=group.size, depth=n) for n, group in enumerate(groups)]
    if not groups:
        sentence = say("gamma.by_law", how=how) if how else say("gamma.constant")
    elif len(groups) == 1 and not how:
        sentence = say("gamma.branches")
    else:
        sentence = say("gamma.nested", sorts=sorts, how=how)
    return sentence, [*lines, replace(define(symbol, time, TIME), value=decimal(exact))]
