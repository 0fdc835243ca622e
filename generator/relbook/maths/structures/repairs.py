"""The availability of a structure whose elements are repaired independently, and of a series that stops for repairs."""

from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np

from relbook.maths.laws import Values
from relbook.maths.structures.lives import Lives
from relbook.maths.structures.nodes import Block
from relbook.maths.structures.states import Life, State


def of_repaired(rate: float, repair_rate: float, t: Values) -> State:
    """An element that is up at time 0. In place of a density stands its failure frequency λ·A(t)."""
    both = rate + repair_rate
    up = (repair_rate + rate * np.exp(-both * t)) / both
    return State(up, -rate / both * np.expm1(-both * t), rate * up)


class Availabilities(Lives):
    """A `state` holds availability, unavailability and failure frequency; at an infinite time, the steady ones.

    Frequencies combine as densities do: each element's counts with the probability that the element is critical.
    """

    def __init__(self, rates: Mapping[Block, tuple[float, float]]) -> None:
        """Each element has a failure rate and a repair rate."""
        super().__init__()
        self._rates = rates

    def _new_life(self, block: Block) -> Life:
        return partial(of_repaired, *self._rates[block]) if block in self._rates else super()._new_life(block)


def stopping_series(rates: Sequence[float], repair_rates: Sequence[float]) -> tuple[Values, Values]:
    """The weights w and decay rates s in U(t) = Σ w·(1 − e^(−st)), where nothing fails during a repair.

    The chain is reversible, so its matrix can be made symmetric; no weight is then found by subtraction.
    """
    matrix = np.diag([float(sum(rates)), *repair_rates])
    matrix[0, 1:] = matrix[1:, 0] = -np.sqrt(np.multiply(rates, repair_rates))
    decays, vectors = np.linalg.eigh(matrix)
    return vectors[0, 1:] ** 2, decays[1:]
