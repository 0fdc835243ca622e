"""Other numbers for a structure with an unknown."""

from typing import Any

from relbook.topics.structures.recipe import Varier
from relbook.topics.structures.with_x.inputs import Open, X, at_unknowns

ATTEMPTS = 20


def varied(inputs: Open, typical: float, varier: Varier) -> dict[str, Any]:
    """`typical` is a value of x, which a law needs in order to be varied as a whole."""
    filled = inputs.filled(typical)
    return dict(at_unknowns(inputs.tree, varier.inputs(filled.structure, filled.elements, filled.at), lambda _: X))
