"""The original chain, and the ways to give it spares."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from relbook.kinds.redundancy.inputs import Given, say
from relbook.kinds.redundancy.network import is_parallel
from relbook.kinds.redundancy.original import given_spares, is_chain, original_system
from relbook.kit import RATE, Expression, Quantity, Solution, Symbol, Undefined, define, evaluate, indexed, total
from relbook.kit.advanced import Step, node, quantities_in
from relbook.maths.structures.hypotheses import remainder
from relbook.maths.structures.nodes import Block, Element, Grouped, Member, Parallel, Series, Standby, constant_rate
from relbook.maths.structures.replacing import with_blocks
from relbook.topics.structures.closed_forms import times
from relbook.topics.structures.elements import Elements
from relbook.topics.structures.inputs import say as system_say
from relbook.topics.structures.reduction import Reducer
from relbook.topics.structures.total_probability import untangle

TAGS = {
    "none": "0",
    "general": r"\words{sys}{общ}{заг}",
    "separate": r"\words{comp}{разд}{розд}",
    "general_standby": r"\words{sys.cold}{общ.зам}{заг.зам}",
    "separate_standby": r"\words{comp.cold}{разд.зам}{розд.зам}",
}
# A single element has only these two schemes.
ALONE = {"general": "hot", "general_standby": "cold"}
ALONE_TAGS = {"hot": r"\words{hot}{нагр}{нав}", "cold": r"\words{cold}{ненагр}{ненав}"}


class Place(NamedTuple):
    """An element of the chain, with the number of its copies in series and of the spares of each."""

    element: Element
    copies: Quantity | int
    spares: Quantity

    @property
    def size(self) -> int:
        return int(self.spares.value) + 1


@dataclass(eq=False)
class Scheme:
    """`results` are filled in under the names of the answers. `twin` is an earlier scheme that this one repeats.

    A separate scheme has `groups`: what stands in the place of each element.
    """

    name: str
    words: str
    block: Block
    twin: "Scheme | None" = None
    groups: dict[Element, Block] = field(default_factory=dict)
    results: dict[str, Quantity | Undefined] = field(default_factory=dict)

    @property
    def is_cold(self) -> bool:
        return self.name.endswith("standby")

    @property
    def is_separate(self) -> bool:
        return self.name.startswith("separate")

    def symbol(self, letter: str) -> str:
        return indexed(letter, (TAGS | ALONE_TAGS)[self.words])

    def known(self, key: str) -> Quantity | None:
        return result if isinstance(result := self.results.get(key), Quantity) else None

    def __getitem__(self, key: str) -> Quantity:
        result = self.known(key)
        assert result
        return result


def _merged(alike: list[Place]) -> Place:
    if len(alike) == 1:
        return alike[0]
    return alike[0]._replace(copies=sum(int(evaluate(node(place.copies))) for place in alike))


class Chain:
    """The system without spares. `rate` is its failure rate, once found, if that is constant.

    `written` are its places as the task lists them; in `places` the first of identical ones stands for them all.
    Only a structure that is not a plain series has a `reducer`.
    """

    def __init__(self, work: Solution, inputs: Given) -> None:
        self.work, self.system = work, original_system(inputs)
        self.root = self.system.root
        self.reducer = None if is_chain(self.root) else Reducer(work, self.system, untangle, alike_once=True)
        self.elements = self.reducer.elements if self.reducer else Elements(work, self.system, alike_once=True)
        self.is_uniform = isinstance(inputs.spares, int)
        spares, copies = given_spares(work, inputs, self.system), self._copies()
        self.written = [Place(element, copies.get(element, 1), spares[element]) for element in self.system.elements]
        self.alike = self._alike()
        self.places = [_merged(places) for places in self.alike]
        self.rate: Quantity | None = None

    def _copies(self) -> dict[Block, Quantity | int]:
        if self.reducer or not isinstance(self.root, Series):
            return {}
        return {part: self.elements.copies(self.root, index) for index, part in enumerate(self.root.parts())}

    @property
    def size(self) -> int:
        """The number of elements in a chain. Any other structure has more than one."""
        return self.root.size if isinstance(self.root, Series) and not self.reducer else max(len(self.written), 2)

    @cached_property
    def is_perfect(self) -> bool:
        """Whether it is a network with a path of elements that never fail. It has no life to convolve."""
        sure: dict[Block, bool] = {e: e.life == 0 for e in self.system.elements}
        return bool(self.reducer) and remainder(self.root, sure) is True

    def _alike(self) -> list[list[Place]]:
        sorts: dict[tuple[Element, int], list[Place]] = {}
        for place in self.written:
            sorts.setdefault((self.elements.firsts[place.element], place.size), []).append(place)
        return list(sorts.values())

    def point_out_alike(self) -> None:
        """Goes before all the steps. A reducer does so itself."""
        if self.reducer:
            return
        sets = (places for places in self.alike if len(places) > 1)
        tags = ([system_say("one", name=place.element.label) for place in places] for places in sets)
        self.work.steps[:0] = [Step(say("alike", names=names), numbered=False) for names in tags]

    def find_rate(self) -> None:
        if not self.system.has_lives or constant_rate(self.root) is None or self.reducer:
            return
        terms = [times(place.copies, self.elements.rate(place.element)) for place in self.places]
        self.rate = define(r"\lambda_0", total(terms, self.counted(Symbol(r"\lambda_i"))), RATE)
        self.work.step(say("original.rate" if self.size > 1 else "original.alone"), self.rate)

    @property
    def has_copies(self) -> bool:
        return self.size > len(self.places)

    @property
    def is_merged(self) -> bool:
        return len(self.places) < len(self.written)

    def counted(self, term: Expression) -> Expression | None:
        """The general term of a sum over the places. Merged places have no nᵢ among the givens, so get none."""
        if self.is_merged:
            return None
        return Symbol("n_i") * term if self.has_copies else term

    def powered(self, factor: Expression) -> Expression | None:
        """The same for a product."""
        if self.is_merged:
            return None
        return factor ** Symbol("n_i") if self.has_copies else factor

    def is_timed(self, element: Element) -> bool:
        """Whether its rate is constant and was not found from a reliability."""
        return self.system.parts[element].sort != "reliability" and constant_rate(element) is not None

    def parameters(self) -> list[Quantity]:
        """What a numerical result depends on."""
        found: list[Quantity] = []
        for place in self.places:
            law = self.system.laws.get(place.element)
            found += quantities_in(law.reliability(self.elements.time)) if law else [self.elements.rate(place.element)]
        return found

    def schemes(self) -> Iterator[Scheme]:
        yield (original := Scheme("none", "none", self.root))
        spared = any(place.size > 1 for place in self.places) and not self.is_perfect
        for suffix, group in [("", Parallel), ("_standby", Standby)][: 1 + self.system.has_lives]:
            twin = None if spared else original
            if self.is_uniform:
                name, alone = f"general{suffix}", self.size == 1
                unit = self.places[0].element if alone else self.root
                block = group((Member(unit, self.places[0].size),))
                yield (general := Scheme(name, ALONE[name] if alone and spared else name, block, twin))
                twin = twin or (general if alone else None)
                if group is Parallel and self.reducer and is_parallel(self.root):
                    twin = twin or general
            groups = {place.element: _with_spares(place, group) for place in self.written}
            yield Scheme(f"separate{suffix}", f"separate{suffix}", with_blocks(self.root, groups), twin, groups)


def _with_spares(place: Place, group: type[Grouped]) -> Block:
    return group((Member(place.element, place.size),)) if place.size > 1 else place.element
