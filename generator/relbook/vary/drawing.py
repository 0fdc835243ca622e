"""One draw of a task's inputs, and whether it is fit to hand out."""

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any, Literal

from relbook.chance import Draw, tidy
from relbook.faults import Fault, KeyPath, Refusal, dotted
from relbook.formula import given
from relbook.formula.parse import holds
from relbook.formula.tree import Quantity, decimal
from relbook.formula.units import AsTyped
from relbook.inputs.model import plain_key
from relbook.inputs.own_units import changing, without_units
from relbook.inputs.paths import in_place_of, value_at, with_values
from relbook.language.phrases import Phrasebook, Say
from relbook.read.task import Task
from relbook.solution.parts import Undefined
from relbook.solve.solved import Solved, solve, solved_as_written

say = Phrasebook(__file__, "vary")

LONGEST_MIXED_LIST = 8
Drawn = dict[str, Any]  # the inputs of a variant, as they could be typed and not yet checked


@dataclass(frozen=True)
class Outcome:
    """`unwanted` fails `require`, or under `auto` is a different problem from the task's own."""

    verdict: Literal["good", "unwanted", "refused"]
    solved: Solved | None = None
    faults: tuple[Fault, ...] = ()


def fingerprint(inputs: Drawn) -> str:
    return json.dumps(inputs, sort_keys=True)


def in_own_units(drawn: Drawn, typed: Mapping[KeyPath, AsTyped]) -> Drawn:
    """Drawn numbers in the units of the task's own, and tidy there. A scale keeps more digits, and so its steps."""
    by_list = {path[:-1]: own for path, own in typed.items() if isinstance(path[-1], int)}

    def converted(value: Any, path: KeyPath) -> Any:
        items = value_at(drawn, path[:-1]) if isinstance(path[-1], int) else []
        # In a list that is partly in the task's unit, each item keeps its own.
        is_sample = len(items) > LONGEST_MIXED_LIST
        own = typed.get(path) or (by_list.get(path[:-1]) if is_sample else None)
        if own is None or not isinstance(value, int | float):
            return value
        number, digits = float(value / own.ratio), max(2, len(own.value.normalize().as_tuple().digits))
        if is_sample or (len(items) > 2 and all(isinstance(x, int | float) for x in items) and items == sorted(items)):
            digits = 5 if math.isclose(tidy(number, 5), number) else max(digits, 3)
        return str(replace(own, value=decimal(tidy(number, digits))))

    converted_inputs: Drawn = changing(drawn, converted)
    return converted_inputs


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
            inputs = own.plain() | (self._by_recipe(Draw(*key, widening=widening)) if self.auto else {})
            held = self.task.variation.fixed if self.task.variation else ()
            inputs = with_values(inputs, {path: value_at(own.plain(), path) for path in held})
        picks = {path: Draw(*key, dotted(path)).integer(0, c.size - 1) for path, c in self.choices.items()}
        return self._with(inputs, picks)

    def _by_recipe(self, draw: Draw) -> Drawn:
        """A recipe works in the task's unit, and each input then goes back to its own."""
        task = self.task
        if not task.has_own_units:
            return dict(task.kind.recipe(task.given, draw))
        typed: dict[KeyPath, AsTyped] = {}
        with task.in_its_unit():
            bare = task.read_inputs(without_units(task.given.plain(), typed))
            return in_own_units(dict(task.kind.recipe(bare, draw)), typed)

    def every_draw(self) -> Iterator[Drawn]:
        for picks in product(*(range(choice.size) for choice in self.choices.values())):
            yield self._with(self.task.given.plain(), dict(zip(self.choices, picks, strict=True)))

    def _with(self, inputs: Drawn, picks: dict[KeyPath, int]) -> Drawn:
        own = self.task.given.plain() if self.task.has_own_units else {}
        with self.task.origin.placing("vary"), self.task.in_its_unit():
            values = {path: in_place_of(own, path, self.choices[path].value(index)) for path, index in picks.items()}
            return with_values(inputs, values)

    def attempt(self, inputs: Drawn) -> Outcome:
        try:
            solved = solve(self.task, self.task.read_inputs(inputs, self.task.decimal_comma))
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
    with solved.task.in_its_unit():
        inputs, answers = without_units(solved.given.plain()), solved.whole.values()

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
