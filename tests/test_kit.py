"""The parts of the kit that no bundled kind uses yet, as they reach the page."""

import math
import re
from xml.etree import ElementTree

import pytest
from docx import Document
from pytest import approx

from relbook.kit import (
    PROBABILITY,
    Phrasebook,
    Relation,
    Solution,
    arc,
    compare,
    define,
    evaluate,
    gate,
    given,
    staircase,
)
from support import entry_points, pdf_text, relbook_process, write

SOLVER = r"""
from relbook.kit import *

say = Phrasebook(__file__)


class Given(Inputs):
    failure: Rate
    repair: Rate


def solve(inputs):
    work = Solution(say, say("statement"))
    down, up = work.given("failure", r"\lambda", inputs.failure), work.given("repair", r"\mu", inputs.repair)
    left, right = (30, 40), (130, 40)
    states = [Shape(centre, 30, 30, "ellipse") for centre in (left, right)]
    arrows = [arc(left, right, 16, clearance=15), arc(right, left, 16, clearance=15)]
    words = [Caption(left, Tex("S_0")), Caption(right, Tex("S_1")), Caption((80, 14), Tex(r"\lambda"))]
    gates = [gate("and", (200, 25)), gate("or", (250, 25))]
    work.exhibit(Figure(say("graph"), Sketch(280, 75, [*states, *arrows, *words, *gates])))
    rates = [[-down, down], [up, -up]]
    work.step(say("matrix"), Relation(Symbol("Q"), "=", matrix(rates)))
    work.step(say("matrix"), Relation(Symbol("Q"), "=", matrix(rates, substituted=True)))
    p0, p1 = Symbol("p_0"), Symbol("p_1")
    work.step(say("balance"), Equations([Relation(down * p0, "=", up * p1), Relation(p0 + p1, "=", 1)]))
    ready = define("p_0", up / (down + up), PROBABILITY)
    steps = staircase(None, [0, 10, 30, 40], [1, 0.5, 0.25])
    work.step(say("balance"), ready, Figure(say("graph"), Plot(Axis(Tex("t"), TIME), Axis(Tex("R")), [steps])))
    work.answer("ready", ready, AVAILABILITY)
    return work


KIND = Kind(say, Given, solve, {"failure": 0.002, "repair": 0.25})
"""
SENTENCES = """
title: {en: Two states}
about: {en: Two states.}
statement: {en: An item fails and is repaired.}
inputs: {failure: {en: failure rate}, repair: {en: repair rate}}
answers: {ready: {en: availability}}
graph: {en: States}
matrix: {en: "The rates:"}
balance: {en: "The flows balance:"}
"""


@pytest.fixture
def solved(tmp_path):
    task = "kind: two-states\ngiven: {failure: 0.002, repair: 0.25}"
    files = {"two_states.py": SOLVER, "two_states.yaml": SENTENCES, "task.yaml": task}
    write(tmp_path, files | entry_points({"two-states": "two_states:KIND"}))

    def solved(ending):
        run = relbook_process("solve", "task.yaml", "--lang", "ru", "-o", f"task.{ending}", cwd=tmp_path)
        assert run.code == 0, run.err
        return tmp_path / f"task.{ending}"

    return solved


TABLES = [
    [["−λ", "λ"], ["μ", "−μ"]],
    [["−0,002", "0,002"], ["0,25", "−0,25"]],
    [["λp0=μp1,"], ["p0+p1=1."]],
]


def squeezed(element):
    return re.sub(r"[\s\u2062·]", "", "".join(element.itertext()))


def test_matrices_and_equations_are_tables_on_the_site(solved):
    tables = re.findall(r"(?s)<mtable.*?</mtable>", solved("html").read_text("utf-8"))
    assert [[[squeezed(cell) for cell in row] for row in ElementTree.fromstring(table)] for table in tables] == TABLES


def test_matrices_and_equations_are_tables_in_word(solved):
    tables = Document(solved("docx")).element.xpath("//m:m")
    assert [[[squeezed(cell) for cell in row] for row in table.findall("{*}mr")] for table in tables] == TABLES


def test_matrices_and_diagrams_are_printed(solved):
    text = pdf_text(solved("pdf")).replace(" ", "")
    assert "−0,0020,0020,25−0,25" in text and "S0S1λ" in text


def test_a_product_that_is_a_half_but_for_its_last_digit_compares_as_one():
    """The Kaplan–Meier median of the lives 1 to 12."""
    survival, median = given("R", 1), None
    for life in range(1, 13):
        at_risk = given("n", 13 - life)
        survival = define("R", survival * (1 - 1 / at_risk), PROBABILITY)
        if median is None and compare(survival, 0.5) <= 0:
            median = life
    assert median == 6
    assert [compare(given("x", 1e-90), other) for other in (0, 1e-90, 2e-90)] == [1, 0, -1]


def test_a_staircase_holds_each_level_to_the_next_edge():
    stairs = staircase(None, [0, 10, 30], [1, 0.5])
    assert list(zip(stairs.xs, stairs.ys, strict=True)) == [(0, 1), (10, 1), (10, 0.5), (30, 0.5)]


def test_an_arc_keeps_clear_of_its_states_and_of_the_way_back():
    there, back = arc((0, 0), (100, 0), 10, clearance=15), arc((100, 0), (0, 0), 10, clearance=15)
    gaps = math.dist(there.points[0], (0, 0)), math.dist(there.points[-1], (100, 0))
    assert there.arrow and gaps == approx((15, 15), abs=0.01)
    assert (min(y for _, y in there.points), max(y for _, y in back.points)) == approx((-10, 10))


def test_an_and_gate_is_flat_below_and_an_or_gate_is_hollow():
    def middle_heights(logic):
        return sorted({round(y, 6) for x, y in gate(logic, (0, 0)).points if abs(x) < 1e-6})

    assert middle_heights("and") == [0] and middle_heights("or") == [0, 20]
    assert [max(y for _, y in gate(logic, (0, 0)).points) for logic in ("and", "or")] == [26, 26]


def test_matrices_and_equations_can_be_read_in_the_terminal(solved, tmp_path):
    text = relbook_process("solve", "task.yaml", cwd=tmp_path).out
    assert "(−λ | λ; μ | −μ)" in text and "p₁; p₀ + p₁ = 1" in text


def test_a_relation_takes_numbers_and_typed_signs():
    relation = Relation(given("p", 0.5), ">=", 0.25)
    assert (relation.sign, evaluate(relation.right)) == ("≥", 0.25)


def test_a_nested_input_is_named_by_its_key(tmp_path):
    write(tmp_path, {"own.yaml": "keys: {rate: {en: failure rate}}"})
    say = Phrasebook(str(tmp_path / "own.py"))
    work = Solution(say, say("statement"))
    work.given("pump.rate", "x", 1)
    assert work.data[0].label.template("en") == "failure rate"
