"""The straight line through the points on a probability paper, and the parameters that it gives."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from statistics import linear_regression

from relbook.kinds.fit.papers import PAPERS, Paper, say
from relbook.kinds.fit.positions import WORKED
from relbook.kit import (
    PLAIN,
    RATE,
    TIME,
    TIME_SQUARED,
    Column,
    Expression,
    Quantity,
    Solution,
    Symbol,
    Table,
    Tex,
    Unit,
    confirm,
    define,
    evaluate,
    given,
    ln,
)
from relbook.kit.advanced import decimal, node
from relbook.maths.ranks import Ranked, median_ranks
from relbook.maths.sums import co_scatter, exact_sum
from relbook.topics.laws import FITTABLE
from relbook.topics.samples.columns import counted, even_column
from relbook.topics.samples.estimates import Fitted
from relbook.topics.samples.grouping import MOST_ROWS, abridged
from relbook.topics.samples.inputs import Sample
from relbook.topics.samples.readings import summed


@dataclass(frozen=True)
class Sums:
    """The means of the coordinates, and the sums of squares and products of the deviations from them."""

    x: Quantity
    y: Quantity
    xx: Quantity
    xy: Quantity
    yy: Quantity


def _coordinates(paper: Paper, points: Sequence[Ranked]) -> tuple[list[float], list[float]]:
    xs = [math.log(point.time) if paper.logarithmic else float(point.time) for point in points]
    return xs, [paper.height(point.position) for point in points]


def line_through(
    work: Solution, name: str, sample: Sample, size: Quantity, points: Sequence[Ranked], shares: Sequence[Quantity]
) -> tuple[Fitted, Quantity]:
    """The fitted law and r². The exponential's line passes through the origin; its r² is still the correlation's."""
    paper, family = PAPERS[name], FITTABLE[name]
    worked: list[Quantity] = []
    for i, (point, share) in enumerate(zip(points[:WORKED], shares, strict=False), 1):
        time = given(f"t_{{{i}}}", point.time, TIME)
        worked += [define(f"x_{{{i}}}", ln(time))] if paper.logarithmic else []
        worked.append(define(f"y_{{{i}}}", paper.worked_height(share)))
    work.step(say(f"straighten.{name}"), *worked, about=worked)
    xs, ys = (list(map(decimal, values)) for values in _coordinates(paper, points))
    sums = _sums(work, paper, size, xs, ys, worked)

    if paper.through_origin:
        lines = [family.parameters[0].define(_slope_from_origin(sample.regress, size, sums))]
        work.step(say(f"find.origin_{sample.regress}"), *lines[0].needs, *lines)
    else:
        ratio = sums.xy / sums.xx if sample.regress == "y" else sums.yy / sums.xy
        slope = define("B", ratio, PLAIN if paper.logarithmic else RATE)
        zero = define("x_0" if paper.logarithmic else "t_0", sums.x - sums.y / slope, sums.x.unit)
        work.step(say(f"find.line_{sample.regress}", zero=Tex(zero.symbol)), slope, zero)
        formulas = paper.parameters(slope, zero)
        lines = [own.define(formula) for own, formula in zip(family.parameters, formulas, strict=True)]
        work.step(say(f"parameters.{name}"), *lines)
    for line, value in zip(lines, _estimates(paper, points, sample.regress), strict=True):
        if abs(value) > 1e-9:  # a mean of logarithms may be zero but for rounding
            confirm(line, value)
    _slips(work, paper, sample, points, lines)

    r_squared = define("r^2", sums.xy**2 / (sums.xx * sums.yy))
    work.step(say("find.r_squared"), r_squared)
    work.slip(r_squared, say("slips.not_squared"), r_squared.value.sqrt())
    parameters = {own.name: line for own, line in zip(family.parameters, lines, strict=True)}
    return Fitted(family, paper.law(*map(float, lines)), parameters), r_squared


def _sums(
    work: Solution, paper: Paper, size: Quantity, xs: list[Decimal], ys: list[Decimal], needs: Sequence[Quantity]
) -> Sums:
    x, unit, squared = ("x", PLAIN, PLAIN) if paper.logarithmic else ("t", TIME, TIME_SQUARED)
    totals = counted(rf"\sum {x}_i", exact_sum(xs), unit, *needs), counted(r"\sum y_i", exact_sum(ys), PLAIN, *needs)
    if abs(totals[1].value) < 1e-9:  # the normal scores of a complete sample cancel but for rounding
        totals = totals[0], counted(totals[1].symbol, 0, PLAIN, *needs)
    mean_x, mean_y = define(rf"\bar {x}", totals[0] / size, unit), define(r"\bar y", totals[1] / size)
    off_x, off_y = Symbol(f"{x}_i") - mean_x, Symbol("y_i") - mean_y
    xx = summed(f"S_{{{x}{x}}}", co_scatter(xs, xs), off_x**2, squared, mean_x)
    xy = summed(f"S_{{{x}y}}", co_scatter(xs, ys), off_x * off_y, unit, mean_x, mean_y)
    yy = summed("S_{yy}", co_scatter(ys, ys), off_y**2, PLAIN, mean_y)

    shown = range(len(xs)) if len(xs) <= MOST_ROWS else [*range(MOST_ROWS), len(xs) - 2, len(xs) - 1]
    deviations = [(xs[i] - mean_x.value, ys[i] - mean_y.value) for i in shown]

    def column(head: str, values: Sequence[Decimal], total: Quantity) -> Column:
        # A point near the mean gives a term so small that it would be printed with a power of ten.
        has_speck = abs(total.value) >= 0.1 and any(0 < abs(value) < 0.001 for value in values)
        cells = [counted("", value, total.unit) for value in values]
        return even_column(Tex(head), cells, total, most_places=3 if has_speck else None)

    columns = [
        Column(Tex("i"), [i + 1 for i in shown]),
        column(f"{x}_i", [xs[i] for i in shown], totals[0]),
        even_column(Tex("y_i"), [counted("", ys[i], PLAIN) for i in shown], totals[1], most_places=4),
        column(rf"({x}_i - \bar {x})^2", [dx * dx for dx, _ in deviations], xx),
        column(rf"({x}_i - \bar {x})(y_i - \bar y)", [dx * dy for dx, dy in deviations], xy),
        column(r"(y_i - \bar y)^2", [dy * dy for _, dy in deviations], yy),
    ]
    table = abridged(Table(say("captions.sums"), columns))
    work.step(say("find.sums"), mean_x, mean_y, xx, xy, yy, table, about=[mean_x, mean_y])
    return Sums(mean_x, mean_y, xx, xy, yy)


def _slope_from_origin(regress: str, size: Quantity, sums: Sums) -> Expression:
    """Sums about zero follow from those about the means."""

    def about_zero(term: str, centred: Quantity, means: Expression, unit: Unit) -> Quantity:
        return define(rf"\sum {term}", centred + size * means, unit)

    products = about_zero("t_i y_i", sums.xy, sums.x * sums.y, TIME)
    if regress == "y":
        return products / about_zero("t_i^2", sums.xx, sums.x**2, TIME_SQUARED)
    return about_zero("y_i^2", sums.yy, sums.y**2, PLAIN) / products


def _estimates(paper: Paper, points: Sequence[Ranked], regress: str) -> list[float]:
    """The parameters by a library's least squares."""
    xs, ys = _coordinates(paper, points)
    if regress == "y":
        slope, intercept = linear_regression(xs, ys, proportional=paper.through_origin)
        zero = -intercept / slope
    else:
        run, zero = linear_regression(ys, xs, proportional=paper.through_origin)
        slope = 1 / run
    return [float(evaluate(formula)) for formula in paper.parameters(node(slope), node(zero))]


def _slips(work: Solution, paper: Paper, sample: Sample, points: Sequence[Ranked], lines: Sequence[Quantity]) -> None:
    mistakes = {"other_regression": (points, "x" if sample.regress == "y" else "y")}
    if sample.suspensions:
        mistakes["no_suspensions"] = median_ranks(sample.lives, []), sample.regress
    for key, (plotted, regress) in mistakes.items():
        with suppress(ArithmeticError):
            for line, wrong in zip(lines, _estimates(paper, plotted, regress), strict=True):
                work.slip(line, say(f"slips.{key}"), wrong)
