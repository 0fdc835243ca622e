"""Minimal paths and cuts, their bounds and Birnbaum's importance, against a list of every state."""

import random
from fractions import Fraction
from itertools import combinations, product
from math import exp, prod

import pytest

from relbook.explain.context import DocumentContext
from relbook.explain.task import Explainer
from relbook.faults import dotted, key_path
from relbook.mark.entries import Habits
from relbook.mark.judging import judge
from relbook.publish.questions import questions
from relbook.solve.boxes import box_paths, boxes
from relbook.solve.expect import unmet
from relbook.solve.solved import solve
from support import answers, page, refusal, task_of

BRIDGE = {
    "structure": {"links": [["in", "u", "a"], ["u", "out", "b"], ["in", "v", "c"], ["v", "out", "d"], ["u", "v", "e"]]},
    "elements": {"a": 0.9, "b": 0.8, "c": 0.85, "d": 0.95, "e": 0.7},
    "importance": True,
}
NAMES = "abcdef"


def works(part, up):
    if isinstance(part, str):
        return part in up
    if "links" in part or "arrows" in part:
        ways = [(a, b) for a, b in part.get("arrows", ()) if b == "out" or b in up]
        ways += [way for a, b, x in part.get("links", ()) if x in up for way in ((a, b), (b, a))]
        reached = {"in"}
        for _ in ways:
            reached |= {b for a, b in ways if a in reached}
        return "out" in reached
    [(sort, members)] = [item for item in part.items() if item[0] != "need"]
    need = {"series": len(members), "parallel": 1}.get(sort) or part["need"]
    return sum(works(member, up) for member in members) >= need


def drawn(rng, depth):
    if not depth:
        return rng.choice(NAMES)
    sort = rng.choice(["series", "parallel", "vote", "links", "arrows"])
    if sort == "links":
        return {sort: [[a, b, rng.choice(NAMES)] for a, b, _ in BRIDGE["structure"]["links"]]}
    if sort == "arrows":
        a, b, c, d = rng.sample(NAMES, 4)
        return {sort: [["in", a], ["in", b], [a, c], [b, d], [c, d], [d, a], [c, "out"], [d, "out"]]}
    members = [drawn(rng, depth - 1) for _ in range(3)]
    return {sort: members, **({"need": 2} if sort == "vote" else {})}


def least(is_enough):
    enough = [set(each) for size in range(7) for each in combinations(NAMES, size) if is_enough(set(each))]
    return [sorted(each) for each in enough if not any(other < each for other in enough)]


def reliability(structure, chances):
    states = ({n for n, up in zip(NAMES, ups, strict=True) if up} for ups in product((0, 1), repeat=6))
    return sum(prod(p if n in up else 1 - p for n, p in chances.items()) for up in states if works(structure, up))


@pytest.mark.parametrize("seed", range(10))
def test_sets_and_importance_agree_with_enumeration(seed):
    rng = random.Random(seed)
    structure = drawn(rng, 2)
    failing = {n: rng.choice([0.1, 0.3, 0.02] if seed % 2 else [1e-15, 1e-8, 2e-7]) for n in NAMES}
    elements = {n: {"unreliability": q} for n, q in failing.items()}
    got = answers("system", structure=structure, elements=elements, importance=True)
    assert got["path_sets"] == least(lambda up: works(structure, up))
    assert got["cut_sets"] == least(lambda down: not works(structure, set(NAMES) - down))
    chances = {n: 1 - Fraction(q) for n, q in failing.items()}
    for name, value in got["birnbaum"].items():
        difference = reliability(structure, chances | {name: 1}) - reliability(structure, chances | {name: 0})
        assert value == pytest.approx(float(difference), rel=1e-9, abs=0)
    assert got["lower_bound"] <= got["reliability"] <= got["upper_bound"]


def test_the_bridge_has_the_bounds_of_the_textbook():
    got = answers("system", **BRIDGE | {"elements": dict.fromkeys("abcde", 0.9)})
    assert (got["lower_bound"], got["upper_bound"]) == pytest.approx((0.97814, 0.99735), abs=1e-5)
    assert got["birnbaum"] == pytest.approx(dict.fromkeys("abcd", 0.1062) | {"e": 0.0162})


def test_bounds_are_shown_unasked_only_where_groups_do_not_reduce():
    plain = {"structure": {"series": [0.9, {"parallel": [0.8, 0.7]}]}, "importance": True}
    assert "lower bound" in page("system", BRIDGE)
    assert "lower bound" not in page("system", plain)
    assert "lower bound" in page("system", plain, ask="lower_bound")
    assert "single point of failure" in page("system", plain)


def test_copies_are_numbered_and_share_one_importance():
    got = answers(
        "system", structure={"series": [0.9, {"parallel": [{"reliability": 0.8, "count": 2}]}]}, importance=True
    )
    assert got["cut_sets"] == [["1"], ["2.1", "2.2"]]
    assert got["birnbaum"] == pytest.approx({"1": 0.96, "2": 0.18})


def test_a_group_with_spares_or_a_name_is_one_block():
    elements = {"насос 1": {"standby": [{"rate": 0.001, "count": 2}]}, "pair": {"parallel": [0.5, 0.5]}}
    given = {"structure": {"series": list(elements)}, "elements": elements, "at": 100, "importance": True}
    assert answers("system", **given)["birnbaum"] == pytest.approx({"насос 1": 0.75, "pair": 1.1 * exp(-0.1)})
    assert "as one block" in page("system", given)


def test_what_has_no_meaning_is_undefined_with_the_reason():
    spares = {"structure": {"standby": [{"rate": 0.001, "count": 2}]}, "at": 100, "importance": True}
    assert answers("system", **spares)["cut_sets"] is None
    assert "they do not apply" in page("system", spares)
    timeless = {"structure": {"parallel": [{"rate": 0.001}, {"mean": 50}]}, "importance": True}
    got = answers("system", **timeless)
    assert (got["birnbaum"], got["cut_sets"]) == (None, [["1", "2"]])
    assert "No required operating time" in page("system", timeless)


def test_sets_too_many_to_list_are_counted():
    given = {
        "structure": {"series": [{"parallel": [{"reliability": 0.9, "count": 2}], "count": 30}]},
        "importance": True,
    }
    got = answers("system", **given)
    assert (got["path_sets"], len(got["cut_sets"])) == (None, 30)
    assert got["birnbaum"]["1"] == pytest.approx(0.1 * 0.99**29)
    assert "1073741824" in "".join(filter(str.isdigit, page("system", given)))
    assert "at most 200" in refusal("system", structure={"series": [{"rate": 1e-6, "count": 10**6}]}, importance=True)


def marked(ask, typed, given=BRIDGE):
    solved = solve(task_of("system", given, ask=ask))
    [mark] = judge(solved, boxes(solved), {1: typed}, Habits("en", False))
    return mark.status, mark.reason and mark.reason.key.rpartition(".")[2]


@pytest.mark.parametrize(
    "typed",
    [
        "{a, c}, {b, d}, {a, d, e}, {b, c, e}",
        "(E C B) (d b) (c a) (a d e).",
        "a, c; b, d; a, d, e; b, c, e",
        "ac + bd + ade + bce",
        "а-с, b-d, a-d-e, b-c-e",
        "B1 = {a, c}; B2 = {b, d}; B3 = {a, d, e} and B4 = {b, c, e}",
        "[[a, c], [b, d], [a, d, e], [b, c, e]]",
    ],
)
def test_sets_may_be_written_in_any_order_and_any_usual_way(typed):
    assert marked("cut_sets", typed) == ("right", None)


@pytest.mark.parametrize(
    ("ask", "typed", "mark"),
    [
        ("cut_sets", "ac, bd, ade", ("wrong", "missing")),
        ("cut_sets", "ac, bd, ade, bce, ace", ("wrong", "not_minimal")),
        ("cut_sets", "ab, cd, ade, bce", ("wrong", "stray")),
        ("cut_sets", "{a, x}", ("unreadable", None)),
        ("birnbaum.a", "0.98145", ("wrong", "one_term")),
        ("birnbaum.a", "0.015015", ("wrong", "from_present")),
    ],
)
def test_a_mistake_is_named(ask, typed, mark):
    assert marked(ask, typed) == mark


def test_on_a_screen_the_sets_are_one_of_four_choices():
    solved = solve(task_of("system", BRIDGE, ask="cut_sets"))
    [question] = questions(solved, Explainer(solved, DocumentContext("en", solved.task.settings)).words)
    assert sorted(is_right for _, is_right in question.options) == [False, False, False, True]


def test_expect_and_a_conclusion_see_the_sets():
    solved = solve(task_of("system", BRIDGE))
    assert not unmet(solved, {"cut_sets": [["d", "b"], ["c", "a"], ["e", "b", "c"], ["a", "d", "e"]]})
    assert unmet(solved, {"cut_sets": [["a", "c"]]})
    text = page("system", BRIDGE, conclusion="All {{ cut_sets | length }} are {{ cut_sets }}.")
    assert "All 4 are {a, c}, {b, d}," in text.replace("\xa0", " ")


@pytest.mark.parametrize("name", ["1", "01"])
def test_an_element_named_by_a_number_can_be_asked_for_and_keeps_its_box(name):
    given = {"structure": {"series": [name, "b"]}, "elements": {name: 0.9, "b": 0.8}, "importance": True}
    solved = solve(task_of("system", given, ask=f"birnbaum.{name}"))
    [box] = boxes(solved, [key_path(dotted(path)) for path in box_paths(solved)])
    assert float(box.result) == pytest.approx(0.8)
