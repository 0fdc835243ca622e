"""Prints an expression tree as MathML: in symbols, or with its numbers substituted."""

from dataclasses import dataclass, replace

from relbook.document.mathml import Math, fenced, linear, members, row, sign, space, table
from relbook.explain.context import DocumentContext
from relbook.formula.rounding import Shown, as_given
from relbook.formula.tree import (
    Call,
    Constant,
    Expression,
    Folded,
    Fraction,
    Matrix,
    Negative,
    Power,
    Product,
    Quantity,
    Sum,
    Symbol,
    walk,
)
from relbook.formula.working import Working
from relbook.language.grammar import list_mark, local_digits

SUM, BIG_OPERATOR, PRODUCT, FRACTION, POWER, ATOM = range(6)
Printed = tuple[Math, int]


def power_of_ten(power: int) -> Math:
    exponent = row(*([sign("−")] if power < 0 else []), Math("mn", str(abs(power))))
    return Math("msup", children=(Math("mn", "10"), exponent))


def number(shown: Shown, language: str) -> Math:
    digits, power = shown.parts()
    parts = [sign("−")] if digits.startswith("-") else []
    if digits.lstrip("-") != "1" or not power:
        parts.append(Math("mn", local_digits(digits.lstrip("-"), language)))
        if power:
            parts.append(Math("mo", "·", style="tight"))
    if power:
        parts.append(power_of_ten(power))
    return row(Math("mn", "1"), sign("−"), *parts) if shown.below_one else row(*parts)


def _is_word(math: Math) -> bool:
    return math.tag == "mtext" or (math.tag.startswith("msu") and _is_word(math.children[0]))


@dataclass(frozen=True)
class Printer:
    context: DocumentContext
    working: Working
    substitute: bool = False
    in_exponent: bool = False
    in_fraction: bool = False

    def __call__(self, expression: Expression) -> Math:
        return self._printed(expression)[0]

    def _operand(self, expression: Expression, least: int) -> Math:
        math, binding = self._printed(expression)
        return math if binding >= least else fenced(math)

    def _number(self, shown: Shown) -> Printed:
        binding = SUM if shown.below_one or shown.number < 0 else PRODUCT if shown.parts()[1] else ATOM
        return number(shown, self.context.language), binding

    def _printed(self, part: Expression) -> Printed:
        match part:
            case Quantity() if self.substitute:
                return self._number(self.working.shown(part))
            case Quantity(symbol=tex) | Symbol(tex):
                return self.context.math(tex), ATOM
            case Constant():
                return (self.context.math(rf"\{part.name}"), ATOM) if part.name else self._number(as_given(part.value))
            case Sum():
                return self._sum(part), SUM
            case Negative():
                return row(sign("−"), self._operand(part.operand, BIG_OPERATOR)), SUM
            case Product():
                return self._product(part), PRODUCT
            case Fraction() if self.in_exponent or (
                self.in_fraction and not any(p.operands() for p in part.operands())
            ):
                over = (
                    self._operand(part.numerator, PRODUCT),
                    sign("/"),
                    self._operand(part.denominator, POWER),
                )
                return row(*over), PRODUCT
            case Fraction():
                return Math("mfrac", children=tuple(map(replace(self, in_fraction=True), part.operands()))), FRACTION
            case Power():
                return self._power(self._operand(part.base, ATOM), part.exponent), POWER
            case Call():
                return self._call(part)
            case Matrix():
                entry = replace(self, substitute=part.substituted)
                return fenced(table((map(entry, entries) for entries in part.rows), "centred")), ATOM
            case Folded():
                return self._printed(part.expanded) if self.substitute else (self._folded(part), BIG_OPERATOR)
        raise TypeError(part)

    def _sum(self, expression: Sum) -> Math:
        parts = []
        for index, term in enumerate(expression.terms):
            if isinstance(term, Negative):
                parts.append(self(term))
            else:
                parts += [sign("+"), self._operand(term, BIG_OPERATOR)] if index else [self(term)]
        return row(*parts)

    def _product(self, expression: Product) -> Math:
        parts: list[Math] = []
        for index, factor in enumerate(expression.factors, 1):
            if isinstance(factor, Negative) and index == 1:
                math = self(factor)
            else:
                math = self._operand(factor, BIG_OPERATOR if index == len(expression.factors) else PRODUCT)
            if parts:
                first = members(math)[0]
                needs_dot = linear(first)[:1].isdigit() or first.tag == "mfrac"
                needs_dot |= any(_is_word(part) for part in (first, parts[-1]))
                parts.append(sign("·") if self.substitute or needs_dot else space(0.167))
            parts.append(math)
        return row(*parts)

    def _power(self, base: Math, exponent: Expression) -> Math:
        raised = replace(self, in_exponent=True)(exponent)
        if base.tag == "msub":
            return Math("msubsup", children=(*base.children, raised))
        return Math("msup", children=(fenced(base) if base.tag in ("msup", "msubsup") else base, raised))

    def _call(self, call: Call) -> Printed:
        first = call.arguments[0]
        match call.function.name:
            case "sqrt":
                return Math("msqrt", children=(self(first),)), POWER
            case "abs":
                return fenced(self(first), "||"), ATOM
            case "factorial":
                return row(self._operand(first, ATOM), sign("!")), POWER
            case "comb":
                return Math("msubsup", children=(Math("mi", "C"), self(first), self(call.arguments[1]))), POWER
            case "exp" if not any(isinstance(inner, Power | Call | Folded) for inner in walk(first)):
                return self._power(Math("mi", "e"), first), POWER
            case "ln" | "lg" if self._printed(first)[1] in (ATOM, FRACTION):
                return row(self.context.math(call.function.tex), space(0.167), self(first)), BIG_OPERATOR
        separator = sign(list_mark(self.context.language))
        arguments = [part for argument in call.arguments for part in (separator, self(argument))][1:]
        return row(self.context.math(call.function.tex), fenced(row(*arguments))), POWER

    def _folded(self, folded: Folded) -> Math:
        operator = sign("∑" if isinstance(folded.expanded, Sum) else "∏")
        limits = tuple(self.context.math(limit) for limit in (folded.lower, folded.upper) if limit)
        if limits:
            operator = Math("munderover" if len(limits) == 2 else "munder", children=(operator, *limits))
        return row(operator, self._operand(folded.general, BIG_OPERATOR))
