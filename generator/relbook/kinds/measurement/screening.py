"""The rejection of outliers, one at a time."""

from collections.abc import Sequence
from decimal import Decimal

from relbook.kit import (
    COUNT,
    Column,
    Quantity,
    Relation,
    Solution,
    Table,
    Tex,
    Undefined,
    Unit,
    absolute,
    define,
    found,
    given,
    indexed,
    sqrt,
)
from relbook.maths.scatter import FEWEST_TO_SCREEN, Round, screen
from relbook.topics.samples.readings import Moments, moments
from relbook.topics.samples.series import Measured
from relbook.topics.tables import outlier_limit

MOST_WORKED_REJECTIONS = 2
MOST_TABULATED_ROUNDS = 10
CRITICAL = r"\tau_{\words{cr}{кр}{кр}}"
# The answers that rest on every round, and those that need only the first.
AFTER_SCREENING = ("outliers", "outlier_count", "mean", "sd", "margin", "interval", "biased")
FIRST_ROUND = ("statistic", "critical", *AFTER_SCREENING)


def reject_outliers(
    work: Solution, series: Measured, values: Sequence[Decimal], level: Quantity, error: Quantity | None
) -> Moments:
    """Returns the moments of what is left. `error` is the greatest one, where the true value is known."""
    say = work.say
    rounds = list(screen(values, float(level)))
    rejections = [each for each in rounds if each.rejects]
    outliers = [_suspect(values, each, series.unit) for each in rejections]

    if 0 < len(outliers) <= MOST_TABULATED_ROUNDS:
        work.warn(say("warnings.rejected", outliers=outliers), about=["outlier_count"])

    whole = left = moments(series, values)
    work.step(say("find.moments", n=len(values)), *whole.lines, about=FIRST_ROUND)
    if rounds:
        statistic, critical = _test(work, values, rounds[0], whole, level)
        work.answer("statistic", statistic)
        work.answer("critical", critical)
        if rejections:  # a reading that stays is in no danger
            work.warn(say("warnings.doubled", real=2 * float(level)), about=FIRST_ROUND)
        if error:
            work.slip(statistic, say("slips.from_true"), absolute(error))
    else:
        work.answer("statistic", Undefined(r"\tau", say("undefined.two")))
        work.answer("critical", Undefined(CRITICAL, say("undefined.two")))

    first_worked = 1
    if len(rejections) > MOST_WORKED_REJECTIONS:
        _tabulate(work, values, rejections[1:], series.unit)
        first_worked = len(rejections)
    for done in range(first_worked, len(rejections) + 1):
        gone = {each.suspect for each in rejections[:done]}
        left = moments(series, [value for index, value in enumerate(values) if index not in gone])
        work.step(say("find.moments_again", n=len(values) - done), *left.lines, about=AFTER_SCREENING)
        if done < len(rounds):
            _test(work, values, rounds[done], left, level)

    if not left.squares.value:
        work.step(say("find.constant"), about=AFTER_SCREENING, numbered=False)
        work.warn(say("warnings.constant"), about=AFTER_SCREENING)
    elif left.size.value < FEWEST_TO_SCREEN:
        work.step(say("find.two"), about=AFTER_SCREENING if rounds else FIRST_ROUND, numbered=False)
    if len(outliers) > max(MOST_WORKED_REJECTIONS, len(values) / 100):
        work.warn(say("warnings.many"), about=AFTER_SCREENING)
    if outliers:
        work.slip(left.mean, say("slips.outliers_kept"), whole.mean)
    # A box for each outlier would tell a student how many there are.
    work.answer("outliers", outliers, asked=False)
    work.answer("outlier_count", found("m", len(outliers), COUNT, numerical=False))
    return left


def _suspect(values: Sequence[Decimal], tested: Round, unit: Unit) -> Quantity:
    return given(indexed("x", tested.suspect + 1), values[tested.suspect], unit)


def _test(
    work: Solution, values: Sequence[Decimal], tested: Round, sample: Moments, level: Quantity
) -> tuple[Quantity, Quantity]:
    say, suspect, first = work.say, _suspect(values, tested, sample.mean.unit), tested.size == len(values)
    deviation = absolute(suspect - sample.mean)
    sd = define("s_n", sqrt(sample.squares / sample.size), suspect.unit)
    statistic = define(r"\tau", deviation / sd)
    critical = define(CRITICAL, outlier_limit(level, sample.size))
    about = FIRST_ROUND if first else AFTER_SCREENING
    sentence = say("find.test" if first else "find.test_again", suspect=suspect)
    work.step(sentence, sd, statistic, critical, about=about, numbered=first)
    comparison = Relation(statistic, ">" if tested.rejects else "≤", critical)
    verdict = say("find.rejected", suspect=suspect) if tested.rejects else say("find.kept")
    work.step(verdict, comparison, about=about, numbered=False)
    if first:
        work.slip(statistic, say("slips.not_scaled"), deviation)
        work.slip(sd, say("slips.test_divisor"), sqrt(sample.squares / (sample.size - 1)))
    return statistic, critical


def _tabulate(work: Solution, values: Sequence[Decimal], rejections: Sequence[Round], unit: Unit) -> None:
    say, shown = work.say, rejections[:MOST_TABULATED_ROUNDS]
    columns = [
        Column(Tex("n"), [each.size for each in shown]),
        Column(Tex("i"), [each.suspect + 1 for each in shown]),
        Column(Tex("x_i"), [_suspect(values, each, unit) for each in shown]),
        Column(Tex(r"\tau"), [found(r"\tau", each.statistic) for each in shown]),
        Column(Tex(CRITICAL), [found(CRITICAL, each.limit) for each in shown]),
    ]
    cut = len(shown) < len(rejections)
    caption = say("captions.first_rounds", shown=len(shown), count=len(rejections)) if cut else say("captions.rounds")
    work.step(say("find.rounds", count=len(rejections)), Table(caption, columns), about=AFTER_SCREENING)
