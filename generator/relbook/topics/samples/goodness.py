"""Pearson's test of the fitted law, and how the other laws would fare."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from relbook.kit import (
    COUNT,
    PLAIN,
    PROBABILITY,
    TIME,
    Column,
    Label,
    Quantity,
    Relation,
    Solution,
    Symbol,
    Table,
    Tex,
    Undefined,
    define,
    found,
    given,
    total,
)
from relbook.kit.advanced import Cell, Result
from relbook.maths.laws import Law
from relbook.maths.likelihood import log_likelihood
from relbook.maths.samples import Pearson, pearson
from relbook.topics.laws import FITTABLE
from relbook.topics.laws.family import FittableFamily, Moments
from relbook.topics.samples.estimates import Fitted, fitted_law
from relbook.topics.samples.grouping import Row, abridged, counted, span
from relbook.topics.samples.inputs import Sample, say
from relbook.topics.samples.readings import yes_or_no
from relbook.topics.tables import chi_square

SYMBOLS = {"chi_square": r"\chi^2", "degrees": r"\nu", "critical": r"\chi^2_{\words{cr}{кр}{кр}}", "p_value": "p"}


def _pearson(law: Law, family: FittableFamily, rows: Sequence[Row], least_expected: float) -> Pearson:
    edges = [float(rows[0].start), *(float(row.end) for row in rows)]
    return pearson(law, len(family.parameters), edges, [int(row.count.value) for row in rows], least_expected)


def goodness(work: Solution, fitted: Fitted, sample: Sample, size: Quantity, rows: Sequence[Row]) -> dict[str, Result]:
    test = _pearson(fitted.law, fitted.family, rows, sample.merge_below)
    alpha = work.given(say("inputs.significance"), r"\alpha", sample.significance)
    if test.degrees < 1:
        needs = tuple(fitted.parameters.values())
        work.step(say("find.no_test", least=sample.merge_below, groups=len(test.groups)), about=needs)
        symbols = SYMBOLS | {"accepted": r"\chi^2 \le \chi^2_{\words{cr}{кр}{кр}}"}
        return {name: Undefined(symbol, say("too_few"), needs) for name, symbol in symbols.items()}

    statistic = _statistic(work, fitted, sample, size, rows, test)
    groups, estimated = counted("m", len(test.groups), COUNT, statistic), given("l", len(fitted.parameters))
    degrees = define(SYMBOLS["degrees"], groups - 1 - estimated, COUNT)
    critical = define(SYMBOLS["critical"], chi_square(1 - alpha, degrees))
    p_value = found("p", test.p_value, PROBABILITY, (statistic, degrees))
    agrees = statistic.value <= critical.value
    work.step(say("find.critical"), degrees, critical)
    work.step(
        say("find.accepted" if agrees else "find.rejected", name=fitted.family.say("name")),
        Relation(statistic, "≤" if agrees else ">", critical),
        p_value,
        about=[p_value],
    )
    work.slip(degrees, say("slips.no_parameters"), groups - 1)
    work.slip(groups, say("slips.not_merged"), len(rows))
    work.slip(statistic, say("slips.not_merged"), _pearson(fitted.law, fitted.family, rows, 0).statistic)
    work.slip(critical, say("slips.lower_tail"), chi_square(alpha, degrees))
    verdict = yes_or_no(agrees, statistic, critical, p_value)
    return {"chi_square": statistic, "degrees": degrees, "critical": critical, "p_value": p_value, "accepted": verdict}


def _statistic(
    work: Solution, fitted: Fitted, sample: Sample, size: Quantity, rows: Sequence[Row], test: Pearson
) -> Quantity:
    groups, parameters = test.groups, tuple(fitted.parameters.values())
    observed = [counted("", group.observed, COUNT, rows[group.first].count) for group in groups]
    chances = [define("p_1", fitted.formulas.unreliability(rows[groups[0].last].end), PROBABILITY)]
    chances += [counted("", group.probability, PROBABILITY, *parameters) for group in groups[1:]]
    expected = [define("", size * chance) for chance in chances]
    terms = [define("", (n - e) ** 2 / e) for n, e in zip(observed, expected, strict=True)]
    general = (Symbol("n_i") - Symbol("N p_i")) ** 2 / Symbol("N p_i")
    statistic = define(SYMBOLS["chi_square"], total(terms, general))
    spans = [span(rows[g.first].start, rows[g.last].end, g is groups[0], g is groups[-1]) for g in groups]
    columns = [
        Column(say("columns.interval"), spans, TIME),
        Column(Tex("n_i"), observed, total=size),
        Column(Tex("p_i"), chances, total=1),
        Column(Tex("N p_i"), expected, PLAIN, total=size),
        Column(Tex("(n_i - N p_i)^2 / (N p_i)"), terms, total=statistic),
    ]
    table = abridged(Table(say("captions.pearson"), columns))
    work.step(say("find.pearson", least=sample.merge_below), chances[0], statistic, table, about=[statistic])
    return statistic


def rivals(sample: Sample, moments: Moments | None, rows: Sequence[Row]) -> Table:
    def cells(family: FittableFamily) -> Iterator[Cell]:
        try:
            law = fitted_law(family, sample, moments)
        except ArithmeticError:
            return
        if sample.suspensions:
            likelihood = log_likelihood(law, np.array(sample.lives), np.array(sample.suspensions))
            yield from [counted("", likelihood, PLAIN)] if math.isfinite(likelihood) else []
        elif (test := _pearson(law, family, rows, sample.merge_below)).degrees >= 1:
            yield from (counted("", test.statistic, PLAIN), test.degrees, counted("", test.p_value, PROBABILITY))
            yield yes_or_no(test.p_value >= sample.significance).words

    heads: list[Label] = (
        [Tex(r"\ln L")] if sample.suspensions else [Tex(r"\chi^2"), Tex(r"\nu"), Tex("p"), say("columns.agrees")]
    )
    lines = [[*cells(family), *["—"] * len(heads)] for family in FITTABLE.values()]
    columns = [Column(head, [line[index] for line in lines]) for index, head in enumerate(heads)]
    names = Column(say("columns.law"), [family.say("short_name") for family in FITTABLE.values()])
    return Table(say("captions.rivals"), [names, *columns])
