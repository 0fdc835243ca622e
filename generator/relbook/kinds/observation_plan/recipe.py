"""Variants of the same plan and law, with values that the appendix tabulates."""

from collections.abc import Sequence
from typing import Any

from relbook.kinds.observation_plan.inputs import Given
from relbook.kit import Draw
from relbook.maths.observation import CONFIDENCES, ERRORS, FINE_ERRORS, NORMAL_CVS, PERCENTS, STOPS, WEIBULL_CVS

ATTEMPTS = 200
PLAUSIBLE = range(4, 2501)
TENTHS = tuple(tenths / 10 for tenths in range(2, 11))


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    choices = _choices(inputs)
    wanted = STOPS[1:] if inputs.plan == "NUr" and inputs.items else PLAUSIBLE
    for _ in range(ATTEMPTS):
        changes = {name: draw.choice(options) for name, options in choices.items()}
        if inputs.plan in ("NRT", "NMT") and inputs.items and inputs.items > 1:
            changes["items"] = min(draw.count(inputs.items, 2, least=2), max(inputs.items, 10**6))
        if inputs.size_with(**changes) in wanted:
            return changes
    return {}


def _choices(inputs: Given) -> dict[str, Sequence[float]]:
    choices: dict[str, Sequence[float]] = {"confidence": CONFIDENCES}
    if inputs.plan == "NUr":
        if inputs.failures == 0:
            return choices | {"gamma": range(75, 100)}
        return choices | {"gamma": PERCENTS} | ({"items": range(20, 201, 5)} if inputs.items else {"failures": STOPS})
    if inputs.cv_repair:
        choices["cv_repair"] = TENTHS
    if cvs := _cvs(inputs):
        choices["cv"] = cvs
    choices["error"] = ERRORS if cvs else FINE_ERRORS
    if inputs.gamma:
        choices["gamma"] = PERCENTS[:-1]
    if inputs.time_ratio:
        shortest = 15 if inputs.law == "normal" else 8
        twentieths = range(shortest, 20) if inputs.time_ratio < 1 else range(21, 31)
        choices["time_ratio"] = [1] if inputs.time_ratio == 1 else [part / 20 for part in twentieths]
    return choices


def _cvs(inputs: Given) -> Sequence[float]:
    """A Weibull law stays on its side of the exponential, so that a story of wear or of early failures stays true."""
    if inputs.law == "normal":
        return NORMAL_CVS
    if inputs.cv is None or inputs.cv == 1:
        return ()
    return TENTHS if inputs.cv_repair else [cv for cv in WEIBULL_CVS if (cv < 1) == (inputs.cv < 1)]
