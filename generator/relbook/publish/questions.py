"""An answer box as something that a program can check, for Moodle and for practice on the site."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from relbook.document.blocks import Inlines
from relbook.explain.boxes import BoxText, box_text
from relbook.explain.wording import Wording
from relbook.formula import Quantity
from relbook.language.phrases import Say
from relbook.mark.targets import Target, power_targets, right_targets, slip_targets
from relbook.solution.parts import Verdict
from relbook.solve.boxes import boxes
from relbook.solve.solved import Solved
from relbook.vary.tolerances import tolerance_for

LARGEST_FLOAT_POWER = 300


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
            wrong = [*slip_targets(result, solved, tolerance), *power_targets(result, tolerance)]
            mistakes = [(words(sentence), target) for sentence, target in _distinct(wrong, right)]
            found.append(Question(text, result, right, mistakes))
    return found


def _distinct(mistakes: Sequence[tuple[Say, Target]], right: Sequence[Target]) -> Iterator[tuple[Say, Target]]:
    """Those that can be told from the right answers and the earlier mistakes, and that a float can hold."""
    taken = list(right)
    for sentence, target in mistakes:
        if any(target.overlaps(other) for other in taken):
            continue
        taken.append(target)
        if abs(target.value.adjusted()) < LARGEST_FLOAT_POWER:
            yield sentence, target
