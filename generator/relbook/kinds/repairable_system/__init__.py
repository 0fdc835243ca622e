"""The availability, failure rate and mean time to repair of a system of repairable elements."""

from typing import Any

from relbook.kinds.repairable_system.connection import solve_connection
from relbook.kinds.repairable_system.inputs import Given, say
from relbook.kinds.repairable_system.structure import solve_structure
from relbook.kit import Draw, Kind, Solution
from relbook.topics.structures.recipe import Varier
from relbook.topics.transient import stretched


def solve(inputs: Given) -> Solution:
    """A `connection` goes by the short formulas for series and parallel elements; a `structure` is solved exactly.

    In a structure each element is up with probability T/(T + τ), independently of the others. The system fails as
    often as an element does while it is critical, and its mean up and down times follow from that frequency.
    """
    return solve_connection(inputs) if inputs.connection else solve_structure(inputs)


class _RepairVarier(Varier):
    """Repairs stretch as the moments do, and the up times move on their own."""

    def _new(self, key: str, value: Any) -> Any:
        match key:
            case "mttr":
                return self.draw.near(value * self.stretch, 1.3)
            case "repair_rate":
                return self.draw.near(value / self.stretch, 1.3)
            case "mtbf" | "rate":
                return self.draw.near(value, 1.5)
        return super()._new(key, value)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """Equal values stay equal, for a statement may call the elements alike."""

    def moved(values: list[float]) -> list[float]:
        common = draw.factor(1.4)
        new = {value: draw.near(value * common, 1.3) for value in dict.fromkeys(values)}
        return [new[value] for value in values]

    changes: dict[str, Any]
    if inputs.repair_times:
        changes = {"repair_times": moved(inputs.repair_times)}
        changes |= {"rates": moved(inputs.rates)} if inputs.rates else {}
        stretch = sum(changes["repair_times"]) / sum(inputs.repair_times)
    else:
        varier = _RepairVarier(draw)
        changes, stretch = varier.inputs(inputs.structure, inputs.elements, None), varier.stretch
    return changes | ({"at": stretched(inputs.at, stretch)} if inputs.at else {})


EXAMPLE = {"connection": "series", "rates": [0.002, 0.0035, 0.001], "repair_times": [12, 8, 30]}
ANSWERS = ("rate", "mttr", "availability", "unavailability", "frequency", "mtbf", "availability_at")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
