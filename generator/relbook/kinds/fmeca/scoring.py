"""The ranking matrix and the scales of the scores, and each as a table with the modes placed on it."""

from collections.abc import Callable, Sequence
from typing import get_args

from relbook.kinds.fmeca.failure_modes import CATEGORIES, SCORES, Frequency, Mode
from relbook.kit import Column, Label, Phrasebook, Say, Table, Tex

say = Phrasebook(__file__)

FREQUENCIES: tuple[Frequency, ...] = get_args(Frequency)
# For the categories IV, III, II and I.
MATRIX = {"frequent": "AAAC", "probable": "AABC", "possible": "ABBD", "remote": "ABCD", "improbable": "BCCD"}
SYMBOLS = {score: f"B_{index}" for index, score in enumerate(SCORES, 1)}

_FIVE_STEPS = (range(1, 2), range(2, 4), range(4, 7), range(7, 9), range(9, 11))
SCALES = {
    "occurrence": tuple(range(low, low + 2) for low in range(1, 10, 2)),
    "consequence": _FIVE_STEPS,
    "detection": _FIVE_STEPS,
}
# The scores that go with each frequency class, and with each severity category.
USUAL = {"occurrence": SCALES["occurrence"], "consequence": (range(1, 4), *_FIVE_STEPS[2:])}


def rank(frequency: str, severity: int) -> str:
    return MATRIX[frequency][len(CATEGORIES) - severity]


def class_place(mode: Mode, score: str) -> int:
    """Where in `USUAL[score]` the mode's own class is."""
    return FREQUENCIES.index(mode.frequency) if score == "occurrence" else mode.severity - 1


def is_at_odds(mode: Mode, score: str) -> bool:
    """A range passes if any part of it suits the mode's class."""
    return not _overlap(mode.span(score), USUAL[score][class_place(mode, score)])


def spelt(span: range) -> str:
    return f"{span[0]}–{span[-1]}" if len(span) > 1 else str(span[0])


def frequency_name(frequency: str) -> Say:
    return say(f"frequencies.{frequency}")


def severity_table(modes: Sequence[Mode]) -> Table:
    order = sorted(CATEGORIES, reverse=True)
    return _placed(
        say("captions.severity"),
        Column(say("columns.category"), [CATEGORIES[category] for category in order]),
        Column(say("columns.effects"), [say(f"severities.{category}") for category in order]),
        [_numbers(modes, lambda mode, category=category: mode.severity == category) for category in order],
    )


def score_table(modes: Sequence[Mode], score: str) -> Table:
    bands = SCALES[score]
    return _placed(
        say(f"captions.{score}"),
        Column(Tex(SYMBOLS[score]), [spelt(band) for band in bands]),
        Column(say("columns.meaning"), [say(f"{score}.{band[0]}") for band in bands]),
        [_numbers(modes, lambda mode, band=band: _overlap(mode.span(score), band)) for band in bands],
    )


def matrix_table(modes: Sequence[Mode]) -> Table:
    columns, shaded = [Column(say("columns.frequency"), [frequency_name(row) for row in MATRIX])], set()
    for severity in sorted(CATEGORIES, reverse=True):
        cells: list[Label] = []
        for row, frequency in enumerate(MATRIX):
            letter = rank(frequency, severity)
            here = _numbers(modes, lambda mode, cell=(frequency, severity): (mode.frequency, mode.severity) == cell)
            cells.append(say("placed", rank=letter, numbers=here) if here else letter)
            if here:
                shaded.add((row, len(columns)))
        columns.append(Column(say("columns.of_category", category=CATEGORIES[severity]), cells))
    return Table(say("captions.matrix"), columns, shaded=frozenset(shaded), routine=True)


def _placed(caption: Say, keys: Column, meanings: Column, numbers: list[list[int]]) -> Table:
    modes = Column(say("columns.modes"), [say("numbers", numbers=here) if here else None for here in numbers])
    shaded = frozenset((row, 2) for row, here in enumerate(numbers) if here)
    return Table(caption, [keys, meanings, modes], shaded=shaded, routine=True)


def _numbers(modes: Sequence[Mode], fits: Callable[..., bool]) -> list[int]:
    return [number for number, mode in enumerate(modes, 1) if fits(mode)]


def _overlap(one: range, other: range) -> bool:
    return one.start < other.stop and other.start < one.stop
