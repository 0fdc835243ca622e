"""Failure modes, effects and criticality analysis: ranks from a matrix, criticality from three scores."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from relbook.kinds.fmeca import scoring
from relbook.kinds.fmeca.failure_modes import CATEGORIES, SCORES, Mode
from relbook.kinds.fmeca.recipe import other_modes
from relbook.kit import (
    COUNT,
    Column,
    Draw,
    Fault,
    Inputs,
    Kind,
    Label,
    Phrasebook,
    Quantity,
    Say,
    Solution,
    Table,
    Tex,
    Verdict,
    define,
    fault,
    given,
)
from relbook.kit.advanced import Several, Text

say = Phrasebook(__file__)

MOST_MODES = 100
MOST_LINES = 8
SAMPLE_LINES = 3
# Only the first spelling is printed; the second is the letter as a Cyrillic keyboard types it.
RANKS = {letter: Text({"": letter, "typed": typed}) for letter, typed in zip("ABCD", "АВСД", strict=True)}


class Given(Inputs):
    modes: Several[Mode]

    def faults(self) -> Iterator[Fault]:
        if not 1 <= len(self.modes) <= MOST_MODES:
            yield fault(say("errors.how_many", count=len(self.modes), most=MOST_MODES), "modes")


@dataclass(frozen=True)
class Row:
    """`criticality` is one value, or the least and the greatest."""

    number: int
    mode: Mode
    rank: Verdict
    criticality: list[Quantity]

    @property
    def priority(self) -> tuple[int, int, int]:
        return self.mode.worst_case(), self.mode.severity, scoring.class_place(self.mode, "occurrence")


def solve(inputs: Given) -> Solution:
    """Reads each mode's rank, A to D, from the matrix of severity and frequency. Its criticality is C = B₁·B₂·B₃.

    A score given as a range gives a least and a greatest C. Modes are put in order by the greatest C, then by severity,
    then by occurrence.
    """
    work, modes = Solution(say, say("statement")), inputs.modes
    rows = [_row(work, number, mode, len(modes) > 1) for number, mode in enumerate(modes, 1)]
    frequencies = Column(say("columns.frequency"), [scoring.frequency_name(mode.frequency) for mode in modes])
    work.exhibit(Table(say("captions.modes"), [*_described(rows), _severities(rows), frequencies, *_scores(rows)]))
    work.assume(say("one_at_a_time"))

    # These steps stay whatever is asked, because the worksheet records the ranks.
    meanings = [say(f"ranks.{letter}") for letter in sorted({str(row.rank.value) for row in rows})]
    work.step(say("find.severity"), scoring.severity_table(modes))
    work.step(say("find.readings", readings=[_reading(row) for row in rows] if len(rows) <= MOST_LINES else []))
    work.step(say("find.rank", meanings=meanings), scoring.matrix_table(modes), numbered=False)
    work.answer("rank", [row.rank for row in rows])

    values = [value for row in rows for value in row.criticality]
    sampled, ranged = len(values) > MOST_LINES, len(values) > len(rows)
    scales = [scoring.score_table(modes, score) for score in SCORES]
    work.step(say("find.scores", caution=say("ordinal")), *scales, about=values)
    sentence = say("find.criticality", several=len(rows) > 1, ranged=ranged, sampled=sampled)
    work.step(sentence, *values, about=values, sample=SAMPLE_LINES if sampled else None)
    work.answer("criticality", [row.criticality if len(row.criticality) > 1 else row.criticality[0] for row in rows])
    _put_in_order(work, rows, values)
    for doubt in _doubts(rows):
        work.warn(doubt, about=values)
    return work


def _reading(row: Row) -> Say:
    frequency, category = scoring.frequency_name(row.mode.frequency), CATEGORIES[row.mode.severity]
    return say("reading", mode=say("mode", number=row.number), frequency=frequency, category=category, rank=row.rank)


def _doubts(rows: Sequence[Row]) -> Iterator[Say]:
    """One for each frequency, and each category, whose modes have scores that do not go with it."""
    classes: dict[str, Sequence[Label]] = {
        "occurrence": [scoring.frequency_name(frequency) for frequency in scoring.FREQUENCIES],
        "consequence": list(CATEGORIES.values()),
    }
    for score, bands in scoring.USUAL.items():
        at_odds = [row for row in rows if scoring.is_at_odds(row.mode, score)]
        for place, (name, band) in enumerate(zip(classes[score], bands, strict=True)):
            if numbers := [row.number for row in at_odds if scoring.class_place(row.mode, score) == place]:
                yield say(f"warnings.{score}", numbers=numbers, of=name, usual=scoring.spelt(band))


def _row(work: Solution, number: int, mode: Mode, several: bool) -> Row:
    about = say("mode", number=number) if several else None
    rank = Verdict(scoring.rank(mode.frequency, mode.severity), RANKS, about=about)
    ranged = any(len(mode.span(score)) > 1 for score in SCORES)
    ends = [(0, r"\,\min"), (-1, r"\,\max")] if ranged else [(0, "")]
    values = []
    for end, mark in ends:
        spans = enumerate(map(mode.span, SCORES), 1)
        b1, b2, b3 = (given(f"B_{{{i}{mark if len(span) > 1 else ''}}}", span[end]) for i, span in spans)
        index = f"{number}{mark}" if several else mark.removeprefix(r"\,")
        values.append(value := define(f"C_{{{index}}}" if index else "C", b1 * b2 * b3, COUNT))
        work.slip(value, say("slips.added"), b1 + b2 + b3)
        work.slip(value, say("slips.no_detection"), b1 * b2)
        work.slip(value, say("slips.category"), b1 * mode.severity * b3)
    return Row(number, mode, rank, values)


def _put_in_order(work: Solution, rows: list[Row], values: list[Quantity]) -> None:
    order = sorted(rows, key=lambda row: row.priority, reverse=True)
    options = {str(row.number): say("mode", number=row.number) for row in rows}
    first = Verdict(str(order[0].number), options, tuple(values))
    work.answer("most_critical", first, asked=len(rows) > 1)
    if len(rows) == 1:
        work.step(say("find.one_row"), _worksheet(order), about=values)
        return
    worst = [row.mode.worst_case() for row in rows]
    leaders = [row.number for row in rows if row.mode.worst_case() == max(worst)]
    others = [row for row in rows if row.number not in leaders]
    sentence = say(
        "find.worksheet",
        first=say("named_mode", mode=first, name=order[0].mode.name, element=order[0].mode.element),
        ranged=len(values) > len(rows),
        tied=len(set(worst)) < len(rows),
        urgent=[row.number for row in others if row.rank.value == "A"],
        grave=[row.number for row in others if row.rank.value != "A" and row.mode.severity == max(CATEGORIES)],
    )
    work.step(sentence, _worksheet(order), about=values)
    if len(leaders) > 1:
        work.warn(say("warnings.shared", numbers=leaders), about=["most_critical"])


def _worksheet(rows: Sequence[Row]) -> Table:
    def criticality(row: Row) -> Quantity | str:
        return row.criticality[0] if len(row.criticality) == 1 else "–".join(f"{c.value:f}" for c in row.criticality)

    columns = [
        *_described(rows),
        *_words(rows, "causes", "effects", "detection_method"),
        _severities(rows),
        Column(say("columns.rank"), [row.rank for row in rows]),
        *_scores(rows),
        Column(Tex("C"), [criticality(row) for row in rows]),
        *_words(rows, "actions"),
    ]
    return Table(say("captions.worksheet"), columns, wide=True)


def _described(rows: Sequence[Row]) -> list[Column]:
    return [Column(say("columns.number"), [row.number for row in rows]), *_words(rows, "element", "name")]


def _words(rows: Sequence[Row], *fields: str) -> list[Column]:
    """A field that no mode fills in gets no column."""
    columns = (Column(say(f"columns.{field}"), [getattr(row.mode, field) for row in rows]) for field in fields)
    return [column for column in columns if any(column.cells)]


def _severities(rows: Sequence[Row]) -> Column:
    return Column(say("columns.severity"), [CATEGORIES[row.mode.severity] for row in rows])


def _scores(rows: Sequence[Row]) -> list[Column]:
    return [
        Column(Tex(symbol), [scoring.spelt(row.mode.span(score)) for row in rows])
        for score, symbol in scoring.SYMBOLS.items()
    ]


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    return {"modes": other_modes(inputs.modes, draw)}


EXAMPLE = {
    "modes": [
        {"name": name, "severity": severity, "frequency": frequency} | dict(zip(SCORES, scores, strict=True))
        for name, severity, frequency, *scores in [
            ({"en": "Seal leaks", "ru": "Течь уплотнения", "uk": "Теча ущільнення"}, 2, "probable", 7, 5, 2),
            ({"en": "Shaft breaks", "ru": "Излом вала", "uk": "Злам вала"}, 3, "remote", 3, 8, [6, 7]),
            ({"en": "Casing bursts", "ru": "Разрыв корпуса", "uk": "Розрив корпусу"}, 4, "improbable", 1, 10, 4),
        ]
    ]
}
ANSWERS = ("rank", "criticality", "most_critical")
KIND = Kind(say, Given, solve, EXAMPLE, recipe, answers=ANSWERS)
