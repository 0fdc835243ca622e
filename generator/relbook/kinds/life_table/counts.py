"""The counts that a life table starts from: as they were given, or made by grouping a sample."""

from collections.abc import Sequence
from dataclasses import replace

from relbook.kinds.life_table.inputs import Given
from relbook.kinds.life_table.intervals import WORKED_INTERVALS, Counts, say, spans_column
from relbook.kit import COUNT, TIME, Column, Quantity, Say, Solution, Table, Tex, define, given, numbered
from relbook.maths.counting import frequencies
from relbook.topics.samples.columns import LONGEST_EXACT_WIDTH, MOST_PRINTED, counted

FAILURES, SUSPENDED = r"\Delta n_{#}", r"\Delta m_{#}"


def as_given(work: Solution, inputs: Given) -> Counts:
    assert inputs.items and inputs.times and inputs.failures
    items, withdrawn = work.given("items", "N", inputs.items), inputs.suspended or []
    if len(inputs.times) > WORKED_INTERVALS:
        times, failures = numbered("t", inputs.times), numbered(FAILURES, inputs.failures)
        suspended = numbered(SUSPENDED, withdrawn)
        columns = [Column(say("columns.times"), times), Column(say("columns.failures"), failures)]
        if suspended:
            columns.append(Column(say("columns.suspended"), suspended))
        work.exhibit(Table(say("actuarial.data" if suspended else "captions.data"), columns, across=True))
    elif len(inputs.times) > 1:
        times = work.givens("times", "t", inputs.times)
        failures = work.givens("failures", FAILURES, inputs.failures)
        suspended = work.givens("suspended", SUSPENDED, withdrawn)
    else:
        times = work.givens(say("one_interval.times"), "t", inputs.times)
        failures = work.givens(say("one_interval.failures"), r"\Delta n", inputs.failures)
        suspended = work.givens(say("one_interval.suspended"), r"\Delta m", withdrawn)
    return Counts(items, times, failures, suspended)


def grouped(work: Solution, inputs: Given) -> Counts:
    """Equal intervals run from 0 to the greatest time, and a time on an edge belongs to the interval on its left."""
    assert inputs.sample and inputs.bins
    stops = inputs.suspensions or []
    items = work.given("items", "N", inputs.size)
    bins = work.given("bins", "k", inputs.bins)
    _exhibit(work, "sample", "t", inputs.sample)
    _exhibit(work, "suspensions", r"\tau", stops)
    greatest = given(r"t_{\max}", max([*inputs.sample, *stops]), TIME)
    width = define(r"\Delta t", greatest / bins, TIME)
    times = [define(f"t_{{{index}}}", index * greatest / bins, TIME) for index in range(1, inputs.bins + 1)]
    is_round = len(width.value.normalize().as_tuple().digits) <= LONGEST_EXACT_WIDTH
    # Times are counted against the edges, so round ones print in full, as given ones do.
    times = [given(end.symbol, end.value, TIME) if is_round else replace(end, origin="counted") for end in times]

    def tally(letter: str, values: Sequence[float]) -> list[Quantity]:
        counts = frequencies(values, [0, *map(float, times)])
        return [counted(letter.replace("#", str(index)), n, COUNT, width) for index, n in enumerate(counts, 1)]

    failures = tally(FAILURES, inputs.sample)
    # An item that still works at the end was at risk for the whole of the last interval.
    withdrawn = [stop for stop in stops if stop < float(greatest)]
    suspended = tally(SUSPENDED, withdrawn) if stops else work.givens("suspended", SUSPENDED, inputs.suspended or [])
    columns = [spans_column(times), Column(say("columns.failures"), failures, total=len(inputs.sample))]
    if stops:
        columns.append(Column(say("columns.suspended"), suspended, total=len(withdrawn)))
    work.step(say("grouping.width"), width)
    work.step(say("grouping.count"), Table(say("grouping.caption"), columns), about=failures)
    if survivors := len(stops) - len(withdrawn):
        work.step(say("grouping.survivors", count=survivors), about=failures, numbered=False)
    work.named["items"] = inputs.size
    return Counts(items, times, failures, suspended, width)


def _exhibit(work: Solution, key: str, letter: str, times: Sequence[float]) -> None:
    """A long list is given by its size and its greatest value."""
    if len(times) > MOST_PRINTED:
        work.condition(say(f"grouping.long_{key}", count=len(times), greatest=given("", max(times), TIME)))
    elif times:
        name = work.name_of(key)
        caption: Say = say("grouping.named", name=name) if name else say(f"grouping.{key}")
        work.exhibit(Table(caption, [Column(Tex(letter), times, TIME)], across=True))
