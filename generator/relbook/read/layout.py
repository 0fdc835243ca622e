"""The printed page, as a department prescribes it: type size, line spacing and margins."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BeforeValidator, PlainValidator

from relbook.faults import Fault
from relbook.inputs import Inputs
from relbook.inputs.fields import typed_number
from relbook.inputs.numbers import Invalid
from relbook.language.phrases import Say
from relbook.read.files import say

MM = 72 / 25.4  # points
PAPERS = {"A4": (210, 297), "Letter": (215.9, 279.4), "B5": (176, 250), "A5": (148, 210)}  # mm
SMALL_PAPERS = ("A5", "B5")
# Word's single spacing for Times, in em. Departments state their rules in its terms.
SINGLE_SPACING = 1.15
USUAL_SPACING = 1.15
# The least that the text may measure either way, in em.
SHORTEST_LINE = 20


@dataclass(frozen=True)
class _Scale:
    """`units` are those that may follow the number, each with its worth in the bare number's."""

    units: Mapping[str, float]
    least: float
    most: float
    wanted: Say

    def read(self, value: Any) -> float:
        text = str(value).strip().lower().removesuffix(".")
        unit = next((unit for unit in self.units if text.endswith(unit)), "")
        with suppress(Invalid):
            typed = typed_number(text.removesuffix(unit).strip(), decimal_comma=True)
            number = float(typed.value) * self.units.get(unit, 1) / (100 if typed.percent else 1)
            if self.least <= number <= self.most:
                return round(number, 3)
        raise Invalid(Fault(say("layout.unfit", value=str(value)[:40], wanted=self.wanted)))

    def validator(self) -> PlainValidator:
        return PlainValidator(lambda value: self.read(value), json_schema_input_type=float | str)


_SIZE = _Scale({"pt": 1, "пт": 1}, 8, 20, say("layout.font_size"))
_SPACING = _Scale({}, 1, 2.5, say("layout.line_spacing"))
_MARGIN = _Scale({"mm": 1, "мм": 1, "cm": 10, "см": 10, "in": 25.4}, 10, 80, say("layout.margin"))

FontSize = Annotated[float, _SIZE.validator()]
LineSpacing = Annotated[float, _SPACING.validator()]
Margin = Annotated[float, _MARGIN.validator()]


class Sides(Inputs):
    left: Margin | None = None
    right: Margin | None = None
    top: Margin | None = None
    bottom: Margin | None = None


def _by_side(value: Any) -> Any:
    """A list is refused, for standards differ on the order of its sides."""
    if isinstance(value, list) or (isinstance(value, str) and re.search(r"\d\D*[\s;/]\d", value)):
        raise Invalid(Fault(say("layout.name_the_sides")))
    return value if isinstance(value, dict | Sides) else dict.fromkeys(Sides.model_fields, _MARGIN.read(value))


Margins = Annotated[Sides, BeforeValidator(_by_side, json_schema_input_type=Sides | float | str)]


@dataclass(frozen=True)
class Layout:
    """In points. `pitch` is the distance from one line to the next."""

    width: float
    height: float
    left: float
    right: float
    top: float
    bottom: float
    size: float
    pitch: float

    @property
    def line(self) -> float:
        return self.width - self.left - self.right

    @property
    def landscape_line(self) -> float:
        return self.height - self.left - self.right

    @property
    def depth(self) -> float:
        return self.height - self.top - self.bottom


def usual_size(paper: str) -> float:
    return 10 if paper in SMALL_PAPERS else 11


def layout(paper: str, font_size: float | None, line_spacing: float | None, margins: Sides | None) -> Layout:
    usual = (16, 14, 18, 17) if paper in SMALL_PAPERS else (23, 20, 23, 22)
    sides = dict(zip(Sides.model_fields, usual, strict=True)) | (margins.named() if margins else {})
    width, height = PAPERS[paper]
    size = font_size or usual_size(paper)
    pitch = size * SINGLE_SPACING * (line_spacing or USUAL_SPACING)
    return Layout(width * MM, height * MM, size=size, pitch=pitch, **{side: mm * MM for side, mm in sides.items()})
