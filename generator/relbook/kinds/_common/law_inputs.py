"""A life law as a task states it: a name, and just enough to fix the parameters."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import Annotated, Any, Literal

from pydantic import ValidationInfo, field_validator

from relbook.kinds._common.terms import law_name
from relbook.kit import (
    Draw,
    Fault,
    Inputs,
    Moment,
    Number,
    OpenProbability,
    Phrasebook,
    Positive,
    Rate,
    Refusal,
    Time,
    fault,
    tidy,
)
from relbook.kit.advanced import Measure, SquaredTimeMeasure, TimeMeasure, number_field
from relbook.maths import laws, quantiles

say = Phrasebook(__file__)

LawName = Literal["exponential", "normal", "weibull", "lognormal", "gamma", "rayleigh"]
Variance = Annotated[float, number_field(SquaredTimeMeasure, lambda x: x > 0, say("wanted_variance"))]

_BY_MOMENTS = [{"mean", "cv"}, {"mean", "sd"}]
FIXED_BY: dict[LawName, list[set[str]]] = {
    "exponential": [{"rate"}, {"mean"}, {"point"}],
    "normal": [set(pair) for pair in combinations(("mean", "sd", "cv", "min", "max", "point"), 2)],
    "weibull": [{"shape", "scale"}, {"shape", "mean"}, {"shape", "rate"}, *_BY_MOMENTS],
    "lognormal": [{"mu", "sigma"}, *_BY_MOMENTS],
    "gamma": [{"shape", "rate"}, {"shape", "mean"}, *_BY_MOMENTS],
    "rayleigh": [{"sigma"}, {"mean"}],
}
LIMITS: dict[LawName, dict[str, tuple[float, float]]] = {
    "weibull": {"shape": laws.SHAPES, "cv": (0.001, 100.0)},
    "lognormal": {"mu": (-100.0, 100.0), "sigma": (1e-6, 10.0), "cv": (1e-6, 1e6)},
    "gamma": {"shape": (0.01, 1e6), "cv": (0.001, 10.0)},
}
# How many standard deviations each lies above the mean of a normal law.
SCORES = {"min": -3.0, "mean": 0.0, "max": 3.0}
# Above this, a normal law puts a visible share of lives below zero.
WIDEST_NORMAL = 0.32


class Point(Inputs):
    time: Time
    reliability: OpenProbability


class LawInputs(Inputs):
    name: LawName
    shape: Positive | None = None
    scale: Time | None = None
    rate: Rate | None = None
    mu: Number | None = None
    sigma: Positive | None = None
    mean: Time | None = None
    sd: Time | None = None
    variance: Variance | None = None
    cv: Positive | None = None
    min: Moment | None = None
    max: Time | None = None
    point: Point | None = None

    @field_validator("rate", "sigma")
    @classmethod
    def _in_its_unit(cls, value: Measure, info: ValidationInfo) -> float:
        """Rayleigh's σ is a time, and Weibull's rate is not one per unit of time."""
        measures = {("rayleigh", "sigma"): TimeMeasure, ("weibull", "rate"): Measure}
        return measures.get((info.data.get("name", ""), info.field_name or ""), type(value)).of(value)

    @property
    def stated(self) -> dict[str, Any]:
        return {key: value for key, value in self if key != "name" and value is not None}

    @property
    def deviation(self) -> float | None:
        """The standard deviation, if it or the variance is given."""
        return math.sqrt(self.variance) if self.variance else self.sd

    def faults(self) -> Iterator[Fault]:
        keys, ways = ["sd" if key == "variance" else key for key in self.stated], FIXED_BY[self.name]
        if set(keys) in ways and len(keys) == len(ways[0]):
            yield from _normal_faults(self) if self.name == "normal" else _limit_faults(self)
            return
        if not set(keys) <= set[str]().union(*ways):
            cause = "unsuited"
        elif any(way <= set(keys) for way in ways):
            cause = "too_many"
        elif len(set(keys)) < len(ways[0]):
            cause = "too_few" if keys else "bare"
        else:
            cause = "unsuited"
        yield fault(say(cause, law=law_name(self.name), keys=list(self.stated), ways=say(f"fixed_by.{self.name}")))


def _limit_faults(law: LawInputs) -> Iterator[Fault]:
    values = law.stated
    if law.mean and law.deviation:
        values["cv"] = law.deviation / law.mean
    for key, (least, most) in LIMITS.get(law.name, {}).items():
        if key in values and not least <= values[key] <= most:
            value = tidy(values[key], 7)
            yield fault(say("beyond_limits", key=key, value=value, law=law_name(law.name), least=least, most=most))


def _anchors(law: LawInputs) -> list[tuple[str, float, float]]:
    """The given times whose standard score is known, as key, time and score, with the point last."""
    anchors = [(key, float(law.stated[key]), score) for key, score in SCORES.items() if key in law.stated]
    if law.point:
        anchors.append(("point", float(law.point.time), -quantiles.normal(law.point.reliability)))
    return anchors


def _normal_moments(law: LawInputs) -> tuple[float, float]:
    match _anchors(law), law.deviation, law.cv:
        case [(_, first, low), (_, second, high)], _, _:
            sd = (second - first) / (high - low)
            return first - low * sd, sd
        case [(_, time, score)], float(sd), _:
            return time - score * sd, sd
        case [(_, time, score)], _, float(cv):
            return time / (1 + score * cv), cv * time / (1 + score * cv)
    assert law.deviation and law.cv
    return law.deviation / law.cv, law.deviation


def _normal_faults(law: LawInputs) -> Iterator[Fault]:
    match _anchors(law):
        case [(key, first, low), (other, second, high)] if (second - first) * (high - low) <= 0:
            if law.point is None:
                yield fault(say("out_of_order", low=key, low_value=first, high=other, high_value=second))
            elif (first, low) == (second, high):
                yield fault(say("point_at_mean"), "point")
            else:
                there = round(float(laws.Normal(0, 1).reliability(low)), 5)
                yield fault(say("point_against", key=key, value=first, there=there, **law.point.plain()), "point")
        case [(_, 0, _)] if law.cv:
            yield fault(say("zero_min"))
        case [(key, _, score)] if law.cv and 1 + score * law.cv <= 0:
            yield fault(say("cv_too_large", cv=float(law.cv), key=key, most=tidy(-1 / score, 4)), "cv")
        case _ if (mean := _normal_moments(law)[0]) <= 0:
            yield fault(say("mean_not_positive", keys=list(law.stated), mean=tidy(mean, 4)))


def round_step(spread: float) -> float:
    """A power of ten to which times may be rounded when they matter to within about `spread`."""
    return math.pow(10, math.floor(math.log10(spread / 2)))


def on_step(time: float, step: float) -> float:
    return tidy(round(time / step) * step, 14)


def varied_law(law: LawInputs, draw: Draw, stretch: float | None = None) -> dict[str, Any]:
    """The same law stated by the same keys, of a like shape and with lives about `stretch` times as long."""
    stretch = stretch or draw.factor(1.6)
    for _ in range(20):
        changes = _varied_normal(law, draw, stretch) if law.name == "normal" else _varied_other(law, draw, stretch)
        varied = {key: changes.get(key, value) for key, value in law.plain().items()}
        try:
            LawInputs.read(varied)
        except Refusal:  # rounding has made two times meet, or a value has crossed its limit
            continue
        return varied
    return law.plain()


def _varied_normal(law: LawInputs, draw: Draw, stretch: float) -> dict[str, Any]:
    mean, sd = _normal_moments(law)
    cv = min(sd / mean, max(sd / mean, WIDEST_NORMAL) / 1.2) * draw.factor(1.2)
    mean, sd = mean * stretch, tidy(mean * stretch * cv)
    step = round_step(sd)
    changes: dict[str, Any] = {key: on_step(mean + score * sd, step) for key, score in SCORES.items()}
    if law.min == 0:
        changes["min"] = 0
    if law.point:
        reliability = draw.probability(law.point.reliability, 1.4)
        time = on_step(mean - quantiles.normal(reliability) * sd, step)
        changes["point"] = {"time": time, "reliability": reliability}
    return changes | {"sd": sd, "variance": tidy(sd**2, 4), "cv": tidy(cv)}


def _varied_other(law: LawInputs, draw: Draw, stretch: float) -> dict[str, Any]:
    changes: dict[str, Any] = {key: tidy(value * stretch) for key, value in law if key in ("mean", "scale") and value}
    if law.shape:
        changes["shape"] = _varied_shape(law.name, law.shape, draw)
    if law.rate and law.shape and law.name == "weibull":
        changes["rate"] = tidy(math.pow(math.pow(law.rate, 1 / law.shape) / stretch, changes["shape"]))
    elif law.rate:
        changes["rate"] = tidy(law.rate / stretch * (changes["shape"] / law.shape if law.shape else 1))
    if law.mu is not None:
        changes["mu"] = round(law.mu + math.log(stretch), 2)
    if law.sigma:
        changes["sigma"] = tidy(law.sigma * stretch) if law.name == "rayleigh" else draw.near(law.sigma, 1.2)
    if law.cv:
        changes["cv"] = draw.near(law.cv, 1.2)
    if law.deviation:
        sd = draw.near(law.deviation * stretch, 1.2)
        changes |= {"sd": sd, "variance": tidy(sd**2, 4)}
    if law.point:
        reliability = draw.probability(law.point.reliability, 1.4)
        changes["point"] = {"time": tidy(law.point.time * stretch), "reliability": reliability}
    return changes


def _varied_shape(name: LawName, shape: float, draw: Draw) -> float:
    """The failure rate still falls, stays or rises, and a whole number of stages stays whole."""
    if name == "gamma" and shape > 1 and shape.is_integer():
        return max(2, round(shape) + draw.integer(-1, 1))
    varied = draw.near(shape, 1.2)
    return varied if (varied - 1) * (shape - 1) > 0 else float(shape)
