"""A task's own words: `labels`, `symbols` and the `conclusion`, wherever they are printed and wherever they are not."""

import json
from xml.etree import ElementTree

import pytest
from docx import Document
from openpyxl import load_workbook
from pypdf import PdfReader

from relbook.faults import Refusal
from relbook.solve.solved import solve
from support import contents, page, pdf_text, relbook, task_of, write

ALARMS = {"probabilities": [0.9, 0.8], "relation": "independent"}
PUMP = {"mtbf": 360, "mttr": 24}
NAMED = """
kind: events
statement: Two alarms respond with probabilities {{ probabilities }}.
given: {probabilities: [0.9, 0.8], relation: independent}
ask: [any]
vary: auto
labels: {any: chance that the alarm sounds}
conclusion: So {{ any | percent }} of fires are signalled.
"""


def test_a_label_names_the_answer_in_each_language():
    labels = {"any": {"en": "chance that the alarm sounds", "ru": "вероятность тревоги"}}
    english, russian = (page("events", ALARMS, language, ask=["any"], labels=labels) for language in ("en", "ru"))
    assert "Chance that the alarm sounds: P(A₁ + A₂) = 0.98." in english.replace("∪", "+")
    assert "Вероятность тревоги: P(A₁ + A₂) = 0,98." in russian


def test_labels_name_an_input_and_one_item_of_an_answer():
    given = {"items": 70, "times": [100, 200], "failures": [3, 5]}
    labels = {"items": "winches on test", "reliability[1]": "chance to last the season"}
    text = page("life-table", given, ask=["reliability"], labels=labels)
    assert "= 70 — winches on test" in text
    assert "Chance to last the season: R*(200) ≈ 0.8857." in text.replace("∗", "*").replace("R(200)", "R*(200)")


def test_names_change_no_answer():
    plain = solve(task_of("events", ALARMS))
    named = solve(task_of("events", ALARMS, labels={"any": "alarm"}, symbols={"A_1": "B"}, conclusion="So."))
    assert (named.whole.values(), named.arithmetic()) == (plain.whole.values(), plain.arithmetic())


def test_a_symbol_is_replaced_in_all_of_the_solution():
    text = page("events", ALARMS, symbols={"A_1": "B", "A_2": "C"})
    assert "P(B) = 0.9" in text and "P(C) = 0.8" in text
    assert "A₁" not in text and "A₂" not in text


@pytest.mark.parametrize("key", ["labels", "symbols"])
def test_a_name_for_nothing_is_a_mistake_at_its_line(tmp_path, key):
    write(tmp_path, {"t.yaml": f"kind: availability\ngiven: {json.dumps(PUMP)}\n{key}:\n  availabilty: x\n"})
    error = relbook("solve", tmp_path / "t.yaml", code=1).err
    assert "t.yaml:4:" in error and "availabilty" in error


@pytest.mark.parametrize(("mttr", "said"), [(10, "It will do."), (40, "It is down 10% of the time.")])
def test_a_conclusion_follows_the_answers(mttr, said):
    conclusion = (
        "{% if availability >= 0.95 %}It will do.{% else %}"
        "It is down {{ (1 - availability) | percent }} of the time.{% endif %}"
    )
    assert said in page("availability", PUMP | {"mttr": mttr}, conclusion=conclusion)


def test_a_conclusion_sees_inputs_and_unasked_answers_and_can_round():
    conclusion = "With {{ probabilities[0] }}, all respond to {{ all | percent | round }}."
    given = ALARMS | {"probabilities": [0.9, 0.815]}
    assert "With 0.9, all respond to 73%." in page("events", given, ask=["any"], conclusion=conclusion)


def test_a_share_just_short_of_all_is_not_called_100_percent():
    given = ALARMS | {"probabilities": [0.999, 0.999]}
    assert "So 99.9999%." in page("events", given, conclusion="So {{ any | percent }}.")


def test_a_statement_cannot_see_the_answers():
    with pytest.raises(Refusal):
        page("events", ALARMS, statement="It is {{ any }}.")


def test_sheets_have_the_label_and_only_solutions_the_conclusion(tmp_path):
    write(tmp_path, {"alarm.yaml": NAMED})
    relbook("variants", tmp_path / "alarm.yaml", "--count", 1, "--seed", "a", "-o", tmp_path / "lab")
    texts = {name: pdf_text(data) for name, data in contents(tmp_path / "lab").items() if name.endswith(".pdf")}
    assert all("alarm sounds" in text for text in texts.values())
    assert [name.split("/")[0] for name, text in texts.items() if "signalled" in text] == ["teacher"]
    [key] = (tmp_path / "lab").rglob("key.xlsx")
    assert "alarm sounds" in " ".join(str(cell.value) for cell in load_workbook(key).active[1])


def test_rewording_keeps_the_dealt_variants(tmp_path):
    def dealt(text):
        write(tmp_path, {"alarm.yaml": text})
        relbook("variants", tmp_path / "alarm.yaml", "--count", 2, "--only", "key", "-o", tmp_path / "lab")
        [key] = (tmp_path / "lab").rglob("key.xlsx")
        return [[cell.value for cell in row] for row in load_workbook(key).active.iter_rows(min_row=2)]

    assert dealt(NAMED.partition("labels:")[0]) == dealt(NAMED + "symbols: {A_1: B}\n")


def test_moodle_asks_by_the_label_and_concludes_in_the_feedback(tmp_path):
    write(tmp_path, {"alarm.yaml": NAMED})
    relbook("export", "moodle", tmp_path / "alarm.yaml", "--count", 1, "-o", tmp_path / "quiz.xml")
    quiz = ElementTree.parse(tmp_path / "quiz.xml")
    question, feedback = quiz.findtext(".//questiontext/text"), quiz.findtext(".//generalfeedback/text")
    assert "alarm sounds" in question and "signalled" not in question
    assert "signalled" in feedback


def test_nothing_for_students_holds_a_problem_s_conclusion(course, tmp_path):
    write(course, {"01-first/alarm.yaml": NAMED})
    relbook("build", course, "-o", tmp_path / "site", "--audience", "students")
    files = contents(tmp_path / "site")
    texts = [pdf_text(data) if name.endswith(".pdf") else data.decode(errors="ignore") for name, data in files.items()]
    relbook("export", "docx", course, "-o", tmp_path / "handout.docx")
    texts.append(Document(tmp_path / "handout.docx").element.xml)
    assert sum("Two alarms" in text for text in texts) >= 5
    assert not any("signalled" in text for text in texts)


@pytest.mark.parametrize("printer", ["typst", "weasyprint"])
def test_a_solution_s_title_is_not_its_sheet_s(tmp_path, printer):
    write(tmp_path, {"alarm.yaml": NAMED})
    relbook("variants", tmp_path / "alarm.yaml", "--count", 1, "--printer", printer, "-o", tmp_path / "lab")
    titles = {PdfReader(file).metadata.title for file in (tmp_path / "lab").rglob("*.pdf")}
    assert titles >= {"Variant 1", "Solutions. Variant 1"}


def test_a_difference_of_inputs_prints_without_the_noise_of_floats():
    given = ALARMS | {"probabilities": [0.94, 0.8]}
    assert "It misses 0.06 of them." in page(
        "events", given, conclusion="It misses {{ 1 - probabilities[0] }} of them."
    )


BATCH = {"acceptable": 500, "ratio": 2, "alpha": 0.1, "beta": 0.1, "observed": 100}
BEARING = {"law": {"name": "exponential", "mean": 400}, "at": 100}


@pytest.mark.parametrize(
    ("kind", "given", "conclusion", "said"),
    [
        ("availability", PUMP, "{% if availability > 0,95 %}Fit{% else %}Unfit{% endif %}.", "Unfit."),
        ("availability", PUMP, "Up {{ availability | percent }} % of the time.", "Up 93.75% of the time."),
        ("life-law", BEARING, "{% if reliability < 0.9 %}{{ reliability | percent | round(1) }}{% endif %}!", "77.9%!"),
        ("life-law", BEARING, "{{ reliability[0] }}, {{ reliability | last }}!", "0.7788, 0.7788!"),
        ("life-law", BEARING | {"at": [100, 400]}, "{{ reliability | round(2) }}!", "0.78 and 0.37!"),
        ("mtbf-test", BATCH, "{% if decision != 'accept' %}Send it back.{% endif %}", "Send it back."),
    ],
)
def test_a_conclusion_is_read_as_a_lecturer_means_it(kind, given, conclusion, said):
    assert said in page(kind, given, conclusion=conclusion)


@pytest.mark.parametrize(
    ("kind", "given", "keys", "remedy"),
    [
        ("availability", PUMP, {"conclusion": "{% if availability > 95 %}Fit.{% endif %}"}, "write 0.95"),
        ("availability", PUMP, {"conclusion": "{% if availability > 0.9 %}Fit."}, "has its {% endif %}"),
        ("mtbf-test", BATCH, {"conclusion": "{% if decision %}Take it.{% endif %}"}, "'accept', 'reject'"),
        ("mtbf-test", BATCH, {"conclusion": "{% if decision == 'rejected' %}No.{% endif %}"}, "'accept', 'reject'"),
        ("life-law", BEARING | {"at": [1, 2]}, {"conclusion": "{% if reliability > 0.9 %}.{% endif %}"}, "pick one"),
        ("availability", PUMP, {"symbols": {"mtbf": "T", "mttr": "T"}}, "two different things"),
        ("availability", PUMP, {"symbols": {"mttr": "T_о"}}, "two different things"),
        ("system", {"structure": {"series": [0.9, 0.8]}}, {"diagram": "solution"}, "write a statement"),
    ],
)
def test_what_would_print_wrongly_is_refused_with_a_remedy(kind, given, keys, remedy):
    with pytest.raises(Refusal) as refused:
        page(kind, given, **keys)
    assert remedy in refused.value.text("en")


@pytest.mark.parametrize(
    ("line", "named"),
    [("labels: {availability: share up with 24 h repairs}", "mttr"), ("conclusion: 93.75 %", "avail")],
)
def test_digits_that_would_not_follow_the_variants_are_pointed_out(tmp_path, line, named):
    write(tmp_path, {"t.yaml": f"kind: availability\ngiven: {json.dumps(PUMP)}\nvary: auto\n{line}\n"})
    notice = relbook("check", tmp_path / "t.yaml").err
    assert "t.yaml:4:" in notice and f"while {named}" in notice


def test_labels_may_be_a_list_or_a_map():
    assert "the hall alarm" in page("events", ALARMS, labels={"events": ["the hall alarm", "the attic alarm"]})
    assert "pump" in page("system", {"structure": {"series": [0.9, 0.8]}}, labels={"elements": {1: "pump"}})


def test_two_equal_counts_keep_their_own_labels():
    structure = {"series": [{"parallel": [{"reliability": p, "count": 2}]} for p in (0.9, 0.8)]}
    labels = {f"structure.series[{i}].parallel[0].count": name for i, name in enumerate(("pumps", "valves"))}
    text = page("system", {"structure": structure}, labels=labels)
    assert text.index("0.9") < text.index("2 — pumps") < text.index("0.8") < text.index("2 — valves")
