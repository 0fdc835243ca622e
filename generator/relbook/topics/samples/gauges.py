"""New readings for a variant, as an instrument of the same resolution would give them."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist

from relbook.kit import Draw
from relbook.kit.advanced import decimal
from relbook.maths.scatter import mean_and_sd
from relbook.topics.samples.readings import MOST_TABULATED, decimals


@dataclass(frozen=True)
class Gauge:
    """What a task's own series is like. Its readings have so many decimal `places`."""

    mean: float
    sd: float
    places: int
    positive: bool

    @classmethod
    def of(cls, values: Sequence[float]) -> "Gauge":
        exact = decimals(values)
        mean, sd = mean_and_sd(exact)
        places = max(-int(value.normalize().as_tuple().exponent) for value in exact if value)
        # Fine enough to show the scatter, and no finer than three digits of it.
        coarsest = -decimal(sd).adjusted()
        return cls(mean, sd, min(max(places, coarsest), coarsest + 2), min(values) > 0)

    def centre(self, draw: Draw) -> float:
        return self.mean + self.sd * draw.uniform(-1.5, 1.5)

    def read(self, centre: float, sd: float, scores: Sequence[float]) -> list[float]:
        return [round(centre + sd * score, self.places) + 0.0 for score in scores]

    def allows(self, values: Sequence[float]) -> bool:
        return min(values) < max(values) and (min(values) > 0 or not self.positive)


def normal_scores(draw: Draw, size: int) -> list[float]:
    return draw.sample(NormalDist().inv_cdf, size)


def attempts(size: int) -> range:
    """How often to draw before falling back on the task's own readings, moved."""
    return range(40 if size <= MOST_TABULATED else 1)


def shifted(values: Sequence[float], draw: Draw) -> list[float]:
    """The same readings a few divisions higher, which changes no verdict."""
    shift = decimal(draw.integer(1, 30)).scaleb(-Gauge.of(values).places)
    return [float(value + shift) for value in decimals(values)]
