"""A law fitted on its probability paper."""

from relbook.kinds.fit.papers import PAPERS, say
from relbook.kinds.fit.positions import positions
from relbook.kinds.fit.regression import line_through
from relbook.kinds.fit.ruling import sheet
from relbook.kit import Quantity, Refusal, Solution, fault
from relbook.kit.advanced import Results
from relbook.maths.ranks import median_ranks
from relbook.topics.laws import FITTABLE
from relbook.topics.samples.estimates import Fitted
from relbook.topics.samples.fitting import choice_of, choose_law, describe, warn_below_zero
from relbook.topics.samples.goodness import goodness
from relbook.topics.samples.grouping import Row, grouped_series, moments
from relbook.topics.samples.inputs import TEST_KEYS, Sample
from relbook.topics.samples.requests import on_request

MOST_FAILURES = 20_000


def is_tested(sample: Sample) -> bool:
    """A fit by ranks is put to Pearson's test only if the task says how."""
    return sample.method != "ranks" or not sample.model_fields_set.isdisjoint(TEST_KEYS)


def fit_by_ranks(work: Solution, sample: Sample) -> tuple[Fitted, dict[str, Results]]:
    """Johnson's ranks and Benard's formula place the failures, and least squares draw the line."""
    size = describe(work, sample)
    work.condition(say(f"givens.{sample.regress}"))
    results: dict[str, Results] = {"count": size}
    law, choice, rows = sample.law, choice_of(sample.law), list[Row]()
    if not sample.suspensions:
        with on_request(work, unless=sample.law == "auto"):
            found = moments(work, sample, size, [])
        law, choice = choose_law(work, sample, found, ["law", "parameters", "r_squared"])
        results |= {"mean": found.mean, "sd": found.sd, "cv": found.cv}
    _require_a_paper(law, sample)

    points = median_ranks(sample.lives, sample.suspensions or [])
    shares = positions(work, size, len(sample.suspensions or ()), points)
    try:
        fitted, r_squared = line_through(work, law, sample, size, points, shares)
        figure = sheet(PAPERS[law], law, fitted, points)
    except ArithmeticError:
        raise Refusal(fault(say("errors.no_line"), sample.key)) from None
    about: list[Quantity] = [*fitted.parameters.values(), r_squared]
    work.step(say("find.sheet", law=law, marked=bool(getattr(figure.picture, "marks", ()))), figure, about=about)
    warn_below_zero(work, fitted)
    results |= {"law": choice, "positions": shares, "parameters": fitted.parameters, "r_squared": r_squared}

    if not sample.suspensions:
        with on_request(work, unless=is_tested(sample)):
            rows = grouped_series(work, sample, size)
            results["frequencies"] = [row.count for row in rows]
            results["empirical_reliability"] = [row.reliability for row in rows]
            results |= goodness(work, fitted, sample, size, rows)
    return fitted, results


def _require_a_paper(law: str, sample: Sample) -> None:
    name = FITTABLE[law].say("name")
    if law not in PAPERS:
        raise Refusal(fault(say("errors.no_paper", name=name, laws=list(PAPERS)), "law"))
    if len(sample.lives) > MOST_FAILURES:
        raise Refusal(fault(say("errors.too_many", most=MOST_FAILURES), sample.key))
    if len(set(sample.lives)) < 2:
        raise Refusal(fault(say("errors.one_point"), sample.key))
    if PAPERS[law].logarithmic and not min(sample.lives):
        raise Refusal(fault(say("errors.zero", name=name), sample.key))
