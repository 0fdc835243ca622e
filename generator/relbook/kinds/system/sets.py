"""The minimal paths and cuts of a system, and the bounds that they put on its reliability (Esary and Proschan)."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from relbook.kinds.system.separated import Separated, say
from relbook.kit import (
    PROBABILITY,
    Column,
    Expression,
    Quantity,
    Relation,
    Symbol,
    Table,
    Tex,
    Undefined,
    any_of,
    approximation,
    define,
    found,
    general_product,
    greatest_allowed,
    is_small,
    least_allowed,
    product,
    total,
)
from relbook.kit.advanced import NameSets, Step, in_reading_order, name_sets, written_sets
from relbook.maths.structures.hypotheses import tangle
from relbook.maths.structures.minimal_sets import MinimalSets
from relbook.maths.structures.nodes import Block
from relbook.topics.structures.closed_forms import raised

MOST_SETS = 10_000
MOST_TABULATED = 16
MOST_PATHS_IN_TURN = 8
MOST_FOR_A_BOUND = 1000
MOST_NAMED = 12
BOUNDS = ("lower_bound", "upper_bound")


def paths_and_cuts(units: Separated, reliability: Quantity | None) -> None:
    work = units.reducer.work
    paths, cuts = _family(units, cuts=False), _family(units, cuts=True)
    if isinstance(paths, NameSets):
        work.step(say("paths", sets=paths, count=len(paths.sets)), about=["path_sets", "cut_sets", *BOUNDS])
    else:
        work.step(say("paths_unlisted"), paths, about=["path_sets"])
    if isinstance(cuts, NameSets):
        table = _in_turn(paths) if isinstance(paths, NameSets) else None
        sentence = say("cuts", sets=cuts, count=len(cuts.sets))
        work.step(sentence, *[table] if table else [], about=["cut_sets", "lower_bound"])
        _remarks(units, cuts)
    else:
        work.step(say("cuts_unlisted"), cuts, about=["cut_sets"])
    work.answer("path_sets", paths, asked=isinstance(paths, NameSets))
    work.answer("cut_sets", cuts, asked=isinstance(cuts, NameSets))
    if reliability:
        _bounds(units, reliability, paths, cuts)


def _family(units: Separated, cuts: bool) -> NameSets | Undefined:
    sets = MinimalSets(units.root, cuts=cuts)
    if sets.count > MOST_SETS:
        count = sets.count if sets.count < 10**12 else float(f"{sets.count:.3g}")
        return Undefined("B_j" if cuts else "A_j", say("reasons.too_many", count=count, most=MOST_SETS))
    everyone = {units.name(unit): units.name(unit) for unit in units.origins}
    return name_sets((map(units.name, each) for each in sets), everyone)


def _in_turn(paths: NameSets) -> Table | None:
    """The cuts as they are found by hand: the least sets that break the first path, the first two, and so on."""
    if not 1 < len(paths.sets) <= MOST_PATHS_IN_TURN:
        return None
    listed, rows = in_reading_order(paths.sets), []
    cuts = {frozenset[str]()}
    for path in listed:
        grown = {cut if cut.intersection(path) else cut | {name} for cut in cuts for name in path}
        cuts = {cut for cut in grown if not any(other < cut for other in grown)}
        if len(cuts) > MOST_TABULATED:
            return None
        rows.append(written_sets(cuts))
    columns = [
        Column(say("columns.path"), [written_sets([path]) for path in listed]),
        Column(say("columns.cuts"), rows),
    ]
    return Table(say("captions.in_turn"), columns)


def _remarks(units: Separated, cuts: NameSets) -> None:
    single = [names[0] for names in in_reading_order(cuts.sets) if len(names) == 1]
    used = {name for names in cuts.sets for name in names}
    idle = [units.name(unit) for unit in units.origins if units.name(unit) not in used]
    for key, names in (("single", single if len(single) < len(used) else []), ("idle", idle)):
        if 0 < len(names) <= MOST_NAMED:
            sentence = say(key, names=[say("one", name=name) for name in names], many=len(names) > 1)
            units.reducer.work.step(sentence, about=["cut_sets"], numbered=False)


def _bounds(units: Separated, reliability: Quantity, paths: NameSets | Undefined, cuts: NameSets | Undefined) -> None:
    """They are shown unasked only where they save work: in a structure that series and parallel groups do not make."""
    work = units.reducer.work
    tell = tangle(units.reducer.system.root) > 0
    checks = []
    for name, family in zip(BOUNDS, (cuts, paths), strict=True):
        if isinstance(family, NameSets) and len(family.sets) <= MOST_FOR_A_BOUND:
            bound, step = _bound(units, family, by_cuts=family is cuts)
            work.steps.append(replace(step, on_request=not tell))
            work.answer(name, bound, asked=False)
            checks.append(Relation(bound, "≤", reliability) if family is cuts else Relation(reliability, "≤", bound))
        else:
            work.answer(name, Undefined(r"\reliability", say("reasons.no_bound", most=MOST_FOR_A_BOUND)), asked=False)
    if checks:
        work.steps.append(Step(say("within_bounds"), checks, numbered=False, on_request=not tell))


def _bound(units: Separated, family: NameSets, by_cuts: bool) -> tuple[Quantity, Step]:
    by_name = {units.name(unit): unit for unit in units.origins}
    sets = in_reading_order(family.sets)
    key, called, letter = ("lower_bound", "B", r"\unreliability") if by_cuts else ("upper_bound", "A", r"\reliability")
    symbols = [f"{called}_{{{j}}}" for j in range(1, len(sets) + 1)]
    chances = [
        define(f"{letter}_{{{own}}}", _all_of(units, [by_name[name] for name in names], not by_cuts), PROBABILITY)
        for own, names in zip(symbols, sets, strict=True)
    ]
    general = Symbol(f"{letter}_{{{called}_j}}")
    none = product((1 - chance for chance in chances), 1 - general, "j")
    added = total(chances, general, "j")
    symbol = r"\reliability_{\min}" if by_cuts else r"\reliability_{\max}"
    if not by_cuts:
        bound = any_of(symbol, 1 - none, added)
    elif is_small(added):
        bound = approximation(symbol, 1 - added, none)
    else:
        bound = define(symbol, none, PROBABILITY)
    # Each is rounded outwards, so that it stays a bound.
    outwards = greatest_allowed if by_cuts else least_allowed
    if len(sets) > MOST_TABULATED:
        folded = general_product(1 - general, "j")
        needs = map(units.chance, units.origins)
        summed = found(symbol, bound.value, PROBABILITY, needs, formula=folded if by_cuts else 1 - folded)
        bound = outwards(replace(summed, shortfall=bound.shortfall))
        return bound, Step(say(key, sets=[]), [bound])
    bound = outwards(bound)
    named = [say("named_set", symbol=Tex(own), set=written_sets([s])) for own, s in zip(symbols, sets, strict=True)]
    return bound, Step(say(key, sets=named), [*chances, bound])


def _all_of(units: Separated, members: Sequence[Block], works: bool) -> Expression:
    """That all the members work, or that all have failed. Identical ones share a factor."""
    firsts = {units.chance(member): member for member in members}
    counts = Counter(map(units.chance, members))
    return product(raised(units.chance_of(firsts[chance], works), count) for chance, count in counts.items())
