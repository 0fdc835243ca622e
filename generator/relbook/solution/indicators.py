"""The four classes of a dependability indicator."""

from dataclasses import dataclass
from typing import Literal

Source = Literal["experimental", "operational", "calculated", "extrapolated"]
Scope = Literal["individual", "mixed", "group"]
LifeIndicator = Literal["time-to-failure", "resource", "service-life", "shelf-life", "repair-time"]


@dataclass(frozen=True)
class Indicator:
    """The property that an answer measures; a complex indicator also names those it combines."""

    property: str
    combines: tuple[str, ...] = ()
    source: Source | None = None
    scope: Scope | None = None


RELIABILITY = Indicator("reliability")
DURABILITY = Indicator("durability")
MAINTAINABILITY = Indicator("maintainability")
STORABILITY = Indicator("storability")
AVAILABILITY = Indicator("availability", ("reliability", "maintainability"))

LIFE_INDICATORS: dict[LifeIndicator, Indicator] = {
    "time-to-failure": RELIABILITY,
    "resource": DURABILITY,
    "service-life": DURABILITY,
    "shelf-life": STORABILITY,
    "repair-time": MAINTAINABILITY,
}


@dataclass(frozen=True)
class Classes:
    indicator: Indicator
    source: Source
    scope: Scope

    @property
    def composition(self) -> str:
        return "complex" if self.indicator.combines else "single"


def scope_of(items: int) -> Scope:
    return "individual" if items <= 1 else "mixed" if items < 10 else "group"
