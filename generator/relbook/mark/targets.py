"""What counts as right for one answer, and what the typical mistakes would give."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from relbook.formula import COUNT, PERCENT, PROBABILITY, Function, Quantity
from relbook.formula.evaluate import EXACT, Apply, computed, evaluate
from relbook.language.phrases import Phrasebook, Say
from relbook.read.variation import Tolerance
from relbook.solution.selection import ancestry
from relbook.solve.solved import Solved
from relbook.vary.tolerances import NEAR_ONE

say = Phrasebook(__file__, "mark")

TABLE_PLACE = Decimal("0.0001")


@dataclass(frozen=True)
class Target:
    """A value, and how far from it an answer may be."""

    value: Decimal
    margin: Decimal

    def __contains__(self, answer: Decimal) -> bool:
        return abs(EXACT.subtract(answer, self.value)) <= self.margin

    def overlaps(self, other: "Target") -> bool:
        return abs(EXACT.subtract(self.value, other.value)) <= self.margin + other.margin


def target(value: Decimal, quantity: Quantity, tolerance: Tolerance) -> Target:
    """Near 1, a probability's tolerance applies to 1 − P. A count is exact."""
    if tolerance.absolute:
        return Target(value, tolerance.amount)
    if quantity.unit == COUNT and value == value.to_integral_value():
        return Target(value, Decimal(0))
    whole = 100 if quantity.unit == PERCENT else 1
    near_one = (quantity.unit == PROBABILITY or tolerance.near_one) and NEAR_ONE * whole < value <= whole
    return Target(value, tolerance.amount * (EXACT.subtract(whole, value) if near_one else abs(value)))


def reworked(quantity: Quantity, changed: Mapping[Quantity, Decimal], apply: Apply = computed) -> Decimal | None:
    """The quantity's value had some earlier ones been different, or None if it would have none."""
    known = dict(changed)

    def value(part: Quantity) -> Decimal:
        if part not in known:
            follows = part.definition is not None and part.origin in ("formula", "approximation")
            known[part] = evaluate(part.definition, value, apply=apply) if follows and part.definition else part.value
        return known[part]

    try:
        return value(quantity)
    except (ArithmeticError, RecursionError):
        return None


def _from_tables(rounded_argument: bool) -> Apply:
    def apply(function: Function, arguments: list[Decimal]) -> Decimal:
        if function.name == "Phi" and rounded_argument:
            arguments = [arguments[0].quantize(Decimal("0.01"))]
        result = computed(function, arguments)
        return result.quantize(TABLE_PLACE) if function.table or function.name == "exp" else result

    return apply


def right_targets(quantity: Quantity, solved: Solved, tolerance: Tolerance) -> list[Target]:
    """The exact answer first, then those that the printed working and four-place tables lead to."""
    by_hand = [reworked(quantity, {}, _from_tables(rounded)) for rounded in (False, True)]
    # Past the end of a table every probability reads as 0 or 1, which is no answer.
    usable = [value for value in by_hand if value is not None and value not in (0, 1)]
    exact = target(quantity.value, quantity, tolerance)
    others = [target(value, quantity, tolerance) for value in dict.fromkeys(usable) if value != exact.value]
    return [exact, *others, Target(solved.working.shown(quantity).value, Decimal(0))]


def slip_targets(quantity: Quantity, solved: Solved, tolerance: Tolerance) -> Iterator[tuple[Say, Target]]:
    """The kind's own mistakes, made in this answer or on the way to it, then those that fit any kind."""
    on_the_way = ancestry([quantity])
    slips = [slip for slip in solved.whole.slips if slip.quantity in on_the_way]
    for slip in sorted(slips, key=lambda slip: slip.quantity is not quantity):
        try:
            wrong = reworked(quantity, {slip.quantity: evaluate(slip.wrong)})
        except ArithmeticError:
            continue
        if wrong is not None and wrong != quantity.value:
            yield slip.sentence, target(wrong, quantity, tolerance)
    if quantity.unit == PROBABILITY or (tolerance.near_one and quantity.unit != PERCENT):
        yield say("slips.opposite"), target(EXACT.subtract(1, quantity.value), quantity, tolerance)
        yield say("slips.percent"), _scaled(quantity, tolerance, 2)
    elif quantity.unit.name == "percent":
        yield say("slips.fraction"), _scaled(quantity, tolerance, -2)
    if quantity.unit.power in (1, -1) and quantity.value:
        yield say("slips.reciprocal"), target(1 / quantity.value, quantity, tolerance)
    if quantity.unit != PROBABILITY and quantity.value:
        yield say("slips.sign"), target(-quantity.value, quantity, tolerance)


def _scaled(quantity: Quantity, tolerance: Tolerance, power: int) -> Target:
    exact = target(quantity.value, quantity, tolerance)
    return Target(exact.value.scaleb(power, EXACT), exact.margin.scaleb(power))


def slipped_power(answer: Decimal, quantity: Quantity, tolerance: Tolerance) -> int:
    """By how many powers of ten the answer is off, if that is all that is wrong with it; else 0."""
    if not answer or not quantity.value:
        return 0
    power = round(abs(answer / quantity.value).log10())
    return power if answer in _scaled(quantity, tolerance, power) else 0


def power_sentence(power: int) -> Say:
    return say("slips.power", times=10 ** abs(power) if abs(power) < 7 else 10.0 ** abs(power), large=power > 0)


def power_targets(quantity: Quantity, tolerance: Tolerance) -> list[tuple[Say, Target]]:
    """The commonest slips of a power of ten, for a checker that can only look in a list."""
    return [(power_sentence(power), _scaled(quantity, tolerance, power)) for power in (1, -1)]
