"""Another sample like the task's own: from the law that fits it, written to the same precision."""

import math
from collections.abc import Sequence
from itertools import accumulate, islice
from typing import Any

import numpy as np

from relbook.kit import Draw, tidy
from relbook.kit.advanced import decimal
from relbook.maths.counting import frequencies
from relbook.maths.laws import Law
from relbook.topics.laws import FITTABLE
from relbook.topics.samples.estimates import law_for
from relbook.topics.samples.grain import SLICES, grain_of
from relbook.topics.samples.inputs import Sample

TRIES = 30


def _law_of(sample: Sample, times: Sequence[float], edges: Sequence[float] | None) -> str:
    if sample.law != "auto":
        return sample.law
    values = np.array(times)
    if sample.method == "grouped":
        cuts = np.array(edges or np.linspace(min(times), max(times), (sample.bins or round(len(times) ** 0.5)) + 1))
        values = np.repeat((cuts[:-1] + cuts[1:]) / 2, frequencies(times, cuts.tolist(), sample.closed))
    return law_for(values.std(ddof=sample.divisor != "n") / values.mean())


def _source(sample: Sample) -> Law:
    lives, family = np.array(sample.lives), FITTABLE[_law_of(sample, sample.lives, sample.edges)]
    if sample.suspensions:
        return family.by_likelihood(lives, np.array(sample.suspensions))
    return family.by_moments(float(lives.mean()), float(lives.std()))


def _other_counts(sample: Sample, counts: Sequence[int], draw: Draw, stretch: float) -> dict[str, Any]:
    """About as many failures, spread in about the same way over the same times or intervals, stretched."""
    keys = (key for key in ("times", "edges", "suspensions") if getattr(sample, key))
    changes: dict[str, Any] = {key: [tidy(time * stretch, 8) for time in getattr(sample, key)] for key in keys}
    for _ in range(TRIES):
        shares = draw.shares(draw.count(sum(counts), 1.3), counts, 1.25)
        changes["counts"] = [max(new, 1) if old else 0 for new, old in zip(shares, counts, strict=True)]
        other = sample.model_construct(**(sample.named() | changes))
        if _law_of(other, other.lives, other.edges) == _law_of(sample, sample.lives, sample.edges):
            break
    return changes


def another_sample(sample: Sample, draw: Draw, stretch: float) -> dict[str, Any]:
    """All times are about `stretch` times as long. Under `auto` the sample leads to the same law."""
    if sample.counts:
        return _other_counts(sample, sample.counts, draw, stretch)
    law, grain, size = _source(sample), grain_of(sample.lives), len(sample.lives)
    edges = [tidy(edge * stretch, 8) for edge in sample.edges or ()]
    stops = [tidy(time * stretch, 8) for time in sample.suspensions or ()]
    low = edges[0] if edges else 0 if sample.method != "mle" and not min(sample.lives) else float(grain)
    high = edges[-1] if edges else max(*stops, max(sample.lives) * stretch) if stops else math.inf
    shares = law.unreliability(low / stretch), min(law.unreliability(high / stretch), 1 - 0.3 / size)

    def life(share: float) -> float:
        time = stretch * float(law.quantile(shares[0] + share * (shares[1] - shares[0])))
        return min(max(float(round(decimal(time) / grain) * grain), low), high)

    for _ in range(TRIES):
        times = [time for start in range(0, size, SLICES) for time in draw.sample(life, min(SLICES, size - start))]
        if len(set(times)) > 1 and _law_of(sample, times, edges) == _law_of(sample, sample.lives, sample.edges):
            break
    changes: dict[str, Any] = {name: values for name, values in (("edges", edges), ("suspensions", stops)) if values}
    if sample.times:
        return changes | {"times": draw.shuffled(times)}
    gaps = iter(map(decimal, draw.shuffled(times)))
    return changes | {"moments": [list(map(float, accumulate(islice(gaps, len(u))))) for u in sample.moments or ()]}
