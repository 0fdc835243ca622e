"""Finds answers that fit a classmate's variant and not the student's own."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from relbook.formula import Quantity
from relbook.mark.judging import Judgement
from relbook.mark.targets import target
from relbook.solve.boxes import AnswerBox

TELLING_DIGITS = 3


def likely_sources(marks: Sequence[Judgement], keys: Mapping[str, Sequence[AnswerBox]]) -> list[str]:
    """The classmates whose keys to this task the wrong answers fit.

    In a class of thirty one number often falls within 1 % of somebody's by chance. So either most of the
    wrong answers must fit, or one must agree in every digit typed.
    """
    wrong = {mark.box.number: mark for mark in marks if mark.status != "right" and mark.value is not None}
    scores = {}
    for student, boxes in keys.items():
        fitting = [
            (mark, box.result)
            for box in boxes
            if (mark := wrong.get(box.number)) and isinstance(box.result, Quantity) and mark.value is not None
            if mark.value in target(box.result.value, box.result, mark.tolerance)
        ]
        exact = sum(mark.reason is None and _agrees(mark.value, key) for mark, key in fitting)
        if exact or (len(fitting) > 1 and 2 * len(fitting) > len(wrong)):
            scores[student] = (len(fitting), exact)
    return [student for student, score in scores.items() if score == max(scores.values())]


def _agrees(value: Decimal | None, key: Quantity) -> bool:
    assert value is not None
    _, digits, exponent = value.as_tuple()
    error = abs(value - key.value)
    close = error <= Decimal("0.5").scaleb(int(exponent)) or error <= abs(value) * Decimal("1e-12")
    return close and (len(digits) >= TELLING_DIGITS or not error)
