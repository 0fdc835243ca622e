"""Chooses each quantity's digits so that every printed line holds on a calculator."""

import operator
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Context, Decimal

from relbook.formula.evaluate import EXACT, evaluate
from relbook.formula.rounding import SHORTFALL_DIGITS, SIGNIFICANT, Shown, show
from relbook.formula.tree import (
    Constant,
    Expression,
    Folded,
    Matrix,
    Negative,
    Quantity,
    Sum,
    Symbol,
    node,
    quantities_in,
    walk,
)

CALCULATORS = tuple(Context(prec=digits, Emax=300, Emin=-300) for digits in (12, 16))
INEQUALITIES = {"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge, "≠": operator.ne}
MOST_EXTRA_DIGITS = 8
MOST_NUMBERS_IN_A_LINE = 64
MOST_EVENINGS = 3
_ALIKE = Context(prec=13, Emax=EXACT.Emax, Emin=EXACT.Emin)
_TYPED_SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠", "==": "="}

# A value and 1 − it, to the digits by which two values count as one.
Spelling = tuple[Decimal, Decimal]


@dataclass(frozen=True, eq=False)
class Relation:
    """An equation or inequality, such as χ² < χ²(0.95; 3). `sign` is one of = ≈ ≠ < ≤ > ≥."""

    left: Expression
    sign: str
    right: Expression

    def __post_init__(self) -> None:
        """Either side may be given as a plain number, and the sign as it is typed in Python."""
        object.__setattr__(self, "sign", _TYPED_SIGNS.get(self.sign, self.sign))
        for side in ("left", "right"):
            object.__setattr__(self, side, node(getattr(self, side)))

    @property
    def needs(self) -> tuple[Quantity, ...]:
        return quantities_in(self.left) + quantities_in(self.right)

    @property
    def has_value(self) -> bool:
        return not any(_is_general(part) for side in (self.left, self.right) for part in walk(side))


def _is_general(part: Expression) -> bool:
    """Whether it is written in symbols that stand for no one number."""
    return isinstance(part, Symbol | Matrix) or (isinstance(part, Folded) and not part.expanded.operands())


@dataclass(frozen=True, eq=False)
class Equations:
    """A system of equations, printed one under another behind a brace."""

    relations: Sequence[Relation]

    @property
    def needs(self) -> tuple[Quantity, ...]:
        return tuple(quantity for relation in self.relations for quantity in relation.needs)


class Working:
    """The digits of every quantity of one solution. Equal values share theirs, and a table's column has one format."""

    def __init__(self, lines: Iterable[Quantity | Relation] = (), columns: Iterable[Sequence[Quantity]] = ()) -> None:
        self._extra: Counter[Spelling] = Counter()
        self._shown: dict[tuple[Quantity, int], Shown] = {}
        self._spellings: dict[Quantity, Spelling] = {}
        lines, columns = list(lines), list(columns)
        self._substituted = {line: None for line in lines if isinstance(line, Quantity) and _is_keyed_in(line)}
        for relation in lines:
            if isinstance(relation, Relation):
                self._tell_apart(relation)
        self._settle_all()
        # Columns may feed one another in a circle, so the last word is the calculator's.
        for _ in range(MOST_EVENINGS):
            if not any([self._even_out(column) for column in columns]):  # noqa: C419
                break
            self._settle_all()

    def shown(self, quantity: Quantity) -> Shown:
        key = quantity, self._extra[self._spelling(quantity)]
        if key not in self._shown:
            self._shown[key] = show(*key)
        return self._shown[key]

    def substitutes(self, quantity: Quantity) -> bool:
        """Whether the quantity's line is printed with its numbers, and not only as formula and result."""
        return quantity in self._substituted

    def _spelling(self, quantity: Quantity) -> Spelling:
        if quantity not in self._spellings:
            shortfall = quantity.shortfall or EXACT.subtract(1, quantity.value)
            self._spellings[quantity] = _ALIKE.plus(quantity.value), _ALIKE.plus(shortfall)
        return self._spellings[quantity]

    def _lengthen(self, quantity: Quantity) -> None:
        self._extra[self._spelling(quantity)] += 1

    def _rounded(self, quantities: Iterable[Quantity]) -> list[Quantity]:
        inexact = (quantity for quantity in quantities if not self.shown(quantity).exact)
        return [quantity for quantity in inexact if self._extra[self._spelling(quantity)] < MOST_EXTRA_DIGITS]

    def _settle_all(self) -> None:
        """More digits in an operand make its own line stricter, so go backwards until nothing changes."""
        while any([self._settle(line) for line in reversed(list(self._substituted))]):  # noqa: C419
            pass

    def _even_out(self, column: Sequence[Quantity]) -> bool:
        """Numbers of like size end at one decimal place; others have one count of digits. Tells if any grew."""
        cells = [cell for cell in column if not self.shown(cell).exact and not self.shown(cell).below_one]
        sizes = [self.shown(cell).number.adjusted() for cell in cells]
        if len(cells) < 2:
            return False
        by_place = max(sizes) - min(sizes) <= 1

        def length(cell: Quantity) -> int:
            _, digits, place = self.shown(cell).number.as_tuple()
            # The nines of a probability near 1 are no reason to lengthen the others.
            usual = SIGNIFICANT + self._extra[self._spelling(cell)]
            return -int(place) - max(0, len(digits) - usual) if by_place else usual

        longest, before = max(map(length, cells)), self._extra.copy()
        for cell in cells:
            while self._rounded([cell]) and self._printed_length(cell, by_place) < longest:
                self._lengthen(cell)
        return self._extra != before

    def _printed_length(self, cell: Quantity, by_place: bool) -> int:
        _, digits, place = self.shown(cell).number.as_tuple()
        return -int(place) if by_place else len(digits)

    def _as_printed(self, quantity: Quantity) -> Decimal:
        return self.shown(quantity).value

    def _tell_apart(self, relation: Relation) -> None:
        """Lengthens both sides until the inequality is true as printed."""
        holds = INEQUALITIES.get(relation.sign)
        if holds is None or not relation.has_value:
            return
        while not holds(*(evaluate(side, self._as_printed) for side in (relation.left, relation.right))):
            if not (operands := self._rounded(relation.needs)):
                return
            for operand in operands:
                self._lengthen(operand)

    def _settle(self, line: Quantity) -> bool:
        """Lengthens the line's operands until it holds, and tells whether any had to be."""
        before = self._extra.copy()
        while not self._holds(line):
            operands = self._rounded(line.needs)
            if not operands:
                # No calculator gets this result from these numbers, so the page does not claim it.
                self._extra = before
                del self._substituted[line]
                return False
            self._lengthen(max(operands, key=lambda operand: self._harm(line, operand)))
        return self._extra != before

    def _holds(self, line: Quantity) -> bool:
        assert line.definition is not None
        shown = self.shown(line)
        digits = SHORTFALL_DIGITS if shown.below_one else SIGNIFICANT
        allowed = min(shown.last_place, EXACT.scaleb(1, shown.number.adjusted() - digits + 1))
        if _is_done_by_eye(line) and not shown.below_one:
            allowed = min(allowed, shown.last_place / 2)
        try:
            results = [self._keyed_in(line.definition, each) for each in ((EXACT,) if shown.below_one else CALCULATORS)]
        except ArithmeticError:
            return False
        return all(abs(EXACT.subtract(result, shown.value)) <= allowed for result in results)

    def _keyed_in(self, formula: Expression, calculator: Context) -> Decimal:
        """A calculator takes no more digits of a number than it works with."""
        return evaluate(formula, lambda quantity: calculator.plus(self._as_printed(quantity)), calculator)

    def _harm(self, line: Quantity, operand: Quantity) -> Decimal:
        """How far the rounding of this operand alone moves the result."""
        assert line.definition is not None
        try:
            result = evaluate(line.definition, lambda q: self._as_printed(q) if q is operand else q.value)
        except ArithmeticError:
            return Decimal("Infinity")
        return abs(EXACT.subtract(result, line.value))


def _is_done_by_eye(line: Quantity) -> bool:
    """A sum or difference of two numbers. A reader sees if its last digit is off, as in 1 − 0.9299 = 0.07011."""
    if not isinstance(line.definition, Sum) or len(line.definition.terms) > 2 or line.bound or line.origin != "formula":
        return False
    return all(isinstance(part, Sum | Negative | Quantity | Constant) for part in walk(line.definition))


def _is_keyed_in(line: Quantity) -> bool:
    if line.definition is None or line.origin not in ("formula", "approximation"):
        return False
    numbers = sum(isinstance(part, Quantity | Constant) for part in walk(line.definition))
    return bool(line.definition.operands()) and numbers <= MOST_NUMBERS_IN_A_LINE


def can_be_keyed_in(lines: Iterable[Quantity]) -> bool:
    """Whether these lines all hold on a calculator, each with as many digits as the later ones need of it."""
    with_formulas = [line for line in lines if line.definition and line.definition.operands()]
    return all(map(Working(with_formulas).substitutes, with_formulas))
