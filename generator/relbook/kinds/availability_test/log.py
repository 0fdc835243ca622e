"""The decision on a test log under a fixed plan. The log is cut where the test ends."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import accumulate, chain, zip_longest

from relbook.kinds.availability_test.inputs import Given
from relbook.kit import (
    AVAILABILITY,
    PROBABILITY,
    TIME,
    Phrasebook,
    Quantity,
    Relation,
    Solution,
    Symbol,
    Verdict,
    define,
    found,
    general_sum,
    numbered,
    total,
)
from relbook.maths.sums import exact_sum
from relbook.topics.samples.readings import MOST_WRITTEN_OUT, decimals

say = Phrasebook(__file__, "availability_test")


def answer_decision(work: Solution, decision: str, *needs: Quantity) -> None:
    options = {name: say(f"options.{name}") for name in ("accept", "reject", "continue")}
    work.answer("decision", Verdict(decision, options, needs))


def after_failures(work: Solution, inputs: Given, failures: Quantity, limit: Quantity) -> None:
    ups, downs, n = inputs.uptimes or [], inputs.downtimes or [], int(failures.value)
    if len(downs) < n:
        work.step(say("log.too_few", n=n, count=len(downs)), about=["decision"])
        answer_decision(work, "continue", failures)
        return
    up, down = _sum("T", "t", ups[:n]), _sum("Y", "y", downs[:n])
    observed = define("W", down / up)
    work.step(say("log.totals", n=n), up, down, observed)
    work.answer("observed", observed, label=say("answers.observed_odds"))
    work.slip(observed, say("slips.share"), down / (down + up))
    if len(downs) > n:
        work.slip(observed, say("slips.whole_log"), sum(downs) / sum(ups))
    _compare(work, observed, limit)


def after_time(work: Solution, inputs: Given, time: Quantity, limit: Quantity) -> None:
    ups, downs = inputs.uptimes or [], inputs.downtimes or []
    if (entry := last_entry(ups, downs, time.value)) is None:
        up, down = _sum("T", "t", ups), _sum("Y", "y", downs)
        elapsed = define(r"T_{\Sigma}", up + down, TIME)
        work.step(say("log.elapsed"), up, down, elapsed, about=["decision"])
        work.step(say("log.unfinished"), Relation(elapsed, "<", time), about=["decision"])
        if down.value > limit.value * time.value:
            work.warn(say("log.hopeless"), about=["decision"])
        answer_decision(work, "continue", elapsed, time)
        return
    cycles, in_repair = divmod(entry, 2)
    if in_repair:
        up = _sum("T", "t", ups[: cycles + 1])
        lines = [up, down := define("Y", time - up, TIME)]
    else:
        lines = [down := _sum("Y", "y", downs[:cycles])]
    observed = define("U^{*}", down / time, PROBABILITY)
    moments = [Decimal(0), *_moments(ups, downs)]
    start, end = (found("t", moment, TIME, numerical=False) for moment in moments[entry : entry + 2])
    ending = say("log.ends_down" if in_repair else "log.ends_up", index=cycles + 1, start=start, end=end)
    work.step(ending, *lines, observed)
    work.answer("observed", observed, AVAILABILITY)
    work.slip(observed, say("slips.odds"), down / (time - down))
    work.slip(observed, say("slips.whole_log"), sum(downs) / (sum(ups) + sum(downs)))
    _compare(work, observed, limit)


def last_entry(ups: Sequence[float], downs: Sequence[float], time: Decimal) -> int | None:
    """The entry in which the time runs out, counting up and down times in turn from 0."""
    return next((index for index, moment in enumerate(_moments(ups, downs)) if moment >= time), None)


def _moments(ups: Sequence[float], downs: Sequence[float]) -> Iterator[Decimal]:
    """When each entry ends, from the start of the test."""
    return accumulate(chain.from_iterable(zip_longest(decimals(ups), decimals(downs), fillvalue=Decimal(0))))


def _sum(symbol: str, letter: str, times: Sequence[float]) -> Quantity:
    general = Symbol(f"{letter}_i")
    if 0 < len(times) <= MOST_WRITTEN_OUT:
        return define(symbol, total(numbered(letter, times), general), TIME)
    formula = general_sum(general) if times else None
    return found(symbol, exact_sum(decimals(times)), TIME, formula=formula, numerical=False)


def _compare(work: Solution, observed: Quantity, limit: Quantity) -> None:
    decision, sign = ("accept", "≤") if observed.value <= limit.value else ("reject", ">")
    work.step(say(f"log.{decision}"), Relation(observed, sign, limit), about=["decision"])
    answer_decision(work, decision, observed, limit)
