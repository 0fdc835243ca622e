"""A task's practice page: other numbers, answers that the browser checks, and the solution step by step."""

import json
from typing import Any

from relbook.document.blocks import plain_text
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explainer
from relbook.formula import PERCENT
from relbook.formula.evaluate import EXACT
from relbook.mark.targets import Target
from relbook.publish.questions import Question, questions
from relbook.publish.worksheets import posed_variant
from relbook.solve.solved import Solved


def _target(target: Target) -> list[float]:
    """The value, 1 − the value for an answer typed that way, and the margin."""
    return [float(target.value), float(EXACT.subtract(1, target.value)), float(target.margin)]


def _box(question: Question) -> dict[str, Any]:
    rules = {
        "right": [_target(target) for target in question.right],
        "mistakes": [[plain_text(words), _target(target)] for words, target in question.mistakes],
        "percent": bool(question.quantity and question.quantity.unit == PERCENT),
    }
    return vars(question.text) | {"rules": json.dumps(rules, ensure_ascii=False), "options": question.options}


def exercise(solved: Solved, context: DocumentContext, other_context: DocumentContext) -> dict[str, Any]:
    """The two contexts number the statement's figures alike, once as it is posed and once as it is solved."""
    posing = Explainer(solved, context)
    boxes = [_box(question) for question in questions(solved, posing.words)]
    return {"posed": posed_variant(posing), "boxes": boxes, "worked": Explainer(solved, other_context).worked()}
