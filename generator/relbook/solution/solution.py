"""A worked solution, which a kind fills in step by step."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from relbook.formula import Quantity, Unit, given, node
from relbook.formula.tree import Operand
from relbook.language.phrases import Phrasebook, Say, Text
from relbook.solution.figures import Label
from relbook.solution.indicators import Indicator, Source
from relbook.solution.names import Names
from relbook.solution.parts import (
    Answer,
    Datum,
    Figure,
    Limits,
    Line,
    Purpose,
    Remark,
    Results,
    Slip,
    Step,
    Table,
    plain_value,
)


@dataclass
class Solution:
    """Inputs and answers are named by the sentences `inputs.NAME` and `answers.NAME` of `say`.

    `statement` describes the situation for a task that has no statement of its own; the givens and
    what to find are added to it. `source` and `items` class the indicators unless the task says otherwise.
    """

    say: Phrasebook
    statement: Say
    source: Source = "calculated"
    items: int = 1
    data: list[Datum] = field(default_factory=list)
    exhibits: list[Table | Figure] = field(default_factory=list)
    assumptions: list[Remark] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    answers: dict[str, Answer] = field(default_factory=dict)
    warnings: list[Remark] = field(default_factory=list)
    slips: list[Slip] = field(default_factory=list)
    limits: list[Limits] = field(default_factory=list)  # a variant that breaks one is not dealt
    named: dict[str, Any] = field(default_factory=dict)  # for a statement, in place of the inputs of these names
    name_of: Names = field(default_factory=Names)  # name_of("elements", "pump") is the task's label for it, if any

    def given(self, name: str | Label, symbol: str, value: float, unit: Unit | None = None) -> Quantity:
        """Lists an input among the givens. `name` is its key, or the words for it."""
        quantity = given(symbol, value, unit)
        self.data.append(Datum(self._input_label(name), [quantity]))
        return quantity

    def givens(
        self, name: str | Label, letter: str, values: Sequence[float], unit: Unit | None = None
    ) -> list[Quantity]:
        """Lists several values, numbered from 1 if there is more than one."""
        if len(values) == 1:
            return [self.given(name, letter, values[0], unit)]
        quantities = numbered(letter, values, unit)
        if quantities:
            self.data.append(Datum(self._input_label(name), quantities, indexed(letter, "i")))
        return quantities

    def condition(self, words: Say) -> None:
        """Lists a given that is not a number."""
        self.data.append(Datum(words))

    def exhibit(self, exhibit: Table | Figure) -> None:
        """Adds a table or a diagram to the statement. Students see it, so it must hold no answer."""
        self.exhibits.append(exhibit)

    def assume(self, sentence: Say, about: Purpose = ()) -> None:
        self.assumptions.append(Remark(sentence, about))

    def warn(self, sentence: Say, about: Purpose = ()) -> None:
        self.warnings.append(Remark(sentence, about))

    def step(
        self,
        sentence: Say | None,
        *parts: Line | Table | Figure,
        about: Purpose = (),
        sample: int | None = None,
        numbered: bool = True,
    ) -> None:
        """Says what is found and why, then shows the lines, tables and figures that do it."""
        if isinstance(sentence, str):
            raise TypeError("a step starts with say(KEY) or None, so that its words can be translated")
        lines = [part for part in parts if not isinstance(part, Table | Figure)]
        exhibits = [part for part in parts if isinstance(part, Table | Figure)]
        self.steps.append(Step(sentence, lines, exhibits, about, sample, numbered and sentence is not None))

    def answer(
        self,
        name: str,
        results: Results,
        indicator: Indicator | None = None,
        *,
        label: Say | Text | None = None,
        asked: bool = True,
        qualifier: Say | None = None,
    ) -> None:
        self.answers[name] = Answer(name, results, label or self.say(f"answers.{name}"), indicator, asked, qualifier)

    def slip(self, quantity: Quantity, sentence: Say, wrong: Operand) -> None:
        """Records a typical mistake. It is carried into every answer that follows from the quantity."""
        self.slips.append(Slip(quantity, sentence, node(wrong)))

    def values(self) -> dict[str, Any]:
        return {name: plain_value(answer.results) for name, answer in self.answers.items()}

    def _input_label(self, name: str | Label) -> Label:
        if not isinstance(name, str):
            return name
        nested = f"keys.{name.rpartition('.')[2]}"
        if f"inputs.{name}" not in self.say and nested in self.say:
            return self.say(nested)
        return self.say(f"inputs.{name}")


def indexed(letter: str, index: object) -> str:
    """`t` with index 3 is t₃; `#` in the letter marks another place for the index."""
    if "#" in letter:
        return letter.replace("#", str(index))
    return f"{{{letter}}}_{{{index}}}"


def numbered(letter: str, values: Sequence[float], unit: Unit | None = None) -> list[Quantity]:
    """Inputs numbered from 1 that are not listed among the givens, because a table shows them."""
    return [given(indexed(letter, index), value, unit) for index, value in enumerate(values, 1)]


def of(function: str, argument: Quantity | float) -> str:
    """The symbol of a function's value at a number: R(100)."""
    digits, _, power = f"{float(argument):.10g}".partition("e")
    return rf"{function}({digits}\cdot 10^{{{int(power)}}})" if power else f"{function}({digits})"
