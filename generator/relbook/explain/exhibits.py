"""Which of a solution's tables and figures are printed, and where."""

from collections.abc import Sequence

from relbook.explain.context import DocumentContext, say
from relbook.solution import Figure, Plot, Sketch, Table
from relbook.solution.parts import Step
from relbook.solve.solved import Solved


def _is_shown(exhibit: Table | Figure, solved: Solved, context: DocumentContext) -> bool:
    task = solved.task
    if isinstance(exhibit, Figure) and isinstance(exhibit.picture, Plot) and task.file.plots is not None:
        return task.file.plots
    return not exhibit.routine or task.is_example or context.lesson is None


def _held_back(solved: Solved) -> list[Figure]:
    """The statement's diagrams, where drawing them is the student's work."""
    if solved.task.file.diagram == "statement":
        return []
    return [part for part in solved.asked.exhibits if isinstance(part, Figure) and isinstance(part.picture, Sketch)]


def stated_exhibits(solved: Solved, context: DocumentContext) -> list[Table | Figure]:
    held = _held_back(solved)
    return [part for part in solved.asked.exhibits if part not in held and _is_shown(part, solved, context)]


def shown_steps(solved: Solved, context: DocumentContext) -> Sequence[Step]:
    """A step that is there only for an exhibit goes with it."""
    drawing = [Step(say("draw_diagram"), exhibits=[figure]) for figure in _held_back(solved)]
    return drawing + [
        step
        for step in solved.asked.steps
        if step.lines or not step.exhibits or any(_is_shown(part, solved, context) for part in step.exhibits)
    ]
