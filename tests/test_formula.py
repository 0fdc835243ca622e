import math
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given as for_all
from hypothesis import strategies as st

from relbook.document.mathml import linear
from relbook.explain.context import DocumentContext
from relbook.explain.equations import Printer
from relbook.formula import PROBABILITY, Phi, Relation, Symbol, define, exp, given, ln, one_minus_exp, sqrt, total
from relbook.formula.arithmetic import arithmetic
from relbook.formula.rounding import show
from relbook.formula.working import Working
from relbook.read.settings import Settings
from support import assert_holds_on_a_calculator

a, b, c = given("a", 2), given("b", -3), given("c", 4.5e-5)


def printed(formula, substitute=False, language="en"):
    return linear(Printer(DocumentContext(language, Settings(Path())), Working(), substitute)(formula))


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        (a - (b + c), "a − (b + c)", "2 − (−3 + 4.5·10⁻⁵)"),
        (a * b, "a b", "2·(−3)"),
        (b**a, "b^a", "(−3)²"),
        (c**2, "c²", "(4.5·10⁻⁵)²"),
        (exp(-(a / c)), "e^(−a/c)", "e^(−2/(4.5·10⁻⁵))"),
        (total([a, b], Symbol("t_i")), "∑ᵢtᵢ", "2 + (−3)"),
    ],
)
def test_a_formula_prints_with_the_brackets_it_needs(formula, symbols, numbers):
    assert (printed(formula), printed(formula, substitute=True)) == (symbols, numbers)


def test_russian_has_a_decimal_comma():
    assert printed(a * c, substitute=True, language="ru") == "2·4,5·10⁻⁵"


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        (given("", 1) / 3, "0.3333"),
        (given("", 1) / 3 * 3, "1"),
        (given("", 0.1) + 0.2 - 0.3, "0"),
        (-given("", 0), "0"),
        (1 - given("", 4e-7), "0.9999996"),
        (exp(given("", -4e-5)), "0.9999600"),
        (1 - given("", 1e-24), "1-1e-24"),
        (1 - given("", 1e-99) / 3, "1-3.33e-100"),
        (given("", 1) / 4e6, "2.5e-7"),
        (given("", 200_000) / 9, "22222"),
    ],
)
def test_rounding_keeps_what_matters(formula, shown):
    assert str(show(define("p", formula, PROBABILITY))) == shown


def test_a_tiny_probability_of_failure_is_not_lost():
    q = define("q", one_minus_exp(given("x", 1e-24)))
    assert float(q) == pytest.approx(-math.expm1(-1e-24), rel=1e-14)
    assert Working([q]).substitutes(q)


def test_the_normal_tail_goes_on_where_floats_end():
    assert float(define("", Phi(-30.5))) == pytest.approx(math.erfc(30.5 / math.sqrt(2)) / 2, rel=1e-12)
    assert f"{define('', Phi(-40)).value:.5e}" == "3.65589e-350"


def test_an_intermediate_gets_the_digits_that_its_use_needs():
    third = define("x", given("", 1) / 3)
    difference = define("y", third - 0.3333)
    working = Working([third, difference])
    assert Decimal(str(working.shown(third))) - Decimal("0.3333") == Decimal(str(working.shown(difference)))


def test_a_line_that_no_calculator_gives_is_not_substituted():
    near_one = define("p", 1 - given("", 1e-30), PROBABILITY)
    lost = define("q", 1 - near_one)
    assert not Working([near_one, lost]).substitutes(lost)


def test_the_sides_of_a_strict_inequality_never_print_alike():
    left, right = define("", given("", 1) / 3), define("", given("", 0.99999) / 3)
    working = Working([Relation(left, ">", right)])
    assert working.shown(left).value > working.shown(right).value


OPERATIONS = [
    lambda x, y: x + y,
    lambda x, y: x - y,
    lambda x, y: x * y,
    lambda x, y: x / y,
    lambda x, y: exp(-(x / (x + y))),
    lambda x, y: sqrt(x**2 + y**2),
    lambda x, y: ln(1 + (x / y) ** 2),
]


@for_all(
    st.lists(st.floats(1e-3, 1e4).map(lambda x: float(f"{x:.3g}")), min_size=2, max_size=3),
    st.lists(st.tuples(st.sampled_from(OPERATIONS), st.integers(0, 9), st.integers(0, 9)), min_size=1, max_size=6),
)
def test_any_chain_of_lines_holds_on_a_calculator(numbers, operations):
    known, lines = [given("x", number) for number in numbers], []
    for operation, first, second in operations:
        try:
            lines.append(define("y", operation(known[first % len(known)], known[second % len(known)])))
            known.append(lines[-1])
        except ArithmeticError:
            pass
    working = Working(lines)
    assert_holds_on_a_calculator(
        {"arithmetic": arithmetic(line.definition, working), "shown": str(working.shown(line))}
        for line in lines
        if working.substitutes(line)
    )


def test_a_difference_of_two_numbers_is_right_to_its_last_digit():
    reliability = define("R", given("p", 0.99) ** 3, PROBABILITY)
    unreliability = define("Q", 1 - reliability, PROBABILITY)
    working = Working([reliability, unreliability])
    shown = working.shown(unreliability).number
    assert (1 - working.shown(reliability).number).quantize(shown) == shown


def test_one_value_has_one_spelling():
    first, second = (define(symbol, given("a", 2) / given("b", 15.008)) for symbol in "xy")
    amplified = define("z", (first - given("c", 0.13)) * 1000)
    working = Working([first, second, amplified])
    assert len(working.shown(first).number.as_tuple().digits) > 4
    assert str(working.shown(first).number) == str(working.shown(second).number)


def test_numbers_of_like_size_in_a_column_end_at_one_place():
    column = [define(f"x_{top}", given("a", top) / 7) for top in (60, 80, 500)]
    working = Working(column, [column])
    assert [str(working.shown(cell).number) for cell in column] == ["8.571", "11.429", "71.429"]
