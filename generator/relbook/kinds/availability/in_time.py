"""The availability of an item that is up at time 0, at later moments and on average until them."""

import math
from collections.abc import Sequence

from relbook.kit import (
    AVAILABILITY,
    PROBABILITY,
    RATE,
    Column,
    Expression,
    Phrasebook,
    Quantity,
    Rows,
    Solution,
    Table,
    Tex,
    define,
    exp,
    is_small,
    of,
)
from relbook.topics.transient import MOMENT, settling_figure

say = Phrasebook(__file__, "availability")

POINT, MEAN = r"\availability", r"\overline{\availability}"


def in_time(work: Solution, moments: Sequence[Quantity], mtbf: Quantity, mttr: Quantity, steady: Quantity) -> None:
    """A(t) = A + U·exp(−(λ + μ)t), and its mean over [0, t], for exponential up and down times."""
    rate, repair_rate = define(r"\lambda", 1 / mtbf, RATE), define(r"\mu", 1 / mttr, RATE)
    down = define("U", rate / (rate + repair_rate), PROBABILITY)
    work.assume(say("in_time.assumed"), about=[down])
    work.step(say("in_time.rates"), rate, repair_rate, down)

    exponents = [(rate + repair_rate) * t for t in moments]
    points = [
        define(of(POINT, t), steady + down * exp(-x), PROBABILITY) for t, x in zip(moments, exponents, strict=True)
    ]
    means = [
        define(of(MEAN, t), _mean(steady, down, t, x), PROBABILITY) for t, x in zip(moments, exponents, strict=True)
    ]
    rows = Rows(work, len(moments), most=3)
    rows.step(say("in_time.point"), *points)
    rows.step(say("in_time.mean"), *means)
    columns = [Column(MOMENT, moments), Column(Tex(f"{POINT}(t)"), points), Column(Tex(f"{MEAN}(t)"), means)]
    rows.table(say("in_time.table"), Table(say("in_time.caption"), columns), numbered=False)
    work.answer("availability_at", points, AVAILABILITY)
    work.answer("mean_availability", means, AVAILABILITY)

    decay = float(rate) + float(repair_rate)
    figure = settling_figure(lambda t: -float(down) * math.expm1(-decay * t), float(down), 1 / decay, moments)
    work.step(say("in_time.plot"), figure, about=["availability_at"])

    for t, point, mean in zip(moments, points, means, strict=True):
        work.slip(point, say("slips.steady"), steady)
        work.slip(point, say("slips.no_repair"), exp(-(rate * t)))
        work.slip(mean, say("slips.point"), point)
        work.slip(mean, say("slips.ends"), (1 + point) / 2)


def _mean(steady: Quantity, down: Quantity, t: Quantity, exponent: Expression) -> Expression:
    """Just after the start, (1 − e⁻ˣ)/x cancels, and is replaced by the start of its series."""
    if not t.value or is_small(exponent):
        return 1 - down * (exponent / 2 - exponent**2 / 6) if t.value else steady + down
    return steady + down / exponent * (1 - exp(-exponent))
