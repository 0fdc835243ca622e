"""Works back from the target to the time at which it is reached, where only identical blocks age."""

from relbook.kinds.sizing.inversion import Copies, Inversion, NoFormula, say
from relbook.kit import TIME, Quantity, define, greatest_allowed, is_small, ln
from relbook.maths.structures.nodes import Block, Element, Parallel, Series, descendants
from relbook.topics.structures.alike import first_of_each_kind, pattern
from relbook.topics.structures.with_x.worked import Worked


class TimeInversion(Inversion):
    """Its `holders` are the elements whose reliability depends on the time."""

    def __init__(self, worked: Worked) -> None:
        system = worked.system
        super().__init__(worked, [e for e in system.elements if system.parts[e].sort != "reliability"], "at")
        self.firsts = first_of_each_kind(worked.notes, system)

    def solve(self, target: Quantity) -> Quantity:
        return self._by_chance(self.worked.system.root, target)

    def _split(self, group: Block) -> tuple[Block, Copies, list[tuple[Block, Quantity | int]]]:
        if not isinstance(group, Series | Parallel) or group.is_tangled:
            raise NoFormula
        members = [(block, self.reducer.elements.copies(group, i)) for i, block in enumerate(group.parts())]
        ageing = [(block, n) for block, n in members if any(part in self.holders for part in descendants(block))]
        if len({pattern(block, self.firsts) for block, _ in ageing}) != 1:
            raise NoFormula
        copies = ageing[0][1] if len(ageing) == 1 else sum(int(float(n)) for _, n in ageing)
        return ageing[0][0], copies, [member for member in members if member not in ageing]

    def _by_chance(self, block: Block, wanted: Quantity) -> Quantity:
        if self.reducer.is_timed(block):
            rate, failing = self.reducer.rate(block), 1 - wanted
            exposure = failing + failing**2 / 2 if is_small(failing) else -ln(wanted)
            x = greatest_allowed(define("x", exposure / rate, TIME))
            self.notes.step(say("time.exponential", small=is_small(failing)), x)
            self.notes.slip(x, say("slips.linear_time"), failing / rate)
            self.notes.slip(x, say("slips.swapped"), -ln(failing) / rate)
            return x
        if isinstance(block, Element):
            return self._by_law(block, wanted)
        return super()._by_chance(block, wanted)

    def _by_law(self, element: Element, wanted: Quantity) -> Quantity:
        formulas = self.worked.system.laws[element].formulas
        argument, lines = formulas.argument_at(1 - wanted, wanted), []
        if formulas.letter:
            # The letter x is taken.
            lines.append(argument := define("u" if formulas.letter == "x" else formulas.letter, argument))
        x = greatest_allowed(define("x", formulas.time_at(argument), TIME))
        self.notes.step(say("time.quantile"), *lines, x)
        return x
