"""Plan NUr, in which the time of the r-th failure bounds a gamma-percent life under any law."""

from relbook.kinds.observation_plan.accuracy import Known
from relbook.kinds.observation_plan.inputs import Given
from relbook.kit import (
    COUNT,
    PROBABILITY,
    Expression,
    Phrasebook,
    Quantity,
    Relation,
    Solution,
    Symbol,
    comb,
    define,
    found,
    general_sum,
    tidy,
    total,
)
from relbook.maths.observation import overstating_risk

say = Phrasebook(__file__, "observation_order")

MOST_TERMS = 6


def order_size(work: Solution, inputs: Given, known: Known) -> Quantity:
    p = define("p", known["gamma"] / 100, PROBABILITY)
    q = define("q", 1 - p, PROBABILITY)
    allowed = define(r"\alpha", 1 - known["confidence"], PROBABILITY)
    value, sized = inputs.size(), inputs.sized
    size = found("N" if sized == "items" else "r", value, COUNT, [*known.values(), p, q, allowed], numerical=False)
    condition = p ** Symbol("N") if inputs.failures == 0 else _general_sum(Symbol("N"), "r", p, q)
    work.assume(say("any_law"))
    work.step(say("shares"), p, q, allowed)
    work.step(
        say("no_failure" if inputs.failures == 0 else "condition"), Relation(condition, "≤", allowed), about=[size]
    )

    if sized == "items":
        other = define("N'", size - 1, COUNT)
        stop = known["failures"]
        met, missed = (size, stop), (other, stop)
    else:
        other = define("r'", size + 1, COUNT)
        met, missed = (known["items"], size), (known["items"], other)
    risk = _risk("B", *met, p, q)
    work.step(say(f"{sized}.enough"), size, risk, Relation(risk, "≤", allowed), about=[size])
    if missed[0].value >= max(int(missed[1].value), 1):
        risk = _risk("B'", *missed, p, q)
        work.step(say(f"{sized}.beyond"), other, risk, Relation(risk, ">", allowed), about=[size])
    else:
        work.step(say("limit"), about=[size], numbered=False)
    _slips(work, inputs, size, float(q))
    return size


def _term(items: Expression, p: Quantity, q: Quantity) -> Expression:
    i = Symbol("i")
    return comb(items, i) * q**i * p ** (items - i)


def _general_sum(items: Expression, stop: str, p: Quantity, q: Quantity) -> Expression:
    return general_sum(_term(items, p, q), "i=0", f"{stop}-1")


def _risk(symbol: str, items: Quantity, stop: Quantity, p: Quantity, q: Quantity) -> Quantity:
    n, r = int(items.value), max(int(stop.value), 1)
    if r > MOST_TERMS:
        risk = tidy(overstating_risk(n, r, float(p)), 13)
        return found(symbol, risk, PROBABILITY, [items, stop, p, q], formula=_general_sum(items, stop.symbol, p, q))
    terms = [p**items, *(comb(items, i) * (q**i if i > 1 else q) * p ** (n - i) for i in range(1, r))]
    return define(symbol, total(terms, _term(items, p, q), "i=0", f"{stop.symbol}-1"), PROBABILITY)


def _slips(work: Solution, inputs: Given, size: Quantity, failing: float) -> None:
    if inputs.items:
        wrong = {"sum_to_r": int(size.value) - 1, "expected": round(inputs.items * failing)}
    elif inputs.failures:
        wrong = {
            "sum_to_r": inputs.size_with(failures=inputs.failures + 1) or 0,
            "expected": round(inputs.failures / failing),
        }
    else:
        return
    for name, value in wrong.items():
        if value and value != size.value:
            work.slip(size, say(f"slips.{name}"), value)
