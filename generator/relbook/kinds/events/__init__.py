"""The addition and multiplication rules: the probability that any, all, none or not all of several events occur."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import combinations
from typing import Any, Literal

from relbook.kinds.events import notation
from relbook.kinds.events.exactly import exactly
from relbook.kinds.events.naming import OPPOSITE, Naming
from relbook.kit import (
    PROBABILITY,
    Count,
    Draw,
    Expression,
    Fault,
    Inputs,
    Kind,
    ListOf,
    Phrasebook,
    Probability,
    Quantity,
    Solution,
    Symbol,
    define,
    fault,
    found,
    general_product,
    given,
    is_small,
    product,
    tidy,
    total,
)
from relbook.kit.advanced import Datum, decimal
from relbook.maths.overlaps import outcomes, pair_limits, triple_limits

say = Phrasebook(__file__)

MOST_EVENTS = 200


class Given(Inputs):
    probabilities: ListOf[Probability]
    relation: Literal["exclusive", "independent", "dependent", "joint"]
    pairs: ListOf[Probability] | None = None
    triple: Probability | None = None
    exactly: ListOf[Count] | None = None

    def faults(self) -> Iterator[Fault]:
        yield from self._impossible_counts()
        if self.relation == "joint":
            yield from list(self._missing_overlaps()) or self._impossible_overlaps()
            return
        for name in ("pairs", "triple"):
            if getattr(self, name) is not None:
                yield fault(say("errors.only_joint"), name)
        if len(self.probabilities) > MOST_EVENTS:
            yield fault(say("errors.too_long", most=MOST_EVENTS), "probabilities")
        elif self.relation == "exclusive" and (excess := sum(_exact(self.probabilities)) - 1) > 0:
            yield fault(say("errors.sum_above_one", excess=float(excess)), "probabilities")

    @property
    def overlaps(self) -> list[float]:
        return [*(self.pairs or ()), *([] if self.triple is None else [self.triple])]

    def _impossible_counts(self) -> Iterator[Fault]:
        if self.exactly and self.relation != "independent":
            yield fault(say("errors.only_independent"), "exactly")
        for index, count in enumerate(self.exactly or ()):
            if count > len(self.probabilities):
                yield fault(say("errors.count_too_large", count=count, most=len(self.probabilities)), "exactly", index)

    def _missing_overlaps(self) -> Iterator[Fault]:
        count = len(self.probabilities)
        if count not in (2, 3):
            yield fault(say("errors.two_or_three", count=count), "probabilities")
            return
        if len(self.pairs or ()) != (1 if count == 2 else 3):
            yield fault(say("errors.one_pair" if count == 2 else "errors.three_pairs"), "pairs")
        if (self.triple is None) == (count == 3):
            yield fault(say("errors.no_triple" if count == 3 else "errors.spare_triple"), "triple")

    def _impossible_overlaps(self) -> Iterator[Fault]:
        singles, pairs = _exact(self.probabilities), _exact(self.pairs or ())
        possible = True
        for index, (i, j) in enumerate(combinations(range(len(singles)), 2)):
            least, most = pair_limits(singles[i], singles[j])
            if not least <= pairs[index] <= most:
                possible = False
                limits = {"value": float(pairs[index]), "least": float(least), "most": float(most)}
                yield fault(say("errors.pair_range", pair="ABC"[i] + "ABC"[j], **limits), "pairs", index)
        if possible and self.triple is not None:
            least, most = triple_limits(singles, pairs)
            if least > most:
                yield fault(say("errors.pairs_clash"), "pairs")
            elif not least <= _exact([self.triple])[0] <= most:
                limits = {"value": float(self.triple), "least": float(least), "most": float(most)}
                yield fault(say("errors.triple_range", **limits), "triple")


def _exact(values: Sequence[float]) -> list[Fraction]:
    return [Fraction(decimal(value)) for value in values]


@dataclass
class Rules:
    """A solution in the making: the events' probabilities, and the answers found so far."""

    work: Solution
    events: list[Quantity]
    symbols: dict[str, str]
    conditional: bool
    naming: Naming
    results: dict[str, Quantity] = field(default_factory=dict)

    def find(self, name: str, sentence: str, formula: Expression) -> Quantity:
        self.results[name] = result = define(self.symbols[name], formula, PROBABILITY)
        meaning = self.naming.meaning(name, result.symbol, by_complement=OPPOSITE[name] in self.results)
        self.work.step(say(sentence, meaning=meaning), result)
        return result

    def opposite(self, name: str) -> Quantity:
        return self.find(OPPOSITE[name], f"opposite.{OPPOSITE[name]}", 1 - self.results[name])

    def general(self, index: str, occurs: bool = True) -> Expression | None:
        """The general term, where there are too many events to write them out."""
        if len(self.events) <= notation.MOST_NAMED:
            return None
        condition = rf" \mid A_1 \ldots A_{{{index}-1}}" if self.conditional else ""
        term = Symbol(f"P(A_{index}{condition})")
        return term if occurs else 1 - term

    def terms(self, occurs: bool) -> list[Expression]:
        return [p if occurs else 1 - p for p in self.events]

    def sum(self, occurs: bool = True) -> Expression:
        return total(self.terms(occurs), self.general("i", occurs), "i=1", str(len(self.events)))

    def product(self, occurs: bool = True) -> Expression:
        return product(self.terms(occurs), self.general("i", occurs), "i=1", str(len(self.events)))

    def first_exception(self, occurs: bool) -> Expression:
        """1 − `product(occurs)`, as a sum in which nothing cancels."""
        usual, exceptions = self.terms(occurs), self.terms(not occurs)
        cases = [product([*usual[:index], exception]) for index, exception in enumerate(exceptions)]
        own, earlier = self.general("i", not occurs), self.general("j", occurs)
        general = own * general_product(earlier, "j<i") if own and earlier else None
        return total(cases, general, "i=1", str(len(self.events)))


def solve(inputs: Given) -> Solution:
    """Multiplies the probabilities of independent events, adds those of exclusive ones, and corrects for overlaps.

    For `dependent` events each probability is conditional on all the earlier events, which settles only `all` and
    `not_all`. For `joint` ones the pairs are AB, AC and BC, in that order.
    """
    count, conditional = len(inputs.probabilities), inputs.relation == "dependent"
    work = Solution(say, say(f"statement.{inputs.relation if count > 1 else 'single'}"))
    names = notation.names(count, lettered=inputs.relation == "joint" or count == 1)
    events = [given(notation.probability(names, i, conditional), p) for i, p in enumerate(inputs.probabilities)]
    rules = Rules(work, events, notation.answers(names), conditional, Naming(work, names))
    general = rules.general("i")
    rules.naming.list_givens(events, general.tex if isinstance(general, Symbol) else None)
    if count == 1:
        opposite = rules.find("none", "find.single", 1 - events[0])
        rules.results |= {"any": events[0], "all": events[0], "not_all": opposite}
        asked = ["not_all"]
    else:
        work.assume(say(f"assume.{inputs.relation}"))
        asked = _apply(rules, inputs)
    for name in ("all", "not_all") if conditional else ("any", "all", "none", "not_all"):
        work.answer(name, rules.results[name], asked=name in asked and not inputs.exactly)
    if inputs.exactly:
        work.steps = [replace(step, on_request=True) for step in work.steps]
        work.givens("exactly", "m", inputs.exactly)
        work.answer("probability_exactly", exactly(work, events, inputs.exactly))
    return work


def _apply(rules: Rules, inputs: Given) -> list[str]:
    """Works out every answer and names the main ones."""
    if inputs.relation in ("independent", "dependent"):
        _multiply(rules, "all", f"find.{inputs.relation}_all")
        if inputs.relation == "independent":
            _multiply(rules, "none", "find.independent_none")
        return list(rules.results)
    if inputs.relation == "exclusive":
        rules.find("any", "find.exclusive_any", rules.sum())
        rules.opposite("any")
        rules.results["all"] = found(rules.symbols["all"], 0, PROBABILITY, numerical=False)
        rules.work.step(say("find.exclusive_all"), rules.results["all"])
    else:
        _overlap(rules, inputs)
    rules.opposite("all")
    rules.work.slip(rules.results["any"], say("slips.as_independent"), 1 - rules.product(occurs=False))
    return ["any", "none"]


def _multiply(rules: Rules, name: str, sentence: str) -> None:
    occurs, other = name == "all", OPPOSITE[name]
    if is_small(exception := rules.first_exception(occurs)):
        rules.find(other, f"find.rare_{other}", exception)
        rules.opposite(other)
        return
    result = rules.find(name, sentence, rules.product(occurs))
    opposite = rules.opposite(name)
    rules.work.slip(opposite, say("slips.as_exclusive"), rules.sum(not occurs))
    if occurs:
        rules.work.slip(opposite, say("slips.none_or_not_all"), rules.product(occurs=False))
    else:
        rules.work.slip(result, say("slips.none_or_not_all"), 1 - rules.product())


def _overlap(rules: Rules, inputs: Given) -> None:
    work = rules.work
    pairs = [
        given(f"P({letters})", value) for letters, value in zip(("AB", "AC", "BC"), inputs.pairs or (), strict=False)
    ]
    work.data.append(Datum(say("inputs.pairs"), pairs))
    without_pairs = total([*rules.events, *(-pair for pair in pairs)])
    if inputs.triple is None:
        rules.results["all"] = pairs[0]
        result = rules.find("any", "find.joint_two", without_pairs)
    else:
        rules.results["all"] = triple = work.given("triple", "P(ABC)", inputs.triple)
        result = rules.find("any", "find.joint_three", without_pairs + triple)
        work.slip(result, say("slips.no_triple"), without_pairs)
        work.slip(result, say("slips.triple_sign"), without_pairs - triple)
    work.slip(result, say("slips.as_exclusive"), rules.sum())
    rules.opposite("any")


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    if inputs.relation in ("independent", "dependent"):
        return {"probabilities": [draw.probability(value) for value in inputs.probabilities]}
    count = len(inputs.probabilities)
    if inputs.relation == "exclusive":
        own = _exact(inputs.probabilities)
        return {"probabilities": [float(p) for p in _redrawn([*own, Fraction(1) - sum(own)], draw)[:-1]]}
    groups = [frozenset(group) for size in range(1, count + 1) for group in combinations(range(count), size)]
    parts = outcomes(dict(zip(groups, _exact([*inputs.probabilities, *inputs.overlaps]), strict=True)))
    drawn = dict(zip(parts, _redrawn(list(parts.values()), draw), strict=True))
    values = [float(sum(p for these, p in drawn.items() if group <= these)) for group in groups]
    overlaps = {"pairs": values[3:6], "triple": values[6]} if count == 3 else {"pairs": values[2:]}
    return {"probabilities": values[:count], **overlaps}


def _redrawn(parts: Sequence[Fraction], draw: Draw) -> list[Fraction]:
    """Other probabilities for a complete group of outcomes. The likeliest takes what the others leave."""
    likeliest = parts.index(max(parts))
    varied = [float(part) * draw.factor(1.6) for part in parts]
    whole = sum(varied)
    drawn = _exact([tidy(value / whole) for value in varied])
    drawn[likeliest] += 1 - sum(drawn)
    return drawn if drawn[likeliest] > 0 else list(parts)


EXAMPLE = {"probabilities": [0.98, 0.96, 0.95], "relation": "independent"}
ANSWERS = ("any", "all", "none", "not_all", "probability_exactly")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
