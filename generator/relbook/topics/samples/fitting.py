"""The whole method: group, estimate, test, draw."""

from collections.abc import Sequence

from relbook.kit import TIME, Quantity, Solution, Tex, Verdict
from relbook.kit.advanced import Results
from relbook.topics.laws import FITTABLE, law_name
from relbook.topics.laws.family import Moments
from relbook.topics.samples.columns import MOST_PRINTED
from relbook.topics.samples.estimates import Fitted, estimate, law_for
from relbook.topics.samples.figures import figures
from relbook.topics.samples.goodness import goodness, rivals_by_likelihood, rivals_by_test
from relbook.topics.samples.grouping import Row, grouped_series, moments
from relbook.topics.samples.inputs import Sample, say
from relbook.topics.samples.presenting import present

MUCH_BELOW_ZERO = 0.01
BY_KOLMOGOROV = ("kolmogorov", "kolmogorov_accepted")


def fit_law(work: Solution, sample: Sample) -> dict[str, Results]:
    """Adds the steps to `work`, and returns the answers of a fit."""
    return law_and_answers(work, sample)[1]


def law_and_answers(work: Solution, sample: Sample) -> tuple[Fitted, dict[str, Results]]:
    size = describe(work, sample)
    divisor = Tex("N" if sample.divisor == "n" else "N - 1")
    fitted, results = _with_suspensions(work, sample, size) if sample.suspensions else _complete(work, sample, size)
    work.condition(say(f"givens.{sample.method}", divisor=divisor))
    return fitted, {"count": size, **results}


def describe(work: Solution, sample: Sample) -> Quantity:
    """Lists the data and the law among the givens, and returns the number of failures."""
    size = present(work, sample)
    _list_survivors(work, sample.suspensions or ())
    if sample.law != "auto":
        work.condition(say("givens.law", name=law_name(sample.law)))
    return size


def _list_survivors(work: Solution, suspensions: Sequence[float]) -> None:
    if not suspensions:
        return
    work.given(say("givens.suspended"), "M", len(suspensions))
    if len(set(suspensions)) == 1:
        work.given(say("givens.stopped_at"), r"\tau", suspensions[0], TIME)
    elif len(suspensions) <= MOST_PRINTED:
        work.givens(say("inputs.suspensions"), r"\tau", suspensions)


def choice_of(law: str, *needs: Quantity) -> Verdict:
    return Verdict(law, {name: family.say("short_name") for name, family in FITTABLE.items()}, needs)


def choose_law(work: Solution, sample: Sample, found: Moments, about: Sequence[str]) -> tuple[str, Verdict]:
    if sample.law != "auto":
        return sample.law, choice_of(sample.law)
    law = law_for(float(found.cv))
    work.step(say(f"choose.{law}"), about=[*about, "chi_square", "critical", "accepted", *BY_KOLMOGOROV])
    return law, choice_of(law, found.cv)


def _draw(work: Solution, fitted: Fitted, sample: Sample, rows: list[Row]) -> None:
    about = list(fitted.parameters.values())
    first, *routine = figures(fitted, sample, rows)
    work.step(say("find.histogram" if rows else "find.survival"), first, about=about)
    work.step(say("find.curve" if sample.is_grouped else "find.plots"), *routine, about=about, numbered=False)
    warn_below_zero(work, fitted)


def warn_below_zero(work: Solution, fitted: Fitted) -> None:
    if (share := float(fitted.law.unreliability(0))) > MUCH_BELOW_ZERO:
        work.warn(say("below_zero", share=round(share, 2)), list(fitted.parameters.values()))


def _complete(work: Solution, sample: Sample, size: Quantity) -> tuple[Fitted, dict[str, Results]]:
    rows = grouped_series(work, sample, size)
    found = moments(work, sample, size, rows)
    law, choice = choose_law(work, sample, found, ["law", "parameters"])
    fitted = estimate(work, FITTABLE[law], sample, size, found)
    test = goodness(work, fitted, sample, size, rows)
    _draw(work, fitted, sample, rows)
    if isinstance(test["p_value"], Quantity):
        work.step(*rivals_by_test(sample, found, rows), about=[test["p_value"]])
    return fitted, {
        "frequencies": [row.count for row in rows],
        "empirical_reliability": [row.reliability for row in rows],
        **{"mean": found.mean, "sd": found.sd, "cv": found.cv, "law": choice, "parameters": fitted.parameters},
        **test,
    }


def _with_suspensions(work: Solution, sample: Sample, size: Quantity) -> tuple[Fitted, dict[str, Results]]:
    assert sample.suspensions and sample.law != "auto"
    fitted = estimate(work, FITTABLE[sample.law], sample, size, None)
    _draw(work, fitted, sample, [])
    work.step(say("find.rivals_suspended"), rivals_by_likelihood(sample), about=list(fitted.parameters.values()))
    return fitted, {"law": choice_of(sample.law), "parameters": fitted.parameters}
