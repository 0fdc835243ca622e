"""How an answer box is labelled, how precisely it is to be filled in, and its key."""

import math
from dataclasses import dataclass

from relbook.document.blocks import Inlines, joined
from relbook.explain.context import say
from relbook.explain.wording import DASH, Wording
from relbook.formula import COUNT, PROBABILITY, Quantity
from relbook.solution.parts import NameSets, Verdict
from relbook.solve.boxes import AnswerBox
from relbook.solve.solved import Solved
from relbook.vary.tolerances import tolerance_for


@dataclass(frozen=True)
class BoxText:
    """`symbol` is empty for a choice. Nothing but `key` depends on the answer."""

    label: Inlines
    symbol: Inlines
    unit: Inlines
    precision: Inlines
    key: Inlines
    is_long: bool = False  # it takes a line of its own


def box_text(box: AnswerBox, solved: Solved, words: Wording) -> BoxText:
    result, label = box.result, words.sentence(box.label)
    if isinstance(result, NameSets):
        return BoxText(label, (), (), words(say("precision.sets", sample="{…}, {…}")), words(result), is_long=True)
    if isinstance(result, Verdict):
        about = (": ", *words(result.about)) if result.about else ()
        options = joined((words(option) for option in result.options.values()), " / ")
        return BoxText((*label, *about), (), (), options, words(result))
    symbol, tolerance = (words.math(result.symbol),), tolerance_for(box, solved)
    digits = max(3, math.ceil(-tolerance.amount.log10()) + 1)
    if tolerance.absolute:
        precision = say("precision.within", amount=tolerance.amount)
    elif result.unit == COUNT:
        precision = say("precision.whole")
    else:
        near_one = tolerance.near_one or result.unit == PROBABILITY
        precision = say("precision.probability" if near_one else "precision.digits", digits=digits)
    key = words.digits(words.working.shown(result)) if isinstance(result, Quantity) else (DASH,)
    return BoxText(label, symbol, words.unit(result.unit), words(precision), key)
