"""A law that starts at the `shift`: no item fails before it, and the life beyond it has the ordinary law."""

from collections.abc import Callable
from dataclasses import dataclass

from relbook.kit import TIME, Expression, Phrasebook, Quantity, Say, Solution, compare
from relbook.kit.advanced import Step, node
from relbook.maths.laws import Law, Shifted
from relbook.topics.laws.formulas import ByFailureRate, Formulas, Purpose
from relbook.topics.laws.sheet import Sheet
from relbook.topics.laws.sheet import say as worked

say = Phrasebook(__file__)


@dataclass(frozen=True)
class ShiftedFormulas(Formulas):
    """The formulas of the `plain` law, with t − c for t. Whatever the plain law is, the rate is not constant."""

    plain: Formulas
    shift: Quantity

    def __post_init__(self) -> None:
        for name in ("say", "letter", "small_tail"):
            object.__setattr__(self, name, getattr(self.plain, name))

    def sentence(self, purpose: Purpose) -> Say:
        if purpose == "reliability" and isinstance(self.plain, ByFailureRate):
            return say("reliability")
        if purpose == "failure_rate" and self.plain.constant_rate:
            return say("constant_rate")
        own = self.plain.sentence(purpose)
        return say("quantile", how=own) if purpose == "quantile" else own

    def interval_sentence(self, start: Quantity) -> Say:
        return self.sentence("interval")

    def beyond_tables(self, x: Quantity) -> Quantity | None:
        return self.plain.beyond_tables(x)

    def add_slips(self, work: Solution, t: Quantity, x: Quantity | None, reliability: Quantity) -> None:
        work.slip(reliability, say("slips.not_subtracted"), self.plain.reliability(t))

    @property
    def gives_failures(self) -> bool:
        return self.plain.gives_failures

    def is_start(self, t: Expression) -> bool:
        return compare(t, self.shift) <= 0

    def argument(self, t: Expression) -> Expression:
        return self.plain.argument(t - self.shift)

    def _surviving(self, x: Expression) -> Expression:
        return self.plain._surviving(x)

    def _failing(self, x: Expression) -> Expression:
        return self.plain._failing(x)

    def density(self, t: Expression, x: Expression | None = None) -> Expression:
        return node(0) if compare(t, self.shift) < 0 else self.plain.density(t - self.shift, x)

    def _density(self, t: Expression, x: Expression) -> Expression:
        return self.density(t, x)

    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        return self.plain.argument_at(failing, surviving)

    def time_at(self, x: Expression) -> Expression:
        return self.shift + self.plain.time_at(x)


class ShiftedByFailureRate(ShiftedFormulas, ByFailureRate):
    def failure_rate(self, t: Expression) -> Expression:
        assert isinstance(self.plain, ByFailureRate)
        return node(0) if compare(t, self.shift) < 0 else self.plain.failure_rate(t - self.shift)


def derive_shifted(derive: Callable[[Sheet], tuple[Law, Formulas]], known: Sheet) -> tuple[Law, Formulas]:
    """A stated mean, coefficient of variation or point is that of the whole life, shift included."""
    shift = known["shift"]
    known.notes.assume(say("assumed"))
    if "cv" in known:
        known.find(worked("sd_from_cv"), "sd", known.pop("cv") * known["mean"], TIME)
    mean = known.pop("mean", None)
    known.symbols |= {"mean": (r"\bar\tau", ""), "time": (r"\tau", "0"), "cv": ("V", r"\tau")}
    if mean:
        beyond = known.find(say("mean_beyond"), "mean", mean - shift, TIME)
        known.notes.slip(beyond, say("slips.whole_mean"), mean)
    if "time" in known:
        known.find(say("time_beyond"), "time", known["time"] - shift, TIME)
    law, plain = derive(known)
    beyond = known.reopen("mean")
    known["mean"] = mean or known.define("mean", shift + beyond, TIME)
    if not mean:
        known.moment_steps.append(Step(say("mean"), [known["mean"]]))
        known.notes.slip(known["mean"], say("slips.not_added"), beyond)
    sort = ShiftedByFailureRate if isinstance(plain, ByFailureRate) else ShiftedFormulas
    return Shifted(law, float(shift)), sort(plain, shift)
