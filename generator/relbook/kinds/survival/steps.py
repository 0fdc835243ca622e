"""The steps of the staircase, one for each distinct time of failure, and the tables that hold them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from relbook.kit import (
    COUNT,
    TIME,
    Column,
    Phrasebook,
    Quantity,
    Solution,
    Table,
    Tex,
    Undefined,
    Unit,
    compare,
    found,
    given,
    of,
    tidy,
)
from relbook.kit.advanced import Cell, Measure, decimal
from relbook.maths.survival import Estimate, RiskSet, estimates

say = Phrasebook(__file__, "survival")

MOST_WORKED = 2  # with more steps than this, tables hold the results
MOST_ROWS = 60
SUMMARY_ROWS = 20
RELIABILITY_SYMBOL = r"\reliability^*"

Value = Quantity | Undefined


def _is_converted(time: float) -> bool:
    return isinstance(time, Measure) and time.typed is not None


def observed(symbol: str, time: float) -> Quantity:
    """One of the given times under another symbol, with all the digits that it was given with."""
    if _is_converted(time):
        return found(symbol, time, TIME, numerical=False)
    return given(symbol, decimal(time), TIME)


def counted(symbol: str, count: int) -> Quantity:
    return given(symbol, count, COUNT)


@dataclass(frozen=True)
class Steps:
    """The first `MOST_ROWS` are worked by formulas. Any others take their values from `estimates`, which is quicker."""

    sets: Sequence[RiskSet]

    @cached_property
    def estimates(self) -> list[Estimate]:
        return list(estimates(self.sets))

    @cached_property
    def times(self) -> list[Quantity]:
        return [observed(f"t_{{({i})}}", each.time) for i, each in enumerate(self.sets, 1)]

    @cached_property
    def failed(self) -> list[Quantity]:
        return [counted(f"d_{{{i}}}", each.failed) for i, each in enumerate(self.sets, 1)]

    @cached_property
    def suspended(self) -> list[Quantity]:
        return [counted(f"m_{{{i}}}", each.suspended) for i, each in enumerate(self.sets, 1)]

    @cached_property
    def _arguments(self) -> list[str]:
        times = [each.time for each in self.sets]
        return [of("", tidy(time, 5) if _is_converted(time) else time) for time in times]

    def at(self, function: str, index: int) -> str:
        """The symbol of the function's value at that step: R(13)."""
        return function + self._arguments[index]

    @property
    def worked(self) -> range:
        return range(min(len(self.sets), MOST_ROWS))

    @cached_property
    def half_way(self) -> int | None:
        """The first step at which the reliability is one half or less."""
        near = (index for index, each in enumerate(self.estimates) if each.reliability < 0.51)
        return next((index for index in near if compare(self.estimates[index].reliability, 0.5) <= 0), None)

    def rest(self, function: str, first: Value, value: Callable[[int], float | Decimal], unit: Unit) -> list[Quantity]:
        """The steps past those that are worked. Each needs the `first`, whose line shows how all of them are found."""
        needs = [first] if isinstance(first, Quantity) else []
        indices = range(MOST_ROWS, len(self.sets))
        return [found(self.at(function, i), value(i), unit, needs, numerical=False) for i in indices]

    @cached_property
    def shown(self) -> list[int]:
        """The rows of the tables: all, or evenly spaced ones with the first, the last and the median's."""
        count = len(self.sets)
        if count <= MOST_ROWS:
            return list(range(count))
        spaced = (count * part // SUMMARY_ROWS for part in range(SUMMARY_ROWS))
        return sorted({*spaced, 1, self.half_way or 0, count - 1})

    def tabulate(self, work: Solution, name: str, columns: dict[str, Sequence[Cell]]) -> None:
        """A table of these columns under their symbols, unless every step has been worked."""
        count = len(self.sets)
        if count <= MOST_WORKED:
            return
        whole: dict[str, Sequence[Cell]] = {"i": range(1, count + 1), "t_{(i)}": self.times, **columns}
        table = [Column(Tex(head), [cells[i] for i in self.shown]) for head, cells in whole.items()]
        sentence = say("find.table") if count <= MOST_ROWS else say("find.summary", count=count, rows=len(self.shown))
        # `ask` takes converted times for a result like any other, so their table has to stay or go whole.
        first = next(iter(columns.values()))[0]
        is_whole = any(_is_converted(self.sets[i].time) for i in self.shown)
        about = [first] if is_whole and isinstance(first, Quantity) else []
        exhibit = Table(say(f"captions.{name}"), table, abridged=count > MOST_ROWS)
        work.step(sentence, exhibit, about=about, numbered=False)
