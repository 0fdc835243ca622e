"""The times by which given shares have failed."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress

from relbook.kinds.life_law.inputs import say
from relbook.kinds.life_law.page import Page
from relbook.kit import Expression, Quantity, Say, define, indexed, of
from relbook.kit.advanced import LIFE_INDICATORS
from relbook.topics.laws.formulas import Purpose
from relbook.topics.lives import gamma_name, gamma_symbol


def quantiles(page: Page, probabilities: Sequence[float]) -> list[Quantity]:
    shares = page.work.givens("probabilities", r"\unreliability", probabilities)
    targets = [(indexed("t", of("", q).strip("()")), q, 1 - q) for q in shares]
    times = _times_at(page, "quantiles", say("quantiles"), targets)
    page.work.answer("quantiles", times, LIFE_INDICATORS[page.inputs.indicator])
    return times


def gamma_lives(page: Page, percents: Sequence[float]) -> list[Quantity]:
    indicator, shares = page.inputs.indicator, page.work.givens("gamma", r"\gamma", percents)
    targets = [(gamma_symbol(percent), 1 - percent / 100, percent / 100) for percent in shares]
    times = _times_at(page, "gamma_life", say("gamma_life", name=gamma_name(indicator)), targets)
    page.work.answer("gamma_life", times, LIFE_INDICATORS[indicator], label=gamma_name(indicator))
    return times


def _times_at(
    page: Page, name: str, sentence: Say, targets: Sequence[tuple[str, Expression, Expression]]
) -> list[Quantity]:
    """Each target is a symbol, the share that has failed and the share that has not."""
    formulas, times = page.formulas, []
    lines = defaultdict[Purpose, list[Quantity]](list)
    for symbol, failing, surviving in targets:
        found_by = formulas.time_by(symbol, failing, surviving)
        times.append(time := found_by[-1])
        lines["early_quantile" if time.origin == "approximation" else "quantile"] += found_by
        if float(time):
            page.confirm(define(symbol, failing), page.law.law.unreliability, time)
            page.confirm(define(symbol, surviving), page.law.law.reliability, time)
        with suppress(ArithmeticError):
            swapped = formulas.time_at(formulas.argument_at(surviving, failing))
            page.work.slip(time, say("slips.shares_swapped"), swapped)
    for method, own in lines.items():
        page.work.step(sentence.adding(how=formulas.sentence(method)), *own)
    if any(time.value < 0 for time in times):
        page.work.warn(say("warnings.negative"), about=[name])
    return times
