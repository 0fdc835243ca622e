"""Which program prints."""

import sys

import psutil
import pytest
from pypdf import PdfReader

from relbook.render.pdf import choice
from relbook.resources import COURSE
from support import pdf_text, relbook, relbook_process, write

CSS = {"templates/print/extra.css": ".part { text-transform: uppercase }"}
# It notes its profile, writes the PDF in two goes and then does as its last line says.
BROWSER = """#!{python}
import os, sys, time, pathlib
options = dict(option.split("=", 1) for option in sys.argv if "=" in option)
with open({log!r}, "a") as log:
    print(os.getpid(), options["--user-data-dir"], file=log)
data = pathlib.Path({pdf!r}).read_bytes()
with open(options["--print-to-pdf"], "wb", buffering=0) as pdf:
    pdf.write(data[:900])
    time.sleep(0.2)
    pdf.write(data[900:{end}])
{last}
"""


def printed(course, *options):
    """What made the PDF, and what relbook said."""
    file = course.parent / "a.pdf"
    told = relbook("solve", course / "01-first/shown.yaml", "-o", file, *options).err
    assert "0.9375" in pdf_text(file)
    about = PdfReader(file).metadata
    return (about.producer or about.creator).split()[0], told


def test_typst_prints_with_no_pango_browser_or_font_of_the_system_and_always_alike(tmp_path, monkeypatch):
    task = COURSE / "03-life-table/relay-life-table.yaml"
    relbook("solve", COURSE / "13-fmeca", "-o", tmp_path / "another.pdf")
    relbook("solve", task, "--lang", "uk", "-o", tmp_path / "here.pdf")
    write(tmp_path, {"weasyprint.py": "raise SystemExit('WeasyPrint was loaded')"})
    for name in ("PATH", "FONTCONFIG_FILE", "TZ"):
        monkeypatch.setenv(name, "none")
    run = relbook_process("solve", task, "--lang", "uk", "-o", "bare.pdf", cwd=tmp_path)
    assert (run.code, run.err) == (0, "")
    assert (tmp_path / "bare.pdf").read_bytes() == (tmp_path / "here.pdf").read_bytes()
    assert b"pdfuaid:part>1<" in PdfReader(tmp_path / "bare.pdf").root_object["/Metadata"].get_data()


@pytest.mark.parametrize(
    ("files", "options", "maker", "told"),
    [
        ({"templates/site/extra.css": "", "templates/print/.DS_Store": ""}, (), "Typst", ""),
        (CSS, (), "WeasyPrint", ""),
        ({"templates/glossary.html": ""}, (), "WeasyPrint", ""),
        ({"course.yaml": "printer: weasyprint"}, (), "WeasyPrint", ""),
        ({}, ("--printer", "weasyprint"), "WeasyPrint", ""),
        ({"course.yaml": "printer: weasyprint"}, ("--printer", "typst"), "Typst", ""),
        (CSS | {"course.yaml": "printer: Typst"}, (), "Typst", "extra.css: Typst prints the PDFs without"),
        ({"templates/typst/page.typ": "#panic()"}, (), "Typst", "page.typ: this file is not used"),
    ],
)
def test_the_choice(course, files, options, maker, told):
    made_by, said = printed(write(course, files), *options)
    assert made_by == maker and told in said and bool(said) == bool(told)


def test_weasyprint_makes_a_whole_site_and_a_lab_and_a_change_of_printer_reprints_them(course, tmp_path):
    write(course, CSS | {"01-first/set.yaml": "kind: availability\ngiven: {mtbf: 2335, mttr: 45}\nvary: auto\n"})
    for options, word in (((), "SOLUTION"), (("--printer", "typst"), "Solution")):
        relbook("build", course, "-o", tmp_path / "site", *options)
        relbook("variants", course / "01-first", "--count", 2, "-o", tmp_path / "lab", *options)
        for name in (
            "site/en/book-students.pdf",
            "site/en/01-first/01-first-handout.pdf",
            "lab/teacher/solutions/002.pdf",
        ):
            assert f" {word} " in pdf_text(tmp_path / name)
        stack = PdfReader(tmp_path / "lab/print.pdf", strict=True)
        assert ["Variant" in page.extract_text() for page in stack.pages] == [True, False, True, False]
        assert [mark.title for mark in stack.outline] == ["1.", "2."]


def test_without_pango_typst_prints_and_says_what_to_install(course, monkeypatch):
    monkeypatch.setattr(choice, "has_weasyprint", lambda: False)
    maker, told = printed(write(course, CSS))
    assert maker == "Typst" and "without the course’s own templates" in told and "brew install pango" in told


def test_a_browser_prints_only_when_it_is_named(course, monkeypatch, chromium):
    monkeypatch.setenv("RELBOOK_BROWSER", chromium)
    maker, told = printed(course)
    assert maker.startswith("Skia") and chromium in told
    monkeypatch.setenv("RELBOOK_BROWSER", "no-such-browser")
    maker, told = printed(course)
    assert maker == "Typst" and "no-such-browser" in told


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in is a script")
@pytest.mark.parametrize(
    ("end", "last", "code"), [("", "time.sleep(600)", 0), ("", "sys.exit(3)", 0), (-30, "sys.exit(3)", 1)]
)
def test_a_browser_has_one_profile_and_is_judged_by_its_pdf(course, tmp_path, monkeypatch, end, last, code):
    printed(course)
    log, browser = tmp_path / "log", tmp_path / "browser"
    browser.write_text(
        BROWSER.format(python=sys.executable, log=str(log), pdf=str(course.parent / "a.pdf"), end=end, last=last)
    )
    browser.chmod(0o755)
    monkeypatch.setenv("RELBOOK_BROWSER", str(browser))
    run = relbook("build", course / "01-first", "-o", tmp_path / "site", "--jobs", 2, code=code)
    processes, profiles = zip(*(line.split(" ", 1) for line in log.read_text().splitlines()), strict=True)
    assert len(processes) == 2 and len(set(profiles)) == 1
    assert not any(psutil.pid_exists(int(process)) for process in processes)
    if code:
        assert "did not print the page" in run.err
    else:
        assert (tmp_path / "site/en/01-first/01-first-handout.pdf").read_bytes() == (
            course.parent / "a.pdf"
        ).read_bytes()
