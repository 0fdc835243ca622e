"""Where in the appendix a student finds a function's value: in a table, by the formula under it, or nowhere."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from relbook.appendix import TABLES, member
from relbook.appendix.normal_factors import CENSORING_POINTS, TOLERANCE_COLUMNS, tolerance_table
from relbook.appendix.statistics import FISHER_LEVELS, TAIL_FROM, TAIL_TO, statistical_tables
from relbook.appendix.table import Reference
from relbook.maths import availability_plans, demonstration, observation, quantiles
from relbook.maths.interpolation import CLOSE, interpolated

MOST_RECURRENCES = 10
LEAST_FOR_TOLERANCE_FORMULA = 20


@dataclass(frozen=True)
class Source:
    table: str
    by_formula: bool = False


# Each place to look, and the value that it gives, if any.
Readings = Iterator[tuple[Source, float | None]]


def _table(name: str) -> Reference:
    return statistical_tables()[TABLES.index(name)]


def _normal(z: float) -> Source:
    return Source("normal") if abs(z) <= TAIL_FROM else Source("normal-tail", by_formula=abs(z) > TAIL_TO - 0.01)


def _normal_quantile(p: float) -> Source | None:
    source = _normal(quantiles.normal(p))
    return None if source.by_formula else source


def _gamma(x: float) -> Source | None:
    return Source("gamma") if 0 < x <= MOST_RECURRENCES else None


def _weibull_shape(cv: float) -> Readings:
    entries = [row[start : start + 2] for row in _table("weibull").rows for start in range(0, len(row), 3)]
    yield Source("weibull"), interpolated(cv, [float(v) for _, v in entries], [float(b) for b, _ in entries])


def _chi_square(p: float, degrees: float) -> Readings:
    """The formula is Wilson and Hilferty's."""
    yield Source("chi-square"), _table("chi-square").read(degrees, p)
    spread = 2 / (9 * degrees)
    yield Source("chi-square", by_formula=True), degrees * (1 - spread + quantiles.normal(p) * math.sqrt(spread)) ** 3


def _student(p: float, degrees: float) -> Readings:
    yield Source("student"), _table("student").read(degrees, p)
    z = quantiles.normal(p)
    yield Source("student", by_formula=True), z + (z**3 + z) / (4 * degrees)


def _fisher(p: float, upper: float, lower: float) -> Readings:
    """The formula is Fisher's, by the normal distribution of ln F."""
    for index, level in enumerate(FISHER_LEVELS):
        if math.isclose(p, level):
            name = member("fisher", index)
            yield Source(name), _table(name).read(lower, upper, between_columns=True)
    if min(upper, lower) > 1:
        z, a, b = quantiles.normal(p), 1 / (upper - 1), 1 / (lower - 1)
        yield Source("fisher", by_formula=True), math.exp(z * math.sqrt(2 * (a + b)) - (a - b) * (z * z + 2) / 3)


def _outlier(significance: float, n: float) -> Readings:
    yield Source("outlier"), _table("outlier").read(n, significance)


def _tolerance(confidence: float, percent: float, items: float) -> Readings:
    """The formula is the start of a Cornish–Fisher expansion, with N − 2 for N to make up for the terms left out."""
    if (confidence, percent) in TOLERANCE_COLUMNS:
        column, rows = 1 + TOLERANCE_COLUMNS.index((confidence, percent)), tolerance_table().rows
        sizes, factors = [float(row[0]) for row in rows], [float(row[column]) for row in rows]
        yield Source("tolerance"), interpolated(items, sizes, factors)
    if items >= LEAST_FOR_TOLERANCE_FORMULA:
        z, w, n = quantiles.normal(percent / 100), quantiles.normal(confidence), items - 2
        factor = z + w * math.sqrt((1 + z * z / 2) / n) + z * (1 + 2 * w * w) / (4 * n)
        yield Source("tolerance", by_formula=True), factor


def _censoring(u: float) -> Readings:
    """Beyond its last row the factor is 1."""
    factors = [observation.censored_variance(point) for point in CENSORING_POINTS]
    yield Source("censoring"), interpolated(min(u, CENSORING_POINTS[-1]), CENSORING_POINTS, factors)


def _mtbf_plan(_ratio: float, alpha: float, _beta: float) -> Source:
    return Source(member("mtbf-plan", demonstration.RISKS.index(alpha)))


def _short_plan(*arguments: float) -> Source:
    """The shape of the repair times comes last."""
    return Source(member("short-plan", availability_plans.SHAPES.index(int(arguments[-1]))))


# By a function's name. These tables are fine enough over their whole range.
_BY_RANGE: dict[str, Callable[..., Source | None]] = {
    **{"Phi": _normal, "z": _normal_quantile, "Phi_inv": _normal_quantile, "gamma": _gamma, "log_gamma": _gamma},
    "mtbf_failures": _mtbf_plan,
    **dict.fromkeys(("lower_gamma", "upper_gamma"), lambda *_: None),
    **dict.fromkeys(("short_limit", "short_ratio", "short_duration"), _short_plan),
}
_BY_READING: dict[str, Callable[..., Readings]] = {
    **{"weibull_shape": _weibull_shape, "chi2": _chi_square, "student": _student},
    **{"fisher": _fisher, "outlier_limit": _outlier, "tolerance_factor": _tolerance, "censored_variance": _censoring},
}


def source_of(function: str, table: str, arguments: Sequence[float], value: float) -> Source | None:
    """A function that is not known here is taken at its word that `table` holds it."""
    if function in _BY_RANGE:
        return _BY_RANGE[function](*arguments)
    if function in _BY_READING:
        readings = _BY_READING[function](*arguments)
        return next((s for s, read in readings if read is not None and math.isclose(read, value, rel_tol=CLOSE)), None)
    return Source(table)
