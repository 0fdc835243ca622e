"""The addition and multiplication rules, against sums over every outcome."""

import math
import random
from fractions import Fraction
from itertools import combinations, product

import pytest
from scipy.optimize import linprog

from relbook.chance import Draw
from relbook.faults import Refusal
from relbook.kinds.events import Given, recipe
from support import answers, page, refusal

JOINT = {"probabilities": [0.3, 0.2, 0.1], "relation": "joint", "pairs": [0.08, 0.04, 0.03], "triple": 0.01}


def near(value):
    return pytest.approx(value, rel=1e-12, abs=0)


def enumerated(weights):
    tests = {"any": any, "all": all, "none": lambda o: not any(o), "not_all": lambda o: not all(o)}
    return {name: float(sum(w for outcome, w in weights.items() if test(outcome))) for name, test in tests.items()}


@pytest.mark.parametrize(
    "values",
    [[0.98, 0.96, 0.95], [0.4], [0, 1], [1, 1], [0, 0], [1e-9, 2e-12], [1e-90] * 6, [0.999999999] * 3, [0.37] * 8],
)
def test_independent_events(values):
    exact = [Fraction(str(value)) for value in values]
    weights = {
        outcome: math.prod(p if occurs else 1 - p for p, occurs in zip(exact, outcome, strict=True))
        for outcome in product((0, 1), repeat=len(values))
    }
    assert answers("events", probabilities=values, relation="independent") == near(enumerated(weights))


def test_exclusive_and_dependent_events():
    exclusive = answers("events", probabilities=[0.07, 0.15, 0.1], relation="exclusive")
    assert exclusive == near({"any": 0.32, "all": 0, "none": 0.68, "not_all": 1})
    assert answers("events", probabilities=[0.1] * 10, relation="exclusive")["none"] == 0
    dependent = answers("events", probabilities=[0.9, 0.8, 0.95], relation="dependent")
    assert dependent == near({"all": 0.684, "not_all": 0.316})
    assert answers("events", probabilities=[0.9999999999] * 6, relation="dependent")["not_all"] == pytest.approx(6e-10)


def test_joint_events():
    assert answers("events", **JOINT) == near({"any": 0.46, "all": 0.01, "none": 0.54, "not_all": 0.99})
    on_the_limit = answers("events", probabilities=[0.7, 0.6], relation="joint", pairs=0.3)
    assert on_the_limit == near({"any": 1, "all": 0.3, "none": 0, "not_all": 0.7})


def test_joint_probabilities_are_accepted_just_when_some_events_have_them():
    groups = [group for size in range(4) for group in combinations(range(3), size)]
    matrix = [[set(group) <= set(outcome) for outcome in groups] for group in groups]
    chance, seen = random.Random(1), set()
    for _ in range(300):
        values = [chance.randint(*span) / 10 for span in [(3, 7)] * 3 + [(1, 4)] * 3 + [(0, 2)]]
        try:
            accepted = bool(
                Given.read(JOINT | {"probabilities": values[:3], "pairs": values[3:6], "triple": values[6]})
            )
        except Refusal:
            accepted = False
        assert accepted == linprog([0] * 8, A_eq=matrix, b_eq=[1, *values]).success, values
        seen.add(accepted)
    assert seen == {True, False}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"pairs": [0.25, 0.04, 0.03]}, "P(AB) = 0.25"),
        ({"probabilities": [0.9, 0.8], "pairs": [0.5], "triple": None}, "from 0.7 to 0.8"),
        ({"triple": 0.035}, "from 0 to 0.03"),
        ({"probabilities": [0.5] * 3, "pairs": [0.1] * 3, "triple": 0}, "whatever triple is"),
        ({"triple": None}, "give P(ABC)"),
        ({"pairs": None}, "three pairs"),
        ({"probabilities": [0.3, 0.2], "pairs": [0.1]}, "remove triple"),
        ({"probabilities": [0.1] * 4}, "two or three"),
        ({"relation": "independent"}, "only with relation: joint"),
        ({"probabilities": [0.6, 0.5], "relation": "exclusive", "pairs": None, "triple": None}, "by 0.1"),
        ({"probabilities": [0.1] * 201, "relation": "dependent", "pairs": None, "triple": None}, "more than 200"),
    ],
)
def test_refusals(change, words):
    assert words in refusal("events", **JOINT | change)


@pytest.mark.parametrize(
    "given",
    [
        JOINT,
        {"probabilities": [0.7, 0.6], "relation": "joint", "pairs": [0.3]},
        {"probabilities": [0.5, 0.3, 0.2], "relation": "exclusive"},
    ],
)
def test_variants_are_possible_and_many(given):
    drawn = [Given.read(given | recipe(Given.read(given), Draw(seed))) for seed in range(300)]
    assert len({str(variant.plain()) for variant in drawn}) > 150


def test_only_the_asked_rule_is_shown():
    text = page("events", {"probabilities": [0.9, 0.8], "relation": "independent"}, ask=["any"])
    assert "complements" in text
    assert "multiplication rule gives" not in text


ALARMS = {"probabilities": [0.9, 0.8], "relation": "independent"}
NAMED = {"events[0]": "the hall alarm responds", "events[1]": "the attic alarm responds"}


def words_of(given, language="en", **keys):
    return " ".join(page("events", given, language, **keys).split())


def test_events_are_named_in_the_givens_and_the_working():
    text = words_of(ALARMS, labels=NAMED, ask=["all"])
    assert "P(A₁) = 0.9 — the hall alarm responds; P(A₂) = 0.8 — the attic alarm responds." in text
    assert "P(A₁A₂): we need all of the events “the hall alarm responds” and “the attic alarm responds”" in text


def test_a_named_answer_is_tied_to_the_events_which_its_complement_does_not_list_again():
    text = words_of(ALARMS, labels=NAMED | {"all": "chance that both sound", "not_all": "chance of a miss"})
    assert "Chance that both sound: we need all of the events “the hall" in text
    assert "Chance of a miss: it is enough that at least one of these events does not occur." in text
    assert "Chance of a miss: P(" in text


def test_an_event_without_a_name_keeps_its_letter():
    text = words_of(JOINT, "ru", labels={"events[1]": "течь"})
    assert "P(A) = 0,3 — вероятность события; P(B) = 0,2 — течь;" in text
    assert "одно из событий A, «течь» и C." in text


def test_many_events_are_named_only_in_the_givens():
    text = words_of({"probabilities": [0.1] * 6, "relation": "exclusive"}, labels={"events[5]": "a flood"})
    assert text.count("a flood") == 1 and "P(A₆) = 0.1 — a flood" in text


def test_a_name_for_an_event_that_is_not_there_is_refused():
    with pytest.raises(Refusal) as caught:
        words_of(ALARMS, labels={"events[2]": "a third alarm"})
    assert "events[2]" in caught.value.text("en")
