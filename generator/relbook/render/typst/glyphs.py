"""Which characters the printer's fonts have. They all come with pip, so every machine prints alike."""

import re
import unicodedata
from functools import cache

from fontTools.ttLib import TTFont

from relbook.resources import math_font, text_font

# In the order in which a character is looked for. The last two add the letters of other alphabets.
FAMILIES = ("STIXGeneral", "STIX Two Math", "DejaVu Serif", "DejaVu Sans")
_UNUSUAL = re.compile("[^\n -~\xa0-ÿΑ-Ωα-ωЁ-џҐґ–—’“”…№−≈≤≥]")


@cache
def _has(index: int) -> frozenset[str]:
    text = text_font("regular")
    files = (text, math_font(), text.with_name("DejaVuSerif.ttf"), text.with_name("DejaVuSans.ttf"))
    with TTFont(files[index], lazy=True) as font:
        return frozenset(map(chr, font.getBestCmap()))


def _is_printable(character: str) -> bool:
    category = unicodedata.category(character)
    if category == "Cf" or character.isspace() or "\ufe00" <= character <= "\ufe0f":
        return True  # these leave no mark
    # What a private-use character means depends on the font that it was typed in.
    return category[0] != "C" and any(character in _has(index) for index in range(len(FAMILIES)))


def unusual(text: str) -> list[str]:
    """The characters that some face of the text's own font may lack."""
    return list(dict.fromkeys(_UNUSUAL.findall(text)))


def unprintable(text: str) -> list[str]:
    return [character for character in unusual(text) if not _is_printable(character)]
