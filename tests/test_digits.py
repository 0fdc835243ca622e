"""Inputs keep the digits and the sense with which they were typed."""

import json

import pytest
from pytest import approx

from relbook.solve.solved import solve
from support import answers, page, relbook, task_of, write

NINES = pytest.mark.parametrize("count", [13, 16, 17, 24])


def nines(count):
    return "0." + "9" * count


@NINES
@pytest.mark.parametrize(
    ("kind", "given", "answer", "times"),
    [
        ("system", {"structure": {"series": ["P", "P"]}}, "unreliability", 2),
        ("system", {"structure": {"series": [{"reliability": "P", "count": 3}]}, "at": 5}, "unreliability", 3),
        ("system", {"structure": {"standby": [{"rate": 1e-40}] * 2, "switch": "P"}, "at": 1}, "unreliability", 1e-40),
        ("events", {"probabilities": ["P", "P"], "relation": "independent"}, "not_all", 2),
        ("binomial", {"trials": 4, "probability": "P"}, "variance", 4),
        ("availability", {"mtbf": 100, "availability": "P"}, "mttr", 100),
    ],
)
def test_a_probability_keeps_all_its_nines(kind, given, answer, times, count):
    typed = json.loads(json.dumps(given).replace("P", nines(count)))
    assert answers(kind, **typed)[answer] == approx(times * 10.0**-count, rel=1e-6, abs=0)
    read = task_of(kind, typed)
    assert repr(read.kind.inputs.read(json.loads(json.dumps(read.given.plain())))) == repr(read.given)


def test_sixteen_nines_survive_a_python_float_a_percent_sign_and_a_data_file(tmp_path):
    for typed in (0.9999999999999999, "99,99999999999999 %"):
        assert answers("system", structure={"series": [typed, typed]})["unreliability"] == approx(2e-16, abs=0)
    task = "kind: events\ngiven: {probabilities: p.csv, relation: independent}"
    write(tmp_path, {"p.csv": f"{nines(16)}\n{nines(16)}", "a.yaml": task})
    found = json.loads(relbook("solve", "--json", tmp_path / "a.yaml").out)
    assert found["answers"]["not_all"] == approx(2e-16, abs=0)


@NINES
def test_a_formula_keeps_the_nines_of_its_inputs_and_of_its_own_numbers(count):
    steps = [{"name": "q", "value": "1 - p"}, {"name": "r", "value": f"1 - {nines(count)}"}]
    found = solve(task_of("formula", {"p": nines(count)}, steps=steps)).whole.values()
    assert found == {"q": approx(10.0**-count, abs=0), "r": approx(10.0**-count, abs=0)}
    assert f"p = {nines(count)}" in page("formula", {"p": nines(count)}, steps=steps)


@pytest.mark.parametrize(("typed", "life"), [(0.9, 105.3605), ("0,9", 105.3605), (90, 105.3605), ("0.9 %", 4710.531)])
def test_a_gamma_below_one_is_a_share_unless_it_has_a_percent_sign(typed, life):
    given = {"law": {"name": "exponential", "mean": 1000}, "gamma": typed}
    assert answers("life-law", **given)["gamma_life"] == approx([life])
    assert answers("life-law", **task_of("life-law", given).given.plain())["gamma_life"] == approx([life])


@pytest.mark.parametrize(
    ("kind", "given"),
    [
        ("life-table", {"items": 100, "times": [10, 20], "failures": [5, 30]}),
        ("observation-plan", {"plan": "NUr", "confidence": 0.9, "failures": 1}),
    ],
)
def test_a_share_means_the_same_in_every_kind(kind, given):
    assert answers(kind, **given, gamma=0.9) == answers(kind, **given, gamma=90)


def test_sheets_that_were_issued_for_a_fraction_of_a_percent_are_marked_as_printed(tmp_path):
    write(tmp_path, {"a.yaml": "kind: life-law\ngiven: {law: {name: exponential, mean: 1000}, gamma: 0.9 %}"})
    relbook("variants", tmp_path / "a.yaml", "--count", 1, "--only", "key", "-o", tmp_path)
    record = tmp_path / "teacher/variants.json"
    record.write_text(record.read_text("utf-8").replace('"0.9 %"', "0.9"), "utf-8")  # as the first release stored it
    write(tmp_path, {"answers.csv": "Variant,1.1\n1,4711"})
    assert "100%" in relbook("grade", tmp_path, tmp_path / "answers.csv").out


def test_a_gamma_percent_life_is_labelled_and_worked_as_it_was_asked():
    law = {"name": "exponential", "mean": 1000}
    assert "99.9999999999999999%" in page("life-law", {"law": law, "gamma": "99.9999999999999999"}, ask="gamma_life")
    assert "ln(90/100)" in page("life-law", {"law": law, "gamma": 90})
