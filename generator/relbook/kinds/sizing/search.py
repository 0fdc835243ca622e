"""Finds the x at which a system reaches its target, without any formula."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from relbook.kit import Phrasebook, Refusal, fault, tidy
from relbook.maths.roots import least_whole, root
from relbook.maths.structures.nodes import Sliding, Standby, TooIntricate
from relbook.maths.structures.spares import is_convolved
from relbook.maths.structures.states import State
from relbook.topics.structures.with_x.family import Family
from relbook.topics.structures.with_x.inputs import PROBABILITIES, TIME_KEY
from relbook.topics.structures.with_x.inputs import say as unknown_say

say = Phrasebook(__file__, "root_search")

# Reliabilities closer than this, relative to the nearer of 0 and 1, differ only by rounding.
NOISE = 1e-12
# The reliability moves only one way with these, so there is only one root.
MONOTONIC = (*PROBABILITIES, "rate", "idle_rate", "mean", "scale", TIME_KEY)


@dataclass(frozen=True)
class Root:
    """`rising` tells whether the reliability grows with x there; `others` are further roots."""

    value: float
    rising: bool
    others: Sequence[float] = ()


def excess(state: State, target: State) -> float:
    """How much more reliable than the target, found on the side that keeps the digits."""
    return float(state.works - target.works if target.works < 0.5 else target.fails - state.fails)


def compared(state: State, target: State) -> int:
    difference = excess(state, target)
    return 0 if abs(difference) <= NOISE * min(target.works, target.fails) else 1 if difference > 0 else -1


class Search:
    """`target` gives the state to reach for a value of x. It `moves` with x only if x is the time."""

    def __init__(self, family: Family, target: Callable[[float], State], moves: bool = False) -> None:
        self.family, self.target, self.moves = family, target, moves

    def _state(self, value: float) -> State:
        if (state := self.family.state(value)) is None:
            raise TooIntricate
        return state

    def _is_valid(self, value: float) -> bool:
        return self.family.state(value) is not None

    def _side(self, value: float) -> int:
        return compared(self._state(value), self.target(value))

    def _excess(self, value: float) -> float:
        return excess(self._state(value), self.target(value))

    def solution(self) -> Root:
        return self._whole() if self.family.place.is_whole else self._continuous()

    def _whole(self) -> Root:
        """The least number that is enough or, where more is worse, the greatest that is allowed."""
        inside = int(self.family.trials[0])
        seen = [least_whole(self._is_valid, 0, inside)]
        met = self._side(seen[0]) >= 0
        for value in (int(value) for value in self.family.place.grid() if value > seen[0]):
            if ends := not self._is_valid(value):
                value = _first(lambda n: not self._is_valid(n), seen[-1], value) - 1
            if (self._side(value) >= 0) != met:
                turn = _first(lambda n: (self._side(n) >= 0) != met, seen[-1], value)
                return Root(turn - 1 if met else turn, rising=not met)
            if met and compared(self._state(value), self._state(seen[0])) > 0:
                return Root(seen[0], rising=True)
            seen.append(value)
            if ends:
                break
        if met and self.family.place.key == "need" and self._matters(seen):
            return Root(seen[-1], rising=False)
        raise self._refusal(seen)

    def _nearest_root(self) -> Root | None:
        """Works outwards from the mission's own scale, for the far ends of the range are slow to convolve."""
        from scipy.optimize import brentq

        key, time = self.family.place.key, self.family.system(self.family.trials[0]).time
        start = 0.9 if key in PROBABILITIES else 1 / time if key in ("rate", "idle_rate") else time
        grid = self.family.place.grid()
        middle = min(bisect_left(grid, start), len(grid) - 1)
        for low, high in sorted(pairwise(grid), key=lambda pair: abs(grid.index(pair[0]) + 0.5 - middle)):
            if self._is_valid(low) and self._is_valid(high) and self._side(low) * self._side(high) < 0:
                value = brentq(self._excess, low, high, xtol=1e-300, rtol=1e-11)
                return Root(value, rising=self._side(high) > 0)
        return None

    def _continuous(self) -> Root:
        blocks = self.family.system(self.family.trials[0]).parts
        is_slow = any(isinstance(block, Standby | Sliding) and is_convolved(block) for block in blocks)
        if is_slow and not self.moves and self.family.place.key in MONOTONIC and (nearest := self._nearest_root()):
            return nearest
        values = self._valid_grid()
        sided = [(value, side) for value in values if (side := self._side(value))]
        roots = [
            Root(root(self._excess, low, high), rising=after > 0)
            for (low, before), (high, after) in pairwise(sided)
            if before != after
        ]
        if roots:
            return Root(roots[0].value, roots[0].rising, [other.value for other in roots[1:]])
        # A probability can be 1; a rate or a mean life only tends to its limit.
        if self.family.place.key in PROBABILITIES and values[-1] == 1 and sided and not self._side(1.0):
            return Root(1.0, rising=True)
        raise self._refusal(values)

    def _valid_grid(self) -> list[float]:
        """With the very ends of the range that a law's other values leave to x."""
        grid = self.family.place.grid()
        values = list(filter(self._is_valid, grid))
        for low, high in pairwise(grid):
            if self._is_valid(low) != self._is_valid(high) and self.family.place.in_law:
                inside, outside = (low, high) if self._is_valid(low) else (high, low)
                for _ in range(24):
                    middle = (inside + outside) / 2
                    inside, outside = (middle, outside) if self._is_valid(middle) else (inside, middle)
                values.append(inside)
        return sorted(values)

    def _matters(self, values: Sequence[float]) -> bool:
        return any(compared(self._state(value), self._state(values[0])) for value in values)

    def _refusal(self, values: Sequence[float]) -> Refusal:
        if self.moves:
            return Refusal(fault(say("never_equal"), "target"))
        if not self._matters(values):
            if self.family.place.key == TIME_KEY:
                return Refusal(fault(say("timeless"), "at"))
            return Refusal(fault(unknown_say("errors.idle"), "structure"))
        levels = [float(self._state(value).works) for value in values]
        if all(self._side(value) >= 0 for value in values) and any(self._side(value) for value in values):
            return Refusal(fault(say("always", least=self._shown(min(levels))), "target"))
        limited = self.family.place.is_whole and levels[-1] > levels[0] and values[-1] < self.family.place.grid()[-1]
        sentence = say("unreachable", best=self._shown(max(levels)), most=values[-1] if limited else 0)
        return Refusal(fault(sentence, "target"))

    @staticmethod
    def _shown(reliability: float) -> float:
        return tidy(reliability, 5) if reliability < 0.5 else 1 - tidy(1 - reliability, 4)


def _first(holds: Callable[[int], bool], after: int, last: int) -> int:
    return least_whole(holds, after + 1, last) if after < last else last
