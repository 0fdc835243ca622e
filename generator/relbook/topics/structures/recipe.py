"""The same structure with other elements."""

from typing import Any

from relbook.kit import Draw, tidy
from relbook.topics.laws import varied_law
from relbook.topics.structures.inputs import Part

# Spares, and fewer copies in series than this, are the shape of the structure, and stay.
MANY = 12


class Varier:
    """Equal values stay equal, for a statement may call the elements alike. Lives grow by about `stretch`."""

    def __init__(self, draw: Draw) -> None:
        self.draw = draw
        self.stretch = draw.choice([0.5, 0.6, 0.8, 1, 1.2, 1.5, 2])
        self._drawn: dict[tuple[str, str], Any] = {}

    def time(self, at: float) -> float:
        """A time of 1 stands for a mission of unstated length."""
        return at if at == 1 else self.draw.near(at * self.stretch, 1.25)

    def value(self, key: str, value: Any) -> Any:
        if (key, repr(value)) not in self._drawn:
            self._drawn[key, repr(value)] = self._new(key, value)
        return self._drawn[key, repr(value)]

    def _new(self, key: str, value: Any) -> Any:
        match key:
            case "reliability" | "unreliability" | "switch" if 0 < value < 1:
                return self.draw.probability(value)
            case "rate" | "idle_rate":
                return self.draw.near(value / self.stretch, 1.4)
            case "mean" | "time":
                return self.draw.near(value * self.stretch, 1.4)
            case "failures" if value:
                return self.draw.count(value, 1.4)
            case "factors" if isinstance(value, list):
                return [self.value(key, factor) for factor in value]
            case "factors" if value != 1:
                # A factor that raises the rate goes on raising it, and one that lowers it, lowering.
                new = tidy(value ** self.draw.factor(1.3), 3 if 1 < value < 1.2 else 2)
                return value if new == 1 else new
            case "law":
                return varied_law(value, self.draw, tidy(self.stretch))
            case "count" if value >= MANY:
                return self.draw.count(value, 1.3, MANY)
        return value

    def member(self, member: Any, in_series: bool = False) -> Any:
        if isinstance(member, list):
            return [self.member(each, in_series) for each in member]
        if isinstance(member, tuple):
            return [*member[:2], self.member(member[2])]
        if not isinstance(member, Part):
            return member if isinstance(member, str) else self.value("reliability", member)
        written = member.plain()
        for key in sorted(written.keys() - (set() if in_series else {"count"}) - {"arrows"}):
            value = getattr(member, key)
            nested = key == "sliding" or (isinstance(value, list) and key != "factors")
            written[key] = self.member(value, key == "series") if nested else self.value(key, value)
        return written

    def inputs(self, structure: Any, elements: dict[str, Any], at: float | None) -> dict[str, Any]:
        changes = {"structure": self.member(structure)}
        changes |= {"elements": {name: self.member(elements[name]) for name in sorted(elements)}} if elements else {}
        return changes | ({"at": self.time(at)} if at else {})
