"""The four plans of GOST R 27.404-2009 for testing the availability of one repairable item."""

from relbook.kinds.availability_test.fixed_duration import long_test, short_test
from relbook.kinds.availability_test.fixed_failures import fixed_failures
from relbook.kinds.availability_test.inputs import Given, Terms
from relbook.kinds.availability_test.recipe import recipe
from relbook.kinds.availability_test.sequential import sequential_test
from relbook.kit import Kind, Phrasebook, Refusal, Solution, fault
from relbook.maths.availability_plans import MOST_FAILURES
from relbook.maths.roots import NoRoot
from relbook.topics.samples.readings import data_table

say = Phrasebook(__file__)

PLANS = {"failures": fixed_failures, "long": long_test, "short": short_test, "sequential": sequential_test}


def solve(inputs: Given) -> Solution:
    """Finds the size and the limit of the named plan of GOST R 27.404-2009, and judges the log if there is one.

    Levels are unavailabilities. Up times are exponential and down times gamma with `shape`. The figures are computed
    from the plan's equations, never copied from the standard's tables.
    """
    work = Solution(say, say(f"statement.{inputs.plan}"), "experimental")
    if log := {letter: times for letter, times in (("t", inputs.uptimes), ("y", inputs.downtimes)) if times}:
        work.exhibit(data_table(say("log.table"), log))
    work.assume(say("assume.laws"))
    try:
        PLANS[inputs.plan](work, inputs, Terms.listed(work, inputs))
    except NoRoot:
        raise Refusal(fault(say("errors.too_close", most=MOST_FAILURES), "u1")) from None
    return work


EXAMPLE = {"plan": "failures", "u0": 0.01, "u1": 0.05, "alpha": 0.1, "beta": 0.05}
ANSWERS = (
    "ratio", "rejectable", "failures", "duration", "test_time", "mean_time", "mean_failures", "limit", "accept",
    "reject", "true_alpha", "true_beta", "observed", "decided_at", "decision",
)  # fmt: skip
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
