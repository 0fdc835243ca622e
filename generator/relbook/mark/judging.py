"""Marks one student's answers to one task."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

from relbook.formula import PROBABILITY, Quantity
from relbook.formula.evaluate import EXACT
from relbook.language.phrases import Say
from relbook.mark.entries import read_choice, read_entry, says_undefined
from relbook.mark.targets import power_sentence, reworked, right_targets, say, slip_targets, slipped_power, target
from relbook.solution.parts import Undefined, Verdict
from relbook.solution.selection import ancestry
from relbook.solve.boxes import Box
from relbook.solve.solved import Solved

# The last two are for the teacher to settle.
Status = Literal["right", "carried", "wrong", "empty", "unreadable"]
CREDIT: dict[Status, float] = {"right": 1, "carried": 0.5}


@dataclass(frozen=True)
class Mark:
    box: Box
    typed: str
    status: Status
    reason: Say | None = None
    value: Decimal | None = None

    @property
    def credit(self) -> float:
        return CREDIT.get(self.status, 0)

    @property
    def is_open(self) -> bool:
        return self.status in ("empty", "unreadable")


def judge(solved: Solved, boxes: Sequence[Box], entries: Mapping[int, str], decimal_comma: bool) -> list[Mark]:
    """`entries` holds what was typed for each box, by its number."""
    marks = [_on_its_own(solved, box, entries.get(box.number, ""), decimal_comma) for box in boxes]
    wrong = {
        mark.box.result: mark.value
        for mark in marks
        if mark.status == "wrong" and mark.value is not None and isinstance(mark.box.result, Quantity)
    }
    return [_explained(mark, solved, wrong) if mark.box.result in wrong else mark for mark in marks]


def _on_its_own(solved: Solved, box: Box, typed: str, decimal_comma: bool) -> Mark:
    result = box.result
    if not typed:
        return Mark(box, typed, "empty")
    if isinstance(result, Verdict):
        choice = read_choice(typed, result)
        return Mark(box, typed, "unreadable" if choice is None else "right" if choice == result.value else "wrong")
    if isinstance(result, Undefined):
        return Mark(box, typed, "right") if says_undefined(typed) else Mark(box, typed, "wrong", say("has_no_value"))
    value = read_entry(typed, result.unit, decimal_comma)
    targets = right_targets(result, solved)
    if value is None:
        # `1,200` is ambiguous in English, but not if one of its readings is the answer.
        readings = (read_entry(text, result.unit, True) for text in (typed, typed.replace(",", "")) if "," in typed)
        right = next((r for r in readings if r is not None and any(r in each for each in targets)), None)
        return Mark(box, typed, "unreadable") if right is None else Mark(box, typed, "right", value=right)
    return Mark(box, typed, "right" if any(value in each for each in targets) else "wrong", value=value)


def _explained(mark: Mark, solved: Solved, wrong: Mapping[Quantity, Decimal]) -> Mark:
    quantity, value, tolerance = mark.box.result, mark.value, solved.task.tolerance
    assert isinstance(quantity, Quantity) and value is not None
    if any(value in target(result, quantity, tolerance) for result in _following(quantity, wrong, solved)):
        return Mark(mark.box, mark.typed, "carried", say("carried"), value)
    reason = next((sentence for sentence, slip in slip_targets(quantity, solved) if value in slip), None)
    if reason is None and (power := slipped_power(value, quantity, tolerance)):
        reason = power_sentence(power)
    if reason is None and abs(value.adjusted() - quantity.value.adjusted()) <= 1:
        reason = say("slips.rounded") if quantity.value.quantize(value, ROUND_HALF_UP, EXACT) == value else None
    return Mark(mark.box, mark.typed, "wrong", reason, value)


def _following(quantity: Quantity, wrong: Mapping[Quantity, Decimal], solved: Solved) -> list[Decimal]:
    """What the student's own wrong answers lead to, by the solution's formulas or as 1 − P."""
    earlier = {other: value for other, value in wrong.items() if other in ancestry(quantity.needs)}
    results = [reworked(quantity, earlier)] if earlier else []
    for other, value in wrong.items():
        if other is quantity:
            break
        opposite = other.unit == quantity.unit == PROBABILITY and abs(other.value + quantity.value - 1) < 1e-12
        swapped = value in target(quantity.value, quantity, solved.task.tolerance)
        if opposite and not swapped and 0 < value < 1:
            results.append(EXACT.subtract(1, value))
    return [result for result in results if result is not None]
