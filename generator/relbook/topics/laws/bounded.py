"""What the laws share whose lives all lie between `min` and `max`."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from relbook.kit import Draw, Expression, Fault, Quantity, compare, fault
from relbook.kit.advanced import node
from relbook.topics.laws.family import Family, on_step, round_step
from relbook.topics.laws.formulas import Formulas
from relbook.topics.laws.stated import StatedLaw, say


@dataclass(frozen=True)
class BoundedFormulas(Formulas):
    """The argument is the time itself. A law gives its formulas only for times within the limits."""

    low: Quantity
    high: Quantity

    @property
    def width(self) -> Expression:
        return self.high - self.low

    def argument(self, t: Expression) -> Expression:
        return t

    def time_at(self, x: Expression) -> Expression:
        return x

    def is_start(self, t: Expression) -> bool:
        return compare(t, self.low) <= 0

    def is_end(self, t: Expression) -> bool:
        return compare(t, self.high) >= 0

    def reliability(self, t: Expression, x: Expression | None = None) -> Expression:
        return node(0) if self.is_end(t) else super().reliability(t, x)

    def unreliability(self, t: Expression, x: Expression | None = None) -> Expression:
        return node(1) if self.is_end(t) else super().unreliability(t, x)

    def density(self, t: Expression, x: Expression | None = None) -> Expression:
        is_outside = compare(t, self.low) < 0 or compare(t, self.high) > 0
        return node(0) if is_outside else super().density(t, x)

    def between(
        self, start: Quantity, end: Quantity, first: Expression | None = None, last: Expression | None = None
    ) -> Expression:
        return self.reliability(start) if self.is_end(end) else super().between(start, end)


class BoundedFamily(Family):
    def faults(self, law: StatedLaw) -> Iterator[Fault]:
        assert law.min is not None and law.max is not None
        if law.min >= law.max:
            yield fault(say("empty_range", least=law.min, most=law.max), "max")
        elif law.mode is not None and not law.min <= law.mode <= law.max:
            yield fault(say("mode_outside", mode=law.mode, least=law.min, most=law.max), "mode")

    def varied(self, law: StatedLaw, draw: Draw, stretch: float) -> dict[str, Any]:
        """A mode at either limit stays there, and one between them stays between."""
        assert law.min is not None and law.max is not None
        width = (law.max - law.min) * stretch * draw.factor(1.2)
        step = round_step(width / 5)
        low = on_step(law.min * stretch, min(step, round_step(law.min * stretch / 2))) if law.min else 0
        high = on_step(low + width, step)
        changes = {"min": low, "max": high}
        if law.mode is not None:
            place = (law.mode - law.min) / (law.max - law.min)
            within = min(max(on_step(low + place * (high - low), step), low + step), high - step)
            changes["mode"] = {0.0: low, 1.0: high}.get(float(place), on_step(within, step))
        return changes
