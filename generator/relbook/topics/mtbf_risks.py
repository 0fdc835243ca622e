"""What the tests of a mean time between failures share: the risks and the operating characteristic."""

from collections.abc import Sequence
from typing import Annotated

from relbook.kit import PROBABILITY, TIME, Axis, Figure, Mark, Phrasebook, Plot, Quantity, Tex, curve
from relbook.kit.advanced import ProbabilityMeasure, number_field
from relbook.maths.demonstration import acceptance
from relbook.topics.samples.readings import LEAST_LEVEL

say = Phrasebook(__file__)

CONSTANT_RATE = say("exponential")
TRUE_ALPHA, TRUE_BETA = r"\alpha_{\words{true}{ф}{ф}}", r"\beta_{\words{true}{ф}{ф}}"

Risk = Annotated[float, number_field(ProbabilityMeasure, lambda x: LEAST_LEVEL <= x <= 0.5, say("want_risk"))]


def characteristic(failures: int, total_time: Quantity, marked: Sequence[Quantity], start: float, end: float) -> Figure:
    """The probability of acceptance against the true mean, for a plan that rejects at so many `failures`."""

    def accepted(mean: float) -> float:
        return acceptance(failures, float(total_time), mean)

    axes = Axis(say("true_mean"), TIME, least=start), Axis(say("acceptance"), PROBABILITY, most=1)
    marks = [Mark(float(mean), accepted(float(mean)), Tex(mean.symbol)) for mean in marked]
    return Figure(say("characteristic"), Plot(*axes, [curve(None, accepted, start, end)], marks))
