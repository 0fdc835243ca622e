"""A sample, and how it is to be grouped, fitted and tested."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import BeforeValidator

from relbook.kit import (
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
)
from relbook.kit.advanced import as_list, decimal
from relbook.topics.laws import FITTABLE

say = Phrasebook(__file__, "fit")

MOST_INTERVALS = 1000

if TYPE_CHECKING:
    LawOrAuto = str
else:
    LawOrAuto = Literal[("auto", *FITTABLE)]


def _per_unit(moments: Any) -> Any:
    """A plain list of numbers is one unit's."""
    rows = as_list(moments)
    return rows if any(isinstance(row, list) or ";" in str(row) or ", " in str(row) for row in rows) else [rows]


class Sample(Inputs):
    times: ListOf[Moment] | None = None
    moments: Annotated[list[ListOf[Moment]], BeforeValidator(_per_unit)] | None = None
    suspensions: ListOf[Moment] | None = None
    edges: ListOf[Moment] | None = None
    bins: PositiveCount | None = None
    law: LawOrAuto = "auto"
    method: Literal["grouped", "moments", "mle"] = "grouped"
    divisor: Literal["n-1", "n"] = "n-1"
    significance: OpenProbability = 0.05
    merge_below: NonNegative = 5

    @cached_property
    def gaps(self) -> list[list[float]]:
        """Each unit's times between failures."""
        units = ([decimal(moment) for moment in (0, *unit)] for unit in self.moments or ())
        return [[float(after - before) for before, after in pairwise(unit)] for unit in units]

    @cached_property
    def lives(self) -> list[float]:
        return self.times or [gap for unit in self.gaps for gap in unit]

    def faults(self) -> Iterator[Fault]:
        if (self.times is None) == (not self.moments):
            yield fault(say("errors.one_sample"))
            return
        for index, unit in enumerate(self.moments or ()):
            for before, after in [pair for pair in pairwise(unit) if pair[1] < pair[0]][:1]:
                yield fault(say("errors.backwards", before=before, after=after), "moments", index)
        least, greatest = min(self.lives), max(self.lives)
        if least == greatest and not (self.suspensions and max(*self.suspensions, greatest)):
            yield fault(say("errors.constant", value=least), "times" if self.times else "moments")
        if self.suspensions and (self.method != "mle" or self.law == "auto"):
            yield fault(say("errors.suspensions"), "suspensions")
        if self.edges and self.bins:
            yield fault(say("errors.one_grouping"), "bins")
        if not 1 <= (len(self.edges) - 1 if self.edges else self.bins or 1) <= MOST_INTERVALS:
            yield fault(say("errors.intervals", most=MOST_INTERVALS), "edges" if self.edges else "bins")
        elif self.edges:
            yield from increasing(self.edges, "edges")
            first, last = self.edges[0], self.edges[-1]
            if least < first or greatest > last:
                yield fault(say("errors.outside", least=least, greatest=greatest, first=first, last=last), "edges")
