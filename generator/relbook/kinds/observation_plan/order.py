"""Plan NUr, in which the time of the r-th failure bounds a gamma-percent life whatever the distribution."""

from relbook.kinds.observation_plan.criteria import Known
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
    ln,
    tidy,
    total,
)
from relbook.maths.observation import (
    CONFIDENCES,
    PERCENTS,
    TABULATED_STOPS,
    overstating_risk,
    percentile_failures,
    percentile_items,
)
from relbook.topics.tables import tabulated

say = Phrasebook(__file__, "observation_order")

# How many terms of the binomial sum are written out, and how many a student can be asked to add up.
MOST_TERMS, MOST_SUMMED = 6, 20

tabulated_items = tabulated(
    "percentile_items",
    "N",
    lambda confidence, percent, failures: percentile_items(confidence, percent / 100, int(failures)),
    "percentile-items",
)
tabulated_failures = tabulated(
    "percentile_failures",
    "r",
    lambda confidence, percent, items: percentile_failures(confidence, percent / 100, int(items)),
    "percentile-items",
)


def order_size(work: Solution, inputs: Given, known: Known) -> Quantity:
    """A size that the appendix holds is read and checked. Any other is found by trial, so the next is tried too."""
    p = define("p", known["gamma"] / 100, PROBABILITY)
    q = define("q", 1 - p, PROBABILITY)
    allowed = define(r"\alpha", 1 - known["confidence"], PROBABILITY)
    sized, reading = inputs.sized, _in_a_table(inputs, known)
    letter = "N" if sized == "items" else "r"
    if reading is None:
        size = found(letter, inputs.size(), COUNT, [*known.values(), p, q, allowed], numerical=False)
    else:
        size = define(letter, reading, COUNT)

    if sized == "items":
        other = define("N'", size - 1, COUNT)
        stop = known["failures"]
        met, missed = (size, stop), (other, stop)
    else:
        other = define("r'", size + 1, COUNT)
        met, missed = (known["items"], size), (known["items"], other)
    risk = _risk("B", *met, p, q)
    work.assume(say("any_law"))
    work.step(say("shares"), p, q, allowed, about=[size])
    if inputs.failures == 0:
        work.step(say("by_logarithms"), define(r"N_{\min}", ln(allowed) / ln(p)), size, about=[size])
    else:
        work.step(say(f"{sized}.enough" if reading is None else f"{sized}.tabulated"), size, about=[size])
    condition = say("no_failure" if inputs.failures == 0 else "condition")
    work.step(condition, risk, Relation(risk, "≤", allowed), about=[size])
    if missed[0].value < max(int(missed[1].value), 1):
        work.step(say("limit"), about=[size], numbered=False)
    elif reading is None and inputs.failures != 0:
        risk = _risk("B'", *missed, p, q)
        work.step(say(f"{sized}.beyond"), other, risk, Relation(risk, ">", allowed), about=[size])
    _slips(work, inputs, size, float(q))
    return size


def _in_a_table(inputs: Given, known: Known) -> Expression | None:
    """The greatest number of failures is read from a row only if the row goes on to a greater one."""
    if inputs.confidence not in CONFIDENCES or inputs.gamma not in PERCENTS:
        return None
    if inputs.failures in TABULATED_STOPS:
        return tabulated_items(known["confidence"], known["gamma"], known["failures"])
    if inputs.items and inputs.size() < TABULATED_STOPS[-1]:
        return tabulated_failures(known["confidence"], known["gamma"], known["items"])
    return None


def _term(items: Expression, p: Quantity, q: Quantity) -> Expression:
    i = Symbol("i")
    return comb(items, i) * q**i * p ** (items - i)


def _general_sum(items: Expression, stop: str, p: Quantity, q: Quantity) -> Expression:
    return general_sum(_term(items, p, q), "i=0", f"{stop}-1")


def _risk(symbol: str, items: Quantity, stop: Quantity, p: Quantity, q: Quantity) -> Quantity:
    n, r = int(items.value), max(int(stop.value), 1)
    if r > MOST_TERMS:
        risk = tidy(overstating_risk(n, r, float(p)), 13)
        formula = _general_sum(items, stop.symbol, p, q)
        return found(symbol, risk, PROBABILITY, [items, stop, p, q], formula=formula, numerical=r > MOST_SUMMED)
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
