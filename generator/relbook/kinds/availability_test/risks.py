"""A plan's true risks beside the nominal ones, and its operating characteristic."""

from collections.abc import Callable, Sequence

from relbook.kinds.availability_test.inputs import HIGHEST_LEVEL, Terms
from relbook.kit import (
    PROBABILITY,
    Axis,
    Column,
    Figure,
    Label,
    Mark,
    Phrasebook,
    Plot,
    Quantity,
    Solution,
    Table,
    Tex,
    Undefined,
    curve,
    found,
)
from relbook.topics import mtbf_risks

say = Phrasebook(__file__, "availability_test")

# The true risks cannot be found by hand, so a task that asks for other things is solved without them.
ABOUT = ("true_alpha", "true_beta", "mean_failures")
TRUE_ALPHA, TRUE_BETA = r"\alpha_{\words{true}{ф}{ф}}", r"\beta_{\words{true}{ф}{ф}}"

Risk = Quantity | Undefined
Acceptance = Callable[[float], float]


def true_risk(symbol: str, value: float, *needs: Quantity) -> Quantity:
    return found(symbol, value, PROBABILITY, needs)


def answer_risks(work: Solution, alpha: Risk, beta: Risk) -> None:
    work.answer("true_alpha", alpha, asked=False)
    work.answer("true_beta", beta, asked=False)


def risk_table(terms: Terms, alpha: Quantity, betas: Sequence[tuple[Label, Risk]]) -> Table:
    columns = [
        Column(say("risks.whose"), [say("risks.producer"), *(label for label, _ in betas)]),
        Column(say("risks.nominal"), [terms.alpha, *[terms.beta] * len(betas)]),
        Column(say("risks.true"), [alpha, *(beta for _, beta in betas)]),
    ]
    return Table(say("risks.table"), columns)


def characteristic(
    u0: Quantity, u1: Quantity, assumed: Acceptance, curves: Sequence[tuple[Label | None, Acceptance]]
) -> Figure:
    """The two levels are marked on the curve that the plan assumes."""
    gap = float(u1) - float(u0)
    start, end = max(float(u0) - 0.8 * gap, float(u0) / 100), min(float(u1) + 0.4 * gap, HIGHEST_LEVEL)
    across = Axis(say("risks.axis"), least=0 if start < end / 4 else None)
    up = Axis(mtbf_risks.say("acceptance"), PROBABILITY, most=1)
    marks = [Mark(float(u), assumed(float(u)), Tex(u.symbol)) for u in (u0, u1)]
    series = [curve(label, accepted, start, end) for label, accepted in curves]
    return Figure(mtbf_risks.say("characteristic"), Plot(across, up, series, marks))
