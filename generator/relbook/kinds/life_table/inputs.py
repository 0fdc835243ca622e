"""The failures of a batch: counted interval by interval, or as the lives themselves."""

from collections.abc import Iterator
from typing import Literal

from relbook.kinds.life_table.intervals import say
from relbook.kit import (
    Count,
    Fault,
    Inputs,
    ListOf,
    Moment,
    Percent,
    PositiveCount,
    Time,
    fault,
    increasing,
    same_length,
)
from relbook.kit.advanced import LifeIndicator

MOST_INTERVALS = 500
COUNTED = ("items", "times", "failures")


class Given(Inputs):
    items: PositiveCount | None = None
    times: ListOf[Time] | None = None
    failures: ListOf[Count] | None = None
    sample: ListOf[Moment] | None = None
    bins: PositiveCount | None = None
    suspended: ListOf[Count] | None = None
    suspensions: ListOf[Moment] | None = None
    at: ListOf[Moment] | None = None
    survivors: Literal["end", "start", "mean"] = "end"
    gamma: ListOf[Percent] | None = None
    gamma_method: Literal["interpolate", "nearest"] = "interpolate"
    indicator: LifeIndicator = "time-to-failure"

    @property
    def size(self) -> int:
        """The items put on test. A sample holds only those that failed."""
        return self.items or len(self.sample or ()) + len(self.suspensions or ()) + sum(self.suspended or ())

    @property
    def sets_the_table(self) -> bool:
        """With `gamma` or `at`, the table is only the way to the answers."""
        return not (self.gamma or self.at)

    def faults(self) -> Iterator[Fault]:
        yield from self._faults_of_sample(self.sample) if self.sample else self._faults_of_counts()

    def _faults_of_counts(self) -> Iterator[Fault]:
        for name in ("bins", "suspensions"):
            if getattr(self, name):
                yield fault(say(f"errors.{name}_without_sample"), name)
        for name in COUNTED:
            if getattr(self, name) is None:
                yield fault(say("errors.missing"), name)
        if not (self.items and self.times and self.failures):
            return
        yield from increasing(self.times, "times")
        yield from same_length(self, "times", "failures", "suspended")
        if len(self.times) > MOST_INTERVALS:
            yield fault(say("errors.too_long", most=MOST_INTERVALS), "times")
        failed, suspended = sum(self.failures), sum(self.suspended or ())
        if failed > self.items:
            yield fault(say("errors.too_many", failed=failed, items=self.items), "failures")
        elif failed + suspended > self.items:
            yield fault(say("errors.too_many_suspended", left=self.items - failed, suspended=suspended), "suspended")

    def _faults_of_sample(self, sample: list[float]) -> Iterator[Fault]:
        for name in COUNTED:
            if getattr(self, name):
                yield fault(say("errors.beside_sample", key=name), name)
        if not any(sample) and not any(self.suspensions or ()):
            yield fault(say("errors.all_zero"), "sample")
        if self.suspended and self.suspensions:
            yield fault(say("errors.suspended_twice"), "suspended")
        if not self.bins:
            yield fault(say("errors.no_bins"), "bins")
        elif self.bins > MOST_INTERVALS:
            yield fault(say("errors.too_long", most=MOST_INTERVALS), "bins")
        elif self.suspended and len(self.suspended) != self.bins:
            yield fault(say("errors.one_to_a_bin", count=len(self.suspended), bins=self.bins), "suspended")
