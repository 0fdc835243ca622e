"""How far two or three events can overlap. Exact fractions keep a case on the very limit possible."""

from collections.abc import Sequence
from fractions import Fraction


def pair_limits(a: Fraction, b: Fraction) -> tuple[Fraction, Fraction]:
    return max(Fraction(0), a + b - 1), min(a, b)


def triple_limits(singles: Sequence[Fraction], pairs: Sequence[Fraction]) -> tuple[Fraction, Fraction]:
    """The P(ABC) that leave none of the eight outcomes negative. The limits cross if there is no such value."""
    (a, b, c), (ab, ac, bc) = singles, pairs
    least = max(Fraction(0), ab + ac - a, ab + bc - b, ac + bc - c)
    return least, min(ab, ac, bc, 1 - a - b - c + ab + ac + bc)


def outcomes(together: dict[frozenset[int], Fraction]) -> dict[frozenset[int], Fraction]:
    """The probability that just the events of each set occur, from the probability that at least they do."""
    known = {frozenset[int](): Fraction(1)} | together
    return {
        these: sum((-p if len(more - these) % 2 else p for more, p in known.items() if these <= more), Fraction(0))
        for these in known
    }
