"""The reference tables as grids."""

from itertools import groupby

from relbook.appendix.table import Reference
from relbook.document.blocks import Grid, GridCell
from relbook.explain.context import say
from relbook.explain.lines import appendix_number
from relbook.explain.wording import DASH, Wording
from relbook.language.grammar import local_digits


def appendix_grids(words: Wording) -> dict[str, list[Grid]]:
    """The parts of each table, by its name."""
    from relbook.appendix.contents import all_tables  # loads SciPy, which most pages do without

    parts = groupby(all_tables(), lambda reference: reference.name)
    return {name: [_grid(part, words) for part in group] for name, group in parts}


def _grid(reference: Reference, words: Wording) -> Grid:
    def cell(digits: str, first: bool) -> GridCell:
        return GridCell((local_digits(digits, words.language) or DASH,), "argument" if first else "number")

    head = [GridCell((words.math(tex),), "head") for tex in reference.heads]
    body = [[cell(digits, not index) for index, digits in enumerate(row)] for row in reference.rows]
    number = words.text(appendix_number(reference.name))
    label, use = words.text(say("table", number=number)), words(reference.caption.book(f"{reference.name}.use"))
    return Grid(label, words(reference.caption), [head], body, [use], number=number)
