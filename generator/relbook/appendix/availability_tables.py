"""Plans for testing availability."""

import math
from collections.abc import Iterator

from relbook.appendix.table import Reference
from relbook.language.phrases import Phrasebook
from relbook.maths.availability_plans import DURATIONS, RISKS, SHAPES, short_limit, short_ratio
from relbook.maths.sequential_plan import Wald

say = Phrasebook(__file__)

RATIOS = (2, 5)


def _heads(*letters: str) -> list[str]:
    return [f"{letter}_{{{risk}}}" for risk in RISKS for letter in letters]


def _short(shape: float) -> Reference:
    def row(m: float) -> list[str]:
        pairs = ((short_ratio(m, risk, risk, shape), short_limit(m, risk, shape)) for risk in RISKS)
        return [f"{m:.1f}", *(f"{value:.3f}" for pair in pairs for value in pair)]

    caption = say("short-plan.caption", shape=shape)
    return Reference("short-plan", caption, ["m", *_heads("D", "k")], [row(m) for m in DURATIONS])


def _sequential(ratio: float, shape: float) -> Reference:
    plans = [Wald(ratio, risk, risk, shape) for risk in RISKS]

    def row(r: int) -> list[str]:
        values = (value for plan in plans for value in (plan.accept(r), plan.reject(r)))
        return [str(r), *(f"{value:.3f}" if math.isfinite(value) else "" for value in values)]

    caption = say("sequential-plan.caption", ratio=ratio, shape=shape)
    return Reference("sequential-plan", caption, ["r", *_heads("Ac", "Re")], [row(r) for r in range(1, 21)])


def availability_tables() -> Iterator[Reference]:
    yield from map(_short, SHAPES)
    yield from (_sequential(ratio, shape) for ratio in RATIOS for shape in SHAPES)
