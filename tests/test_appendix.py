import re

import pytest
from scipy import stats

from relbook.appendix import FAMILIES
from relbook.appendix.contents import all_tables
from relbook.appendix.normal_factors import censoring_table, tolerance_table
from relbook.appendix.observation_sizes import say as sizes_say
from relbook.appendix.statistics import statistical_tables
from relbook.appendix.table import say
from relbook.document.blocks import plain_text
from relbook.explain.context import DocumentContext
from relbook.explain.lookups import source_note
from relbook.explain.wording import Wording
from relbook.formula import Quantity
from relbook.kinds.observation_plan.criteria import tolerance_factor
from relbook.kinds.observation_plan.timed import variance_factor
from relbook.kit import Phi, define, gamma
from relbook.language.phrases import LANGUAGES
from relbook.maths.observation import WEIBULL_CVS
from relbook.read.course import read_tasks
from relbook.resources import COURSE
from relbook.solution.selection import ancestry
from relbook.solve.solved import solve
from relbook.topics.laws.families.weibull import weibull_shape
from relbook.topics.tables import chi_square, fisher, normal_quantile, student
from relbook.vary.dealing import deal
from support import NO_COURSE

REFERENCES = {table.name: table for table in (*statistical_tables(), tolerance_table(), censoring_table())}


@pytest.mark.parametrize(
    ("name", "row", "column", "published"),
    [
        ("normal", "1.9", "0.06", "0.9750"),
        ("laplace", "3.0", "0.00", "0.9973"),
        ("exponential", "1.0", "0.00", "0.3679"),
        ("gamma", "1.5", "0.00", "0.8862"),
        ("weibull", "1.0", "V", "1.0000"),
        ("chi-square", "10", "0.950", "18.31"),
        ("student", "4", "0.975", "2.776"),
        ("fisher", "3", "3", "9.28"),
        ("outlier", "10", "0.050", "2.294"),
        ("tolerance", "10", r"0.95\sep 90", "2.355"),
        ("tolerance", "20", r"0.95\sep 95", "2.396"),
    ],
)
def test_a_table_has_the_published_value(name, row, column, published):
    table = REFERENCES[name]
    assert next(cells for cells in table.rows if cells[0] == row)[table.heads.index(column)] == published


def test_the_tables_come_in_the_order_of_their_numbers():
    assert [table.name for table in all_tables()] == [name for name, count in FAMILIES.items() for _ in range(count)]


def test_no_two_tables_share_a_number(site):
    numbers = re.findall(r"<caption><b>Таблица.(П.\d+)", (site / "ru/appendix.html").read_text(encoding="utf-8"))
    assert numbers == [f"П.{number}" for number in range(1, len(all_tables()) + 1)]


@pytest.mark.parametrize(
    ("value", "note"),
    [
        (Phi(1.5), "Table A.1"),
        (Phi(-3.2), "Table A.2"),
        (Phi(-9), "formula under Table A.2"),
        (normal_quantile(1e-9), "found numerically"),
        (gamma(1.5), "Table A.5"),
        (gamma(40), "found numerically"),
        (chi_square(0.9, 10), "Table A.7"),
        (chi_square(0.1, 388), "formula under Table A.7"),
        (chi_square(0.003, 2), "found numerically"),
        (student(0.975, 35), "Table A.8"),
        (fisher(0.95, 4, 9), "Table A.10"),
        (fisher(0.9, 3850, 428), "formula under Table A.9"),
        (fisher(0.9, 14, 28), "Table A.9"),
        (fisher(0.99, 2, 3), "found numerically"),
        (tolerance_factor(0.9, 90, 31), "Table A.17"),
        (tolerance_factor(0.99, 85, 150), "formula under Table A.17"),
        (tolerance_factor(0.99, 90, 5), "found numerically"),
        (variance_factor(-0.83), "Table A.18"),
        (variance_factor(4), "Table A.18"),
        (variance_factor(-4), "found numerically"),
    ],
)
def test_a_table_is_cited_only_if_it_has_the_value(value, note):
    words = Wording(DocumentContext("en", NO_COURSE, appendix=""))
    assert plain_text(source_note(define("x", value), words)).replace("\xa0", " ") == note


def test_the_tail_table_has_the_published_value():
    assert next(row for row in REFERENCES["normal-tail"].rows if row[0] == "3.0")[:3] == ["3.0", "3", "1.350"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_notes_give_true_constants(language):
    weibull = sizes_say.sentences()["observed-items.use"][language]
    assert re.findall(r"\d\.\d{4}", weibull) == [f"{weibull_shape(cv):.4f}" for cv in WEIBULL_CVS]
    common = re.findall(r"z\(([\d.]+)\) = ([\d.]+)", say.sentences()["normal.use"][language])
    assert common and all(value == f"{stats.norm.ppf(float(p)):.4f}" for p, value in common)


@pytest.mark.parametrize("task", [task for task in read_tasks([COURSE]) if not task.is_example], ids=lambda t: t.id)
def test_the_appendix_has_every_quantile_that_a_problem_needs(task):
    words = Wording(DocumentContext("en", NO_COURSE, appendix=""))
    versions = [solve(task, row.given) for row in task.variants] or [solve(task)]
    if task.file.vary:
        versions += deal(task, "tables", list("abc"), {}).values()
    for solved in versions:
        needed = ancestry(result for answer in solved.asked.answers.values() for _, result in answer.leaves())
        formulas = [line for line in needed if isinstance(line, Quantity) and line.origin == "formula"]
        assert [line for line in formulas if "numerically" in plain_text(source_note(line, words))] == []


def test_a_step_links_to_its_table(site):
    pages = (page.read_text(encoding="utf-8") for page in site.glob("ru/06-*/*.html"))
    assert any('<a href="../appendix.html#table-chi-square">табл.\xa0П.7</a>' in page for page in pages)
    assert 'id="table-chi-square"' in (site / "ru/appendix.html").read_text(encoding="utf-8")
