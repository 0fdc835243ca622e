"""What a life law supplies. Each module in `families` is one law, and nothing else names it."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from relbook.kit import TIME, Draw, Expression, Fault, Phrasebook, Quantity, Solution, Unit, define, fault, tidy
from relbook.kit.advanced import Measure, unit_of
from relbook.maths.laws import Law, Values
from relbook.topics.laws.formulas import Formulas
from relbook.topics.laws.sheet import Sheet, Symbols
from relbook.topics.laws.stated import StatedLaw, say

BY_MOMENTS = ({"mean", "cv"}, {"mean", "sd"})


class Family(ABC):
    """Its sentences include `name`, `fixed_by`, `mean` and `sd`, and those that its formulas ask for."""

    place: ClassVar[int]  # in any list of the laws
    say: ClassVar[Phrasebook]
    fixed_by: ClassVar[Sequence[set[str]]]  # each set of keys that is just enough
    takes_shift: ClassVar[bool] = False  # beside any of those sets
    states_its_mean: ClassVar[bool] = True  # whether the key `mean` is the mean of the law itself
    own_keys: ClassVar[Mapping[str, Any]] = {}  # the type of each key that no other law has; see its `keys.NAME`
    limits: ClassVar[Mapping[str, tuple[float, float]]] = {}
    measures: ClassVar[Mapping[str, type[Measure]]] = {}  # for a key whose unit is not the usual one
    symbols: ClassVar[Symbols] = {}  # for a key whose letter is not the usual one

    @abstractmethod
    def derive(self, known: Sheet) -> tuple[Law, Formulas]:
        """Finds the parameters, the mean and the standard deviation on the sheet."""

    def faults(self, law: StatedLaw) -> Iterator[Fault]:
        """What is wrong with the values, once the keys are right."""
        values = law.stated
        shift = law.shift or 0
        for key, time in (("mean", law.mean), ("point", law.point and law.point.time)):
            if time and time <= shift:
                yield fault(say(f"shift_past.{key}", shift=shift, time=time), "shift")
                return
        if law.mean and law.deviation:
            values["cv"] = law.deviation / (law.mean - shift)
        elif law.mean and law.cv and shift:
            values["cv"] = law.cv * law.mean / (law.mean - shift)
        for key, (least, most) in self.limits.items():
            if key in values and not least <= values[key] <= most:
                value, name = tidy(values[key], 7), self.say("name")
                yield fault(say("beyond_limits", key=key, value=value, law=name, least=least, most=most))

    def varied(self, law: StatedLaw, draw: Draw, stretch: float) -> dict[str, Any]:
        """New values for a variant. The order of the draws is fixed for good, for a seed must give the same."""
        times = (key for key, value in law.stated.items() if unit_of(value) == TIME)
        changes: dict[str, Any] = {key: tidy(law.stated[key] * stretch) for key in times}
        if law.shape:
            changes["shape"] = self.varied_shape(law.shape, draw)
        if law.rate:
            changes["rate"] = tidy(law.rate / stretch * (changes["shape"] / law.shape if law.shape else 1))
        if law.mu is not None:
            changes["mu"] = round(law.mu + math.log(stretch), 2)
        if law.sigma and "sigma" not in changes:
            changes["sigma"] = draw.near(law.sigma, 1.2)
        if law.cv:
            changes["cv"] = draw.near(law.cv, 1.2)
        if law.deviation:
            sd = draw.near(law.deviation * stretch, 1.2)
            changes |= {"sd": sd, "variance": tidy(sd**2, 4)}
        if law.point:
            reliability = draw.probability(law.point.reliability, 1.4)
            changes["point"] = {"time": tidy(law.point.time * stretch), "reliability": reliability}
        if law.shift:  # times that include the shift keep their distance from it
            if law.mean:
                changes["mean"] = tidy(changes["shift"] + tidy((law.mean - law.shift) * stretch), 12)
            if law.point:
                changes["point"]["time"] = tidy(changes["shift"] + tidy((law.point.time - law.shift) * stretch), 12)
        return changes

    def varied_shape(self, shape: float, draw: Draw) -> float:
        """The failure rate still falls, stays or rises."""
        varied = draw.near(shape, 1.2)
        return varied if (varied - 1) * (shape - 1) > 0 else float(shape)

    def moved_time(self, time: float, before: Law, after: Law, draw: Draw) -> tuple[float, float]:
        """A time that stands in a varied law about where it stood before, and the step to round it to."""
        cv = min(after.sd / after.mean, 1)
        power = cv / min(before.sd / before.mean, 1)
        new = after.mean * math.pow(time / before.mean, power) * draw.factor(1 + 0.4 * cv)
        return new, round_step(new * cv / 5)


class Parameter(NamedTuple):
    name: str
    symbol: str
    unit: Unit

    def define(self, formula: Expression) -> Quantity:
        return define(self.symbol, formula, self.unit)


@dataclass(frozen=True)
class Moments:
    """Of a complete sample. `squares` is the sum of the squared deviations from the mean."""

    mean: Quantity
    squares: Quantity
    sd: Quantity
    cv: Quantity


@dataclass(frozen=True)
class Summary:
    """`size` counts the failures, and `total_time` takes in the suspended items too, which leave no `moments`."""

    size: Quantity
    total_time: float
    moments: Moments | None


class FittableFamily(Family):
    """A law that `fit` can estimate. Its sentences also include `short_name` and `by_moments`."""

    parameters: ClassVar[Sequence[Parameter]]  # in the order of its `Law`
    formulas: ClassVar[type[Formulas]]
    admits_zero: ClassVar[bool] = False  # whether a life of 0 has a likelihood

    @abstractmethod
    def by_moments(self, mean: float, sd: float) -> Law: ...

    @abstractmethod
    def worked_by_moments(self, work: Solution, moments: Moments) -> list[Quantity]:
        """The same estimates as lines, in the order in which they are found."""

    @abstractmethod
    def by_likelihood(self, failures: Values, suspensions: Values) -> Law:
        """Raises NoRoot where the likelihood has no maximum."""

    def worked_by_likelihood(self, law: Law, sample: Summary) -> list[Quantity] | None:
        """The lines that go with the sentence `by_likelihood`, or None if the maximum is only found numerically."""
        return None


def round_step(spread: float) -> float:
    """A power of ten to which times may be rounded when they matter to within about `spread`."""
    return math.pow(10, math.floor(math.log10(spread / 2)))


def on_step(time: float, step: float) -> float:
    return tidy(round(time / step) * step, 14)
