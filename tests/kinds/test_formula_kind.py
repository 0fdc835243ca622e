import pytest
from pytest import approx
from scipy import stats

from relbook.faults import Refusal
from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from support import assert_holds_on_a_calculator, page, task_of

LOADS = {"strength": 420, "stress": 300, "sd_strength": 30, "sd_stress": 40}
STEPS = [
    {"name": "z", "value": "(strength - stress) / sqrt(sd_strength^2 + sd_stress^2)"},
    {"name": "reliability", "value": "Phi(z)", "indicator": {"property": "reliability", "scope": "group"}},
]


def test_steps_are_answers_with_working_and_classes():
    solved = solve(task_of("formula", LOADS, steps=STEPS))
    assert solved.whole.values() == approx({"z": 2.4, "reliability": stats.norm(120, 50).sf(0)})
    assert solved.indicators()["reliability"]["scope"] == "group"
    assert len(solved.arithmetic()) == 2
    assert_holds_on_a_calculator(solved.arithmetic())


def test_names_print_as_symbols_and_keep_their_case():
    given, steps = (
        {"lambda_1": 0.002, "T_в": 5, "t": 3, "lambda": 2},
        [{"name": "T", "value": "lambda_1*T_в + t/lambda"}],
    )
    assert "T = λ₁ T_в + t / λ = 0,002·5 + 3 / 2 = 1,51" in page("formula", given, "ru", steps=steps)


def test_units_labels_and_sentences_are_the_lecturers():
    steps = [{"name": "m", "value": "s - 0,5", "unit": "MPa", "label": "margin", "sentence": "Take *half* off:"}]
    keys = {"quantities": {"s": {"unit": "MPa", "symbol": r"\sigma"}}, "statement": "It bears {{ s }}."}
    text = page("formula", {"s": 4}, steps=steps, **keys)
    assert all(part in text for part in ("It bears 4 MPa.", "Take half off:", "m = σ − 0.5", "Margin: m = 3.5 MPa"))


def test_an_error_is_carried_forward():
    solved = solve(task_of("formula", LOADS, steps=STEPS))
    assert [mark.status for mark in judge(solved, boxes(solved), {1: "1.71", 2: "0.9564"}, Habits("en", False))] == [
        "wrong",
        "carried",
    ]


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ("strenght + 1", r"steps\[0\]\.value: there is no “strenght”; did you mean “strength”"),
        ("y + 1", "not found until later"),
        ("1 / (stress - 300)", "has no value"),
        ("9^9^9^9", "has no value"),
        ("factorial(10^9)", "has no value"),
        ("2 stress", "cannot read"),
        ("open(stress)", "no function “open”"),
        ("stress.__class__", "there is no"),
        ("[x for x in stress]", "cannot read"),
    ],
)
def test_a_formula_that_cannot_be_worked_is_refused(value, cause):
    with pytest.raises(Refusal, match=cause):
        solve(task_of("formula", LOADS, steps=[{"name": "y", "value": value}]))


def test_a_step_without_a_label_is_named_by_what_is_known_of_it():
    steps = [
        {"name": "lambda", "value": "1 / T", "unit": "rate", "indicator": "reliability"},
        {"name": "x", "value": "lambda * t"},
        {"name": "reliability", "value": "exp(-x)"},
        {"name": "k", "value": "t / T"},
        {"solve": "y", "where": "y^2 = t", "between": [0, 100]},
    ]
    text = " ".join(page("formula", {"T": 1000, "t": 100}, steps=steps).split())
    assert "Calculate λ, x, R, k and y from the quantities given." in text
    for line in (
        "Rate: λ =",
        "Intermediate result: x =",
        "Reliability: R ≈",
        "Final result: k",
        "Root of the equation: y",
    ):
        assert line in text
    assert "λ λ" not in text and "value" not in text.lower()
