"""One line of working: symbol = formula = numbers = result."""

from relbook.document.blocks import Block, Formula, Inlines, Paragraph
from relbook.document.mathml import Math, fenced, linear, row, sign, table
from relbook.explain.context import say
from relbook.explain.equations import Printer, number
from relbook.explain.lookups import source_note
from relbook.explain.wording import Wording
from relbook.formula import Expression, Quantity, Relation
from relbook.formula.working import Equations
from relbook.solution import Tex
from relbook.solution.parts import Line, Undefined


def line_block(line: Line, words: Wording, closing: str = "") -> Block:
    """`closing` is the punctuation after the formula."""
    if isinstance(line, Undefined):
        return Paragraph((*undefined(line, words), "."))
    if isinstance(line, Equations):
        return Formula(_system(line, words, closing))
    math = _relation(line, words) if isinstance(line, Relation) else _chain(line, words)
    note = source_note(line, words) if isinstance(line, Quantity) else ()
    return Formula(row(math, Math("mtext", closing)) if closing else math, note)


def undefined(result: Undefined, words: Wording) -> Inlines:
    return words(say("undefined", symbol=Tex(result.symbol), reason=result.reason))


def _chain(quantity: Quantity, words: Wording) -> Math:
    working = words.working
    parts = [words.math(quantity.symbol)]
    if quantity.definition is not None:
        forms = [Printer(words.context, working)(quantity.definition)]
        if working.substitutes(quantity):
            forms.append(Printer(words.context, working, substitute=True)(quantity.definition))
        said = {linear(parts[0]), linear(number(working.shown(quantity), words.language))}
        for form in forms:
            if linear(form) not in said:
                parts += [sign("≈" if quantity.origin == "approximation" and len(parts) == 1 else "="), form]
                said.add(linear(form))
    return row(*parts, words.equals(quantity), words.result(quantity))


def _relation(relation: Relation, words: Wording) -> Math:
    symbols, numbers = (
        Printer(words.context, words.working),
        Printer(words.context, words.working, substitute=True),
    )

    def side(expression: Expression) -> Math:
        if not relation.has_value:
            return symbols(expression)
        if isinstance(expression, Quantity):
            return words.equation(expression)
        forms = dict.fromkeys((symbols(expression), numbers(expression)))
        return row(*[part for form in forms for part in (sign("="), form)][1:])

    return row(side(relation.left), sign(relation.sign), side(relation.right))


def _system(system: Equations, words: Wording, closing: str) -> Math:
    ends = [","] * (len(system.relations) - 1) + [closing]
    rows = ([row(_relation(each, words), Math("mtext", end))] for each, end in zip(system.relations, ends, strict=True))
    return fenced(table(rows, "left"), "{ ")
