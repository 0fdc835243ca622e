"""A sample in which some items left observation before they failed."""

from collections.abc import Iterator

from relbook.kit import Fault, Inputs, ListOf, Moment, Phrasebook, fault
from relbook.maths.survival import Scale
from relbook.topics.confidence import Confidence

say = Phrasebook(__file__, "survival")

MOST_TIMES = 20_000


class Given(Inputs):
    times: ListOf[Moment]
    suspensions: ListOf[Moment] | None = None
    confidence: Confidence = 0.95
    bounds: Scale = "log-log"

    @property
    def stops(self) -> list[float]:
        return self.suspensions or []

    @property
    def last(self) -> float:
        return max(self.times + self.stops)

    def faults(self) -> Iterator[Fault]:
        if (count := len(set(self.times))) > MOST_TIMES:
            yield fault(say("errors.too_many", count=count, most=MOST_TIMES), "times")
        if not self.last:
            yield fault(say("errors.no_time"), "times")
