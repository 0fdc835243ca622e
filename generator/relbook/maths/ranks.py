"""Median ranks of failures among suspensions, and Kolmogorov's distance between a sample and a law."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from relbook.maths.laws import Values


@dataclass(frozen=True)
class Ranked:
    """`at_risk` counts the items that lasted to this failure, the failed one included."""

    time: float
    at_risk: int
    rank: float
    position: float


def median_ranks(failures: Sequence[float], suspensions: Sequence[float]) -> list[Ranked]:
    """Johnson's adjusted ranks in Benard's formula. At a tie, failures come before suspensions."""
    size, ordered = len(failures) + len(suspensions), sorted(failures)
    withdrawn = np.searchsorted(np.sort(suspensions), ordered, side="left").tolist()
    ranked, rank = [], 0.0
    for failed, (time, gone) in enumerate(zip(ordered, withdrawn, strict=True)):
        at_risk = size - failed - gone
        rank += (size + 1 - rank) / (at_risk + 1)
        ranked.append(Ranked(time, at_risk, rank, (rank - 0.3) / (size + 0.4)))
    return ranked


def gaps_at_steps(reached: Values, fitted: Values) -> tuple[Values, Values]:
    """How far a staircase that rises to the `reached` levels lies above `fitted` after each step, and below before."""
    return reached - fitted, fitted - np.concatenate(([0.0], reached[:-1]))
