"""A series of readings: its checks, its table, and its mean and sum of squares, written out or summarised."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from relbook.kit import (
    COUNT,
    Column,
    Expression,
    Fault,
    Phrasebook,
    Quantity,
    Say,
    Symbol,
    Table,
    Unit,
    Verdict,
    define,
    fault,
    found,
    general_sum,
    numbered,
    total,
)
from relbook.kit.advanced import ProbabilityMeasure, decimal, number_field
from relbook.maths.sums import co_scatter, exact_sum
from relbook.topics.samples.series import Measured, product_unit
from relbook.topics.terms import term

say = Phrasebook(__file__)

MOST_WRITTEN_OUT = 20
MOST_TABULATED = 100
# A level nearer to 0 than this would lose its digits in 1 − α, which the quantiles take.
LEAST_LEVEL = 1e-9

Significance = Annotated[
    float, number_field(ProbabilityMeasure, lambda x: LEAST_LEVEL <= x <= 0.5, say("want_significance"))
]


def decimals(values: Sequence[float]) -> list[Decimal]:
    return [decimal(value) for value in values]


def series_faults(name: str, values: Sequence[float], least: int, constant: Say) -> Iterator[Fault]:
    """`constant` says why equal values will not do; it is given their `value`."""
    if len(values) < least:
        yield fault(say("errors.too_few", least=least, count=len(values)), name)
    elif decimal(min(values)) == decimal(max(values)):
        yield fault(constant.adding(value=float(values[0])), name)


def data_table(caption: Say, series: Mapping[str, Sequence[float]], *about: Measured) -> Table:
    """Each series under its letter, with any name and unit; long ones by their size and range alone."""
    known = {each.letter: each for each in about}
    named = [known.get(letter) or Measured(letter) for letter in series]
    longest = max(map(len, series.values()))
    if longest > MOST_TABULATED:
        columns = [
            Column(say("summary.series"), [each.head() for each in named]),
            Column(say("summary.count"), [len(values) for values in series.values()]),
            Column(say("summary.least"), [min(values) for values in series.values()]),
            Column(say("summary.greatest"), [max(values) for values in series.values()]),
        ]
        return Table(say("summary.caption"), columns)
    rows = [
        Column(each.head("_i"), [*row, *[None] * (longest - len(row))], each.unit if each.unit.label else None)
        for each, row in zip(named, series.values(), strict=True)
    ]
    return Table(caption, [numbers_column(longest), *rows], across=True)


def numbers_column(count: int) -> Column:
    return Column(say("number"), range(1, count + 1))


def yes_or_no(value: bool, *needs: Quantity) -> Verdict:
    return Verdict(value, {True: term("yes"), False: term("no")}, needs)


def summed(symbol: str, value: Decimal, general: Expression, unit: Unit, *needs: Quantity) -> Quantity:
    """A sum whose terms are not written out."""
    return found(symbol, value, unit, needs, formula=general_sum(general), numerical=False)


@dataclass(frozen=True)
class Moments:
    """`squares` is Σ(x − x̄)², and `deviation` the general term x − x̄. `lines` work out the mean and the squares."""

    size: Quantity
    mean: Quantity
    squares: Quantity
    deviation: Expression
    lines: Sequence[Quantity]


def moments(
    series: Measured, values: Sequence[Decimal], size_symbol: str = "n", *, written_out: bool = True
) -> Moments:
    """Without `written_out` the squares are only totalled, because a table holds them."""
    letter, unit, squared = series.letter, series.unit, product_unit(series.unit, series.unit)
    size = found(size_symbol, len(values), COUNT, numerical=False)
    general, short = Symbol(f"{letter}_i"), len(values) <= MOST_WRITTEN_OUT
    readings = numbered(letter, values, unit) if short else []  # type: ignore[arg-type]
    sums = [] if short else [found(rf"\sum {letter}_i", exact_sum(values), unit, numerical=False)]
    mean = define(rf"\bar{{{letter}}}", (total(readings, general) if short else sums[0]) / size, unit)
    symbol, deviation = f"S_{{{letter}{letter}}}", general - mean
    if short and written_out:
        squares = define(symbol, total(((reading - mean) ** 2 for reading in readings), deviation**2), squared)
    else:
        squares = summed(symbol, co_scatter(values, values), deviation**2, squared, mean)
    return Moments(size, mean, squares, deviation, [*sums, mean, squares])
