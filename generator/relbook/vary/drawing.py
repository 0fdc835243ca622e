"""One draw of a task's inputs, and whether it is fit to hand out."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any, Literal

from relbook.chance import Draw, tidy
from relbook.faults import Fault, KeyPath, Refusal, dotted
from relbook.formula import given
from relbook.formula.parse import holds
from relbook.formula.tree import Quantity
from relbook.inputs.model import plain_key
from relbook.inputs.paths import value_at, with_values
from relbook.language.phrases import Phrasebook, Say
from relbook.read.task import Task
from relbook.solution.parts import Undefined
from relbook.solve.solved import Solved, solve, solved_as_written

say = Phrasebook(__file__, "vary")

Drawn = dict[str, Any]  # the inputs of a variant, as they could be typed and not yet checked


@dataclass(frozen=True)
class Outcome:
    """`unwanted` fails `require`, or under `auto` is a different problem from the task's own."""

    verdict: Literal["good", "unwanted", "refused"]
    solved: Solved | None = None
    faults: tuple[Fault, ...] = ()


def fingerprint(inputs: Drawn) -> str:
    return json.dumps(inputs, sort_keys=True)


class Drawer:
    def __init__(self, task: Task) -> None:
        self.task = task
        self.auto = bool(task.variation and task.variation.auto)
        self.choices = (
            dict(sorted(task.variation.choices.items(), key=lambda c: dotted(c[0]))) if task.variation else {}
        )

    @property
    def size(self) -> int | None:
        """How many different draws there can be, if that is known."""
        return None if self.auto else math.prod(choice.size for choice in self.choices.values())

    def draw(self, *key: str | int, widening: int = 0) -> Drawn:
        """Each choice has a stream of its own, so adding one moves no other."""
        own = self.task.given
        with self.task.origin.placing("vary"):
            inputs = own.plain() | dict(self.task.kind.recipe(own, Draw(*key, widening=widening)) if self.auto else {})
            held = self.task.variation.fixed if self.task.variation else ()
            inputs = with_values(inputs, {path: value_at(own.plain(), path) for path in held})
        picks = {path: Draw(*key, dotted(path)).integer(0, c.size - 1) for path, c in self.choices.items()}
        return self._with(inputs, picks)

    def every_draw(self) -> Iterator[Drawn]:
        for picks in product(*(range(choice.size) for choice in self.choices.values())):
            yield self._with(self.task.given.plain(), dict(zip(self.choices, picks, strict=True)))

    def _with(self, inputs: Drawn, picks: dict[KeyPath, int]) -> Drawn:
        with self.task.origin.placing("vary"):
            return with_values(inputs, {path: self.choices[path].value(index) for path, index in picks.items()})

    def attempt(self, inputs: Drawn) -> Outcome:
        try:
            solved = solve(self.task, self.task.kind.inputs.read(inputs, self.task.decimal_comma))
        except Refusal as refusal:
            # Passing over it would hide the defect, and mending it later would change what the seed deals.
            if refusal.is_defect:
                raise
            return Outcome("refused", faults=refusal.faults)
        if impossible := self._impossible(solved):
            return Outcome("refused", faults=(Fault(impossible),))
        alike = not self.auto or _is_like(solved, self._own)
        return Outcome("good" if alike and meets_requirements(solved) else "unwanted", solved)

    def _impossible(self, drawn: Solved) -> Say | None:
        """A value that its quantity cannot have, such as a probability below 0, unless the task's own is so too."""
        if not drawn.whole.limits:
            return None
        for own, other in zip(self._own.whole.limits, drawn.whole.limits, strict=True):
            if own.admits(own.quantity.value) and not own.admits(other.quantity.value):
                return say("impossible", name=own.name, value=tidy(float(other.quantity), 4))
        return None

    @cached_property
    def _own(self) -> Solved:
        return solved_as_written(self.task)


def _is_like(drawn: Solved, own: Solved) -> bool:
    """No answer has lost or gained its value, so the work is of the same difficulty."""

    def undefined(solved: Solved) -> dict[KeyPath, bool]:
        answers = solved.asked.answers.values()
        return {path: isinstance(result, Undefined) for answer in answers for path, result in answer.leaves()}

    theirs, ours = undefined(drawn), undefined(own)
    return all(theirs[path] == ours[path] for path in theirs.keys() & ours.keys())


def meets_requirements(solved: Solved) -> bool:
    """A name in `require` is an answer's, or else an input's. An undefined answer meets nothing."""
    conditions = solved.task.file.require
    if not conditions:
        return True
    inputs, answers = solved.given.plain(), solved.whole.values()

    def resolve(path: KeyPath) -> Quantity:
        if plain_key(path[0]) in ("given", "answers") and len(path) > 1:
            value = value_at(inputs if plain_key(path[0]) == "given" else answers, path[1:])
        else:
            value = value_at(inputs | answers, path)
        if value is None:
            raise ArithmeticError
        if not isinstance(value, int | float):
            raise Refusal(Fault(say("not_a_number", name=dotted(path))))
        return given("", value + 0)

    def met(index: int) -> bool:
        with solved.task.origin.placing("require", index):
            try:
                return holds(conditions[index], resolve)
            except ArithmeticError:
                return False

    return all([met(index) for index in range(len(conditions))])  # noqa: C419 - every condition is read for mistakes
