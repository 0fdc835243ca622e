"""Availability on its way from 1 to the steady value: the limit on moments, their variants, and the plot."""

from collections.abc import Callable, Iterator, Sequence

from relbook.kit import TIME, Axis, Fault, Figure, Mark, Phrasebook, Plot, Quantity, Series, Tex, curve, fault, tidy

say = Phrasebook(__file__)

MOST_MOMENTS = 100
MOST_MARKED = 3
# Nearer to 1 than this, the ticks of an axis of availability would be rows of nines.
LEAST_VISIBLE = 1e-3
# After so many time constants the curve has met its asymptote.
SETTLED = 5
# A moment later than so many would squeeze the whole descent against the axis.
LONG_SETTLED = 40

MOMENT = say("moment")


def too_many_moments(moments: Sequence[float] | None) -> Iterator[Fault]:
    if moments and len(moments) > MOST_MOMENTS:
        yield fault(say("errors.too_many", count=len(moments), most=MOST_MOMENTS), "at")


def stretched(moments: Sequence[float], factor: float) -> list[float]:
    """One round factor for them all, so that they stay apart and in order."""
    return [tidy(moment * tidy(factor, 1), 6) for moment in moments]


def settling_figure(
    unavailability: Callable[[float], float], steady: float, time_constant: float, moments: Sequence[Quantity]
) -> Figure:
    """`steady` is the limit of the unavailability, and `time_constant` that of its slowest exponential."""
    is_tiny = steady < LEAST_VISIBLE

    def level(down: float) -> float:
        return down if is_tiny else 1 - down

    shown = [float(t) for t in moments if float(t) <= LONG_SETTLED * time_constant]
    end = max([SETTLED * time_constant, *(1.05 * t for t in shown)])
    letter = "U" if is_tiny else r"\availability"
    lines = [
        curve(Tex(f"{letter}(t)"), lambda t: level(unavailability(t)), 0, end),
        Series(say("steady"), [0, end], [level(steady)] * 2),
    ]
    marks = [Mark(t, level(unavailability(t))) for t in shown]
    if len(marks) > MOST_MARKED:
        lines.append(Series(say("asked"), shown, [mark.y for mark in marks], "points"))
        marks = []
    label = Tex(f"{letter}(t)")
    upright = Axis(label) if is_tiny else Axis(label, least=max(0, 1 - 1.2 * steady), most=1)
    plot = Plot(Axis(MOMENT, TIME), upright, lines, marks)
    return Figure(say("captions.down" if is_tiny else "captions.up"), plot, routine=True)
