"""What was written against the first release still works. `stored/format-1` is as that release read and wrote it."""

import json
import re
import shutil
from pathlib import Path

import pytest
import yaml

import relbook as package
from relbook import kit
from relbook.language.phrases import Text
from relbook.read.sentences import rewording_faults
from relbook.resources import TEMPLATES
from support import entry_points, pdf_text, relbook_process, write

STORED = Path(__file__).with_name("stored") / "format-1"
RELEASED_KIT = """
    Kind Phrasebook Solution Draw fault Inputs Number Count Probability Time Rate ListOf define found total product
    exp ln sqrt Phi PLAIN COUNT PROBABILITY TIME RATE RELIABILITY DURABILITY MAINTAINABILITY AVAILABILITY
    Table Column Figure Plot Axis curve
"""


@pytest.fixture
def run(tmp_path):
    packages = shutil.copytree(STORED / "packages", tmp_path / "packages")
    write(packages, entry_points({"stock": "stock:KIND"}))
    shutil.copytree(STORED / "course", tmp_path / "course")

    def run(*arguments):
        done = relbook_process(*arguments, cwd=tmp_path, packages=packages)
        assert done.code == 0, done.err
        return done.out

    return run


def test_a_course_keeps_its_templates_its_sentences_and_its_kind(run, tmp_path):
    run("build", "course", "-o", "site")
    expected = {
        "en/01-pumps/index.html": ["<h1>Lab 1 / Pumps</h1>", "<mi>W</mi>", "Will 14 seals be enough?"],
        "en/01-pumps/bearing.html": ["Weibull–Gnedenko law", "Put the time into the law:", "needs the gamma function"],
        "ru/01-pumps/bearing.html": ["закон Вейбулла — Гнеденко", "Подставляем наработку в закон:", "0,8521"],
        "ru/01-pumps/station.html": ["Один отказ не вызывает другого.", "Насосная станция", "0,9702"],
        "en/01-pumps/seals.html": ["Our stores expect", "Stock of spares. The teaching laboratory</p>", "0.9037"],
        "assets/site.css": [".ours { font-style: italic }"],
    }
    for name, phrases in expected.items():
        page = (tmp_path / "site" / name).read_text("utf-8").replace("\xa0", " ")
        assert [phrase for phrase in phrases if phrase not in page] == [], name
    handout = pdf_text(tmp_path / "site/en/01-pumps/01-pumps-handout.pdf")
    assert "APPROVED FOR HANDOUT 1" in handout and "Put the time into the law:" in handout


def test_its_seed_gives_the_same_variants(run, tmp_path):
    tasks = [f"course/01-pumps/{name}.yaml" for name in ("bearing", "station", "seals")]
    run("variants", *tasks, "--count", 2, "--seed", "spring", "--only", "key", "-o", "out")
    now, then = (
        json.loads(file.read_bytes())
        for file in (tmp_path / "out/teacher/variants.json", STORED / "course-variants.json")
    )
    assert now["students"] == then["students"]


def test_every_sentence_keeps_its_name_and_its_values():
    rewordings = {}
    for book, keys in yaml.safe_load((STORED / "sentences.txt").read_text("utf-8")).items():
        for key, values in re.findall(r"([^\s(]+)(?:\((\S+)\))?", keys):
            used = " ".join(f"{{{{ {value} }}}}" for value in values.split(",") if value)
            rewordings[f"{book}.{key}"] = Text.same(f"Own words {used}")
    assert len(rewordings) > 1000
    assert [fault.path[-1] for fault in rewording_faults(rewordings)] == []


def test_every_template_keeps_its_name():
    names = (STORED / "templates.txt").read_text("utf-8").split()
    assert [name for name in names if not (TEMPLATES / name).is_file()] == []


def test_every_python_name_is_still_there():
    assert set(RELEASED_KIT.split()) <= set(kit.__all__)
    assert {"solve_task", "solve_file", "Result", "Refusal"} <= set(package.__all__)
