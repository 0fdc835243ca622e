"""The numbers at risk, Kaplan and Meier's reliability, and Nelson and Aalen's cumulative hazard."""

from relbook.kinds.survival.inputs import Given
from relbook.kinds.survival.steps import MOST_ROWS, RELIABILITY_SYMBOL, Steps, counted
from relbook.kit import COUNT, PLAIN, PROBABILITY, RELIABILITY, Phrasebook, Quantity, Solution, define, found

say = Phrasebook(__file__, "survival")


def find_at_risk(work: Solution, steps: Steps, inputs: Given) -> list[Quantity]:
    failures, stops = len(inputs.times), sorted(inputs.stops)
    if stops:
        items = define("N", counted("r", failures) + counted("M", len(stops)), COUNT)
    else:
        items = found("N", failures, COUNT, numerical=False)
    early = failures + len(stops) - steps.sets[0].at_risk
    at_risk = [define("n_1", items - counted("m_0", early) if early else items, COUNT)]
    for i in steps.worked[:-1]:
        left = at_risk[i] - steps.failed[i]
        at_risk.append(define(f"n_{{{i + 2}}}", left - steps.suspended[i] if stops else left, COUNT))
    for i, each in enumerate(steps.sets[MOST_ROWS:], MOST_ROWS + 1):
        at_risk.append(found(f"n_{{{i}}}", each.at_risk, COUNT, at_risk[1:2], numerical=False))

    has_ties = not set(stops).isdisjoint(inputs.times)
    work.step(say("find.items" if stops else "find.items_complete"), items)
    work.step(
        say("find.at_risk", suspended=bool(stops), early=bool(early), ties=has_ties), *at_risk[:MOST_ROWS], sample=3
    )
    work.answer("times", steps.times, asked=False)
    work.answer("at_risk", at_risk, asked=False)

    return at_risk


def find_reliability(work: Solution, steps: Steps, at_risk: list[Quantity]) -> list[Quantity]:
    values: list[Quantity] = []
    for i in steps.worked:
        share = (at_risk[i] - steps.failed[i]) / at_risk[i]
        values.append(define(steps.at(RELIABILITY_SYMBOL, i), values[-1] * share if i else share, PROBABILITY))
    work.step(say("find.reliability"), *values, sample=3)
    values += steps.rest(RELIABILITY_SYMBOL, values[0], lambda i: steps.estimates[i].reliability, PROBABILITY)
    work.answer("reliability", values, RELIABILITY)
    return values


def find_hazard(work: Solution, steps: Steps, at_risk: list[Quantity]) -> list[Quantity]:
    values: list[Quantity] = []
    for i in steps.worked:
        share = steps.failed[i] / at_risk[i]
        values.append(define(steps.at("H^*", i), values[-1] + share if i else share))
    work.step(say("find.hazard"), *values, sample=2)
    values += steps.rest("H^*", values[0], lambda i: steps.estimates[i].cumulative_hazard, PLAIN)
    work.answer("cumulative_hazard", values)
    return values
