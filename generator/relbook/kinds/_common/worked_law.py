"""A stated law worked out: the steps from what is given to its parameters, and its formulas."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from relbook.kinds._common import law_formulas
from relbook.kinds._common.law_formulas import Formulas, standard_score
from relbook.kinds._common.law_inputs import LawInputs, LawName
from relbook.kinds._common.lives import MEAN_SYMBOLS, mean_name
from relbook.kinds._common.tabulated import weibull_shape
from relbook.kinds._common.terms import law_name
from relbook.kit import (
    PLAIN,
    RATE,
    TIME,
    Expression,
    Phrasebook,
    Quantity,
    Say,
    Solution,
    Tex,
    Unit,
    define,
    exp,
    gamma,
    indexed,
    ln,
    pi,
    sqrt,
    tidy,
)
from relbook.kit.advanced import Step
from relbook.maths import laws

say = Phrasebook(__file__)

MOST_BELOW_ZERO = 0.01
# A letter and its subscript, for each key and for the parameters that one law writes in its own way.
SYMBOLS = {
    "shape": ("b", ""), "scale": ("a", ""), "rate": (r"\lambda", ""), "mu": (r"\mu", ""), "sd": (r"\sigma", ""),
    "sigma": (r"\sigma", r"\mathrm{ln}"), "variance": ("D", ""), "cv": ("V", ""), "score": ("z", "0"),
    "min": ("t", r"\mathrm{min}"), "max": ("t", r"\mathrm{max}"), "time": ("t", "0"),
    "reliability": (r"\reliability", "0"), "weibull_rate": (r"\lambda", "0"), "gamma_rate": (r"\lambda", "0"),
    "gamma_shape": ("k", ""), "rayleigh_sigma": (r"\sigma", "0"),
}  # fmt: skip


@dataclass(frozen=True)
class WorkedLaw:
    """`notes` holds the givens, assumptions, warnings, slips and the steps that find the parameters.

    `moment_steps` find `mean` and `sd` where those steps have not.
    """

    law: laws.Law
    formulas: Formulas
    mean: Quantity
    sd: Quantity
    notes: Solution
    moment_steps: list[Step]

    @property
    def steps(self) -> list[Step]:
        return self.notes.steps

    def reliability(self, t: Quantity) -> Expression:
        return self.formulas.reliability(t)

    def unreliability(self, t: Quantity) -> Expression:
        return self.formulas.unreliability(t)

    def density(self, t: Quantity) -> Expression:
        return self.formulas.density(t)

    def add_to(self, work: Solution) -> None:
        """All but `moment_steps`. An assumption that another law has made is not repeated."""
        made = {remark.sentence.name for remark in work.assumptions}
        work.assumptions += [remark for remark in self.notes.assumptions if remark.sentence.name not in made]
        work.data += self.notes.data
        work.steps += self.steps
        work.warnings += self.notes.warnings
        work.slips += self.notes.slips


def worked_law(inputs: LawInputs, index: object = None, mean: tuple[str, Say] | None = None) -> WorkedLaw:
    """`index` goes on every symbol. `mean` is the mean's symbol and name, if it is not a time to failure."""
    sheet = _Sheet(inputs, index, *(mean or (MEAN_SYMBOLS["time-to-failure"], mean_name("time-to-failure"))))
    law, formulas = _DERIVATIONS[inputs.name](sheet)
    if not all(1e-150 < float(sheet[key]) < 1e150 for key in ("mean", "sd")):
        raise OverflowError
    return WorkedLaw(law, formulas, sheet["mean"], sheet["sd"], sheet.notes, sheet.moment_steps)


class _Sheet(dict[str, Quantity]):
    """What is known of one law so far, by key."""

    def __init__(self, inputs: LawInputs, index: object, mean_symbol: str, mean_label: Say) -> None:
        self.name, self.index, self.mean_symbol = inputs.name, index, mean_symbol
        self.notes, self.moment_steps = Solution(say, law_name(inputs.name)), list[Step]()
        self.notes.condition(law_name(inputs.name))
        values = inputs.stated | dict(inputs.point or ())
        values.pop("point", None)
        for key, value in values.items():
            own = f"{self.name}_{key}"
            label = mean_label if key == "mean" else own if f"inputs.{own}" in say else key
            self[key] = self.notes.given(label, self.symbol(key), value)
        if "variance" in self:
            self.find(say("sd_from_variance"), "sd", sqrt(self["variance"]), TIME)
            self.notes.slip(self["sd"], say("slips.variance"), self["variance"])

    def symbol(self, key: str) -> str:
        letter, under = (self.mean_symbol, "") if key == "mean" else SYMBOLS.get(f"{self.name}_{key}", SYMBOLS[key])
        subscript = r",\,".join(str(part) for part in (under, self.index) if part not in ("", None))
        return indexed(letter, subscript) if subscript else letter

    def define(self, key: str, formula: Expression, unit: Unit = PLAIN) -> Quantity:
        self[key] = define(self.symbol(key), formula, unit)
        return self[key]

    def find(self, sentence: Say, key: str, formula: Expression, unit: Unit = PLAIN) -> Quantity:
        self.notes.step(sentence, self.define(key, formula, unit))
        return self[key]

    def moment(self, key: str, formula: Expression) -> Quantity:
        """The mean or the standard deviation from the parameters, unless it is known by a shorter way."""
        if key not in self:
            sentence = say(f"{self.name}.{key}")
            if key == "sd" and "cv" in self:
                sentence, formula = say("sd_from_cv"), self["cv"] * self["mean"]
            self.moment_steps.append(Step(sentence, [self.define(key, formula, TIME)]))
        return self[key]

    def cv(self) -> Quantity:
        return self.get("cv") or self.find(say("cv"), "cv", self["sd"] / self["mean"])


_Derived = tuple[laws.Law, Formulas]


def _exponential(known: _Sheet) -> _Derived:
    if "mean" in known:
        known.find(say("exponential.from_mean"), "rate", 1 / known["mean"], RATE)
    elif "time" in known:
        known.find(say("exponential.from_point"), "rate", -(ln(known["reliability"]) / known["time"]), RATE)
    rate = known["rate"]
    known.moment("sd", known.moment("mean", 1 / rate))
    return laws.Exponential(float(rate)), law_formulas.Exponential(rate)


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


def _anchors(known: _Sheet) -> list[_Anchor]:
    def anchor(key: str, sign: int, distance: Quantity | int) -> _Anchor:
        shift = f"{'+' if sign > 0 else '-'} {distance.symbol if isinstance(distance, Quantity) else distance}"
        rule = Tex(f"{known.symbol(key)} = {known.symbol('mean')} {shift}{known.symbol('sd')}")
        return _Anchor(known[key], sign, distance, rule)

    anchors = [anchor(key, sign, 3) for key, sign in (("min", -1), ("max", 1)) if key in known]
    if anchors:
        known.notes.assume(say("three_sigma"))
    if "time" in known:
        score = known.define("score", standard_score(1 - known["reliability"], known["reliability"]))
        known.notes.step(say("normal.score", z=score), score)
        known.notes.slip(score, say("slips.wrong_share"), -score)
        anchors.append(anchor("time", 1, score))
    return anchors


def _normal_from_two(known: _Sheet, limit: _Anchor, other: _Anchor) -> None:
    if "time" not in known:
        known.find(say("normal.midway"), "mean", (limit.time + other.time) / 2, TIME)
        sd = known.find(say("normal.six_sigma"), "sd", (other.time - limit.time) / 6, TIME)
        known.notes.slip(sd, say("slips.six_sigma"), 2 * sd)
        return
    score = known["score"]
    spread = (other.time - limit.time) / (3 + score) if limit.sign < 0 else (limit.time - other.time) / (3 - score)
    sd = known.find(say("normal.sd_from_anchors", rules=[limit.rule, other.rule]), "sd", spread, TIME)
    known.find(say("normal.mean_from_anchor", rule=limit.rule), "mean", limit.mean(sd), TIME)


def _normal_from_one(known: _Sheet, anchor: _Anchor) -> None:
    if mean := known.get("mean"):
        gap = anchor.time - mean if anchor.sign > 0 else mean - anchor.time
        known.find(say("normal.sd_from_anchor", rule=anchor.rule), "sd", gap / anchor.distance, TIME)
        return
    if "sd" in known:
        mean = known.find(say("normal.mean_from_anchor", rule=anchor.rule), "mean", anchor.mean(known["sd"]), TIME)
    else:
        spread = Tex(rf"{known.symbol('sd')} = {known.symbol('cv')}\,{known.symbol('mean')}")
        sentence = say("normal.mean_from_anchor_and_cv", rule=anchor.rule, spread=spread)
        mean = known.find(sentence, "mean", anchor.time / anchor.beyond(1, known["cv"]), TIME)
    if "time" not in known:
        known.notes.slip(mean, say("slips.limit_as_mean"), anchor.time)


def _normal(known: _Sheet) -> _Derived:
    known.notes.assume(say("not_truncated"))
    match _anchors(known):
        case [limit, other]:
            _normal_from_two(known, limit, other)
        case [anchor]:
            _normal_from_one(known, anchor)
        case _ if "mean" not in known:
            known.find(say("normal.mean_from_cv"), "mean", known["sd"] / known["cv"], TIME)
    if "sd" not in known:
        known.find(say("sd_from_cv"), "sd", known["cv"] * known["mean"], TIME)
    law = laws.Normal(float(known["mean"]), float(known["sd"]))
    if (share := float(law.unreliability(0))) > MOST_BELOW_ZERO:
        known.notes.warn(say("below_zero", share=tidy(share)))
    return law, law_formulas.Normal(known["mean"], known["sd"])


def _weibull(known: _Sheet) -> _Derived:
    shape = known.get("shape") or known.find(say("weibull.shape"), "shape", weibull_shape(known.cv()))
    factor, rate = gamma(1 + 1 / shape), known.get("rate")
    if rate:
        scale = known.define("scale", rate ** -(1 / shape), TIME)
        known.moment_steps.append(Step(say("weibull.scale_from_rate"), [scale]))
    elif "mean" in known:
        scale = known.find(say("weibull.scale_from_mean"), "scale", known["mean"] / factor, TIME)
        known.notes.slip(scale, say("slips.scale_as_mean"), known["mean"])
    scale = known["scale"]
    if "mean" not in known:
        known.notes.slip(known.moment("mean", scale * factor), say("slips.scale_as_mean"), scale)
    known.moment("sd", scale * sqrt(gamma(1 + 2 / shape) - factor**2))
    formulas = law_formulas.WeibullByRate(shape, rate) if rate else law_formulas.Weibull(shape, scale)
    return laws.Weibull(float(shape), float(scale)), formulas


def _lognormal(known: _Sheet) -> _Derived:
    if "mean" in known:
        sigma = known.define("sigma", sqrt(ln(1 + known.cv() ** 2)))
        known.notes.step(say("lognormal.parameters"), sigma, known.define("mu", ln(known["mean"]) - sigma**2 / 2))
    mu, sigma = known["mu"], known["sigma"]
    if "mean" not in known:
        known.notes.slip(known.moment("mean", exp(mu + sigma**2 / 2)), say("slips.median_as_mean"), exp(mu))
    known.moment("sd", known["mean"] * sqrt(exp(sigma**2) - 1))
    return laws.Lognormal(float(mu), float(sigma)), law_formulas.Lognormal(mu, sigma)


def _gamma(known: _Sheet) -> _Derived:
    shape = known.get("shape") or known.find(say("gamma.shape"), "shape", 1 / known.cv() ** 2)
    rate = known.get("rate") or known.find(say("gamma.rate"), "rate", shape / known["mean"], RATE)
    known.moment("mean", shape / rate)
    known.moment("sd", sqrt(shape) / rate)
    return laws.Gamma(float(shape), float(rate)), law_formulas.Gamma(shape, rate)


def _rayleigh(known: _Sheet) -> _Derived:
    sigma = known.get("sigma") or known.find(say("rayleigh.sigma"), "sigma", known["mean"] * sqrt(2 / pi), TIME)
    known.moment("mean", sigma * sqrt(pi / 2))
    known.moment("sd", sigma * sqrt(2 - pi / 2))
    return laws.Weibull(2, float(sigma) * 2**0.5), law_formulas.Rayleigh(sigma)


_DERIVATIONS: dict[LawName, Callable[[_Sheet], _Derived]] = {
    "exponential": _exponential,
    "normal": _normal,
    "weibull": _weibull,
    "lognormal": _lognormal,
    "gamma": _gamma,
    "rayleigh": _rayleigh,
}
