"""The sample as it was given."""

from collections.abc import Sequence
from itertools import pairwise

from relbook.kit import TIME, Column, Quantity, Say, Solution, Table, Tex, given
from relbook.topics.samples.columns import MOST_PRINTED
from relbook.topics.samples.grouping import MOST_ROWS
from relbook.topics.samples.inputs import Sample, say

MOST_COLUMNS = 13


def _by_unit(caption: Say, units: Sequence[Sequence[float]]) -> list[Table]:
    width = max(map(len, units))
    if width > MOST_COLUMNS or len(units) > MOST_ROWS:
        return []
    columns = [
        Column(Tex(f"t_{{{i + 1}}}"), [given("", unit[i], TIME) if i < len(unit) else None for unit in units])
        for i in range(width)
    ]
    return [Table(caption, [Column(say("columns.unit"), range(1, len(units) + 1)), *columns])]


def _as_counted(sample: Sample, caption: Say | None) -> Table:
    assert sample.counts
    if sample.times:
        times = Column(Tex("t_i"), sample.times, TIME)
    else:
        edges = [given("", edge, TIME) for edge in sample.edges or ()]
        typed = [edge.typed for edge in edges if edge.typed]
        if len(typed) == len(edges) and len({edge.unit for edge in typed}) == 1:
            edges = typed
        spans = [say("span", start=start, end=end, first=False, last=False) for start, end in pairwise(edges)]
        times = Column(say("columns.interval"), spans, edges[0].unit)
    return Table(caption or say("captions.counted"), [times, Column(say("columns.counts"), sample.counts)], across=True)


def present(work: Solution, sample: Sample) -> Quantity:
    """Shows the sample, or only its size and range if it is long, and returns the size."""
    # Beside survivors, or in a log of several items, "the size of the sample" would be taken for their number.
    label = say("givens.failures" if sample.suspensions or sample.moments else "givens.size")
    size = work.given(label, "N", len(sample.lives))
    name = work.name_of("times") if sample.times else None
    if sample.counts and len(sample.counts) <= MOST_PRINTED:
        work.exhibit(_as_counted(sample, say("captions.named", name=name) if name else None))
    elif len(sample.lives) > MOST_PRINTED or sample.counts:
        work.given(say("givens.least"), r"t_{\min}", min(sample.lives), TIME)
        work.given(say("givens.greatest"), r"t_{\max}", max(sample.lives), TIME)
    elif sample.times:
        caption = say("captions.named", name=name) if name else say("captions.sample")
        work.exhibit(Table(caption, [Column(Tex("t"), sample.times, TIME)], across=True))
    elif tables := _by_unit(say("captions.moments"), sample.moments or ()):
        work.exhibit(tables[0])
    else:
        for unit in sample.moments or ():
            work.givens(say("inputs.moments"), "t", unit)
    work.assume(say("as_new" if sample.moments else "independent"))
    if sample.moments:
        work.step(say("find.gaps"), *_by_unit(say("captions.gaps"), sample.gaps))
    return size
