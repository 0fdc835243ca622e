"""Fault trees, held to an enumeration of their events' states and to closed forms."""

import math
import random
from fractions import Fraction
from itertools import combinations

import pytest

from relbook.faults import Refusal
from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.read.drawings import read_drawing
from relbook.solution import Caption, Figure, Shape
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from relbook.vary.dealing import deal
from support import answers, page, refusal, task_of

SUPPLY = {"top": {"and": [{"or": ["S", "A"]}, {"or": ["S", "B"]}]}, "events": {"S": 0.01, "A": 0.1, "B": 0.1}}
PAIR = {
    "top": {"and": ["A", "B"]},
    "events": {"A": 0.1, "B": 0.1},
    "common_cause": [{"name": "C", "events": ["A", "B"], "beta": 0.2}],
}


def close(value):
    return pytest.approx(value, rel=1e-9, abs=0)


def solved(given, **keys):
    return solve(task_of("fault-tree", given, **keys))


def occurs(gate, occurred):
    if isinstance(gate, str):
        return gate in occurred
    inputs = [occurs(each, occurred) for key in ("or", "and", "vote") for each in gate.get(key, ())]
    return sum(inputs) >= gate.get("failed", 1 if "or" in gate else len(inputs))


def enumerated(top, events):
    """Every answer from its definition, in fractions."""
    q = {name: Fraction(str(chance)) for name, chance in events.items()}
    states = [set(chosen) for size in range(len(q) + 1) for chosen in combinations(sorted(q), size)]
    failing = [state for state in states if occurs(top, state)]
    cuts = [state for state in failing if not any(other < state for other in failing)]

    def chance(among, q=q):
        return sum(math.prod(q[name] if name in state else 1 - q[name] for name in q) for state in among)

    whole = chance(failing)
    birnbaum = {name: chance(failing, q | {name: 1}) - chance(failing, q | {name: 0}) for name in q}
    unions = {name: chance(s for s in failing if any(name in cut and cut <= s for cut in cuts)) for name in q}
    return {
        "probability": close(float(whole)),
        "cut_sets": list(map(sorted, cuts)),
        "rare_event": close(float(sum(math.prod(q[name] for name in cut) for cut in cuts))),
        "birnbaum": {name: close(float(birnbaum[name])) for name in q},
        "criticality": {name: close(float(birnbaum[name] * q[name] / whole)) if whole else None for name in q},
        "fussell_vesely": {name: close(float(unions[name] / whole)) if whole else None for name in q},
    }


def random_tree(chance, names, depth):
    if not depth or (depth < 3 and chance.random() < 0.3):
        return chance.choice(names)
    inputs = [random_tree(chance, names, depth - 1) for _ in range(chance.choice([1, 2, 2, 2, 3, 3, 4]))]
    logic = chance.choice(["or", "or", "and", "and", "vote"])
    return {logic: inputs} | ({"failed": chance.randint(1, len(inputs))} if logic == "vote" else {})


@pytest.mark.parametrize("seed", range(12))
def test_any_tree_agrees_with_enumeration(seed):
    chance = random.Random(seed)
    values = [[0.1, 0.25, 0.03, 0.9], [1e-15, 3e-8, 2e-7, 0.1], [0, 1, 0.5, 0.999999999]][seed % 3]
    events = {name: chance.choice(values) for name in "ABCDEF"}
    top = random_tree(chance, list(events), 3)
    found = answers("fault-tree", top=top, events=events)
    del found["gate_by_gate"]
    assert found == enumerated(top, events)


def test_the_page_derives_the_cut_sets_and_shows_the_naive_result():
    text = page("fault-tree", SUPPLY)
    for words in ("T = S·S + S·B + A·S + A·B", "T = S + A·B", "= 0.0199", "0.109·0.109 = 0.011881", "understates"):
        assert words in text


def test_events_of_one_rate_are_worked_once():
    given = {"top": {"and": ["A", "B"]}, "events": {"A": {"rate": 0.001}, "B": {"rate": 0.001}}, "at": 100}
    assert "q_B = q_A ≈ 0.09516" in page("fault-tree", given, ask="probability")


def test_a_bridge_is_worked_by_hypotheses():
    top = {"or": [{"and": list(cut)} for cut in ("AB", "CD", "AED", "BEC")]}
    text = page("fault-tree", {"top": top, "events": dict.fromkeys("ABCDE", 0.1)}, ask="probability")
    assert "law of total probability" in text and "= 0.02152" in text and "numerically" not in text
    assert "Birnbaum" not in text


def test_a_common_cause_takes_its_share():
    found = answers("fault-tree", **PAIR)
    assert found["probability"] == close(1 - 0.98 * (1 - 0.08**2))
    assert (found["cut_sets"], found["gate_by_gate"]) == ([["C"], ["A", "B"]], close(0.01))


def test_an_event_is_written_as_an_element_is():
    events = {
        "a": {"rate": "250 FIT", "factors": [2, 1.5]},
        "b": {"mean": "2 years"},
        "c": {"failures": 3, "time": 60000},
        "d": {"law": {"name": "weibull", "shape": 2, "scale": 5000}},
        "e": {"reliability": 0.99},
        "f": {"unreliability": "2 %", "label": "valve sticks"},
    }
    found = answers("fault-tree", top={"or": list(events)}, events=events, at=1000)
    assert found["probability"] == close(1 - math.exp(-(7.5e-4 + 1000 / 17520 + 0.05 + 0.04)) * 0.99 * 0.98)


def test_sixty_events_with_repeats():
    """A ring that fails when two neighbours do; its reliability is the trace of a power of the transfer matrix."""
    names = [f"E{number}" for number in range(60)]
    top = {"or": [{"and": [names[number - 1], name]} for number, name in enumerate(names)]}
    found = solved({"top": top, "events": dict.fromkeys(names, 0.1)}).whole.values()
    root = math.sqrt(0.81 + 4 * 0.09)
    assert found["probability"] == close(1 - ((0.9 + root) / 2) ** 60 - ((0.9 - root) / 2) ** 60)
    assert len(found["cut_sets"]) == 60
    assert found["fussell_vesely"]["E7"] == close(0.1 * 0.19 / found["probability"])


def test_too_many_cut_sets_are_counted_and_the_rest_is_answered():
    pairs = [[f"A{number}", f"B{number}"] for number in range(15)]
    given = {"top": {"and": [{"or": pair} for pair in pairs]}, "events": {n: 0.1 for pair in pairs for n in pair}}
    found = solved(given).whole.values()
    assert (found["cut_sets"], found["probability"], found["rare_event"]) == (None, close(0.19**15), close(0.2**15))
    assert "32 768 minimal cut sets" in " ".join(page("fault-tree", given, ask="cut_sets").split())


def test_any_name_serves():
    names = ["1", "T", "G1", "насос 2", "a_b", "<b>{x}$, *y*", "the pump does not start on demand"]
    found = answers("fault-tree", top={"or": [{"and": names[:4]}, *names[3:]]}, events=dict.fromkeys(names, 0.1))
    assert found["cut_sets"] == [[name] for name in sorted(names[3:])]


def figures(given, **keys):
    return [part.picture for part in solved(given, **keys).whole.exhibits if isinstance(part, Figure)]


def test_labels_reach_the_figure_and_repeats_are_shaded():
    given = SUPPLY | {"top": SUPPLY["top"] | {"label": "no flow"}}
    [sketch] = figures(given, labels={"events.S": {"en": "power lost", "ru": "нет питания"}})
    words = [part.label("en") for part in sketch.parts if isinstance(part, Caption) and callable(part.label)]
    assert words == ["No flow", "Power lost", "Power lost"]
    circles = [part.fill for part in sketch.parts if isinstance(part, Shape) and part.outline == "ellipse"]
    assert circles == ["shade", "paper", "shade", "paper"]


@pytest.mark.parametrize("width", [5, 20])
def test_a_large_tree_is_split_so_that_it_fits_and_nothing_overlaps(width):
    groups = [[f"E{group}x{number}" for number in range(width)] for group in range(3)]
    events = {name: {"probability": 0.1, "label": "the valve fails to open"} for group in groups for name in group}
    sketches = figures({"top": {"or": [{"and": group} for group in groups]}, "events": events})
    shapes = [[part for part in sketch.parts if isinstance(part, Shape)] for sketch in sketches]
    assert sum(shape.outline == "ellipse" for own in shapes for shape in own) == len(events)
    assert all(sketch.width <= 500 and sketch.height <= 560 for sketch in sketches)
    for a, b in (pair for own in shapes for pair in combinations(own, 2)):
        (ax, ay), (bx, by) = a.centre, b.centre
        assert abs(ax - bx) > (a.width + b.width) / 2 or abs(ay - by) > (a.height + b.height) / 2


def test_theory_draws_a_tree_without_probabilities():
    _, sketch = read_drawing("fault-tree", "caption: Lamp\ntop: {or: [L, {and: [M, B]}]}\nevents: {L: lamp burns out}")
    assert {"L", "M", "B"} <= {part.label for part in sketch.parts if isinstance(part, Caption)}
    with pytest.raises(Refusal):
        read_drawing("fault-tree", "caption: Lamp\ntop: {or: [L, M]}\nevents: {X: stray}")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"top": {"or": ["A", "b"]}}, "from the event “B” in letter case"),
        ({"top": {"or": ["A"], "and": ["B"]}}, "exactly one of"),
        ({"top": {"or": []}}, "at least one input"),
        ({"top": {"or": [["A", "B"]]}}, "how its events combine"),
        ({"top": {"vote": ["A", "B"]}}, "failed: 2"),
        ({"top": {"vote": ["A", "B"], "failed": 3}}, "from 1 to 2"),
        ({"top": {"or": ["A", "B"], "failed": 1}}, "voting gate only"),
        ({"top": {"or": ["A", "B"], "name": "A"}}, "already the name"),
        ({"top": {"or": ["A"] * 600}}, "too large"),
        ({"events": {"A": 1.2, "B": 0.1}}, "from 0 to 1"),
        ({"events": {"A": {"rate": 1e-4}, "B": 0.1}}, "add “at”"),
        ({"events": {"A": {"failures": 2}, "B": 0.1}}, "go together"),
        ({"events": {"A": 0.2, "B": 0.1}}, "differ in probability"),
        ({"common_cause": [{"name": "C", "events": ["A"], "beta": 0.1}]}, "two or more"),
        ({"common_cause": [{"name": name, "events": ["A", "B"], "beta": 0.6} for name in "CD"]}, "more than 1"),
    ],
)
def test_bad_input_is_explained(change, words):
    assert words in refusal("fault-tree", **PAIR | change)


@pytest.mark.parametrize(
    ("given", "answer", "mistake", "value"),
    [
        (SUPPLY, "probability", "gate_by_gate", 0.109**2),
        (PAIR, "probability", "no_causes", 0.01),
        ({"top": {"or": ["A", "B"]}, "events": {"A": 0.2, "B": 0.3}}, "probability", "rare_event", 0.5),
        (SUPPLY, "birnbaum.A", "no_difference", 0.109),
        (SUPPLY, "criticality.A", "not_divided", 0.0099),
        (SUPPLY | {"top": {"and": ["S", {"or": ["A", "B"]}]}}, "fussell_vesely.S", "added_cuts", 0.2 / 0.19),
    ],
)
def test_a_mistake_is_known_by_its_value(given, answer, mistake, value):
    task = solved(given, ask=answer)
    [mark] = judge(task, boxes(task), {1: f"{value:.6g}"}, Habits("en", False))
    assert (mark.status, mark.reason.key) == ("wrong", f"slips.{mistake}")


def test_variants_keep_the_tree_and_keep_a_group_alike():
    given = PAIR | {"events": {name: {"rate": 1e-4, "label": "pump"} for name in "AB"}, "at": 1000}
    variants = deal(task_of("fault-tree", given, vary="auto"), "seed", ["a", "b", "c"], {}).values()
    assert len({each.whole.values()["probability"] for each in variants}) == 3
    assert all(each.whole.values()["cut_sets"] == [["C"], ["A", "B"]] for each in variants)
