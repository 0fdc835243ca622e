import zipfile

import pytest

from relbook.faults import Refusal
from relbook.read.roster import read_roster
from relbook.render.spreadsheets import xlsx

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
