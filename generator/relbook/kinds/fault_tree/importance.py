"""How much each basic event matters: the Birnbaum, criticality and Fussell–Vesely measures."""

from dataclasses import dataclass
from decimal import Decimal

from relbook.kinds.fault_tree.cut_sets import MOST_TABULATED, CutSet
from relbook.kinds.fault_tree.formulas import chance_of, numerically
from relbook.kinds.fault_tree.inputs import say
from relbook.kinds.fault_tree.model import Model
from relbook.kinds.fault_tree.probability import TOP
from relbook.kinds.fault_tree.symbols import IMPORTANCE, listed, subscripted, tex, with_own_digits
from relbook.kit import Column, Quantity, Solution, Table, Tex, Undefined, define, found, is_close, product, total
from relbook.kit.advanced import EXACT
from relbook.maths.structures.nodes import Member, Parallel, Series
from relbook.topics.trees.gates import Event

BIRNBAUM, CRITICALITY, FUSSELL_VESELY = r"I^{\text{B}}", r"I^{\text{C}}", r"I^{\text{FV}}"
UNION = rf"{TOP}^{{\cup}}"
MOST_WORKED, WORKED = 3, 2  # events
MOST_BY_HAND = 30  # events of a tree in which formulas are sought for them all
MOST_IN_A_UNION = 12
MOST_LEADERS = 6

Measures = dict[Event, Quantity | Undefined]


@dataclass
class Importance:
    work: Solution
    model: Model
    top: Quantity
    sets: list[CutSet] | None

    def add(self) -> None:
        events, chances = list(self.model.chances), self.model.chances
        self._choose_examples()
        birnbaum, conditional = self._birnbaum()
        criticality = self._criticality(birnbaum)
        fussell_vesely, unions = self._fussell_vesely()
        measures: list[Measures] = [dict(birnbaum), criticality, fussell_vesely]
        for name, own in zip(IMPORTANCE, measures, strict=True):
            self.work.answer(name, {event.name: own[event] for event in events})
        columns = [
            Column(say("columns.event"), [event.tag for event in events]),
            Column(Tex("q_i"), with_own_digits(chances.values())),
            Column(Tex(f"{TOP}_{{|i}}"), [occurred for occurred, _ in conditional]),
            Column(Tex(rf"{TOP}_{{|\overline{{i}}}}"), [absent for _, absent in conditional]),
            Column(Tex(f"{BIRNBAUM}_i"), list(birnbaum.values())),
            Column(Tex(f"{CRITICALITY}_i"), list(criticality.values())),
            *([Column(Tex(f"{UNION}_i"), unions)] if unions else []),
            Column(Tex(f"{FUSSELL_VESELY}_i"), list(fussell_vesely.values())),
        ]
        if len(events) > 1:
            self.work.step(say("importance.table"), Table(say("captions.importance"), columns))
            self._leaders(criticality)

    def _choose_examples(self) -> None:
        """The events whose lines are printed: all of a few, else the first that differ in importance."""
        model, slopes = self.model, self.model.exact.birnbaum()
        self.slopes = {event: slopes.get(model.blocks[event], Decimal(0)) for event in model.chances}
        unlike: dict[float, Event] = {}
        for event, slope in self.slopes.items():
            unlike.setdefault(float(slope), event)
        self.examples = list(self.slopes) if len(self.slopes) <= MOST_WORKED else list(unlike.values())[:WORKED]

    def _step(self, key: str, lines: dict[Event, list[Quantity]]) -> None:
        """It holds the lines of every event, for `ask` may name any of them."""
        ordered = [line for event in dict.fromkeys([*self.examples, *lines]) for line in lines[event]]
        self.work.step(say(f"importance.{key}"), *ordered, sample=sum(len(lines[event]) for event in self.examples))

    def _is_by_hand(self, event: Event) -> bool:
        return event in self.examples or len(self.model.chances) <= MOST_BY_HAND

    def _birnbaum(self) -> tuple[dict[Event, Quantity], list[tuple[Quantity, Quantity]]]:
        measures, conditional, lines = {}, [], {}
        for event, slope in self.slopes.items():
            exact = self.model.exact.importance(self.model.blocks[event], slope)
            occurred = self._conditional(event, True, exact.occurred)
            absent = self._conditional(event, False, exact.absent)
            measure = define(symbol := subscripted(BIRNBAUM, event), occurred - absent)
            if not is_close(measure, exact.birnbaum):  # the two agree even in their 80 digits
                measure = found(symbol, EXACT.plus(exact.birnbaum), needs=[occurred, absent])
            self.work.slip(measure, say("slips.no_difference"), occurred)
            measures[event] = measure
            conditional.append((occurred, absent))
            lines[event] = [occurred, absent, measure]
        self._step("birnbaum", lines)
        return measures, conditional

    def _conditional(self, event: Event, occurs: bool, exact: Decimal) -> Quantity:
        model = self.model
        symbol = f"{TOP}_{{|{tex(event)}}}" if occurs else rf"{TOP}_{{|\overline{{{tex(event)}}}}}"
        if not self._is_by_hand(event):
            return numerically(symbol, exact, [self.top])
        return chance_of(symbol, model.folded(model.top, event), model.known, exact, {model.blocks[event]: occurs})

    def _undefined(self, letter: str, reason: str) -> Measures:
        return {event: Undefined(subscripted(letter, event), say(reason)) for event in self.model.chances}

    def _criticality(self, birnbaum: dict[Event, Quantity]) -> Measures:
        if not self.top.value:
            return self._undefined(CRITICALITY, "importance.impossible")
        measures = {}
        for event, chance in self.model.chances.items():
            measures[event] = define(subscripted(CRITICALITY, event), birnbaum[event] * chance / self.top)
            self.work.slip(measures[event], say("slips.not_divided"), birnbaum[event] * chance)
        self._step("criticality", {event: [measure] for event, measure in measures.items()})
        return dict(measures)

    def _fussell_vesely(self) -> tuple[Measures, list[Quantity]]:
        model = self.model
        if not self.top.value or (exact := model.exact.unions()) is None:
            reason = "importance.intricate" if self.top.value else "importance.impossible"
            return self._undefined(FUSSELL_VESELY, reason), []
        measures: Measures = {}
        unions, lines = [], {}
        for event in model.chances:
            own = [events for events in self.sets or () if event in events] if self._is_by_hand(event) else []
            union = self._union(event, own, exact.get(model.blocks[event], Decimal(0)))
            measures[event] = measure = define(subscripted(FUSSELL_VESELY, event), union / self.top)
            if 1 < len(own) <= MOST_TABULATED:
                added = total(product(model.chances[each] for each in events) for events in own)
                self.work.slip(measure, say("slips.added_cuts"), added / self.top)
            unions.append(union)
            lines[event] = [union, measure]
        self._step("fussell_vesely", lines)
        return measures, unions

    def _union(self, event: Event, sets: list[CutSet], exact: Decimal) -> Quantity:
        model, symbol = self.model, subscripted(UNION, event)
        if self.sets and not sets and not exact:
            return define(symbol, 0, self.top.unit)
        if not 0 < len(sets) <= MOST_IN_A_UNION:
            return numerically(symbol, exact, [self.top])
        products = (Series(tuple(Member(model.blocks[each]) for each in events)) for events in sets)
        return chance_of(symbol, Parallel(tuple(map(Member, products))), model.known, exact)

    def _leaders(self, criticality: Measures) -> None:
        """Says which events it pays most to make rarer, if a few stand out."""
        values = {event: measure for event, measure in criticality.items() if isinstance(measure, Quantity)}
        if values:
            greatest = max(values.values(), key=lambda measure: measure.value)
            leaders = [event.tag for event, measure in values.items() if is_close(measure, greatest)]
            if len(leaders) < len(values) and len(leaders) <= MOST_LEADERS:
                sentence = say("importance.leaders", events=listed(leaders), many=len(leaders) > 1)
                self.work.step(sentence, about=["criticality"], numbered=False)
