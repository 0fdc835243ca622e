"""Gamma-percent lives, read from a life table."""

from collections.abc import Sequence

from relbook.kinds.life_table.curves import plot_gamma_lives
from relbook.kinds.life_table.inputs import Given
from relbook.kinds.life_table.intervals import WORKED_INTERVALS, Interval, say
from relbook.kit import TIME, Expression, Mark, Quantity, Solution, Tex, Undefined, compare, define, found
from relbook.kit.advanced import LIFE_INDICATORS, node
from relbook.topics.lives import gamma_name, gamma_symbol


def gamma_lives(work: Solution, inputs: Given, intervals: Sequence[Interval]) -> None:
    assert inputs.gamma
    lives: list[Quantity | Undefined] = []
    marks: list[Mark] = []
    table = tuple(interval.reliability for interval in intervals)
    work.step(say(f"find.gamma_{inputs.gamma_method}", name=gamma_name(inputs.indicator)), about=["gamma_life"])
    for percent in work.givens("gamma", r"\gamma", inputs.gamma):
        share, symbol = percent.value / 100, gamma_symbol(percent)
        index = next((i for i, reliability in enumerate(table) if compare(reliability, share) <= 0), None)
        life: Quantity | Undefined
        if index is None:
            life = Undefined(symbol, say("not_reached", percent=percent), table, unit=TIME)
            work.step(None, life)
        elif inputs.gamma_method == "nearest":
            row = min(intervals, key=lambda interval: abs(interval.reliability.value - share))
            life = found(symbol, row.end.value, TIME, table, numerical=False)
            work.step(say("find.nearest", percent=percent, closest=row.reliability), life, numbered=False)
        else:
            row = intervals[index]
            above: Expression = table[index - 1] if index else node(1)
            part = (above - percent / 100) / (above - row.reliability)
            life = define(symbol, row.start + (row.end - row.start) * part if index else row.end * part, TIME)
            sentence = say("find.between", percent=percent, start=row.start, end=row.end)
            work.step(sentence, life, numbered=False)
            work.slip(life, say("slips.not_interpolated"), row.end)
            work.slip(life, say("slips.not_interpolated"), row.start)
        lives.append(life)
        if isinstance(life, Quantity):
            level = row.reliability if inputs.gamma_method == "nearest" else share
            marks.append(Mark(float(life), float(level), Tex(symbol)))
    if marks and len(intervals) > WORKED_INTERVALS:
        plot_gamma_lives(work, intervals, marks)
    work.answer("gamma_life", lives, LIFE_INDICATORS[inputs.indicator], label=gamma_name(inputs.indicator))
