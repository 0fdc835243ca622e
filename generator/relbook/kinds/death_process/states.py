"""The probability of each working state: by the textbook's formula for as long as a calculator can follow it."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby

import numpy as np

from relbook.kit import (
    PROBABILITY,
    Column,
    Expression,
    Phrasebook,
    Quantity,
    Rows,
    Say,
    Solution,
    Table,
    Tex,
    confirm,
    define,
    evaluate,
    exp,
    factorial,
    found,
    indexed,
    product,
    total,
)
from relbook.kit.advanced import decimal
from relbook.maths.stages import stage_probabilities

say = Phrasebook(__file__, "death_process")

CLOSED = ("first", "equal", "distinct", "all_but_one")
FAR = 300
MOST_EXPONENTIALS = 5
# A sum may lose six of a calculator's twelve digits.
MOST_CANCELLED = 10**6


def add_lines(work: Solution, sentence: Say, lines: list[Quantity], caption: Say, head: str, first: int = 1) -> None:
    columns = [Column(Tex("k"), range(first, first + len(lines))), Column(Tex(head), lines)]
    Rows(work, len(lines)).step(sentence, *lines, table=Table(caption, columns, across=True))


def state_probabilities(work: Solution, exposures: list[Quantity], numerical: Sequence[float]) -> list[Quantity]:
    """State k depends on the first k + 1 rates only, so early states may have a formula where later ones have none."""
    methods: list[str] = []
    states: list[Quantity] = []
    for k in range(len(exposures)):
        lost = methods and methods[-1] not in CLOSED
        method, formula = (methods[-1], None) if lost else _closed_form(exposures[: k + 1])
        methods.append(method)
        symbol = indexed("p", k)
        states.append(_state(symbol, method, formula, numerical[k], exposures[: k + 1]))
    if methods[1:2] == ["equal"]:
        methods[0] = "equal"
    for method, run in groupby(range(len(states)), methods.__getitem__):
        numbers = list(run)
        closed = states[numbers[0]].definition is not None
        sentence = say(f"states.{method}") if closed else say("states.numerical", reason=say(f"reasons.{method}"))
        add_lines(work, sentence, [states[k] for k in numbers], say("captions.states"), "p_k", numbers[0])
    return states


def _state(
    symbol: str, method: str, formula: Expression | None, numerical: float, exposures: list[Quantity]
) -> Quantity:
    if formula is None:
        return found(symbol, _in_full(numerical, exposures), PROBABILITY, exposures)
    state = define(symbol, formula, PROBABILITY)
    if method != "all_but_one":
        return state
    # Stored answers hold the numerical value to its last digit.
    value = _in_full(numerical, exposures)
    confirm(state, float(value))
    return replace(state, value=value)


def _in_full(probability: float, exposures: list[Quantity]) -> Decimal:
    """Where floats underflow, the same chain is solved with every rate lowered by one amount, and scaled back."""
    shift = min(a.value for a in exposures) - 1
    if shift < FAR:
        return decimal(min(probability, 1))
    lowered = [float(a.value - shift) for a in exposures]
    scale = product(a / low for a, low in zip(exposures[:-1], lowered, strict=False))
    return evaluate(scale * exp(-shift) * float(stage_probabilities(lowered, np.array([1.0]))[0, -2]))


def _closed_form(exposures: list[Quantity]) -> tuple[str, Expression | None]:
    """The method and its formula, or the reason why there is none."""
    first, k, different = exposures[0], len(exposures) - 1, len({a.value for a in exposures})
    if k == 0:
        return "first", exp(-first)
    if different == 1:
        return "equal", (first if k == 1 else first**k / factorial(k)) * exp(-first)
    odd = [a for a in exposures if sum(other.value == a.value for other in exposures) == 1]
    is_one_apart = different == 2 and len(odd) == 1
    if different <= k and not is_one_apart:
        return "repeated", None
    if k >= MOST_EXPONENTIALS:
        return "long", None
    if is_one_apart:
        return _all_but_one(exposures, odd[0])
    terms = [exp(-own) / product(other - own for other in exposures if other is not own) for own in exposures]
    if sum(abs(evaluate(term)) for term in terms) > MOST_CANCELLED * evaluate(total(terms)):
        return "cancels", None
    return "distinct", product([*exposures[:-1], total(terms)])


def _all_but_one(exposures: list[Quantity], odd: Quantity) -> tuple[str, Expression | None]:
    """The limit of the formula for distinct rates as k of the k + 1 draw together."""
    k, common = len(exposures) - 1, next(a for a in exposures if a is not odd)
    gap = common - odd
    series = total([1, gap, *(gap**j / factorial(j) for j in range(2, k))])
    difference = exp(-odd) - exp(-common) * series
    if evaluate(exp(-odd)) > MOST_CANCELLED * abs(evaluate(difference)):
        return "cancels", None
    return "all_but_one", product(exposures[:-1]) / gap**k * difference
