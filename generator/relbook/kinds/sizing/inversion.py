"""Works back from the target to x through series and parallel groups, by the textbook's formulas reversed."""

from collections.abc import Collection, Sequence

from relbook.kit import (
    PLAIN,
    PROBABILITY,
    RATE,
    TIME,
    Expression,
    Phrasebook,
    Quantity,
    Say,
    Solution,
    Unit,
    define,
    greatest_allowed,
    least_allowed,
    ln,
    product,
    total,
)
from relbook.kit.advanced import node
from relbook.maths.structures.nodes import Block, Element, Grouped, Parallel, Series, descendants
from relbook.topics.structures.closed_forms import raised, times
from relbook.topics.structures.model import subscript
from relbook.topics.structures.stated import base_rate, factors
from relbook.topics.structures.with_x.worked import Worked

say = Phrasebook(__file__, "sizing")

REQUIRED = r"\words{req}{тр}{потр}"
STATED = ("unreliability", "failures", "time", "factors")
Copies = Expression | int


class NoFormula(ArithmeticError):
    pass


def required(letter: str, label: str = "") -> str:
    return rf"{letter}_{{{subscript(label)},\,{REQUIRED}}}" if label else f"{letter}_{{{REQUIRED}}}"


def to_safe_side(x: Quantity, rising: bool) -> Quantity:
    """The printed value must meet the target too. `rising` tells whether the reliability grows with x."""
    return least_allowed(x) if rising else greatest_allowed(x)


class Inversion:
    """`notes` gets the steps and slips. For a count, the result is the bound that is still to be rounded."""

    def __init__(self, worked: Worked, holders: Sequence[Block], key: str, symbols: Collection[str] = ()) -> None:
        self.worked, self.reducer, self.holders, self.key = worked, worked.reducer, holders, key
        self.symbols = symbols  # of the givens that are x
        self.notes = Solution(say, say("statement"))

    def solve(self, target: Quantity) -> Quantity:
        if not self.holders or self.key not in ("reliability", "rate", "mean", "count", *STATED):
            raise NoFormula
        return self._by_chance(self.worked.system.root, target)

    def _split(self, group: Block) -> tuple[Block, Copies, list[tuple[Block, Quantity | int]]]:
        """The member that holds x, how many there are of it, and the other members."""
        if not isinstance(group, Series | Parallel) or group.is_tangled:
            raise NoFormula
        members = [(block, self.reducer.elements.copies(group, i)) for i, block in enumerate(group.parts())]
        own = [(block, n) for block, n in members if any(part in self.holders for part in descendants(block))]
        alike = self.key != "count" and all(block in self.holders for block, _ in own)
        if not own or (len(own) > 1 and not alike):
            raise NoFormula
        copies = own[0][1] if len(own) == 1 else sum(m.copies for m in group.members if m.block in self.holders)
        return own[0][0], copies, [member for member in members if member not in own]

    def _is_counted(self, block: Block) -> bool:
        if self.key == "count" and block in self.holders and sum(b in self.holders for b in descendants(block)) > 1:
            raise NoFormula
        return self.key == "count" and block in self.holders

    def _step(self, key: str, name: str, formula: Expression, unit: Unit, **values: object) -> Quantity:
        result = define(name, formula, unit)
        if name == "x":
            result = to_safe_side(result, rising=self.key in ("reliability", "mean", "time"))
        self.notes.step(say(f"back.{key}", **values), result)
        return result

    def _name(self, letter: str, block: Block, key: str) -> str:
        """x itself once the unknown is reached."""
        is_reached = block in self.holders and self.key == key and not self.worked.system.parts[block].factors
        return "x" if is_reached else required(letter, self.reducer.label(block))

    def _subject(self, block: Block) -> Say:
        if block is self.worked.system.root:
            return say("in_system")
        return say("in_group", name=self.reducer.label(block))

    def _by_chance(self, block: Block, wanted: Quantity) -> Quantity:
        if isinstance(block, Element) and self.key == "reliability":
            return wanted if wanted.symbol == "x" else self._step("alone", "x", wanted, PROBABILITY)
        if isinstance(block, Element) and self.key == "unreliability":
            return self._step("failure", "x", 1 - wanted, PROBABILITY)
        if self.reducer.is_timed(block):
            own = block is self.worked.system.root and not isinstance(block, Element)
            name = required(r"\lambda") if own else self._name(r"\lambda", block, "rate")
            t = self.reducer.elements.time
            rate = self._step("rate", name, -(ln(wanted) / t), RATE)
            self.notes.slip(rate, say("slips.linear"), (1 - wanted) / t)
            return self._by_rate(block, rate)
        inner, copies, others = self._split(block)
        assert isinstance(block, Grouped)
        series = isinstance(block, Series)
        sort, where = "series" if series else "parallel", self._subject(block)
        # In series the reliabilities multiply, and in parallel the probabilities of failure.
        share: Expression = wanted if series else 1 - wanted
        if others:
            share = share / product(raised(self.worked.chance(other, series), n) for other, n in others)
        if self._is_counted(inner):
            one = self.worked.chance(inner, series)
            return self._step(f"{sort}_count", "x_0", ln(share) / ln(one), PLAIN, where=where, rest=bool(others))
        each = share if copies == 1 else share ** (node(1) / copies)
        name = self._name(r"\reliability", inner, "reliability")
        formula = each if series else 1 - each
        result = self._step(sort, name, formula, PROBABILITY, where=where, rest=bool(others), like=copies != 1)
        if copies != 1 and not others:
            wrong = 1 - (1 - wanted) ** (node(1) / copies) if series else wanted ** (node(1) / copies)
            self.notes.slip(result, say("slips.connection"), wrong)
            self.notes.slip(result, say("slips.one_element"), wanted)
        return self._by_chance(inner, result)

    def _by_stated(self, element: Element, wanted: Quantity) -> Quantity:
        """Solves λ = λ_b·k₁·k₂…, in which λ_b may be r/t, for one of its terms."""
        own = self.reducer.elements.quantities(element)
        known = [factor for factor in factors(own) if factor.symbol not in self.symbols]
        if self.key == "factors":
            if len(known) != len(factors(own)) - 1:
                raise NoFormula
            return self._step("factor", "x", wanted / product([base_rate(own), *known]), PLAIN, rest=bool(known))
        if self.key == "time":
            return self._step("time", "x", product([own["failures"], *known]) / wanted, TIME)
        base = wanted / product(known) if known else wanted
        if self.key == "failures":
            return self._step("failures", "x_0", base * own["time"], PLAIN)
        return self._step("base_rate", "x", base, RATE)

    def _by_rate(self, block: Block, wanted: Quantity) -> Quantity:
        if isinstance(block, Element) and (self.key in STATED or self.worked.system.parts[block].factors):
            return self._by_stated(block, wanted)
        if isinstance(block, Element):
            return self._step("mean", "x", 1 / wanted, TIME) if self.key == "mean" else wanted
        inner, copies, others = self._split(block)
        share: Expression = wanted
        if others:
            share = wanted - total(times(n, self.reducer.rate(other)) for other, n in others)
        if self._is_counted(inner):
            return self._step("rate_count", "x_0", share / self.reducer.rate(inner), PLAIN, rest=bool(others))
        name, formula = self._name(r"\lambda", inner, "rate"), share if copies == 1 else share / copies
        result = self._step("rate_share", name, formula, RATE, rest=bool(others), like=copies != 1)
        if copies != 1:
            self.notes.slip(result, say("slips.one_element"), share)
        return self._by_rate(inner, result)
