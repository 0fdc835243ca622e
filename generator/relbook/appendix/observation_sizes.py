"""Tables of how much the observation plans need."""

from collections.abc import Callable, Iterator, Sequence

from relbook.appendix.table import Reference, figures, two_way
from relbook.language.phrases import Phrasebook, Say
from relbook.maths import observation
from relbook.maths.observation import CONFIDENCES, ERRORS, FINE_ERRORS, NORMAL_CVS, PERCENTS, STOPS, WEIBULL_CVS
from relbook.topics.laws.families.weibull import weibull_shape

say = Phrasebook(__file__)


def _items(
    caption: Say,
    letter: str,
    down: Sequence[float],
    across: Sequence[float],
    size: Callable[[float, float, float], int],
) -> Reference:
    """A block of rows for each confidence."""
    rows = [
        [f"{confidence:g}", f"{row:g}", *(str(size(confidence, row, column)) for column in across)]
        for confidence in CONFIDENCES
        for row in down
    ]
    return Reference("observed-items", caption, [r"\beta", letter, *(f"{column:g}" for column in across)], rows)


def _by_error(caption: Say, cell: Callable[[float, float], str]) -> Reference:
    return two_way("observed-failures", caption, r"\delta", FINE_ERRORS, CONFIDENCES, cell, (2, 3))


def observation_tables() -> Iterator[Reference]:
    shapes = {cv: weibull_shape(cv) for cv in WEIBULL_CVS}
    failures = observation.weibull_failures
    yield _items(
        *(say("observed-items.caption"), r"\delta", ERRORS, WEIBULL_CVS),
        lambda confidence, error, cv: failures(confidence, error, shapes[cv]),
    )
    yield _items(say("observed-items.normal"), r"\delta", ERRORS, NORMAL_CVS, observation.normal_items)
    yield _items(
        *(say("observed-items.percentile"), r"\gamma,\,\%", PERCENTS, STOPS),
        lambda confidence, percent, stop: observation.percentile_items(confidence, percent / 100, int(stop)),
    )
    yield _by_error(say("observed-failures.caption"), lambda error, confidence: str(failures(confidence, error)))
    yield _by_error(
        say("observed-failures.exposure"),
        lambda error, confidence: figures(observation.exposure(confidence, failures(confidence, error))),
    )
