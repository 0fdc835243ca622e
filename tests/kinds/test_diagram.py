"""Block diagrams: their geometry, and the circuit that a reader would trace in them."""

import random
from collections import Counter
from itertools import combinations, pairwise

import pytest

from relbook.faults import Refusal
from relbook.maths.structures.nodes import (
    Element,
    Link,
    Member,
    Network,
    Parallel,
    Series,
    Sliding,
    Standby,
    Vote,
    descendants,
    reachable,
)
from relbook.read.drawings import read_drawing
from relbook.solution import Caption, Shape, Tex, Wire
from relbook.topics.structures.diagram import diagram

BRIDGE = ["in u", "in v", "u out", "v out", "u v"]


def elements(count):
    return [Element(str(number), 1) for number in range(1, count + 1)]


def members(blocks):
    return tuple(map(Member, blocks))


def network(pairs):
    return Network(tuple(Link(*pair.split(), e) for pair, e in zip(pairs, elements(len(pairs)), strict=True)))


def random_network(draw, size, block):
    names = ["in", "out", *map(str, range(draw.randint(size // 6, size * 2 // 3)))]
    while True:
        ends = [draw.choices(names, k=2) for _ in range(size)]
        if "out" in reachable([Link(a, b, None) for a, b in ends], "in"):
            return Network(tuple(Link(a, b, block()) for a, b in ends))


def random_structure(draw, depth, plain=False):
    """A plain one has no copies, switches or voters, so it is an ordinary circuit."""
    if not depth or draw.random() < 0.3:
        return Element(f"{draw.randrange(10**6)}{draw.choice(['', '', '', ' feed pump'])}", 1)

    def part():
        return random_structure(draw, depth - 1, plain)

    sort = draw.choice([Series, Parallel, Network, BRIDGE, *([] if plain else [Vote, Standby, Sliding])])
    if sort is BRIDGE:
        return Network(tuple(Link(*pair.split(), part()) for pair in BRIDGE))
    if sort is Network:
        return random_network(draw, draw.randint(1, 7), part)
    if sort is Sliding:
        return Sliding(part(), draw.randint(1, 8), draw.randint(0, 7))
    parts = tuple(Member(part(), 1 if plain else draw.choice([1, 1, 1, 2, 300])) for _ in range(draw.randint(1, 4)))
    return sort(parts, *{Vote: [1], Standby: [draw.choice([1, 0.9]), draw.choice([0, 1])]}.get(sort, []))


def boxes(sketch):
    """Each with its label, which follows it."""
    pairs = pairwise(sketch.parts)
    return [(a, b.label) for a, b in pairs if isinstance(a, Shape) and a.outline == "box" and a.fill != "none"]


def segments(sketch):
    return [pair for part in sketch.parts if isinstance(part, Wire) for pair in pairwise(part.points)]


def within(shape, point, margin):
    (x, y), (a, b) = shape.centre, point
    return abs(a - x) < shape.width / 2 + margin and abs(b - y) < shape.height / 2 + margin


def assert_tidy(sketch):
    shapes = [shape for shape, _ in boxes(sketch)]
    for a, b in combinations(shapes, 2):
        dx, dy = (abs(p - q) for p, q in zip(a.centre, b.centre, strict=True))
        assert dx > (a.width + b.width) / 2 or dy > (a.height + b.height) / 2
    points = [point for segment in segments(sketch) for point in segment]
    for shape in (part for part in sketch.parts if isinstance(part, Shape)):
        points += [(shape.centre[0] + s * shape.width / 2, shape.centre[1] + s * shape.height / 2) for s in (-1, 1)]
    assert all(0 <= x <= sketch.width and 0 <= y <= sketch.height for x, y in points)
    for (x0, y0), (x1, y1) in segments(sketch):
        for shape in shapes:
            nearest = [
                min(max(c, min(ends)), max(ends)) for c, *ends in zip(shape.centre, (x0, y0), (x1, y1), strict=True)
            ]
            assert not within(shape, nearest, -0.01)


def conducts(sketch, working):
    """Wires join where their ends meet, or where a dot lies on them; a box joins the wires that end on it."""
    rings = [p.centre for p in sketch.parts if isinstance(p, Shape) and (p.outline, p.fill) == ("ellipse", "paper")]
    dots = [p.centre for p in sketch.parts if isinstance(p, Shape) and p.fill == "ink"]
    nets = []
    for (x0, y0), (x1, y1) in segments(sketch):
        on = [(x, y) for x, y in dots if abs(x - x0) + abs(x - x1) < 1e-6 and min(y0, y1) <= y <= max(y0, y1)]
        nets.append({complex(round(x + 1e-6, 3), round(y + 1e-6, 3)) for x, y in [(x0, y0), (x1, y1), *on]})
    ends = set().union(*nets)
    nets += [{z for z in ends if within(s, (z.real, z.imag), 0.01)} for s, label in boxes(sketch) if label in working]
    source, sink = ({z for z in ends if abs(z - complex(*ring)) < 0.01} for ring in rings)
    while touching := [net for net in nets if net & source and not net <= source]:
        source = source.union(*touching)
    return sink <= source


def works(block, working):
    if isinstance(block, Network):
        return "out" in reachable([link for link in block.links if works(link.block, working)], "in")
    if isinstance(block, Element):
        return block.label in working
    return (all if isinstance(block, Series) else any)(works(part, working) for part in block.parts())


def labels(block):
    return [part.label for part in descendants(block) if isinstance(part, Element)]


def assert_same_circuit(block, draw):
    assert_tidy(sketch := diagram(block))
    assert Counter(label for _, label in boxes(sketch)) == Counter(labels(block))
    for share in (0.3, 0.4, 0.5, 0.6, 0.7, 0.8):
        working = {label for label in labels(block) if draw.random() < share}
        assert conducts(sketch, working) == works(block, working)


@pytest.mark.parametrize("seed", range(60))
def test_any_structure_is_tidy_and_legible(seed):
    assert_tidy(sketch := diagram(random_structure(random.Random(seed), 1 + seed % 4)))
    assert sketch.width <= 940 and sketch.height <= 880


@pytest.mark.parametrize("seed", range(40))
def test_a_nested_structure_is_drawn_as_the_same_circuit(seed):
    draw = random.Random(seed)
    while not 3 <= len(labels(block := random_structure(draw, 3, plain=True))) <= 14:
        pass
    assert_same_circuit(block, draw)


@pytest.mark.parametrize("size", range(1, 41))
def test_a_network_is_drawn_as_the_same_circuit(size):
    draw, supply = random.Random(size), elements(size)
    assert_same_circuit(random_network(draw, size, supply.pop), draw)


@pytest.mark.parametrize("seed", range(20))
def test_every_element_of_a_small_structure_appears(seed):
    block = random_structure(random.Random(seed), 1)
    assert {label for _, label in boxes(diagram(block))} == set(labels(block))


def test_a_bridge_has_its_diagonal_upright_in_the_middle():
    at = {label: shape.centre for shape, label in boxes(diagram(network(BRIDGE)))}
    assert at["1"][1] == at["3"][1] < at["5"][1] < at["2"][1] == at["4"][1]
    assert at["1"][0] == at["2"][0] < at["5"][0] < at["3"][0] == at["4"][0]


def test_a_long_ladder_has_no_slanting_wire():
    rails = [pair for side in "uv" for pair in pairwise(["in", *(f"{side}{i}" for i in range(12)), "out"])]
    block = network([*map(" ".join, rails), *(f"u{i} v{i}" for i in range(12))])
    assert_same_circuit(block, random.Random(0))
    assert all(a[0] == pytest.approx(b[0]) or a[1] == pytest.approx(b[1]) for a, b in segments(diagram(block)))


def test_only_an_element_in_several_places_is_shaded():
    a, b, c = elements(3)
    sketch = diagram(Parallel(members([Series(members([a, b])), Series((Member(a), Member(c, 2)))])))
    assert [label for shape, label in boxes(sketch) if shape.fill == "shade"] == ["1", "1"]


@pytest.mark.parametrize("sort", [Series, Parallel, Standby])
def test_many_blocks_are_abridged_with_their_count(sort):
    for parts, count in [((Member(Element("1", 1), 200_000),), r"200\,000"), (members(elements(1999)), "1999")]:
        sketch = diagram(sort(parts))
        assert Tex(f"n={count}") in [part.label for part in sketch.parts if isinstance(part, Caption)]
        assert sketch.width <= 470 and sketch.height <= 200


def test_a_long_series_wraps_at_full_size():
    block = Series(members(elements(40)))
    assert_same_circuit(block, random.Random(0))
    assert conducts(sketch := diagram(block), set(labels(block))) and sketch.width <= 470


def test_cold_warm_and_hot_spares_look_different():
    pair = members(elements(2))
    groups = Parallel(pair), Standby(pair), Standby(pair, switch=0.9), Standby(pair, idle_rate=1)
    assert len({repr(diagram(group)) for group in groups}) == len(groups)


@pytest.mark.parametrize(
    ("structure", "drawn"),
    [
        ("pump", ["pump"]),
        ("{series: [3, 1, {Parallel: [насос, 0.9]}]}", ["3", "1", "насос", "2"]),
        ("{vote: [{rate: 1, count: 2}, 0.5], need: 2}", ["1", "1", "2"]),
        ("{paths: [[a, b], [a, 1]]}", ["a", "b", "a", "1"]),
        ("{links: [[in, 1, a], [1, out, 0.9]]}", ["a", "1"]),
        ("{sliding: lamp, working: 2, spares: 1}", ["lamp"] * 3),
    ],
)
def test_a_diagram_in_the_theory_needs_no_definitions(structure, drawn):
    _, sketch = read_drawing("diagram", f"caption: A\nstructure: {structure}")
    assert [label for _, label in boxes(sketch)] == drawn


@pytest.mark.parametrize("structure", ["[a, b]", "{seris: [a]}", "{links: [a]}", "{links: [[in, u, a]]}", "a" * 25])
def test_a_mistake_in_a_diagram_is_refused_at_its_line(structure):
    with pytest.raises(Refusal) as caught:
        read_drawing("diagram", f"caption: A\nstructure: {structure}")
    assert {fault.line for fault in caught.value.faults} == {2}
