"""The errors of the readings against a known true value."""

from collections.abc import Sequence
from decimal import Decimal

from relbook.kit import (
    PERCENT,
    Column,
    Quantity,
    Solution,
    Table,
    Tex,
    Undefined,
    absolute,
    define,
    found,
    given,
    indexed,
)
from relbook.kit.advanced import EXACT
from relbook.topics.samples.readings import MOST_TABULATED, numbers_column


def find_errors(work: Solution, values: Sequence[Decimal], true: Quantity) -> Quantity:
    """Works out the greatest error, which it returns. The others need no formula, so a long series stays quick."""
    say, tabulated = work.say, len(values) <= MOST_TABULATED
    differences = [EXACT.subtract(value, true.value) for value in values]
    worst = max(range(len(values)), key=lambda index: abs(differences[index]))
    errors = [found(indexed(r"\Delta", i), error, true.unit, numerical=False) for i, error in enumerate(differences, 1)]
    errors[worst] = define(errors[worst].symbol, given(indexed("x", worst + 1), values[worst]) - true, true.unit)

    relative: list[Quantity | Undefined] = []
    zero = say("undefined.zero")
    for index, error in enumerate(errors):
        symbol = indexed(r"\delta", index + 1)
        if not true.value:
            relative.append(Undefined(symbol, zero, unit=PERCENT))
        elif tabulated or index == worst:
            share = define(symbol, absolute(error) / (true if true.value > 0 else absolute(true)) * 100, PERCENT)
            relative.append(share)
            if values[index]:
                work.slip(share, say("slips.by_reading"), absolute(error / values[index]) * 100)
        else:
            relative.append(found(symbol, abs(error.value / true.value) * 100, PERCENT, numerical=False))

    either = ["errors", "relative_errors"]
    work.step(say("find.errors", number=worst + 1), errors[worst], about=either)
    work.step(say("find.relative"), relative[worst], about=["relative_errors"], numbered=False)
    if tabulated:
        columns = [numbers_column(len(values)), Column(Tex(r"\Delta_i"), errors)]
        columns += [Column(Tex(r"\delta_i"), relative)] if true.value else []
        table = Table(say("captions.errors"), columns, across=True)
        work.step(say("find.other_errors"), table, about=either, numbered=False)
    work.answer("errors", errors, asked=tabulated)
    work.answer("relative_errors", relative, asked=tabulated and bool(true.value))
    return errors[worst]
