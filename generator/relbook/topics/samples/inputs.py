"""A sample, and how it is to be grouped, fitted and tested."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import BeforeValidator

from relbook.kit import (
    Count,
    Fault,
    Inputs,
    ListOf,
    Moment,
    NonNegative,
    OpenProbability,
    Phrasebook,
    PositiveCount,
    fault,
    increasing,
    same_length,
)
from relbook.kit.advanced import as_list, decimal
from relbook.topics.laws import FITTABLE, only_fittable

say = Phrasebook(__file__, "fit")

MOST_INTERVALS = 1000
MOST_FAILURES = 200_000
TEST_KEYS = ("edges", "bins", "closed", "significance", "merge_below")

if TYPE_CHECKING:
    LawOrAuto = str
else:
    LawOrAuto = Annotated[Literal[("auto", *FITTABLE)], BeforeValidator(only_fittable)]


def _per_unit(moments: Any) -> Any:
    """A plain list of numbers is one unit's."""
    rows = as_list(moments)
    return rows if any(isinstance(row, list) or ";" in str(row) or ", " in str(row) for row in rows) else [rows]


class Sample(Inputs):
    times: ListOf[Moment] | None = None
    moments: Annotated[list[ListOf[Moment]], BeforeValidator(_per_unit)] | None = None
    counts: ListOf[Count] | None = None
    suspensions: ListOf[Moment] | None = None
    edges: ListOf[Moment] | None = None
    bins: PositiveCount | None = None
    closed: Literal["right", "left"] = "right"
    law: LawOrAuto = "auto"
    method: Literal["grouped", "moments", "mle", "ranks"] = "grouped"
    regress: Literal["y", "x"] = "y"
    divisor: Literal["n-1", "n"] = "n-1"
    significance: OpenProbability = 0.05
    merge_below: NonNegative = 5

    @cached_property
    def gaps(self) -> list[list[float]]:
        """Each unit's times between failures."""
        units = ([decimal(moment) for moment in (0, *unit)] for unit in self.moments or ())
        return [[float(after - before) for before, after in pairwise(unit)] for unit in units]

    @property
    def is_grouped(self) -> bool:
        """Whether only the counts between the edges are known."""
        return bool(self.counts) and not self.times

    @property
    def key(self) -> str:
        """That of the input which holds the failures."""
        return "times" if self.times else "counts" if self.counts else "moments"

    @cached_property
    def lives(self) -> list[float]:
        """One for each failure. A midpoint stands for those that were only counted."""
        if not self.counts:
            return self.times or [gap for unit in self.gaps for gap in unit]
        times = self.times or [float((decimal(a) + decimal(b)) / 2) for a, b in pairwise(self.edges or ())]
        return [time for time, count in zip(times, self.counts, strict=True) for _ in range(count)]

    def faults(self) -> Iterator[Fault]:
        if "regress" in self.model_fields_set and self.method != "ranks":
            yield fault(say("errors.regress"), "regress")
        if unreadable := list(self._faults_of_failures()):
            yield from unreadable
            return
        for index, unit in enumerate(self.moments or ()):
            for before, after in [pair for pair in pairwise(unit) if pair[1] < pair[0]][:1]:
                yield fault(say("errors.backwards", before=before, after=after), "moments", index)
        least, greatest = min(self.lives), max(self.lives)
        if least == greatest and not (self.suspensions and max(*self.suspensions, greatest)):
            yield fault(say("errors.constant", value=least), self.key)
        if self.suspensions and (self.method not in ("mle", "ranks") or self.law == "auto"):
            yield fault(say("errors.suspensions"), "suspensions")
        if self.suspensions:
            # Released tasks may hold the other keys beside a likelihood.
            unused = TEST_KEYS if self.method == "ranks" else ("closed",)
            yield from (
                fault(say("errors.not_grouped", key=key), key) for key in unused if key in self.model_fields_set
            )
        if self.edges and self.bins:
            yield fault(say("errors.one_grouping"), "bins")
        if not 1 <= (len(self.edges) - 1 if self.edges else self.bins or 1) <= MOST_INTERVALS:
            yield fault(say("errors.intervals", most=MOST_INTERVALS), "edges" if self.edges else "bins")
        elif self.edges:
            yield from increasing(self.edges, "edges")
            first, last = self.edges[0], self.edges[-1]
            if least < first or greatest > last:
                yield fault(say("errors.outside", least=least, greatest=greatest, first=first, last=last), "edges")

    def _faults_of_failures(self) -> Iterator[Fault]:
        """Those that leave no list of lives to check."""
        if [bool(self.times or self.counts), bool(self.moments)].count(True) != 1:
            yield fault(say("errors.counted_moments" if self.counts else "errors.one_sample"))
            return
        if not self.counts:
            return
        if not 1 <= sum(self.counts) <= MOST_FAILURES:
            yield fault(say("errors.counts_total", total=sum(self.counts), most=MOST_FAILURES), "counts")
        if self.times:
            yield from same_length(self, "times", "counts")
        elif not self.edges:
            yield fault(say("errors.counts_alone"), "counts")
        elif len(self.counts) != len(self.edges) - 1:
            yield fault(say("errors.counts_between", count=len(self.counts), wanted=len(self.edges) - 1), "counts")
        elif self.method != "grouped" or self.suspensions:
            yield fault(say("errors.only_grouped"), "suspensions" if self.suspensions else "method")
        elif sum(map(bool, self.counts)) == 1:
            yield fault(say("errors.one_count"), "counts")
