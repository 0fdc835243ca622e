"""Recognises a line of working as one of the numbered formulas of its lesson's theory."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from relbook.document.blocks import Block, Formula, Group
from relbook.document.mathml import Math, linear, members, row

# What differs between a general formula and its use: spacing, indices, limits and the argument of a function.
_PARTICULAR = re.compile(
    r"(?<=[∑∏])(?:_\([^()]*\)|_\w)?(?:\^\w|[⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ]+)?|[\s·⋅₀-₉ᵢ]|(?<=[^\W\d])\((?:t|[\d\s.,]+)\)|[.,;]$"
)


@dataclass(frozen=True)
class Numbered:
    """One equation of a numbered formula: what it finds, and each of its right-hand sides."""

    number: str
    labels: tuple[str, ...]
    symbol: str
    forms: tuple[str, ...]


def numbered_formulas(theory: Iterable[Block]) -> Iterator[Numbered]:
    for block in theory:
        if isinstance(block, Group):
            yield from numbered_formulas(block.blocks)
        elif isinstance(block, Formula) and block.number:
            for symbol, *forms in map(_sides, _equations(block.math)):
                yield Numbered(block.number, block.labels, symbol, tuple(forms))


def _equations(math: Math) -> Iterator[Sequence[Math]]:
    """Several may stand in one line with a wide space between them, or one under another."""
    if math.tag == "mtable":
        for line in math.children:
            yield from _equations(row(*(part for cell in line.children for part in cell.children)))
        return
    parts: list[Math] = []
    for part in members(math):
        if part.tag == "mspace" and float(part.text) >= 1:
            yield parts
            parts = []
        else:
            parts.append(part)
    yield parts


def _sides(parts: Sequence[Math]) -> list[str]:
    sides: list[list[Math]] = [[]]
    for part in parts:
        if part.tag == "mo" and part.text in ("=", "≈"):
            sides.append([])
        elif part.tag != "mspace":
            sides[-1].append(part)
    return [_PARTICULAR.sub("", linear(row(*map(_unspaced, side)))) for side in sides]


@lru_cache(maxsize=8192)
def _unspaced(math: Math) -> Math:
    """Or a thin space alone would put a denominator in brackets."""
    parts = (part for part in math.children if (math.tag, part.tag) != ("mrow", "mspace"))
    return math._replace(children=tuple(map(_unspaced, parts)))


@dataclass
class Citations:
    """Each formula is cited once in a solution, at its first use."""

    formulas: Sequence[Numbered]
    cited: set[str] = field(default_factory=set)

    def number_for(self, line: Math, step: str) -> str:
        """The line must repeat the formula, or find the same letter in a `step` whose sentence labels the formula."""
        symbol, *forms = _sides(members(line)) if self.formulas else [""]
        if len(forms) < 2:
            return ""
        labelled = (each for each in self.formulas if step in each.labels and each.symbol[:1] == symbol[:1])
        repeated = (each for each in self.formulas if each.symbol == symbol and forms[0] in each.forms)
        return self._once(next(repeated, None) or next(labelled, None))

    def number_of_step(self, step: str) -> str:
        """For a system of equations, which finds no one letter."""
        return self._once(next((each for each in self.formulas if step in each.labels), None))

    def _once(self, formula: Numbered | None) -> str:
        if formula is None or formula.number in self.cited:
            return ""
        self.cited.add(formula.number)
        return formula.number
