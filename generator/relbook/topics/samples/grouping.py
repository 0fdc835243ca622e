"""The sample as given, its grouped series, and its moments."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise

import numpy as np

from relbook.kit import (
    COUNT,
    PROBABILITY,
    RATE,
    TIME,
    TIME_SQUARED,
    Column,
    Quantity,
    Refusal,
    Say,
    Solution,
    Table,
    Tex,
    Unit,
    define,
    fault,
    found,
    given,
    sqrt,
    total,
)
from relbook.maths.samples import frequencies
from relbook.topics.laws.family import Moments
from relbook.topics.samples.inputs import Sample, say

MOST_PRINTED = 300
MOST_ROWS = 30
MOST_COLUMNS = 13


@dataclass(frozen=True)
class Row:
    start: Quantity
    end: Quantity
    middle: Quantity
    count: Quantity
    reliability: Quantity
    density: Quantity
    failure_rate: Quantity | None


def counted(symbol: str, value: float | Decimal, unit: Unit = COUNT, *needs: Quantity) -> Quantity:
    return found(symbol, value, unit, needs, numerical=False)


def span(start: Quantity, end: Quantity, first: bool = False, last: bool = False) -> Say:
    return say("span", start=start, end=end, first=first, last=last)


def abridged(table: Table) -> Table:
    """A very long table keeps its first and last rows."""
    if len(table.columns[0].cells) <= MOST_ROWS:
        return table
    return replace(table, columns=[replace(c, cells=[*c.cells[:20], "…", *c.cells[-2:]]) for c in table.columns])


def _by_unit(caption: Say, units: Sequence[Sequence[float]]) -> list[Table]:
    width = max(map(len, units))
    if width > MOST_COLUMNS or len(units) > MOST_ROWS:
        return []
    columns = [
        Column(Tex(f"t_{{{i + 1}}}"), [given("", unit[i], TIME) if i < len(unit) else None for unit in units])
        for i in range(width)
    ]
    return [Table(caption, [Column(say("columns.unit"), range(1, len(units) + 1)), *columns])]


def present(work: Solution, sample: Sample) -> Quantity:
    """Shows the sample, or only its size and range if it is long, and returns the size."""
    size = work.given(say("givens.size"), "N", len(sample.lives))
    if len(sample.lives) > MOST_PRINTED:
        work.given(say("givens.least"), r"t_{\min}", min(sample.lives), TIME)
        work.given(say("givens.greatest"), r"t_{\max}", max(sample.lives), TIME)
    elif sample.times:
        work.exhibit(Table(say("captions.sample"), [Column(Tex("t"), sample.times, TIME)], across=True))
    elif tables := _by_unit(say("captions.moments"), sample.moments or ()):
        work.exhibit(tables[0])
    else:
        for unit in sample.moments or ():
            work.givens(say("inputs.moments"), "t", unit)
    work.assume(say("as_new" if sample.moments else "independent"))
    if sample.moments:
        work.step(say("find.gaps"), *_by_unit(say("captions.gaps"), sample.gaps))
    return size


def _edges(work: Solution, sample: Sample) -> tuple[list[Quantity], list[Quantity]]:
    """The edges of the intervals, and their widths."""
    if sample.edges:
        edges = work.givens(say("inputs.edges"), "x", sample.edges)
        return edges, [define(r"\Delta t", end - start, TIME) for start, end in pairwise(edges)]
    bins = work.given(say("inputs.bins"), "k", sample.bins or round(math.sqrt(len(sample.lives))))
    least, greatest = given(r"t_{\min}", min(sample.lives), TIME), given(r"t_{\max}", max(sample.lives), TIME)
    width = define(r"\Delta t", (greatest - least) / bins, TIME)
    work.step(say("find.width", bins=bins), width)
    inner = [define(f"x_{{{index}}}", least + index * width, TIME) for index in range(1, int(bins.value))]
    return [least, *inner, greatest], [width] * int(bins.value)


def grouped_series(work: Solution, sample: Sample, size: Quantity) -> list[Row]:
    edges, widths = _edges(work, sample)
    counts = frequencies(sample.lives, [float(edge) for edge in edges])
    rows, before = [], 0
    for index, ((start, end), width, n) in enumerate(zip(pairwise(edges), widths, counts, strict=True), 1):
        middle, count = define(f"t_{{{index}}}", (start + end) / 2, TIME), counted(f"n_{{{index}}}", n, COUNT, width)
        failed = before + count / 2 if before else count / 2
        reliability = define(rf"\reliability^*(t_{{{index}}})", 1 - failed / size, PROBABILITY)
        density = define(f"f^*(t_{{{index}}})", count / (size * width), RATE)
        rate = define(rf"\lambda^*(t_{{{index}}})", density / reliability, RATE) if reliability.value else None
        rows.append(Row(start, end, middle, count, reliability, density, rate))
        before += n
    symbols = {
        "middle": "t_i",
        "count": "n_i",
        "reliability": r"\reliability^*(t_i)",
        "density": "f^*(t_i)",
        "failure_rate": r"\lambda^*(t_i)",
    }
    columns = [Column(say("columns.interval"), [span(row.start, row.end) for row in rows], TIME)]
    columns += [Column(Tex(tex), [getattr(row, name) or "—" for row in rows]) for name, tex in symbols.items()]
    lines = filter(None, (rows[0].reliability, rows[0].density, rows[0].failure_rate))
    work.step(
        say("find.series"), *lines, abridged(Table(say("captions.series"), columns)), about=[r.count for r in rows]
    )
    return rows


def moments(work: Solution, sample: Sample, size: Quantity, rows: Sequence[Row]) -> Moments:
    tables = []
    if sample.method == "grouped":
        weighted = [define("", row.count * row.middle, TIME) for row in rows]
        whole = define(r"\sum n_i t_i", total(weighted), TIME)
        mean = define(r"\bar t", whole / size, TIME)
        spreads = [define("", row.count * (row.middle - mean) ** 2, TIME_SQUARED) for row in rows]
        squares = define(r"\sum n_i (t_i - \bar t)^2", total(spreads), TIME_SQUARED)
        columns = [
            Column(Tex("t_i"), [row.middle for row in rows]),
            Column(Tex("n_i"), [row.count for row in rows], total=size),
            Column(Tex("n_i t_i"), weighted, total=whole),
            Column(Tex(r"n_i (t_i - \bar t)^2"), spreads, total=squares),
        ]
        tables.append(abridged(Table(say("captions.sums"), columns)))
        if not squares.value:
            raise Refusal(fault(say("errors.one_interval"), "edges" if sample.edges else "bins"))
    else:
        mean = define(r"\bar t", counted(r"\sum t_i", math.fsum(sample.lives), TIME) / size, TIME)
        spread = float(np.square(np.array(sample.lives) - float(mean)).sum())
        squares = counted(r"\sum (t_i - \bar t)^2", spread, TIME_SQUARED, mean)
    divisor, other = (size, size - 1) if sample.divisor == "n" else (size - 1, size)
    sd = define("s", sqrt(squares / divisor), TIME)
    cv = define("V", sd / mean)
    work.step(say("find.grouped_moments" if tables else "find.raw_moments"), mean, sd, cv, *tables)
    work.slip(sd, say("slips.divisor"), sqrt(squares / other))
    work.slip(sd, say("slips.no_root"), squares / divisor)
    return Moments(mean, squares, sd, cv)
