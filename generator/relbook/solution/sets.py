"""Answers that are lists of sets of names, such as minimal cuts."""

import re
import zlib
from collections.abc import Iterable, Mapping, Sequence

from relbook.formula import Quantity
from relbook.solution.parts import NameSets

MOST_ASKED = 12  # more sets than this are too many to write into a box
MOST_WRITTEN = 60  # the rest are only counted on the page; JSON holds them all

Family = frozenset[frozenset[str]]


def name_sets(
    sets: Iterable[Iterable[str]], marks: Mapping[str, str] | None = None, needs: Sequence[Quantity] = ()
) -> NameSets:
    """`marks` holds what the page calls each name, where that is not the name itself.

    In JSON each set is sorted, and the list is by size and then by name.
    """
    listed = sorted({tuple(sorted(set(names))) for names in sets}, key=lambda names: (len(names), names))
    own = {name: (marks or {}).get(name, name) for names in listed for name in names}
    family = frozenset(frozenset(own[name] for name in names) for names in listed)
    offered = [family, *_near_misses(family)] if 0 < len(family) <= MOST_ASKED else [family]
    texts = list(map(written_sets, offered))
    options = {text: text for text in sorted(texts, key=lambda text: zlib.crc32(text.encode()))}
    return NameSets(texts[0], options, tuple(needs), sets=tuple(listed), marks={**(marks or {}), **own})


def by_name(name: str) -> list[tuple[str, int]]:
    """A key that sorts as a reader would: 2 before 10, and numbers before words."""
    return [("", int(part)) if part.isdecimal() else (part, 0) for part in re.findall(r"\d{1,18}|\D+", name)]


def in_reading_order(sets: Iterable[Iterable[str]]) -> list[list[str]]:
    each = (sorted(names, key=by_name) for names in sets)
    return sorted(each, key=lambda names: (len(names), list(map(by_name, names))))


def written_sets(sets: Iterable[Iterable[str]]) -> str:
    """{a, b}, {c, d}. A line breaks only between sets, unless a set is long."""
    listed = in_reading_order(sets)
    texts = (", ".join(names) for names in listed[:MOST_WRITTEN])
    braced = ["{" + (text.replace(", ", ",\xa0") if len(text) < 30 else text) + "}" for text in texts]
    if len(listed) > MOST_WRITTEN:
        braced.append(f"… (+{len(listed) - MOST_WRITTEN})")
    return ", ".join(braced) or "∅"


def _near_misses(family: Family) -> list[Family]:
    """For a choice on a screen: with one error, with another and with both, so that no vote finds the right one."""
    sets = list(map(frozenset, in_reading_order(family)))
    names = sorted(frozenset().union(*sets), key=by_name)
    first, last = sets[0], sets[-1]
    altered = [first - {old} | {new} for old in names if old in first for new in names if new not in first]
    altered += [first - {old} for old in names if old in first]
    strays = [each for each in dict.fromkeys(altered) if each and each not in family]
    strays += [last | {name} for name in names if name not in last][:1]
    if not strays:
        return []
    one = frozenset([first, strays[0]])
    # The other error drops a set in some tasks and adds one in others, so that the longest choice is no clue.
    drops = len(sets) > 2 and zlib.crc32(written_sets(family).encode()) % 2
    other = frozenset([last if drops else strays[-1]])
    return [each for each in dict.fromkeys([family ^ one, family ^ other, family ^ one ^ other]) if each]
