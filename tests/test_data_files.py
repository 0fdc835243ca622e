import pytest

from relbook.faults import Refusal
from relbook.read.course import read_tasks
from relbook.render.spreadsheets import xlsx
from support import write


def read(tmp_path, data, reference="data.csv", key="times", encoding="utf-8"):
    name = "data.csv" if isinstance(data, str) else "data.xlsx"
    (tmp_path / name).write_bytes(data.encode(encoding) if isinstance(data, str) else data)
    write(tmp_path, {"task.yaml": f"kind: fit\ngiven:\n  {key}: {reference}\n  method: moments\n"})
    return getattr(read_tasks([tmp_path / "task.yaml"])[0].given, key)


@pytest.mark.parametrize(
    ("data", "reference"),
    [
        ("2.5\n18\n1200\n", "data.csv"),
        ("2,5\r\n18\r\n1200\r\n", "data.csv"),
        ("Испытания\n\n№;Наработка, ч\n1;2,5\n2;18\n3;1 200\n;\nИтого;1220,5\n", "data.csv"),
        ('id,times\n7,2.5\n8,18\n9,"1,200.0"\n', "data.csv"),
        ("a\tb\n1\t2.5\n1\t18\n1\t1.2e3\n", "{file: data.csv, column: B}"),
        ("2,5;18\n1200;\n", "{file: data.csv, column: all}"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_column_is_read_however_it_was_saved(tmp_path, data, reference, encoding):
    assert read(tmp_path, data, reference, encoding=encoding) == [2.5, 18, 1200]


def test_a_workbook_with_a_row_for_each_unit(tmp_path):
    book = xlsx({"Notes": [["none"]], "Log": [["Unit", "1st", "2nd"], ["A", 5, 9.5], ["B", 7, None]]})
    assert read(tmp_path, book, "{file: data.xlsx, sheet: log, each: row}", "moments") == [[5, 9.5], [7]]


@pytest.mark.parametrize(
    ("data", "reference", "cause"),
    [
        ("t\n1\nn/a\n3\n", "data.csv", r"data\.csv:3: “n/a” is not a number"),
        ("t\n#DIV/0!\n2\n3\n", "data.csv", r"data\.csv:2: “#DIV/0!” is not a number"),
        ("t\nabout 5\n2\n3\n", "data.csv", r"data\.csv:2: “about 5” is not a number"),
        ("a;t\nx;1\ny;\nz;3\n", "data.csv", r"data\.csv:3: the cell in column t is empty"),
        ("a;b\n5;2\n3;4\n", "data.csv", r"task\.yaml:3: given\.times: say which column"),
        ("1\n2\n", "other.csv", "there is no file “other.csv”"),
        ("1\n2\n", "../data.csv", "outside the course"),
    ],
)
def test_doubtful_data_is_refused(tmp_path, data, reference, cause):
    with pytest.raises(Refusal, match=cause):
        read(tmp_path, data, reference)


def test_thousands_are_not_read_as_decimals_in_a_russian_course(tmp_path):
    write(tmp_path, {"course.yaml": "title: Курс\nlanguages: [ru]\n"})
    assert read(tmp_path, 't\n"3,420"\n4\n"2,925"\n') == [3.42, 4, 2.925]
    with pytest.raises(Refusal, match="thousands or decimals"):
        read(tmp_path, 't\n"3,420"\n390\n"2,920"\n')
