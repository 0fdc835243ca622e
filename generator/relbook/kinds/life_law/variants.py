"""Another law of the same family, and times that stand in it where the task's own stood in its law."""

from collections.abc import Iterable, Sequence
from typing import Any

from relbook.kinds.life_law.inputs import Given
from relbook.kit import Draw, tidy
from relbook.maths.laws import Law
from relbook.topics.laws import LawInputs, varied_law, worked_law
from relbook.topics.laws.family import on_step, round_step


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """Another law of the same family, asked about the same parts of it."""
    law = varied_law(inputs.law, draw)
    moved = moved_times([*(inputs.at or ()), *(inputs.between or ())], inputs.law, LawInputs.read(law), draw)
    changes: dict[str, Any] = {"law": law}
    for name in ("at", "between"):
        if times := getattr(inputs, name):
            changes[name] = [moved[time] for time in times]
    if inputs.probabilities:
        changes["probabilities"] = _varied_shares(inputs.probabilities, draw)
    if inputs.gamma:
        shares = _varied_shares([g / 100 for g in inputs.gamma], draw)
        changes["gamma"] = [f"{tidy(100 * p, 12)} %" if p < 0.01 else tidy(100 * p, 12) for p in shares]
    if inputs.items:
        changes["items"] = draw.count(inputs.items, 1.6, least=min(inputs.items, 10))
    return changes


def _varied_shares(shares: Sequence[float], draw: Draw) -> list[float]:
    """With one digit in the smaller of P and 1 − P, as tables of quantiles have them; unchanged if two would meet."""
    tails = [min(draw.near(min(share, 1 - share), digits=1), 0.5) for share in shares]
    varied = [tidy(1 - tail, 15) if share > 0.5 else tail for share, tail in zip(shares, tails, strict=True)]
    return varied if len(set(varied)) == len(varied) else list(map(float, shares))


def moved_times(times: Iterable[float], own: LawInputs, varied: LawInputs, draw: Draw) -> dict[float, float]:
    """Each time's new value. They keep their order, and one at 0, the mean, a known point or a corner stays so."""
    before, after = worked_law(own).law, worked_law(varied).law
    tied = {0.0: 0.0}
    if own.mean and varied.mean:
        tied[own.mean] = float(varied.mean)
    if own.point and varied.point:
        tied[own.point.time] = float(varied.point.time)
    if len(before.corners) == len(after.corners):
        tied |= {old: tidy(new, 12) for old, new in zip(before.corners, after.corners, strict=True)}
    is_plain = not before.corners and len(before.components) == 1
    move = own.family.moved_time if is_plain else _by_share
    moved, last = dict[float, float](), 0.0
    for time in sorted(set(times)):
        if not time:
            moved[time] = 0.0
            continue
        new, step = move(time, before, after, draw)
        new = tied.get(time, on_step(new, step))
        moved[time] = last = new if new > last else on_step(last + step, step)
    return moved


def _by_share(time: float, before: Law, after: Law, draw: Draw) -> tuple[float, float]:
    """The time by which about the same share has failed, and its step. One beyond a limit stays beyond it."""
    failed = float(before.unreliability(time))
    if time <= before.start:
        new = time * after.start / before.start
    elif time >= before.end:
        new = time * after.end / before.end
    elif 1e-12 < failed < 1 - 1e-12:
        odds = failed / (1 - failed) * draw.factor(1.4)
        new = float(after.quantile(odds / (1 + odds)))
    else:
        new = after.start + (time - before.start) * after.sd / before.sd
    if new <= 0:  # a normal part has failures before zero
        new = time * after.mean / before.mean
    room = min(abs(new - limit) or new for limit in (0, after.start, after.end))
    return new, round_step(min(room, after.sd) / 4)
