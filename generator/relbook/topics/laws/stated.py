"""The keys by which a task states a law."""

import math
from typing import Annotated, Any

from relbook.kit import Inputs, Moment, Number, OpenProbability, Phrasebook, Positive, Rate, Time
from relbook.kit.advanced import SquaredTimeMeasure, number_field

say = Phrasebook(__file__, "law_inputs")

Variance = Annotated[float, number_field(SquaredTimeMeasure, lambda x: x > 0, say("wanted_variance"))]


class Point(Inputs):
    time: Time
    reliability: OpenProbability


class StatedLaw(Inputs):
    """The keys that several laws share. A law may add keys of its own."""

    name: str
    shape: Positive | None = None
    scale: Time | None = None
    rate: Rate | None = None
    mu: Number | None = None
    sigma: Positive | None = None
    mean: Time | None = None
    sd: Time | None = None
    variance: Variance | None = None
    cv: Positive | None = None
    min: Moment | None = None
    max: Time | None = None
    mode: Moment | None = None
    point: Point | None = None
    shift: Moment | None = None

    @property
    def stated(self) -> dict[str, Any]:
        return {key: value for key, value in self if key != "name" and value is not None}

    @property
    def deviation(self) -> float | None:
        """The standard deviation, if it or the variance is given."""
        return math.sqrt(self.variance) if self.variance else self.sd
