"""The normal law, not truncated at zero. Any two of its mean, its scatter and its known times fix it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import combinations
from typing import Any, ClassVar, NamedTuple

import numpy as np
from scipy import special

from relbook.kit import (
    PROBABILITY,
    TIME,
    Draw,
    Expression,
    Fault,
    Phi,
    Phrasebook,
    Quantity,
    Say,
    Solution,
    Tex,
    absolute,
    define,
    evaluate,
    exp,
    fault,
    pi,
    sqrt,
    tidy,
)
from relbook.maths import quantiles
from relbook.maths.laws import Law, Values, quietly
from relbook.maths.likelihood import likeliest, require_a_maximum
from relbook.topics.laws.family import FittableFamily, Moments, Parameter, Summary, on_step, round_step
from relbook.topics.laws.formulas import FAR_TAIL, Formulas
from relbook.topics.laws.sheet import Sheet
from relbook.topics.laws.sheet import say as worked
from relbook.topics.laws.stated import StatedLaw
from relbook.topics.tables import normal_quantile

say = Phrasebook(__file__)

MEAN, SD = Parameter("mean", r"\meanlife", TIME), Parameter("sd", r"\sigma", TIME)
# How many standard deviations each lies above the mean.
SCORES = {"min": -3.0, "mean": 0.0, "max": 3.0}
# A smaller share below zero changes no entry of a four-figure table, so truncation is not worth a word.
NOTICEABLE = 5e-5
# The three-sigma limit is below zero past V = 1/3; the margin keeps `min: 0` itself from a warning.
TOO_WIDE = 1 / 3 + 1e-9
# The scores at which the tables end, and at which a calculator's exponent does.
BY_FORMULA = (5, 20)
# Variants keep their coefficient of variation below this, unless the task's own is greater.
WIDEST_NORMAL = 0.32


@dataclass(frozen=True)
class Normal(Law):
    """Not truncated at zero."""

    mu: float
    sigma: float

    def log_reliability(self, t: Values) -> Values:
        return special.log_ndtr((self.mu - t) / self.sigma)

    @quietly
    def log_density(self, t: Values) -> Values:
        return -np.square((t - self.mu) / self.sigma) / 2 - math.log(self.sigma * math.sqrt(2 * math.pi))

    def quantile(self, q: Values) -> Values:
        return self.mu + self.sigma * special.ndtri(q)

    @property
    def mean(self) -> float:
        return self.mu

    @property
    def sd(self) -> float:
        return self.sigma


def standard_score(failing: Expression, surviving: Expression) -> Expression:
    """The z at which Φ(z) is the share that has failed."""
    return -normal_quantile(surviving) if evaluate(surviving) < FAR_TAIL else normal_quantile(failing)


@dataclass(frozen=True)
class NormalFormulas(Formulas):
    say = say
    mu: Quantity
    sigma: Quantity

    letter = "z"
    starts_at_zero = False
    small_tail = Decimal("0.02")  # 1 − Φ(z) would keep under three digits of a four-figure table

    @property
    def gives_failures(self) -> bool:
        return True

    def argument(self, t: Expression) -> Expression:
        return (t - self.mu) / self.sigma

    def _surviving(self, x: Expression) -> Expression:
        return Phi(-x)

    def _failing(self, x: Expression) -> Expression:
        return Phi(x)

    def _density(self, t: Expression, x: Expression) -> Expression:
        return exp(-(0.5 * x**2)) / (self.sigma * sqrt(2 * pi))

    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        return standard_score(failing, surviving)

    def time_at(self, x: Expression) -> Expression:
        return self.mu + x * self.sigma

    def interval_sentence(self, start: Quantity) -> Say:
        in_upper_tail = evaluate(self.reliability(start)) < self.small_tail
        return say("upper_interval") if in_upper_tail else self.sentence("interval")

    def beyond_tables(self, x: Quantity) -> Quantity | None:
        """Three terms of the asymptotic series, whose relative error is below 15/z⁶."""
        if not BY_FORMULA[0] <= abs(x.value) <= BY_FORMULA[1]:
            return None
        tail = exp(-(0.5 * x**2)) / (absolute(x) * sqrt(2 * pi)) * (1 - 1 / x**2 + 3 / x**4)
        return define(rf"\Phi({'-' if x.value > 0 else ''}{x.symbol})", tail, PROBABILITY, approximate=True)

    def add_slips(self, work: Solution, t: Quantity, x: Quantity | None, reliability: Quantity) -> None:
        if x:
            work.slip(x, say("slips.sign"), -x)


class NormalFamily(FittableFamily):
    place = 2
    say = say
    fixed_by = tuple(set(pair) for pair in combinations(("mean", "sd", "cv", "min", "max", "point"), 2))
    symbols: ClassVar = {"score": ("z", "0")}
    parameters = (MEAN, SD)
    formulas = NormalFormulas
    admits_zero = True

    def derive(self, known: Sheet) -> tuple[Law, Formulas]:
        match _anchors(known):
            case [limit, other]:
                _normal_from_two(known, limit, other)
            case [anchor]:
                _normal_from_one(known, anchor)
            case _ if "mean" not in known:
                known.find(say("mean_from_cv"), "mean", known["sd"] / known["cv"], TIME)
        if "sd" not in known:
            known.find(worked("sd_from_cv"), "sd", known["cv"] * known["mean"], TIME)
        law = Normal(float(known["mean"]), float(known["sd"]))
        if (share := float(law.unreliability(0))) > NOTICEABLE:
            known.notes.assume(say("not_truncated"))
        if law.sd / law.mean > TOO_WIDE:
            known.notes.warn(say("below_zero", share=tidy(share)))
        return law, NormalFormulas(known["mean"], known["sd"])

    def faults(self, law: StatedLaw) -> Iterator[Fault]:
        match _scored_times(law):
            case [(key, first, low), (other, second, high)] if (second - first) * (high - low) <= 0:
                if law.point is None:
                    yield fault(say("out_of_order", low=key, low_value=first, high=other, high_value=second))
                elif (first, low) == (second, high):
                    yield fault(say("point_at_mean"), "point")
                else:
                    there = round(float(Normal(0, 1).reliability(low)), 5)
                    yield fault(say("point_against", key=key, value=first, there=there, **law.point.plain()), "point")
            case [(_, 0, _)] if law.cv:
                yield fault(say("zero_min"))
            case [(key, _, score)] if law.cv and 1 + score * law.cv <= 0:
                yield fault(say("cv_too_large", cv=float(law.cv), key=key, most=tidy(-1 / score, 4)), "cv")
            case _ if (mean := _moments(law)[0]) <= 0:
                yield fault(say("mean_not_positive", keys=list(law.stated), mean=tidy(mean, 4)))

    def varied(self, law: StatedLaw, draw: Draw, stretch: float) -> dict[str, Any]:
        mean, sd = _moments(law)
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

    def moved_time(self, time: float, before: Law, after: Law, draw: Draw) -> tuple[float, float]:
        score = (time - before.mean) / before.sd + draw.uniform(-0.35, 0.35)
        new = max(after.mean + score * after.sd, time * after.mean / before.mean / 2)
        return new, round_step(min(after.sd, new))

    def by_moments(self, mean: float, sd: float) -> Law:
        return Normal(mean, sd)

    def worked_by_moments(self, work: Solution, moments: Moments) -> list[Quantity]:
        return [MEAN.define(moments.mean), SD.define(moments.sd)]

    def by_likelihood(self, failures: Values, suspensions: Values) -> Law:
        require_a_maximum(failures, suspensions, admits_zero=True)
        everything = np.concatenate((failures, suspensions))
        mean, sd = float(everything.mean()), float(everything.std())
        if not len(suspensions):
            return Normal(mean, sd)
        return likeliest(lambda x, y: Normal(mean + sd * math.sinh(x), sd * math.exp(y)), failures, suspensions)

    def worked_by_likelihood(self, law: Law, sample: Summary) -> list[Quantity] | None:
        if sample.moments is None:
            return None
        return [MEAN.define(sample.moments.mean), SD.define(sqrt(sample.moments.squares / sample.size))]


class _Anchor(NamedTuple):
    """A time that lies `sign · distance` standard deviations from the mean, as `rule` says."""

    time: Quantity
    sign: int
    distance: Quantity | int
    rule: Tex

    def beyond(self, start: Expression | int, unit: Quantity) -> Expression:
        return start + self.distance * unit if self.sign > 0 else start - self.distance * unit

    def mean(self, sd: Quantity) -> Expression:
        return self._replace(sign=-self.sign).beyond(self.time, sd)


def _anchors(known: Sheet) -> list[_Anchor]:
    def anchor(key: str, sign: int, distance: Quantity | int) -> _Anchor:
        shift = f"{'+' if sign > 0 else '-'} {distance.symbol if isinstance(distance, Quantity) else distance}"
        rule = Tex(f"{known.symbol(key)} = {known.symbol('mean')} {shift}{known.symbol('sd')}")
        return _Anchor(known[key], sign, distance, rule)

    anchors = [anchor(key, sign, 3) for key, sign in (("min", -1), ("max", 1)) if key in known]
    if anchors:
        known.notes.assume(say("three_sigma"))
    if "time" in known:
        score = known.define("score", standard_score(1 - known["reliability"], known["reliability"]))
        known.notes.step(say("score", z=score), score)
        known.notes.slip(score, say("slips.wrong_share"), -score)
        anchors.append(anchor("time", 1, score))
    return anchors


def _normal_from_two(known: Sheet, limit: _Anchor, other: _Anchor) -> None:
    if "time" not in known:
        known.find(say("midway"), "mean", (limit.time + other.time) / 2, TIME)
        sd = known.find(say("six_sigma"), "sd", (other.time - limit.time) / 6, TIME)
        known.notes.slip(sd, say("slips.six_sigma"), 2 * sd)
        return
    score = known["score"]
    spread = (other.time - limit.time) / (3 + score) if limit.sign < 0 else (limit.time - other.time) / (3 - score)
    sd = known.find(say("sd_from_anchors", rules=[limit.rule, other.rule]), "sd", spread, TIME)
    known.find(say("mean_from_anchor", rule=limit.rule), "mean", limit.mean(sd), TIME)


def _normal_from_one(known: Sheet, anchor: _Anchor) -> None:
    if mean := known.get("mean"):
        gap = anchor.time - mean if anchor.sign > 0 else mean - anchor.time
        known.find(say("sd_from_anchor", rule=anchor.rule), "sd", gap / anchor.distance, TIME)
        return
    if "sd" in known:
        mean = known.find(say("mean_from_anchor", rule=anchor.rule), "mean", anchor.mean(known["sd"]), TIME)
    else:
        spread = Tex(rf"{known.symbol('sd')} = {known.symbol('cv')}\,{known.symbol('mean')}")
        sentence = say("mean_from_anchor_and_cv", rule=anchor.rule, spread=spread)
        mean = known.find(sentence, "mean", anchor.time / anchor.beyond(1, known["cv"]), TIME)
    if "time" not in known:
        known.notes.slip(mean, say("slips.limit_as_mean"), anchor.time)


def _scored_times(law: StatedLaw) -> list[tuple[str, float, float]]:
    """The given times whose standard score is known, as key, time and score, with the point last."""
    anchors = [(key, float(law.stated[key]), score) for key, score in SCORES.items() if key in law.stated]
    if law.point:
        anchors.append(("point", float(law.point.time), -quantiles.normal(law.point.reliability)))
    return anchors


def _moments(law: StatedLaw) -> tuple[float, float]:
    match _scored_times(law), law.deviation, law.cv:
        case [(_, first, low), (_, second, high)], _, _:
            sd = (second - first) / (high - low)
            return first - low * sd, sd
        case [(_, time, score)], float(sd), _:
            return time - score * sd, sd
        case [(_, time, score)], _, float(cv):
            return time / (1 + score * cv), cv * time / (1 + score * cv)
    assert law.deviation and law.cv
    return law.deviation / law.cv, law.deviation


FAMILY = NormalFamily()
