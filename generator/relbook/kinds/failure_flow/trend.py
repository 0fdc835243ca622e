"""Whether the failure intensity rises or falls over the record."""

from collections.abc import Sequence

from relbook.kit import COUNT, TIME, Quantity, Relation, Solution, absolute, define, evaluate, found, sqrt, total
from relbook.topics.tables import normal_quantile

LEAST_EXPECTED = 5
# The answers that take the intensity for constant.
RESTING_ON_IT = ("mean_flow", "unreliability", "mtbf", "availability")


def is_steady(
    work: Solution, periods: Sequence[Quantity], failures: Sequence[Quantity], level: Quantity
) -> bool | None:
    """Compares the two halves of the record; an odd period goes to the second. None if there is too little to tell.

    At a constant intensity the failures split between the halves binomially, in proportion to their operating times.
    The statistic u is the second half's excess in standard deviations, and is tested as normal, on both sides.
    """
    say, half = work.say, len(periods) // 2
    early, late = _halves("r", failures, half)
    early_time, late_time = _halves("t", periods, half)
    shorter = min(early_time.value, late_time.value) / (early_time.value + late_time.value)
    if (early.value + late.value) * shorter < LEAST_EXPECTED:
        work.step(say("trend.unknown"), about=["flow"], numbered=False)
        return None

    statistic = define("u", (late * early_time - early * late_time) / sqrt((early + late) * early_time * late_time))
    critical = define(r"u_{\words{cr}{кр}{кр}}", normal_quantile(1 - level / 2))
    sentence = say(
        "trend.halves", half=half, early=early, late=late, early_time=early_time, late_time=late_time, level=level
    )
    work.step(sentence, statistic, critical, about=["flow"])
    steady = abs(statistic.value) <= critical.value
    outcome = "none" if steady else "rising" if statistic.value > 0 else "falling"
    comparison = Relation(absolute(statistic), "≤" if steady else ">", critical)
    work.step(say(f"trend.{outcome}"), comparison, about=["flow"], numbered=False)
    if not steady:
        work.warn(say("warnings.trend", rising=statistic.value > 0), about=RESTING_ON_IT)
    return steady


def _halves(letter: str, values: Sequence[Quantity], half: int) -> list[Quantity]:
    parts = {"I": values[:half], "II": values[half:]}
    unit = TIME if letter == "t" else COUNT
    return [
        found(rf"{letter}_{{\mathrm{{{number}}}}}", evaluate(total(part)), unit, part, numerical=False)
        for number, part in parts.items()
    ]
