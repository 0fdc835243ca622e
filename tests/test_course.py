"""The bundled course."""

import pytest

from relbook.formula import Quantity
from relbook.formula.working import _is_keyed_in
from relbook.language.phrases import LANGUAGES
from relbook.read.course import read_course
from relbook.resources import COURSE
from relbook.solve.expect import unmet
from relbook.solve.solved import solve
from support import assert_holds_on_a_calculator

LESSONS = read_course(COURSE).lessons
TASKS = [task for lesson in LESSONS for task in lesson.tasks]


@pytest.mark.parametrize("task", TASKS, ids=lambda task: task.id)
def test_a_task_gives_its_expected_answers_by_working_that_holds(task):
    for given, expect in [(v.given, v.expect) for v in task.variants] or [(task.given, task.file.expect)]:
        solved = solve(task, given)
        assert expect
        assert not unmet(solved, expect)
        assert_holds_on_a_calculator(solved.arithmetic())
        lines = [line for step in solved.asked.steps for line in step.lines if isinstance(line, Quantity)]
        assert [line for line in lines if _is_keyed_in(line) and not solved.working.substitutes(line)] == []


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda lesson: lesson.id)
def test_a_lesson_is_whole_in_every_language(lesson):
    file = lesson.file
    assert file.objectives and file.questions
    assert {task.file.role for task in lesson.tasks} == {"example", "problem"}
    texts = [file.title, file.goal, lesson.theory, *file.objectives, *file.questions]
    texts += [text for task in lesson.tasks for text in (task.file.title, task.file.statement)]
    assert all(set(text.by_language) == set(LANGUAGES) for text in texts)


def test_tasks_have_different_names():
    assert len({task.id for task in TASKS}) == len(TASKS)
