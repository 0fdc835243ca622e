"""What a kind is written with, bundled or not. These names are public, and docs/adding-a-kind.md lists them."""

from relbook.chance import Draw, tidy
from relbook.faults import Fault, Refusal, fault
from relbook.formula import (
    COUNT,
    PERCENT,
    PLAIN,
    PROBABILITY,
    RATE,
    TIME,
    TIME_SQUARED,
    Expression,
    Function,
    Phi,
    Quantity,
    Relation,
    Symbol,
    Unit,
    absolute,
    comb,
    define,
    evaluate,
    exp,
    factorial,
    found,
    gamma,
    given,
    ln,
    one_minus_exp,
    pi,
    product,
    sqrt,
    total,
)
from relbook.formula.agreement import confirm, confirm_probability
from relbook.formula.evaluate import compare
from relbook.formula.small import any_of, approximation, found_probability, is_close, is_small
from relbook.formula.tree import general_product, general_sum, matrix
from relbook.formula.working import Equations
from relbook.inputs import (
    Count,
    Flag,
    Inputs,
    ListOf,
    Moment,
    NonNegative,
    Number,
    OpenProbability,
    Percent,
    Positive,
    PositiveCount,
    Probability,
    Rate,
    Time,
    Words,
    increasing,
    same_length,
)
from relbook.kit.kind import Kind
from relbook.kit.rows import Rows
from relbook.kit.shapes import arc, gate, staircase
from relbook.language.phrases import Phrasebook, Say
from relbook.solution import (
    AVAILABILITY,
    DURABILITY,
    MAINTAINABILITY,
    RELIABILITY,
    Axis,
    Caption,
    Column,
    Figure,
    Label,
    Mark,
    Plot,
    Series,
    Shape,
    Sketch,
    Solution,
    Table,
    Tex,
    Undefined,
    Verdict,
    Wire,
    curve,
    indexed,
    numbered,
    of,
)
from relbook.solution.figures import Outline
from relbook.solution.indicators import STORABILITY

__all__ = [
    "AVAILABILITY", "COUNT", "DURABILITY", "MAINTAINABILITY", "PERCENT", "PLAIN", "PROBABILITY", "RATE", "RELIABILITY",
    "STORABILITY", "TIME", "TIME_SQUARED", "Axis", "Caption", "Column", "Count", "Draw", "Equations", "Expression",
    "Fault", "Figure", "Flag", "Function", "Inputs", "Kind", "Label", "ListOf", "Mark", "Moment", "NonNegative",
    "Number", "OpenProbability", "Outline", "Percent", "Phi", "Phrasebook", "Plot", "Positive", "PositiveCount",
    "Probability", "Quantity", "Rate", "Refusal", "Relation", "Rows", "Say", "Series", "Shape", "Sketch", "Solution",
    "Symbol", "Table", "Tex", "Time", "Undefined", "Unit", "Verdict", "Wire", "Words", "absolute", "any_of",
    "approximation", "arc", "comb", "compare", "confirm", "confirm_probability", "curve", "define", "evaluate", "exp",
    "factorial", "fault", "found", "found_probability", "gamma", "gate", "general_product", "general_sum", "given",
    "increasing", "indexed", "is_close", "is_small", "ln", "matrix", "numbered", "of", "one_minus_exp", "pi", "product",
    "same_length", "sqrt", "staircase", "tidy", "total",
]  # fmt: skip
