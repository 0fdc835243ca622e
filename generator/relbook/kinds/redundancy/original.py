"""The system without spares as blocks, and the number of spares that each of its elements gets."""

from collections.abc import Iterator
from dataclasses import replace

from relbook.kinds.redundancy.inputs import MOST_ELEMENTS, Given, is_dead, say
from relbook.kit import Fault, Quantity, Solution, fault, given, indexed
from relbook.kit.advanced import Datum, nearest, refuse_if
from relbook.maths.structures.nodes import Block, Element, Grouped, Member, Series
from relbook.topics.structures.inputs import Part, Structured
from relbook.topics.structures.model import System, subscript, system_of


def original_system(inputs: Given) -> System:
    """A structure that is only elements in series, however nested, becomes a plain chain."""
    if inputs.structure is None:
        series = Part.model_construct(series=inputs.elements)
        return system_of(Structured.model_construct(structure=series, elements={}, at=inputs.at))
    system = system_of(Structured.model_construct(structure=inputs.structure, elements=inputs.elements, at=inputs.at))
    refuse_if(_faults(inputs, system))
    chain = Series(tuple(_in_series(Member(system.root))))
    return replace(system, root=chain) if is_chain(chain) else system


def is_chain(block: Block) -> bool:
    return isinstance(block, Series) and not block.is_tangled and all(isinstance(p, Element) for p in block.parts())


def _in_series(member: Member) -> Iterator[Member]:
    block, copies = member
    if copies == 1 and isinstance(block, Series):
        for inner in block.members:
            yield from _in_series(inner)
    elif copies == 1 and isinstance(block, Grouped) and block.size == 1:
        yield from _in_series(block.members[0])
    else:
        yield member


def _in_order(inputs: Given, system: System) -> list[Element]:
    """Named elements as `elements` lists them, and then the others as the structure does."""
    named = (system.names.get(name) for name in inputs.elements if inputs.structure is not None)
    return list(dict.fromkeys([*(block for block in named if isinstance(block, Element)), *system.elements]))


def _faults(inputs: Given, system: System) -> Iterator[Fault]:
    labels = [element.label for element in _in_order(inputs, system)]
    if len(labels) > MOST_ELEMENTS:
        yield fault(say("errors.too_many", most=MOST_ELEMENTS), "structure")
        return
    for element in system.elements:
        if inputs.at and is_dead(system.parts[element]):
            yield fault(say("errors.dead"), *("elements", element.label) if element.label in system.names else ("at",))
    if isinstance(inputs.spares, list) and len(inputs.spares) != len(labels):
        yield fault(say("errors.spares_length", count=len(inputs.spares), names=labels), "spares")
    for name in inputs.spares if isinstance(inputs.spares, dict) else ():
        if name not in labels:
            yield fault(say("errors.spares_name", name=name[:40], guess=nearest(name, labels)), "spares", name)


def given_spares(work: Solution, inputs: Given, system: System) -> dict[Element, Quantity]:
    """An element that a map of spares leaves out gets none."""
    elements, spares = _in_order(inputs, system), inputs.spares
    if isinstance(spares, int):
        return dict.fromkeys(elements, work.given("spares", "m", spares))
    if inputs.structure is None:
        return dict(zip(elements, work.givens("spares", "m", spares), strict=True))
    counts = [spares.get(element.label, 0) for element in elements] if isinstance(spares, dict) else spares
    each = {e: given(indexed("m", subscript(e.label)), count) for e, count in zip(elements, counts, strict=True)}
    work.data.append(Datum(say("inputs.spares"), list(each.values())))
    return each
