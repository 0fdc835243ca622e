"""The correlation coefficient of paired readings, and whether it is significant."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from relbook.kit import (
    COUNT,
    Axis,
    Draw,
    Fault,
    Figure,
    Inputs,
    Kind,
    ListOf,
    Number,
    Phrasebook,
    Plot,
    Quantity,
    Relation,
    Series,
    Solution,
    Table,
    Tex,
    absolute,
    define,
    same_length,
    sqrt,
)
from relbook.kit.advanced import Limits
from relbook.maths.scatter import correlation, correlation_limit
from relbook.maths.sums import co_scatter
from relbook.topics.samples.columns import even_column
from relbook.topics.samples.gauges import Gauge, attempts, normal_scores, shifted
from relbook.topics.samples.readings import (
    MOST_WRITTEN_OUT,
    Moments,
    Significance,
    data_table,
    decimals,
    moments,
    numbers_column,
    series_faults,
    summed,
    yes_or_no,
)
from relbook.topics.samples.series import Measured, measured, product_unit
from relbook.topics.tables import student

say = Phrasebook(__file__)

MOST_PLOTTED = 500


class Given(Inputs):
    x: ListOf[Number]
    y: ListOf[Number]
    significance: Significance = 0.05

    def faults(self) -> Iterator[Fault]:
        yield from same_length(self, "x", "y")
        yield from series_faults("x", self.x, 3, say("errors.constant"))
        yield from series_faults("y", self.y, 3, say("errors.constant"))


def solve(inputs: Given) -> Solution:
    """Pearson's r = Sxy / √(Sxx·Syy), from the deviations from the means.

    It is significant if |r| exceeds the limit that follows from Student's two-sided test with n − 2 degrees of freedom.
    The labels `units.x` and `units.y` name the units.
    """
    work = Solution(say, say("statement"), "experimental")
    across, up = (measured(work, letter, letter, ("units", letter)) for letter in "xy")
    work.exhibit(data_table(say("captions.data"), {"x": inputs.x, "y": inputs.y}, across, up))
    level = work.given("significance", r"\alpha", inputs.significance)
    xs, ys = decimals(inputs.x), decimals(inputs.y)
    x, y = moments(across, xs, written_out=False), moments(up, ys, written_out=False)
    unit = product_unit(across.unit, up.unit)
    products = summed("S_{xy}", co_scatter(xs, ys), x.deviation * y.deviation, unit, x.mean, y.mean)
    r = define("r", products / sqrt(x.squares * y.squares))

    table = [_sums_table(xs, ys, x, y, products)] if len(xs) <= MOST_WRITTEN_OUT else []
    work.step(say("find.plot"), _scatter_plot(inputs, across, up), about=[r])
    work.step(say("find.means", n=len(xs)), *x.lines[:-1], *y.lines[:-1])
    work.step(say("find.sums"), x.squares, y.squares, products, *table, about=[r])
    work.step(say("find.r"), r)
    work.answer("r", r)
    work.limits.append(Limits("r", r, -1, 1))
    work.slip(r, say("slips.no_root"), products / (x.squares * y.squares))
    work.slip(r, say("slips.squared"), products**2 / (x.squares * y.squares))
    _significance(work, r, x.size, level)
    return work


def _significance(work: Solution, r: Quantity, size: Quantity, level: Quantity) -> None:
    """Student's test turned into a limit for r itself, which still works at r = ±1."""
    degrees = define(r"\nu", size - 2, COUNT)
    t = define(r"t_{\words{cr}{кр}{кр}}", student(1 - level / 2, degrees))
    critical = define(r"r_{\words{cr}{кр}{кр}}", t / sqrt(degrees + t**2))
    significant = abs(r.value) > critical.value
    outcome = "unproved" if not significant else "rising" if r.value > 0 else "falling"
    work.assume(say("normal"), about=[critical])
    work.step(say("find.critical"), degrees, t, critical)
    comparison = Relation(absolute(r), ">" if significant else "≤", critical)
    work.step(say(f"find.{outcome}"), comparison, about=["significant"])
    work.answer("critical", critical, asked=False)
    work.answer("significant", yes_or_no(significant, r, critical))
    work.slip(t, say("slips.degrees"), student(1 - level / 2, size - 1))
    work.slip(t, say("slips.one_sided"), student(1 - level, degrees))


def _sums_table(xs: Sequence[Decimal], ys: Sequence[Decimal], x: Moments, y: Moments, products: Quantity) -> Table:
    dxs, dys = [value - x.mean for value in xs], [value - y.mean for value in ys]
    dx, dy = r"x_i - \bar{x}", r"y_i - \bar{y}"
    columns = [
        (dx, dxs, None),
        (dy, dys, None),
        (f"({dx})^2", [d**2 for d in dxs], x.squares),
        (f"({dy})^2", [d**2 for d in dys], y.squares),
        (f"({dx})({dy})", [a * b for a, b in zip(dxs, dys, strict=True)], products),
    ]
    # The units are left to the lines above the table, for they would double the width of its heads.
    worked = [even_column(Tex(head), [define(head, cell) for cell in cells], total) for head, cells, total in columns]
    return Table(say("captions.sums"), [numbers_column(len(xs)), *worked])


def _scatter_plot(inputs: Given, across: Measured, up: Measured) -> Figure:
    count = len(inputs.x)
    shown, caption = list(range(count)), say("captions.plot")
    if count > MOST_PLOTTED:
        # One pair from each stretch of the list, at no fixed stride, which a periodic series would defeat.
        draw, edges = Draw("scatter"), [count * part // MOST_PLOTTED for part in range(MOST_PLOTTED + 1)]
        shown = [draw.integer(edges[part], edges[part + 1] - 1) for part in range(MOST_PLOTTED)]
        caption = say("captions.thinned", shown=MOST_PLOTTED, count=count)
    xs, ys = [inputs.x[index] for index in shown], [inputs.y[index] for index in shown]
    return Figure(caption, Plot(_axis(across, xs), _axis(up, ys), [Series(None, xs, ys, "points")]))


def _axis(series: Measured, values: Sequence[float]) -> Axis:
    """With a margin, so that no point sits on the frame."""
    least, most = min(values), max(values)
    margin = (most - least) / 12
    if not margin:
        return Axis(series.head(), series.unit, least=None)
    return Axis(series.head(), series.unit, least - margin, most + margin)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """Normal pairs related in the same direction, more or less closely, with a verdict that is never a near thing."""
    size, across, up = len(inputs.x), Gauge.of(inputs.x), Gauge.of(inputs.y)
    own = correlation(decimals(inputs.x), decimals(inputs.y))
    limit = correlation_limit(inputs.significance, size)
    for _ in attempts(size):
        rho = math.copysign(draw.uniform(max(0.2, abs(own) - 0.35), min(0.97, abs(own) + 0.25)), own)
        scores, noise = normal_scores(draw, size), normal_scores(draw, size)
        scores = sorted(scores) if inputs.x == sorted(inputs.x) else scores
        related = [rho * score + math.sqrt(1 - rho**2) * error for score, error in zip(scores, noise, strict=True)]
        x = across.read(across.centre(draw), across.sd * draw.factor(1.2), scores)
        y = up.read(up.centre(draw), up.sd * draw.factor(1.2), related)
        if across.allows(x) and up.allows(y):
            r = correlation(decimals(x), decimals(y))
            if r * rho > 0 and 0.15 < abs(r) < 0.99 and abs(abs(r) - limit) > 0.02:
                return {"x": x, "y": y}
    return {"x": shifted(inputs.x, draw), "y": shifted(inputs.y, draw)}


EXAMPLE = {"x": [42, 48, 51, 55, 60, 68], "y": [31, 29, 36, 34, 41, 45]}
ANSWERS = ("r", "critical", "significant")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
