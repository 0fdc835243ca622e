"""A list of sets of names, as a student typed it."""

import re

from relbook.faults import look
from relbook.language.phrases import Say
from relbook.mark.targets import say
from relbook.solution.parts import NameSets
from relbook.solution.sets import Family, written_sets

LONGEST = 2000
_GAPS = r"[\s,;·⋅*×&∧∩+\-–—→>]*"
_AND = re.compile(r" (?:and|и|і|й|та) ")


def read_sets(text: str, answer: NameSets) -> Family | None:
    """Takes `{a, b}, {c, d}`, `(a b) (c d)`, `a, b; c, d`, `T = ab + cd` and `1 → 2; 3 → 4`; gives the sets by name."""
    spellings = {name: name for name in answer.marks} | {mark: name for name, mark in answer.marks.items()}
    text = " ".join(text[:LONGEST].replace("\n", ";").split())
    text = re.sub(r"^\w+ ?= ?", "", text) if text.count("=") == 1 else text
    readings = []
    for parts in _splittings(text):
        sets = [_names(part.strip(" ."), spellings) for part in parts if part.strip(" .")]
        if sets and all(sets):
            readings.append(frozenset(sets))
    right = frozenset(map(frozenset, answer.sets))
    return right if right in readings else next(iter(readings), None)


def _splittings(text: str) -> list[list[str]]:
    """The likeliest first. Bare commas may part either the sets or the names in one."""
    for bracketed in (r"\{([^{}]*)\}", r"\[([^\[\]]*)\]", r"\(([^()]*)\)"):
        if sets := re.findall(bracketed, text):
            outside = re.sub(r"\w+ ?=", "", re.sub(bracketed, ";", text))
            if not re.search(r"\w", re.sub(r"\b(and|or|и|или|і|й|та|або)\b", "", outside)):
                return [sets]
    return [re.split("[;+∨∪|]", text)] if re.search("[;+∨∪|]", text) else [text.split(","), [text]]


def _names(text: str, spellings: dict[str, str]) -> frozenset[str]:
    """None at all if anything in the text is not a name. The longest name that fits is taken."""
    for fold in (str, look, lambda word: look(_AND.sub(" ", word)).replace(" ", "")):
        known = {fold(" ".join(spelling.split())): name for spelling, name in spellings.items()}
        name = re.compile(f"({'|'.join(map(re.escape, sorted(known, key=len, reverse=True)))}){_GAPS}")
        typed = fold(text)
        if known and not name.sub("", typed):
            return frozenset(known[each] for each in name.findall(typed))
    return frozenset()


def flaw(typed: Family, answer: NameSets) -> Say | None:
    """What is wrong with the sets, if anything."""
    right = frozenset(map(frozenset, answer.sets))
    loose = frozenset(each for each in typed - right if any(own < each for own in right))
    for key, sets in (("stray", typed - right - loose), ("not_minimal", loose), ("missing", right - typed)):
        if sets:
            return say(f"sets.{key}", sets=written_sets([answer.marks[name] for name in each] for each in sets))
    return None
