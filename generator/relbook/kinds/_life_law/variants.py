"""Times for a varied law that stand where the task's own stood in its law."""

import math
from collections.abc import Iterable

from relbook.kinds._common.law_inputs import LawInputs, on_step, round_step
from relbook.kinds._common.worked_law import worked_law
from relbook.kit import Draw


def moved_times(times: Iterable[float], own: LawInputs, varied: LawInputs, draw: Draw) -> dict[float, float]:
    """Each time's new value. They keep their order, and one that is 0, the mean or the known point stays so."""
    before, after = worked_law(own).law, worked_law(varied).law
    tied = {0.0: 0.0}
    if own.mean and varied.mean:
        tied[own.mean] = float(varied.mean)
    if own.point and varied.point:
        tied[own.point.time] = float(varied.point.time)
    cv = min(after.sd / after.mean, 1)
    moved, last = dict[float, float](), 0.0
    for time in sorted(set(times)):
        if not time:
            moved[time] = 0.0
            continue
        if own.name == "normal":
            new = after.mean + ((time - before.mean) / before.sd + draw.uniform(-0.35, 0.35)) * after.sd
            new = max(new, time * after.mean / before.mean / 2)
            step = round_step(min(after.sd, new))
        else:
            power = cv / min(before.sd / before.mean, 1)
            new = after.mean * math.pow(time / before.mean, power) * draw.factor(1 + 0.4 * cv)
            step = round_step(new * cv / 5)
        new = tied.get(time, on_step(new, step))
        moved[time] = last = new if new > last else on_step(last + step, step)
    return moved
