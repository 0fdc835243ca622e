"""Formulas as trees that compute their own value and print themselves as symbols and as numbers."""

from relbook.formula.evaluate import define, evaluate, found, given
from relbook.formula.functions import Phi, absolute, comb, exp, factorial, gamma, ln, pi, sqrt
from relbook.formula.small import one_minus_exp
from relbook.formula.tree import Expression, Function, Quantity, Symbol, node, product, total
from relbook.formula.units import COUNT, PERCENT, PLAIN, PROBABILITY, RATE, TIME, TIME_SQUARED, Unit
from relbook.formula.working import Relation

__all__ = [
    "COUNT", "PERCENT", "PLAIN", "PROBABILITY", "RATE", "TIME", "TIME_SQUARED", "Expression", "Function", "Phi",
    "Quantity", "Relation", "Symbol", "Unit", "absolute", "comb", "define", "evaluate", "exp", "factorial",
    "found", "gamma", "given", "ln", "node", "one_minus_exp", "pi", "product", "sqrt", "total",
]  # fmt: skip
