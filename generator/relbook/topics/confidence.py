"""What estimates with confidence bounds share: the level, and the marks of the two bounds."""

from typing import Annotated

from relbook.kit import Phrasebook
from relbook.kit.advanced import ProbabilityMeasure, number_field

say = Phrasebook(__file__)

# A level below one half is a significance level typed by mistake. Above the greatest, a quantile would lose digits.
Confidence = Annotated[float, number_field(ProbabilityMeasure, lambda x: 0.5 <= x <= 0.999999999, say("want"))]

LOWER, UPPER = r"\words{L}{ниж}{ниж}", r"\words{U}{верх}{верх}"
