"""The rows of a life table."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from relbook.kit import (
    COUNT,
    PROBABILITY,
    RATE,
    TIME,
    Column,
    Expression,
    Phrasebook,
    Quantity,
    Solution,
    Table,
    Tex,
    Undefined,
    define,
    evaluate,
    given,
    of,
)
from relbook.kit.advanced import quantities_in
from relbook.topics.samples.columns import places_for, to_places

say = Phrasebook(__file__, "life_table")

WORKED_INTERVALS = 2


@dataclass(frozen=True)
class Counts:
    """`times` are the ends of the intervals. Those that a sample was grouped into have one `width`."""

    items: Quantity
    times: list[Quantity]
    failures: list[Quantity]
    suspended: list[Quantity]
    width: Quantity | None = None


@dataclass(frozen=True)
class Interval:
    start: Quantity
    end: Quantity
    failures: Quantity
    working: Quantity
    reliability: Quantity
    unreliability: Quantity
    density: Quantity
    failure_rate: Quantity | Undefined


def at_end(function: str, end: Quantity) -> str:
    """R(100), or R(t₃) where the end of the interval is not a round number."""
    return f"{function}({end.symbol})" if end.origin == "counted" else of(function, end)


def hazard_rate(
    survivors: str, end: Quantity, failed: Quantity, width: Expression, before: Quantity, after: Expression
) -> Quantity | Undefined:
    """`before` and `after` are the items at risk at the two ends of the interval."""
    at_risk = _at_risk(before, after)[survivors]
    if not evaluate(at_risk):
        return Undefined(at_end(r"\lambda", end), say("nothing_left"), quantities_in(after), unit=RATE)
    return define(at_end(r"\lambda", end), failed / (at_risk * width), RATE)


def _at_risk(before: Expression, after: Expression) -> dict[str, Expression]:
    return {"end": after, "start": before, "mean": (before + after) / 2}


def intervals_of(work: Solution, survivors: str, counts: Counts) -> Iterator[Interval]:
    start, before, items = given("t_0", 0, TIME), counts.items, counts.items
    for index, (end, failed) in enumerate(zip(counts.times, counts.failures, strict=True)):
        width = counts.width or (end - start if index else end)
        working = define(at_end("N", end), before - failed, COUNT)
        reliability = define(at_end(r"\reliability", end), working / items, PROBABILITY)
        unreliability = define(at_end(r"\unreliability", end), (items - working) / items, PROBABILITY)
        density = define(at_end("f", end), failed / (items * width), RATE)
        rate = hazard_rate(survivors, end, failed, width, before, working)
        if isinstance(rate, Quantity):
            at_risk = _at_risk(before, working)
            work.slip(rate, say("slips.all_items"), density)
            for other in sorted(at_risk.keys() - {survivors}):
                work.slip(rate, say(f"slips.survivors_{survivors}"), failed / (at_risk[other] * width))
        if index:
            work.slip(working, say("slips.own_failures"), items - failed)
            work.slip(density, say("slips.whole_time"), failed / (items * end))
            work.slip(density, say("slips.all_failures"), (items - working) / (items * width))
        yield Interval(start, end, failed, working, reliability, unreliability, density, rate)
        start, before = end, working


def table_of(intervals: Sequence[Interval]) -> Table:
    symbols = {
        "failures": r"\Delta n",
        "working": "N(t)",
        "reliability": r"\reliability(t)",
        "unreliability": r"\unreliability(t)",
        "density": "f(t)",
        "failure_rate": r"\lambda(t)",
    }
    columns = [Column(Tex(tex), [getattr(row, name) for row in intervals]) for name, tex in symbols.items()]
    return Table(say("captions.results"), [spans_column([row.end for row in intervals]), *columns])


def spans_column(ends: Sequence[Quantity]) -> Column:
    """Edges that have to be rounded all end at one decimal place."""
    places = places_for(ends[-1])
    edges = [given("t_0", 0, TIME), *(to_places(end, places) if end.origin == "counted" else end for end in ends)]
    return Column(say("columns.interval"), [say("span", start=a, end=b) for a, b in pairwise(edges)], TIME)
