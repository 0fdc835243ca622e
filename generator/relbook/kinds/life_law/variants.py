"""Times for a varied law that stand where the task's own stood in its law."""

from collections.abc import Iterable

from relbook.kit import Draw
from relbook.topics.laws import LawInputs, worked_law
from relbook.topics.laws.family import on_step


def moved_times(times: Iterable[float], own: LawInputs, varied: LawInputs, draw: Draw) -> dict[float, float]:
    """Each time's new value. They keep their order, and one that is 0, the mean or the known point stays so."""
    before, after = worked_law(own).law, worked_law(varied).law
    tied = {0.0: 0.0}
    if own.mean and varied.mean:
        tied[own.mean] = float(varied.mean)
    if own.point and varied.point:
        tied[own.point.time] = float(varied.point.time)
    moved, last = dict[float, float](), 0.0
    for time in sorted(set(times)):
        if not time:
            moved[time] = 0.0
            continue
        new, step = own.family.moved_time(time, before, after, draw)
        new = tied.get(time, on_step(new, step))
        moved[time] = last = new if new > last else on_step(last + step, step)
    return moved
