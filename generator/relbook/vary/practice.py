"""The variants that the site may publish for practice. They depend on the task alone, so dealing can avoid them."""

from relbook.read.task import Task
from relbook.solve.solved import Solved
from relbook.vary.drawing import Drawer, fingerprint

VARIANTS = 3
TRIES = 30


def practice_variants(task: Task) -> list[Solved]:
    """Fewer if the task has too few; never its own numbers or a row of its table."""
    drawer, found = Drawer(task), list[Solved]()
    seen = {fingerprint(given.plain()) for given in (task.given, *(variant.given for variant in task.variants))}
    for attempt in range(TRIES if task.variation else 0):
        if len(found) == VARIANTS:
            break
        outcome = drawer.attempt(drawer.draw("practice", task.id, attempt))
        if (
            outcome.verdict == "good"
            and outcome.solved
            and (key := fingerprint(outcome.solved.given.plain())) not in seen
        ):
            seen.add(key)
            found.append(outcome.solved)
    return found
