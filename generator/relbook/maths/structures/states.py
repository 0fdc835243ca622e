"""Reliability, unreliability and density together, combined so that none is found by subtraction."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from scipy import special

from relbook.maths.laws import Law, Values


class State(NamedTuple):
    works: Values
    fails: Values
    density: Values

    @property
    def dual(self) -> "State":
        """With working and failing exchanged, which turns series into parallel."""
        return State(self.fails, self.works, self.density)


Life = Callable[[Values], State]


def of_law(law: Law, t: Values) -> State:
    return State(law.reliability(t), law.unreliability(t), law.density(t))


def of_rate(rate: float, t: Values) -> State:
    if rate == np.inf:
        return State(np.zeros_like(t), np.ones_like(t), np.zeros_like(t))
    return State(np.exp(-rate * t), -np.expm1(-rate * t), rate * np.exp(-rate * t))


def both(a: State, b: State) -> State:
    return State(a.works * b.works, a.fails + a.works * b.fails, a.density * b.works + a.works * b.density)


def all_copies(one: State, copies: int) -> State:
    if copies == 1:
        return one
    logarithm = np.where(one.fails < 0.5, np.log1p(-np.minimum(one.fails, 0.5)), np.log(one.works))
    return State(
        np.exp(copies * logarithm),
        -np.expm1(copies * logarithm),
        copies * np.exp((copies - 1) * logarithm) * one.density,
    )


def enough_copies(one: State, copies: int, need: int) -> State:
    spare = copies - need
    critical = special.xlogy(need - 1, one.works) + special.xlogy(spare, one.fails) - special.betaln(need, spare + 1)
    works, fails = special.betainc(need, spare + 1, one.works), special.betainc(spare + 1, need, one.fails)
    return State(works, fails, np.exp(critical) * one.density)


def enough_of(members: Sequence[State], need: int) -> State:
    """`exactly[j]` is the probability that j work, and `turning[j]` that one fails now while j others work."""
    exactly = np.zeros((len(members) + 1, *np.shape(members[0].works)))
    turning = exactly.copy()
    exactly[0] = 1
    for member in members:
        turning = member.fails * turning + member.works * np.roll(turning, 1, axis=0) + member.density * exactly
        exactly = member.fails * exactly + member.works * np.roll(exactly, 1, axis=0)
    return State(exactly[need:].sum(axis=0), exactly[:need].sum(axis=0), turning[need - 1])
