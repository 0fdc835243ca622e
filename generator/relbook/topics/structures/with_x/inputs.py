"""How a structure with an unknown is written, and how a number is put in its place."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import chain
from typing import Annotated, Any, ClassVar, NamedTuple

from pydantic import Field, PlainSerializer, ValidationError, ValidationInfo, model_validator

from relbook.kit import Fault, Inputs, Phrasebook, Say, Time, fault
from relbook.kit.advanced import LARGEST_COUNT, Invalid, Measure, as_list, faults_of, plain_key, written
from relbook.topics.laws import LawInputs
from relbook.topics.structures.inputs import A_PART, Structured

say = Phrasebook(__file__, "unknown")

X = "x"
WHOLE = ("count", "need", "spares", "working", "failures")
PROBABILITIES = ("reliability", "unreliability", "switch")
NUMERIC = {*WHOLE, *PROBABILITIES, "idle_rate", "time", "factors", *LawInputs.model_fields} - {"name", "point", "parts"}
TIME_KEY = "at"
LISTS = ("series", "parallel", "vote", "standby")
Tree = dict[str, Any]


class Place(NamedTuple):
    """The key whose value is x."""

    key: str
    in_law: bool = False

    @property
    def is_whole(self) -> bool:
        return self.key in WHOLE

    @property
    def name(self) -> Say:
        return say("names.law" if self.in_law and self.key not in ("rate", "mean") else f"names.{self.key}")

    def grid(self) -> list[float]:
        """Values from one end of the range to the other."""
        if self.is_whole:
            return [*range(25), *(round(24 * 1.5**power) for power in range(1, 61)), LARGEST_COUNT]
        if self.key in PROBABILITIES:
            small = [10.0**-power for power in (30, 15, 10, 6, 3, 2, 1)]
            return [0.0, *small, 0.5, *(1 - q for q in small[:0:-1]), 1.0]
        if self.key == "mu":
            return [float(mu) for mu in range(-100, 101, 10)]
        if self.key == "mode":  # it must fall between the law's limits, which may be close
            return [10 ** (power / 64) for power in range(-3 * 64, 9 * 64)]
        # The reliability need not be monotonic in a law's shape, so that is looked at more closely.
        fine = [10 ** (power / 8) for power in range(-16, 17)] if self.key in ("shape", "sigma", "cv") else []
        return sorted({*fine, *(10.0**power for power in (-30, -20, *range(-12, 13), 20, 30))})

    def trials(self) -> list[float]:
        """The grid, with the most ordinary values first."""
        grid = self.grid()
        if self.is_whole:
            return [*grid[2:], 1, 0]
        middle = grid.index(0.5 if self.key in PROBABILITIES else 0 if self.key == "mu" else 1)
        return [value for _, value in sorted(enumerate(grid), key=lambda pair: abs(pair[0] - middle))]


@dataclass
class _Finder:
    """Respells a structure so that every unknown is X under a plain key. All else is left to validation."""

    x_is_a_name: bool
    places: set[Place]

    def member(self, written: Any) -> Any:
        if is_x(written) and not self.x_is_a_name:
            written = {"reliability": X}
        return self._map(written, in_law=False)

    def _map(self, written: Any, in_law: bool) -> Any:
        if not isinstance(written, dict) or len(set(map(plain_key, written))) < len(written):
            return written
        return {plain_key(key): self._value(plain_key(key), value, in_law) for key, value in written.items()}

    def _value(self, key: str, value: Any, in_law: bool) -> Any:
        if key == "factors" and value is not None:
            factors = [X if is_x(factor) else factor for factor in as_list(value)]
            self.places.update([Place(key)] if X in factors else [])
            return factors
        if key in NUMERIC and is_x(value):
            self.places.add(Place(key, in_law))
            return X
        if key in ("law", "point"):
            return self._map(value, in_law=True)
        if key == "parts" and isinstance(value, list):
            return [self._map(part, in_law=True) for part in value]
        if key == "sliding" or value is None:
            return self.member(value)
        if key in LISTS:
            return [self.member(each) for each in as_list(value)]
        if key == "paths":
            return [[self.member(each) for each in as_list(path)] for path in as_list(value)]
        if key == "links" and isinstance(value, list):
            return [[*link[:2], *map(self.member, link[2:])] if isinstance(link, list) else link for link in value]
        return value


def is_x(value: Any) -> bool:
    return isinstance(value, str) and plain_key(value) == X


def _found(structure: Any, elements: Any, at: Any = None) -> tuple[Tree, set[Place]]:
    names = elements if isinstance(elements, dict) else {}
    finder = _Finder(any(map(is_x, names)), set())
    tree = {"structure": finder.member(structure)}
    if elements is not None:
        tree["elements"] = {str(name): finder.member(value) for name, value in names.items()} or elements
    if is_x(at):
        tree[TIME_KEY] = X
        finder.places.add(Place(TIME_KEY))
    return tree, finder.places


def at_unknowns(pattern: Any, tree: Any, change: Callable[[Any], Any], key: str = "") -> Any:
    """The tree with its values changed wherever the pattern, which has the same shape, has x."""
    if isinstance(pattern, dict) and isinstance(tree, dict):
        return {name: at_unknowns(pattern.get(name), value, change, name) for name, value in tree.items()}
    if isinstance(pattern, list) and isinstance(tree, list):
        return [
            at_unknowns(own, item, change, key if key == "factors" else "")
            for own, item in zip(pattern, tree, strict=True)
        ]
    return change(tree) if key in (*NUMERIC, TIME_KEY) and pattern == X else tree


def typed(value: Any) -> Any:
    """Inputs as maps and lists whose numbers know their units."""
    if isinstance(value, Inputs):
        value = {key: item for key, item in value if key in value.model_fields_set}
    if isinstance(value, dict):
        return {key: typed(item) for key, item in value.items()}
    return [typed(item) for item in value] if isinstance(value, list | tuple) else value


def _plain(tree: Any) -> Any:
    if isinstance(tree, dict):
        return {key: _plain(value) for key, value in tree.items()}
    return list(map(_plain, tree)) if isinstance(tree, list) else written(tree) if isinstance(tree, Measure) else tree


_Written = Annotated[Any, PlainSerializer(_plain), A_PART]


class Open(Inputs):
    """A structure in which x stands for one value, perhaps in several places."""

    time_may_be_x: ClassVar[bool] = False

    structure: _Written
    elements: dict[str, _Written] = Field(default_factory=dict)
    at: Time | None = None

    @model_validator(mode="before")
    @classmethod
    def _read_with_a_trial_value(cls, data: Any, info: ValidationInfo) -> Any:
        keys = {plain_key(key): key for key in data} if isinstance(data, dict) else {}
        if "structure" not in keys or data[keys["structure"]] is None:
            return data
        at = data.get(keys.get(TIME_KEY)) if cls.time_may_be_x else None
        tree, places = _found(data[keys["structure"]], data.get(keys.get("elements")), at)
        if len(places) > 1:
            raise Invalid(fault(say("errors.unlike", keys=sorted(place.key for place in places)), "structure"))
        attempts: list[list[Fault]] = []
        for trial in chain(*(place.trials() for place in places)) if places else [0]:
            try:
                read = Structured.model_validate(_filled(tree, trial), context=info.context)
            except ValidationError as error:
                attempts.append(faults_of(error))
                continue
            if not places:
                raise Invalid(fault(say("errors.no_x"), "structure"))
            return data | {keys[key]: value for key, value in at_unknowns(tree, typed(read), lambda _: X).items()}
        raise Invalid(*min(attempts, key=len))

    @property
    def tree(self) -> Tree:
        tree = {"structure": self.structure} | ({"elements": self.elements} if self.elements else {})
        return tree | ({TIME_KEY: X} if is_x(self.at) else {})

    @property
    def place(self) -> Place:
        return _found(self.structure, self.elements, self.at)[1].pop()

    def filled(self, value: float) -> Structured:
        """Raises a Refusal if x cannot take this value."""
        return Structured.read({TIME_KEY: self.at} | _filled(self.tree, value))

    def measured(self, value: float) -> float:
        """The value as the type that x has, and so with its unit."""
        found: list[float] = []
        at_unknowns(self.tree, typed(self.filled(value)), found.append)
        return found[0]


def _filled(tree: Tree, value: float) -> Tree:
    return dict(at_unknowns(tree, tree, lambda _: value))
