"""The rest of what bundled kinds use: readers of unusual inputs, and the parts of formulas and solutions.

Any kind may import these, but unlike those of `relbook.kit` they may change between releases.
"""

from relbook.faults import KeyPath, dotted, each_or_refuse, look, nearest, refuse_if
from relbook.formula.evaluate import EXACT
from relbook.formula.parse import RESERVED, Build, Resolve, builder, greatest, least, parse, sides
from relbook.formula.small import FIRST_ORDER, SMALL
from relbook.formula.tree import Call, Product, decimal, node, quantities_in, walk
from relbook.formula.units import (
    Measure,
    PercentMeasure,
    ProbabilityMeasure,
    RateMeasure,
    SquaredTimeMeasure,
    TimeMeasure,
    unit_of,
)
from relbook.formula.working import can_be_keyed_in
from relbook.inputs.fields import LARGEST_COUNT, Several, Wanted, as_list, number_field, written
from relbook.inputs.model import faults_of, plain_key, reading_a_part, unknown_key
from relbook.inputs.numbers import Invalid
from relbook.inputs.own_units import is_task_unit, power_of, split_unit
from relbook.inputs.time_units import is_time, spelt
from relbook.language.grammar import capitalised
from relbook.language.notation import symbol_for
from relbook.language.phrases import LANGUAGES, Text
from relbook.solution.figures import Point
from relbook.solution.indicators import LIFE_INDICATORS, Indicator, LifeIndicator, Scope, Source
from relbook.solution.parts import Cell, Datum, Limits, NameSets, Result, Results, Step
from relbook.solution.selection import ancestry
from relbook.solution.sets import by_name, in_reading_order, name_sets, written_sets

__all__ = [
    "EXACT",
    "FIRST_ORDER",
    "LANGUAGES",
    "LARGEST_COUNT",
    "LIFE_INDICATORS",
    "RESERVED",
    "SMALL",
    "Build",
    "Call",
    "Cell",
    "Datum",
    "Indicator",
    "Invalid",
    "KeyPath",
    "LifeIndicator",
    "Limits",
    "Measure",
    "NameSets",
    "PercentMeasure",
    "Point",
    "ProbabilityMeasure",
    "Product",
    "RateMeasure",
    "Resolve",
    "Result",
    "Results",
    "Scope",
    "Several",
    "Source",
    "SquaredTimeMeasure",
    "Step",
    "Text",
    "TimeMeasure",
    "Wanted",
    "ancestry",
    "as_list",
    "builder",
    "by_name",
    "can_be_keyed_in",
    "capitalised",
    "decimal",
    "dotted",
    "each_or_refuse",
    "faults_of",
    "greatest",
    "in_reading_order",
    "is_task_unit",
    "is_time",
    "least",
    "look",
    "name_sets",
    "nearest",
    "node",
    "number_field",
    "parse",
    "plain_key",
    "power_of",
    "quantities_in",
    "reading_a_part",
    "refuse_if",
    "sides",
    "spelt",
    "split_unit",
    "symbol_for",
    "unit_of",
    "unknown_key",
    "walk",
    "written",
    "written_sets",
]  # fmt: skip
