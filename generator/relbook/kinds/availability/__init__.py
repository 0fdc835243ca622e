"""Availability from the mean up and down times, or either of those from the other two."""

from collections.abc import Iterator
from typing import Any

from relbook.kinds.availability.in_time import in_time, say
from relbook.kit import (
    AVAILABILITY,
    MAINTAINABILITY,
    PROBABILITY,
    RELIABILITY,
    TIME,
    Draw,
    Fault,
    Inputs,
    Kind,
    ListOf,
    Moment,
    OpenProbability,
    Quantity,
    Solution,
    Time,
    define,
    exp,
    fault,
    greatest_allowed,
    least_allowed,
    of,
)
from relbook.topics.terms import term
from relbook.topics.transient import stretched, too_many_moments

SYMBOLS = {"mtbf": r"\mtbf", "mttr": r"\mttr", "availability": r"\availability"}


class Given(Inputs):
    mtbf: Time | None = None
    mttr: Time | None = None
    availability: OpenProbability | None = None
    mission: Time | None = None
    at: ListOf[Moment] | None = None

    def faults(self) -> Iterator[Fault]:
        if (count := sum(getattr(self, name) is not None for name in SYMBOLS)) != 2:
            yield fault(say("errors.two_of_three", count=count))
        yield from too_many_moments(self.at)


def solve(inputs: Given) -> Solution:
    """Steady-state availability A = MTBF / (MTBF + MTTR), solved for whichever of the three is missing.

    A missing time is a limit: the longest MTTR or the shortest MTBF that gives the availability.
    Operational availability is A·exp(−t / MTBF): the item is up at the start, and its up times are exponential.
    The availability `at` a moment is that of an item that is up at time 0, with exponential up and down times.
    """
    work = Solution(say, say("statement"))
    known = {
        name: work.given(say("required.availability") if name == "availability" else name, symbol, value)
        for name, symbol in SYMBOLS.items()
        if (value := getattr(inputs, name)) is not None
    }
    work.assume(say("in_time.no_planned" if inputs.at else "steady_state"))
    values = known | _third(work, known)
    for name, indicator in (("mtbf", RELIABILITY), ("mttr", MAINTAINABILITY), ("availability", AVAILABILITY)):
        label = say(f"limits.{name}") if values[name].bound else term(name)
        work.answer(name, values[name], indicator, label=label, asked=name not in known)
    if inputs.mission is not None:
        mission = work.given("mission", r"t_{\words{m}{з}{з}}" if inputs.at else "t", inputs.mission)
        _mission(work, mission, values["mtbf"], values["availability"])
    if inputs.at:
        in_time(work, work.givens("at", "t", inputs.at), values["mtbf"], values["mttr"], values["availability"])
    return work


def _third(work: Solution, known: dict[str, Quantity]) -> dict[str, Quantity]:
    if "availability" not in known:
        mtbf, mttr = known["mtbf"], known["mttr"]
        name, result = "availability", define(r"\availability", mtbf / (mtbf + mttr), PROBABILITY)
        work.slip(result, say("slips.no_repair_in_cycle"), 1 - mttr / mtbf)
    elif "mttr" not in known:
        mtbf, availability = known["mtbf"], known["availability"]
        longest = define(r"\mttr^{\max}", mtbf * (1 - availability) / availability, TIME)
        name, result = "mttr", greatest_allowed(longest)
        work.slip(result, say("slips.no_repair_in_cycle"), mtbf * (1 - availability))
    else:
        mttr, availability = known["mttr"], known["availability"]
        shortest = define(r"\mtbf^{\min}", mttr * availability / (1 - availability), TIME)
        name, result = "mtbf", least_allowed(shortest)
        work.slip(result, say("slips.whole_cycle"), mttr / (1 - availability))
    work.step(say(f"find.{name}"), result)
    return {name: result}


def _mission(work: Solution, t: Quantity, mtbf: Quantity, availability: Quantity) -> None:
    reliability = define(of(r"\reliability", t), exp(-(t / mtbf)), PROBABILITY)
    operational = define(r"\operational", availability * reliability, PROBABILITY)
    work.assume(say("exponential"), about=[reliability])
    work.step(say("find.reliability", t=t), reliability)
    work.step(say("find.operational"), operational)
    work.answer("operational_availability", operational, AVAILABILITY)
    work.slip(operational, say("slips.no_availability"), reliability)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The moments follow the repair time, which sets how soon the availability settles."""
    changes: dict[str, Any] = {
        name: draw.probability(value) if name == "availability" else draw.near(value, 1.7)
        for name, value in sorted(inputs.plain().items())
        if name != "at"
    }
    if inputs.at:
        changes["at"] = stretched(inputs.at, changes["mttr"] / inputs.mttr if inputs.mttr else draw.factor(1.7))
    return changes


EXAMPLE = {"mtbf": 360, "mttr": 24, "mission": 48}
ANSWERS = ("mtbf", "mttr", "availability", "operational_availability", "availability_at", "mean_availability")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
