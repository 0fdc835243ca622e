"""Finds which of a solution's symbols a task replaces with its own."""

import re
from collections.abc import Iterator

from relbook.faults import Fault, Refusal, each_or_refuse, fault, key_path, refuse_if
from relbook.formula import Quantity, Relation
from relbook.formula.tree import Symbol, walk
from relbook.inputs import Inputs
from relbook.language.notation import expanded, symbol_for
from relbook.language.phrases import LANGUAGES
from relbook.read.task import Task
from relbook.solution import Solution, Table
from relbook.solution.parts import Verdict
from relbook.solution.selection import ancestry
from relbook.solve.labels import Nameable, say

_ARGUMENT = re.compile(r"\([-\d.]+(\\cdot 10\^\{-?\d+\})?\)$")
_INDEX = re.compile(r"_\{?\d+\}?$")


def as_tex(typed: str) -> str:
    """`h_max` and `lambda` are set as a textbook would; anything with TeX's own signs is TeX."""
    text = typed.strip().strip("$").strip()
    return symbol_for(text) if re.fullmatch(r"[^\W\d_]\w*", text) else text


def replaced_symbols(task: Task, given: Inputs, solution: Solution) -> dict[str, str]:
    """The TeX that each key of `symbols` stands for. As with labels, a variant may lack one."""
    things, found = Nameable(solution, given), {}

    def find(key: str) -> None:
        try:
            found[key] = _of_a_path(things, key) or _as_printed(things, key)
        except Refusal as refusal:
            if given is task.given:
                raise Refusal(*(fault(each.sentence, "symbols", key) for each in refusal.faults)) from None

    each_or_refuse(find, task.file.symbols)
    if found and given is task.given:
        refuse_if(_clashes(task, found, solution))
    return found


def _clashes(task: Task, found: dict[str, str], solution: Solution) -> Iterator[Fault]:
    """A new symbol must not be one that the solution keeps, nor stand for two things."""
    printed = {_ARGUMENT.sub("", symbol) for symbol in _symbols(solution)}
    for key, own in task.file.symbols.items():
        for language in task.settings.languages:
            new = _spelling(as_tex(own(language)), language)
            replaced = {_spelling(tex, language) for tex in found.values()}
            kept = {_spelling(symbol, language) for symbol in printed} - replaced
            others = (other for other in found if found[other] != found[key])
            if new in kept or any(_spelling(as_tex(task.file.symbols[o](language)), language) == new for o in others):
                yield fault(say("symbol_taken", symbol=own(language)[:80]), "symbols", key)
                break


def _of_a_path(things: Nameable, key: str) -> str | None:
    path = key_path(key)
    if answer_path := things.answer_path(path):
        symbols = [result.symbol for result in things.results(answer_path) if not isinstance(result, Verdict)]
    elif things.is_input(path):
        shows = things.from_input(path)
        symbols = [each.symbol for each, label in _inputs(things.solution) if each.symbol and shows(each, label)]
    else:
        return None
    # R(100) and R(200) share R, as t₁ and t₂ share t.
    letters = {_ARGUMENT.sub("", symbol) for symbol in symbols}
    if len(letters) > 1:
        letters = {_INDEX.sub("", letter) for letter in letters}
    if len(letters) != 1:
        raise Refusal(Fault(say("no_one_symbol", name=key)))
    return letters.pop()


def _inputs(solution: Solution) -> Iterator[tuple[Quantity, object]]:
    yield from ((each, datum.label) for datum in solution.data for each in datum.values)
    columns = (column for table in solution.exhibits if isinstance(table, Table) for column in table.columns)
    yield from ((cell, column.head) for column in columns for cell in column.cells if isinstance(cell, Quantity))


def _as_printed(things: Nameable, key: str) -> str:
    tex = as_tex(key)
    printed = set(_symbols(things.solution))
    for language in LANGUAGES:
        wanted = _spelling(tex, language)
        if wanted.strip() and any(wanted in _spelling(symbol, language) for symbol in printed):
            return tex
    if re.fullmatch(r"[a-z][\w.\[\]]{3,}", key):
        raise things.unknown(key_path(key))
    raise Refusal(Fault(say("no_such_symbol", name=key[:80])))


def _symbols(solution: Solution) -> Iterator[str]:
    lines = [line for step in solution.steps for line in step.lines]
    yield from (each.symbol for each, _ in _inputs(solution))
    quantities = ancestry([*(x for x in lines if isinstance(x, Quantity)), *(q for x in lines for q in x.needs)])
    formulas = [side for line in lines if isinstance(line, Relation) for side in (line.left, line.right)]
    for quantity in quantities:
        if isinstance(quantity, Quantity):
            yield quantity.symbol
            formulas += [quantity.definition] if quantity.definition else []
    yield from (part.tex for formula in formulas for part in walk(formula) if isinstance(part, Symbol))


def _spelling(tex: str, language: str) -> str:
    """Its commands, words and signs between spaces, without the braces that only group them."""
    tokens = re.findall(r"\\text\{[^{}]*\}|\\[a-zA-Z]+|[^\s{}]", expanded(tex, language, {}))
    return f" {' '.join(tokens)} "
