"""The symbols of several events and of what is asked about them."""

from collections.abc import Sequence

MOST_NAMED = 4


def names(count: int, lettered: bool) -> list[str]:
    return list("ABC"[:count]) if lettered else [f"A_{{{index}}}" for index in range(1, count + 1)]


def _joined(events: Sequence[str], sign: str = " ") -> str:
    return sign.join(events if len(events) <= MOST_NAMED else [events[0], r"\ldots", events[-1]])


def probability(events: Sequence[str], index: int, conditional: bool) -> str:
    condition = rf" \mid {_joined(events[:index])}" if conditional and index else ""
    return f"P({events[index]}{condition})"


def answers(events: Sequence[str]) -> dict[str, str]:
    opposites = [rf"\bar{{{event[0]}}}{event[1:]}" for event in events]
    # Without the dots the bars run together and read as the opposite of the whole product.
    neither = _joined(opposites, r" \cdot ")
    return {
        "any": f"P({_joined(events, ' + ')})",
        "all": f"P({_joined(events)})",
        "none": f"P({neither})",
        "not_all": f"P({_joined(opposites, ' + ')})",
    }
