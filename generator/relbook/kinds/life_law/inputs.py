"""What a task of this kind gives."""

from collections.abc import Iterator

from relbook.kit import (
    Fault,
    Inputs,
    ListOf,
    Moment,
    OpenProbability,
    Percent,
    Phrasebook,
    PositiveCount,
    fault,
    increasing,
)
from relbook.kit.advanced import LifeIndicator
from relbook.topics.laws import LawInputs

say = Phrasebook(__file__, "life_law")

MOST_VALUES = 200


class Given(Inputs):
    law: LawInputs
    at: ListOf[Moment] | None = None
    between: ListOf[Moment] | None = None
    probabilities: ListOf[OpenProbability] | None = None
    gamma: ListOf[Percent] | None = None
    items: PositiveCount | None = None
    indicator: LifeIndicator = "time-to-failure"

    def faults(self) -> Iterator[Fault]:
        if self.between and len(self.between) != 2:
            yield fault(say("errors.two_ends", count=len(self.between)), "between")
        else:
            yield from increasing(self.between or (), "between")
        for name in ("at", "probabilities", "gamma"):
            if len(getattr(self, name) or ()) > MOST_VALUES:
                yield fault(say("errors.too_long", most=MOST_VALUES), name)

    @property
    def is_only_an_interval(self) -> bool:
        return self.model_fields_set == {"law", "between"}

    @property
    def is_a_life(self) -> bool:
        """With only an interval, the variable may be wear, a size or a load, unless its law speaks of failures."""
        return not self.is_only_an_interval or _speaks_of_failures(self.law)


def _speaks_of_failures(law: LawInputs) -> bool:
    by_parts = any(_speaks_of_failures(part.law) for part in law.parts or ())
    return by_parts or bool(law.name == "exponential" or law.rate or law.point or law.shift)
