"""Variants: other levels and risks, and a log whose decision may go either way but is never a near thing."""

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from scipy import special

from relbook.kinds.availability_test.fixed_duration import LEAST_LONG, MOST_SHORT_LEVEL
from relbook.kinds.availability_test.inputs import HIGHEST_LEVEL, Given
from relbook.kinds.availability_test.log import last_entry
from relbook.kit import Draw, tidy
from relbook.kit.advanced import decimal
from relbook.maths import availability_plans as plans
from relbook.maths import quantiles
from relbook.maths.roots import NoRoot
from relbook.maths.sequential_plan import Wald, path_of
from relbook.topics.samples.readings import MOST_TABULATED

ATTEMPTS = 150
RATIOS = (1.5, 1.6, 1.8, 2, 2.2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 10)
RISKS = (0.05, 0.1)  # those for which the appendix has Fisher's quantiles
# A student's table and rounding may move the failures' contrast or the test time, and the limit, by this much.
SLACK = ((1.0, 1.0), (0.975, 0.95), (0.975, 1.05), (1.025, 0.95), (1.025, 1.05))


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """A variant is within its plan's range if the task is, and its log ends the test if the task's does."""
    own = _character(inputs, _plan(inputs))
    for _ in range(ATTEMPTS if len(inputs.uptimes or ()) <= MOST_TABULATED else 1):
        changes = _terms(inputs, draw)
        try:
            plan = _plan(drawn := inputs.model_copy(update=changes))
        except NoRoot:
            continue
        if inputs.uptimes:
            changes |= _log(drawn, plan[0], draw)
            drawn = inputs.model_copy(update=changes)
        if _character(drawn, plan) == own and len({_result(drawn, plan, *slack) for slack in SLACK}) == 1:
            return changes
    return _rescaled(inputs, draw)


def _terms(inputs: Given, draw: Draw) -> dict[str, Any]:
    u0 = max(draw.probability(inputs.u0, 2), 1e-12)
    changes: dict[str, Any] = {"u0": u0}
    if inputs.u1:
        ratio = _among(RATIOS, inputs.u1 / inputs.u0, 1.3, draw)
        changes["u1"] = min(tidy(u0 * ratio, 4), tidy((1 + u0) / 2, 4), HIGHEST_LEVEL)
    if inputs.duration:
        changes["duration"] = _among(plans.DURATIONS, inputs.duration, 1.7, draw)
    if inputs.alpha in RISKS and inputs.beta in RISKS:
        changes["alpha"] = draw.choice(RISKS)
        tied = inputs.plan in ("short", "sequential") and inputs.alpha == inputs.beta
        changes["beta"] = changes["alpha"] if tied else draw.choice(RISKS)
    if inputs.mtbf:
        changes["mtbf"] = draw.near(inputs.mtbf)
    return changes


def _among(tidy_values: Sequence[float], own: float, spread: float, draw: Draw) -> float:
    return draw.choice([value for value in tidy_values if own / spread <= value <= own * spread] or [own])


def _plan(inputs: Given) -> tuple[float, float, float]:
    """The rejectable level; the size of the test, in failures or in mean up times; and the limit."""
    u0, u1, alpha, beta, p = inputs.u0, inputs.u1 or 0, inputs.alpha, inputs.beta, inputs.shape
    if 0 < u1 <= u0 or u0 > HIGHEST_LEVEL:
        raise NoRoot
    match inputs.plan:
        case "failures":
            n = plans.failures_needed(u0, u1, alpha, beta, p)
            return u1, n, quantiles.fisher(1 - alpha, 2 * p * n, 2 * n) * plans.odds(u0)
        case "long":
            duration, limit = plans.long_plan(u0, u1, alpha, beta, p)
            if duration > plans.LONGEST:
                raise NoRoot
            return u1, duration, limit
        case "short":
            duration = inputs.duration or plans.short_duration(u1 / u0, alpha, beta, p)
            u1 = u1 or u0 * plans.short_ratio(duration, alpha, beta, p)
            return u1, duration, u0 * plans.short_limit(duration, alpha, p)
    return u1, 0, 0


def _character(inputs: Given, plan: tuple[float, float, float]) -> tuple[bool, bool, bool]:
    u1, size, limit = plan
    outside = {"long": size < LEAST_LONG, "short": u1 >= MOST_SHORT_LEVEL}.get(inputs.plan, False)
    return outside, inputs.plan == "short" and limit >= 1, _result(inputs, plan)[0] == "continue"


def _result(
    inputs: Given, plan: tuple[float, float, float], size_by: float = 1, limit_by: float = 1
) -> tuple[str, int]:
    """The decision and where in the log it falls, with the plan's figures off by the given factors."""
    (u1, size, limit), ups, downs = plan, inputs.uptimes or [], inputs.downtimes or []
    if inputs.plan == "sequential":
        wald = Wald(u1 / inputs.u0, inputs.alpha, inputs.beta, inputs.shape)
        return wald.decide(path_of(ups, downs, plans.odds(inputs.u0) * limit_by))
    if inputs.plan == "failures":
        end, contrast = int(size), plans.odds(u1) / plans.odds(inputs.u0) * size_by
        resolution = partial(plans.resolution, alpha=inputs.alpha, beta=inputs.beta, shape=inputs.shape)
        if end < 15 and (resolution(end) > contrast or (end > 1 and resolution(end - 1) <= contrast)):
            return "continue" if len(downs) < end else "unclear", 0
        if len(downs) < end:
            return "continue", end
        observed = sum(downs[:end]) / sum(ups[:end])
    else:
        time = size * size_by * (inputs.mtbf or 1)
        if (entry := last_entry(ups, downs, decimal(time))) is None:
            return "continue", 0
        end = entry // 2
        observed = (time - sum(ups[: end + 1]) if entry % 2 else sum(downs[:end])) / time
    return "accept" if observed <= limit * limit_by else "reject", end


def _log(inputs: Given, u1: float, draw: Draw) -> dict[str, list[float]]:
    """The cycles of an item somewhere from a little better than acceptable to a little worse than rejectable."""
    ups, downs, p = inputs.uptimes or [], inputs.downtimes or [], inputs.shape
    mean_up = inputs.mtbf * draw.factor(1.3) if inputs.mtbf else math.fsum(ups) / len(ups) * draw.factor()
    good, bad = plans.odds(inputs.u0), plans.odds(min(u1, (1 + inputs.u0) / 2))
    mean_down = mean_up * good * (bad / good) ** draw.uniform(-0.3, 1.1)
    log = {"uptimes": draw.sample(lambda q: tidy(-mean_up * math.log(0.97 - 0.96 * q)), len(ups))}
    if downs:
        repair = partial(special.gammaincinv, p)
        log["downtimes"] = draw.sample(lambda q: tidy(mean_down * repair(0.08 + 0.91 * q) / p), len(downs))
    return log


def _rescaled(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The task's own test on another scale of time, which changes no decision."""
    scale = draw.integer(5, 40) / 10
    changes: dict[str, Any] = {"mtbf": tidy(inputs.mtbf * scale, 12)} if inputs.mtbf else {}
    for name, times in (("uptimes", inputs.uptimes), ("downtimes", inputs.downtimes)):
        if times:
            changes[name] = [tidy(time * scale, 12) for time in times]
    return changes
