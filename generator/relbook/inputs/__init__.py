"""What people type in; checked numbers, lists and models out."""

from relbook.inputs.fields import (
    Count,
    Flag,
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
    number_field,
)
from relbook.inputs.model import Inputs, increasing, same_length

__all__ = [
    "Count", "Flag", "Inputs", "ListOf", "Moment", "NonNegative", "Number", "OpenProbability", "Percent",
    "Positive", "PositiveCount", "Probability", "Rate", "Time", "Words", "increasing", "number_field",
    "same_length",
]  # fmt: skip
