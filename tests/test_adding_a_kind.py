"""The guide's kind, installed and used as the guide says; and a life law added as one module."""

import json
import math
import re
import shutil
import tomllib
from pathlib import Path

import numpy as np
import pytest
from openpyxl import load_workbook
from pytest import approx

from relbook import kit
from relbook.resources import PACKAGE, TEMPLATES
from support import entry_points, pdf_text, relbook_process, write

GUIDE = (Path(__file__).parent.parent / "docs/adding-a-kind.md").read_text("utf-8")


@pytest.fixture
def run(tmp_path):
    files = dict(re.findall(r"(?s)```\w+\n# (\S+)\n(.*?)```", GUIDE))
    kinds = tomllib.loads(files["pyproject.toml"])["project"]["entry-points"]["relbook.kinds"]
    write(tmp_path, files | entry_points(kinds))

    def run(*arguments, code=0):
        done = relbook_process(*arguments, cwd=tmp_path)
        assert done.code == code, done.err
        return done.out + done.err

    run("new", "wear-record", "bush")
    return run


def test_the_guides_commands_print_a_table_a_plot_and_the_right_life(run, tmp_path):
    said = [run(*line.split()) for line in re.findall(r"(?m)^    relbook ((?!new).*)", GUIDE)]
    assert re.search(r"remaining +remaining life", said[0]) and "100% pass" in said[-1]
    (speed,), *_ = np.linalg.lstsq([[200], [400], [600], [800]], [42, 78, 125, 158], rcond=None)
    answers = json.loads(run("solve", "bush.yaml", "--json"))["answers"]
    assert answers == approx({"speed": speed, "life": 400 / speed, "remaining": 400 / speed - 800})
    page, remaining = pdf_text(tmp_path / "bush.pdf"), f"{answers['remaining']:.0f} h"
    assert remaining in page and remaining in GUIDE
    assert "Table 2. Products of time and wear" in page and "fitted line" in page
    assert "Table 2 has all the products" in page and "(Figure 1)" in page


def test_the_guides_kind_works_few_rows_without_a_table_and_may_have_no_life_left(run, tmp_path):
    write(tmp_path, {"old.yaml": "kind: wear-record\ngiven: {times: [10, 20], wear: [9, 9.5], allowance: 10}"})
    page = " ".join(run("solve", "old.yaml").split())
    assert "Multiply each time by its wear:" in page and "has already reached the allowance" in page


def test_the_guides_typical_mistake_is_named_in_marking(run, tmp_path):
    run("variants", "bush.yaml", "--count", 1, "--seed", "s", "-o", "out")
    key = load_workbook(tmp_path / "out/teacher/key.xlsx")
    key.active["E2"] = key.active["D2"].value
    key.save(tmp_path / "answers.xlsx")
    run("grade", "out", "answers.xlsx", "-o", "marks")
    (feedback,) = (tmp_path / "marks").rglob("*.html")
    assert "This is the whole life" in feedback.read_text("utf-8")


def test_the_guides_kind_reports_bad_input(run, tmp_path):
    write(tmp_path, {"bad.yaml": "kind: wear-record\ngiven:\n  times: [2, 1]\n  wear: [5, 9]\n  allowance: 8"})
    said = run("solve", "bad.yaml", code=1)
    assert "bad.yaml:3: " in said and "bad.yaml:5: " in said and "give a larger allowance" in said


SOLVER, SENTENCES = "wear_record/__init__.py", "wear_record/wear_record.yaml"


@pytest.mark.parametrize(
    ("file", "right", "wrong", "told"),
    [
        (SOLVER, "compare(life, times[-1]) > 0", "life > times[-1]", r"__init__.py:\d+: .*use compare.*“wear-record”"),
        (SOLVER, 'say("find.speed")', '"The speed:"', r"__init__.py:\d+: .*starts with say"),
        (SOLVER, '"points")', '"dotted")', r"__init__.py:\d+: .*one of the styles line, points"),
        (SOLVER, '("a_i"), products)', '("a_i"), products[1:])', r"__init__.py:\d+: .*of one length"),
        (SOLVER, "Axis, Column,", "Axes, Column,", r"__init__.py:3: .*cannot import name 'Axes'"),
        (SOLVER, "    return work\n", "", r"in an added kind \(wear-record\) or in relbook"),
        (SOLVER, 'answer("life"', 'answer("lief"', r"wear_record.yaml: .*the sentence answers.lief, which is not here"),
        (SENTENCES, "{en: Measurements}", "{en: Measurements", r"wear_record.yaml:14: these sentences cannot be read"),
        (SENTENCES, "{{ figure }}", "{{ figur }}", r"wear_record.yaml: find.life: there is no “figur”"),
    ],
)
def test_a_mistake_in_a_kind_is_laid_at_its_own_file(run, tmp_path, file, right, wrong, told):
    write(tmp_path, {file: (tmp_path / file).read_text("utf-8").replace(right, wrong)})
    said = run("solve", "bush.yaml", code=1)
    assert re.search(told, said) and "Traceback" not in said, said


def test_a_sentence_is_not_cut_at_a_comma(run, tmp_path):
    sentences = (tmp_path / SENTENCES).read_text("utf-8")
    write(tmp_path, {SENTENCES: sentences.replace("running time.}", "running time, day in, day out., ru: Да, так.}")})
    assert "running time, day in, day out." in run("solve", "bush.yaml")
    assert "Да, так." in run("solve", "bush.yaml", "--lang", "ru")


def test_the_guide_lists_the_whole_kit():
    table = GUIDE.partition("| For | Names |")[2].partition("A kind may also")[0]
    assert set(re.findall(r"`(\w+)[`(]", table)) == set(kit.__all__)


LINEAR_RATE = """
from dataclasses import dataclass

from relbook.kit import TIME, Phrasebook, Quantity, Time, pi, sqrt
from relbook.topics.laws.families.weibull import Weibull
from relbook.topics.laws.family import Family
from relbook.topics.laws.formulas import ByFailureRate

say = Phrasebook(__file__)


@dataclass(frozen=True)
class Squared(ByFailureRate):
    say = say
    span: Quantity

    def argument(self, t):
        return (t / self.span) ** 2

    def failure_rate(self, t):
        return 2 * t / self.span**2

    def time_at(self, x):
        return self.span * sqrt(x)


class LinearRate(Family):
    place = 99
    say = say
    fixed_by = ({"span"},)
    own_keys = {"span": Time}
    symbols = {"span": ("s", "0")}

    def derive(self, known):
        span = known["span"]
        known.moment("mean", span * sqrt(pi) / 2)
        known.moment("sd", span * sqrt(1 - pi / 4))
        return Weibull(2, float(span)), Squared(span)


FAMILY = LinearRate()
"""
LINEAR_RATE_SENTENCES = """
name: {en: linear-rate law}
fixed_by: {en: span}
inputs: {span: {en: span of life}}
keys: {span: {en: span of life}}
mean: {en: "The mean:"}
sd: {en: "The standard deviation:"}
reliability: {en: "By the linear-rate law:"}
failure_rate: {en: "The rate is linear:"}
"""


def test_a_new_life_law_is_one_module_and_its_sentences(tmp_path):
    copy = shutil.copytree(PACKAGE, tmp_path / "relbook")
    shutil.copytree(TEMPLATES, copy / "bundled/templates", dirs_exist_ok=True)
    write(copy / "topics/laws/families", {"linear_rate.py": LINEAR_RATE, "linear_rate.yaml": LINEAR_RATE_SENTENCES})
    law = "{name: linear-rate, span: 1000}"
    tasks = {
        "one.yaml": f"kind: life-law\ngiven: {{law: {law}, at: 500}}\nvary: auto",
        "two.yaml": f"kind: system\ngiven: {{structure: {{parallel: [{{law: {law}, count: 2}}]}}, at: 500}}",
    }
    write(tmp_path, tasks)

    def out(*arguments):
        run = relbook_process(*arguments, cwd=tmp_path)
        assert run.code == 0, run.err
        return run.out

    failing = -math.expm1(-0.25)
    assert json.loads(out("solve", "one.yaml", "--json"))["answers"]["unreliability"] == approx([failing])
    assert json.loads(out("solve", "two.yaml", "--json"))["answers"]["unreliability"] == approx(failing**2)
    assert "By the linear-rate law" in out("solve", "one.yaml")
    assert "100% pass" in out("check", "one.yaml", "--variants", 10)
    assert re.search(r"span +span of life \(give a time above 0", out("kinds", "life-law"))
