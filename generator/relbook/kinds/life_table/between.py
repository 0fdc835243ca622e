"""The reliability and the hazard rate at times that the table has no row for."""

from collections.abc import Sequence

from relbook.kinds.life_table.intervals import Interval, say
from relbook.kit import (
    PROBABILITY,
    RATE,
    RELIABILITY,
    TIME,
    Column,
    Expression,
    Quantity,
    Rows,
    Say,
    Solution,
    Table,
    Tex,
    Undefined,
    compare,
    define,
    of,
)
from relbook.kit.advanced import node

LONGEST_ARGUMENT = 7  # digits


def values_at(work: Solution, at: Sequence[float], intervals: Sequence[Interval]) -> None:
    """R falls along a straight line within an interval, and λ is that interval's density over it."""
    times = work.givens("at", r"t'", at)
    rows = Rows(work, len(times), most=4)
    reliabilities: list[Quantity | Undefined] = []
    rates: list[Quantity | Undefined] = []
    work.step(say("at.lead"), about=["reliability_at", "failure_rate_at"])
    for number, time in enumerate(times):
        index = next((i for i, row in enumerate(intervals) if compare(time, row.end) <= 0), None)
        sentence, reliability = _beyond(time, intervals[-1]) if index is None else _within(work, time, intervals, index)
        if not rows.are_tabulated or number < rows.worked:
            work.step(sentence, reliability, numbered=False)
        reliabilities.append(reliability)
        rates.append(_rate(work, time, reliability, None if index is None else intervals[index]))
    rows.step(say("at.rate"), *rates)
    columns = [Column(Tex("t"), times, TIME), Column(Tex(r"\reliability(t)"), reliabilities)]
    rows.table(say("at.table"), Table(say("at.caption"), [*columns, Column(Tex(r"\lambda(t)"), rates, RATE)]))
    work.answer("reliability_at", reliabilities, RELIABILITY)
    work.answer("failure_rate_at", rates, RELIABILITY)


def _at(function: str, time: Quantity) -> str:
    """R(100), or R(t′) where a change of unit has left the time with many digits."""
    is_long = len(time.value.normalize().as_tuple().digits) > LONGEST_ARGUMENT
    return f"{function}({time.symbol})" if is_long else of(function, time)


def _within(work: Solution, time: Quantity, intervals: Sequence[Interval], index: int) -> tuple[Say, Quantity]:
    row, symbol = intervals[index], _at(r"\reliability", time)
    if compare(time, row.end) == 0:
        return say("at.on_edge", time=time), define(rf"\reliability({time.symbol})", row.reliability, PROBABILITY)
    above: Expression = intervals[index - 1].reliability if index else node(1)
    part = (time - row.start) / (row.end - row.start) if index else time / row.end
    reliability = define(symbol, above - (above - row.reliability) * part, PROBABILITY)
    work.slip(reliability, say("at.slips.not_interpolated"), row.reliability)
    work.slip(reliability, say("at.slips.not_interpolated"), above)
    return say("at.within", time=time, start=row.start, end=row.end), reliability


def _beyond(time: Quantity, last: Interval) -> tuple[Say, Quantity | Undefined]:
    symbol = _at(r"\reliability", time)
    if not last.reliability.value:
        return say("at.after_all", time=time), define(symbol, last.reliability, PROBABILITY)
    return say("at.beyond", time=time), Undefined(symbol, say("at.unobserved", end=last.end), unit=PROBABILITY)


def _rate(
    work: Solution, time: Quantity, reliability: Quantity | Undefined, row: Interval | None
) -> Quantity | Undefined:
    # At the end of an interval, the table's own λ(t) may be based on another count of survivors.
    symbol = rf"\lambda({time.symbol})" if row and compare(time, row.end) == 0 else _at(r"\lambda", time)
    if isinstance(reliability, Undefined):
        return Undefined(symbol, reliability.reason, unit=RATE)
    if row is None or not reliability.value:
        return Undefined(symbol, say("nothing_left"), (reliability,), RATE)
    rate = define(symbol, row.density / reliability, RATE)
    work.slip(rate, say("at.slips.density"), row.density)
    work.slip(rate, say("at.slips.end_of_interval"), row.density / row.reliability)
    return rate
