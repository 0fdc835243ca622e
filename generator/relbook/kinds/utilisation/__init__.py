"""The share of a period that an item spends working, with and without its planned stops."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any

from pydantic import BeforeValidator

from relbook.kit import (
    AVAILABILITY,
    PROBABILITY,
    TIME,
    Draw,
    Fault,
    Inputs,
    Kind,
    Moment,
    Phrasebook,
    Quantity,
    Solution,
    Symbol,
    Time,
    define,
    fault,
    given,
    total,
)
from relbook.kit.advanced import as_list, decimal
from relbook.topics.terms import term

say = Phrasebook(__file__)

Stops = Annotated[list[Moment], BeforeValidator(as_list)]
UPTIME = r"T_{\words{w}{раб}{роб}}"
SUBSCRIPTS = {"maintenance": r"\words{pm}{ТО}{ТО}", "repairs": r"\words{rep}{рем}{рем}"}
COUNTS = {"maintenance": say("counts.planned"), "repairs": say("counts.unplanned")}


class Given(Inputs):
    uptime: Time | None = None
    calendar: Time | None = None
    maintenance: Stops = []  # noqa: RUF012 - pydantic copies defaults
    repairs: Stops = []  # noqa: RUF012

    def faults(self) -> Iterator[Fault]:
        stopped = sum(map(decimal, self.maintenance + self.repairs))
        if (self.uptime is None) == (self.calendar is None):
            yield fault(say("errors.one_period"))
        elif self.calendar is not None and stopped >= decimal(self.calendar):
            yield fault(say("errors.no_uptime", stopped=float(stopped), calendar=self.calendar), "calendar")
        if not self.model_fields_set & set(SUBSCRIPTS):
            yield fault(say("errors.no_stops"))


def solve(inputs: Given) -> Solution:
    """Utilisation is up time over up time, maintenance and repairs together; availability leaves maintenance out.

    A `calendar` period is taken to hold nothing else: no idle time.
    """
    work = Solution(say, say("statement"), source="operational")
    if inputs.calendar is not None:
        period = work.given("calendar", r"T_{\words{cal}{к}{к}}", inputs.calendar)
    else:
        period = work.given("uptime", UPTIME, inputs.uptime or 0)
    maintenance = _time_stopped(work, "maintenance", inputs.maintenance)
    repairs = _time_stopped(work, "repairs", inputs.repairs)
    uptime = period
    if inputs.calendar is not None:
        uptime = define(UPTIME, period - maintenance - repairs, TIME)
        work.assume(say("never_idle"))
        work.step(say("find.uptime"), uptime)

    utilisation = define(r"\utilisation", uptime / (uptime + maintenance + repairs), PROBABILITY)
    availability = define(r"\availability", uptime / (uptime + repairs), PROBABILITY)
    work.step(say("find.utilisation"), utilisation)
    work.step(say("find.availability"), availability)
    work.answer("utilisation", utilisation, AVAILABILITY)
    work.answer("availability", availability, AVAILABILITY, label=term("availability"))
    work.slip(utilisation, say("slips.no_maintenance"), availability)
    work.slip(availability, say("slips.with_maintenance"), utilisation)
    if inputs.calendar is not None:
        work.slip(uptime, say("slips.calendar_as_uptime"), period)
    return work


def _time_stopped(work: Solution, name: str, durations: Sequence[float]) -> Quantity:
    symbol, each = f"T_{{{SUBSCRIPTS[name]}}}", rf"t_{{{SUBSCRIPTS[name]}\,#}}"
    if not durations:
        none = given(symbol, 0, TIME)
        work.assume(say(f"no_stops.{name}"), about=[none])
        return none
    if len(durations) == 1:
        return work.given(say(f"totals.{name}"), symbol, durations[0], TIME)
    if len(set(durations)) == 1:
        count = work.given(COUNTS[name], f"n_{{{SUBSCRIPTS[name]}}}", len(durations))
        duration = work.given(say(f"equal_stops.{name}"), f"t_{{{SUBSCRIPTS[name]}}}", durations[0])
        stopped = define(symbol, count * duration, TIME)
    else:
        stopped = define(symbol, total(work.givens(name, each, durations), Symbol(each.replace("#", "i"))), TIME)
    work.step(say(f"find.{name}"), stopped)
    return stopped


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    def stops(durations: list[float]) -> list[float]:
        drawn = {duration: draw.near(duration) for duration in dict.fromkeys(durations)}
        return [drawn[duration] for duration in durations]

    # A calendar period is usually a year or a month, which the statement names.
    period = {"uptime": draw.near(inputs.uptime)} if inputs.uptime else {}
    return period | {name: stops(getattr(inputs, name)) for name in SUBSCRIPTS if getattr(inputs, name)}


EXAMPLE = {"uptime": 3500, "maintenance": [65, 65, 70], "repairs": [120, 240]}
ANSWERS = ("utilisation", "availability")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
