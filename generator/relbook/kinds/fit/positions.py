"""Where each failure is plotted: its rank, and the share of the batch taken to have failed by then."""

from collections.abc import Sequence

from relbook.kinds.fit.papers import say
from relbook.kit import COUNT, PLAIN, PROBABILITY, TIME, Column, Quantity, Solution, Table, Tex, define, given
from relbook.maths.ranks import Ranked
from relbook.topics.samples.columns import counted
from relbook.topics.samples.grouping import abridged

WORKED = 2
MOST_MARKED = 30  # positions for which typical mistakes are recorded


def positions(work: Solution, size: Quantity, suspended: int, points: Sequence[Ranked]) -> list[Quantity]:
    items = define("n", size + given("M", suspended), COUNT) if suspended else size
    if suspended:
        at_risk = [counted(f"r_{{{i}}}", point.at_risk) for i, point in enumerate(points, 1)]
        ranks = _adjusted_ranks(work, items, at_risk, points)
    else:
        ranks = [given("i", i) for i in range(1, len(points) + 1)]
    shares = []
    for i, (rank, point) in enumerate(zip(ranks, points, strict=True), 1):
        symbol = f"F_{{{i}}}"
        if i <= WORKED:
            shares.append(define(symbol, (rank - 0.3) / (items + 0.4), PROBABILITY))
        else:
            shares.append(counted(symbol, point.position, PROBABILITY, shares[0]))
    for i, (share, point) in enumerate(zip(shares[:MOST_MARKED], points, strict=False), 1):
        work.slip(share, say("slips.plain_share"), point.rank / float(items))
        work.slip(share, say("slips.mean_rank"), point.rank / (float(items) + 1))
        if suspended:
            work.slip(share, say("slips.no_suspensions"), (i - 0.3) / (len(points) + 0.4))
            work.slip(share, say("slips.not_adjusted"), (i - 0.3) / (float(items) + 0.4))

    columns = [Column(Tex("i"), range(1, len(points) + 1)), Column(Tex("t_i"), [point.time for point in points], TIME)]
    if suspended:
        columns += [Column(Tex("r_i"), at_risk), Column(Tex("j_i"), ranks)]
    table = abridged(Table(say("captions.positions"), [*columns, Column(Tex("F_i"), shares)]))
    sentence = say("find.positions_suspended" if suspended else "find.positions")
    work.step(sentence, *shares[:WORKED], table, about=shares)
    return shares


def _adjusted_ranks(
    work: Solution, items: Quantity, at_risk: Sequence[Quantity], points: Sequence[Ranked]
) -> list[Quantity]:
    """Worked as far as the first failure that follows a suspension, where the method first shows."""
    first_adjusted = next((i for i, point in enumerate(points) if point.at_risk < items.value - i), 0)
    worked = sorted({0, max(first_adjusted, 1), first_adjusted + 1} & set(range(len(points))))
    ranks: list[Quantity] = []
    for index, (left, point) in enumerate(zip(at_risk, points, strict=True)):
        symbol = f"j_{{{index + 1}}}"
        if not ranks:
            ranks.append(define(symbol, (items + 1) / (left + 1)))
        elif index in worked or index < WORKED:
            ranks.append(define(symbol, ranks[-1] + (items + 1 - ranks[-1]) / (left + 1)))
        else:
            ranks.append(counted(symbol, point.rank, PLAIN))
    work.step(say("find.ranks"), items, *(ranks[index] for index in worked), about=ranks[:1])
    return ranks
