import pytest

from relbook.appendix import TABLES
from relbook.appendix.statistics import statistical_tables

REFERENCES = {table.name: table for table in statistical_tables()}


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
    ],
)
def test_a_table_has_the_published_value(name, row, column, published):
    table = REFERENCES[name]
    assert next(cells for cells in table.rows if cells[0] == row)[table.heads.index(column)] == published


def test_the_tables_come_in_the_order_of_their_numbers():
    assert tuple(REFERENCES) == TABLES[: len(REFERENCES)]


def test_a_step_links_to_its_table(site):
    pages = (page.read_text(encoding="utf-8") for page in site.glob("ru/06-*/*.html"))
    assert any('<a href="../appendix.html#table-chi-square">табл.\xa0П.6</a>' in page for page in pages)
    assert 'id="table-chi-square"' in (site / "ru/appendix.html").read_text(encoding="utf-8")
