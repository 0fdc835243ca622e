"""Other frequencies and scores for the same modes."""

from collections.abc import Sequence
from typing import Any

from relbook.kinds.fmeca.failure_modes import Mode
from relbook.kinds.fmeca.scoring import FREQUENCIES, USUAL, class_place
from relbook.kit import Draw

MOST_TRIES = 20


def other_modes(modes: Sequence[Mode], draw: Draw) -> list[dict[str, Any]]:
    """Draws again while the first place is shared, so that the most critical mode needs no tie-break."""
    for _ in range(MOST_TRIES):
        drawn = [_another(mode, draw) for mode in modes]
        worst = [mode.worst_case() for mode in drawn]
        if worst.count(max(worst)) == 1:
            break
    return [mode.plain() for mode in drawn]


def _another(mode: Mode, draw: Draw) -> Mode:
    """The category stays, since the words about the effects fix it. Scores follow their classes."""
    own, detection = class_place(mode, "occurrence"), mode.span("detection")
    place = draw.integer(max(0, own - 1), min(len(FREQUENCIES) - 1, own + 1))
    bands = {
        "occurrence": USUAL["occurrence"][place],
        "consequence": USUAL["consequence"][class_place(mode, "consequence")],
        "detection": range(max(1, detection[0] - 1), min(10, detection[-1] + 1) + 1),
    }
    scores = {score: _within(band, len(mode.span(score)), draw) for score, band in bands.items()}
    return mode.model_copy(update={"frequency": FREQUENCIES[place], **scores})


def _within(band: range, width: int, draw: Draw) -> int | list[int]:
    """A range stays a range, so every variant has the same answer boxes."""
    width = min(width, len(band))
    low = draw.integer(band.start, band.stop - width)
    return low if width == 1 else [low, low + width - 1]
