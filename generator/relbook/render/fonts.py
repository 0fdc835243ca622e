"""The widths and heights of the text font's glyphs, in em."""

import struct
from functools import cache
from itertools import repeat
from typing import NamedTuple

from fontTools.ttLib import TTFont

from relbook.resources import text_font


class Glyph(NamedTuple):
    advance: float
    left: float
    right: float
    top: float
    bottom: float


# For letters that only a system font has.
_UNKNOWN = Glyph(0.8, 0, 0.8, 0.7, 0)


class Face:
    def __init__(self, name: str) -> None:
        with TTFont(text_font(name), lazy=True) as font:
            self._em = font["head"].unitsPerEm
            ids = font.getReverseGlyphMap()
            self._ids = {chr(code): ids[glyph] for code, glyph in font.getBestCmap().items()}
            self._advances = [font["hmtx"][glyph][0] for glyph in font.getGlyphOrder()]
            self._offsets = font["loca"].locations
            self._outlines = font.reader["glyf"]
        self._widths: dict[str, float] = {
            character: self._advances[index] / self._em for character, index in self._ids.items()
        }
        self._glyphs: dict[str, Glyph] = {}

    def __contains__(self, character: str) -> bool:
        return character in self._ids

    def width(self, text: str) -> float:
        return sum(map(self._widths.get, text, repeat(_UNKNOWN.advance)))

    def glyph(self, character: str) -> Glyph:
        if character not in self._glyphs:
            self._glyphs[character] = self._measure(character) if character in self else _UNKNOWN
        return self._glyphs[character]

    def _measure(self, character: str) -> Glyph:
        index = self._ids[character]
        start, end = self._offsets[index : index + 2]
        left, bottom, right, top = struct.unpack_from(">4h", self._outlines, start + 2) if end > start else (0,) * 4
        return Glyph(*(value / self._em for value in (self._advances[index], left, right, top, bottom)))


@cache
def face(name: str) -> Face:
    return Face(name)
