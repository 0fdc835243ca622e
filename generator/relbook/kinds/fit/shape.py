"""The skewness and the excess kurtosis of a complete sample."""

import math
from decimal import Decimal

import numpy as np

from relbook.kit import TIME, Column, Phrasebook, Quantity, Solution, Table, Tex, Unit, define
from relbook.kit.advanced import decimal
from relbook.topics.samples.columns import counted, even_column
from relbook.topics.samples.grouping import MOST_ROWS
from relbook.topics.samples.inputs import Sample

say = Phrasebook(__file__, "sample_shape")

ORDERS = (2, 3, 4)
NOISE = 1e-12  # what rounding leaves of the cubes of a symmetric sample, as a share of them all


def _in_full(power: float, span: float, order: int) -> Decimal:
    return decimal(power) * decimal(float(span)) ** order


def skewness_and_excess(work: Solution, sample: Sample, size: Quantity, mean: Quantity) -> dict[str, Quantity]:
    """A = m₃ / m₂^1.5 and E = m₄ / m₂² − 3, where the central moments have the divisor N.

    They are those of the times themselves, or of the midpoints where only the counts in the intervals are known.
    """
    times, counts = np.unique(sample.lives, return_counts=True)
    is_tabulated, has_repeats = len(times) <= MOST_ROWS, len(times) < len(sample.lives)
    weight = "n_i " if sample.counts or (has_repeats and is_tabulated) else ""
    lines = []
    if sample.method == "grouped" and not sample.is_grouped:
        mean = define(r"\bar t_0", counted(rf"\sum {weight}t_i", math.fsum(sample.lives), TIME) / size, TIME)
        lines.append(mean)
    # In units of the range the fourth powers cannot overflow.
    span = times[-1] - times[0]
    deviations = (times - times[0]) / span
    deviations -= np.average(deviations, weights=counts)
    powers = {k: (counts * deviations**k).tolist() for k in ORDERS}
    totals = {k: _in_full(math.fsum(powers[k]), span, k) for k in ORDERS}
    if abs(math.fsum(powers[3])) < NOISE * math.fsum(map(abs, powers[3])):
        totals[3] = Decimal(0)
    terms = {k: f"{weight}(t_i - {mean.symbol})^{k}" for k in ORDERS}
    sums = {k: counted(rf"\sum {terms[k]}", totals[k], Unit("time", k), mean) for k in ORDERS}
    m2, m3, m4 = (define(f"m_{k}", sums[k] / size, Unit("time", k)) for k in ORDERS)

    tables = []
    if is_tabulated:
        columns = [Column(Tex("t_i"), times.tolist(), TIME)]
        if weight:
            columns.append(Column(Tex("n_i"), counts.tolist(), total=size))
        for k in ORDERS:
            cells = [counted("", _in_full(power, span, k), sums[k].unit) for power in powers[k]]
            columns.append(even_column(Tex(terms[k]), cells, sums[k]))
        tables.append(Table(say("captions.powers"), columns))
    work.step(say("find.moments", raw=bool(lines)), *lines, m2, m3, m4, *tables)

    skewness, excess = define("A", m3 / m2**1.5), define("E", m4 / m2**2 - 3)
    work.step(say("find.skewness"), skewness, numbered=False)
    work.step(say("find.excess"), excess, numbered=False)
    work.slip(skewness, say("slips.sign"), -skewness)
    work.slip(skewness, say("slips.divisor"), m3 / (sums[2] / (size - 1)) ** 1.5)
    work.slip(excess, say("slips.kurtosis"), m4 / m2**2)
    work.slip(excess, say("slips.divisor"), m4 / (sums[2] / (size - 1)) ** 2 - 3)
    return {"skewness": skewness, "excess": excess}
