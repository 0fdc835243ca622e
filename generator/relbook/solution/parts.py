"""The parts of a worked solution, in no language and no format."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, TypeAlias

from relbook.faults import KeyPath
from relbook.formula import PLAIN, Expression, Quantity, Relation, Unit
from relbook.formula.working import Equations
from relbook.language.phrases import Say, Text
from relbook.solution.figures import Label, Picture
from relbook.solution.indicators import Indicator


@dataclass(frozen=True, eq=False)
class Undefined:
    """A quantity that has no value here. It prints as a dash, with the reason.

    `unit` is the one that a value would have had. Without it, a student's answer box would give the answer away.
    """

    symbol: str
    reason: Say
    needs: tuple[Quantity, ...] = ()
    unit: Unit = PLAIN


@dataclass(frozen=True, eq=False)
class Verdict:
    """An answer that is a choice. `options` holds the words for each value that it could have had.

    `about` says which of several like verdicts this is. `synonyms` are other words by which a student may name a value.
    """

    value: str | bool
    options: Mapping[Any, Label]
    needs: tuple[Quantity, ...] = ()
    about: Label | None = None
    synonyms: Mapping[str, Any] = field(default_factory=dict)

    @property
    def words(self) -> Label:
        return self.options[self.value]


@dataclass(frozen=True, eq=False)
class NameSets(Verdict):
    """An answer that is a list of sets of names; `name_sets` makes one.

    A student writes it out, or on a screen picks it from `options`. `marks` holds what the page calls each name.
    """

    sets: tuple[tuple[str, ...], ...] = ()
    marks: Mapping[str, str] = field(default_factory=dict)


Result = Quantity | Undefined | Verdict
Line = Quantity | Undefined | Relation | Equations
Results: TypeAlias = "Result | Sequence[Results] | Mapping[str, Results]"
Cell = Label | Undefined | Verdict | float | None
# What a passage is there for: the name of an answer, or a quantity. With none it is always shown.
Purpose = Sequence[str | Quantity]


@dataclass(frozen=True, eq=False)
class Column:
    """The unit, if not stated, is that of the cells. `total` goes in a last row."""

    head: Label
    cells: Sequence[Cell]
    unit: Unit | None = None
    total: Cell = None


@dataclass(frozen=True, eq=False)
class Table:
    """`across` turns it on its side, the heads in the first column; `wide` gives it a landscape page.

    A `routine` table or figure is much the same in every task of its kind, so a lesson prints it only with examples.
    An `abridged` table holds some of the rows of long lists, and the answer points to it for the whole of them.
    """

    caption: Say
    columns: Sequence[Column]
    across: bool = False
    wide: bool = False
    shaded: frozenset[tuple[int, int]] = frozenset()  # (row, column)
    routine: bool = False
    abridged: bool = False

    def __post_init__(self) -> None:
        if len({len(column.cells) for column in self.columns}) > 1:
            raise ValueError("the columns of a table must be of one length")


@dataclass(frozen=True, eq=False)
class Figure:
    caption: Say
    picture: Picture
    routine: bool = False


@dataclass(frozen=True, eq=False)
class Step:
    """A sentence, then formulas, then tables and figures.

    The sentence may name the first of these as `{{ table }}` or `{{ figure }}`. `sample` prints only
    so many of the lines, where a table holds the rest. A step that is not `numbered` goes on from the last.
    One that is `on_request` is shown only where `ask` needs it.
    """

    sentence: Say | None
    lines: Sequence[Line] = ()
    exhibits: Sequence[Table | Figure] = ()
    about: Purpose = ()
    sample: int | None = None
    numbered: bool = True
    on_request: bool = False


@dataclass(frozen=True, eq=False)
class Remark:
    sentence: Say
    about: Purpose = ()


@dataclass(frozen=True, eq=False)
class Datum:
    """A line of the givens: one quantity, a list under a general symbol, or words alone."""

    label: Label
    values: Sequence[Quantity] = ()
    symbol: str | None = None


@dataclass(frozen=True, eq=False)
class Answer:
    """One that is not `asked` is reported in JSON, but set as a question only where `ask` names it.

    `qualifier` tells apart two estimates of one indicator. `part_labels` name single results, or lists of them.
    """

    name: str
    results: Results
    label: Say | Text
    indicator: Indicator | None = None
    asked: bool = True
    qualifier: Say | None = None
    picked: frozenset[Result] | None = field(default=None)
    part_labels: Mapping[KeyPath, Say | Text] = field(default_factory=dict)

    @property
    def full_label(self) -> Say | Text:
        return self.qualifier.adding(name=self.label) if self.qualifier else self.label

    def label_of(self, path: KeyPath) -> Say | Text:
        """That of the smallest named part that holds the result."""
        starts = (path[:length] for length in range(len(path), 1, -1))
        return next((self.part_labels[start] for start in starts if start in self.part_labels), self.full_label)

    def labelled(self) -> list[tuple[Say | Text, list[Result]]]:
        """The results under each label. An empty list keeps the answer's own."""
        if not self.part_labels:
            return [(self.full_label, [result for _, result in self.leaves()])]
        whole = replace(self, label=self.full_label, qualifier=None)
        parts: dict[int, tuple[Say | Text, list[Result]]] = {}
        for path, result in self.leaves():
            label = whole.label_of(path)
            parts.setdefault(id(label), (label, []))[1].append(result)
        return list(parts.values()) or [(whole.label, [])]

    def leaves(self) -> Iterator[tuple[KeyPath, Result]]:
        for path, result in _leaves(self.results, (self.name,)):
            if self.picked is None or result in self.picked:
                yield path, result


@dataclass(frozen=True, eq=False)
class Slip:
    """A typical mistake: what a student who makes it gets in place of `quantity`."""

    quantity: Quantity
    sentence: Say
    wrong: Expression


@dataclass(frozen=True, eq=False)
class Limits:
    """The values that a quantity can have at all, where its unit does not tell."""

    name: str
    quantity: Quantity
    least: int | None = None
    most: int | None = None
    whole: bool = False

    def admits(self, value: Decimal) -> bool:
        too_low = self.least is not None and value < self.least
        too_high = self.most is not None and value > self.most
        return not (too_low or too_high or (self.whole and value != value.to_integral_value()))


def _leaves(results: Results, path: KeyPath) -> Iterator[tuple[KeyPath, Result]]:
    if isinstance(results, Result):
        yield path, results
        return
    for key, part in results.items() if isinstance(results, Mapping) else enumerate(results):
        yield from _leaves(part, (*path, key))


def plain_value(results: Results) -> Any:
    """The results as JSON holds them."""
    match results:
        case Quantity():
            whole = results.unit.name == "count" and results.value == results.value.to_integral_value()
            return int(results.value) if whole else float(results) + 0.0
        case Undefined():
            return None
        case NameSets():
            return [list(names) for names in results.sets]
        case Verdict():
            return results.value
        case Mapping():
            return {key: plain_value(part) for key, part in results.items()}
    return [plain_value(part) for part in results]
