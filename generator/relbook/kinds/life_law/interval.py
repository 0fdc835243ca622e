"""The probability of an interval."""

from relbook.kinds.life_law.inputs import say
from relbook.kinds.life_law.page import Page
from relbook.kit import PROBABILITY, Phi, define, evaluate, given, indexed
from relbook.kit.advanced import SMALL, Datum
from relbook.topics.laws.formulas import NEGLIGIBLE


def interval(page: Page, *ends: float) -> None:
    work, formulas, taken = page.work, page.formulas, len(page.inputs.at or ())
    start, end = (given(indexed(page.letter, n), t) for n, t in enumerate(ends, taken + 1 if taken > 1 else 1))
    work.data.append(Datum(say("inputs.between"), [start, end]))
    symbol = rf"P({start.symbol} < {page.letter.upper()} < {end.symbol})"
    tail = min(evaluate(formulas.reliability(start)), evaluate(formulas.unreliability(end)))
    page.beyond_limits([start, end], ["probability_between", "failed_between"])
    # A law with corners may be flat, and a mixture nearly so, over an interval of any width.
    is_smooth = len(page.law.law.components) == 1 and not page.law.law.corners
    is_short = end.value - start.value < end.value * SMALL and not formulas.is_start(start)
    if (is_smooth or is_short) and evaluate(formulas.between(start, end)) < tail * NEGLIGIBLE:
        probability = define(symbol, page.law.density(start) * (end - start), PROBABILITY, approximate=True)
        work.step(say("between.narrow"), probability)
    else:
        first, last = page.arguments([start, end])
        probability = define(symbol, formulas.between(start, end, first, last), PROBABILITY)
        if first and last and first.value * last.value > 0:
            page.by_hand([min(first, last, key=lambda x: abs(x.value))], [[probability]])
        # The sentence of a law that is written by its reliability speaks of failures.
        is_worded = page.inputs.is_a_life or formulas.gives_failures
        sentence = formulas.interval_sentence(start)
        is_general = not is_worded and sentence.key == "between.plain"
        work.step(say("between.general") if is_general else sentence, *page.with_its_parts(probability))
        work.slip(probability, say("slips.from_zero"), page.law.formulas.unreliability(end, last))
        if first and last and first.value < 0 < last.value:
            lost = Phi(last) - Phi(-first)
            work.slip(probability, say("slips.lost_minus"), lost if evaluate(lost) > 0 else -lost)
    is_failure = page.inputs.is_a_life and page.inputs.indicator != "repair-time"
    work.answer("probability_between", probability, label=say("failing_between") if is_failure else None)
    if page.items:
        failed = page.expected(r"\Delta n", probability)
        work.step(say("failed"), failed)
        work.answer("failed_between", failed)
    page.plot_density("interval", [start, end], ["probability_between", "failed_between"])
