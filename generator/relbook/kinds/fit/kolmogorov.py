"""Kolmogorov's test: the greatest gap between the empirical and the fitted distribution functions."""

import numpy as np

from relbook.kinds.fit.shape import say
from relbook.kit import (
    PROBABILITY,
    TIME,
    Axis,
    Column,
    Figure,
    Plot,
    Quantity,
    Relation,
    Series,
    Solution,
    Table,
    Tex,
    compare,
    confirm,
    curve,
    define,
    given,
    ln,
    of,
    sqrt,
    staircase,
)
from relbook.kit.advanced import Result
from relbook.maths.laws import Values
from relbook.maths.ranks import gaps_at_steps
from relbook.topics.samples.columns import counted
from relbook.topics.samples.estimates import Fitted
from relbook.topics.samples.grouping import MOST_ROWS
from relbook.topics.samples.inputs import Sample
from relbook.topics.samples.readings import yes_or_no
from relbook.topics.terms import TIME_AXIS, term

PLACES = 4
MOST_STEPS = 300


def kolmogorov(work: Solution, sample: Sample, size: Quantity, fitted: Fitted) -> dict[str, Result]:
    """The gap is taken on both sides of each step; where only counts are known, at the edges of the intervals."""
    if sample.is_grouped:
        assert sample.edges and sample.counts
        times, failed = np.array(sample.edges), np.cumsum([0, *sample.counts])
    else:
        times, counts = np.unique(sample.lives, return_counts=True)
        failed = np.cumsum(counts)
    reached, expected = failed / len(sample.lives), np.asarray(fitted.law.unreliability(times))
    above, below = gaps_at_steps(reached, expected)
    below = -above if sample.is_grouped else below
    gaps = np.maximum(above, below)
    row = int(gaps.argmax())
    is_above = above[row] >= below[row]

    time = given("t", float(times[row]), TIME)
    count = int(failed[row] if is_above or sample.is_grouped else failed[row - 1] if row else 0)
    empirical = define("F^*", counted("n", count) / size, PROBABILITY)
    theoretical = define(of("F", time), fitted.formulas.unreliability(time), PROBABILITY)
    distance = define("D", empirical - theoretical if is_above else theoretical - empirical)
    confirm(distance, float(gaps[row]))
    tables = [_table(sample, times, reached, expected, gaps, row)] if len(times) <= MOST_ROWS else []
    work.step(say("find.edges" if sample.is_grouped else "find.steps"), *tables, about=[distance])
    side = "edge" if sample.is_grouped else "after" if is_above else "before"
    work.step(say(f"find.greatest_{side}", time=time), empirical, theoretical, distance, numbered=False)
    figure = _figure(sample, fitted, times, reached, [float(time), float(empirical), float(theoretical)])
    work.step(say("find.figure"), figure, about=[distance], numbered=False)
    if not sample.is_grouped:
        work.slip(distance, say("slips.one_side"), float(np.abs(above).max()))
    work.slip(distance, say("slips.scaled"), distance.value * size.value.sqrt())
    return {"kolmogorov": distance, **_decision(work, sample, size, distance)}


def _decision(work: Solution, sample: Sample, size: Quantity, distance: Quantity) -> dict[str, Result]:
    """The limit is that for a large sample and known parameters, so the test errs towards acceptance."""
    alpha = given(r"\alpha", sample.significance)
    critical = define(r"D_{\words{cr}{кр}{кр}}", sqrt(ln(2 / alpha) / (2 * size)))
    agrees = compare(distance, critical) <= 0
    work.step(say("find.critical", alpha=alpha), critical)
    verdict = yes_or_no(agrees, distance, critical)
    relation = Relation(distance, "≤" if agrees else ">", critical)
    sentence = say("find.accepted" if agrees else "find.rejected")
    work.step(sentence, relation, about=["kolmogorov_accepted"], numbered=False)
    return {"kolmogorov_critical": critical, "kolmogorov_accepted": verdict}


def _table(sample: Sample, times: Values, reached: Values, expected: Values, gaps: Values, greatest: int) -> Table:
    def column(head: str, values: Values) -> Column:
        # As plain digits, or a small gap would get a power of ten among the others.
        return Column(Tex(head), [Tex(f"{abs(value):.{PLACES}f}") for value in values.tolist()])

    x = "x_i" if sample.is_grouped else "t_i"
    columns = [Column(Tex(x), times.tolist(), TIME)]
    if not sample.is_grouped:
        columns.append(column("F^*(t_{i-1})", np.concatenate(([0.0], reached[:-1]))))
    columns += [column(f"F^*({x})", reached), column(f"F({x})", expected), column("D_i", gaps)]
    return Table(say("captions.gaps"), columns, shaded=frozenset({(greatest, len(columns) - 1)}))


def _figure(sample: Sample, fitted: Fitted, times: Values, reached: Values, gap: list[float]) -> Figure:
    kept = np.unique(np.linspace(0, len(times) - 1, MOST_STEPS).round().astype(int))
    xs, levels = times[kept].tolist(), reached[kept].tolist()
    margin = (xs[-1] - xs[0]) / 20
    start, end = max(xs[0] - margin, 0), xs[-1] + margin
    label = Tex("F^*(t)")
    data = (
        Series(label, xs, levels, "points") if sample.is_grouped else staircase(label, [start, *xs, end], [0, *levels])
    )
    time, *heights = gap
    series = [
        data,
        curve(Tex("F(t)"), lambda t: float(fitted.law.unreliability(t)), start, end),
        Series(Tex("D"), [time, time], heights, "marked"),
    ]
    across = Axis(TIME_AXIS.label, TIME, least=None)
    return Figure(say("captions.functions"), Plot(across, Axis(term("probability"), most=1), series))
