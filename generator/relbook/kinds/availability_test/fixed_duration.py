"""The two plans of fixed duration: a long test by the normal approximation, and a short one of an item seldom down."""

from collections.abc import Callable
from functools import partial

from relbook.kinds.availability_test import risks, short_table
from relbook.kinds.availability_test.inputs import HIGHEST_LEVEL, LIMIT, Given, Terms, discrimination
from relbook.kinds.availability_test.log import after_time
from relbook.kit import (
    PROBABILITY,
    TIME,
    Phrasebook,
    Quantity,
    Refusal,
    Relation,
    Solution,
    Symbol,
    Undefined,
    define,
    fault,
    found,
    sqrt,
)
from relbook.maths import availability_plans as plans
from relbook.maths.roots import NoRoot
from relbook.topics.tables import normal_quantile, tabulated

say = Phrasebook(__file__, "availability_test")

TEST_TIME = r"T_{\words{test}{исп}{вип}}"
LEAST_LONG = 15
MOST_SHORT_LEVEL = 0.05
# How much of a bad item's extra down time is due to its failures, as a power.
CAUSES = {"failures": 1.0, "repairs": 0.0, "both": 0.5}

down_at_most = tabulated("down_at_most", "C", plans.down_at_most, "")


def long_test(work: Solution, inputs: Given, terms: Terms) -> None:
    work.assume(say("assume.long"))
    u0, u1, ratio = terms.u0, terms.target, discrimination(work, terms)
    z_alpha = define(r"z_{\alpha}", normal_quantile(1 - terms.alpha))
    z_beta = define(r"z_{\beta}", normal_quantile(1 - terms.beta))
    a, b = define("a", z_alpha * (1 - u0)), define("b", z_beta * sqrt(ratio) * (1 - u1))
    spread = ((a + b) / (ratio - 1)) ** 2
    duration = define("m", (1 + 1 / terms.p) / (1 - u0) * spread)
    if duration.value > plans.LONGEST:
        raise NoRoot
    limit = define(LIMIT, u0 * (ratio * a + b) / (a + b), PROBABILITY)
    work.step(say("long.terms"), z_alpha, z_beta, a, b)
    work.step(say("long.duration"), duration)
    work.step(say("long.limit"), limit)
    out_of_range = duration.value < LEAST_LONG
    if out_of_range:
        work.warn(say("long.too_short", least=LEAST_LONG, duration=duration))
    work.answer("duration", duration)
    work.slip(b, say("slips.no_root"), z_beta * (1 - u1))
    work.slip(duration, say("slips.no_shape"), spread / (1 - u0))
    work.slip(limit, say("slips.weights"), u0 * (ratio * b + a) / (a + b))
    time = _set_out(work, terms, duration, limit)
    _risks(work, terms, u1, duration, limit, "failures", out_of_range)
    if time and inputs.uptimes:
        after_time(work, inputs, time, limit)


def short_test(work: Solution, inputs: Given, terms: Terms) -> None:
    work.assume(say("assume.short"))
    u1, duration = _level_for_duration(work, terms) if inputs.duration else _duration_for_level(work, terms)
    in_table = short_table.holds_limit(float(duration), float(terms.alpha), float(terms.p))
    factor = _solved("k", plans.short_limit, in_table, duration, terms.alpha, terms.p)
    limit = define(LIMIT, factor * terms.u0, PROBABILITY)
    if limit.value >= 1:
        raise Refusal(fault(say("errors.accepts_all", limit=float(limit)), "plan"))
    work.step(say("short.limit" if factor.value else "short.no_failures"), factor, limit)
    work.slip(limit, say("slips.factor_only"), factor)
    out_of_range = isinstance(u1, Undefined) or float(u1) >= MOST_SHORT_LEVEL
    if isinstance(u1, Undefined):
        work.warn(say("short.no_protection", most=MOST_SHORT_LEVEL))
    elif out_of_range:
        work.warn(say("short.too_high", most=MOST_SHORT_LEVEL, level=u1))
    time = _set_out(work, terms, duration, limit)
    _risks(work, terms, u1, duration, limit, "both", out_of_range)
    if time and inputs.uptimes:
        after_time(work, inputs, time, limit)


def _equations(work: Solution, terms: Terms) -> None:
    """They are written out only where they have to be solved, for the table does not hold the plan."""
    k, m, root = Symbol("k"), Symbol("m"), sqrt(Symbol("D"))
    good = Relation(down_at_most(k * m, m), "=", 1 - terms.alpha)
    work.step(say("short.equations"), good, Relation(down_at_most(k * m / root, m * root), "=", terms.beta))


def _duration_for_level(work: Solution, terms: Terms) -> tuple[Quantity, Quantity]:
    ratio = discrimination(work, terms)
    agreed = terms.alpha, terms.beta, terms.p
    value = plans.short_duration(*map(float, (ratio, *agreed)))
    in_table = short_table.holds_duration(value, *map(float, agreed))
    duration = _solved("m", plans.short_duration, in_table, ratio, *agreed)
    if in_table:
        work.step(say("short.read_duration"), duration)
    else:
        _equations(work, terms)
        work.step(say("short.duration"), duration, numbered=False)
    work.answer("duration", duration)
    return terms.target, duration


def _level_for_duration(work: Solution, terms: Terms) -> tuple[Quantity | Undefined, Quantity]:
    agreed = terms.target, terms.alpha, terms.beta, terms.p
    in_table = short_table.holds_ratio(*map(float, agreed))
    ratio = _solved("D", plans.short_ratio, in_table, *agreed)
    level = define("U_1", ratio * terms.u0, PROBABILITY)
    u1 = level if level.value <= HIGHEST_LEVEL else Undefined("U_1", say("short.no_level"), (ratio,), unit=PROBABILITY)
    about = (ratio, "limit", *risks.ABOUT)
    if in_table:
        work.step(say("short.read_ratio"), ratio, u1, about=about)
    else:
        _equations(work, terms)
        work.step(say("short.ratio"), ratio, u1, numbered=False, about=about)
    work.answer("duration", terms.target, asked=False)
    work.answer("ratio", ratio)
    work.answer("rejectable", u1, asked=False)
    return u1, terms.target


def _solved(symbol: str, solver: Callable[..., float], in_table: bool, *arguments: Quantity) -> Quantity:
    """A root of the short plan's equations, marked as read from the appendix where that has it."""
    if in_table:
        return define(symbol, tabulated(solver.__name__, symbol, solver, "short-plan")(*arguments))
    return found(symbol, solver(*map(float, arguments)), needs=arguments)


def _set_out(work: Solution, terms: Terms, duration: Quantity, limit: Quantity) -> Quantity | None:
    """Answers with the limit and, if the MTBF is known, with the test time, which it returns."""
    work.answer("limit", limit)
    if not terms.mtbf:
        return None
    time = define(TEST_TIME, duration * terms.mtbf, TIME)
    work.step(say("test_time"), time)
    work.answer("test_time", time)
    return time


def _risks(
    work: Solution,
    terms: Terms,
    u1: Quantity | Undefined,
    duration: Quantity,
    limit: Quantity,
    assumed: str,
    out_of_range: bool,
) -> None:
    # A plan used outside its range draws a warning that points to the true risks, asked for or not.
    about = (*risks.ABOUT, "limit") if out_of_range else risks.ABOUT
    plan = float(duration), float(limit), float(terms.p), float(terms.u0)
    alpha = risks.true_risk(risks.TRUE_ALPHA, plans.rejected_within(*plan), duration, limit)
    if isinstance(u1, Undefined):
        work.step(say("risks.producer_only"), risks.risk_table(terms, alpha, []), about=about)
        risks.answer_risks(work, alpha, Undefined(risks.TRUE_BETA, u1.reason, unit=PROBABILITY))
        return
    curves = {cause: partial(plans.accepted_within, *plan, share=share) for cause, share in CAUSES.items()}
    betas = {cause: risks.true_risk(risks.TRUE_BETA, curves[cause](float(u1)), duration, limit) for cause in CAUSES}
    rows = [
        (say("risks.assumed" if c == assumed else "risks.consumer_if", cause=say(f"causes.{c}")), betas[c])
        for c in CAUSES
    ]
    figure = risks.characteristic(terms.u0, u1, curves[assumed], [(say(f"causes.{c}"), curves[c]) for c in CAUSES])
    work.step(say("risks.duration"), risks.risk_table(terms, alpha, rows), figure, about=about)
    risks.answer_risks(work, alpha, betas[assumed])
