"""Tables of how much the observation plans need."""

from collections.abc import Callable, Iterator, Sequence

from relbook.appendix.table import Reference, figures, two_way
from relbook.language.phrases import Phrasebook, Say
from relbook.maths import observation
from relbook.maths.observation import CONFIDENCES, ERRORS, FINE_ERRORS, NORMAL_CVS, PERCENTS, WEIBULL_CVS
from relbook.topics.laws.families.weibull import weibull_shape

say = Phrasebook(__file__)


def _items(
    name: str,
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
    return Reference(name, caption, [r"\beta", letter, *(f"{column:g}" for column in across)], rows)


def _by_error(name: str, caption: Say, cell: Callable[[float, float], str]) -> Reference:
    return two_way(name, caption, r"\delta", FINE_ERRORS, CONFIDENCES, cell, (2, 3))


def observation_tables() -> Iterator[Reference]:
    shapes = {cv: weibull_shape(cv) for cv in WEIBULL_CVS}
    failures = observation.weibull_failures
    yield _items(
        *("observed-items", say("observed-items.caption"), r"\delta", ERRORS, WEIBULL_CVS),
        lambda confidence, error, cv: failures(confidence, error, shapes[cv]),
    )
    yield _items("normal-items", say("observed-items.normal"), r"\delta", ERRORS, NORMAL_CVS, observation.normal_items)
    yield _items(
        *("percentile-items", say("observed-items.percentile"), r"\gamma,\,\%", PERCENTS, observation.TABULATED_STOPS),
        lambda confidence, percent, stop: observation.percentile_items(confidence, percent / 100, int(stop)),
    )
    yield _by_error(
        "observed-failures",
        say("observed-failures.caption"),
        lambda error, confidence: str(failures(confidence, error)),
    )
    yield _by_error(
        "observed-time",
        say("observed-failures.exposure"),
        lambda error, confidence: figures(observation.exposure(confidence, failures(confidence, error))),
    )
