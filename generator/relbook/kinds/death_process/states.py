"""The probability of each working state: by the textbook's formula for as long as a calculator can follow it."""

from collections.abc import Sequence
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
        lost = methods and methods[-1] not in ("first", "equal", "distinct")
        method, formula = (methods[-1], None) if lost else _closed_form(exposures[: k + 1])
        methods.append(method)
        symbol = indexed("p", k)
        states.append(
            define(symbol, formula, PROBABILITY)
            if formula
            else found(symbol, _in_full(numerical[k], exposures[: k + 1]), PROBABILITY, exposures[: k + 1])
        )
    if methods[1:2] == ["equal"]:
        methods[0] = "equal"
    for method, run in groupby(range(len(states)), methods.__getitem__):
        numbers = list(run)
        closed = states[numbers[0]].definition is not None
        sentence = say(f"states.{method}") if closed else say("states.numerical", reason=say(f"reasons.{method}"))
        add_lines(work, sentence, [states[k] for k in numbers], say("captions.states"), "p_k", numbers[0])
    return states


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
    if different <= k:
        return "repeated", None
    if k >= MOST_EXPONENTIALS:
        return "long", None
    terms = [exp(-own) / product(other - own for other in exposures if other is not own) for own in exposures]
    if sum(abs(evaluate(term)) for term in terms) > MOST_CANCELLED * evaluate(total(terms)):
        return "cancels", None
    return "distinct", product([*exposures[:-1], total(terms)])
