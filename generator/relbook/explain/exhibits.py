"""Which of a solution's tables and figures are printed, and where."""

from collections.abc import Sequence
from dataclasses import replace

from relbook.explain.context import DocumentContext, say
from relbook.language.templates import names_in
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
    own = solved.whole.say
    sentence = own("draw_diagram") if "draw_diagram" in own else say("draw_diagram")
    drawing = [Step(sentence, exhibits=[figure]) for figure in _held_back(solved)]
    steps = (_as_shown(step, solved, context) for step in solved.asked.steps)
    return [*drawing, *filter(None, steps)]


def _as_shown(step: Step, solved: Solved, context: DocumentContext) -> Step | None:
    """A step that is there only for an exhibit goes with it. Another loses a figure if its sentence can do without."""
    shown = [part for part in step.exhibits if _is_shown(part, solved, context)]
    if len(shown) == len(step.exhibits):
        return step
    if not shown and not step.lines:
        return None
    template = context.template(step.sentence) if step.sentence else ""
    if "figure" in names_in(template) and "if figure" not in template:
        return step
    kept = [part for part in step.exhibits if part in shown or isinstance(part, Table)]
    return replace(step, sentence=step.sentence and step.sentence.adding(figure=None), exhibits=kept)
