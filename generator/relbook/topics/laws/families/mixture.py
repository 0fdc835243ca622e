"""A mixture: an item comes at random from one of several groups, each with a law of its own."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import TYPE_CHECKING, Any

from relbook.kit import (
    PROBABILITY,
    RATE,
    TIME,
    Draw,
    Expression,
    Fault,
    Phrasebook,
    Quantity,
    Solution,
    Unit,
    define,
    evaluate,
    exp,
    fault,
    found,
    given,
    indexed,
    of,
    sqrt,
    tidy,
    total,
)
from relbook.kit.advanced import Datum, Step, node, quantities_in
from relbook.maths.laws import Law
from relbook.maths.mixture import Mixture
from relbook.topics.laws.family import Family
from relbook.topics.laws.formulas import NEGLIGIBLE, Formulas
from relbook.topics.laws.sheet import Sheet
from relbook.topics.laws.stated import StatedLaw

if TYPE_CHECKING:
    from relbook.topics.laws.inputs import MixturePart
    from relbook.topics.laws.worked import WorkedLaw

say = Phrasebook(__file__)

MOST_PARTS = 10


@dataclass(frozen=True)
class MixtureFormulas(Formulas):
    """By total probability. With a list of `lines`, each part's own value is defined apart and kept there."""

    say = say
    law: Mixture
    parts: Sequence[tuple[int, Quantity, "WorkedLaw"]]  # each with its number and its share
    lines: list[Quantity] | None = field(default=None, compare=False)

    def stepwise(self) -> Formulas:
        return replace(self, lines=[])

    def leading_to(self, result: Quantity) -> list[Quantity]:
        return [line for line in result.needs if line in (self.lines or ())]

    def _weighted(self, letter: str, t: Expression, own: Callable[[Formulas], Expression], unit: Unit) -> Expression:
        terms = []
        for number, share, part in self.parts:
            value = own(part.formulas)
            if self.lines is not None:
                value = define(of(indexed(letter, number), float(evaluate(t))), value, unit)
                self.lines.append(value)
            terms.append(share * value)
        return total(terms)

    def is_start(self, t: Expression) -> bool:
        return all(part.formulas.is_start(t) for _, _, part in self.parts)

    def is_end(self, t: Expression) -> bool:
        return all(part.formulas.is_end(t) for _, _, part in self.parts)

    def argument(self, t: Expression) -> Expression:
        return t

    def _surviving(self, x: Expression) -> Expression:
        return self._weighted(r"\reliability", x, lambda part: part.reliability(x), PROBABILITY)

    def _failing(self, x: Expression) -> Expression:
        return self._weighted(r"\unreliability", x, lambda part: part.unreliability(x), PROBABILITY)

    def reliability(self, t: Expression, x: Expression | None = None) -> Expression:
        """Shares such as thirds add up to 1 only nearly, which would show in a reliability near 1."""
        if self.is_start(t):
            return node(1)
        return 1 - failing if evaluate(failing := self._failing(t)) < NEGLIGIBLE else self._surviving(t)

    def _density(self, t: Expression, x: Expression) -> Expression:
        return self._weighted("f", t, lambda part: part.density(t), RATE)

    def between(
        self, start: Quantity, end: Quantity, first: Expression | None = None, last: Expression | None = None
    ) -> Expression:
        terms = []
        for number, share, part in self.parts:
            value = part.formulas.between(start, end)
            if self.lines is not None:
                self.lines.append(value := define(rf"\Delta F_{{{number}}}", value, PROBABILITY))
            terms.append(share * value)
        return total(terms)

    def argument_at(self, failing: Expression, surviving: Expression) -> Expression:
        return node(self.law.time_by(float(evaluate(failing)), float(evaluate(surviving))))

    def time_at(self, x: Expression) -> Expression:
        return x

    def time_by(self, symbol: str, failing: Expression, surviving: Expression) -> list[Quantity]:
        root = self.argument_at(failing, surviving)
        needs = [*quantities_in(failing), *(share for _, share, _ in self.parts)]
        for _, _, part in self.parts:
            needs += quantities_in(part.reliability(given("t", part.law.mean)))
        return [found(symbol, evaluate(root), TIME, needs)]

    def add_slips(self, work: Solution, t: Quantity, x: Quantity | None, reliability: Quantity) -> None:
        rates = [share * rate for _, share, part in self.parts if (rate := part.formulas.constant_rate)]
        if len(rates) == len(self.parts):
            work.slip(reliability, say("slips.mean_rate"), exp(-(total(rates) * t)))
        plain = total(part.reliability(t) for _, _, part in self.parts) / len(self.parts)
        work.slip(reliability, say("slips.no_shares"), plain)


def _parts(law: StatedLaw) -> list["MixturePart"]:
    return list(law.stated["parts"])


def _size(law: StatedLaw) -> int:
    return sum(_size(part.law) for part in _parts(law)) if "parts" in law.stated else 1


class MixtureFamily(Family):
    place = 10
    say = say
    fixed_by = ({"parts"},)

    def derive(self, known: Sheet) -> tuple[Law, Formulas]:
        """A part whose share is 0 is listed among the givens, and has no other effect."""
        from relbook.topics.laws.worked import worked_law

        parts = []
        for number, stated in enumerate(_parts(known.inputs), 1):
            index = f"{known.index}.{number}" if known.index else number
            part = worked_law(stated.law, index, (known.symbols["mean"][0], known.mean_label), known.letter)
            share = given(indexed("w", index), stated.share)
            part.notes.data[0] = Datum(say("share", number=number, law=part.notes.data[0].label), [share])
            if stated.share:
                part.add_to(known.notes)
                parts.append((number, share, part))
            else:
                known.notes.data += part.notes.data
        _moments(known, [(share, part) for _, share, part in parts])
        known.notes.steps, known.moment_steps = _joined(known.notes.steps), _joined(known.moment_steps)
        law = Mixture(tuple((float(share), part.law) for _, share, part in parts))
        return law, MixtureFormulas(law, parts)

    def faults(self, law: StatedLaw) -> Iterator[Fault]:
        whole = math.fsum(part.share for part in _parts(law))
        if abs(whole - 1) > 1e-9:
            yield fault(say("errors.shares", total=tidy(whole, 12)), "parts")
        if _size(law) > MOST_PARTS:
            yield fault(say("errors.too_many", count=_size(law), most=MOST_PARTS), "parts")

    def varied(self, law: StatedLaw, draw: Draw, stretch: float) -> dict[str, Any]:
        """The largest share takes what the others leave."""
        from relbook.topics.laws.inputs import varied_law

        parts = _parts(law)
        shares = [draw.near(part.share, 1.4) if part.share else 0 for part in parts]
        shares = [round(share, 2) if share >= 0.02 else share for share in shares]
        largest = max(range(len(parts)), key=lambda index: parts[index].share)
        shares[largest] = round(1 - math.fsum(shares) + shares[largest], 14)
        laws = [varied_law(part.law, draw, stretch) for part in parts]
        return {"parts": [{"share": share, "law": each} for share, each in zip(shares, laws, strict=True)]}


def _moments(known: Sheet, parts: Sequence[tuple[Quantity, "WorkedLaw"]]) -> None:
    """The parts' own deviations go in the step of the whole one, so that they are left out with it."""
    deviations: list[Quantity] = []
    for _, part in parts:
        for step in part.moment_steps:
            if part.sd in step.lines:
                deviations += (line for line in step.lines if isinstance(line, Quantity))
            else:
                known.moment_steps.append(step)
    mean = known.moment("mean", total(share * part.mean for share, part in parts))
    spread = total(share * (part.sd**2 + (part.mean - mean) ** 2) for share, part in parts)
    sd = known.define("sd", sqrt(spread), TIME)
    known.moment_steps.append(Step(say("sd"), [*deviations, sd]))
    known.notes.slip(sd, say("slips.mean_deviation"), total(share * part.sd for share, part in parts))


def _joined(steps: Sequence[Step]) -> list[Step]:
    """Parts of one family are worked under one sentence."""
    runs = [list(run) for _, run in groupby(steps, lambda step: step.sentence)]
    return [replace(run[0], lines=[line for step in run for line in step.lines]) for run in runs]


FAMILY = MixtureFamily()
