import pytest

from relbook.faults import Refusal
from support import page

BATCH = {"items": 200, "times": [100, 110], "failures": [25, 7]}
PUMP = {"mtbf": 360, "mttr": 2.5}


def test_a_step_has_a_sentence_symbols_numbers_and_a_result():
    text = page("availability", PUMP, "ru")
    assert "доле работы в среднем цикле:\n    K_г = T_о / (T_о + T_в) = 360 / (360 + 2,5) ≈ 0,99310." in text


def test_only_the_steps_that_an_answer_needs_are_shown():
    text = page("life-table", BATCH, ask=["density[1]"])
    assert "f(110) =" in text
    assert not any(symbol in text for symbol in ("f(100)", "R(1", "λ("))


def test_classes_agree_in_number():
    assert "единичный, так как характеризует" in page("life-table", BATCH, "ru", ask="reliability")
    assert "единичные, так как характеризуют" in page("life-table", BATCH, "ru")
    assert "водночас безвідмовність та ремонтопридатність" in page("availability", PUMP, "uk")


def test_a_task_overrides_source_and_scope():
    text = page("availability", PUMP, source="extrapolated", scope="group")
    assert "- extrapolated, because" in text
    assert "- group, because" in text


@pytest.mark.parametrize(
    ("statement", "printed"),
    [
        ("{{ times }}", "100 и 110 ч"),
        ("{{ times[1] - times[0] }}, {{ times | last | number }}", "10 ч, 110"),
        ('{{ failures[0] | plural("насос", "насоса", "насосов") }}', "25 насосов"),
        ("$t_1 = {{ times[0] }}$", "t₁ = 100 ч"),
        ("{{ (failures[0] / items) | percent }}", "12,5 %"),
    ],
)
def test_a_statement_follows_its_inputs(statement, printed):
    assert f"\n\n{printed}\n\n" in page("life-table", BATCH, "ru", statement=statement)


def test_units_agree_with_their_numbers():
    assert "2 года и 5 лет" in page("availability", {"mtbf": 5, "mttr": 2}, "ru", unit="year", statement=BOTH)
    assert "2 миль и 5 миль" in page("availability", {"mtbf": 5, "mttr": 2}, "ru", unit="миль", statement=BOTH)


BOTH = "{{ mttr }} и {{ mtbf }}"


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"statement": "{{ mtfb }}"}, "statement: there is no “mtfb”; did you mean “mtbf”"),
        ({"statement": r"$\frak{a}{b} \nosuch$"}, "cannot typeset"),
        ({"statement": "{{ mtbf "}, "cannot fill in the text"),
        ({"ask": "availabilty"}, r"ask\[0\]: there is no “availabilty”"),
    ],
)
def test_mistakes_in_the_text_are_located(keys, expected):
    with pytest.raises(Refusal, match=expected):
        page("availability", PUMP, **keys)


def test_a_limit_is_rounded_to_its_safe_side():
    # 2000·0.05/0.95 = 105.263…, and a repair of 105.3 h would miss the requirement.
    assert "105.2 h." in page("availability", {"mtbf": 2000, "availability": 0.95}, ask=["mttr"])


def test_a_ukrainian_list_is_joined_euphoniously():
    text = page("life-table", {"items": 70, "times": [1], "failures": [3]}, "uk", ask=["reliability", "unreliability"])
    assert "роботи та ймовірність відмови" in text
