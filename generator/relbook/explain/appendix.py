"""The reference tables as grids."""

from relbook.appendix import TABLES
from relbook.appendix.table import Reference
from relbook.document.blocks import Grid, GridCell
from relbook.explain.context import say
from relbook.explain.lookups import appendix_number
from relbook.explain.wording import DASH, Wording
from relbook.language.grammar import local_digits


def appendix_grids(words: Wording) -> dict[str, list[Grid]]:
    """Each table by its name, as a list of one grid."""
    from relbook.appendix.contents import all_tables  # loads SciPy, which most pages do without

    return {name: [_grid(name, table, words)] for name, table in zip(TABLES, all_tables(), strict=True)}


def _grid(name: str, reference: Reference, words: Wording) -> Grid:
    def cell(digits: str, first: bool) -> GridCell:
        return GridCell((local_digits(digits, words.language) or DASH,), "argument" if first else "number")

    head = [GridCell((words.math(tex),), "head") for tex in reference.heads]
    body = [[cell(digits, not index) for index, digits in enumerate(row)] for row in reference.rows]
    number = words.text(appendix_number(name))
    label, use = words.text(say("table", number=number)), words(reference.caption.book(f"{reference.name}.use"))
    return Grid(label, words(reference.caption), [head], body, [use], number=number)
