"""The symbols under which the states of a chain are printed."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

_LETTER = "[A-Za-zА-Яа-яІіЇїЄє]"
_NUMBERED = re.compile(f"({_LETTER}?)_?([0-9]{{1,3}})")


@dataclass(frozen=True)
class State:
    """`symbol` and `index` are TeX. A state that `is_renamed` needs a legend to be recognised."""

    name: str
    symbol: str
    index: str
    is_renamed: bool = False


def states_named(names: Sequence[str]) -> list[State]:
    """`S2`, `2` and `F` are symbols as they stand. Any other name becomes S with the first free number."""
    own = [_as_it_stands(name) for name in names]
    uses = Counter(state.index for state in own if state)
    free = (str(number) for number in count() if str(number) not in uses)
    states = []
    for name, state in zip(names, own, strict=True):
        if state is None or uses[state.index] > 1:
            index = next(free)
            state = State(name, f"S_{{{index}}}", index, is_renamed=True)
        states.append(state)
    return states


def _as_it_stands(name: str) -> State | None:
    if re.fullmatch(_LETTER, name):
        return State(name, name, name)
    if match := _NUMBERED.fullmatch(name):
        return State(name, f"{match[1] or 'S'}_{{{match[2]}}}", match[2])
    return None


def pair_index(source: State, target: State) -> str:
    """The 01 of λ₀₁. Longer indices are parted by a comma, which the braces keep from being read as a decimal one."""
    if len(source.index) == len(target.index) == 1:
        return source.index + target.index
    return f"{{{source.index}}}{{,}}{{{target.index}}}"
