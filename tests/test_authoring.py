import json
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import jsonschema
import pytest
import yaml
from PIL import Image
from pypdf import PdfReader

import relbook as package
from relbook.authoring.schema import schema_text
from relbook.kinds import kind_names
from relbook.resources import COURSE
from support import contents, entry_points, pdf_text, relbook, write


def run(*arguments, cwd=None, **environment):
    command = [sys.executable, "-m", "relbook", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", cwd=cwd, env=os.environ | environment)


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
def test_a_new_course_checks_and_builds_in_its_one_language(tmp_path, language):
    relbook("init", tmp_path / "c", "--lang", language)
    relbook("check", tmp_path / "c", "--variants", 5)
    relbook("build", tmp_path / "c", "-o", tmp_path / "c/site", "--no-pdf")
    assert {path.name for path in (tmp_path / "c/site").iterdir()} == {".relbook", "assets", "index.html", language}
    before = contents(tmp_path / "c")
    assert "already exists" in relbook("init", tmp_path / "c", code=1).err
    assert contents(tmp_path / "c") == before


def test_bundled_lessons_are_copied(tmp_path):
    relbook("init", tmp_path, "--lessons", "2,6")
    assert sorted(path.name for path in tmp_path.glob("[0-9]*")) == ["02-single-indicators", "06-fitting"]
    relbook("check", tmp_path)


def test_the_workflow_publishes_for_students_with_the_wheel_that_the_course_carries(tmp_path):
    relbook("init", tmp_path / "c")
    workflow = yaml.safe_load((tmp_path / "c/.github/workflows/pages.yml").read_text(encoding="utf-8"))
    command = next(
        step["run"] for step in workflow["jobs"]["publish"]["steps"] if "relbook build" in step.get("run", "")
    )
    with zipfile.ZipFile(next((tmp_path / "c/.github").glob("relbook-*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
    assert (
        run(*command.split()[1:], "--no-pdf", cwd=tmp_path / "c", PYTHONPATH=str(tmp_path / "installed")).returncode
        == 0
    )
    assert "Solution" not in (tmp_path / "c/site/en/01-lesson/compressor.html").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def validators():
    return {
        sort: jsonschema.Draft7Validator(json.loads(schema_text(sort, "en"))) for sort in ("task", "lesson", "course")
    }


@pytest.fixture(scope="module")
def new_course(tmp_path_factory):
    relbook("init", folder := tmp_path_factory.mktemp("course"), "--lang", "ru")
    return folder


@pytest.mark.parametrize("kind", kind_names())
def test_a_new_task_solves_and_fits_the_schema_that_it_points_to(new_course, validators, kind):
    relbook("new", kind, new_course / "01-lesson")
    text = (file := new_course / f"01-lesson/{kind}.yaml").read_text(encoding="utf-8")
    assert (file.parent / re.search(r"\$schema=(.*)", text)[1]).is_file()
    validators["task"].validate(yaml.safe_load(text))
    file.write_text(re.sub(r"(?m)^# (?=ask:|statement:|  …)", "", text), encoding="utf-8")
    assert "Решение" in relbook("solve", file).out


def test_the_schema_takes_the_bundled_course_and_finds_mistakes(validators):
    for file in (file for file in COURSE.rglob("*.yaml") if file.name != "glossary.yaml"):
        validators.get(file.stem, validators["task"]).validate(yaml.safe_load(file.read_text(encoding="utf-8")))
    for given in ({"items": 1, "times": 1, "failures": 1, "survivors": "all"}, {"itmes": 1}):
        assert not validators["task"].is_valid({"kind": "life-table", "given": given})
    assert not validators["task"].is_valid({"kind": "total-probability", "given": {"priors": [1]}})


def test_kinds_are_listed_and_explained():
    assert all(name in relbook("kinds").out for name in kind_names())
    assert re.search(
        r"survivors .*одно из: end, start, mean; по умолчанию end", relbook("kinds", "life-table", "--lang", "ru").out
    )


def test_a_course_changes_templates_style_sentences_notation_paper_and_logo(course, tmp_path):
    Image.new("RGB", (40, 20), "red").save(course / "logo.png")
    name = relbook("sentences", "Review questions").out.partition(":")[0]
    settings = "languages: [en]\nappendix: no\npaper: a5\nlogo: logo.png\nnotation: {availability: K}\n"
    body = "{% block body %}Hello {{ super() }}{% endblock %}"
    write(
        course,
        {
            "course.yaml": f"{settings}sentences: {{{name}: Quiz}}",
            "templates/site/task.html": '{% extends "relbook/site/task.html" %}' + body,
            "templates/site/extra.css": "h1 { color: teal }",
            "templates/print/extra.css": 'h1::after { content: " (draft)" }',
            "01-first/lesson.yaml": "questions: [Why]\ntheory: '![A pump](../logo.png)'",
        },
    )
    relbook("build", course, "-o", tmp_path / "site")
    site, handout = contents(tmp_path / "site"), tmp_path / "site/en/01-first/01-first-handout.pdf"
    assert b"Hello" in site["en/01-first/shown.html"] and b"teal" in site["assets/site.css"]
    assert all(part in pdf_text(handout) for part in ("Quiz", "(draft)", "K = 0.9375", "Figure 1.1. A pump"))
    page = PdfReader(handout).pages[0]
    assert round(page.mediabox.width) == 420 and page.images


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"templates/site/task.html": "\n{{ nothing }}"}, "task.html:2: the template fails ('nothing' is undefined)"),
        ({"templates/site/task.html": "\n\n{% if %}"}, "task.html:3: the template fails"),
        ({"course.yaml": "sentences: {pages.question: Quiz}"}, "did you mean “pages.questions”"),
        ({"course.yaml": "sentences: {pages.lesson: 'Lab {{ n }}'}"}, "use only number"),
        ({"course.yaml": "\nlogo: none.png"}, "course.yaml:2: logo: there is no picture"),
        ({"01-first/theory.md": "One\n\n$$\\nosuch$$", "01-first/lesson.yaml": ""}, "theory.md:3: cannot typeset"),
    ],
)
def test_a_mistake_in_a_courses_own_look_is_located(course, tmp_path, files, expected):
    assert expected in relbook("build", write(course, files), "-o", tmp_path / "site", "--no-pdf", code=1).err


def test_a_kind_comes_from_another_package(tmp_path):
    page = (Path(__file__).parent.parent / "docs/python.md").read_text(encoding="utf-8")
    files = dict(re.findall(r"(?s)```\w+\n# (wear\.\w+)\n(.*?)```", page))
    write(tmp_path, files | entry_points({"wear": "wear:KIND"}))
    assert run("new", "wear", "task", cwd=tmp_path).returncode == 0
    assert "= 3 / 0.002 = 1500" in run("solve", "task.yaml", cwd=tmp_path).stdout
    assert "100% pass" in run("check", "task.yaml", "--variants", 5, cwd=tmp_path).stdout


def test_the_python_api(course):
    result = package.solve_task("availability", {"mtbf": 360, "mttr": 24}, language="ru")
    assert result.answers == package.solve_file(course / "01-first/shown.yaml").answers
    assert "<mn>0,9375</mn>" in result._repr_html_() and "0,9375" in result.text()
    with pytest.raises(package.Refusal, match="exactly two"):
        package.solve_task("availability", {"mtbf": 360})


def test_help_and_errors_follow_the_users_locale():
    russian = {"RELBOOK_LANG": "", "LANGUAGE": "", "LC_ALL": "", "LC_MESSAGES": "", "LANG": "ru_RU.UTF-8"}
    assert "такого файла нет" in run("solve", "none.yaml", **russian).stderr
    assert "Ошибка: не указан аргумент" in run("solve", **russian).stderr
    shown = run("variants", "--help", **russian).stdout
    assert "Параметры:" in shown and not re.search("Usage|Options|Show|required", shown)
