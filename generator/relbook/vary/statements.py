"""Whether a task's statement follows its inputs from variant to variant."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from relbook.faults import Fault, KeyPath, dotted, fault
from relbook.formula import Quantity
from relbook.inputs.paths import numbers_in
from relbook.language.phrases import Text
from relbook.language.templates import paths_in
from relbook.read.task import Task
from relbook.solution import Table
from relbook.solve.solved import Solved, solve
from relbook.vary.drawing import Drawer, say

TRIAL_DRAWS = 5
# The hours and days of a year, and the seconds or minutes of an hour or a day.
CALENDAR = (8760, 8766, 8784, 365, 366, 3600, 1440, 86400)

# Digits that are no quantity.
_NOT_VALUES = re.compile(
    r"""(?isx)
    \{\{.*?\}\} | \{%.*?%\} | \]\([^)]*\)
    | [\^_]\{[^{}]*\} | [\^_]-?\d+                                          # scripts
    | (?:[^\W\d]|(?-i:[A-ZА-ЯЁІЇЄҐ])-)\d[\w.,/-]*                                              # a model, such as НД-25
    | (?:№|\b(?:рис|табл|fig|table|гост|дсту|iso|iec|мэк)[^\W\d]*\.?(?:\s[рr])?)\s*\d[\d.:–-]*
    | (?:^|(?<=[\n:;.]))\s*\(?\d\d?\)                                      # the parts of a question
    | (?:^|(?<=\n))\s*\d\d?\.\s
    | (?<![\d.,])1\s*(?:[-−]\s*(?=[^\W\d]|\\)|/(?=\s*[^\W\d]))              # 1 − P and 1/h
    """
)
Numbers = Mapping[KeyPath, float]


def _typed_numbers(text: str) -> set[float]:
    digits = re.findall(r"\d+(?:[.,]\d+)?", _NOT_VALUES.sub(" ", text.replace("{,}", ",")))
    return {float(number.replace(",", ".")) for number in digits}


def _drawn_numbers(task: Task) -> list[Numbers]:
    drawer = Drawer(task)
    return [numbers_in(drawer.draw("", attempt)) for attempt in range(TRIAL_DRAWS if task.variation else 0)]


def _changing(own: Numbers, others: Sequence[Numbers]) -> list[KeyPath]:
    return [path for path, value in own.items() if any(other.get(path) != value for other in others)]


def _unmentioned(paths: Iterable[KeyPath], text: str, variants: Sequence[Numbers]) -> list[KeyPath]:
    """An input is as good as mentioned if one that is mentioned equals it in every variant."""
    named, paths = paths_in(text), list(paths)
    mentioned = [path for path in paths if any(path[:length] in named for length in range(1, len(path) + 1))]
    values = {tuple(variant.get(path) for variant in variants) for path in mentioned}
    return [path for path in paths if tuple(variant.get(path) for variant in variants) not in values]


def _only_in_givens(solved: Solved) -> set[float]:
    """The inputs' values that no table or diagram under the statement shows."""
    listed = {float(quantity) for datum in solved.whole.data for quantity in datum.values}
    tables = (exhibit for exhibit in solved.whole.exhibits if isinstance(exhibit, Table))
    cells = (cell for table in tables for column in table.columns for cell in column.cells)
    return listed - {float(cell) for cell in cells if isinstance(cell, Quantity | float)}


def leaves_out_changes(solved: Solved, language: str) -> bool:
    """Whether the statement omits an input of this variant that is not the task's own."""
    task = solved.task
    text = task.file.statement(language) if task.file.statement else ""
    drawn, own = solved.given.plain(), task.given.plain()
    changed = {name for name in drawn if task.variants or drawn[name] != own.get(name)}
    if changed - {path[0] for path in paths_in(text)}:
        return True
    numbers, own_numbers, unseen = numbers_in(drawn), numbers_in(own), _only_in_givens(solved)
    omitted = _unmentioned(_changing(numbers, [own_numbers]), text, [numbers, own_numbers])
    return any(numbers[path] in unseen for path in omitted)


def stale_numbers(task: Task, languages: Sequence[str]) -> list[Fault]:
    """The inputs that vary while the statement may hold them as digits, so that a sheet and its key would differ."""
    statement = task.file.statement
    if statement is None or not (task.variation or task.variants):
        return []
    own, drawn = numbers_in(task.given.plain()), _drawn_numbers(task)
    others = drawn + [numbers_in(variant.given.plain()) for variant in task.variants]
    changing, drawn_paths = _changing(own, others), set(_changing(own, drawn))
    unseen = _only_in_givens(solve(task))
    steady = {round(value * scale, 9) for path, value in own.items() if path not in changing for scale in (1, 100)}

    def faults(language: str) -> Iterator[Fault]:
        text = statement(language)
        typed, named = _typed_numbers(text), {path[0] for path in paths_in(text)}
        where = ("statement", language) if language in statement.by_language else ("statement",)
        reported = set()
        for path in _unmentioned(changing, text, [own, *others]):
            is_unseen = own[path] in unseen
            if own[path] in typed and (is_unseen or (path in drawn_paths and path[0] not in named)):
                sentence = say("typed_number", number=float(own[path]), name=dotted(path))
            elif is_unseen and path in drawn_paths and (strays := typed - steady - set(own.values())):
                sentence = say("unmentioned", numbers=sorted(strays)[:5], name=dotted(path))
            else:
                continue
            if path[0] not in reported:
                reported.add(path[0])
                yield fault(sentence, *where)

    return task.origin.place(found for language in languages for found in faults(language))


def doubtful_numbers(task: Task, languages: Sequence[str]) -> list[Fault]:
    """Notices of what may be meant: a varying input or answer typed as digits, a varying year."""
    if task.variation is None:
        return []
    own = numbers_in(task.given.plain())
    changing = _changing(own, _drawn_numbers(task))
    steady = {value for path, value in own.items() if path not in changing}
    # A value in a long list, or a small count, meets other numbers by chance.
    single = {own[p]: dotted(p) for p in changing if isinstance(p[-1], str) and own[p] not in (*steady, *range(10))}
    notices = []
    file = task.file
    texts: dict[KeyPath, Text | None] = {("title",): file.title, ("statement",): file.statement}
    texts |= {("conclusion",): file.conclusion} | {("labels", key): label for key, label in file.labels.items()}
    for where, text in texts.items():
        typed = {number for language in languages for number in _typed_numbers(text(language))} if text else set()
        named = single | _answers_among(typed - steady, task) if where == ("conclusion",) else single
        notices += [fault(say("also_typed", number=n, name=named[n]), *where) for n in sorted(typed & set(named))]
    if task.method and task.variation.auto:
        drifting = (path for path in changing if path not in task.variation.choices and own[path] in CALENDAR)
        notices += [fault(say("drifting", name=dotted(path), number=own[path]), "vary") for path in drifting]
    return task.origin.place(notices)


def _answers_among(numbers: set[float], task: Task) -> dict[float, str]:
    """Those of three digits or more that are an answer of the task as written, or its percentage, once rounded."""
    long = [number for number in numbers if len(f"{number:.12g}".replace(".", "").strip("0")) >= 3]
    answers = numbers_in(solve(task).whole.values()) if long else {}
    return {
        number: dotted(path)
        for number in long
        for path, value in answers.items()
        if any(math.isclose(number, value * scale, rel_tol=6e-4) for scale in (1, 100))
    }
