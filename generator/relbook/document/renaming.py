"""One symbol in place of another, wherever it stands in a formula."""

from collections.abc import Sequence
from functools import lru_cache

from relbook.document.mathml import Math, members, row

Renaming = tuple[tuple[Math, Math], ...]


@lru_cache(maxsize=4096)
def renamed(math: Math, renaming: Renaming) -> Math:
    """All at once, so two symbols may change places. The longer wins: T₁ may get one letter and T another."""
    new = dict(renaming)
    if math in new:
        return new[math]
    if math.tag == "mrow":
        return row(*_in_a_row(math.children, renaming))
    if math.tag == "msubsup" and (indexed := Math("msub", children=math.children[:2])) in new:
        return Math("msup", children=(new[indexed], renamed(math.children[2], renaming)))
    if math.tag == "msub" and math.children[0].tag == "mover":
        (letter, bar), index = math.children[0].children, math.children[1]
        if (indexed := Math("msub", children=(letter, index))) in new:
            return _barred(new[indexed], bar)
    return math._replace(children=tuple(renamed(child, renaming) for child in math.children))


def _barred(symbol: Math, bar: Math) -> Math:
    if symbol.tag == "msub":
        return symbol._replace(children=(_barred(symbol.children[0], bar), symbol.children[1]))
    return Math("mover", children=(symbol, bar))


def _in_a_row(parts: Sequence[Math], renaming: Renaming) -> list[Math]:
    runs = sorted(((members(old), new) for old, new in renaming), key=lambda pair: -len(pair[0]))
    result, index = [], 0
    while index < len(parts):
        run, new = next((pair for pair in runs if tuple(parts[index : index + len(pair[0])]) == pair[0]), ((), None))
        result.append(new or renamed(parts[index], renaming))
        index += len(run) or 1
    return result
