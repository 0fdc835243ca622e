"""Another outcome of the same test, which the same formulas and the same tables serve."""

from typing import Any

from relbook.kinds.confidence_bounds.inputs import Given
from relbook.kit import Draw
from relbook.kit.advanced import LARGEST_COUNT

# The confidence levels whose quantiles the appendix holds, by the number of sides.
CHI_SQUARE_LEVELS = {1: (0.8, 0.9, 0.95), 2: (0.8, 0.9, 0.95)}
FISHER_LEVELS = {1: (0.9, 0.95), 2: (0.8, 0.9)}
MOST_TABULATED = 29  # successes or failures: F is tabulated up to 60 degrees in the numerator


def _count(own: int, draw: Draw) -> int:
    """0 and 1 have closed forms, and stay."""
    if own < 2:
        return own
    count = draw.integer(max(2, own - 2), own + 3) if own < 10 else draw.count(own, 1.4)
    return min(count, MOST_TABULATED if own <= MOST_TABULATED else LARGEST_COUNT // 2)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    changes: dict[str, Any]
    levels: tuple[float, ...] = CHI_SQUARE_LEVELS[inputs.sides]
    if inputs.trials is None:
        failures = _count(max(2, inputs.failures), draw) if inputs.failures else 0
        changes = {"failures": failures, "total_time": draw.near(inputs.total_time or 0, 1.6)}
    else:
        failures, successes = (_count(own, draw) for own in (inputs.failures, inputs.trials - inputs.failures))
        if inputs.trials <= 2:
            # So few would leave nothing to vary.
            more = draw.integer(0, 8)
            failures, successes = (failures, successes + more) if successes else (failures + more, 0)
        changes = {"failures": failures, "trials": failures + successes}
        levels = FISHER_LEVELS[inputs.sides] if failures and successes else levels
    if inputs.confidence in levels:
        changes["confidence"] = draw.choice(levels)
    return changes
