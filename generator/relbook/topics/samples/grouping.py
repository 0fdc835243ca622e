"""The grouped series of a sample, and its moments."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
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
    define,
    fault,
    given,
    numbered,
    sqrt,
)
from relbook.maths.counting import frequencies
from relbook.topics.laws.family import Moments
from relbook.topics.samples.columns import (
    LONGEST_EXACT_WIDTH,
    MOST_PRINTED,
    counted,
    even_column,
    places_for,
    summed_column,
    to_places,
)
from relbook.topics.samples.inputs import Sample, say

MOST_ROWS = 30


@dataclass(frozen=True)
class Row:
    start: Quantity
    end: Quantity
    middle: Quantity
    count: Quantity
    reliability: Quantity
    density: Quantity
    failure_rate: Quantity | None


def span(rows: Sequence[Row], first: int, last: int, open_ended: bool = False) -> Say:
    """The interval that these rows make up. Edges that have to be rounded all end at one decimal place."""
    places = places_for(rows[-1].end)
    edges = rows[first].start, rows[last].end
    start, end = (to_places(edge, places) if edge.origin == "formula" else edge for edge in edges)
    return say("span", start=start, end=end, first=open_ended and not first, last=open_ended and last == len(rows) - 1)


def abridged(table: Table) -> Table:
    """A very long table keeps its first and last rows."""
    if len(table.columns[0].cells) <= MOST_ROWS:
        return table
    return replace(table, columns=[replace(c, cells=[*c.cells[:20], "…", *c.cells[-2:]]) for c in table.columns])


def _bins(work: Solution, sample: Sample, size: Quantity) -> Quantity:
    if sample.bins:
        return work.given(say("inputs.bins"), "k", sample.bins)
    root = define(r"\sqrt{N}", sqrt(size))
    bins = counted("k", round(float(root)), COUNT, root)
    work.condition(say("givens.bins"))
    work.step(say("find.bins"), root, bins)
    return bins


def _edges(work: Solution, sample: Sample, size: Quantity) -> tuple[list[Quantity], list[Quantity]]:
    """The edges of the intervals, and their widths."""
    if sample.edges:
        is_shown = sample.is_grouped and len(sample.edges) <= MOST_PRINTED + 1
        edges = numbered("x", sample.edges) if is_shown else work.givens(say("inputs.edges"), "x", sample.edges)
        return edges, [define(r"\Delta t", end - start, TIME) for start, end in pairwise(edges)]
    bins = _bins(work, sample, size)
    least, greatest = given(r"t_{\min}", min(sample.lives), TIME), given(r"t_{\max}", max(sample.lives), TIME)
    width = define(r"\Delta t", (greatest - least) / bins, TIME)
    work.step(say("find.width", bins=bins), width, numbered=bool(sample.bins))
    inner = [define(f"x_{{{index}}}", least + index * width, TIME) for index in range(1, int(bins.value))]
    if len(width.value.normalize().as_tuple().digits) <= LONGEST_EXACT_WIDTH:
        # Times are counted against the edges, so these print in full, as given ones do.
        inner = [replace(edge, origin="given") for edge in inner]
    return [least, *inner, greatest], [width] * int(bins.value)


def _middles(rows: Sequence[Row]) -> Column:
    return even_column(Tex("t_i"), [row.middle for row in rows])


def grouped_series(work: Solution, sample: Sample, size: Quantity) -> list[Row]:
    edges, widths = _edges(work, sample, size)
    counts = frequencies(sample.lives, [float(edge) for edge in edges], sample.closed)
    if "closed" in sample.model_fields_set:
        work.condition(say(f"givens.closed_{sample.closed}"))
    rows, before = [], 0
    for index, ((start, end), width, n) in enumerate(zip(pairwise(edges), widths, counts, strict=True), 1):
        middle, count = define(f"t_{{{index}}}", (start + end) / 2, TIME), counted(f"n_{{{index}}}", n, COUNT, width)
        failed = before + count / 2 if before else count / 2
        reliability = define(rf"\reliability^*(t_{{{index}}})", 1 - failed / size, PROBABILITY)
        density = define(f"f^*(t_{{{index}}})", count / (size * width), RATE)
        rate = define(rf"\lambda^*(t_{{{index}}})", density / reliability, RATE) if reliability.value else None
        rows.append(Row(start, end, middle, count, reliability, density, rate))
        before += n
    columns = [
        Column(say("columns.interval"), [span(rows, index, index) for index in range(len(rows))], TIME),
        _middles(rows),
        Column(Tex("n_i"), [row.count for row in rows], total=size),
    ]
    table = abridged(Table(say("captions.counts"), columns))
    sentence = (
        "find.middles" if sample.is_grouped else "find.counts" if sample.closed == "right" else "find.counts_left"
    )
    work.step(say(sentence), table, about=[row.count for row in rows])
    _empirical_indicators(work, rows)
    return rows


def _empirical_indicators(work: Solution, rows: Sequence[Row]) -> None:
    reliabilities = [row.reliability for row in rows]
    columns = [
        _middles(rows),
        Column(Tex(r"\reliability^*(t_i)"), reliabilities),
        even_column(Tex("f^*(t_i)"), [row.density for row in rows], digits=4),
        even_column(Tex(r"\lambda^*(t_i)"), [row.failure_rate for row in rows], digits=4),
    ]
    lines = filter(None, (rows[0].reliability, rows[0].density, rows[0].failure_rate))
    work.step(say("find.series"), *lines, abridged(Table(say("captions.series"), columns)), about=reliabilities)


def moments(work: Solution, sample: Sample, size: Quantity, rows: Sequence[Row]) -> Moments:
    """Each of the three has a sentence of its own, for a task may need only the mean."""
    if sample.method == "grouped":
        middles, products = _middles(rows), [define("", row.count * row.middle, TIME) for row in rows]
        weighted, whole = summed_column("n_i t_i", products, middles)
        mean = define(r"\bar t", whole / size, TIME)
        deviations = [define("", row.count * (row.middle - mean) ** 2, TIME_SQUARED) for row in rows]
        spreads, squares = summed_column(r"n_i (t_i - \bar t)^2", deviations, middles)
        if not squares.value:
            raise Refusal(fault(say("errors.one_interval"), "edges" if sample.edges else "bins"))
        columns = [middles, Column(Tex("n_i"), [row.count for row in rows], total=size), weighted, spreads]
        work.step(say("find.grouped_moments"), mean, abridged(Table(say("captions.sums"), columns)))
    else:
        weight = "n_i " if sample.counts else ""
        mean = define(r"\bar t", counted(rf"\sum {weight}t_i", math.fsum(sample.lives), TIME) / size, TIME)
        spread = float(np.square(np.array(sample.lives) - float(mean)).sum())
        squares = counted(rf"\sum {weight}(t_i - \bar t)^2", spread, TIME_SQUARED, mean)
        work.step(say("find.raw_moments"), mean)
    divisor, other = (size, size - 1) if sample.divisor == "n" else (size - 1, size)
    sd = define("s", sqrt(squares / divisor), TIME)
    cv = define("V", sd / mean)
    work.step(say("find.sd"), sd, numbered=False)
    work.step(say("find.cv"), cv, numbered=False)
    work.slip(sd, say("slips.divisor"), sqrt(squares / other))
    work.slip(sd, say("slips.no_root"), squares / divisor)
    return Moments(mean, squares, sd, cv)
