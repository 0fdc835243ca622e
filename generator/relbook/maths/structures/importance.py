"""Birnbaum's importance: by how much the reliability of the whole differs as one element works or has failed."""

from collections.abc import Mapping
from decimal import Context, Decimal, localcontext
from typing import NamedTuple

from relbook.maths.structures.decisions import FAILS, WORKS, Decisions
from relbook.maths.structures.nodes import Block, Logic

# So many digits that the difference of two probabilities keeps its own, however small a float can hold it.
WIDE = Context(prec=450)
NOISE = Decimal("1e-420")


class Importance(NamedTuple):
    """The reliability of the whole if the element works and if it has failed, and their difference."""

    if_works: Decimal
    if_failed: Decimal
    birnbaum: Decimal


def importances(block: Block, reliabilities: Mapping[Block, Decimal]) -> dict[Block, Importance]:
    """For each atom, of which none may have copies. R is linear in pᵢ, with the importance as its slope."""
    with localcontext(WIDE):
        whole, slopes = _with_slopes(block, reliabilities)
        found = {}
        for atom, p in reliabilities.items():
            slope = slopes.get(atom, Decimal(0))
            values = whole + (1 - p) * slope, whole - p * slope, slope
            found[atom] = Importance(*(value.quantize(NOISE).normalize() + 0 for value in values))
    return found


def _with_slopes(block: Block, reliabilities: Mapping[Block, Decimal]) -> tuple[Decimal, dict[Block, Decimal]]:
    """One pass up the decision diagram gives each node's reliability, and one pass down the chance of reaching it."""
    if not isinstance(block, Logic):
        return reliabilities[block], {block: Decimal(1)}
    decisions = Decisions(block)
    modules = [_with_slopes(module, reliabilities) for module in decisions.variables]
    works = {FAILS: Decimal(0), WORKS: Decimal(1)}
    nodes = decisions.in_use()
    for number, (level, high, low) in nodes.items():
        p = modules[level][0]
        works[number] = p * works[high] + (1 - p) * works[low]

    reached = dict.fromkeys(works, Decimal(0)) | {decisions.root: Decimal(1)}
    slopes = [Decimal(0)] * len(modules)
    for number, (level, high, low) in reversed(nodes.items()):
        p = modules[level][0]
        reached[high] += reached[number] * p
        reached[low] += reached[number] * (1 - p)
        slopes[level] += reached[number] * (works[high] - works[low])
    chained = {
        atom: slope * own for slope, (_, inner) in zip(slopes, modules, strict=True) for atom, own in inner.items()
    }
    return works[decisions.root], chained
