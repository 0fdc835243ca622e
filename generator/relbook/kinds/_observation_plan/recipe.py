"""Variants of the same plan and law, with values that the appendix tabulates."""

from collections.abc import Sequence
from typing import Any

from relbook.chance import Draw
from relbook.kinds._observation_plan.inputs import Given
from relbook.maths.observation import CONFIDENCES, ERRORS, FINE_ERRORS, NORMAL_CVS, PERCENTS, STOPS, WEIBULL_CVS

ATTEMPTS = 200
PLAUSIBLE = range(4, 2501)
TENTHS = tuple(tenths / 10 for tenths in range(2, 11))


def recipe(given: Given, draw: Draw) -> dict[str, Any]:
    choices = _choices(given)
    wanted = STOPS[1:] if given.plan == "NUr" and given.items else PLAUSIBLE
    for _ in range(ATTEMPTS):
        changes = {name: draw.choice(options) for name, options in choices.items()}
        if given.plan in ("NRT", "NMT") and given.items and given.items > 1:
            changes["items"] = min(draw.count(given.items, 2, least=2), max(given.items, 10**6))
        if given.size_with(**changes) in wanted:
            return changes
    return {}


def _choices(given: Given) -> dict[str, Sequence[float]]:
    choices: dict[str, Sequence[float]] = {"confidence": CONFIDENCES}
    if given.plan == "NUr":
        if given.failures == 0:
            return choices | {"gamma": range(75, 100)}
        return choices | {"gamma": PERCENTS} | ({"items": range(20, 201, 5)} if given.items else {"failures": STOPS})
    if given.cv_repair:
        choices["cv_repair"] = TENTHS
    if cvs := _cvs(given):
        choices["cv"] = cvs
    choices["error"] = ERRORS if cvs else FINE_ERRORS
    if given.gamma:
        choices["gamma"] = PERCENTS[:-1]
    if given.time_ratio:
        shortest = 15 if given.law == "normal" else 8
        twentieths = range(shortest, 20) if given.time_ratio < 1 else range(21, 31)
        choices["time_ratio"] = [1] if given.time_ratio == 1 else [part / 20 for part in twentieths]
    return choices


def _cvs(given: Given) -> Sequence[float]:
    """A Weibull law stays on its side of the exponential, so that a story of wear or of early failures stays true."""
    if given.law == "normal":
        return NORMAL_CVS
    if given.cv is None or given.cv == 1:
        return ()
    return TENTHS if given.cv_repair else [cv for cv in WEIBULL_CVS if (cv < 1) == (given.cv < 1)]
