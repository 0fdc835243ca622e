"""The normal law cut off at zero. Its `mean` and `sd` are those of the parent law, before the cut."""

import math
from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar

import numpy as np
from scipy import special

from relbook.kit import TIME, Expression, Phi, Phrasebook, Quantity, Say, Solution, define, evaluate, exp, pi, sqrt
from relbook.kit.advanced import Step
from relbook.maths.laws import Law, Values, quietly
from relbook.topics.laws.families.normal import Normal, NormalFamily, NormalFormulas, standard_score
from relbook.topics.laws.family import BY_MOMENTS, Family
from relbook.topics.laws.formulas import Formulas
from relbook.topics.laws.sheet import Sheet
from relbook.topics.laws.sheet import say as worked

say = Phrasebook(__file__, shared=NormalFamily.say)

# So near to zero that Φ has grown by under this part of itself, the density is as good as constant.
BARELY = Decimal("1e-6")


@dataclass(frozen=True)
class TruncatedNormal(Law):
    parent: Normal

    @property
    def _kept(self) -> float:
        return float(self.parent.reliability(0.0))

    @quietly
    def log_reliability(self, t: Values) -> Values:
        failing = self.unreliability(t)
        return np.where(failing < 0.5, np.log1p(-failing), self.parent.log_reliability(t) - math.log(self._kept))[()]

    def unreliability(self, t: Values) -> Values:
        t = np.maximum(t, 0)
        cut = self.parent.unreliability(0.0)
        gained = self.parent.unreliability(t) - cut
        failed = np.where(gained < 1e-5 * cut, t * self.parent.density(t / 2), gained)
        return np.minimum(failed / self._kept, 1)[()]

    def log_density(self, t: Values) -> Values:
        return np.where(np.less(t, 0), -np.inf, self.parent.log_density(t) - math.log(self._kept))[()]

    def quantile(self, q: Values) -> Values:
        return np.maximum(self.parent.quantile(self.parent.unreliability(0.0) + q * self._kept), 0)

    @property
    def mean(self) -> float:
        return self.parent.mu + self.parent.sigma**2 * float(self.density(0.0))

    @property
    def sd(self) -> float:
        score = self.parent.mu / self.parent.sigma
        lift = math.exp(-(score**2) / 2) / math.sqrt(2 * math.pi) / float(special.ndtr(score))
        return self.parent.sigma * math.sqrt(1 - lift * (lift + score))


@dataclass(frozen=True)
class TruncatedFormulas(NormalFormulas):
    """`score` is how many standard deviations the parent's mean lies above zero, and `factor` restores the area."""

    say = say
    score: Quantity
    factor: Quantity

    starts_at_zero = True

    @property
    def gives_failures(self) -> bool:
        return False

    def _surviving(self, x: Expression) -> Expression:
        return self.factor * (1 - Phi(x) if evaluate(Phi(-x)) >= self.small_tail else Phi(-x))

    def _failing(self, x: Expression) -> Expression:
        return self.factor * (Phi(x) - Phi(-self.score))

    def _is_barely_begun(self, failing: Expression) -> bool:
        return evaluate(failing) < BARELY * evaluate(Phi(-self.score))

    def _tails(self, t: Expression, x: Expression | None) -> tuple[Expression, Expression]:
        failing, surviving = super()._tails(t, x)
        if self._is_barely_begun(failing):
            failing = t * self._density(t, self.argument(t / 2))
            surviving = 1 - failing
        return failing, surviving

    def _density(self, t: Expression, x: Expression) -> Expression:
        return self.factor * exp(-(0.5 * x**2)) / (self.sigma * sqrt(2 * pi))

    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        if evaluate(failing) < Decimal("1e-4"):
            return standard_score(Phi(-self.score) + failing / self.factor, surviving / self.factor)
        return standard_score(1 - surviving / self.factor, surviving / self.factor)

    def time_by(self, symbol: str, failing: Expression, surviving: Expression) -> list[Quantity]:
        if self._is_barely_begun(failing):
            return [define(symbol, failing / self._density(failing, self.score), TIME, approximate=True)]
        return super().time_by(symbol, failing, surviving)

    def between(
        self, start: Quantity, end: Quantity, first: Expression | None = None, last: Expression | None = None
    ) -> Expression:
        first, last = first or self.argument(start), last or self.argument(end)
        if self.is_start(start) or self._is_barely_begun(self._failing(last)):
            return super().between(start, end, first, last)
        in_upper_tail = evaluate(Phi(-first)) < self.small_tail
        return self.factor * (Phi(-first) - Phi(-last) if in_upper_tail else Phi(last) - Phi(first))

    def interval_sentence(self, start: Quantity) -> Say:
        return self.sentence("interval")

    def add_slips(self, work: Solution, t: Quantity, x: Quantity | None, reliability: Quantity) -> None:
        super().add_slips(work, t, x, reliability)
        work.slip(reliability, say("slips.no_factor"), Phi(-self.argument(t)))


class TruncatedNormalFamily(Family):
    place = 7
    say = say
    fixed_by = BY_MOMENTS
    limits: ClassVar = {"cv": (1e-6, 1e6)}
    states_its_mean = False
    symbols: ClassVar = {
        "mean": ("m", "0"), "sd": (r"\sigma", "0"), "variance": ("D", "0"), "cv": ("V", "0"),
        "score": ("z", "0"), "factor": ("C", ""), "lift": ("k", ""),
    }  # fmt: skip

    def derive(self, known: Sheet) -> tuple[Law, Formulas]:
        if "cv" in known:
            known.find(worked("sd_from_cv"), "sd", known.pop("cv") * known["mean"], TIME)
        mu, sigma = known.reopen("mean"), known.reopen("sd")
        score = known.define("score", mu / sigma)
        factor = known.define("factor", 1 / Phi(score))
        known.notes.assume(say("at_zero"))
        known.notes.step(say("factor"), score, factor)
        lift = known.define("lift", factor * exp(-(0.5 * score**2)) / sqrt(2 * pi))
        mean = known.define("mean", mu + lift * sigma, TIME)
        known.moment_steps.append(Step(say("mean"), [lift, mean]))
        known.notes.slip(mean, say("slips.parent_mean"), mu)
        known.moment("sd", sigma * sqrt(1 - lift * score - lift**2))
        return TruncatedNormal(Normal(float(mu), float(sigma))), TruncatedFormulas(mu, sigma, score, factor)


FAMILY = TruncatedNormalFamily()
