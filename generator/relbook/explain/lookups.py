"""The note beside a line that no calculator can follow: the table to read, or that the value was found numerically."""

from relbook.appendix import TABLES
from relbook.document.blocks import Inlines, Span, joined, plain_text
from relbook.explain.context import say
from relbook.explain.wording import Wording
from relbook.formula import Quantity, evaluate
from relbook.formula.tree import Call, Symbol, walk
from relbook.language.phrases import Say


def appendix_number(table: str) -> Say:
    return say("appendix_number", number=TABLES.index(table) + 1)


def table_link(table: str, sentence: str, words: Wording) -> Inlines:
    name = words(say(sentence, number=appendix_number(table)))
    return (Span("link", name, f"{words.context.appendix}#table-{table}"),)


def source_note(quantity: Quantity, words: Wording) -> Inlines:
    if quantity.origin == "numerical":
        return words(say("found_numerically"))
    parts = walk(quantity.definition) if quantity.definition else ()
    calls = [part for part in parts if isinstance(part, Call) and part.function.table]
    sources = {_source(call, words) for call in calls if _has_value(call)}
    return joined(sorted(sources, key=lambda source: (len(text := plain_text(source)), text)), ", ")


def _has_value(call: Call) -> bool:
    return not any(isinstance(part, Symbol) for part in walk(call))


def _source(call: Call, words: Wording) -> Inlines:
    from relbook.appendix.sources import source_of  # loads SciPy, which most pages do without

    arguments = [float(evaluate(argument)) for argument in call.arguments]
    source = source_of(call.function.name, call.function.table, arguments, float(evaluate(call)))
    has_appendix = words.context.appendix is not None
    if source is None or (source.by_formula and not has_appendix):
        return words(say("found_numerically"))
    if not has_appendix or source.table not in TABLES:
        return words(say("from_a_table"))
    return table_link(source.table, "under_table" if source.by_formula else "from_table", words)
