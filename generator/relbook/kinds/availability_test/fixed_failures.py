"""The plan that runs to a fixed number of failures."""

from functools import partial

from relbook.kinds.availability_test import risks
from relbook.kinds.availability_test.inputs import LIMIT, Given, Terms, discrimination, mean_time
from relbook.kinds.availability_test.log import after_failures
from relbook.kit import COUNT, Phrasebook, Quantity, Relation, Solution, define, found
from relbook.maths.availability_plans import accepted_after, failures_needed
from relbook.topics.tables import fisher

say = Phrasebook(__file__, "availability_test")


def fixed_failures(work: Solution, inputs: Given, terms: Terms) -> None:
    u0, u1 = terms.u0, terms.target
    contrast = define("K", discrimination(work, terms) * (1 - u0) / (1 - u1))
    work.step(say("failures.contrast"), contrast)
    count = failures_needed(inputs.u0, float(u1), inputs.alpha, inputs.beta, inputs.shape)
    n, quantile = _failures(work, terms, contrast, count)
    limit = define(LIMIT, quantile * u0 / (1 - u0))
    work.step(say("failures.limit"), limit)
    work.answer("limit", limit)
    mean_time(work, terms, n)
    _risks(work, terms, count, limit)
    if inputs.uptimes:
        after_failures(work, inputs, n, limit)


def _risks(work: Solution, terms: Terms, count: int, limit: Quantity) -> None:
    u0, u1 = terms.u0, terms.target
    accepted = partial(accepted_after, count, float(limit), float(terms.p))
    true_alpha = risks.true_risk(risks.TRUE_ALPHA, float(terms.alpha), limit)
    true_beta = risks.true_risk(risks.TRUE_BETA, accepted(float(u1)), limit)
    table = risks.risk_table(terms, true_alpha, [(say("risks.consumer"), true_beta)])
    figure = risks.characteristic(u0, u1, accepted, [(None, accepted)])
    scaled = define("F_1", limit * (1 - u1) / u1)
    work.step(say("risks.scaled"), scaled, true_beta, about=risks.ABOUT)
    work.step(say("risks.failures"), table, figure, about=risks.ABOUT, numbered=False)
    risks.answer_risks(work, true_alpha, true_beta)


def _failures(work: Solution, terms: Terms, contrast: Quantity, count: int) -> tuple[Quantity, Quantity]:
    """The number of failures, and the quantile that sets the limit."""
    n, alpha, beta = found("n", count, COUNT, [contrast], numerical=False), terms.alpha, terms.beta
    down, up = define(r"\nu_1", 2 * terms.p * n), define(r"\nu_2", 2 * n)
    first = define(r"F_{\alpha}", fisher(1 - alpha, down, up))
    second = define(r"F_{\beta}", fisher(1 - beta, up, down))
    enough = define(f"K_{{{count}}}", first * second)
    work.step(say("failures.least"), n, down, up, first, second, enough, Relation(enough, "≤", contrast), about=[n])
    if count > 1:
        degrees = (2 * terms.p.value * (count - 1), 2 * (count - 1))
        short = define(f"K_{{{count - 1}}}", fisher(1 - alpha, *degrees) * fisher(1 - beta, *degrees[::-1]))
        work.step(say("failures.one_fewer"), short, Relation(short, ">", contrast), about=[n], numbered=False)
        work.slip(n, say("slips.one_fewer"), n - 1)
    work.answer("failures", n)
    work.slip(first, say("slips.swapped"), fisher(1 - alpha, up, down))
    work.slip(first, say("slips.other_risk"), fisher(1 - beta, down, up))
    return n, first
