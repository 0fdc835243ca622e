"""What `importance: yes` adds: the minimal sets, their bounds, and Birnbaum's importance of each element."""

from dataclasses import replace
from decimal import Decimal

from relbook.kinds.system.formulas import OneLine
from relbook.kinds.system.separated import Separated, say
from relbook.kinds.system.sets import paths_and_cuts
from relbook.kit import PLAIN, PROBABILITY, Column, Quantity, Symbol, Table, Tex, Undefined, confirm, define, found
from relbook.kit.advanced import EXACT, Step, by_name
from relbook.maths.structures.hypotheses import remainder
from relbook.maths.structures.importance import WIDE, Importance, importances
from relbook.maths.structures.nodes import Block, Element, Grouped, Logic, Member, descendants
from relbook.topics.structures.model import subscript
from relbook.topics.structures.reduction import Reducer

SYMBOL = r"I^{\mathrm{B}}"
MOST_WORKED, SAMPLE = 4, 2
MOST_REDUCED = 24  # elements; the diagram that a larger system leaves has no short formula
# A difference below this share of its terms is lost in their printed digits.
LEAST_DIFFERENCE = Decimal("1e-5")


def add_importance(reducer: Reducer, reliability: Quantity | None) -> None:
    """Without a `reliability` there is no time to compare the elements at, and only the sets are found."""
    work, root = reducer.work, reducer.system.root
    if _is_one_group_with_spares(root):
        work.step(say("only_spares"), about=["birnbaum", "path_sets", "cut_sets"])
        for name, symbol in (("birnbaum", SYMBOL), ("path_sets", "A_j"), ("cut_sets", "B_j")):
            work.answer(name, Undefined(symbol, say("reasons.spares")), asked=False)
        return
    units = Separated(reducer)
    _explain_units(units)
    paths_and_cuts(units, reliability)
    if reliability:
        _birnbaum(units, reliability)
    else:
        work.step(say("no_time"), about=["birnbaum"], numbered=False)
        work.answer("birnbaum", Undefined(SYMBOL, say("reasons.no_time")), asked=False)


def _is_one_group_with_spares(block: Block) -> bool:
    while isinstance(block, Logic) and isinstance(block, Grouped) and block.size == 1:
        block = block.members[0].block
    return not isinstance(block, Logic | Element)


def _explain_units(units: Separated) -> None:
    """A student must know what to call them, so the givens tell."""
    reducer, work = units.reducer, units.reducer.work
    if copied := next((origin for unit, origin in units.origins.items() if units.name(unit) != origin.tag), None):
        first, second, *_ = (units.name(unit) for unit, origin in units.origins.items() if origin == copied)
        work.condition(say("numbered_copies", first=first, second=second))
    groups = [origin for origin in dict.fromkeys(units.origins.values()) if not isinstance(origin.block, Element)]
    for origin in groups:
        inside = dict.fromkeys(part for part in descendants(origin.block) if isinstance(part, Element))
        work.condition(say("one_block", name=origin.tag, members=reducer.naming.members(list(map(Member, inside)))))
    if any(not isinstance(origin.block, Logic) for origin in groups):
        work.assume(say("spares_as_one"), about=["birnbaum", "path_sets", "cut_sets"])


def _birnbaum(units: Separated, reliability: Quantity) -> None:
    reducer, work = units.reducer, units.reducer.work
    chances = {unit: units.chance(unit).value for unit in units.origins}
    exact = importances(units.root, {u: p if reducer.works else WIDE.subtract(1, p) for u, p in chances.items()})
    # Copies are interchangeable, so the first stands for them all.
    firsts: dict[str, Block] = {}
    for unit, origin in units.origins.items():
        firsts.setdefault(origin.tag, unit)
    tags = sorted(firsts, key=by_name)
    rows = [_row(units, firsts[tag], tag, exact[firsts[tag]]) for tag in tags]
    results = {tag: row[-1] for tag, row in zip(tags, rows, strict=True)}

    lines = [line for row in rows for line in row]
    is_short = all(line.definition for line in lines[: 3 * SAMPLE])
    sentence = say("birnbaum", works=reducer.works, short=is_short)
    if len(rows) <= MOST_WORKED:
        work.step(sentence, *lines)
    else:
        heads = (*(_conditional_symbol(reducer, "i", works) for works in (True, False)), SYMBOL + "_i")
        columns = [Column(Tex(head), cells) for head, cells in zip(heads, zip(*rows, strict=True), strict=True)]
        table = Table(say("captions.birnbaum"), [Column(say("columns.element"), tags), *columns])
        work.step(sentence, *lines, table, sample=3 * SAMPLE)
    _name_the_greatest(reducer, results)

    now = reliability if reducer.works else 1 - reliability
    for if_works, _, result in rows:
        work.slip(result, say("slips.from_present"), if_works - now if reducer.works else now - if_works)
        if reducer.works:
            work.slip(result, say("slips.one_term"), if_works)
    work.answer("birnbaum", results)


def _conditional_symbol(reducer: Reducer, index: str, works: bool) -> str:
    return f"{reducer.letter}({int(works)}_{{{index}}})"


def _row(units: Separated, unit: Block, tag: str, exact: Importance) -> tuple[Quantity, Quantity, Quantity]:
    """The system's chance if the unit works and if it has failed, and its importance."""
    if_works = _conditional(units, unit, tag, True, exact.if_works)
    if_failed = _conditional(units, unit, tag, False, exact.if_failed)
    greater, lesser = (if_works, if_failed) if units.reducer.works else (if_failed, if_works)
    symbol, value = f"{SYMBOL}_{{{subscript(tag)}}}", EXACT.plus(exact.birnbaum)
    if 0 < value < greater.value * LEAST_DIFFERENCE:
        formula = Symbol(greater.symbol) - Symbol(lesser.symbol)
        return if_works, if_failed, found(symbol, value, PLAIN, [greater, lesser], formula=formula)
    return if_works, if_failed, replace(define(symbol, greater - lesser), value=value, shortfall=None)


def _conditional(units: Separated, unit: Block, tag: str, works: bool, reliability: Decimal) -> Quantity:
    reducer = units.reducer
    symbol = _conditional_symbol(reducer, subscript(tag), works)
    own, other = EXACT.plus(reliability), EXACT.subtract(1, reliability)
    if not reducer.works:
        own, other = other, own
    writer = OneLine(lambda block: units.chance(block) if block in units.origins else None, reducer.works)
    formula = writer.formula(remainder(units.root, {unit: works})) if len(units.origins) <= MOST_REDUCED else None
    if formula is None:
        line = found(symbol, own, PROBABILITY, map(units.chance, units.origins), numerical=False)
    else:
        line = define(symbol, formula, PROBABILITY, approximate=writer.is_approximate)
        if not writer.is_approximate:
            confirm(line, float(own))
    return replace(line, value=own, shortfall=other)


def _name_the_greatest(reducer: Reducer, results: dict[str, Quantity]) -> None:
    greatest = max(result.value for result in results.values())
    leaders = [tag for tag, result in results.items() if result.value >= greatest * (1 - Decimal("1e-12"))]
    if len(results) > 1:
        names = [say("one", name=tag) for tag in leaders]
        sentence = (
            say("all_equal") if len(leaders) == len(results) else say("greatest", names=names, many=len(names) > 1)
        )
        reducer.work.steps.append(Step(sentence, about=["birnbaum"], numbered=False))
