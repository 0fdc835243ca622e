"""The tree under a row of heads, one for each barrier. Success goes up and failure down."""

import textwrap
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from itertools import zip_longest

from relbook.kinds.event_tree.inputs import Barrier, say, sequences
from relbook.kit import Caption, Label, Quantity, Shape, Sketch, Tex, Wire
from relbook.kit.advanced import LANGUAGES, Text, capitalised

MOST_DRAWN, MOST_COLUMNS, MOST_LINES = 24, 6, 3
ROW, HEAD, LINE = 21, 36, 10
WIDTH, START, ENDS, WIDEST_COLUMN = 468, 70, 135, 84
SMALL_TYPE, LETTER = 8.5, 4.3  # points
BLANK = "\u200b"  # an empty text would be taken for a missing language


@dataclass(eq=False)
class _Column:
    name: str


def _columns(tree: Barrier) -> tuple[list[_Column], dict[int, _Column]]:
    """In order, and that of each fork by its `id`. Forks of one barrier share a column where the order allows it."""
    columns: list[_Column] = []
    placed: dict[int, _Column] = {}

    def place(fork: Barrier | str, first: int) -> None:
        if isinstance(fork, str):
            return
        own = next((column for column in columns[first:] if column.name == fork.barrier), None)
        if own is None:
            columns.insert(first, own := _Column(fork.barrier))
        placed[id(fork)] = own
        for branch in (fork.works, fork.fails):
            place(branch, columns.index(own) + 1)

    place(tree, 0)
    return columns, placed


def _wrapped(name: Text | str, width: float) -> list[Label]:
    """In as many lines as its longest language needs. A line that is still too long is set smaller."""

    def in_lines(words: str) -> list[str]:
        letters = int(width / LETTER)
        while len(lines := textwrap.wrap(capitalised(words), letters, break_long_words=False)) > MOST_LINES:
            letters += 2
        return lines

    if isinstance(name, str):
        return list(in_lines(name))
    if any("$" in name(language) for language in LANGUAGES):
        return [name]  # a formula cannot be cut
    wrapped = {language: in_lines(name(language)) for language in LANGUAGES}
    rows = zip_longest(*wrapped.values(), fillvalue=BLANK)
    return [Text(dict(zip(LANGUAGES, row, strict=True))) for row in rows]


@dataclass
class _Drawing:
    xs: Mapping[int, float]
    end: float
    failures: Mapping[tuple[str, float], Quantity]
    outcome_name: Callable[[str], Text | str]
    parts: list[Wire | Shape | Caption] = field(default_factory=list)
    rows: int = 0

    def head(self, lines: list[Label], left: float, width: float) -> None:
        x, y = left + width / 2, 1 + HEAD / 2
        self.parts.append(Shape((x, y), width, HEAD, fill="shade"))
        top = y - LINE * (len(lines) - 1) / 2
        self.parts += [Caption((x, top + LINE * i), line, SMALL_TYPE, room=width - 4) for i, line in enumerate(lines)]

    def branch(self, branch: Barrier | str, left: float, label: Label | None) -> float:
        """Draws it from `left` on, and gives its height."""
        if isinstance(branch, str):
            self.rows += 1
            y, right = float(HEAD + ROW * self.rows), self.end
            self.parts.append(Caption((right + 15, y), str(self.rows), SMALL_TYPE, "end"))
            self.parts.append(Caption((right + 21, y), self.outcome_name(branch), SMALL_TYPE, "start", ENDS - 23))
        else:
            right, q = self.xs[id(branch)], self.failures[branch.key].symbol
            top = self.branch(branch.works, right, Tex(f"1 - {q}"))
            bottom = self.branch(branch.fails, right, Tex(q))
            self.parts.append(Wire([(right, top), (right, bottom)]))
            y = (top + bottom) / 2
        self.parts.append(Wire([(left, y), (right, y)]))
        if label:
            self.parts.append(Caption((left + 5, y - 7), label, 9, "start"))
        return y


def tree_sketch(
    tree: Barrier,
    frequency: Quantity | None,
    failures: Mapping[tuple[str, float], Quantity],
    name_of: Callable[[str, str], Text | str],
    start: Text | None,
) -> Sketch | None:
    """None if it would not be legible. `name_of` gives the words for one of the `barriers` or `outcomes`."""
    columns, placed = _columns(tree)
    if len(columns) > MOST_COLUMNS or len(list(sequences(tree))) > MOST_DRAWN:
        return None
    pitch = min(WIDEST_COLUMN, (WIDTH - START - ENDS) / len(columns))
    lefts = {column: 1 + START + pitch * place for place, column in enumerate(columns)}
    end, forks = 1 + START + pitch * len(columns), {fork: lefts[column] for fork, column in placed.items()}
    drawing = _Drawing(forks, end, failures, partial(name_of, "outcomes"))
    drawing.head(_wrapped(start, START - 4) if start else [say("heads.start")], 1, START)
    for column, left in lefts.items():
        drawing.head(_wrapped(name_of("barriers", column.name), pitch - 4), left, pitch)
    drawing.head([say("heads.outcome")], end, ENDS)
    drawing.branch(tree, 1, Tex(frequency.symbol) if frequency else None)
    return Sketch(end + ENDS + 1, HEAD + ROW * drawing.rows + 8, drawing.parts)
