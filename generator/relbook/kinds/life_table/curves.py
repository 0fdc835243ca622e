"""The plots of a life table, and what can be read from them."""

from collections.abc import Sequence
from dataclasses import replace

from relbook.kinds.life_table.bathtub import FEWEST_INTERVALS, Periods, Row, periods_of
from relbook.kinds.life_table.intervals import Interval, say
from relbook.kit import RATE, Axis, Figure, Mark, Plot, Quantity, Say, Series, Solution, Tex, compare
from relbook.topics.terms import TIME_AXIS, term

PROBABILITY_AXIS = Axis(term("probability"), most=1)
# Where the rates differ by more than this factor, an ordinary plot flattens the early ones against its axis.
WIDEST_LINEAR_RANGE = 20


def _series(intervals: Sequence[Interval], tex: str, name: str, at_zero: float | None = None) -> Series:
    ends = [float(interval.end) for interval in intervals]
    values = [getattr(interval, name) for interval in intervals]
    ys = [float(value) if isinstance(value, Quantity) else None for value in values]
    if at_zero is None:
        return Series(Tex(tex), ends, ys, "marked")
    return Series(Tex(tex), [0.0, *ends], [at_zero, *ys], "marked")


def plot_indicators(work: Solution, intervals: Sequence[Interval]) -> None:
    shares = [
        _series(intervals, r"\reliability(t)", "reliability", 1),
        _series(intervals, r"\unreliability(t)", "unreliability", 0),
    ]
    rates = [_series(intervals, "f(t)", "density"), _series(intervals, r"\lambda(t)", "failure_rate")]
    work.step(
        say("find.plot_probabilities", crossing=_crossing(intervals)),
        Figure(say("captions.probabilities"), Plot(TIME_AXIS, PROBABILITY_AXIS, shares)),
        about=["reliability", "unreliability"],
    )
    work.step(
        say("find.plot_rates"),
        Figure(say("captions.rates"), Plot(TIME_AXIS, Axis(Tex(r"f\sep\ \lambda"), RATE), rates)),
        about=["density", "failure_rate"],
    )


def _crossing(intervals: Sequence[Interval]) -> Say:
    row = next((row for row in intervals if compare(row.reliability, 0.5) <= 0), None)
    if row is None:
        return say("crossing.never")
    if compare(row.reliability, 0.5) == 0:
        return say("crossing.at", end=row.end)
    return say("crossing.between", start=row.start, end=row.end)


def plot_gamma_lives(work: Solution, intervals: Sequence[Interval], marks: Sequence[Mark]) -> None:
    plot = Plot(TIME_AXIS, PROBABILITY_AXIS, [_series(intervals, r"\reliability(t)", "reliability", 1)], marks)
    work.step(say("find.plot_gamma"), Figure(say("captions.gamma"), plot, routine=True), about=["gamma_life"])


def read_periods(work: Solution, intervals: Sequence[Interval]) -> None:
    """Says which periods of life the hazard rate shows. A conclusion sees them as `periods` and `wear_out`."""
    entered = [row for row in intervals if row.working.value + row.failures.value]
    if len(entered) < FEWEST_INTERVALS or not any(row.failures.value for row in entered):
        return
    periods = periods_of([_row(interval) for interval in entered])
    _lead_in(work, entered)
    for sentence in _evidence(entered, periods):
        work.step(sentence, about=["failure_rate"], numbered=False)
    spans = {"early": periods.early, "useful": periods.useful, "wear_out": periods.wear_out}
    work.named["periods"] = [
        say(f"period_names.{name}", start=entered[span[0]].start, end=entered[span[-1]].end)
        for name, span in spans.items()
        if span
    ]
    work.named["wear_out"] = entered[periods.wear_out[0]].start if periods.wear_out else None


def _lead_in(work: Solution, intervals: Sequence[Interval]) -> None:
    curve = _series(intervals, r"\lambda(t)", "failure_rate")
    positive = [rate for rate in curve.ys if rate]
    if not positive or max(positive) <= WIDEST_LINEAR_RANGE * min(positive):
        work.step(say("periods.lead"), about=["failure_rate"])
        return
    curve = replace(curve, ys=[rate or None for rate in curve.ys])
    plot = Plot(TIME_AXIS, Axis(Tex(r"\lambda"), RATE, logarithmic=True), [curve])
    work.step(say("periods.lead_with_plot"), Figure(say("captions.logarithmic"), plot), about=["failure_rate"])


def _row(interval: Interval) -> Row:
    failures, rate = int(interval.failures.value), interval.failure_rate
    exposure = (float(interval.working) + failures) * (float(interval.end) - float(interval.start))
    return Row(failures, exposure, float(rate) if isinstance(rate, Quantity) else None)


def _evidence(intervals: Sequence[Interval], periods: Periods) -> list[Say]:
    def highest(positions: Sequence[int]) -> Quantity | None:
        rates = (intervals[i].failure_rate for i in positions)
        return max((rate for rate in rates if isinstance(rate, Quantity)), key=float, default=None)

    early, useful, wear_out = periods.early, periods.useful, periods.wear_out
    start, end = intervals[useful[0]].start, intervals[useful[-1]].end
    if not (early or wear_out or periods.peaks):
        return [say("periods.level")]
    sentences = [
        say("periods.early", end=start, rate=highest(early)) if early else say("periods.no_early"),
        say("periods.useful", start=start, end=end, rate=highest([i for i in useful if i not in periods.peaks])),
    ]
    if periods.peaks:
        sentences.append(say("periods.peaks", ends=[intervals[i].end for i in periods.peaks]))
    if not wear_out:
        sentences.append(say("periods.no_wear_out"))
    elif len(wear_out) == 1 and highest(wear_out) is None:
        sentences.append(say("periods.sudden_end", start=end))
    else:
        sentences.append(say("periods.wear_out", start=end, rate=highest(wear_out)))
    return sentences
