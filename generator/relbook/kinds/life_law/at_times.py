"""The reliability, density and hazard rate at given times."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from relbook.kinds.life_law.inputs import say
from relbook.kinds.life_law.page import MOST_WORKED, Page
from relbook.kit import (
    PROBABILITY,
    RATE,
    RELIABILITY,
    Column,
    Quantity,
    Rows,
    Symbol,
    Table,
    Tex,
    Undefined,
    define,
    evaluate,
    found,
    is_small,
    of,
)
from relbook.kit.advanced import SMALL
from relbook.topics.laws.formulas import NEGLIGIBLE, ByFailureRate
from relbook.topics.terms import term

LETTERS = {
    "reliability": r"\reliability",
    "unreliability": r"\unreliability",
    "density": "f",
    "failure_rate": r"\lambda",
    "failed": "n",
}


def at_times(page: Page, at: Sequence[float]) -> list[Quantity]:
    work, times = page.work, page.work.givens("at", "t", at)
    shown = Rows(work, len(times), MOST_WORKED)
    page.beyond_limits(times, list(LETTERS))
    arguments = page.arguments(times)
    rows = [_indicators(page, t, x) for t, x in zip(times, arguments, strict=True)]
    columns = {name: [row[name] for row in rows] for name in LETTERS if name in rows[0]}
    page.by_hand(arguments, [[row["reliability"], row["unreliability"]] for row in rows])
    tiny = any(is_small(page.formulas.unreliability(t)) for t in times)
    sentences = {
        "reliability": page.formulas.sentence("reliability"),
        "unreliability": page.formulas.sentence("small_unreliability" if tiny else "unreliability"),
        "failed": say("failed"),
    }
    if isinstance(page.formulas, ByFailureRate):
        sentences |= {"failure_rate": page.formulas.sentence("failure_rate"), "density": say("density.product")}
    else:
        sentences |= {"density": page.formulas.sentence("density"), "failure_rate": say("failure_rate.ratio")}
    for name, sentence in sentences.items():
        if name in columns:
            lines = [page.with_its_parts(result) for result in columns[name]]
            worked = sum(map(len, lines[: shown.worked]))
            replace(shown, worked=worked).step(sentence, *chain(*lines))
    for name, results in columns.items():
        if name == "failed":
            work.answer(name, results)
        else:
            varies = name == "failure_rate" and not page.formulas.constant_rate
            work.answer(name, results, RELIABILITY, label=say("hazard_rate") if varies else term(name))
    cells = [Column(Tex(page.formulas.letter), arguments)] if any(arguments) else []
    cells += [Column(Tex(f"{LETTERS[name]}(t)"), results) for name, results in columns.items()]
    shown.table(say("table"), Table(say("captions.table"), [Column(Tex("t"), times), *cells]))
    if any(not evaluate(page.formulas.reliability(t)) and not page.formulas.is_end(t) for t in times):
        work.warn(say("warnings.underflow"), about=["reliability", "density"])
    return times


def _indicators(page: Page, t: Quantity, x: Quantity | None) -> dict[str, Quantity | Undefined]:
    work, formulas = page.work, page.formulas
    symbols = {name: of(letter, t) for name, letter in LETTERS.items()}
    reliability = define(symbols["reliability"], formulas.reliability(t, x), PROBABILITY)
    failing = formulas.unreliability(t, x)
    if reliability.value < NEGLIGIBLE or (not formulas.gives_failures and evaluate(failing) >= SMALL):
        failing = 1 - reliability
    unreliability = define(symbols["unreliability"], failing, PROBABILITY)
    law = page.law.law
    page.confirm(reliability, law.reliability, t)
    page.confirm(unreliability, law.unreliability, t)
    row: dict[str, Quantity | Undefined] = {"reliability": reliability, "unreliability": unreliability}
    formulas.add_slips(work, t, x, reliability)
    if page.items:
        row["failed"] = failed = page.expected(symbols["failed"], unreliability)
        work.slip(failed, say("slips.survivors"), page.items * reliability)
    if float(t) in (0, *law.corners) and law.density(float(t)) == math.inf:
        reason = say("unbounded_at_shift" if t.value else "unbounded")
        return row | {name: Undefined(symbols[name], reason, unit=RATE) for name in ("density", "failure_rate")}
    if formulas.is_end(t):
        density = define(symbols["density"], formulas.density(t, x), RATE)
        endless = Undefined(symbols["failure_rate"], say("none_left"), (reliability,), RATE)
        return row | {"density": density, "failure_rate": endless}
    if isinstance(formulas, ByFailureRate):
        rate = define(symbols["failure_rate"], formulas.failure_rate(t), RATE)
        density = define(symbols["density"], rate * reliability, RATE)
    else:
        density = define(symbols["density"], formulas.density(t, x), RATE)
        rate = _rate_from(page, symbols["failure_rate"], t, density, reliability)
    page.confirm(density, law.density, t)
    work.slip(rate, say("slips.density_for_rate"), density)
    work.slip(density, say("slips.rate_for_density"), rate)
    return row | {"density": density, "failure_rate": rate}


def _rate_from(page: Page, symbol: str, t: Quantity, density: Quantity, reliability: Quantity) -> Quantity:
    if float(reliability) > 1e-290:
        return define(symbol, density / reliability, RATE)
    # No calculator holds these two numbers, so their ratio comes from logarithms, while those keep its digits.
    if not page.law.law.log_reliability(float(t)) > -1e10:
        raise OverflowError
    rate = float(page.law.law.failure_rate(float(t)))
    ratio = Symbol(density.symbol) / Symbol(reliability.symbol)
    return found(symbol, rate, RATE, [density, reliability], formula=ratio)
