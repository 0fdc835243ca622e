"""The factors of the observation plans for a normal life, which no calculator gives."""

from functools import cache

from relbook.appendix.table import Reference, figures
from relbook.language.phrases import Phrasebook
from relbook.maths.observation import censored_variance, tolerance_factor

say = Phrasebook(__file__)

# The confidence and the percentage of each column.
TOLERANCE_COLUMNS = tuple((confidence, percent) for confidence in (0.8, 0.9, 0.95) for percent in (80, 90, 95))
SAMPLE_SIZES = (*range(3, 36), 40, 45, 50, 60, 80, 100)
CENSORING_POINTS = tuple(twentieths / 20 for twentieths in range(-50, 50))
CENSORING_ROWS = 20


@cache
def tolerance_table() -> Reference:
    def row(items: int) -> list[str]:
        factors = (tolerance_factor(confidence, percent / 100, items) for confidence, percent in TOLERANCE_COLUMNS)
        return [str(items), *(f"{factor:.3f}" for factor in factors)]

    heads = ["N", *(rf"{confidence}\sep {percent}" for confidence, percent in TOLERANCE_COLUMNS)]
    return Reference("tolerance", say("tolerance.caption"), heads, [row(items) for items in SAMPLE_SIZES])


@cache
def censoring_table() -> Reference:
    entries = [(f"{u:.2f}".replace("-", "−"), figures(censored_variance(u))) for u in CENSORING_POINTS]
    rows = [[cell for entry in entries[start::CENSORING_ROWS] for cell in entry] for start in range(CENSORING_ROWS)]
    return Reference("censoring", say("censoring.caption"), ["u", "g"] * (len(entries) // CENSORING_ROWS), rows)
