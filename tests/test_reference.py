"""The reference of kinds is whole: every key with its meaning and range, and every answer."""

import re

import pytest

from relbook.authoring.keys import SHARED, shared_keys
from relbook.authoring.reference import reference
from relbook.kinds import kind_named, kind_names
from relbook.read.course import read_tasks
from relbook.resources import COURSE
from relbook.solve.solved import solve
from support import relbook, task_of

# Inputs that give the answers which no bundled task has.
RARE = {
    "availability-test": {"plan": "failures", "u0": 0.01, "u1": 0.05, "alpha": 0.1, "beta": 0.1, "mtbf": 200},
}


@pytest.fixture(scope="module")
def tasks():
    return read_tasks([COURSE])


@pytest.mark.parametrize("name", [name for name in kind_names() if name != "formula"])
def test_a_kind_declares_just_the_answers_that_it_gives(name, tasks):
    own = [reference(name).example_task(), *(task for task in tasks if task.file.kind == name)]
    own += [task_of(name, RARE[name])] if name in RARE else []
    assert {answer for task in own for answer in solve(task).whole.answers} == set(kind_named(name).answers)


@pytest.mark.parametrize("name", kind_names())
def test_a_kind_explains_its_method_and_every_key_and_answer(name):
    about = reference(name)
    assert len(about.kind.solve.__doc__.splitlines()) > 2
    assert all(about.answers().values())
    for key in about.inputs + about.method:
        assert key.meaning and key.wanted.key != "want.value", key.path


@pytest.mark.parametrize("model", SHARED)
def test_shared_keys_are_explained(model):
    keys = shared_keys(model)
    assert {key.path for key in keys} >= set(model.model_fields)
    assert all(key.meaning and key.wanted.key != "want.value" for key in keys)


@pytest.mark.parametrize(
    ("name", "language", "line"),
    [
        ("fmeca", "en", r"modes\[\]\.severity +severity category \(give a category from 1 .* to 4 .*; required\)"),
        ("formula", "en", r"steps\[\]\.indicator\.scope .*one of individual, mixed, group"),
        ("system", "ru", r"point\.time +наработка \(укажите время больше 0; обязательно\)"),
        ("sweep", "uk", r"need .*ціле число від 1 до 1e12\)"),
        ("availability-test", "en", r"mean_time +mean test time"),
    ],
)
def test_the_reference_reads_as_it_should(name, language, line):
    assert re.search(line, relbook("kinds", name, "--lang", language).out)
