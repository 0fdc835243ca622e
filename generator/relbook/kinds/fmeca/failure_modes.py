"""One failure mode as it is typed: its classes, its scores and the words of its worksheet row."""

import math
import re
from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, PlainValidator, ValidationInfo

from relbook.kit import Fault, Inputs, Phrasebook, Words, fault
from relbook.kit.advanced import Invalid, Wanted, as_list, number_field

say = Phrasebook(__file__)

CATEGORIES = {1: "I", 2: "II", 3: "III", 4: "IV"}
Frequency = Literal["improbable", "remote", "possible", "probable", "frequent"]

_WHOLE_SCORE = number_field(int, lambda x: 1 <= x <= 10, say("want.score"))


def _score(value: Any, info: ValidationInfo) -> int | list[int]:
    dashed = re.fullmatch(r"\s*(\d+)\s*[-–—]\s*(\d+)\s*", value) if isinstance(value, str) else None
    typed = dashed.groups() if dashed else as_list(value)
    if not 1 <= len(typed) <= 2:
        raise Invalid(Fault(say("errors.not_a_range", count=len(typed))))
    low, high = (int(_WHOLE_SCORE.read(end, info)) for end in (typed[0], typed[-1]))
    if low > high:
        raise Invalid(Fault(say("errors.backwards", low=high, high=low)))
    return low if low == high else [low, high]


def _from_roman(value: Any) -> Any:
    typed = str(value).strip().upper().replace("І", "I")
    return next((number for number, roman in CATEGORIES.items() if roman == typed), value)


Score = Annotated[
    int | list[int], PlainValidator(_score, json_schema_input_type=int | str | list[int]), Wanted(say("want.score"))
]
Severity = Annotated[int, number_field(int, lambda x: 1 <= x <= 4, say("want.severity")), BeforeValidator(_from_roman)]


class Mode(Inputs):
    name: Words
    severity: Severity
    frequency: Frequency
    occurrence: Score
    consequence: Score
    detection: Score
    element: Words | None = None
    causes: Words | None = None
    effects: Words | None = None
    detection_method: Words | None = None
    actions: Words | None = None

    def faults(self) -> Iterator[Fault]:
        if not any(words.strip() for words in self.name.by_language.values()):
            yield fault(say("errors.nameless"), "name")

    def span(self, score: str) -> range:
        """Every value that the score of this name may have."""
        value = getattr(self, score)
        low, high = value if isinstance(value, list) else (value, value)
        return range(low, high + 1)

    def worst_case(self) -> int:
        return math.prod(self.span(score)[-1] for score in SCORES)


SCORES = ("occurrence", "consequence", "detection")
