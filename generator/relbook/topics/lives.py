"""How a life is named and written, according to what it measures."""

from relbook.kit import Phrasebook, Quantity, Say
from relbook.kit.advanced import LifeIndicator

say = Phrasebook(__file__)

MEAN_SYMBOLS: dict[LifeIndicator, str] = {
    "time-to-failure": r"\meanlife",
    "resource": r"\resource",
    "service-life": r"\servicelife",
    "shelf-life": r"\shelflife",
    "repair-time": r"\mttr",
}


def mean_name(indicator: LifeIndicator) -> Say:
    return say(f"mean.{indicator}")


def gamma_name(indicator: LifeIndicator) -> Say:
    return say(f"gamma.{indicator}")


def gamma_symbol(percent: Quantity) -> str:
    return rf"T_{{{percent.value.normalize():f}\,\%}}"
