"""A substituted formula in Python's notation, with the digits that the page shows."""

from relbook.formula.rounding import as_given
from relbook.formula.tree import Call, Constant, Expression, Folded, Fraction, Negative, Power, Product, Quantity, Sum
from relbook.formula.working import Working

SUM, PRODUCT, POWER, ATOM = range(4)


def arithmetic(expression: Expression, working: Working) -> str:
    def operand(part: Expression, least: int) -> str:
        text, binding = written(part)
        return text if binding >= least else f"({text})"

    def term(part: Expression) -> str:
        return f"-{operand(part.operand, PRODUCT)}" if isinstance(part, Negative) else f"+{operand(part, PRODUCT)}"

    def written(part: Expression) -> tuple[str, int]:
        match part:
            case Quantity():
                shown = working.shown(part)
                return str(shown), SUM if shown.below_one or shown.number < 0 else ATOM
            case Constant():
                return part.name or str(as_given(part.value)), SUM if part.value < 0 else ATOM
            case Sum():
                return "".join(map(term, part.terms)).removeprefix("+"), SUM
            case Negative():
                return term(part), SUM
            case Product():
                return "*".join(operand(factor, PRODUCT) for factor in part.factors), PRODUCT
            case Fraction():
                return f"{operand(part.numerator, PRODUCT)}/{operand(part.denominator, POWER)}", PRODUCT
            case Power():
                return f"{operand(part.base, ATOM)}**{operand(part.exponent, ATOM)}", POWER
            case Call():
                return f"{part.function.name}({','.join(written(a)[0] for a in part.arguments)})", ATOM
            case Folded():
                return written(part.expanded)
        raise TypeError(f"{part} has no value")

    return written(expression)[0]
