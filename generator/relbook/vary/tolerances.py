"""How closely one answer must be given."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from relbook.faults import KeyPath
from relbook.formula import PERCENT, PLAIN, Quantity
from relbook.read.task import Task
from relbook.read.variation import Tolerance
from relbook.solution.parts import Result
from relbook.solve.boxes import AnswerBox, boxes
from relbook.solve.solved import Solved, solve
from relbook.vary.drawing import Drawer

NEAR_ONE = Decimal("0.9")
TRIAL_DRAWS = 12


def tolerance_for(box: AnswerBox, solved: Solved) -> Tolerance:
    """A number with no unit that stays between 0.9 and 1 is judged by 1 − P, or a bare 1 would always pass."""
    task = solved.task
    if task.tolerance.absolute or not _is_near_one(box.result) or not _may_be_a_share(box, solved):
        return task.tolerance
    return replace(task.tolerance, near_one=_stays_near_one(task, box.path))


@lru_cache(maxsize=256)
def _stays_near_one(task: Task, path: KeyPath) -> bool:
    """It takes a dozen solutions, and is the same for every student."""
    return all(_is_near_one(box.result) for variant in _typical_variants(task) for box in boxes(variant, [path]))


def _may_be_a_share(box: AnswerBox, solved: Solved) -> bool:
    """An indicator or a lecturer's own quantity may; a law's shape or scatter is near 1 only by chance."""
    has_limits = any(limits.quantity is box.result for limits in solved.whole.limits)
    return has_limits or solved.whole.answers[str(box.path[0])].indicator is not None


def _is_near_one(result: Result) -> bool:
    if not isinstance(result, Quantity) or result.unit not in (PLAIN, PERCENT):
        return False
    whole = 100 if result.unit == PERCENT else 1
    return NEAR_ONE * whole < result.value < whole


def _typical_variants(task: Task) -> Iterator[Solved]:
    """They depend on the task alone, so sheets, keys, marking and Moodle all agree."""
    yield solve(task)
    yield from (solve(task, variant.given) for variant in task.variants)
    drawer = Drawer(task)
    for index in range(TRIAL_DRAWS if task.variation else 0):
        outcome = drawer.attempt(drawer.draw("survey", index))
        if outcome.verdict == "good" and outcome.solved:
            yield outcome.solved
