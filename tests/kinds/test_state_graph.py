"""State graphs are legible: no arrow runs through a state, and no label touches anything."""

import math
from itertools import combinations, pairwise

import pytest

from relbook.faults import Refusal
from relbook.kit import Caption, Shape, Wire
from relbook.read.drawings import read_drawing
from relbook.topics.chains.graph import chain_graph
from support import page

# 0-1 is one arrow, and 0=1 a pair of them.
GRAPHS = [
    "0=1 1-2 2-0",
    "0=1 0=2 1=3 2=3",
    "0-1 0-2 1-3 2-3 3-0 3=4",
    "0=1 0=2 0=3 1=2 1=3 2=3",
    "0-1 1-2 2-3 3-4 1-0 2-0 3-0 4-0",
    "0=1 0=2 0=3 1=4 1=5 2=4 2=6 3=5 3=6 4=7 5=7 6=7",
    "0=1 2=3 1-4 0-5",
]


def parts_of(sketch, sort):
    return [part for part in sketch.parts if isinstance(part, sort)]


def points_along(wire):
    pieces = pairwise(wire.points)
    return [(a + (c - a) * k / 8, b + (d - b) * k / 8) for (a, b), (c, d) in pieces for k in range(9)]


@pytest.mark.parametrize("text", GRAPHS)
def test_nothing_collides(text):
    arcs = [(int(word[0]), int(word[2])) for word in text.split()]
    arcs += [(int(word[2]), int(word[0])) for word in text.split() if "=" in word]
    size = max(map(max, arcs)) + 1
    sketch = chain_graph([f"S_{i}" for i in range(size)], {(a, b): rf"\lambda_{{{a}{b}}}" for a, b in arcs}, [size - 1])
    circles, wires = parts_of(sketch, Shape), parts_of(sketch, Wire)
    labels = [part.at for part in parts_of(sketch, Caption) if "lambda" in part.label.source]
    assert len(wires) == len(labels) == len(arcs)
    assert sorted(circle.fill for circle in circles) == ["paper"] * (size - 1) + ["shade"]
    ink = [point for wire in wires for point in points_along(wire)]
    assert all(0 <= x <= sketch.width and 0 <= y <= sketch.height for x, y in ink)
    assert min(math.dist(point, circle.centre) for point in ink for circle in circles) > 14.5
    assert not any(abs(x - a) < 6 and abs(y - b) < 5 for x, y in labels for a, b in ink)
    assert not any(abs(x - a) < 13 and abs(y - b) < 11 for (x, y), (a, b) in combinations(labels, 2))


def test_a_long_row_loses_its_middle_and_a_large_graph_is_left_out():
    row = chain_graph([f"S_{{{i}}}" for i in range(50)], {(i, i + 1): r"\lambda" for i in range(49)}, [49])
    assert len(parts_of(row, Shape)) == 6 and "…" in [part.label for part in parts_of(row, Caption)]
    assert "too large to draw" in page("markov", {"transitions": [[i, (i + 1) % 20, 1] for i in range(20)]})


def test_a_lesson_draws_a_state_graph():
    block = "caption: A pair\ntransitions:\n- [S0, S1, 2\\lambda]\n- [S1, S0, \\mu]\n- [S1, S2]\nup: [S0, S1]\n"
    _, sketch = read_drawing("states", block)
    assert [circle.fill for circle in parts_of(sketch, Shape)] == ["paper", "paper", "shade"]
    assert {part.label.source for part in parts_of(sketch, Caption)} >= {r"2\lambda", r"\mu", "S_{2}"}
    with pytest.raises(Refusal) as caught:
        read_drawing("states", block.replace("up: [S0", "up: [S9"))
    assert "no arrow has the state S9" in caught.value.text("en")
