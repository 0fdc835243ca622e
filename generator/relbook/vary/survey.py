"""What many draws of a task come to."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from relbook.faults import Fault, dotted
from relbook.formula import Quantity
from relbook.read.task import Task
from relbook.solve.solved import Solved
from relbook.vary.drawing import Drawer, fingerprint

INSPECTED = 3


@dataclass(frozen=True)
class Survey:
    """`ranges` holds the least and the greatest value of each asked answer; `cause` is the first refusal."""

    draws: int
    refused: int
    passed: int
    duplicates: int
    ranges: dict[str, tuple[float, float]]
    cause: tuple[Fault, ...]


def survey(task: Task, draws: int, inspect: Callable[[Solved], object]) -> Survey:
    """The first few good draws are also given to `inspect`, which may refuse them."""
    drawer = Drawer(task)
    verdicts, seen = Counter[str](), set[str]()
    values: dict[str, list[float]] = {}
    cause: tuple[Fault, ...] = ()
    for index in range(draws):
        outcome = drawer.attempt(drawer.draw("survey", task.id, index))
        verdicts[outcome.verdict] += 1
        cause = cause or outcome.faults[:1]
        if outcome.verdict == "good" and outcome.solved:
            seen.add(fingerprint(outcome.solved.given.plain()))
            if verdicts["good"] <= INSPECTED:
                inspect(outcome.solved)
            for answer in outcome.solved.asked.answers.values():
                for path, result in answer.leaves():
                    if isinstance(result, Quantity):
                        name = dotted(tuple(part for part in path if isinstance(part, str)))
                        values.setdefault(name, []).append(float(result))
    ranges = {name: (min(found), max(found)) for name, found in values.items()}
    cause = tuple(task.origin.place(f if f.file else f.under("vary") for f in cause))
    return Survey(draws, verdicts["refused"], verdicts["good"], verdicts["good"] - len(seen), ranges, cause)
