"""Convolution of lives whose densities jump or bend: shifted, uniform and triangular ones, and groups of them.

The density of a sum is smooth between the sums of its terms' corners, so it is tabulated piece by piece.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise, product

import numpy as np

from relbook.maths.laws import Law, Shifted, Values
from relbook.maths.structures.convolution import FLOOR, LOSS, SCAN
from relbook.maths.structures.nodes import Block, Element, Sliding, Standby, TooIntricate
from relbook.maths.structures.pieces import SAME, Piece
from relbook.maths.structures.states import Life, State, of_law

SIZES = (80, 160, 320)
MOST_CORNERS = 200
# Values of an integrand, which take about a second for every ten million.
MOST_WORK = 6e7


@dataclass(frozen=True)
class PiecewiseLife:
    """The pieces may overlap. `at_once` is the probability of failing at time 0."""

    pieces: Sequence[Piece]
    at_once: float

    @property
    def total(self) -> float:
        return self.at_once + sum(float(piece.cells.sum()) for piece in self.pieces)

    def __call__(self, t: Values) -> State:
        before, after, density = sum((piece.around(t) for piece in self.pieces), np.zeros((3, len(t))))
        before += self.at_once
        early = before < 0.5
        return State(np.where(early, 1 - before, after), np.where(early, before, 1 - after), density)


def corners_of(block: Block) -> list[float]:
    """Every time at which its density may be other than smooth, but 0."""
    if isinstance(block, Element):
        return [corner for corner in block.life.corners if corner] if isinstance(block.life, Law) else []
    if isinstance(block, Standby):
        turns = [(corners_of(member.block), member.copies) for member in block.members]
    elif isinstance(block, Sliding):
        turns = [(corners_of(block.unit), block.spares + 1)]
    else:
        return _distinct(corner for part in block.parts() for corner in corners_of(part))
    sums = [0.0]
    for own, copies in turns:
        for _ in range(copies if own else 0):
            sums = _distinct(map(sum, product(sums, [0.0, *own])))
    return sums[1:]


def _distinct(times: Iterable[float]) -> list[float]:
    ordered = sorted(times)
    kept = ordered[:1] + [later for time, later in pairwise(ordered) if not math.isclose(time, later, rel_tol=SAME)]
    if len(kept) > MOST_CORNERS:
        raise TooIntricate
    return kept


def runs_in_pieces(
    blocks: Sequence[Block], life_of: Callable[[Block], Life], switch: float = 1, idle_rate: float = 0
) -> Sequence[Life] | None:
    """The life of the first member, of the first two in turn, and so on. None if these tables cannot hold them."""
    for size in SIZES:
        runs = []
        try:
            tables = {block: _tabulated(block, life_of, size) for block in dict.fromkeys(blocks)}
            for run in _runs([tables[block] for block in blocks], switch, idle_rate):
                if not abs(run.total - 1) < LOSS:
                    break
                runs.append(run)
            else:
                return runs
        except TooIntricate:
            break
    return None


def _tabulated(block: Block, life_of: Callable[[Block], Life], size: int) -> PiecewiseLife:
    """A shifted law is tabulated before its shift, where a float can come as near to a pole as need be."""
    if isinstance(block, Element) and isinstance(law := block.life, Shifted):
        plain = _between_corners(partial(of_law, law.plain), [], size).pieces
        return PiecewiseLife([replace(piece, start=law.shift) for piece in plain], 0)
    return _between_corners(life_of(block), corners_of(block), size)


def _between_corners(life: Life, corners: Sequence[float], size: int) -> PiecewiseLife:
    edges = [0.0, *corners]
    pieces = [Piece(start, end, size) for start, end in pairwise(edges)]
    works = life(edges[-1] * (1 + SAME) + SCAN).works
    if works[-1] > 1e-100:
        raise TooIntricate
    if works[0] > 1e-100:
        scale, farthest = (float(SCAN[np.argmax(works <= share * works[0])]) for share in (0.5, 1e-50))
        pieces.append(Piece(edges[-1], math.inf, size, scale, 1.3 * farthest))
    pieces = [piece.of_life(life) for piece in pieces]
    return PiecewiseLife([p for p in pieces if p.cells.sum() > 1e-100], float(life(np.array([FLOOR])).fails[0]))


def _scaled(pieces: Sequence[Piece], factor: float, by_time: Callable[[Values], Values] | None = None) -> list[Piece]:
    if not factor:
        return []
    factors = [factor * (by_time(piece.past(0)) if by_time else 1) for piece in pieces]
    return [replace(piece, density=piece.density * each) for piece, each in zip(pieces, factors, strict=True)]


def _runs(members: Sequence[PiecewiseLife], switch: float, idle_rate: float) -> Iterator[PiecewiseLife]:
    """`calling` is the density of the moment when a spare is called for; `at_start` is its atom at time 0."""
    yield members[0]
    calling, at_start, at_once, work = members[0].pieces, members[0].at_once, 0.0, 0
    stopped: list[Piece] = []
    for member in members[1:]:
        sound = _scaled(calling, 1, lambda t: np.exp(-idle_rate * t))
        passed_over = _scaled(calling, bool(idle_rate), lambda t: -np.expm1(-idle_rate * t))
        stopped += _scaled(sound, 1 - switch)
        starting = _scaled(sound, switch)
        alone = [*passed_over, *_scaled(starting, member.at_once), *_scaled(member.pieces, at_start * switch)]
        pairs = list(product(starting, member.pieces))
        blanks = _blanks(alone, pairs, [*calling, *member.pieces])
        work += sum(len(blank.grid.w) * len(blank.rule.w) * len(_reaching(blank, pairs)) for blank in blanks)
        if work > MOST_WORK:
            raise TooIntricate
        calling = list(_filled(blanks, alone, pairs))
        at_once, at_start = at_once + at_start * (1 - switch), at_start * switch * member.at_once
        yield PiecewiseLife([*stopped, *calling], at_once + at_start)


Pairs = Sequence[tuple[Piece, Piece]]


def _blanks(alone: Sequence[Piece], pairs: Pairs, terms: Sequence[Piece]) -> list[Piece]:
    """The pieces of a density made of those `alone` and of the sums of the `pairs`, not yet filled in."""
    ends = [end for piece in alone for end in (piece.start, piece.end)]
    ends += [a + b for first, second in pairs for a in (first.start, first.end) for b in (second.start, second.end)]
    scale, farthest = sum(piece.scale for piece in terms), sum(piece.farthest for piece in terms)
    return [Piece(start, end, terms[0].size, scale, farthest) for start, end in pairwise(_distinct(ends))]


def _reaching(blank: Piece, pairs: Pairs) -> Pairs:
    return [(a, b) for a, b in pairs if blank.lies_within(a.start + b.start, a.end + b.end)]


def _filled(blanks: Sequence[Piece], alone: Sequence[Piece], pairs: Pairs) -> Iterator[Piece]:
    for blank in blanks:
        terms = [blank.of_piece(piece) for piece in alone if blank.lies_within(piece.start, piece.end)]
        terms += [blank.of_sum(*pair) for pair in _reaching(blank, pairs)]
        if terms:
            yield replace(blank, density=sum(terms))
