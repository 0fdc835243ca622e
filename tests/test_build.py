import json
import os
import re
import subprocess
import sys
import zipfile
from collections import Counter
from pathlib import Path

import pytest
from pypdf import PdfReader

from relbook.explain.task import Explainer
from support import contents, pdf_text, relbook, write

ROOT = Path(__file__).parent.parent


def test_a_handout_solves_examples_and_the_booklet_solves_problems(course, tmp_path):
    relbook("build", course, "-o", tmp_path / "site")
    handout, booklet = (tmp_path / f"site/en/01-first/01-first-{name}.pdf" for name in ("handout", "solutions"))
    assert all(part in pdf_text(handout) for part in ("Mining Institute", "0.9375", "Problem 1.1", "Why"))
    assert "0.9811" not in pdf_text(handout)
    assert "0.9811" in pdf_text(booklet)
    reader = PdfReader(handout)
    assert [round(side) for side in reader.pages[0].mediabox[2:]] == [595, 842]
    assert reader.outline[0].title == "First steps"
    fonts = [font.get_object()["/BaseFont"] for font in reader.pages[0]["/Resources"]["/Font"].values()]
    assert all("STIX" in name for name in fonts)


def test_the_book_has_contents_with_page_numbers_and_two_editions(course, tmp_path):
    write(course, {"glossary.yaml": "terms: [{term: {en: rate, ru: интенсивность}, symbol: \\lambda}]"})
    relbook("build", course, "-o", tmp_path / "site")
    students, teachers = (tmp_path / f"site/en/book-{edition}.pdf" for edition in ("students", "teachers"))
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(teachers).pages]
    number = int(re.search(r"Lesson 2\. second[ .]+(\d+)", pages[1])[1])
    assert "Problem 2.1" in pages[number - 1] and "Problem 2.1" not in pages[number - 2]
    assert "Teacher’s edition" in pages[0] and "интенсивность" in pages[-1]
    assert "0.9811" in pdf_text(teachers) and "0.9811" not in pdf_text(students)


def test_students_get_no_answer_not_even_from_an_earlier_build(course, tmp_path):
    relbook("build", course, "-o", tmp_path / "site")
    relbook("build", course, "-o", tmp_path / "site", "--audience", "students")
    files = contents(tmp_path / "site")
    text = " ".join(pdf_text(d) if n.endswith(".pdf") else d.decode("latin-1") for n, d in files.items())
    assert "0.9375" in text
    assert not any(answer in text for answer in ("0.9811", "Secret remark", "0.9571"))
    assert not any("solutions" in name for name in files)


def test_a_failed_build_leaves_the_last_site(course, tmp_path):
    relbook("build", course, "-o", tmp_path / "site", "--no-pdf")
    before = contents(tmp_path / "site")
    write(course, {"course.yaml": "title: New", "01-first/lesson.yaml": "theory: '![x](missing.png)'"})
    assert "missing.png" in relbook("build", course, "-o", tmp_path / "site", "--no-pdf", code=1).err
    assert contents(tmp_path / "site") == before


def test_only_relbooks_own_files_are_replaced_or_deleted(course, tmp_path):
    site = write(tmp_path / "site", {"CNAME": "mine", "en/02-second/notes.txt": "mine", "index.html": "mine"})
    assert "will not overwrite" in relbook("build", course, "-o", site, "--no-pdf", code=1).err
    (site / "index.html").unlink()
    relbook("build", course, "-o", site, "--no-pdf")
    (course / "02-second/table.yaml").unlink()
    relbook("build", course, "-o", site, "--no-pdf")
    assert [name for name in contents(site) if "second" in name or name == "CNAME"] == [
        "CNAME",
        "en/02-second/notes.txt",
    ]


def test_json_has_a_line_for_each_file_and_fails_if_any_does(course):
    lines = relbook("solve", "--json", course / "01-first/shown.yaml", course / "none.yaml", code=1).out.splitlines()
    good, bad = map(json.loads, lines)
    assert good["working"] == [{"arithmetic": "360/(360+24)", "shown": "0.9375"}]
    assert good["indicators"]["availability"]["composition"] == "complex"
    assert set(bad) == {"file", "error"}


@pytest.mark.parametrize("encoding", ["ascii", "cp1251"])
def test_solving_to_the_terminal_needs_no_heavy_library_and_no_utf8(course, encoding):
    command = [sys.executable, "-X", "importtime", "-m", "relbook", "solve", "--lang", "uk", str(course / "02-second")]
    run = subprocess.run(command, capture_output=True, check=True, env=os.environ | {"PYTHONIOENCODING": encoding})
    assert "Розв’язання" in run.stdout.decode()
    assert not re.search("matplotlib|weasyprint|scipy", run.stderr.decode())


def test_the_wheel_builds_its_course_in_an_empty_folder(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
    (tmp_path / "empty").mkdir()
    script = "import relbook.cli as c; assert 'installed' in c.__file__; c.main()"
    command = [sys.executable, "-c", script, "build", "--no-pdf", "--lang", "uk"]
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "installed")}
    subprocess.run(command, cwd=tmp_path / "empty", env=environment, check=True)
    assert (tmp_path / "empty/site/uk/03-life-table/index.html").exists()


def test_a_task_is_worded_once_for_its_page_its_booklet_and_the_books(course, tmp_path, monkeypatch):
    worded, work = Counter(), Explainer.worked
    monkeypatch.setattr(Explainer, "worked", lambda self: worded.update([self.task.id]) or work(self))
    relbook("build", course, "-o", tmp_path / "site", "--jobs", 1)
    assert worded == {"shown": 1, "set": 1, "table": 1}

    write(course, {"01-first/set.yaml": "kind: availability\ngiven: {mtbf: 900, mttr: 100}\n"})
    relbook("build", course, "-o", tmp_path / "site", "--jobs", 1)
    assert worded == {"shown": 2, "set": 2, "table": 1}
    relbook("build", course, "-o", tmp_path / "afresh")
    assert contents(tmp_path / "site") == contents(tmp_path / "afresh")


def test_each_edition_numbers_the_same_words_in_its_own_way(course, tmp_path):
    write(course, {"02-second/again.yaml": (course / "02-second/table.yaml").read_text(encoding="utf-8")})
    relbook("build", course, "-o", tmp_path / "site")
    folder = tmp_path / "site/en/02-second"
    texts = {
        "page": (folder / "table.html").read_text(encoding="utf-8"),
        "handout": pdf_text(folder / "02-second-handout.pdf"),
        "solutions": pdf_text(folder / "02-second-solutions.pdf"),
    }
    numbers = {name: re.findall(r"Table\s(\d+(?:\.\d+)?)", text) for name, text in texts.items()}
    assert set(numbers["page"]) == {"1", "2"}
    assert numbers["handout"] == ["2.1", "2.2"]
    assert numbers["solutions"] == ["2.1", "2.2", "2.2", "2.3", "2.4", "2.4"]


def test_a_students_site_keeps_no_solution_out_of_sight_either(course, tmp_path):
    for audience, holds in (("teachers", True), ("students", False)):
        relbook("build", course, "-o", tmp_path / "site", "--audience", audience)
        hidden = (file for file in (tmp_path / "site/.relbook").rglob("*") if file.is_file())
        assert any(b"0.9811" in file.read_bytes() for file in hidden) == holds
