"""What each plan takes, and the size that follows from it as a plain number."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from relbook.kit import Count, Fault, Inputs, Phrasebook, PositiveCount, fault
from relbook.kit.advanced import Measure, PercentMeasure, ProbabilityMeasure, number_field
from relbook.maths import observation, quantiles
from relbook.maths.roots import NoRoot
from relbook.topics.laws.families.weibull import weibull_shape

say = Phrasebook(__file__, "observation_inputs")

Confidence = Annotated[float, number_field(ProbabilityMeasure, lambda x: 0.5 < x <= 0.99999, say("want.confidence"))]
Error = Annotated[float, number_field(Measure, lambda x: 0 < x <= 1, say("want.error"))]
Variation = Annotated[float, number_field(Measure, lambda x: 0.01 <= x <= 10, say("want.cv"))]
Survival = Annotated[float, number_field(PercentMeasure, lambda x: 1 <= x <= 99.9999, say("want.gamma"))]
TimeRatio = Annotated[float, number_field(Measure, lambda x: 0 < x <= 100, say("want.time_ratio"))]

# The inputs that a plan needs, and those that it may have.
TAKES = {
    "NUN": (("error",), ("law", "cv", "gamma")),
    "NUr": (("gamma",), ("failures", "items")),
    "NUT": (("error", "time_ratio"), ("law", "cv")),
    "NRr": (("error",), ("law",)),
    "NRT": (("error", "items"), ("law",)),
    "NMr": (("error",), ("law", "cv", "cv_repair")),
    "NMT": (("error", "items"), ("law",)),
}


class Given(Inputs):
    plan: Literal["NUN", "NUr", "NUT", "NRr", "NRT", "NMr", "NMT"]
    confidence: Confidence
    error: Error | None = None
    law: Literal["exponential", "weibull", "normal"] = "exponential"
    cv: Variation | None = None
    gamma: Survival | None = None
    failures: Count | None = None
    time_ratio: TimeRatio | None = None
    items: PositiveCount | None = None
    cv_repair: Variation | None = None

    def faults(self) -> Iterator[Fault]:
        yield from [*self._key_faults()] or [*self._law_faults()] or self._size_faults()

    def _key_faults(self) -> Iterator[Fault]:
        for key in TAKES[self.plan][0]:
            if key not in self.model_fields_set:
                yield fault(say("lacks", plan=self.plan, key=key))
        for key in sorted(self.model_fields_set - {"plan", "confidence"}):
            plans = [plan for plan, (needed, optional) in TAKES.items() if key in needed + optional]
            if self.plan not in plans:
                yield fault(say("unused", plan=self.plan, key=key, plans=", ".join(plans)), key)
        if self.plan == "NUr" and (self.items is None) == (self.failures is None):
            yield fault(say("items_or_failures"))

    def _law_faults(self) -> Iterator[Fault]:
        if self.law != "exponential":
            if self.plan not in ("NUN", "NUT"):
                yield fault(say("only_exponential", plan=self.plan), "law")
            elif self.cv is None:
                yield fault(say("law_needs_cv"), "law")
            elif self.law == "normal" and self.gamma and self.cv * quantiles.normal(self.survival) >= 1:
                yield fault(say("negative_life"), "cv")
        elif self.plan == "NMr" and (self.cv is None) != (self.cv_repair is None):
            yield fault(say("both_cvs"), "cv" if self.cv else "cv_repair")
        elif self.cv not in (None, 1):
            if self.plan != "NMr":
                yield fault(say("cv_needs_law"), "cv")
            elif "law" in self.model_fields_set:
                yield fault(say("cv_against_law"), "law")

    def _size_faults(self) -> Iterator[Fault]:
        if self.items and self.items > observation.LARGEST:
            yield fault(say("too_many_items", most=observation.LARGEST), "items")
        elif (size := self.size_with()) is None:
            yield fault(say("too_large", plan=self.plan, most=observation.LARGEST))
        elif size == 0:
            yield fault(say("too_few_items", least=self.size_with(items=None, failures=0)), "items")

    @property
    def survival(self) -> float:
        assert self.gamma is not None
        return self.gamma / 100

    @property
    def sized(self) -> Literal["items", "failures"]:
        """Which count the plan finds."""
        return "items" if self.plan.startswith("NU") and self.items is None else "failures"

    def size_with(self, **changes: Any) -> int | None:
        """The size if some inputs were otherwise; None if it is too large."""
        try:
            return self.model_copy(update=changes).size()
        except NoRoot:
            return None

    def size(self) -> int:
        confidence, error, cv = self.confidence, self.error, self.cv or 1.0
        if error is None:
            if self.items:
                return observation.percentile_failures(confidence, self.survival, self.items)
            return observation.percentile_items(confidence, self.survival, self.failures or 0)
        if self.cv_repair:
            return observation.availability_failures(confidence, error, cv, self.cv_repair)
        if self.law == "normal":
            if self.time_ratio:
                return observation.censored_normal_items(confidence, error, cv, self.time_ratio)
            if self.gamma:
                return observation.normal_percentile_items(confidence, error, cv, self.survival)
            return observation.normal_items(confidence, error, cv)
        shape = weibull_shape(cv) if self.law == "weibull" else 1
        failures = observation.weibull_failures(confidence, error, shape)
        if self.time_ratio:
            return observation.items_to_yield(failures, observation.failing_by(self.time_ratio, shape))
        return failures
