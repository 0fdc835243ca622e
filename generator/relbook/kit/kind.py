"""What a kind consists of."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from relbook.chance import Draw
from relbook.formula.units import PROBABILITY, Measure
from relbook.inputs import Inputs
from relbook.language.phrases import Phrasebook
from relbook.solution import Solution

Given = TypeVar("Given", bound=Inputs)


def nearby(given: Inputs, draw: Draw) -> dict[str, Any]:
    """The recipe of a kind that has none: times, rates and probabilities move, and all else stays."""

    def moved(value: Any) -> Any:
        match value:
            case Inputs():
                return value.plain() | nearby(value, draw)
            case list():
                items = [moved(item) for item in value]
                in_order = all(isinstance(item, float) for item in value) and value == sorted(value)
                return sorted(items) if in_order else items
            case Measure() if value.unit == PROBABILITY:
                return draw.probability(value)
            case Measure() if value.unit.power:
                return draw.near(value)
        return value

    fields = type(given).model_fields
    names = sorted(given.model_fields_set)
    changed = {fields[name].alias or name: moved(getattr(given, name)) for name in names}
    if changed != given.plain():
        return changed
    return {name: draw.near(value) for name, value in changed.items() if isinstance(value, float)}


@dataclass(frozen=True)
class Kind(Generic[Given]):
    """`example` is a `given` that solves, and `recipe` returns the inputs that change in a variant.

    `answers` names every answer that some inputs can give. A kind with a `method` also reads that model's keys from
    the task file, and its `solve` gets them before the inputs.
    """

    say: Phrasebook
    inputs: type[Given]
    solve: Callable[..., Solution]
    example: Mapping[str, Any]
    recipe: Callable[[Given, Draw], Mapping[str, Any]] = nearby
    method: type[Inputs] | None = None
    example_method: Mapping[str, Any] = field(default_factory=dict)
    answers: Sequence[str] = ()
