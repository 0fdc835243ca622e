"""The outcome of a test: failures in a total operating time, or in a number of trials."""

from collections.abc import Iterator
from typing import Annotated, Literal

from relbook.kit import Count, Fault, Inputs, Phrasebook, PositiveCount, Time, fault
from relbook.kit.advanced import number_field
from relbook.topics.confidence import Confidence

say = Phrasebook(__file__, "confidence_bounds")

Sides = Annotated[int, number_field(int, lambda x: x in (1, 2), say("want.sides"))]


class Given(Inputs):
    failures: Count
    confidence: Confidence
    sides: Sides = 2
    total_time: Time | None = None
    ended_by: Literal["time", "failure"] = "time"
    trials: PositiveCount | None = None

    def faults(self) -> Iterator[Fault]:
        if self.total_time is None and self.trials is None:
            yield fault(say("errors.no_test"))
        elif self.total_time is not None and self.trials is not None:
            yield fault(say("errors.two_tests"), "trials")
        elif self.trials is not None:
            if self.failures > self.trials:
                yield fault(say("errors.too_many", failures=self.failures, trials=self.trials), "failures")
            if "ended_by" in self.model_fields_set:
                yield fault(say("errors.trials_do_not_end"), "ended_by")
        elif self.ended_by == "failure" and not self.failures:
            yield fault(say("errors.no_last_failure"), "ended_by")
