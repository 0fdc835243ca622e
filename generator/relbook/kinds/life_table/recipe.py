"""Another batch that fails in the same pattern."""

from typing import Any

import numpy as np

from relbook.kinds.life_table.inputs import Given
from relbook.kit import Draw, tidy
from relbook.kit.advanced import decimal
from relbook.topics.samples.grain import SLICES, grain_of

STRETCHES = (0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2)
SHORTFALLS = (0.8, 0.9, 1)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """All times stretch alike. Those under `at` may fall a little short, and so never leave the table."""
    changes, stretch = _another_sample(inputs, draw) if inputs.sample else _other_counts(inputs, draw)
    factors = {"times": stretch, "suspensions": stretch, "at": stretch * draw.choice(SHORTFALLS) if inputs.at else 1}
    for name, factor in factors.items():
        if times := getattr(inputs, name):
            changes[name] = [tidy(time * factor, 6) for time in times]
    return changes


def _other_counts(inputs: Given, draw: Draw) -> tuple[dict[str, Any], float]:
    """A batch of another size; it dies out if the task's own does."""
    assert inputs.items and inputs.failures
    items = draw.count(inputs.items, 1.6, least=min(inputs.items, 10))
    counts = [*inputs.failures, *(inputs.suspended or ())]
    gone, survivors = sum(counts), inputs.items - sum(counts)
    if survivors and gone:
        gone = draw.shares(items, [gone, survivors], 1.4)[0]
    elif gone:
        gone = items
    counts = [max(new, 1) if old else 0 for new, old in zip(draw.shares(gone, counts, 1.4), counts, strict=True)]
    intervals = len(inputs.failures)
    changes = {"items": max(items, sum(counts) + bool(survivors)), "failures": counts[:intervals]}
    if inputs.suspended:
        changes["suspended"] = counts[intervals:]
    return changes, draw.choice(STRETCHES)


def _another_sample(inputs: Given, draw: Draw) -> tuple[dict[str, Any], float]:
    """Lives drawn from the sample's own distribution. The greatest only stretches, which keeps the edges as round."""
    assert inputs.sample
    stretch, lives = draw.choice(STRETCHES), np.sort(inputs.sample)
    greatest = tidy(lives[-1] * stretch, 6)
    grain = grain_of(inputs.sample) if greatest else decimal(1)
    shares = np.linspace(0, 1, len(lives))

    def life(share: float) -> float:
        time = decimal(stretch * float(np.interp(share, shares, lives)))
        return min(float(max(round(time / grain), 1) * grain), greatest)

    size = len(lives) - 1
    others = [time for start in range(0, size, SLICES) for time in draw.sample(life, min(SLICES, size - start))]
    return {"sample": draw.shuffled([*others, greatest])}, stretch
