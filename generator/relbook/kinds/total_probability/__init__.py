"""The law of total probability, and Bayes' rule."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from relbook.kit import (
    PROBABILITY,
    Column,
    Draw,
    Fault,
    Inputs,
    Kind,
    ListOf,
    Phrasebook,
    Probability,
    Quantity,
    Rows,
    Solution,
    Symbol,
    Table,
    Tex,
    Undefined,
    define,
    fault,
    indexed,
    numbered,
    same_length,
    total,
)
from relbook.kit.advanced import Datum, decimal

say = Phrasebook(__file__)

MOST_HYPOTHESES = 100
MOST_LISTED = 6
# Thirds typed as 0.333 leave this much over.
ROUNDING = Decimal("0.001")
PRIOR, CONDITIONAL, POSTERIOR = "P(H_{#})", r"P(A \mid H_{#})", r"P(H_{#} \mid A)"


class Given(Inputs):
    priors: ListOf[Probability]
    conditionals: ListOf[Probability]

    def faults(self) -> Iterator[Fault]:
        yield from same_length(self, "priors", "conditionals")
        if len(self.priors) > MOST_HYPOTHESES:
            yield fault(say("errors.too_many", most=MOST_HYPOTHESES), "priors")
        elif not 1 - ROUNDING <= self.sum_of_priors <= 1 + Decimal("1e-12"):
            yield fault(say("errors.not_exhaustive", sum=float(self.sum_of_priors)), "priors")

    @property
    def sum_of_priors(self) -> Decimal:
        return sum(map(decimal, self.priors), Decimal(0))


def solve(inputs: Given) -> Solution:
    """P(A) = Σ P(Hᵢ)·P(A | Hᵢ), over hypotheses that are mutually exclusive and exhaustive.

    Each term over P(A) is a posterior, by Bayes' rule. If P(A) is 0 they are undefined.
    """
    work = Solution(say, say("statement"))
    priors, conditionals = numbered(PRIOR, inputs.priors), numbered(CONDITIONAL, inputs.conditionals)
    _list_givens(work, priors, conditionals)
    work.assume(say("assumption"))
    if 1 - inputs.sum_of_priors > Decimal("1e-9"):
        work.warn(say("nearly_exhaustive", sum=float(inputs.sum_of_priors)))

    terms = [prior * conditional for prior, conditional in zip(priors, conditionals, strict=True)]
    general = Symbol(indexed(PRIOR, "i")) * Symbol(indexed(CONDITIONAL, "i"))
    probability = define("P(A)", total(terms, general, "i=1", str(len(terms))), PROBABILITY)
    work.step(say("find.probability", event=work.name_of("event")), probability)
    work.answer("probability", probability)
    work.slip(probability, say("slips.unweighted"), total(conditionals))
    work.slip(probability, say("slips.plain_mean"), total(conditionals) / len(conditionals))

    symbols = [indexed(POSTERIOR, number) for number in range(1, len(terms) + 1)]
    if not probability.value:
        undefined = [Undefined(symbol, say("impossible"), (probability,), PROBABILITY) for symbol in symbols]
        work.step(say("find.no_posteriors"), *undefined, sample=1)
        work.answer("posteriors", undefined)
        return work
    posteriors = [define(symbol, term / probability, PROBABILITY) for symbol, term in zip(symbols, terms, strict=True)]
    columns = [Column(Tex("i"), list(range(1, len(terms) + 1))), Column(Tex(indexed(PRIOR, "i")), priors)]
    table = Table(say("before_and_after"), [*columns, Column(Tex(indexed(POSTERIOR, "i")), posteriors)])
    Rows(work, len(terms), MOST_LISTED).step(say("find.posteriors"), *posteriors, table=table)
    work.answer("posteriors", posteriors)
    for posterior, term, prior, conditional in zip(posteriors, terms, priors, conditionals, strict=True):
        work.slip(posterior, say("slips.not_divided"), term)
        work.slip(posterior, say("slips.reversed"), conditional)
        work.slip(posterior, say("slips.prior"), prior)
    return work


def _list_givens(work: Solution, priors: Sequence[Quantity], conditionals: Sequence[Quantity]) -> None:
    """A hypothesis that the task names has a line of its own."""
    names = [work.name_of("hypotheses", index) for index in range(len(priors))]
    if len(priors) > MOST_LISTED:
        heads = [Column(Tex("i"), list(range(1, len(priors) + 1)))]
        heads += [Column(say("hypothesis"), names)] if any(names) else []
        data = [Column(Tex(indexed(PRIOR, "i")), priors), Column(Tex(indexed(CONDITIONAL, "i")), conditionals)]
        work.exhibit(Table(say("hypotheses"), [*heads, *data]))
    elif any(names):
        for number, (name, *pair) in enumerate(zip(names, priors, conditionals, strict=True), 1):
            work.data.append(Datum(name or say("numbered_hypothesis", number=number), pair))
    else:
        work.data.append(Datum(say("inputs.priors"), priors))
        work.data.append(Datum(say("inputs.conditionals"), conditionals))


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The priors are shared out anew, in hundredths unless some are finer. Certainties stay certain."""
    conditionals = [p if p in (0, 1) else draw.probability(p, 1.5) for p in inputs.conditionals]
    smallest = min(prior for prior in inputs.priors if prior)
    parts = 100 if smallest >= 0.05 else 10 ** min(12, 1 - decimal(smallest).adjusted())
    return {"priors": [share / parts for share in draw.shares(parts, inputs.priors)], "conditionals": conditionals}


EXAMPLE = {"priors": [0.5, 0.3, 0.2], "conditionals": [0.01, 0.02, 0.05]}
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=("probability", "posteriors"))
