"""Pearson's test of the fitted law, and how the other laws would fare."""

import math
from collections.abc import Sequence

import numpy as np

from relbook.kit import (
    COUNT,
    PLAIN,
    PROBABILITY,
    TIME,
    Column,
    Quantity,
    Relation,
    Say,
    Solution,
    Symbol,
    Table,
    Tex,
    Undefined,
    define,
    evaluate,
    found,
    general_sum,
    given,
    total,
)
from relbook.kit.advanced import Cell, Result
from relbook.maths.laws import Law
from relbook.maths.likelihood import log_likelihood
from relbook.maths.samples import Pearson, pearson
from relbook.topics.laws import FITTABLE
from relbook.topics.laws.family import FittableFamily, Moments
from relbook.topics.samples.columns import counted, even_column, to_places
from relbook.topics.samples.estimates import Fitted, fitted_law
from relbook.topics.samples.grouping import Row, abridged, span
from relbook.topics.samples.inputs import Sample, say
from relbook.topics.samples.readings import yes_or_no
from relbook.topics.tables import chi_square

SYMBOLS = {"chi_square": r"\chi^2", "degrees": r"\nu", "critical": r"\chi^2_{\words{cr}{кр}{кр}}", "p_value": "p"}
TEST_ANSWERS = (*SYMBOLS, "accepted", "fit")
PLACES = 3


def _pearson(law: Law, family: FittableFamily, rows: Sequence[Row], least_expected: float) -> Pearson:
    edges = [float(rows[0].start), *(float(row.end) for row in rows)]
    return pearson(law, len(family.parameters), edges, [int(row.count.value) for row in rows], least_expected)


def goodness(work: Solution, fitted: Fitted, sample: Sample, size: Quantity, rows: Sequence[Row]) -> dict[str, Result]:
    test = _pearson(fitted.law, fitted.family, rows, sample.merge_below)
    alpha = work.given(say("inputs.significance"), r"\alpha", sample.significance)
    if test.degrees < 1:
        needs = tuple(fitted.parameters.values())
        work.step(say("find.no_test", least=sample.merge_below, groups=len(test.groups)), about=TEST_ANSWERS)
        # The verdict goes under the statistic's symbol: an inequality here would read as acceptance.
        symbols = SYMBOLS | {"accepted": SYMBOLS["chi_square"]}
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
    edge = rows[groups[0].last].end
    chances = [define("p_1", fitted.formulas.unreliability(edge), PROBABILITY)]
    chances += [counted("", group.probability, PROBABILITY, *parameters) for group in groups[1:]]
    expected = [define("", size * chance) for chance in chances]
    terms = [define("", (n - e) ** 2 / e) for n, e in zip(observed, expected, strict=True)]
    general = (Symbol("n_i") - Symbol("N p_i")) ** 2 / Symbol("N p_i")
    value = evaluate(total(terms))
    statistic = found(SYMBOLS["chi_square"], value, needs=terms, formula=general_sum(general), numerical=False)
    spans = [span(rows, group.first, group.last, open_ended=True) for group in groups]
    columns = [
        Column(say("columns.interval"), spans, TIME),
        Column(Tex("n_i"), observed, total=size),
        Column(Tex("p_i"), chances, total=1),
        Column(Tex("N p_i"), expected, PLAIN, total=size),
        even_column(Tex("(n_i - N p_i)^2 / (N p_i)"), terms, statistic, most_places=PLACES),
    ]
    table = abridged(Table(say("captions.pearson"), columns))
    work.step(
        say("find.pearson", least=sample.merge_below, edge=Tex(edge.symbol)), chances[0], table, about=[statistic]
    )
    work.step(say("find.statistic"), statistic, about=[statistic], numbered=False)
    return statistic


def _rival_laws(sample: Sample, moments: Moments | None) -> list[Law | None]:
    """Every family fitted in the task's way; None where that fails."""

    def fitted(family: FittableFamily) -> Law | None:
        try:
            return fitted_law(family, sample, moments)
        except ArithmeticError:
            return None

    return [fitted(family) for family in FITTABLE.values()]


def _names() -> Column:
    return Column(say("columns.law"), [family.say("short_name") for family in FITTABLE.values()])


def rivals_by_test(sample: Sample, moments: Moments, rows: Sequence[Row]) -> tuple[Say, Table]:
    tests: list[Pearson | None] = []
    for family, law in zip(FITTABLE.values(), _rival_laws(sample, moments), strict=True):
        test = _pearson(law, family, rows, sample.merge_below) if law else None
        tests.append(test if test and test.degrees >= 1 else None)
    statistics = [counted("", test.statistic, PLAIN) if test else None for test in tests]
    verdicts = [yes_or_no(test.p_value >= sample.significance).words if test else "—" for test in tests]
    columns = [
        _names(),
        even_column(Tex(r"\chi^2"), statistics, most_places=PLACES),
        Column(Tex(r"\nu"), [test.degrees if test else "—" for test in tests]),
        Column(Tex("p"), [_p_value(test.p_value) if test else "—" for test in tests]),
        Column(say("columns.agrees"), verdicts),
    ]
    return say("find.rivals", dashes=None in tests), Table(say("captions.rivals"), columns, routine=True)


def _p_value(p: float) -> Cell:
    least = 10**-PLACES
    return Tex(f"< {least}") if p < least else to_places(counted("", p, PROBABILITY), PLACES)


def rivals_by_likelihood(sample: Sample) -> Table:
    def likelihood(law: Law | None) -> Quantity | None:
        value = log_likelihood(law, np.array(sample.lives), np.array(sample.suspensions)) if law else math.nan
        return counted("", value, PLAIN) if math.isfinite(value) else None

    likelihoods = [likelihood(law) for law in _rival_laws(sample, None)]
    return Table(say("captions.rivals"), [_names(), even_column(Tex(r"\ln L"), likelihoods, most_places=2)])
