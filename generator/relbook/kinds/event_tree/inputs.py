"""An event tree as it is written, and the sequences that it holds."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import PlainSerializer, PlainValidator, ValidationInfo

from relbook.kit import Fault, Inputs, Phrasebook, Probability, Rate, fault
from relbook.kit.advanced import Invalid, Wanted, reading_a_part

say = Phrasebook(__file__, "event_tree")

MOST_SEQUENCES = 128
LONGEST_NAME = 120


def _name(value: Any) -> str:
    if isinstance(value, dict | list) or not 0 < len(name := " ".join(str(value).split())) <= LONGEST_NAME:
        raise Invalid(Fault(say("errors.name", most=LONGEST_NAME)))
    return name


def _branch(value: Any, info: ValidationInfo) -> "Barrier | str":
    if not isinstance(value, dict | Barrier):
        return _name(value)
    with reading_a_part():
        return Barrier.model_validate(value, context=info.context)


Name = Annotated[str, PlainValidator(_name, json_schema_input_type=str), Wanted(say("want.name"))]
Branch = Annotated[
    Any,
    PlainValidator(_branch, json_schema_input_type=str | dict[str, Any]),
    PlainSerializer(lambda branch: branch if isinstance(branch, str) else branch.plain()),
    Wanted(say("want.branch")),
]


class Barrier(Inputs):
    barrier: Name
    failure: Probability
    works: Branch
    fails: Branch

    @property
    def key(self) -> tuple[str, float]:
        """One barrier may fail with another probability where the way to it is different."""
        return self.barrier, self.failure


@dataclass(frozen=True)
class Sequence:
    """A way through the tree: each barrier that it meets, and whether that fails."""

    forks: tuple[tuple[Barrier, bool], ...]
    outcome: str


def sequences(branch: Barrier | str, before: tuple[tuple[Barrier, bool], ...] = ()) -> Iterator[Sequence]:
    """From the top of the drawing down: success before failure."""
    if isinstance(branch, str):
        yield Sequence(before, branch)
        return
    yield from sequences(branch.works, (*before, (branch, False)))
    yield from sequences(branch.fails, (*before, (branch, True)))


class Given(Inputs):
    frequency: Rate | None = None
    tree: Barrier

    def faults(self) -> Iterator[Fault]:
        ways = list(sequences(self.tree))
        if len(ways) > MOST_SEQUENCES:
            yield fault(say("errors.too_large", most=MOST_SEQUENCES), "tree")
        spellings: dict[str, str] = {}
        for outcome in dict.fromkeys(way.outcome for way in ways):
            if (first := spellings.setdefault(outcome.casefold(), outcome)) != outcome:
                yield fault(say("errors.two_spellings", first=first, second=outcome), "tree")
