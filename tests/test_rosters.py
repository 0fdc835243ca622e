import json
import zipfile
from io import BytesIO
from itertools import zip_longest

import docx
import pytest

from relbook.faults import Refusal
from relbook.read.roster import read_roster
from relbook.render.spreadsheets import xlsx
from support import relbook, write

NAMES = ["Иванов Иван Иванович", "Ёлкина Анна", "Мар’яненко Євген"]
DEAN = "Список группы ТН-21;;\n;;\n№;ФИО;Подпись\n" + "".join(f"{i};{n};\n;;\n" for i, n in enumerate(NAMES, 1))


def people(tmp_path, data, name="list.csv"):
    (tmp_path / name).write_bytes(data if isinstance(data, bytes) else data.encode())
    return read_roster(tmp_path / name).people


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize("separator", [";", ",", "\t"])
def test_a_deans_list(tmp_path, encoding, separator):
    found = people(tmp_path, (DEAN + ";Декан _____;\n").replace(";", separator).encode(encoding))
    assert [(person.name, person.number) for person in found] == [(name, "") for name in NAMES]


@pytest.mark.parametrize("encoding", ["cp866", "koi8_r", "cp1251"])
def test_a_short_list_in_an_old_code_page(tmp_path, encoding):
    assert people(tmp_path, "Петров Олег\n".encode(encoding))[0].name == "Петров Олег"


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("First name,Last name,ID number,Email address\nAnn,Lee,,a@x.org\n", "Ann Lee"),
        ("Имя;Фамилия;Индивидуальный номер;Адрес электронной почты\nАнна;Ли;;A@x.org\n", "Ли Анна"),
        ("Ім`я,Прізвище,Індивідуальний номер,Електронна пошта\nАнна,Лі,,a@x.org\n", "Лі Анна"),
        ("NAME,SURNAME,E-MAIL\nAnn,Lee,a@x.org\n", "Ann Lee"),
    ],
)
def test_a_moodle_export(tmp_path, text, name):
    assert [(person.name, person.email) for person in people(tmp_path, text)] == [(name, "a@x.org")]


def test_a_canvas_export(tmp_path):
    text = '\ufeffStudent,ID,Section,Lab\n,,,Manual Posting\n    Points Possible,,,10\n"Lee, Ann",4711,A,\n'
    assert [(person.name, person.number) for person in people(tmp_path, text)] == [("Lee, Ann", "4711")]


@pytest.mark.parametrize("text", ["Ann Lee\nBo Ek\n", "Group 7\n1. Ann Lee\n\n2) Bo Ek", "1;Ann;Lee\n2;Bo;Ek"])
def test_a_bare_list(tmp_path, text):
    assert [person.name for person in people(tmp_path, text)] == ["Ann Lee", "Bo Ek"]


def test_a_row_number_is_no_identity_whatever_it_is_called(tmp_path):
    assert [person.number for person in people(tmp_path, "ID,Name\n2,Ann Lee\n1,Bo Ek\n")] == ["", ""]


def test_a_workbook(tmp_path):
    rows = [["ТН-21", None], ["№", "ПІБ"], *enumerate(NAMES, 1)]
    assert [person.name for person in people(tmp_path, xlsx({"1": rows}), "list.xlsx")] == NAMES


def test_an_opendocument_spreadsheet(tmp_path):
    space = "urn:oasis:names:tc:opendocument:xmlns"
    spaces = " ".join(f'xmlns:{name}="{space}:{name}:1.0"' for name in ("office", "table", "text"))
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rest = '<table:table-cell table:number-columns-repeated="16383"/>'
    rows = "".join(f"<table:table-row>{cell.format(name)}{rest}</table:table-row>" for name in ["ФИО", *NAMES])
    rows += f'<table:table-row table:number-rows-repeated="1048000">{rest}</table:table-row>'
    body = f'<office:body><office:spreadsheet><table:table table:name="1">{rows}</table:table></office:spreadsheet>'
    with zipfile.ZipFile(tmp_path / "list.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml", f"<office:document-content {spaces}>{body}</office:body></office:document-content>"
        )
    assert [person.name for person in read_roster(tmp_path / "list.ods").people] == NAMES


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("", "empty"),
        ("Name,ID\nAnn Lee,7\nBo Ek,7\n", "both have 7"),
        ('Name,ID\n"Ann Lee,7\nBo Ek,8\n', r"list\.csv:2: a quotation mark"),
        ("Kto,Gdzie\nAnn,a@x.org\nBo,b@x.org\n", "none of the headers"),
        (b"PK\x03\x04 damaged", "not a spreadsheet"),
    ],
)
def test_a_list_that_cannot_be_trusted_is_refused(tmp_path, data, cause):
    with pytest.raises(Refusal, match=cause):
        people(tmp_path, data)


FIRST, SECOND = ["Орлов Олег Ильич", "Ким Ён Су", "Белова Анна"], ["Яшин Лев", "Орлов Олег Ильич"]
GROUPED = [(name, "ТН-21") for name in FIRST] + [(name, "ТН-22") for name in SECOND]
HEAD = ["№ п/п", "Фамилия, имя, отчество"]


def listed(names):
    return [[number, name] for number, name in enumerate(names, 1)]


LAYOUTS = {
    "bands": [HEAD, ["Группа ТН-21"], *listed(FIRST), [None, "Група: ТН-22"], *listed(SECOND)],
    "bare bands": [HEAD, ["ТН-21"], *listed(FIRST), ["2 курс, ТН-22"], *listed(SECOND)],
    "stacked": [
        *(["Министерство"], ["Список студентов группы ТН-21 на 2026/27 год"], HEAD, *listed(FIRST)),
        *([None, "Всего: 3 чел."], ["Группа:", "ТН-22"], HEAD, *listed(SECOND), [None, "Декан факультета"]),
    ],
    "side by side": [
        ["гр. ТН-21", None, None, "гр. ТН-22"],
        [*HEAD, None, *HEAD],
        *([*left, None, *right] for left, right in zip_longest(listed(FIRST), listed(SECOND), fillvalue=[])),
    ],
    "merged": [["Группа", "ФИО"], *([group if n in (0, 3) else None, name] for n, (name, group) in enumerate(GROUPED))],
    "no header": [["Группа ТН-21"], *([name] for name in FIRST), ["Группа ТН-22"], *([name] for name in SECOND)],
}


def saved(rows, form):
    rows = [[*row, *[None] * (max(map(len, rows)) - len(row))] for row in rows]
    texts = [["" if cell is None else str(cell) for cell in row] for row in rows]
    if form == "xlsx":
        return xlsx({"Лист1": rows})
    if form == "csv":
        return "".join(";".join(row) + "\r\n" for row in texts).encode("cp1251")
    document = docx.Document()
    for row, cells in zip(document.add_table(len(rows), len(rows[0])).rows, texts, strict=True):
        if not any(cells[1:]) and len(cells) > 1:
            row.cells[0].merge(row.cells[-1]).text = cells[0]
        else:
            for cell, text in zip(row.cells, cells, strict=True):
                cell.text = text
    document.save(data := BytesIO())
    return data.getvalue()


@pytest.mark.parametrize("form", ["xlsx", "csv", "docx"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_student_has_a_group_however_the_office_lays_them_out(tmp_path, layout, form):
    found = people(tmp_path, saved(LAYOUTS[layout], form), f"list.{form}")
    assert [(person.name, person.group) for person in found] == GROUPED


@pytest.mark.parametrize("head", [[HEAD], []])
def test_a_tab_names_its_group_and_one_with_no_list_is_mentioned(tmp_path, head):
    tabs = {"ТН-21": head + listed(FIRST), "ТН-22": head + listed(SECOND), "Заметки": [["Сдать до пятницы"]]}
    assert [(person.name, person.group) for person in people(tmp_path, xlsx(tabs), "list.xlsx")] == GROUPED
    assert read_roster(tmp_path / "list.xlsx").unread == ["Заметки"]


def test_a_moodle_student_with_no_group_is_not_given_a_neighbour_s(tmp_path):
    found = people(tmp_path, "First name,Last name,Groups\nAnn,Lee,A\nBo,Ek,\n")
    assert [person.group for person in found] == ["A", ""]


def test_the_totals_of_a_mark_sheet_are_not_students_but_a_latecomer_is(tmp_path):
    totals = ["Число студентов на экзамене", "Отлично", "Хорошо", "Не явились", "Средний балл"]
    rows = [["ФИО преподавателя:", "Лисов С. П."], [*HEAD, "Оценка"], [1, 2, 3], *listed(FIRST), [None, "Яшин Л.К."]]
    found = people(tmp_path, saved(rows + [[None, total] for total in totals], "xlsx"), "list.xlsx")
    assert [person.name for person in found] == [*FIRST, "Яшин Л.К."]


def test_students_issued_without_their_groups_keep_their_variants(tmp_path):
    write(tmp_path, {"a.yaml": "kind: availability\ngiven: {mtbf: 360, mttr: 24}\nvary: auto\n"})

    def issued(rows):
        (tmp_path / "list.xlsx").write_bytes(saved(rows, "xlsx"))
        arguments = ("--roster", tmp_path / "list.xlsx", "--only", "key", "-o", tmp_path / "lab")
        told = relbook("variants", tmp_path / "a.yaml", *arguments).out
        return json.loads((tmp_path / "lab/teacher/variants.json").read_bytes())["students"], told

    (before, _), (after, told) = issued([HEAD, *listed(FIRST + SECOND)]), issued(LAYOUTS["bands"])
    assert [student | {"group": ""} for student in after] == before
    assert [(student["name"], student["group"]) for student in after] == GROUPED
    assert "ТН-21 (3), ТН-22 (2)" in told
