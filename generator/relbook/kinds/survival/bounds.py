"""Greenwood's standard error, and the confidence bounds at each step of the staircase."""

from collections.abc import Sequence
from dataclasses import dataclass

from relbook.kinds.survival.steps import MOST_ROWS, MOST_WORKED, Steps, Value
from relbook.kit import (
    PLAIN,
    PROBABILITY,
    RELIABILITY,
    Expression,
    Phrasebook,
    Quantity,
    Solution,
    Undefined,
    compare,
    define,
    exp,
    greatest_allowed,
    least_allowed,
    ln,
    sqrt,
)
from relbook.kit.advanced import Cell, decimal, greatest, least
from relbook.maths.survival import Estimate, Scale
from relbook.topics.confidence import LOWER, UPPER
from relbook.topics.tables import normal_quantile

say = Phrasebook(__file__, "survival")

SYMBOLS = r"s_{\reliability}", rf"\reliability_{{{LOWER}}}", rf"\reliability_{{{UPPER}}}"


@dataclass(frozen=True)
class Accuracy:
    """That of one step. `spread` is the power, the factor or the margin that leads from the estimate to its bounds."""

    greenwood: Value
    error: Value
    spread: Value
    lower: Value
    upper: Value


def _spread_letter(scale: Scale) -> str:
    return r"\varepsilon" if scale == "plain" else r"\theta"


def _interval(
    scale: Scale, symbol: str, z: Quantity, reliability: Quantity, greenwood: Quantity, error: Quantity
) -> tuple[Quantity, Expression, Expression]:
    """The spread, and the formulas of the two bounds."""
    if scale == "log-log":
        power = define(symbol, exp(-(z * sqrt(greenwood) / ln(reliability))))
        return power, reliability**power, reliability ** (1 / power)
    if scale == "log":
        spread = define(symbol, exp(z * sqrt(greenwood)))
        lower, upper = reliability / spread, reliability * spread
    else:
        spread = define(symbol, z * error)
        lower, upper = reliability - spread, reliability + spread
    lower = greatest(0, lower) if compare(lower, 0) < 0 else lower
    upper = least(1, upper) if compare(upper, 1) > 0 else upper
    return spread, lower, upper


def _rows(
    steps: Steps, scale: Scale, z: Quantity, at_risk: Sequence[Quantity], reliability: Sequence[Quantity]
) -> list[Accuracy]:
    rows: list[Accuracy] = []
    for i, (n, d, estimate) in enumerate(zip(at_risk, steps.failed, reliability, strict=True)):
        sum_symbol, spread_symbol = f"G_{{{i + 1}}}", f"{_spread_letter(scale)}_{{{i + 1}}}"
        error_symbol, lower_symbol, upper_symbol = (steps.at(symbol, i) for symbol in SYMBOLS)
        symbols = sum_symbol, error_symbol, spread_symbol, lower_symbol, upper_symbol
        if not estimate.value:
            units = PLAIN, PLAIN, PLAIN, PROBABILITY, PROBABILITY
            blanks = (Undefined(s, say("all_failed"), (estimate,), u) for s, u in zip(symbols, units, strict=True))
            rows.append(Accuracy(*blanks))
        elif i >= MOST_ROWS:
            rows.append(_found(symbols, steps.estimates[i], float(z), scale, rows[0]))
        else:
            term = d / (n * (n - d))
            before = rows[-1].greenwood if rows else None
            greenwood = define(sum_symbol, before + term if isinstance(before, Quantity) else term)
            error = define(error_symbol, estimate * sqrt(greenwood))
            spread, low, high = _interval(scale, spread_symbol, z, estimate, greenwood, error)
            lower = greatest_allowed(define(lower_symbol, low, PROBABILITY))
            upper = least_allowed(define(upper_symbol, high, PROBABILITY))
            rows.append(Accuracy(greenwood, error, spread, lower, upper))
    return rows


def _found(symbols: Sequence[str], estimate: Estimate, z: float, scale: Scale, first: Accuracy) -> Accuracy:
    """A step past those that are worked. Its values need those of the `first`, whose lines show how they are found."""
    values = estimate.greenwood, estimate.standard_error, *estimate.interval(z, scale)
    models = first.greenwood, first.error, first.spread, first.lower, first.upper
    results = []
    for symbol, value, model in zip(symbols, values, models, strict=True):
        assert isinstance(model, Quantity)
        results.append(
            Quantity(symbol, decimal(value), model.unit, origin="counted", needs=(model,), bound=model.bound)
        )
    return Accuracy(*results)


def find_bounds(
    work: Solution,
    steps: Steps,
    scale: Scale,
    confidence: Quantity,
    at_risk: Sequence[Quantity],
    reliability: Sequence[Quantity],
) -> list[Accuracy]:
    level = define("p", (1 + confidence) / 2, PROBABILITY)
    z = define("z", normal_quantile(level))
    work.slip(level, say("slips.one_sided"), confidence)
    rows = _rows(steps, scale, z, at_risk, reliability)
    sums, errors, spreads = [r.greenwood for r in rows], [r.error for r in rows], [r.spread for r in rows]
    lower, upper = [row.lower for row in rows], [row.upper for row in rows]
    work.answer("standard_error", errors)
    work.answer("lower", lower, RELIABILITY)
    work.answer("upper", upper, RELIABILITY)

    worked = [row for row in rows[:MOST_ROWS] if isinstance(row.error, Quantity)]
    if not worked:
        work.step(say("find.no_error"), errors[0], lower[0], upper[0])
        return rows
    for row, estimate in zip(worked, reliability, strict=False):
        assert isinstance(row.error, Quantity)
        work.slip(row.error, say("slips.no_factor"), row.error / estimate)
        work.slip(row.error, say("slips.variance"), row.error**2)
    # Without a table, only a line can say why the last step has no values.
    blank = rows[len(worked) :] if len(rows) <= MOST_WORKED else []
    error_lines = [line for row in worked for line in (row.greenwood, row.error)]
    bound_lines = [line for row in worked for line in (row.spread, row.lower, row.upper)]
    work.step(say("find.error"), *error_lines, *(row.error for row in blank), sample=4)
    work.step(say("find.quantile"), level, z)
    work.step(say(f"find.bounds.{scale}"), *bound_lines, sample=3 if len(rows) > MOST_WORKED else None)
    heads = [f"{symbol}(t_{{(i)}})" for symbol in SYMBOLS]
    columns: dict[str, Sequence[Cell]] = {"G_i": sums, heads[0]: errors, f"{_spread_letter(scale)}_i": spreads}
    steps.tabulate(work, "bounds", columns | {heads[1]: lower, heads[2]: upper})
    if len(worked) > 1:
        work.step(say("find.pointwise"), about=["lower", "upper"], numbered=False)
    return rows
