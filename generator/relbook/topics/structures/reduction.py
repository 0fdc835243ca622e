"""Reduces a structure group by group, as a student would."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from decimal import Decimal

from relbook.kit import (
    COUNT,
    PROBABILITY,
    Expression,
    Quantity,
    Say,
    Solution,
    Symbol,
    approximation,
    confirm,
    define,
    evaluate,
    found_probability,
    indexed,
    is_small,
    product,
    total,
)
from relbook.kit.advanced import FIRST_ORDER, SMALL
from relbook.maths.structures.nodes import (
    Block,
    Element,
    Grouped,
    Member,
    Parallel,
    Series,
    Sliding,
    Standby,
    Vote,
    constant_rate,
    descendants,
)
from relbook.maths.structures.spares import is_convolved
from relbook.topics.structures import closed_forms, parts_count
from relbook.topics.structures.alike import pattern
from relbook.topics.structures.closed_forms import raised, times
from relbook.topics.structures.diagram import IDLE_RATE_SYMBOL, SWITCH_SYMBOL
from relbook.topics.structures.elements import Elements, exponential
from relbook.topics.structures.inputs import say
from relbook.topics.structures.model import System, subscript
from relbook.topics.structures.naming import Naming
from relbook.topics.structures.spares_formula import Spares, in_closed_form


class Reducer:
    """Works with reliabilities if `works`, else with probabilities of failure, which keep their digits when tiny.

    `untangle` is called for a network or for groups that share elements. With `alike_once`, identical elements and
    groups are worked once.
    """

    def __init__(
        self,
        work: Solution,
        system: System,
        untangle: Callable[["Reducer", Block, str], Quantity],
        alike_once: bool = False,
    ) -> None:
        self.work, self.system, self.untangle = work, system, untangle
        self.elements = Elements(work, system, alike_once)
        self.naming = Naming(work, system)
        self.works = not is_small(system.lives.state(system.root, system.time).fails)
        self.letter = r"\reliability" if self.works else r"\unreliability"
        self._worked: dict[tuple[str, Hashable], Block] = {}
        self._introduced: set[Block] = set()
        self._chances: dict[Block, Quantity] = {}
        self._rates: dict[Block, Quantity] = {}
        self._settings: dict[tuple[Block, str], Quantity] = {}
        for block in system.parts:
            self._give_settings(block)

    def _give_settings(self, block: Block) -> None:
        part = self.system.parts[block]
        if isinstance(block, Sliding):
            self.work.condition(say("givens.sliding", working=block.working, spares=block.spares))
        if isinstance(block, Vote):
            alone = sum(isinstance(other, Vote) for other in self.system.parts) == 1
            name = "k" if alone else indexed("k", subscript(self.label(block)))
            groups = not all(isinstance(member, Element) for member in block.parts())
            self.work.given(say("givens.need", groups=groups), name, block.need, COUNT)
        for key, letter in (("switch", SWITCH_SYMBOL), ("idle_rate", IDLE_RATE_SYMBOL)):
            if getattr(part, key) != (key == "switch"):
                alone = sum(isinstance(other, Standby) for other in self.system.parts) == 1
                name = letter if alone else indexed(letter, subscript(self.label(block)))
                self._settings[block, key] = self.work.given(say(f"givens.{key}"), name, getattr(part, key))

    def setting(self, group: Block, key: str) -> Quantity | None:
        """A standby group's `switch` or `idle_rate`, unless it is ideal."""
        return self._settings.get((group, key))

    def label(self, block: Block) -> str:
        return self.naming.tag(block)

    def describe(self, key: str, group: Block, whole: bool, **values: object) -> Say:
        """A sentence about a group, which can use `subject`, `members` and `works`."""
        if isinstance(group, Sliding):
            members = self.naming.members([Member(group.unit, group.working + group.spares)])
        elif isinstance(group, Grouped):
            members = self.naming.members(group.members)
        else:
            members = self.naming.members([Member(part) for part in dict.fromkeys(group.parts())])
        self._introduced.add(group)
        return say(key, subject=self.naming.subject(group, whole), members=members, works=self.works, **values)

    def _as_before(self, what: str, group: Block, results: dict[Block, Quantity]) -> bool:
        """Gives a group the result of an identical one, if such has been worked."""
        if not self.elements.alike_once:
            return False
        first = self._worked.setdefault((what, pattern(group, self.elements.firsts)), group)
        if first not in results:
            return False
        results[group] = results[first]
        if group not in self._introduced:
            sentence = self.describe("groups.same", group, False, first=self.label(first))
            self.work.step(sentence, about=[results[first]], numbered=False)
        return True

    def rate(self, block: Block) -> Quantity:
        """Of a block whose rate is constant."""
        if isinstance(block, Element):
            return self.elements.rate(block)
        assert isinstance(block, Series)
        if block not in self._rates and not self._as_before("rate", block, self._rates):
            whole = block is self.system.root
            terms = [times(self.elements.copies(block, i), self.rate(part)) for i, part in enumerate(block.parts())]
            name = r"\lambda" if whole else indexed(r"\lambda", subscript(self.label(block)))
            if self.elements.all_alike and all(isinstance(part, Element) for part in block.parts()):
                terms = [times(block.size, self.rate(block.members[0].block))]
            general = Symbol(r"\lambda_i") if block.size == len(terms) else Symbol("n_i") * Symbol(r"\lambda_i")
            rate = define(name, total(terms, general if whole or len(terms) > 4 else None), self.elements.rate_unit)
            self.work.step(self.describe("groups.series_rate", block, whole), rate)
            if block.size > len(block.members):
                self.work.slip(rate, say("slips.no_count"), total(map(self.rate, block.parts())))
            if len(plain := [part for part in block.parts() if isinstance(part, Element)]) == len(block.members):
                members = [(self.elements.copies(block, i), self.elements.quantities(e)) for i, e in enumerate(plain)]
                parts_count.add_slips(self.work, rate, members)
            self._rates[block] = rate
        return self._rates[block]

    def is_timed(self, block: Block) -> bool:
        """Whether it is a series of constant rates, none of which was given as a reliability."""
        parts = (self.system.parts[each] for each in descendants(block) if isinstance(each, Element))
        return constant_rate(block) is not None and all(part.sort != "reliability" for part in parts)

    def chance(self, block: Block, name: str | None = None) -> Quantity:
        """`name` is the symbol of the whole system's result."""
        if isinstance(block, Element):
            return self.elements.chance(block, self.works)
        if block not in self._chances:
            if isinstance(block, Grouped) and block.size == 1:
                return self.chance(block.members[0].block, name)
            if name or not self._as_before("chance", block, self._chances):
                self._chances[block] = self._group(block, name)
        return self._chances[block]

    def _symbol(self, group: Block, name: str | None) -> str:
        return name or indexed(self.letter, subscript(self.label(group)))

    def _group(self, group: Block, name: str | None) -> Quantity:
        if group.is_tangled:
            return self.untangle(self, group, name or "")
        if isinstance(group, Standby | Sliding):
            return self._with_spares(group, name)
        assert isinstance(group, Grouped)
        if self.is_timed(group):
            exposure = self.rate(group) * self.elements.time
            result = define(self._symbol(group, name), exponential(exposure, self.works), PROBABILITY)
            self.work.step(say("groups.exponential", works=self.works), result)
            return result
        if isinstance(group, Vote):
            return self._vote(group, name)
        result = self.combined(group, name, nested=False)
        key = "series" if isinstance(group, Series) else "parallel"
        self.work.step(self.describe(f"groups.{key}", group, bool(name), small=result.origin != "formula"), result)
        self._slips(group, result)
        return result

    def combined(self, group: Grouped, name: str | None, nested: bool) -> Quantity:
        """A series or parallel group in one line; if `nested`, with the like groups inside it written out."""

        if not nested:
            for part in group.parts():
                self.chance(part)  # every member is introduced, though identical ones share a factor

        def written(block: Block, exact: bool) -> Expression:
            plain = isinstance(block, Series | Parallel) and not block.is_tangled and block not in self._chances
            if block is not group and not (nested and plain):
                return self.chance(block)
            assert isinstance(block, Grouped)
            members = self._merged(block)
            parts = [(written(part, exact), copies) for part, copies in members]
            if isinstance(block, Series) == self.works:
                return product(raised(part, copies) for part, copies in parts)
            stated = [self.elements.stated_failure(part) if self.works else None for part, _ in members]
            either = 1 - product(raised(q or 1 - part, n) for q, (part, n) in zip(stated, parts, strict=True))
            added = total(times(copies, part) for part, copies in parts)
            return added if 0 < evaluate(added) < (FIRST_ORDER if exact else SMALL) else either

        printed, exact = written(group, exact=False), written(group, exact=True)
        symbol = self._symbol(group, name)
        if evaluate(printed) == evaluate(exact):
            return define(symbol, printed, PROBABILITY)
        return approximation(symbol, printed, exact)

    def _merged(self, group: Grouped) -> list[tuple[Block, Quantity | int]]:
        """Its members with their numbers of copies. Identical ones that are listed singly are counted together."""
        members = [(part, self.elements.copies(group, i)) for i, part in enumerate(group.parts())]
        if not self.elements.alike_once:
            return members
        kinds: dict[Hashable, list[tuple[Block, Quantity | int]]] = {}
        for index, (part, copies) in enumerate(members):
            kinds.setdefault(pattern(part, self.elements.firsts) if copies == 1 else index, []).append((part, copies))
        return [(alike[0][0], len(alike)) if len(alike) > 1 else alike[0] for alike in kinds.values()]

    def _slips(self, group: Grouped, result: Quantity) -> None:
        parts = [(self.chance(block), copies) for block, copies in group.members]
        every = product(raised(part, copies) for part, copies in parts)
        either = 1 - product(raised(1 - part, copies) for part, copies in parts)
        self.work.slip(result, say("slips.connection"), either if isinstance(group, Series) == self.works else every)
        if isinstance(group, Parallel) and self.works:
            self.work.slip(result, say("slips.added"), total(times(copies, part) for part, copies in parts))
        if isinstance(group, Series) and self.works and len(parts) > 1:
            self.work.slip(result, say("slips.weakest"), min((part for part, _ in parts), key=float))

    def computed(self, block: Block, symbol: str, needs: Sequence[Quantity], numerical: bool = False) -> Quantity:
        """The value that no short formula gives."""
        state = self.system.lives.state(block, self.system.time)
        own, other = (state.works, state.fails) if self.works else (state.fails, state.works)
        return found_probability(symbol, own, other, needs, numerical=numerical)

    def _vote(self, group: Vote, name: str | None) -> Quantity:
        chances = [self.chance(block) for block in group.parts()]
        chances = chances[:1] if len(set(chances)) == 1 else chances
        need = group.need if self.works else group.size - group.need + 1
        listed = (
            chances
            if len(chances) == 1
            else [c for c, m in zip(chances, group.members, strict=True) for _ in range(min(m.copies, 9))]
        )
        formula = closed_forms.at_least(need, listed, group.size)
        symbol = self._symbol(group, name)
        result = define(symbol, formula, PROBABILITY) if formula else self.computed(group, symbol, chances)
        if formula and len(group.members) > 1 and group.size > closed_forms.MOST_UNLIKE:
            # The formula is there only because the members are identical, which must not change the answer's digits.
            exact = self.computed(group, symbol, chances)
            confirm(result, float(exact))
            result = replace(result, value=exact.value, shortfall=exact.shortfall)
        key = "groups.vote"
        # Subtracting from one would cost a small result its digits.
        may_subtract = formula and len(chances) == 1 and result.value > Decimal("0.1")
        if may_subtract and (shorter := closed_forms.not_fewer(need, chances[0], group.size)):
            # Only the printed formula changes: the value stays that of the direct sum, to its last digit.
            confirm(result, float(evaluate(shorter)))
            key, result = "groups.vote_complement", replace(result, definition=shorter)
        self.work.step(self.describe(key, group, bool(name), need=group.need, size=group.size, failing=need), result)
        if formula and len(chances) == 1 and need < group.size:
            self.work.slip(result, say("slips.exactly"), formula.operands()[0])
        return result

    def _with_spares(self, group: Standby | Sliding, name: str | None) -> Quantity:
        constant = all(constant_rate(part) is not None for part in group.parts())
        rates = [self.rate(part) for part in group.parts()] if constant else []
        for part in group.parts():
            self.introduce(part)
        symbol, t = self._symbol(group, name), self.elements.time
        settings = [setting for key in ("switch", "idle_rate") if (setting := self.setting(group, key))]
        inputs = [
            *rates,
            *settings,
            t,
            *(
                self.system.laws[e].mean
                for e in descendants(group)
                if e in self.system.laws and self.system.laws[e].steps
            ),
        ]
        exact = self.computed(group, symbol, inputs, numerical=is_convolved(group))
        method, result = "convolved" if is_convolved(group) else "stages", exact
        if constant:
            switch, idle = self.setting(group, "switch"), self.setting(group, "idle_rate")
            method, result = in_closed_form(Spares(group, rates, t, switch, idle), self.works, exact) or (method, exact)
        if isinstance(group, Sliding):
            lead = self.describe(
                "groups.sliding",
                group,
                bool(name),
                working=group.working,
                spares=group.spares,
                unit=self.label(group.unit),
            )
        else:
            lead = self.describe(
                "groups.standby", group, bool(name), warm=bool(group.idle_rate), switch=group.switch < 1
            )
        self.work.step(say(f"spares.{method}", lead=lead, switch=bool(self.setting(group, "switch"))), result)
        if not self.system.has_lives and not any(a.sentence.key == "unit_time" for a in self.work.assumptions):
            self.work.assume(say("unit_time"))
        if isinstance(group, Standby):
            hot = self.system.lives.state(Parallel(group.members), self.system.time)
            self.work.slip(result, say("slips.hot"), hot.works if self.works else hot.fails)
            if switch := self.setting(group, "switch"):
                self.work.slip(switch, say("slips.no_switch"), 1)
        return result

    def introduce(self, block: Block) -> None:
        """Tells what a group and those in it consist of, unless a step has. Inside standby they may have no steps."""
        if isinstance(block, Element) or block in self._introduced:
            return
        for part in block.parts():
            self.introduce(part)
        if isinstance(block, Sliding):
            values = {"working": block.working, "spares": block.spares, "unit": self.label(block.unit)}
            sentence = self.describe("groups.sliding", block, False, **values)
        else:
            need = block.need if isinstance(block, Vote) else None
            sentence = self.describe(f"inner.{type(block).__name__.lower()}", block, False, need=need)
        self.work.step(sentence, numbered=False)
