"""An answer box as something that a program can check, for Moodle and for practice on the site."""

from collections.abc import Sequence
from dataclasses import dataclass

from relbook.document.blocks import Inlines
from relbook.explain.boxes import BoxText, box_text
from relbook.explain.wording import Wording
from relbook.formula import Quantity
from relbook.mark.targets import Target, power_targets, right_targets, slip_targets
from relbook.solution.parts import Verdict
from relbook.solve.boxes import boxes
from relbook.solve.solved import Solved
from relbook.vary.tolerances import tolerance_for


@dataclass(frozen=True)
class Question:
    """A number has `right` targets, the exact one first, and `mistakes`; a choice has `options`, each right or not."""

    text: BoxText
    quantity: Quantity | None = None
    right: Sequence[Target] = ()
    mistakes: Sequence[tuple[Inlines, Target]] = ()
    options: Sequence[tuple[Inlines, bool]] = ()


def questions(solved: Solved, words: Wording) -> list[Question]:
    """An answer that is undefined is not asked."""
    found = []
    for box in boxes(solved):
        result, tolerance = box.result, tolerance_for(box, solved)
        text = box_text(box, solved, words)
        if isinstance(result, Verdict):
            options = [(words(label), value == result.value) for value, label in result.options.items()]
            found.append(Question(text, options=options))
        elif isinstance(result, Quantity):
            exact, *others = right_targets(result, solved, tolerance)
            right = [exact, *(other for other in others if other.value not in exact)]
            mistakes: list[tuple[Inlines, Target]] = []
            for sentence, wrong in [*slip_targets(result, solved, tolerance), *power_targets(result, tolerance)]:
                if not any(wrong.overlaps(known) for known in (*right, *(target for _, target in mistakes))):
                    mistakes.append((words(sentence), wrong))
            found.append(Question(text, result, right, [m for m in mistakes if abs(m[1].value.adjusted()) < 300]))
    return found
