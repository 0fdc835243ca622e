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
MOST_PANELS = 2000
_LEGENDRE = np.polynomial.Legendre.basis(8)
_NODES = np.array([-1, *_LEGENDRE.deriv().roots(), 1])
_WEIGHTS = 2 / (8 * 9 * _LEGENDRE(_NODES) ** 2)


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
        """∫ R dt by Lobatto's rule on panels of ln t, halved until they agree; infinite if it may never fail.

        The rule takes in a panel's ends, so a sudden drop of R cannot hide between its points.
        """
        scan = np.arange(-260.0, 262.0, 2.0)
        areas = self.state(block, np.exp(scan)).works * np.exp(scan)
        if areas[-1] > 1e-12 * areas.max() or not areas.any():
            return math.inf if areas.any() else 0.0
        matters = scan[areas > 1e-13 * areas.max()]
        starts, width = np.arange(matters[0] - 2, matters[-1] + 2, 2.0), 2.0

        def panel_areas(starts: Values, width: float) -> Values:
            times = np.exp(starts[:, None] + width * (_NODES + 1) / 2)
            return (self.state(block, times.ravel()).works.reshape(times.shape) * times) @ _WEIGHTS * width / 2

        mean, coarse = 0.0, panel_areas(starts, width)
        allowed = 1e-10 * coarse.sum()
        while len(starts) and len(starts) < MOST_PANELS:
            width /= 2
            starts = np.column_stack([starts, starts + width])
            halves = panel_areas(starts.ravel(), width).reshape(starts.shape)
            settled = abs(halves.sum(axis=1) - coarse) <= allowed
            mean += halves[settled].sum()
            starts, coarse = starts[~settled].ravel(), halves[~settled].ravel()
        return float(mean + coarse.sum())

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
