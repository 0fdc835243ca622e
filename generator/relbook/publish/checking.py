"""What must hold of a task before anything is made from it."""

from collections.abc import Sequence

from relbook.explain.context import DocumentContext
from relbook.explain.task import Explainer
from relbook.faults import Fault, collecting, each_or_refuse, refuse_if
from relbook.publish.lessons import worked
from relbook.publish.worded import posed
from relbook.read.task import Task
from relbook.solve.expect import unmet
from relbook.solve.solved import Solved, solved_as_written
from relbook.vary.drawing import meets_requirements
from relbook.vary.statements import stale_numbers
from relbook.vary.survey import Survey, survey

# Enough to see that the variants can be worded.
TRIAL_DRAWS = 3


def check_task(task: Task, languages: Sequence[str], draws: int = TRIAL_DRAWS) -> Survey | None:
    """Compares each `expect`, words the task and a few of its draws, and finds digits that would not follow them."""
    contexts = [DocumentContext(language, task.settings) for language in languages]

    def word(solved: Solved) -> None:
        each_or_refuse(lambda context: Explainer(solved, context).worked(), contexts)

    def word_as_published(context: DocumentContext) -> None:
        posed(task, context)
        list(worked(task, None, context))

    faults: list[Fault] = []
    with collecting(faults):
        solved = solved_as_written(task)
        meets_requirements(solved)
        faults += unmet(solved, task.file.expect)
        for variant in task.variants:
            faults += unmet(solved_as_written(task, variant.number), variant.expect, "variants", variant.number - 1)
    with collecting(faults):
        each_or_refuse(word_as_published, contexts)
    refuse_if(faults)
    refuse_if(stale_numbers(task, languages))
    return survey(task, draws, word) if task.variation else None


def check_tasks(tasks: Sequence[Task], language: str) -> None:
    each_or_refuse(lambda task: check_task(task, [language]), tasks)
