"""The minimal cut sets, their probabilities and the rare-event sum."""

import math
from heapq import nlargest

from relbook.kinds.fault_tree.expansion import derivation
from relbook.kinds.fault_tree.inputs import say
from relbook.kinds.fault_tree.model import Model
from relbook.kinds.fault_tree.symbols import listed
from relbook.kit import (
    PROBABILITY,
    Column,
    Quantity,
    Rows,
    Solution,
    Symbol,
    Table,
    Tex,
    Undefined,
    confirm,
    define,
    found,
    given,
    product,
    total,
)
from relbook.kit.advanced import by_name, name_sets
from relbook.topics.trees.gates import Event

CutSet = list[Event]

MOST_CUT_SETS = 20_000
MOST_TABULATED = 40
LIKELIEST = 10  # shown where there are more than a table holds
RARE = r"\unreliability_{\Sigma}"
ABOUT = ("cut_sets", "rare_event", "fussell_vesely")


def minimal_cut_sets(work: Solution, model: Model) -> list[CutSet] | None:
    """In the order of the page. None if there are too many to list."""
    count = model.exact.count
    if steps := derivation(model.top):
        for index, (sentence, line) in enumerate(steps):
            work.step(sentence, line, about=ABOUT, numbered=not index)
    if count > MOST_CUT_SETS:
        reason = say("cuts.too_many", count=count, most=MOST_CUT_SETS)
        work.step(say("cuts.counted", count=count, singles=[], many=False), about=ABOUT)
        work.answer("cut_sets", Undefined(r"\{K_j\}", reason))
        return None
    places = {event: place for place, event in enumerate(sorted(model.chances, key=lambda event: by_name(event.tag)))}
    sets = [sorted((model.events[block] for block in blocks), key=places.__getitem__) for blocks in model.exact]
    sets.sort(key=lambda events: (len(events), [places[event] for event in events]))
    key = "cuts.read_off" if steps else "cuts.counted" if len(model.blocks) > len(model.chances) else "cuts.lone"
    singles = [events[0].tag for events in sets if len(events) == 1]
    singles = singles if len(singles) <= LIKELIEST and len(singles) < count else []
    work.step(say(key, count=count, singles=listed(singles), many=len(singles) > 1), about=ABOUT, numbered=not steps)
    marks = {event.name: event.tag for event in model.chances}
    work.answer("cut_sets", name_sets(([event.name for event in events] for events in sets), marks))
    return sets


def rare_event_sum(work: Solution, model: Model, sets: list[CutSet] | None) -> Quantity:
    """The sum of the probabilities of all the minimal cut sets, which may exceed 1."""
    orders = model.exact.by_order()
    if sets and len(sets) <= MOST_TABULATED:
        chances, table = _table(model, sets, "captions.cuts")
        rows = Rows(work, len(sets), most=3)
        # A cut set of one event shows nothing of the method.
        lines = sorted(chances, key=lambda line: len(line.needs) == 1) if rows.are_tabulated else chances
        rows.step(say("rare.products"), *lines, table=table)
        result = define(RARE, total(chances, Symbol("P(K_j)"), "j"))
    else:
        needs = list(model.chances.values())
        sums = [found(f"S_{{{order}}}", chance, needs=needs) for order, (_, chance) in orders.items()]
        columns = [
            Column(say("columns.order"), list(orders)),
            Column(say("columns.count"), [given("", count) for count, _ in orders.values()]),
            Column(say("columns.sum"), sums),
        ]
        work.step(say("rare.orders"), Table(say("captions.orders"), columns), about=ABOUT[:2])
        if sets:
            logarithms = {event: math.log(float(q) or 1e-320) for event, q in model.chances.items()}
            likeliest = nlargest(LIKELIEST, sets, key=lambda events: round(sum(map(logarithms.__getitem__, events)), 9))
            table = _table(model, likeliest, "captions.likeliest")[1]
            work.step(say("rare.likeliest"), table, about=ABOUT[:2], numbered=False)
        result = define(RARE, total(sums, Symbol("S_m"), "m"))
    confirm(result, float(sum(chance for _, chance in orders.values())))
    work.step(say("rare.sum"), result, numbered=False)
    work.answer("rare_event", result)
    return result


def _written(events: CutSet) -> str:
    return ", ".join(event.tag for event in events)


def _table(model: Model, sets: list[CutSet], caption: str) -> tuple[list[Quantity], Table]:
    names = [f"K_{{{number}}}" for number in range(1, len(sets) + 1)]
    chances = [
        define(f"P({name})", product(model.chances[event] for event in events), PROBABILITY)
        for name, events in zip(names, sets, strict=True)
    ]
    columns = [
        Column(say("columns.cut"), list(map(Tex, names))),
        Column(say("columns.members"), list(map(_written, sets))),
        Column(say("columns.order"), list(map(len, sets))),
        Column(Tex("P(K_j)"), chances),
    ]
    return chances, Table(say(caption), columns)
