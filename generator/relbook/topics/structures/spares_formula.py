"""Chooses the formula for a group with spares of constant rate: the first that a calculator can follow."""

from collections.abc import Mapping, Sequence
from decimal import Context, Decimal
from typing import NamedTuple

from relbook.kit import PROBABILITY, Expression, Quantity, approximation, define, evaluate, is_close
from relbook.maths.structures.nodes import Sliding, Standby
from relbook.maths.structures.spares import common_rate
from relbook.topics.structures import closed_forms
from relbook.topics.structures.closed_forms import times

CALCULATOR = Context(prec=10)


class Spares(NamedTuple):
    group: Standby | Sliding
    rates: Sequence[Quantity]
    time: Quantity
    switch: Quantity | None
    idle_rate: Quantity | None


def in_closed_form(spares: Spares, works: bool, exact: Quantity) -> tuple[str, Quantity] | None:
    """The key of the sentence that explains the formula, and its line. That is a reliability only if `works`."""
    for key, formula in _formulas(spares, works).items():
        if formula and (line := _sound(formula, exact, approximate=key == "series")):
            return key, line
    return None


def _formulas(spares: Spares, works: bool) -> Mapping[str, Expression | None]:
    """In order of preference."""
    group, rates, t, switch, idle = spares

    def side(reliability: Expression | None) -> Expression | None:
        return reliability if works or reliability is None else 1 - reliability

    if isinstance(group, Sliding) or (common_rate(group) is not None and not idle):
        size = group.spares + 1 if isinstance(group, Sliding) else group.size
        exposure = times(group.working if isinstance(group, Sliding) else 1, rates[0]) * t
        small = None if works or switch or size > 100 else closed_forms.like_cold_failing(exposure, size)
        return {"poisson": side(closed_forms.like_cold(exposure, size, switch)), "series": small}
    if idle and common_rate(group) is not None:
        return {"warm": side(closed_forms.like_warm(rates[0], idle, t, group.size, switch))}
    each = [rate for rate, member in zip(rates, group.members, strict=True) for _ in range(member.copies)]
    return {"unlike": side(closed_forms.unlike(each, idle, t, switch))}


def _sound(formula: Expression, exact: Quantity, approximate: bool) -> Quantity | None:
    """The formula as a line, if a calculator gets the right value from it."""
    if not approximate:
        return define(exact.symbol, formula, PROBABILITY) if is_sound(formula, exact) else None
    keyed_in = _keyed_in(formula)
    return approximation(exact.symbol, formula, exact) if keyed_in is not None and is_close(keyed_in, exact) else None


def is_sound(formula: Expression, exact: Quantity) -> bool:
    """Whether a calculator gets the value from it: the formulas for spares subtract, and divide by differences."""
    keyed_in = _keyed_in(formula)
    return keyed_in is not None and abs(keyed_in - exact.value) <= exact.value * Decimal("1e-7")


def _keyed_in(formula: Expression) -> Decimal | None:
    try:
        return evaluate(formula, lambda quantity: CALCULATOR.plus(quantity.value), CALCULATOR)
    except ArithmeticError:
        return None
