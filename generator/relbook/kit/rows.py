"""Like lines, one to a row: a few are worked, and a table holds them all."""

from dataclasses import dataclass

from relbook.language.phrases import Say
from relbook.solution import Solution, Table
from relbook.solution.parts import Line


@dataclass(frozen=True)
class Rows:
    """Up to `most` rows are all worked, and need no table. Of more, only the first `worked` lines of a step are."""

    work: Solution
    count: int
    most: int = 6
    worked: int = 2

    @property
    def are_tabulated(self) -> bool:
        return self.count > self.most

    def step(self, sentence: Say, *lines: Line, table: Table | None = None, numbered: bool = True) -> None:
        if self.are_tabulated:
            self.work.step(sentence, *lines, *[table] if table else [], sample=self.worked, numbered=numbered)
        else:
            self.work.step(sentence, *lines, numbered=numbered)

    def table(self, sentence: Say, table: Table, *, numbered: bool = True) -> None:
        """One table for several steps, under a sentence of its own."""
        if self.are_tabulated:
            self.work.step(sentence, table, numbered=numbered)
