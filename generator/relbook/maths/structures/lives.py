"""The reliability, density and mean life of any structure."""

import math
from functools import partial, reduce

import numpy as np

from relbook.maths.laws import Law, Values
from relbook.maths.structures.decisions import Decisions
from relbook.maths.structures.nodes import Block, Element, Grouped, Series, Sliding, Standby, TooIntricate, Vote
from relbook.maths.structures.spares import sliding_life, standby_life
from relbook.maths.structures.states import Life, State, all_copies, both, enough_copies, enough_of, of_law, of_rate

MOST_UNLIKE_VOTERS = 200
MOST_POINTS = 100_000


class Lives:
    """Remembers the work done for each block, so ask one of these about all the blocks of a structure."""

    def __init__(self) -> None:
        self._lives: dict[Block, Life] = {}

    def state(self, block: Block, t: Values) -> State:
        """At a time or an array of times. Raises TooIntricate past the limits of size."""
        with np.errstate(all="ignore"):
            state = self._life(block)(np.atleast_1d(np.asarray(t, dtype=float)))
        return state if np.ndim(t) else State(*(float(values[0]) for values in state))

    def mean(self, block: Block) -> float:
        """∫ R dt by the trapezoid rule in ln t, which converges very fast; infinite if it may never fail."""
        scan = np.arange(-260.0, 262.0, 2.0)
        areas = self.state(block, np.exp(scan)).works * np.exp(scan)
        if areas[-1] > 1e-12 * areas.max() or not areas.any():
            return math.inf if areas.any() else 0.0
        matters = scan[areas > 1e-13 * areas.max()]
        start, end, step = matters[0] - 2, matters[-1] + 2, 0.25

        def area(first: float) -> float:
            times = np.exp(np.arange(first, end, step))
            return float(self.state(block, times).works @ times * step)

        mean = area(start)
        while abs((between := area(start + step / 2)) - mean) > 1e-8 * mean and (end - start) / step < MOST_POINTS:
            mean, step = (mean + between) / 2, step / 2
        return (mean + between) / 2

    def _life(self, block: Block) -> Life:
        if block not in self._lives:
            self._lives[block] = self._new_life(block)
        return self._lives[block]

    def _new_life(self, block: Block) -> Life:
        match block:
            case Element(life=Law() as law):
                return partial(of_law, law)
            case Element(life=rate):
                return partial(of_rate, rate)  # type: ignore[arg-type]
            case Standby():
                return standby_life(block, self._life)
            case Sliding():
                return sliding_life(block, self._life)
            case Grouped() if not block.is_tangled:
                return partial(self._of_group, block)
        decisions = Decisions(block)
        return lambda t: decisions.state([self._life(variable)(t) for variable in decisions.variables], len(t))

    def _of_group(self, group: Grouped, t: Values) -> State:
        members = [(self._life(member.block)(t), member.copies) for member in group.members]
        if isinstance(group, Series):
            return reduce(both, (all_copies(state, copies) for state, copies in members))
        if not isinstance(group, Vote):
            return reduce(both, (all_copies(state.dual, copies) for state, copies in members)).dual
        if len(members) == 1:
            return enough_copies(*members[0], group.need)
        if group.size > MOST_UNLIKE_VOTERS:
            raise TooIntricate
        return enough_of([state for state, copies in members for _ in range(copies)], group.need)
