"""Marks one student's answers to one task."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal
from functools import partial
from typing import Literal

from relbook.formula import PROBABILITY, Quantity
from relbook.formula.evaluate import EXACT
from relbook.language.phrases import Say
from relbook.mark.entries import Habits, Unreadable, read_choice, read_entry, says_undefined
from relbook.mark.sets import flaw, read_sets
from relbook.mark.targets import power_sentence, reworked, right_targets, say, slip_targets, slipped_power, target
from relbook.read.variation import Tolerance
from relbook.solution.parts import NameSets, Undefined, Verdict
from relbook.solution.selection import ancestry
from relbook.solve.boxes import AnswerBox
from relbook.solve.solved import Solved
from relbook.vary.tolerances import tolerance_for

# The last two are for the teacher to settle.
Status = Literal["right", "carried", "wrong", "empty", "unreadable"]
# A cell that a spreadsheet took for a date, and that was then set back to a number, holds the day's serial number.
DATE_SERIALS = range(43_000, 55_000)
CREDIT: dict[Status, float] = {"right": 1, "carried": 0.5}


@dataclass(frozen=True)
class Judgement:
    box: AnswerBox
    tolerance: Tolerance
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


def judge(solved: Solved, boxes: Sequence[AnswerBox], entries: Mapping[int, str], habits: Habits) -> list[Judgement]:
    """`entries` holds what was typed for each box, by its number."""
    marks = [_on_its_own(solved, box, entries.get(box.number, ""), habits) for box in boxes]
    wrong = {
        mark.box.result: mark.value
        for mark in marks
        if mark.status == "wrong" and mark.value is not None and isinstance(mark.box.result, Quantity)
    }
    return [_explained(mark, solved, wrong) if mark.box.result in wrong else mark for mark in marks]


def _on_its_own(solved: Solved, box: AnswerBox, typed: str, habits: Habits) -> Judgement:
    result, tolerance = box.result, tolerance_for(box, solved)
    mark = partial(Judgement, box, tolerance, typed)
    if not typed:
        return mark("empty")
    if isinstance(result, NameSets):
        if (sets := read_sets(typed, result)) is None:
            return mark("unreadable")
        return mark("wrong", reason) if (reason := flaw(sets, result)) else mark("right")
    if isinstance(result, Verdict):
        choice = read_choice(typed, result)
        return mark("unreadable" if choice is None else "right" if choice == result.value else "wrong")
    if isinstance(result, Undefined):
        if says_undefined(typed):
            return mark("right")
        # Words without a number may well say the same in another way.
        return mark("wrong", say("has_no_value")) if re.search(r"\d", typed) else mark("unreadable")
    if not typed.strip("-–—−"):  # the sheet's way to say that there is no value
        return mark("wrong")

    targets = right_targets(result, solved, tolerance)
    read = partial(read_entry, unit=result.unit, time_unit=solved.task.time_unit)
    try:
        value = read(typed, habits=habits)
    except Unreadable as doubt:
        # `1,200` is ambiguous in English, but not if one of its readings is the answer.
        for text in (typed, typed.replace(",", "")) if re.search(r"\d,\d{3}\b", typed) else ():
            with suppress(Unreadable):
                value = read(text, habits=replace(habits, decimal_comma=True))
                if any(value in each for each in targets):
                    return mark("right", value=value)
        return mark("unreadable", doubt.reason)
    if any(value in each for each in targets):
        return mark("right", value=value)
    if typed.isdecimal() and int(typed) in DATE_SERIALS and 1 <= result.value < 32:
        return mark("unreadable", say("review.date"))
    return mark("wrong", value=value)


def _explained(mark: Judgement, solved: Solved, wrong: Mapping[Quantity, Decimal]) -> Judgement:
    quantity, value, tolerance = mark.box.result, mark.value, mark.tolerance
    assert isinstance(quantity, Quantity) and value is not None
    if any(value in target(result, quantity, tolerance) for result in _following(quantity, wrong, tolerance)):
        return replace(mark, status="carried", reason=say("carried"))
    reason = next((sentence for sentence, slip in slip_targets(quantity, solved, tolerance) if value in slip), None)
    if reason is None and (power := slipped_power(value, quantity, tolerance)):
        reason = power_sentence(power)
    if reason is None and abs(value.adjusted() - quantity.value.adjusted()) <= 1:
        reason = say("slips.rounded") if quantity.value.quantize(value, ROUND_HALF_UP, EXACT) == value else None
    return replace(mark, reason=reason)


def _following(quantity: Quantity, wrong: Mapping[Quantity, Decimal], tolerance: Tolerance) -> list[Decimal]:
    """What the student's own wrong answers lead to, by the solution's formulas or as 1 − P."""
    earlier = {other: value for other, value in wrong.items() if other in ancestry(quantity.needs)}
    results = [reworked(quantity, earlier)] if earlier else []
    for other, value in wrong.items():
        if other is quantity:
            break
        opposite = other.unit == quantity.unit == PROBABILITY and abs(other.value + quantity.value - 1) < 1e-12
        swapped = value in target(quantity.value, quantity, tolerance)
        if opposite and not swapped and 0 < value < 1:
            results.append(EXACT.subtract(1, value))
    return [result for result in results if result is not None]
