"""What a kind in another package is built from."""

from relbook.chance import Draw
from relbook.faults import fault
from relbook.formula import COUNT, PLAIN, PROBABILITY, RATE, TIME, Phi, define, exp, found, ln, product, sqrt, total
from relbook.inputs import Count, Inputs, ListOf, Number, Probability, Rate, Time
from relbook.kinds import Kind
from relbook.language.phrases import Phrasebook
from relbook.solution import (
    AVAILABILITY,
    DURABILITY,
    MAINTAINABILITY,
    RELIABILITY,
    Axis,
    Column,
    Figure,
    Plot,
    Solution,
    Table,
    curve,
)

__all__ = [
    "AVAILABILITY", "COUNT", "DURABILITY", "MAINTAINABILITY", "PLAIN", "PROBABILITY", "RATE", "RELIABILITY", "TIME",
    "Axis", "Column", "Count", "Draw", "Figure", "Inputs", "Kind", "ListOf", "Number", "Phi", "Phrasebook", "Plot",
    "Probability", "Rate", "Solution", "Table", "Time", "curve", "define", "exp", "fault", "found", "ln", "product",
    "sqrt", "total",
]  # fmt: skip
