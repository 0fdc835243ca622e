"""The rows of a life table."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from relbook.kit import (
    COUNT,
    PROBABILITY,
    RATE,
    TIME,
    Column,
    Phrasebook,
    Quantity,
    Solution,
    Table,
    Tex,
    Undefined,
    define,
    given,
    of,
)

say = Phrasebook(__file__, "life_table")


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


def intervals_of(
    work: Solution, survivors: str, items: Quantity, times: list[Quantity], failures: list[Quantity]
) -> Iterator[Interval]:
    start, before = given("t_0", 0, TIME), items
    for index, (end, failed) in enumerate(zip(times, failures, strict=True)):
        width = end - start if index else end
        working = define(of("N", end), before - failed, COUNT)
        reliability = define(of(r"\reliability", end), working / items, PROBABILITY)
        unreliability = define(of(r"\unreliability", end), (items - working) / items, PROBABILITY)
        density = define(of("f", end), failed / (items * width), RATE)
        at_risk = {"end": working, "start": before, "mean": (before + working) / 2}
        rate: Quantity | Undefined
        if (working if survivors == "end" else before).value:
            rate = define(of(r"\lambda", end), failed / (at_risk[survivors] * width), RATE)
            work.slip(rate, say("slips.all_items"), density)
            for other in sorted(at_risk.keys() - {survivors}):
                work.slip(rate, say(f"slips.survivors_{survivors}"), failed / (at_risk[other] * width))
        else:
            rate = Undefined(of(r"\lambda", end), say("nothing_left"), (working,), unit=RATE)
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
    spans = [say("span", start=interval.start, end=interval.end) for interval in intervals]
    columns = [Column(Tex(tex), [getattr(row, name) for row in intervals]) for name, tex in symbols.items()]
    return Table(say("captions.results"), [Column(say("columns.interval"), spans, TIME), *columns])
