"""When relbook itself goes wrong, it says so, names the task and prints no number."""

import json
import os
import signal
import subprocess
import sys
from dataclasses import replace

import pytest

from relbook.faults import TRACEBACK_VARIABLE, Refusal
from relbook.formula import Relation, given
from relbook.kinds import kind_named
from relbook.maths.structures import hypotheses
from relbook.solve.solved import solve
from support import contents, relbook, task_of, write

PUMP = "kind: availability\ngiven: {mtbf: 360, mttr: 24}\nvary: auto\n"
BATCH = "kind: life-table\ngiven: {items: 70, times: [1, 2, 3], failures: [3, 5, 9]}\n"
SHARED = {
    "structure": {"paths": [["power", 0.9], ["power", 0.8]]},
    "elements": {"power": {"vote": [{"reliability": 0.9, "count": 3}], "need": 2}},
}
WITH_X = SHARED | {"structure": {"paths": [["power", "x"], ["power", 0.8]]}}


def fail(*arguments, **keys):
    raise KeyError("planted")


@pytest.mark.parametrize(
    ("kind", "inputs"), [("system", SHARED), ("sizing", WITH_X | {"target": 0.95}), ("sweep", WITH_X | {"values": 0.9})]
)
def test_working_that_takes_copies_for_one_element_is_not_printed(kind, inputs, monkeypatch):
    monkeypatch.setattr(hypotheses, "modules", lambda block: set(block.atoms))
    with pytest.raises(Refusal, match=r"task\.yaml.*does not agree.*relbook's fault"):
        solve(task_of(kind, inputs))


@pytest.mark.parametrize(
    ("kind", "method"),
    [
        ("system", "relbook.maths.structures.lives.Lives.mean"),
        ("redundancy", "relbook.maths.structures.lives.Lives.mean"),
        ("life-law", "relbook.maths.laws.Law.unreliability"),
        ("binomial", "relbook.maths.bernoulli.Binomial.between"),
    ],
)
def test_each_second_route_is_heeded(kind, method, monkeypatch):
    inputs = {"structure": {"rate": 0.01}} if kind == "system" else dict(kind_named(kind).example)
    monkeypatch.setattr(method, lambda *arguments: 0.123)
    with pytest.raises(Refusal, match="does not agree"):
        solve(task_of(kind, inputs))


def test_a_false_inequality_is_not_printed(monkeypatch):
    kind = kind_named("availability")

    def boasting(inputs):
        work = kind.solve(inputs)
        work.step(None, Relation(given("R", 0.686), ">", given("R^*", 0.95)))
        return work

    monkeypatch.setattr("relbook.read.task.kind_named", lambda name: replace(kind, solve=boasting))
    with pytest.raises(Refusal, match=r"0\.686 > 0\.95"):
        solve(task_of("availability", kind.example))


def test_json_names_the_task_and_goes_on(tmp_path, monkeypatch):
    write(tmp_path, {"a.yaml": BATCH, "b.yaml": PUMP})
    monkeypatch.setattr("relbook.kinds.life_table.Solution", fail)
    run = relbook("solve", "--json", tmp_path, code=1, defect=True)
    bad, good = map(json.loads, run.out.splitlines())
    assert "a.yaml" in bad["error"] and "KeyError" in bad["error"] and "Traceback" not in bad["error"]
    assert good["answers"]["availability"] == 0.9375


@pytest.mark.parametrize("culprit", ["relbook.explain.task.grid", "relbook.render.drawing.figures.draw_plot"])
@pytest.mark.parametrize("command", ["solve -o a.html", "build --no-pdf", "export docx --solutions -o a.docx"])
def test_a_crash_in_any_stage_names_the_task(culprit, command, tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path, {"01/batch.yaml": BATCH, "course.yaml": "appendix: no"}))
    monkeypatch.setattr(culprit, fail)
    said = relbook(*command.split(), ".", code=1, defect=True).err
    assert "batch.yaml" in said and "Traceback" not in said
    assert list(contents(tmp_path)) == ["01/batch.yaml", "course.yaml"]


def test_a_crash_in_a_draw_is_not_passed_over(tmp_path, monkeypatch):
    kind = kind_named("availability")
    fragile = replace(kind, solve=lambda inputs: kind.solve(inputs) if inputs.mtbf <= 360 else fail())
    monkeypatch.setattr("relbook.read.task.kind_named", lambda name: fragile)
    write(tmp_path, {"a.yaml": PUMP})
    relbook("variants", tmp_path / "a.yaml", "--count", 9, "--seed", 1, "-o", tmp_path / "out", code=1, defect=True)


def test_the_flag_shows_the_traceback(tmp_path, monkeypatch):
    monkeypatch.setenv(TRACEBACK_VARIABLE, "")
    monkeypatch.setattr("relbook.kinds.life_table.Solution", fail)
    write(tmp_path, {"a.yaml": BATCH})
    assert "in fail" in relbook("--traceback", "solve", tmp_path / "a.yaml", code=1, defect=True).err


@pytest.mark.parametrize("module", ["typer", "pydantic_core", "numpy"])
def test_ctrl_c_during_an_import_is_a_message(module, tmp_path):
    script = f"""
import signal, sys
sys.addaudithook(lambda event, about: event == "import" and about[0] == "{module}" and signal.raise_signal(2))
from relbook.__main__ import main
main()"""
    command = [sys.executable, "-c", script, "check", "--variants", "5000", "--jobs", "1", "a.yaml"]
    write(tmp_path, {"a.yaml": "kind: system\ngiven: {structure: 0.9}\nvary: auto"})
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (128 + signal.SIGINT, "Stopped. The earlier output is untouched.\n")


@pytest.mark.skipif(sys.platform != "linux", reason="only here does the locale decide how files are named")
def test_an_ascii_locale_still_gives_russian_names(tmp_path):
    write(tmp_path, {"насос.yaml": PUMP, "list.txt": "Иванов Иван"})
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    command = [sys.executable, "-m", "relbook", "variants", "насос.yaml", "--roster", "list.txt", "-o", "out"]
    subprocess.run([*command, "--only", "sheets"], cwd=tmp_path, env=ascii_only, check=True)
    assert (tmp_path / "out/students/001-Иванов-Иван.pdf").exists()
