"""The life of a group with spares that wait."""

import math
from collections.abc import Callable
from functools import partial, reduce
from itertools import pairwise

import numpy as np
from scipy import special

from relbook.maths.incomplete_gamma import log_upper
from relbook.maths.laws import Law, Values
from relbook.maths.stages import stage_probabilities
from relbook.maths.structures.convolution import in_turn
from relbook.maths.structures.cornered import runs_in_pieces
from relbook.maths.structures.nodes import Block, Element, Sliding, Standby, TooIntricate, constant_rate, descendants
from relbook.maths.structures.states import Life, State, both, of_rate

# Beyond these, only like exponential members in cold standby are solved.
MOST_STAGES = 40
MOST_CONVOLVED = 20


def common_rate(group: Standby) -> float | None:
    rates = {constant_rate(block) for block in group.parts()}
    return rates.pop() if len(rates) == 1 else None


def is_ageing(group: Standby | Sliding) -> bool:
    return any(constant_rate(block) is None for block in group.parts())


def is_convolved(group: Standby | Sliding) -> bool:
    """Whether only numerical convolution gives its life."""
    return is_ageing(group) or (isinstance(group, Standby) and bool(group.idle_rate) and common_rate(group) is None)


def _has_corners(group: Standby | Sliding) -> bool:
    lives = (block.life for block in descendants(group) if isinstance(block, Element))
    return any(isinstance(life, Law) and life.corners for life in lives)


def standby_life(group: Standby, life_of: Callable[[Block], Life]) -> Life:
    rate, switch, size = common_rate(group), group.switch, group.size
    if size == 1 or not switch:
        return life_of(group.members[0].block)
    if rate is not None and not group.idle_rate:
        return partial(_like_cold, rate, size, switch)
    if size > (MOST_CONVOLVED if is_ageing(group) else MOST_STAGES):
        raise TooIntricate
    blocks = [member.block for member in group.members for _ in range(member.copies)]
    if is_convolved(group):
        runs = runs_in_pieces(blocks, life_of, switch, group.idle_rate) if _has_corners(group) else None
        return runs[-1] if runs else in_turn([life_of(block) for block in blocks], switch, group.idle_rate)
    rates = np.array([constant_rate(block) for block in blocks])
    waiting = np.arange(size - 1, -1, -1)
    lost = rates * np.where(waiting, 1 - switch, 1)
    return partial(_chain, np.where(waiting, rates * switch + waiting * group.idle_rate, 0), lost)


def _like_cold(rate: float, size: int, switch: float, t: Values) -> State:
    """e^(−λt) Σ (sλt)ᵏ / k! is the reliability of a gamma law in series with the switch's own failures."""
    changeovers = of_rate(rate * (1 - switch), t)
    if not rate:
        return changeovers
    x = rate * switch * t
    log_works = log_upper(size, x)
    density = np.exp(math.log(rate * switch) + special.xlogy(size - 1, x) - x - math.lgamma(size))
    return both(changeovers, State(np.exp(log_works), -np.expm1(log_works), density))


def _chain(forward: Values, lost: Values, t: Values) -> State:
    stages = stage_probabilities(forward, t, lost)
    return State(stages[:, :-1].sum(axis=1), stages[:, -1], stages[:, :-1] @ lost)


def sliding_life(group: Sliding, life_of: Callable[[Block], Life]) -> Life:
    if (rate := constant_rate(group.unit)) is not None:
        return partial(_like_cold, rate * group.working, group.spares + 1, 1)
    if group.spares >= MOST_CONVOLVED or group.working > 1000:
        raise TooIntricate
    unit = life_of(group.unit)
    runs = runs_in_pieces([group.unit] * (group.spares + 1), life_of) if _has_corners(group) else None
    longer = runs[1:] if runs else [in_turn([unit] * (n + 2)) for n in range(group.spares)]
    return partial(_renewals, [unit, *longer], group.working)


def _renewals(runs: list[Life], places: int, t: Values) -> State:
    """`runs[j]` is the life of j + 1 units in turn. The group fails when its places have used up every spare."""
    states = [run(t) for run in runs]
    exactly = [np.where(b.works < 0.5, b.works - a.works, a.fails - b.fails) for a, b in pairwise(states)]
    one = np.array([states[0].works, *exactly, states[-1].fails])

    def added(first: Values, second: Values) -> Values:
        """The failures of two sets of places, the last row standing for too many."""
        result = np.zeros_like(first)
        for i, j in np.ndindex(len(first), len(first)):
            result[min(i + j, len(first) - 1)] += first[i] * second[j]
        return result

    none = np.eye(len(one))[:, :1] * np.ones_like(t)
    others = none
    for bit in f"{places - 1:b}":
        others = reduce(added, [others, others, one if bit == "1" else none])
    density = places * sum(state.density * others[len(runs) - 1 - j] for j, state in enumerate(states))
    everyone = added(others, one)
    return State(everyone[:-1].sum(axis=0), everyone[-1], density)
