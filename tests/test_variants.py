import json
import re
from pathlib import Path

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from relbook.chance import Draw
from relbook.faults import Refusal
from relbook.vary.dealing import Shortage, deal
from support import contents, page, pdf_text, relbook, task_of, write

PUMP = "kind: availability\ngiven: {mtbf: 360, mttr: 24}\nvary: auto\n"
BATCH = "kind: life-table\nstatement: A batch.\ngiven: {items: 200, times: [100], failures: [25]}\nvary: auto\n"
STUDENTS = [f"s{number}" for number in range(30)]


def dealt(students=STUDENTS, shortage=Shortage.REFUSE, **keys):
    task = task_of("availability", {"mtbf": 360, "mttr": 24}, **keys)
    return {name: solved.given.plain() for name, solved in deal(task, "seed", students, {}, shortage).items()}


@pytest.fixture
def issue(tmp_path):
    write(tmp_path, {"pump.yaml": PUMP, "batch.yaml": BATCH})

    def run(names, *options, tasks=("pump.yaml",), only=("--only", "key"), code=0):
        write(tmp_path, {"list.txt": "\n".join(names)})
        paths = [tmp_path / task for task in tasks]
        run.last = relbook(
            "variants", *paths, "--roster", tmp_path / "list.txt", "-o", tmp_path / "out", *only, *options, code=code
        )
        record = json.loads((tmp_path / "out/teacher/variants.json").read_bytes())
        return {(s["variant"], s["name"]): [task["given"] for task in s["tasks"]] for s in record["students"]}

    return run


def test_the_source_of_chance_is_sha_256():
    # printf '["seed", "ann", 7]:1' | sha256sum
    assert Draw("seed", "ann", 7).uniform() == (0x31ED89F77972 + 0.5) / 2**48


def test_ranges_choices_and_requirements_hold_and_nobody_shares():
    vary = {"mtbf": {"from": 200, "to": 900, "step": 20}, "mttr": {"one_of": [8, 12, 24]}}
    variants = dealt(vary=vary, require=["availability < 0.97"]).values()
    assert len({tuple(given.values()) for given in variants}) == 30
    for given in variants:
        assert given["mtbf"] in range(200, 901, 20) and given["mttr"] in (8, 12, 24)
        assert given["mtbf"] / (given["mtbf"] + given["mttr"]) < 0.97


def test_every_last_variant_is_found():
    assert len({given["mtbf"] for given in dealt(vary={"mtbf": {"from": 1, "to": 30}}).values()}) == 30


def test_a_dotted_path_reaches_into_a_list():
    task = task_of("mean-time", {"times": [1, 2]}, vary={"times.1": {"from": 0.1, "to": 0.3}})
    variants = deal(task, "s", STUDENTS[:3], {}).values()
    assert sorted(solved.given.times for solved in variants) == [[1, 0.1], [1, 0.2], [1, 0.3]]


def test_the_order_of_the_class_does_not_matter():
    vary = {"mtbf": {"from": 1, "to": 40}}
    assert dealt(vary=vary) == dealt(STUDENTS[::-1], vary=vary)
    assert dealt(vary="auto").items() >= dealt(STUDENTS[:5], vary="auto").items()


def test_numbered_students_get_their_own_row_of_the_table():
    variants = dealt(["#1", "#2", "#3"], variants=[{"mtbf": 11}, {"mtbf": 22}], vary="auto")
    assert [variants["#1"]["mtbf"], variants["#2"]["mtbf"]] == [11, 22]
    assert variants["#3"]["mtbf"] > 100


@pytest.mark.parametrize(
    ("keys", "counts"),
    [
        ({"vary": {"mttr": {"from": 1, "to": 6}}}, "30 students but only 6 different variants"),
        ({"vary": "auto", "require": "availability > 1"}, "0 variants were found for 30 students"),
        ({"vary": {"mtfb": {"from": 1, "to": 60}}}, "did you mean “mtbf”"),
        ({"vary": "auto", "require": "availabilty > 0"}, "did you mean “availability”"),
    ],
)
def test_too_few_variants_is_a_message_with_the_counts(keys, counts):
    with pytest.raises(Refusal, match=counts):
        dealt(**keys)


def test_repeats_are_spread_evenly_if_allowed():
    repairs = [given["mttr"] for given in dealt(shortage=Shortage.REPEAT, vary={"mttr": {"from": 1, "to": 6}}).values()]
    assert {repairs.count(time) for time in repairs} == {5}


def test_later_runs_change_nobodys_numbers(issue, tmp_path):
    first = issue(["Bo Ek", "Ann Lee", "Ann Lee"])
    assert len({str(givens) for givens in first.values()}) == 3
    (tmp_path / "pump.yaml").rename(tmp_path / "renamed.yaml")
    second = issue(["Ann Lee", "Al New", "Ann Lee"], tasks=["batch.yaml", "renamed.yaml"])
    assert {student: givens[:1] for student, givens in second.items()}.items() > first.items()
    assert len(second[4, "Al New"]) == 2
    assert "Bo Ek" in issue.last.err


def test_an_edited_task_stays_as_issued_until_redrawn(issue, tmp_path):
    first = issue(["Bo Ek"])
    write(tmp_path, {"pump.yaml": PUMP.replace("360", "36000")})
    assert issue(["Bo Ek"]) == first
    assert "--redraw" in issue.last.err
    assert issue(["Bo Ek"], "--seed", "other", code=1) == first
    assert issue(["Bo Ek"], "--redraw")[1, "Bo Ek"][0]["mtbf"] > 10_000
    assert (tmp_path / "out/teacher/variants.before-1.json").exists()


def test_without_a_seed_the_variants_cannot_be_guessed(tmp_path):
    write(tmp_path, {"pump.yaml": PUMP})
    for name in "ab":
        relbook("variants", tmp_path / "pump.yaml", "--count", 5, "--only", "key", "-o", tmp_path / name)
    first, second = (json.loads((tmp_path / name / "teacher/variants.json").read_bytes()) for name in "ab")
    assert first["students"] != second["students"]


def test_sheets_hold_every_input_and_no_answer(issue, tmp_path):
    issue(["Bo Ek", "Ann Lee"], tasks=["pump.yaml", "batch.yaml"], only=())
    record = json.loads((tmp_path / "out/teacher/variants.json").read_bytes())
    pump, batch = record["students"][0]["tasks"]
    sheet, solved = (pdf_text(tmp_path / f"out/{part}/001-Bo-Ek.pdf") for part in ("students", "teacher/solutions"))
    answer = f"{pump['answers']['availability']:.6f}"[:4]
    assert answer in solved and answer not in sheet
    assert all(text in sheet for text in ("Bo Ek", "Variant 1", f"= {batch['given']['items']} ", "significant"))
    pages = [page.extract_text() for page in PdfReader(tmp_path / "out/print.pdf").pages]
    assert ["Bo Ek" in pages[0], pages[1], "Ann Lee" in pages[2], len(pages)] == [True, "", True, 4]


def test_awkward_names_stay_text(issue, tmp_path):
    names = ["=1+1", "<b>", "../x", "CON", "{{ 7*7 }}"]
    issue(["Name", *names], only=())
    sheets = sorted((tmp_path / "out/students").iterdir())
    assert [file.name for file in sheets] == ["001-1-1.pdf", "002-b.pdf", "003-x.pdf", "004-CON.pdf", "005-7-7.pdf"]
    assert all(name in pdf_text(file) for name, file in zip(names, sheets, strict=True))
    cell = load_workbook(tmp_path / "out/teacher/key.xlsx").active["B2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert "'=1+1" in (tmp_path / "out/teacher/answers.csv").read_text(encoding="utf-8")


def test_a_filled_answers_table_is_never_overwritten(issue, tmp_path):
    issue(["Bo Ek"])
    write(tmp_path, {"out/teacher/answers.csv": "filled in"})
    issue(["Bo Ek", "Ann Lee"])
    files = contents(tmp_path / "out/teacher")
    assert files["answers.csv"] == b"filled in"
    assert b"Ann Lee" in files["answers-blank.csv"]


def test_a_damaged_record_is_left_alone(tmp_path):
    write(tmp_path, {"pump.yaml": PUMP, "out/teacher/variants.json": "{"})
    assert "damaged" in relbook("variants", tmp_path / "pump.yaml", "--count", 2, "-o", tmp_path / "out", code=1).err
    assert contents(tmp_path / "out") == {"teacher/variants.json": b"{"}


def test_check_reports_draws_and_mistakes(tmp_path):
    task = "kind: availability\ngiven: {mtbf: 360, mttr: 24}\nvary: {mttr: {one_of: [0, 40, 360]}}\n"
    write(tmp_path, {"a.yaml": task + "require: availability > 0.6\nexpect: {availability: 0.937}"})
    report = relbook("check", tmp_path, "--variants", 300).out
    assert "a: 300 draws, " in report and "availability from 0.9 to 0.9" in report
    write(tmp_path, {"a.yaml": task + "expect: {availability: 0.939}", "b.yaml": task + "statement: It takes 24 h."})
    errors = relbook("check", tmp_path, code=1).err
    assert "a.yaml:4: expect.availability: expected 0.939, but the answer is 0.9375" in errors
    assert "write {{ mttr }} in its place" in errors


def test_a_record_of_format_1_is_still_marked(tmp_path):
    stored = Path(__file__).with_name("stored") / "format-1"
    run = relbook("grade", stored, stored / "answers.csv", "-o", tmp_path)
    assert "Marked 2 of 2; the mean is 100%" in run.out


def test_a_sheet_without_a_statement_says_what_to_assume(issue, tmp_path):
    write(tmp_path, {"plain.yaml": BATCH.replace("statement: A batch.\n", "")})
    issue(["Ann"], tasks=("plain.yaml",), only=("--only", "sheets"))
    assert "items working at the end of the interval" in pdf_text(tmp_path / "out/print.pdf")


CLASS = ["Иванов Иван", "Петрва Анна Ильинична", "Яшин Лев"]


@pytest.mark.parametrize("name", ["Петрова Анна Ильинична", "Пертва Анна Ильинична", "Петрва А. И.", "Петрва Анна"])
def test_a_corrected_name_keeps_its_variant_and_its_marks(issue, tmp_path, name):
    first = issue(CLASS)
    (tmp_path / "old.xlsx").write_bytes((tmp_path / "out/teacher/key.xlsx").read_bytes())
    second = issue([CLASS[0], name, CLASS[2]])
    assert list(second.values()) == list(first.values()) and (2, name) in second
    assert f"“{name}” is taken to be “{CLASS[1]}”" in issue.last.err
    for table in ("old.xlsx", "out/teacher/key.xlsx"):
        assert "3 of 3; the mean is 100%" in relbook("grade", tmp_path / "out", tmp_path / table).out


def test_two_students_who_were_taken_for_one_are_parted_by_listing_both(issue):
    first = issue(["Иванова Анна", "Яшин Лев"])
    issue(["Иванова Инна", "Яшин Лев"])
    third = issue(["Иванова Инна", "Иванова Анна", "Яшин Лев"])
    assert third.items() > first.items() and (3, "Иванова Инна") in third


def test_a_corrected_id_number_keeps_its_variant(issue):
    assert issue(["Name;ID", "Bo Ek;1701", "Ann Lee;1720"]) == issue(["Name;ID", "Bo Ek;1701", "Ann Lee;1702"])


def test_a_doubtful_rename_stops_the_run_until_it_is_settled(issue):
    first, married = issue(CLASS), [CLASS[0], "Орлова Анна Ильинична", CLASS[2]]
    assert issue(married, code=1) == first
    assert (option := f"{CLASS[1]}={married[1]}") in issue.last.err
    for _ in range(2):
        assert issue(married, "--renamed", option)[2, married[1]] == first[2, CLASS[1]]


def test_a_like_name_in_another_group_is_another_student(issue):
    issue(["Name;Group", "Иванова Анна;1", "Яшин Лев;1"])
    assert len(issue(["Name;Group", "Иванова Инна;2", "Яшин Лев;1"])) == 3


@pytest.mark.parametrize("command", [["variants", "--count", 2], ["export", "moodle"], ["export", "docx"]])
@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("statement: It runs 360 h and takes 24 h to repair.", "holds 360 as digits"),
        ("statement: It runs {{ mtbf }} and takes 1440 min to repair.", "mttr changes from variant to variant"),
        ("statement: Наработка {{ mtbf }}, ремонт-24 ч.", "holds 24 as digits"),
        ("expect: {availability: 0.5}", "expected 0.5"),
    ],
)
def test_nothing_is_made_from_a_task_that_fails_its_check(tmp_path, command, keys, words):
    write(tmp_path, {"a.yaml": PUMP + keys})
    assert words in relbook(*command, tmp_path / "a.yaml", "-o", tmp_path / "out", code=1).err
    assert list(contents(tmp_path)) == ["a.yaml"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "kind: life-law\ngiven: {law: {name: normal, mean: 900, sd: 50}, at: 800}\nvary: auto\n"
            "statement: The mean is {{ law.mean }} and the deviation 50 h. Find R at {{ at }}.",
            "write {{ law.sd }} in its place",
        ),
        (
            "kind: availability\ngiven: {mtbf: 360, mttr: 24}\nvariants: [{mtbf: 100}]\nstatement: It runs 360 h.",
            "write {{ mtbf }} in its place",
        ),
    ],
)
def test_digits_are_found_for_a_nested_input_and_for_a_table_of_variants(tmp_path, text, words):
    assert words in relbook("check", write(tmp_path, {"a.yaml": text}) / "a.yaml", code=1).err


def test_digits_that_are_no_value_stop_nothing(tmp_path):
    statement = "Насос НД-25 (рис. 2, ГОСТ 27.002-2015) работает {{ mtbf }}. Найти: 1) $K_1$; 2) $1 - K$."
    relbook("check", write(tmp_path, {"a.yaml": f"{PUMP}statement: '{statement}'"}) / "a.yaml")


@pytest.mark.parametrize("step", [{"unit": "probability"}, {"name": "P"}, {"unit": "ч"}, {"indicator": "reliability"}])
def test_impossible_draws_are_discarded(step):
    task = task_of("formula", {"T": 1000, "t": 950}, steps=[{"name": "y", "value": "1 - t/T"} | step], vary="auto")
    assert all(
        solved.given.values["t"] <= solved.given.values["T"] for solved in deal(task, "s", STUDENTS, {}).values()
    )


def test_an_impossible_probability_of_the_tasks_own_draws_a_warning():
    steps = [{"name": "y", "value": "1 - t", "unit": "probability"}]
    assert "does not lie between 0 and 1" in page("formula", {"t": 2}, steps=steps)


@pytest.mark.parametrize("vary", [{"auto": "yes", "mttr": "fixed"}, {"mttr": "fixed"}])
def test_a_fixed_input_stays_and_the_others_are_drawn_as_before(vary):
    held, free = dealt(STUDENTS[:1], vary=vary)["s0"], dealt(STUDENTS[:1], vary="auto")["s0"]
    assert held == free | {"mttr": 24} != free


def test_a_year_that_would_vary_is_pointed_out(issue, tmp_path):
    task = "kind: formula\ngiven: {w: 0.02, year: 8760}\nsteps: [{name: n, value: w * year}]\nvary: "
    write(tmp_path, {"a.yaml": task + "auto", "b.yaml": task + "{auto: yes, year: fixed}"})
    issue(["Bo Ek"], tasks=["a.yaml", "b.yaml"])
    assert issue.last.err.count("year = 8760 looks like a constant") == 1


def test_a_namesake_on_another_groups_list_is_not_a_transfer(issue):
    first = issue(["Name;Group", "Bo Ek;1", "Ann Lee;1", "Al Fox;1"])
    assert issue(["Name;Group", "Bo Ek;3", "Ann Lee;3", "Al Fox;3"]) == first
    assert len(issue(["Name;Group", "Bo Ek;2", "Cy Orr;2"])) == 5


@pytest.mark.parametrize("keys", ["title: A pump of 360 h", "statement: Given {{ mtbf }} and {{ mttr }}, use 360 h."])
def test_a_value_that_is_also_typed_elsewhere_draws_a_notice(tmp_path, keys):
    assert "360 is typed here as digits" in relbook("check", write(tmp_path, {"a.yaml": PUMP + keys}) / "a.yaml").err


def test_each_row_of_the_printed_key_holds_that_students_answer(issue, tmp_path):
    variants = issue(["Bo Ek", "Ann Lee", "Al Fox"])
    text = pdf_text(tmp_path / "out/teacher/key.pdf")
    for (number, name), [given] in variants.items():
        printed = re.search(rf"{number} {name} ([\d.]+)", text)[1]
        assert float(printed) == pytest.approx(given["mtbf"] / (given["mtbf"] + given["mttr"]), abs=5e-5)
