"""A solution as data: givens, steps, tables, figures, answers and their classes."""

from relbook.solution.figures import Axis, Caption, Label, Mark, Plot, Series, Shape, Sketch, Tex, Wire, curve
from relbook.solution.indicators import (
    AVAILABILITY,
    DURABILITY,
    LIFE_INDICATORS,
    MAINTAINABILITY,
    RELIABILITY,
    LifeIndicator,
)
from relbook.solution.parts import Column, Figure, Table, Undefined, Verdict
from relbook.solution.solution import Solution, indexed, numbered, of

__all__ = [
    "AVAILABILITY", "DURABILITY", "LIFE_INDICATORS", "MAINTAINABILITY", "RELIABILITY", "Axis", "Caption",
    "Column", "Figure", "Label", "LifeIndicator", "Mark", "Plot", "Series", "Shape", "Sketch", "Solution",
    "Table", "Tex", "Undefined", "Verdict", "Wire", "curve", "indexed", "numbered", "of",
]  # fmt: skip
