"""What the tests share: solving a task from text or data, and reading what comes out."""

import math
import os
import subprocess
import sys
from dataclasses import dataclass
from decimal import Decimal
from io import BytesIO
from pathlib import Path

import pdfplumber
import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

from relbook.cli import app
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explainer
from relbook.faults import Refusal
from relbook.kinds import kind_named
from relbook.read.settings import Settings
from relbook.read.task import task_from
from relbook.read.yaml_file import Origin, parse_yaml
from relbook.render.terminal import terminal_text
from relbook.solve.solved import solve

NO_COURSE = Settings(Path())
CALCULATOR = {
    **{"exp": math.exp, "ln": math.log, "sqrt": math.sqrt, "abs": abs, "pi": math.pi},
    **{"factorial": math.factorial, "comb": math.comb, "gamma": math.gamma},
    "Phi": lambda z: math.erfc(-z / math.sqrt(2)) / 2,
}


def task_of(kind, given, **keys):
    return task_from({"kind": kind, "given": given, **keys}, Origin("task.yaml"), NO_COURSE, False)


def task_in(text, decimal_comma=False):
    return task_from(*parse_yaml(text, "task.yaml"), NO_COURSE, decimal_comma)


def answers(kind, **given):
    """Also holds the printed working to a calculator, and words the page in every language."""
    solved = solve(task_of(kind, given))
    assert_holds_on_a_calculator(solved.arithmetic())
    assert kind == "formula" or set(solved.whole.answers) <= set(kind_named(kind).answers)
    for language in ("en", "ru", "uk"):
        page_of(solved, language)
    return solved.whole.values()


def page_of(solved, language="en"):
    context = DocumentContext(language, solved.task.settings)
    return terminal_text(Explainer(solved, context).worked(), context, 10**6)


def page(kind, given, language="en", **keys):
    return page_of(solve(task_of(kind, given, **keys)), language)


def refusal(kind, **given):
    with pytest.raises(Refusal) as caught:
        solve(task_of(kind, given))
    assert not caught.value.is_defect, caught.value
    for language in ("ru", "uk"):
        assert caught.value.text(language) != caught.value.text("en")
    return caught.value.text("en")


def assert_holds_on_a_calculator(lines):
    """Lines that need a table of quantiles are passed over."""
    for line in lines:
        code = compile(line["arithmetic"], "line", "eval")
        if set(code.co_names) <= set(CALCULATOR):
            shown = Decimal(line["shown"])
            assert abs(eval(code, CALCULATOR.copy()) - float(shown)) <= 1.0001 * 10.0 ** shown.as_tuple().exponent, line


@dataclass
class Run:
    code: int
    out: str
    err: str


def relbook(*arguments, code=0, defect=False):
    """A crash ends in a message too, so it must not pass for the refusal that a test expects."""
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == code, result.output
    assert ("--traceback or" in result.output or "--traceback или" in result.output) == defect, result.output
    return Run(result.exit_code, result.stdout, result.stderr)


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def contents(folder):
    files = (file for file in sorted(folder.rglob("*")) if file.is_file() and ".relbook" not in file.parts)
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


def pdf_text(data):
    pages = PdfReader(BytesIO(data if isinstance(data, bytes) else data.read_bytes())).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def relbook_process(*arguments, cwd, packages=None):
    """In a process of its own, which finds the kinds that are installed in `packages`."""
    paths = [str(packages or cwd), *filter(None, [os.environ.get("PYTHONPATH")])]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(paths), "PYTHONDONTWRITEBYTECODE": "1"}
    command = [sys.executable, "-m", "relbook", *map(str, arguments)]
    run = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    return Run(run.returncode, run.stdout, run.stderr)


def entry_points(kinds):
    """The files by which Python knows that a package with these kinds is installed."""
    lines = "".join(f"{name} = {target}\n" for name, target in kinds.items())
    return {
        "own-1.dist-info/METADATA": "Name: own\nVersion: 1\n",
        "own-1.dist-info/entry_points.txt": f"[relbook.kinds]\n{lines}",
    }


def pdf_pages(file):
    """The lines of each page, from top to bottom."""
    with pdfplumber.open(file) as pdf:
        return [page.extract_text(x_tolerance=1.5).replace("\xa0", " ").splitlines() for page in pdf.pages]
