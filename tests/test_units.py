"""Times and rates in units of their own."""

import json
import re

import pytest
from pytest import approx

from relbook.explain.task import template_values
from relbook.formula.tree import decimal
from relbook.formula.units import Measure
from relbook.inputs.own_units import changing
from relbook.inputs.paths import numbers_in, value_at
from relbook.read.course import read_course
from relbook.read.task import task_from
from relbook.resources import COURSE
from relbook.solve.solved import solve
from relbook.vary.dealing import deal
from support import answers, assert_holds_on_a_calculator, page, page_of, pdf_text, refusal, relbook, task_in, write


def solved(folder, task, *options, code=0, **files):
    write(folder, {"a.yaml": task} | {name.replace("_", "."): text for name, text in files.items()})
    record = json.loads(relbook("solve", "--json", folder / "a.yaml", *options, code=code).out)
    return record.get("error") or record


@pytest.mark.parametrize(
    ("typed", "hours"),
    {"90 мин": 1.5, "90min": 1.5, "1,5 ч": 1.5, "45 days": 1080, "30 сут.": 720, "18 months": 13140, "2 роки": 17520,
     "5400 с": 1.5, "1 200 хвилин": 20, "2·10³ часов": 2000, "1 неделя": 168}.items(),
)  # fmt: skip
def test_a_time(typed, hours):
    assert answers("availability", mtbf=10**6, mttr=typed)["mttr"] == approx(hours)


@pytest.mark.parametrize(
    ("typed", "rate"),
    {"0,02 1/year": 0.02 / 8760, "2e-5 ч⁻¹": 2e-5, "250 FIT": 2.5e-7, "3 per day": 1 / 8, "0.5/мин": 30}.items(),
)
def test_a_rate(typed, rate):
    assert answers("life-law", law={"name": "exponential", "rate": typed})["mean"] == approx(1 / rate)


def test_the_statement_prints_an_input_as_typed_and_the_solution_converts_it():
    text = page("availability", {"mtbf": "360 ч", "mttr": "45 мин"}, "ru", statement="Ремонт: {{ mttr }}.")
    assert "Ремонт: 45 мин." in text.replace("\xa0", " ") and "45 / 60 = 0,75" in text and "0,99792" in text


@pytest.mark.parametrize(
    ("keys", "options", "hours"),
    [
        ("title: Насосы", (), 8760),
        ("title: Двигуни і помпи", (), 1),
        ("", ("--lang", "ru"), 8760),
        ("", ("--lang", "uk"), 1),
    ],
)
def test_the_language_says_what_god_is(tmp_path, keys, options, hours):
    task = f"kind: availability\n{keys}\ngiven: {{mtbf: 2 год, mttr: 0.1}}"
    assert solved(tmp_path, task, *options)["answers"]["mtbf"] == 2 * hours


def test_god_is_refused_where_no_language_decides(tmp_path):
    assert "a year in Russian" in solved(tmp_path, "kind: availability\ngiven: {mtbf: 2 год, mttr: 1}", code=1)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"law": {"name": "exponential", "mean": "900 km"}}, "does not convert"),
        ({"law": {"name": "exponential", "rate": "5 h"}}, "a rate is wanted"),
        ({"law": {"name": "exponential", "mean": "5 1/h"}}, "a time is wanted"),
        ({"law": {"name": "weibull", "shape": "2 h", "scale": 9}}, "neither a time nor a rate"),
        ({"law": {"name": "exponential", "mean": 9}, "at": ["10", "20 min"]}, "only the last value"),
    ],
)
def test_a_unit_that_does_not_fit_is_refused(given, cause):
    assert cause in refusal("life-law", **given)


@pytest.mark.parametrize("times", ["30; 60; 90 мин", "30 min, 1 h, 1.5 h", "d.csv"])
@pytest.mark.parametrize("header", ["Наработка, мин", "Life (minutes)"])
def test_a_list_and_a_data_column(tmp_path, times, header):
    record = solved(tmp_path, f"kind: mean-time\ngiven:\n  times: {times}\n", d_csv=f'"{header}"\n30\n60\n90\n')
    assert record["answers"]["mean"] == 1


@pytest.mark.parametrize(
    ("vary", "minutes"),
    [
        ("auto", range(20, 100)),
        ("{mttr: {from: 30, to: 90, step: 15}}", range(30, 91, 15)),
        ("{mttr: {from: 30 мин, to: 1.5 ч, step: 15 мин}}", range(30, 91, 15)),
        ("{mttr: [20, 25 min, 50]}", (20, 25, 50)),
    ],
)
def test_variants_keep_the_unit(vary, minutes):
    task = task_in(f"kind: availability\ngiven: {{mtbf: 360, mttr: 45 min}}\nvary: {vary}\nrequire: [given.mttr < 2]")
    for variant in deal(task, "1", "abc", {}).values():
        number, unit = variant.given.plain()["mttr"].split()
        assert (
            unit == "min" and float(number) in minutes and variant.whole.values()["mttr"] == approx(float(number) / 60)
        )


def test_a_lab_in_mixed_units_is_printed_kept_and_marked(tmp_path):
    task = "kind: availability\nunit: год\nstatement: Ремонты идут {{ mttr }}, работа {{ mtbf }}.\n"
    write(tmp_path, {"a.yaml": task + "given: {mtbf: 2 года, mttr: 12 ч}\nvary: auto\n"})
    relbook("variants", tmp_path / "a.yaml", "--count", 2, "--lang", "ru", "-o", tmp_path / "lab")
    assert re.search(r"Ремонты идут [\d,]+ ч, работа [\d,]+ (года?|лет)", pdf_text(tmp_path / "lab/students/001.pdf"))
    assert "100" in relbook("grade", tmp_path / "lab", tmp_path / "lab/teacher/key.xlsx").out


def test_own_formulas_convert_too():
    steps = [{"name": "y", "value": "rate * t"}]
    assert "y = rate·t" in page("formula", {"rate": "6 1/day", "t": "120 min"}, steps=steps).replace(" · ", "·")
    assert page("formula", {"rate": "6 1/day", "t": "120 min"}, steps=steps).count("0.25·2 = 0.5") == 1


@pytest.mark.parametrize("after", ["{{ mttr }} мин", "{{ mttr | number }} minutes", "{mttr}"])
def test_another_unit_after_a_value_is_a_mistake(tmp_path, after):
    task = f"kind: availability\ngiven: {{mtbf: 360, mttr: 45}}\nstatement: 'Ремонт {after}.'"
    write(tmp_path, {"a.yaml": task})
    assert "a.yaml:3: statement: " in relbook("check", tmp_path / "a.yaml", code=1).err


def test_the_same_unit_after_a_value_is_printed_once_and_a_preposition_is_no_unit():
    text = page("availability", {"mtbf": 360, "mttr": 45}, "ru", statement="{{ mtbf }} часов, {{ mttr }} с наладкой")
    assert "360 часов, 45 ч с наладкой" in text.replace("\xa0", " ")


def test_a_repair_longer_than_the_time_between_failures_draws_a_warning():
    def text(repairs):
        return page(
            "repairable-system", {"connection": "series", "rates": [0.1, 0.2], "repair_times": repairs}, unit="year"
        )

    assert "Check that the times" in text([30, 10]) and "Check that the times" not in text(["30 h", "10 h"])


@pytest.mark.parametrize("lesson", read_course(COURSE).lessons, ids=lambda lesson: lesson.id)
def test_a_bundled_task_retyped_in_minutes_has_the_same_answers(lesson):
    for task in (task for task in lesson.tasks if task.unit_key == "h" and not task.variants and not task.method):
        inputs = template_values(task.given)

        def retyped(value, path, inputs=inputs):
            own = value_at(inputs, path) if isinstance(value, float) else None
            power = own.unit.power if isinstance(own, Measure) else 0
            return {1: f"{decimal(own or 0) * 60:f} мин", -1: f"{decimal(own or 0) * 24:f} 1/сут"}.get(power, value)

        data = {key: value for key, value in task.definition().items() if key not in ("statement", "note", "diagram")}
        given = changing(task.given.plain(), retyped)
        found = solve(task_from(data | {"given": given}, task.origin, task.settings, False))
        assert numbers_in(found.whole.values()) == approx(numbers_in(solve(task).whole.values()), rel=1e-9), task.id
        assert_holds_on_a_calculator(found.arithmetic())
        assert (given == task.given.plain()) != bool(re.search("into one unit|Convert the", page_of(found))), task.id


@pytest.mark.parametrize("connection", ["series", "parallel"])
def test_rates_by_the_year_with_repairs_in_hours(connection):
    shares = [3 * 120 / 8760, 4 * 80 / 8760]
    given = f"{{connection: {connection}, rates: [3, 4], repair_times: [120 h, 80 h]}}"
    task = task_in(f"kind: repairable-system\nunit: year\nask: availability\ngiven: {given}")
    # The states in which the system works, weighed against all that it can reach.
    up = (
        1 / (1 + sum(shares))
        if connection == "series"
        else (1 + sum(shares)) / (1 + sum(shares) + shares[0] * shares[1])
    )
    assert solve(task).whole.values()["availability"] == approx(up) and "A = " in page_of(solve(task))


def test_an_empty_optional_list_is_an_absent_one():
    given = {"times": [17, 28, 33, 41, 68], "law": "weibull", "method": "mle"}
    assert answers("fit", suspensions=[], **given) == answers("fit", **given)


@pytest.mark.parametrize(
    ("header", "hours"),
    {
        "Наработка в сутках": 48,
        "t, 10^3 ч": 2000,
        "Life in days": 48,
        "t (тыс. ч)": 2000,
        "t, ч": 2,
        "Срок в поле": 2,
    }.items(),
)
def test_the_ways_a_header_names_its_unit(tmp_path, header, hours):
    assert (
        solved(tmp_path, "kind: mean-time\ngiven: {times: d.csv}", d_csv=f'"{header}"\n2\n')["answers"]["mean"] == hours
    )


def test_a_unit_that_cannot_be_converted_rightly_is_refused(tmp_path):
    assert "rate" in refusal("life-law", law={"name": "weibull", "shape": 2, "rate": "0.02 1/year"})
    task = (
        "kind: formula\ngiven: {t: 45 min, r: 0.01}\nquantities: {r: {unit: 1/min}}\nsteps: [{name: y, value: r * t}]"
    )
    assert "only labels this number" in solved(tmp_path, task, code=1)
