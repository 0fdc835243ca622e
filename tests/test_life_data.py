"""Status and count columns beside a sample's times."""

import json

import pytest
from scipy import stats

from support import relbook, write

FAILURES = [120, 340, 410, 560, 700, 820]
FIT = "kind: fit\ngiven: {law: weibull, method: mle, times: %s}\n"


def solved(folder, table, task, code=0):
    write(folder, {"d.csv": table, "a.yaml": task})
    run = relbook("solve", "--json", folder / "a.yaml", code=code)
    record = json.loads(run.out)
    return record.get("error") or record, run.err


def by_scipy(failures, suspensions):
    shape, _, scale = stats.weibull_min.fit(stats.CensoredData(failures, right=suspensions), floc=0)
    return pytest.approx({"shape": shape, "scale": scale}, rel=1e-4)


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize(
    ("header", "failed", "suspended", "keys"),
    [
        ("State", "Failed", "Suspended", ""),
        ("Итог", "Отказ", "приостановка", ""),
        ("Стан", "відмова", "не відмовив", ""),
        ("F or S", "F", "S", ""),
        ("note", "failure", "Right censored", ""),
        ("event", "1", "0", ""),
        ("Censored", "0", "1", ""),
        ("Отказ", "да", "нет", ""),
        ("is_censored", "FALSE", "TRUE", ""),
        ("status", "2", "1", ", failed: 2"),
        ("Mode", "wear", "fatigue", ", status: B, failed: [Wear]"),
    ],
)
def test_a_status_is_read_in_its_usual_spellings(tmp_path, separator, header, failed, suspended, keys):
    rows = [("Hours", header), *((time, failed) for time in FAILURES), *[(1000, suspended)] * 6]
    table = "".join(f"{time}{separator}{status}\n" for time, status in rows)
    record, told = solved(tmp_path, table, FIT % f"{{file: d.csv{keys}}}")
    assert record["answers"]["parameters"] == by_scipy(FAILURES, [1000] * 6)
    assert f"“{header}”, {failed} is read as a failure" in told and "Failures: 6; suspensions: 6" in told


def test_counts_and_a_filter(tmp_path):
    table = "№;type;time;event;qty\n1;A;120;1;2\n2;B;50;1;9\n3;A;340;1;1\n4;A;410;1;3\n5;A;500;1;0\n6;A;1000;0;20\n"
    record, told = solved(tmp_path, table, FIT % "{file: d.csv, where: {type: a}}")
    assert record["answers"]["parameters"] == by_scipy([120, 120, 340, 410, 410, 410], [1000] * 20)
    assert "Items in all: 26" in told and "not read" not in told


def test_a_mean_time_takes_counts_and_the_items_that_outlive_the_test(tmp_path):
    record, _ = solved(
        tmp_path,
        "t;Состояние;Количество\n100;отказ;2\n400;отказ;1\n500;исправен;7\n",
        "kind: mean-time\ngiven: {times: d.csv}",
    )
    assert record["given"] == {"times": [100, 400], "counts": [2, 1], "items": 10, "duration": 500}
    assert record["answers"]["mean_exponential"] == pytest.approx((2 * 100 + 400 + 7 * 500) / 3)


def test_a_column_that_is_left_unread_is_mentioned_unless_another_input_reads_it(tmp_path):
    table = "hours;Приостановки;bench\n" + "".join(f"{time};{time + 5};x\n" for time in FAILURES)
    task = FIT % "{file: d.csv, column: hours}, suspensions: {file: d.csv, column: B}"
    record, told = solved(tmp_path, table, task)
    assert len(record["given"]["suspensions"]) == 6 and told.endswith("d.csv: the column bench was not read.\n")


@pytest.mark.parametrize(
    ("table", "task", "cause"),
    [
        ("t,status\n5,1\n7,0\n9,1\n", FIT % "d.csv", "which of 1, 0 in the column “status” means a failure"),
        ("t,mode\n5,wear\n7,censored\n", FIT % "d.csv", "failed: […]"),
        ("t,status\n5,1\n7,0\n", FIT % "{file: d.csv, failed: F}", "no row has “F”"),
        ("t,event,censored\n5,1,0\n7,0,1\n", FIT % "d.csv", "which of the columns event, censored"),
        ("t;state\n5;F\n7;\n9;S\n", FIT % "d.csv", "d.csv:3: the cell in column state is empty"),
        ("t;qty\n5;1\n7;2,5\n", FIT % "d.csv", "d.csv:3: “2,5” is not a number of items"),
        ("t;qty\n5;1\n7;900000000\n", FIT % "d.csv", "at most"),
        ("t;state\n5;S\n7;S\n", FIT % "d.csv", "no item in d.csv has failed"),
        ("t;state\n5;F\n7;S\n", FIT % "d.csv, suspensions: [9]", "remove “suspensions”"),
        ("t;state\n5;F\n7;S\n", FIT % "{file: d.csv, where: {kind: A}}", "no column “kind”"),
        ("t;state\n5;S\n7;F\n", "kind: mean-time\ngiven: {times: d.csv}", "use kind: fit"),
        ("t\n5\n7\n", "kind: life-table\ngiven: {times: {file: d.csv, failed: 1}}", "go only with"),
        ('Наработка\n580.5\n"1,720"\n', "kind: mean-time\ntitle: Насосы\ngiven: {times: d.csv}", "write 1720 or 1.72"),
        ("№;Наработка\n1;\n2;\n3;\n", "kind: mean-time\ngiven: {times: d.csv}", "count its rows"),
    ],
)
def test_what_is_unclear_is_refused(tmp_path, table, task, cause):
    assert cause in solved(tmp_path, table, task, code=1)[0]


@pytest.mark.parametrize("first", ["n/a,F", ",F", "#N/A,failed", "about 10,F"])
def test_a_first_row_without_its_time_is_not_taken_for_the_header(tmp_path, first):
    files = {"d.csv": f"hours,status\n{first}\n15,S\n30.5,F\n", "t.yaml": "kind: survival\ngiven: {times: d.csv}"}
    assert "d.csv:2:" in relbook("solve", write(tmp_path, files) / "t.yaml", code=1).err
