"""What an availability test is given, as typed and as quantities."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Literal

from relbook.kit import TIME, Fault, Inputs, ListOf, Moment, Phrasebook, Quantity, Solution, Time, define, fault
from relbook.kit.advanced import Measure, ProbabilityMeasure, number_field
from relbook.maths.availability_plans import LONGEST
from relbook.topics.mtbf_risks import Risk

say = Phrasebook(__file__, "availability_test")

HIGHEST_LEVEL = 0.999
MOST_RISK = 0.8
LIMIT = r"U_{\words{lim}{пр}{гр}}"

Level = Annotated[float, number_field(ProbabilityMeasure, lambda x: 1e-12 <= x <= HIGHEST_LEVEL, say("want.level"))]
Shape = Annotated[float, number_field(Measure, lambda x: 0.1 <= x <= 100, say("want.shape"))]
Duration = Annotated[float, number_field(Measure, lambda x: 0.001 <= x <= LONGEST, say("want.duration"))]


class Given(Inputs):
    plan: Literal["failures", "long", "short", "sequential"]
    u0: Level
    u1: Level | None = None
    duration: Duration | None = None
    alpha: Risk
    beta: Risk
    shape: Shape = 1.0
    mtbf: Time | None = None
    uptimes: ListOf[Time] | None = None
    downtimes: ListOf[Moment] | None = None

    def faults(self) -> Iterator[Fault]:
        if self.plan == "short":
            if (self.u1 is None) == (self.duration is None):
                yield fault(say("errors.u1_or_duration"))
        elif self.duration is not None:
            yield fault(say("errors.no_duration"), "duration")
        elif self.u1 is None:
            yield fault(say("errors.no_u1"))
        if self.u1 is not None and self.u1 <= self.u0 * (1 + 1e-14):
            yield fault(say("errors.order", u0=float(self.u0), u1=float(self.u1)), "u1")
        if self.alpha + self.beta > MOST_RISK:
            yield fault(say("errors.risks", most=MOST_RISK), "beta")
        ups, downs = len(self.uptimes or ()), len(self.downtimes or ())
        if ups - downs not in (0, 1):
            yield fault(say("errors.log", ups=ups, downs=downs), "downtimes" if downs else "uptimes")
        if ups and self.mtbf is None and self.plan in ("long", "short"):
            yield fault(say("errors.no_mtbf"), "uptimes")


@dataclass(frozen=True)
class Terms:
    """What producer and consumer have agreed. The `target` is the rejectable level, or a short test's duration."""

    u0: Quantity
    target: Quantity
    alpha: Quantity
    beta: Quantity
    p: Quantity
    mtbf: Quantity | None

    @classmethod
    def listed(cls, work: Solution, inputs: Given) -> "Terms":
        u0 = work.given("u0", "U_0", inputs.u0)
        target = work.given("u1", "U_1", inputs.u1) if inputs.u1 else work.given("duration", "m", inputs.duration or 0)
        alpha, beta = work.given("alpha", r"\alpha", inputs.alpha), work.given("beta", r"\beta", inputs.beta)
        p = work.given(say("exponential.shape") if inputs.shape == 1 else "shape", "p", inputs.shape)
        return cls(u0, target, alpha, beta, p, work.given("mtbf", r"\mtbf", inputs.mtbf) if inputs.mtbf else None)


def discrimination(work: Solution, terms: Terms) -> Quantity:
    ratio = define("D", terms.target / terms.u0)
    work.step(say("ratio"), ratio)
    work.answer("ratio", ratio, asked=False)
    return ratio


def mean_time(work: Solution, terms: Terms, failures: Quantity) -> None:
    """How long so many cycles of a good item take, if its mean up time is known."""
    if terms.mtbf:
        time = define(r"\bar{T}", failures * terms.mtbf / (1 - terms.u0), TIME)
        work.step(say("mean_time"), time)
        work.answer("mean_time", time, asked=False)
