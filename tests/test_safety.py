"""A course from a colleague can run no code, read nothing outside its folder, and cannot exhaust the machine."""

import contextlib
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from relbook.faults import Refusal
from relbook.formula import evaluate
from relbook.formula import given as quantity
from relbook.formula.parse import parse
from relbook.inputs.numbers import Invalid, read_number
from relbook.read.tables import read_sheets
from relbook.render.spreadsheets import xlsx
from relbook.solve.solved import solve
from support import contents, page, page_of, relbook, task_in, write

PUMP = {"mtbf": 360, "mttr": 24}
TASK = "kind: availability\ngiven: {mtbf: 360, mttr: 24}\n"


@pytest.mark.parametrize(
    "statement",
    [
        "{{ mtbf.__class__ }}",
        "{{ mtbf.hex() }}",
        "{% include 'course.yaml' %}",
        "{{ 'a' * 10**9 }}",
        "{{ 9**9999 }}",
        "{% for a in '" + "x" * 200 + "' %}{% for b in '" + "x" * 200 + "' %}{% endfor %}{% endfor %}",
        "{{ " + "(" * 3000 + "1" + ")" * 3000 + " }}",
    ],
    ids=range(7),
)
def test_a_statement_is_only_text_and_values(statement):
    with pytest.raises(Refusal, match="statement"):
        page("availability", PUMP, statement=statement)


def test_markup_in_users_text_stays_text(course, tmp_path):
    text = r"<script>alert(1)</script> <img src=x onerror=alert(1)> [a](javascript:alert(1)) $\text{<script>}$"
    write(course, {"01-first/set.yaml": TASK + f"title: '{text}'\nstatement: '{text} $\\href{{javascript:x}}{{a}}$'"})
    relbook("build", course, "-o", tmp_path / "site", "--no-pdf")
    html = contents(tmp_path / "site")["en/01-first/set.html"].decode()
    assert "&lt;script&gt;alert" in html
    html = html.replace('<script src="../../assets/contents.js" defer>', "")
    assert not any(markup in html for markup in ("<script", "<img", 'href="javascript'))


@pytest.mark.parametrize(
    ("link", "files"),
    [
        ("01-first/data.csv", {"01-first/set.yaml": "kind: mean-time\ngiven: {times: data.csv}"}),
        ("01-first/p.svg", {"01-first/set.yaml": TASK + "statement: '![](p.svg)'"}),
        ("01-first/other.yaml", {}),
        ("01-first/theory.md", {"01-first/lesson.yaml": ""}),
        ("templates/site/extra.css", {"templates/site/other": ""}),
        (None, {"01-first/set.yaml": TASK + "statement: '![](../../secret)'"}),
    ],
)
def test_nothing_outside_the_course_is_read(course, tmp_path, link, files):
    write(course.parent, {"secret": "1\n2\n"})
    write(course, files)
    if link:
        (course / link).symlink_to(course.parent / "secret")
    assert "outside the course" in relbook("build", course, "-o", tmp_path / "site", "--no-pdf", code=1).err


@pytest.mark.parametrize(
    "markup", ['<link rel="attachment" href="URL">', '<img src="URL">', "<style>@import 'URL';</style>"]
)
def test_printing_fetches_no_file(course, tmp_path, markup):
    secret = write(tmp_path, {"secret.css": "p {}"}) / "secret.css"
    write(course, {"templates/print/tasks.html": markup.replace("URL", secret.as_uri())})
    assert (
        "could not be printed" in relbook("solve", course / "01-first/set.yaml", "-o", tmp_path / "a.pdf", code=1).err
    )


@pytest.mark.parametrize(
    "template",
    [
        "{{ say.__globals__ }}",
        "{{ task.solution[0].__class__ }}",
        "{% for step in task.solution if step.type == 'group' %}{{ step.blocks[-1].picture.x.label.book }}{% endfor %}",
        "{% include '../../course.yaml' %}",
        "{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}",
        "{% macro f(s) %}{{ f(s ~ s) }}{% endmacro %}{{ f('x') }}",
        "{{ 'x'.ljust(9999999999) }}",
        "{{ 'x' * 9999999999 }}",
    ],
)
def test_a_courses_template_is_fenced_in(course, tmp_path, template):
    write(course, {"templates/site/task.html": template})
    assert "the template fails" in relbook("build", course, "-o", tmp_path / "site", "--no-pdf", code=1).err


ALIASES = "a0: &a0 [1, 1, 1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        (ALIASES, "repeat more than 20000"),
        ("given: " + "[" * 100 + "]" * 100, "60 levels"),
        ("kind: mean-time\ngiven: {times: '" + "1;" * 200_001 + "'}", "at most 200000"),
        ("kind: availability\ngiven: {mtbf: 1e999, mttr: 1}", "too large or too small"),
        ("#" * 3_000_000, "larger than 2 MB"),
    ],
    ids=range(5),
)
def test_a_file_past_a_limit_is_refused(tmp_path, text, limit):
    assert limit in relbook("solve", write(tmp_path, {"a.yaml": text}) / "a.yaml", code=1).err


def test_a_workbook_with_a_far_off_cell_is_refused(tmp_path):
    (tmp_path / "small.xlsx").write_bytes(xlsx({"1": [[1], [2]]}))
    with zipfile.ZipFile(tmp_path / "small.xlsx") as small, zipfile.ZipFile(tmp_path / "far.xlsx", "w") as far:
        for name in small.namelist():
            far.writestr(name, small.read(name).replace(b'<c r="A2"', b'<c r="XFD1048576"'))
    with pytest.raises(Refusal, match="more than 2000000 cells"):
        read_sheets(tmp_path / "far.xlsx")


def scraps(*pieces):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=3), max_size=14).map("".join)


KEYS = ["kind: ", "given: ", "statement: ", "vary: ", "ask: ", "variants: ", "mtbf: ", "mttr: "]
YAML = scraps(*KEYS, "availability", "1", ",5", "\n", "\n  ", "\t", "- ", *"[]{},'\"#&*!$")


@given(YAML | YAML.map(TASK.__add__) | YAML.map((TASK + "statement: >-\n  ").__add__))
def test_any_text_is_a_task_or_a_located_error(text):
    try:
        assert page_of(solve(task_in(text)))
    except Refusal as refusal:
        assert refusal.faults and all(fault.file and fault.line and fault.text("ru") for fault in refusal.faults)


@given(scraps(*"0159,.-eе ·^%⁻⁵", "10"), st.booleans())
def test_any_text_is_a_number_or_an_error(text, decimal_comma):
    try:
        assert read_number(text, decimal_comma).value.is_finite()
    except Invalid as invalid:
        assert invalid.faults[0].text("uk")


@given(st.floats(1e-99, 1e99), st.sampled_from([".", ","]))
def test_a_printed_number_reads_back(number, mark):
    assert float(read_number(repr(number).replace(".", mark), decimal_comma=True).value) == number


@given(scraps(*"x19,.+-*/^() ", "exp(", "ln(", "comb(", "gamma(", "Phi(", "1e300"))
def test_any_text_is_a_formula_or_an_error(text):
    try:
        formula = parse(text, lambda _: quantity("x", 2))
    except Refusal as refusal:
        assert refusal.text("ru")
    else:
        with contextlib.suppress(ArithmeticError):
            assert evaluate(formula).is_finite()
