"""relbook loses no file of the user's, and leaves none out of date without a word."""

import errno
import os
import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest
from PIL import Image

from relbook.write.output import Output
from support import contents, entry_points, relbook, write

PUMP = "kind: availability\ngiven: {mtbf: 360, mttr: 24}\nvary: auto\n"


@pytest.fixture
def lab(tmp_path, monkeypatch):
    """Runs `variants` again on a lab that was issued whole."""
    monkeypatch.chdir(write(tmp_path, {"pump.yaml": PUMP, "list.txt": "Иванов Иван\nПетрва Анна"}))

    def run(*options, code=0):
        return relbook("variants", "pump.yaml", "--roster", "list.txt", "-o", "out", *options, code=code).err

    run()
    return run


def save_again(file):
    file.write_bytes(file.read_bytes() + b"\n% saved by a viewer")
    return file.read_bytes()


@pytest.mark.parametrize("moved", [["teacher"], ["teacher/variants.json"], ["teacher", ".relbook"]])
def test_without_their_record_issued_sheets_are_not_redrawn(lab, tmp_path, moved):
    for name in moved:
        (tmp_path / "out" / name).rename(tmp_path / Path(name).name)
    before = contents(tmp_path)
    assert "--redraw" in lab(code=1)
    assert contents(tmp_path) == before


def test_redraw_issues_anew_without_the_record(lab, tmp_path):
    (tmp_path / "out/teacher/variants.json").unlink()
    lab("--redraw")
    assert (tmp_path / "out/teacher/variants.json").exists()


def test_only_deletes_nothing_and_names_what_is_stale(lab, tmp_path):
    before = contents(tmp_path / "out")
    assert lab("--only", "sheets") == ""
    write(tmp_path, {"list.txt": "Иванов Иван\nПетрова Анна"})
    for _ in range(2):
        stale = [line.strip() for line in lab("--only", "key").splitlines() if line.startswith(" ")]
        names = ["print.pdf", "students/002-Петрва-Анна.pdf", "teacher/solutions/002-Петрва-Анна.pdf"]
        assert stale == [str(Path("out", name)) for name in names]
    assert "key.pdf" in lab("--only", "sheets", "--title", "New")
    assert contents(tmp_path / "out").keys() > before.keys()
    assert lab() == "" and not list(tmp_path.rglob("*Петрва*"))


def test_only_with_redraw_names_the_old_key(lab, tmp_path):
    write(tmp_path, {"pump.yaml": PUMP.replace("360", "900")})
    assert "key.xlsx" in lab("--only", "sheets", "--redraw")
    assert (tmp_path / "out/teacher/key.xlsx").exists()


def test_an_annotated_pdf_is_kept_whether_it_is_replaced_or_dropped(lab, tmp_path):
    key, sheet = (save_again(tmp_path / "out" / name) for name in ("teacher/key.pdf", "students/002-Петрва-Анна.pdf"))
    write(tmp_path, {"list.txt": "Иванов Иван\nПетрова Анна"})
    said, files = lab(), contents(tmp_path / "out")
    assert (files["teacher/key.edited-1.pdf"], files["students/002-Петрва-Анна.pdf"]) == (key, sheet)
    assert "key.edited-1.pdf" in said and "002-Петрва-Анна.pdf" in said


def test_a_table_that_excel_has_locked_is_a_message(lab, monkeypatch):
    read_bytes = Path.read_bytes

    def locked(file):
        if file.name == "answers.xlsx":
            raise PermissionError(errno.EACCES, "Permission denied", str(file))
        return read_bytes(file)

    monkeypatch.setattr(Path, "read_bytes", locked)
    for said in (lab(code=1), relbook("grade", "out", "out/teacher/answers.xlsx", code=1).err):
        assert "answers.xlsx" in said and "close" in said


@pytest.mark.parametrize("rebuilt", [False, True])
@pytest.mark.parametrize("name", ["en/01-first/01-first-solutions.pdf", "en/01-first/set.html"])
def test_solutions_that_were_saved_again_stop_the_students_build(course, tmp_path, name, rebuilt):
    build = ["build", course, "-o", tmp_path / "site"]
    relbook(*build)
    edited = save_again(tmp_path / "site" / name)
    if rebuilt:
        relbook(*build)
    for _ in range(2):
        said = relbook(*build, "--audience", "students", code=1).err
        assert "may hold answers" in said
    named = Path(said.partition(": ")[0])
    assert named.read_bytes() == edited
    named.unlink()
    relbook(*build, "--audience", "students")


def test_a_copy_of_the_solutions_stops_the_students_build(course, tmp_path):
    write(tmp_path, {"site/en/01-first/01-first-solutions (1).pdf": "answers"})
    assert "(1).pdf" in relbook("build", course, "-o", tmp_path / "site", "--audience", "students", code=1).err


@pytest.mark.parametrize(
    "command", [["export", "moodle", "p.yaml"], ["export", "docx", "p.yaml"], ["schema"], ["solve", "--json", "p.yaml"]]
)
def test_a_task_file_is_not_taken_for_the_output(command, tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path, {"p.yaml": PUMP}))
    assert "nothing was written" in relbook(*command, "-o", "p.yaml", code=1).err
    assert contents(tmp_path) == {"p.yaml": PUMP.encode()}


@pytest.mark.parametrize(
    ("command", "ending"),
    [("export docx", "docx"), ("export moodle", "xml"), ("solve", "html"), ("solve --json", "txt")],
)
def test_only_a_file_as_relbook_wrote_it_is_replaced_without_a_copy(command, ending, tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path, {f"a.{ending}": "mine"}))

    def run(mtbf):
        write(tmp_path, {"p.yaml": PUMP.replace("360", str(mtbf))})
        return relbook(*command.split(), "p.yaml", "-o", f"a.{ending}").err

    assert f"a.edited-1.{ending}" in run(100)
    assert run(200) == ""
    edited = save_again(tmp_path / f"a.{ending}")
    run(300)
    copies = {name: data for name, data in contents(tmp_path).items() if "edited" in name}
    assert copies == {f"a.edited-1.{ending}": b"mine", f"a.edited-2.{ending}": edited}


def test_a_changed_picture_is_rebuilt_however_deep_and_whatever_its_date(course, tmp_path):
    picture = course / "01-first/a/b/c/d/pump.png"
    write(course, {"01-first/lesson.yaml": "theory: '![Pump](a/b/c/d/pump.png)'", picture: ""})
    for colour in ("red", "blue"):
        Image.new("RGB", (8, 8), colour).save(picture, compress_level=0)
        os.utime(picture, (0, 0))
        relbook("build", course, "-o", tmp_path / "site", "--no-pdf")
    relbook("build", course, "-o", tmp_path / "clean", "--no-pdf")
    assert contents(tmp_path / "site") == contents(tmp_path / "clean")


PLUG_IN = {
    **entry_points({"wear": "wear:KIND"}),
    "wear.yaml": "title: {en: Wear}\nstatement: {en: Before}\ninputs: {a: {en: a}}\nanswers: {b: {en: b}}",
    "wear_factor.py": "FACTOR = 1111",
    "wear.py": """
from relbook.kit import *
from wear_factor import FACTOR
say = Phrasebook(__file__)
class Given(Inputs):
    a: Number
def solve(given):
    work = Solution(say, say("statement"))
    work.answer("b", define("b", work.given("a", "a", given.a) * FACTOR))
    return work
KIND = Kind(say, Given, solve, {"a": 1})""",
    "course/course.yaml": "languages: [en]\nappendix: no",
    "course/01/a.yaml": "kind: wear\ngiven: {a: 1}",
}


@pytest.mark.parametrize(("file", "old", "new"), [("wear_factor.py", "1111", "2222"), ("wear.yaml", "Before", "After")])
def test_a_changed_kind_from_another_package_is_rebuilt(tmp_path, file, old, new):
    command = [sys.executable, "-B", "-m", "relbook", "build", "course", "--no-pdf"]
    subprocess.run(command, cwd=write(tmp_path, PLUG_IN), check=True)
    subprocess.run(command, cwd=write(tmp_path, {file: PLUG_IN[file].replace(old, new)}), check=True)
    assert new in (tmp_path / "site/en/01/a.html").read_text("utf-8")


def built(folder, files):
    output = Output(folder, "site")
    for name, data in files.items():
        output.put(name, {name: data})
    output.commit()
    output.clear_staging()
    return contents(folder)


@pytest.mark.parametrize("ignores_case", [True, False])
@pytest.mark.parametrize("text", [b"old", b"new"])
@pytest.mark.parametrize("before", ["pumps/Pump.html", "PUMPS/pump.html"])
def test_a_name_that_changes_only_in_case_is_one_file(fs, ignores_case, text, before):
    fs.is_case_sensitive = not ignores_case
    built(folder := Path("/site"), {before: b"old"})
    assert built(folder, {"pumps/pump.html": text}) == {"pumps/pump.html": text}
    assert built(folder, {}) == {}


def test_names_from_a_mac_are_found_though_decomposed(tmp_path):
    names = {"01/новый.yaml": "kind: mean-time\ngiven: {times: свой.csv}", "01/свой.csv": "1\n2"}
    write(tmp_path, {unicodedata.normalize("NFD", name): text for name, text in names.items()})
    write(tmp_path, {"01/lesson.yaml": "tasks: [Новый]"})
    assert "1 task: no mistakes" in relbook("check", tmp_path).out
