"""What holds for every kind, and for the variants of every bundled problem."""

import hashlib
import json
import os
from pathlib import Path

import pytest

from relbook.document.blocks import plain_text
from relbook.explain.boxes import box_text
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explainer
from relbook.kinds import kind_named, kind_names
from relbook.language.phrases import LANGUAGES
from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.read.course import read_tasks
from relbook.resources import COURSE
from relbook.solve.boxes import boxes
from relbook.vary.dealing import deal
from relbook.vary.drawing import Drawer, fingerprint
from support import assert_holds_on_a_calculator, page_of, task_of

GOLDEN = Path(__file__).with_name("golden.json")
EXAMPLES = {
    name: task_of(name, dict(kind_named(name).example), **kind_named(name).example_method, vary="auto")
    for name in kind_names()
}
PROBLEMS = {task.id: task for task in read_tasks([COURSE]) if not task.is_example}
TASKS = EXAMPLES | PROBLEMS


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_kind_names_itself_and_its_inputs(name):
    kind = kind_named(name)
    keys = ["title", "about", *(f"inputs.{field.alias or key}" for key, field in kind.inputs.model_fields.items())]
    assert [key for key in keys[: 2 if kind.method else None] if key not in kind.say] == []


@pytest.mark.parametrize("name", TASKS)
def test_variants_differ_read_well_and_pass_their_own_key(name):
    task = TASKS[name]
    variants = list(deal(task, "test", ["a", "b", "c"], {}).values())
    assert len({fingerprint(solved.given.plain()) for solved in variants}) == 3
    for solved, language in zip(variants, LANGUAGES, strict=True):
        assert task.kind.inputs.read(json.loads(json.dumps(solved.given.plain()))).plain() == solved.given.plain()
        assert_holds_on_a_calculator(solved.arithmetic())
        assert "nan" not in page_of(solved, language).lower().split()
        words = Explainer(solved, DocumentContext(language, task.settings)).words
        assert all(words(slip.sentence) for slip in solved.whole.slips)
        key = {box.number: plain_text(box_text(box, solved, words).key) for box in boxes(solved)}
        marks = judge(solved, boxes(solved), key, Habits(language, language != "en"))
        assert {mark.status for mark in marks} == {"right"}


def test_a_seed_gives_the_variants_that_it_always_gave():
    """A new task is pinned by running this with PIN_NEW_VARIANTS=1. A pinned one is never to change."""
    drawn = {name: [Drawer(task).draw("golden", student, name, 0) for student in "ab"] for name, task in TASKS.items()}
    found = {name: hashlib.sha256(fingerprint(draws).encode()).hexdigest()[:16] for name, draws in drawn.items()}
    pinned = json.loads(GOLDEN.read_text(encoding="utf-8"))
    if os.environ.get("PIN_NEW_VARIANTS"):
        GOLDEN.write_text(json.dumps(pinned := found | pinned, indent=0, sort_keys=True) + "\n", encoding="utf-8")
    assert found == pinned
