"""The rectangle that holds a label, with the words wrapped for each language."""

import re
from dataclasses import dataclass
from functools import lru_cache

from relbook.kit import Caption, Shape
from relbook.kit.advanced import LANGUAGES, Text, capitalised
from relbook.topics.trees.inputs import LONGEST_LABEL

SIZE, LEADING, PADDING = 8.0, 9.4, 3.5
LETTER = 0.49 * SIZE
# Mathematics and emphasis stay whole, for each line is read as markup by itself. A word may break at its hyphen.
_WORD = re.compile(r"(?:\\.|\$[^$]*\$|\*+[^*]+\*+|`[^`]*`|[^ \t\n-]|-(?![^\W\d]{4}))+-?|-")


@dataclass(frozen=True)
class Box:
    width: float
    lines: dict[str, list[str]]

    @property
    def rows(self) -> int:
        return max(map(len, self.lines.values()))

    @property
    def height(self) -> float:
        return self.rows * LEADING + 2 * PADDING

    def parts(self, x: float, top: float, height: float) -> list[Shape | Caption]:
        """One drawing serves all languages, so there is a caption for each half line that any of them uses."""
        middle = top + height / 2
        slots: dict[int, dict[str, str]] = {}
        for language, lines in self.lines.items():
            for index, line in enumerate(lines):
                slots.setdefault(2 * index + 1 - len(lines), dict.fromkeys(LANGUAGES, " "))[language] = line
        captions = [
            Caption((x, middle + slot * LEADING / 2), Text(words), SIZE, room=self.width - PADDING)
            for slot, words in sorted(slots.items())
        ]
        return [Shape((x, middle), self.width, height), *captions]


@lru_cache(maxsize=1024)
def box_for(label: Text, width: float) -> Box:
    letters = int((width - 2 * PADDING) / LETTER)
    return Box(width, {language: _wrapped(capitalised(label(language)), letters) for language in LANGUAGES})


def _wrapped(text: str, letters: int) -> list[str]:
    """The table of events has the whole of a label that is cut short here."""
    lines = [""]
    for word in _WORD.finditer(text):
        if word.start() > LONGEST_LABEL:
            lines[-1] += "…"
            break
        gap = " " if text[word.start() - 1].isspace() else ""
        if lines[-1] and len(lines[-1] + gap + word[0]) > letters:
            lines.append("")
        lines[-1] += (gap if lines[-1] else "") + word[0]
    return lines
