"""The parts-count table: each element's rate in service, and what it adds to that of a series."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from relbook.kit import (
    PERCENT,
    PLAIN,
    RATE,
    Column,
    Expression,
    Quantity,
    Solution,
    Table,
    Tex,
    define,
    given,
    product,
    total,
)
from relbook.kit.advanced import Text
from relbook.topics.structures.closed_forms import times
from relbook.topics.structures.inputs import say
from relbook.topics.structures.stated import base_rate, factors, words_for


class Entry(NamedTuple):
    """`own` are the quantities of the element, its rate among them."""

    label: str
    name: Text | None
    copies: int
    own: Mapping[str, Quantity]


def parts_count(entries: list[Entry], is_series: bool) -> Table:
    """If they are all the members of a series, it also has their contributions and the sum of these."""
    columns = [Column(say("columns.element"), [entry.label for entry in entries])]
    if any(entry.name for entry in entries):
        columns.append(Column(say("columns.name"), [entry.name for entry in entries]))
    corrected = [factors(entry.own) for entry in entries]
    if any(corrected):
        bases = [_cell(base_rate(e.own)) if own else e.own["rate"] for e, own in zip(entries, corrected, strict=True)]
        columns.append(Column(words_for("columns", "base_rate"), bases))
        head = Tex(r"\prod_j k_{j,i}" if max(map(len, corrected)) > 1 else "k_{1,i}")
        columns.append(Column(head, [define("k", product(own), PLAIN) if own else None for own in corrected]))
    columns.append(Column(say("columns.rate"), [entry.own["rate"] for entry in entries]))
    if not is_series:
        return Table(say("captions.rates"), columns)
    added = [_cell(times(entry.copies, entry.own["rate"])) for entry in entries]
    whole = define(r"\lambda", total(added), RATE)
    if any(entry.copies > 1 for entry in entries):
        columns.append(Column(Tex("n_i"), [entry.copies for entry in entries]))
        columns.append(Column(Tex(r"n_i \lambda_i"), added))
    columns[-1] = Column(columns[-1].head, added, total=whole)
    if whole.value:
        shares = [round(100 * part.value / whole.value, 1) for part in added]
        columns.append(Column(say("columns.share"), [given("s", share, PERCENT) for share in shares]))
    return Table(say("captions.parts_count"), columns)


def _cell(rate: Expression) -> Quantity:
    return rate if isinstance(rate, Quantity) else define(r"\lambda_i", rate, RATE)


def add_slips(work: Solution, rate: Quantity, members: Sequence[tuple[Quantity | int, Mapping[str, Quantity]]]) -> None:
    """`rate` is that of a series of these members, each with its number of copies."""
    if any(factors(own) for _, own in members):
        bare = (times(n, base_rate(own) if factors(own) else own["rate"]) for n, own in members)
        work.slip(rate, say("slips.no_factors"), total(bare))
    if any(len(factors(own)) > 1 for _, own in members):
        added = (times(n, base_rate(own) * total(factors(own)) if factors(own) else own["rate"]) for n, own in members)
        work.slip(rate, say("slips.factors_added"), total(added))
    if len(members) > 1 and all("time" in own and not factors(own) for _, own in members):
        failures, time = (total(own[key] for _, own in members) for key in ("failures", "time"))
        work.slip(rate, say("slips.pooled"), failures / time)
