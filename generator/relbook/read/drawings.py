"""Figures that a lesson's theory describes in a fenced block of YAML."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Context, Decimal
from typing import Any

from pydantic import Field

from relbook.faults import Fault, KeyPath, Refusal, dotted, fault
from relbook.formula import evaluate, given
from relbook.formula.parse import parse
from relbook.formula.tree import Quantity, decimal
from relbook.inputs import Flag, Inputs, Number, Words
from relbook.inputs.model import unknown_key
from relbook.language.phrases import Text
from relbook.read.files import say
from relbook.read.yaml_file import parse_yaml
from relbook.solution import Axis, Plot, Series, curve
from relbook.solution.figures import Picture

_PLOTTING = Context(prec=12, Emax=99)


class AxisBlock(Inputs):
    label: Words
    start: Number = Field(0, alias="from")
    end: Number | None = Field(None, alias="to")
    numbers: Flag = True

    def faults(self) -> Iterator[Fault]:
        if self.end is not None and self.end <= self.start:
            yield fault(say("empty_range"), "to")

    def axis(self) -> Axis:
        return Axis(self.label, least=self.start, most=self.end, ticks=None if self.numbers else ())


class CurveBlock(Inputs):
    formula: str
    label: Words | None = None
    start: Number | None = Field(None, alias="from")
    end: Number | None = Field(None, alias="to")
    shaded: Flag = False


class PlotBlock(Inputs):
    caption: Words
    x: AxisBlock
    y: AxisBlock
    curves: list[CurveBlock] = Field(min_length=1, max_length=8)

    def faults(self) -> Iterator[Fault]:
        if self.x.end is None:
            yield fault(say("empty_range"), "x")


class DiagramBlock(Inputs):
    caption: Words
    structure: Any


def _series(block: CurveBlock, axis: AxisBlock) -> list[Series]:
    variable = given("x", 0)

    def resolve(path: KeyPath) -> Quantity:
        if path not in (("x",), ("t",)):
            raise Refusal(Fault(unknown_key(dotted(path), ["x", "t"]).sentence))
        return variable

    formula = parse(block.formula, resolve)

    def height(x: float) -> float | None:
        value: Decimal = decimal(x)
        try:
            return float(evaluate(formula, lambda _: value, _PLOTTING))
        except ArithmeticError:
            return None

    start = axis.start if block.start is None else block.start
    end = axis.end if block.end is None else block.end
    line = curve(block.label, height, start, end or 0)
    return [replace(line, style="area"), replace(line, label=None)] if block.shaded else [line]


def _plot(data: Any) -> tuple[Text, Picture]:
    block = PlotBlock.read(data)
    return block.caption, Plot(block.x.axis(), block.y.axis(), [s for c in block.curves for s in _series(c, block.x)])


def _diagram(data: Any) -> tuple[Text, Picture]:
    # Imported late: the laws behind a structure are slow to load, and most runs draw none.
    from relbook.topics.structures.diagram import diagram
    from relbook.topics.structures.outline import outline

    block = DiagramBlock.read(data)
    return block.caption, diagram(outline(block.structure))


def _fault_tree(data: Any) -> tuple[Text, Picture]:
    from relbook.topics.trees.outline import TreeBlock

    block = TreeBlock.read(data)
    return block.caption, block.sketch()


def _states(data: Any) -> tuple[Text, Picture]:
    from relbook.topics.chains.outline import StatesBlock

    block = StatesBlock.read(data)
    return block.caption, block.sketch()


DRAWINGS: dict[str, Callable[[Any], tuple[Text, Picture]]] = {
    "plot": _plot,
    "diagram": _diagram,
    "states": _states,
    "fault-tree": _fault_tree,
}


def read_drawing(name: str, text: str) -> tuple[Text, Picture]:
    """The caption and the picture. A refusal's lines count from the opening fence."""
    data, origin = parse_yaml(text, "")
    with origin.placing():
        return DRAWINGS[name](data)
