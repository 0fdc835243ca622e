"""One-way graphs: their reliability, their working, and the arrows that a reader would follow in the diagram."""

import math
import random
from itertools import combinations, pairwise

import pytest
from pytest import approx

from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.read.drawings import read_drawing
from relbook.solution import Shape, Wire
from relbook.solve.boxes import boxes
from relbook.solve.solved import solve
from structures import enumerated
from support import answers, page, refusal, task_of


def arrows(ways):
    return [list(pair) for way in ways.split(",") for pair in pairwise(way.split())]


def given_of(ways, element=0.9):
    graph = arrows(ways) if isinstance(ways, str) else ways
    names = sorted({name for arrow in graph for name in arrow} - {"in", "out"})
    return {"structure": {"arrows": graph}, "elements": dict.fromkeys(names, element)}


def random_graph(draw, size, extra):
    names = [f"v{number}" for number in range(size)]
    graph = [["in", names[0]], ["in", names[1]], [names[-2], "out"], [names[-1], "out"]]
    graph += [[a, b] for a, b in zip(names, names[2:], strict=False)]
    return graph + [draw.sample(names, 2) for _ in range(extra)]


BRIDGE = "in a b out, in c d out, a e d, c e b"
ONE_WAY_BRIDGE = "in a b out, in c d out, a e d"
RAILS = "in a b c out, in d e f out, b e"
NINE = "in 1 3 4 7 8 out, in 2 3 5 6 7 9 out, 1 4 8, 2 5, 6 9"


def test_a_published_graph_is_worked_to_the_end():
    given = given_of(NINE) | {"elements": dict(enumerate([0.16, 0.36, 0.28, 0.58, 0.27, 0.93, 0.48, 0.2, 0.35], 1))}
    assert answers("system", **given)["reliability"] == approx(0.08106079)
    text = page("system", given).replace("\xa0", " ")
    assert "1 → 4 → 8;" in text and "mutually exclusive and exhaustive" in text and "Repeating" not in text


@pytest.mark.parametrize("seed", range(12))
def test_graphs_with_cycles_against_enumeration(seed):
    draw = random.Random(seed)
    given = given_of(random_graph(draw, draw.randint(4, 10), draw.randint(2, 9)))
    given["elements"] = {name: draw.randint(30, 99) / 100 for name in given["elements"]}
    assert answers("system", **given)["reliability"] == approx(enumerated(given), abs=1e-12)


def test_a_bridge_has_its_textbook_mean_life_and_keeps_tiny_probabilities():
    assert answers("system", **given_of(BRIDGE, {"rate": 0.001}))["mean_life"] == approx(49 / 60 * 1000)
    failing = answers("system", **given_of(BRIDGE, {"unreliability": 1e-9}))["unreliability"]
    assert failing == approx(2e-18 + 2e-27, rel=1e-12, abs=0)


def test_a_long_graph_with_millions_of_paths():
    stages = [["in"], *([f"a{n}", f"b{n}"] for n in range(24)), ["out"]]
    graph = [[a, b] for first, second in pairwise(stages) for a in first for b in second]
    assert answers("system", **given_of(graph))["reliability"] == approx(0.99**24)


def test_plain_groups_are_redrawn_and_idle_elements_named():
    given = given_of("in a c out, in b c, c z, a y a")
    assert answers("system", **given)["reliability"] == approx(0.99 * 0.9)
    text = page("system", given)
    assert "The equivalent block diagram" in text and "Blocks z and y lie on no minimal path" in text


def test_one_element_between_the_ends():
    assert answers("system", **given_of("in насос out", {"mean": 50}))["mean_life"] == approx(50)


def test_a_chosen_pivot():
    found = answers("system", **given_of(ONE_WAY_BRIDGE), pivot="e")
    assert found["conditional"] == approx([0.9 * 0.99 + 0.1 * 0.81, 1 - 0.19**2])


def test_x_in_a_graph():
    given = given_of(BRIDGE, "x")
    level = 2 * 0.9**2 + 2 * 0.9**3 - 5 * 0.9**4 + 2 * 0.9**5
    assert answers("sizing", **given, target=level)["x"] == approx(0.9)
    assert answers("sweep", **given, values=[0.5, 0.9])["reliability"] == approx([0.5, level])


@pytest.mark.parametrize(
    ("ways", "wrong", "mistake"),
    [
        (ONE_WAY_BRIDGE, 1 - 0.19**2 * 0.271, "independent_paths"),
        (RAILS, enumerated(given_of(RAILS + ", e b")), "both_ways"),
    ],
)
def test_typical_mistakes_are_named(ways, wrong, mistake):
    solved = solve(task_of("system", given_of(ways), ask=["reliability"]))
    [mark] = judge(solved, boxes(solved), {1: f"{wrong:.6f}"}, Habits("en", False))
    assert mark.reason.key == f"slips.{mistake}"


@pytest.mark.parametrize(
    ("graph", "words"),
    [
        (arrows("in a, b out"), "the arrows reach only a"),
        (arrows("a out"), "no arrow starts at in"),
        (arrows("in a, out a"), "turn it round, as [a, out]"),
        (arrows("in a a out"), "back to itself"),
        (arrows("in a out, in out"), "bypasses every element"),
        (arrows("in q out"), "there is no element “q”"),
        ([["in", "a", "out"]], "an arrow is two names"),
        (arrows("in a out") * 51, "100"),
    ],
)
def test_mistakes_are_explained(graph, words):
    assert words in refusal("system", structure={"arrows": graph}, elements={"a": 0.9, "b": 0.9})


def touches(shape, point, margin):
    return all(
        abs(a - b) < size / 2 + margin
        for a, b, size in zip(point, shape.centre, (shape.width, shape.height), strict=True)
    )


def followed(sketch, shapes):
    """The arrows that join two boxes. A short one that runs back over the start of another is its second head."""
    wires = [part.points for part in sketch.parts if isinstance(part, Wire) and part.arrow]

    def at(point):
        return next((label for shape, label in shapes if touches(shape, point, 0.01)), None)

    found = {(at(wire[0]), at(wire[-1])) for wire in wires}
    found |= {(at(wire[-1]), at(wire[0])) for wire in wires if [wire[1], wire[0]] in wires}
    return {pair for pair in found if all(pair)}


@pytest.mark.parametrize("seed", range(20))
def test_the_diagram_of_a_theory_page_shows_exactly_the_arrows(seed):
    draw = random.Random(seed)
    graph = random_graph(draw, size := draw.choice([4, 6, 9, 14, 30]), draw.randint(0, min(size, 8)))
    written = ", ".join(f"[{a}, {b}]" for a, b in graph)
    _, sketch = read_drawing("diagram", f"caption: A graph\nstructure:\n  arrows: [{written}]")
    shapes = [(a, b.label) for a, b in pairwise(sketch.parts) if isinstance(a, Shape) and a.outline == "box"]
    assert len(shapes) == size and followed(sketch, shapes) == {(a, b) for a, b in graph if a != "in" and b != "out"}
    assert min(470 / sketch.width, 440 / sketch.height) > 0.6
    for (a, _), (b, _) in combinations(shapes, 2):
        assert not touches(Shape(a.centre, a.width + b.width, a.height + b.height), b.centre, 0)
    for start, end in (pair for part in sketch.parts if isinstance(part, Wire) for pair in pairwise(part.points)):
        assert 0 <= start[0] <= sketch.width and 0 <= start[1] <= sketch.height
        steps = math.ceil(math.dist(start, end) / 12) + 1
        along = [[a + (b - a) * step / steps for a, b in zip(start, end, strict=True)] for step in range(steps)]
        assert not any(touches(shape, point, -0.01) for shape, _ in shapes for point in along)
