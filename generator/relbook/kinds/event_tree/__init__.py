"""An event tree: what an initiating event leads to, as each barrier against it works or fails."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from relbook.kinds.event_tree.drawing import tree_sketch
from relbook.kinds.event_tree.inputs import Barrier, Given, Sequence, say, sequences
from relbook.kit import (
    PROBABILITY,
    RATE,
    Column,
    Draw,
    Figure,
    Kind,
    Quantity,
    Rows,
    Say,
    Solution,
    Table,
    Tex,
    define,
    indexed,
    product,
    total,
)
from relbook.kit.advanced import KeyPath, Text

MOST_WORKED = 8
Failures = Mapping[tuple[str, float], Quantity]
Route = list[tuple[str, bool]]  # the barriers met on the way, and whether each fails


def solve(inputs: Given) -> Solution:
    """Multiplies the conditional probabilities along each sequence, and adds the sequences that end alike.

    With a `frequency` of the initiating event the results are frequencies; without one, probabilities given that event.
    """
    work, ways = Solution(say, say("statement")), list(sequences(inputs.tree))
    start = work.name_of("event")
    frequency = None if inputs.frequency is None else work.given("frequency", "f_0", inputs.frequency)
    failures = _failures(work, ways)
    sketch = tree_sketch(inputs.tree, frequency, failures, partial(_name, work), start)
    work.exhibit(Figure(say("captions.tree"), sketch) if sketch else _listed(work, ways, failures))
    work.assume(say("assumption"))

    measure, unit = ("frequency", RATE) if frequency else ("probability", PROBABILITY)
    own, summed = ("f", "F") if frequency else ("p", "W")
    first = [frequency] if frequency else []
    chances = []
    for number, way in enumerate(ways, 1):
        factors = [failures[fork.key] if fails else 1 - failures[fork.key] for fork, fails in way.forks]
        chances.append(chance := define(indexed(own, number), product([*first, *factors]), unit))
        failing = [failures[fork.key] for fork, fails in way.forks if fails]
        if 0 < len(failing) < len(factors):
            work.slip(chance, say("slips.no_successes"), product([*first, *failing]))
    columns = [*_numbered_outcomes(work, ways), Column(Tex(indexed(own, "k")), chances)]
    table = Table(say(f"captions.{measure}"), columns)
    Rows(work, len(ways), MOST_WORKED, worked=3).step(say(f"find.sequences.{measure}"), *chances, table=table)

    outcomes = {}
    for number, name in enumerate(dict.fromkeys(way.outcome for way in ways), 1):
        numbers = [k for k, way in enumerate(ways, 1) if way.outcome == name]
        terms = [chances[k - 1] for k in numbers]
        outcomes[name] = outcome = define(indexed(summed, number), total(terms), unit)
        called, others = _name(work, "outcomes", name), ", ".join(map(str, numbers[:-1]))
        sentence = say("find.outcome", name=called, others=others, last=numbers[-1], first=number == 1)
        work.step(sentence, outcome, numbered=number == 1)
        if len(terms) > 1:
            work.slip(outcome, say("slips.one_sequence"), max(terms, key=float))
        if frequency:
            work.slip(outcome, say("slips.no_frequency"), total(terms) / frequency)
    if len(outcomes) > 1:
        check = define(rf"{summed}_\Sigma", total(outcomes.values()), unit)
        work.step(say(f"find.check.{measure}"), check, about=["outcomes"])
    _answer(work, outcomes, measure)
    return work


def _name(work: Solution, sort: str, name: str) -> Text | str:
    return work.name_of(sort, name) or name


def _failures(work: Solution, ways: list[Sequence]) -> Failures:
    """Each barrier is listed once, or once for each of its probabilities, with the forks that lead to that one."""
    routes: dict[tuple[str, float], list[Route]] = {}
    for depth in range(max(len(way.forks) for way in ways)):
        for forks in (way.forks for way in ways if depth < len(way.forks)):
            route = [(fork.barrier, fails) for fork, fails in forks[:depth]]
            routes.setdefault(forks[depth][0].key, []).append(route)
    failures = {}
    for number, ((name, failure), own) in enumerate(routes.items(), 1):
        label = say("failure_of", name=_name(work, "barriers", name))
        rivals = [route for key, theirs in routes.items() if key[0] == name and key[1] != failure for route in theirs]
        for index, (previous, fails) in enumerate(_telling_forks(own, rivals)):
            key = "if_failed" if fails else "if_worked"
            label = say(key, failure=label, previous=_name(work, "barriers", previous), further=index > 0)
        failures[name, failure] = work.given(label, indexed("q", number), failure)
    return failures


def _telling_forks(own: list[Route], rivals: list[Route]) -> Route:
    """Forks of the first of `own` that no rival has all of: one if that will do, and by choice one that `own` share."""
    if not rivals:
        return []
    telling = [fork for fork in reversed(own[0]) if all(fork not in route for route in rivals)]
    return sorted(telling, key=lambda fork: any(fork not in route for route in own))[:1] or own[0]


def _numbered_outcomes(work: Solution, ways: list[Sequence]) -> list[Column]:
    outcomes = [_name(work, "outcomes", way.outcome) for way in ways]
    return [Column(Tex("k"), list(range(1, len(ways) + 1))), Column(say("heads.outcome"), outcomes)]


def _listed(work: Solution, ways: list[Sequence], failures: Failures) -> Table:
    """In place of a tree that is too large to draw."""

    def barriers(way: Sequence, failed: bool) -> Say | None:
        symbols = [Tex(failures[fork.key].symbol) for fork, fails in way.forks if fails == failed]
        return say("listed", items=symbols) if symbols else None

    numbers, outcomes = _numbered_outcomes(work, ways)
    working = Column(say("heads.working"), [barriers(way, False) for way in ways])
    failing = Column(say("heads.failing"), [barriers(way, True) for way in ways])
    return Table(say("captions.sequences"), [numbers, working, failing, outcomes])


def _answer(work: Solution, outcomes: Mapping[str, Quantity], measure: str) -> None:
    """Each outcome is asked for by its own name."""
    work.answer("outcomes", outcomes)
    own = work.name_of.of_answer("outcomes")
    labels: dict[KeyPath, Say | Text] = {}
    for name in outcomes:
        called = _name(work, "outcomes", name)
        labels["outcomes", name] = say(f"of_outcome.{'labelled' if own else measure}", label=own, name=called)
    work.answers["outcomes"] = replace(work.answers["outcomes"], part_labels=labels)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The same tree. A barrier that stands in several places with one probability keeps one."""
    drawn: dict[tuple[str, float], float] = {}

    def varied(branch: Barrier | str) -> Any:
        if isinstance(branch, str):
            return branch
        if branch.key not in drawn:
            drawn[branch.key] = branch.failure if branch.failure in (0, 1) else draw.probability(branch.failure, 1.6)
        branches = {"works": varied(branch.works), "fails": varied(branch.fails)}
        return {"barrier": branch.barrier, "failure": drawn[branch.key], **branches}

    frequency = {} if inputs.frequency is None else {"frequency": draw.near(inputs.frequency)}
    return {**frequency, "tree": varied(inputs.tree)}


EXAMPLE = {
    "tree": {
        "barrier": "detector",
        "failure": 0.05,
        "works": {"barrier": "sprinkler", "failure": 0.02, "works": "put out", "fails": "spreads"},
        "fails": "spreads",
    },
}
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=("outcomes",))
