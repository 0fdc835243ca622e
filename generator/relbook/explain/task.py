"""A solved task as the parts of a page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from relbook.document.blocks import Block, Formula, Group, Inlines, Paragraph, Span, joined
from relbook.document.mathml import Math, row, sign
from relbook.document.renaming import Renaming
from relbook.explain.answer_values import answer_value
from relbook.explain.answers import MOST_SPELT_OUT, answer_lines, class_blocks
from relbook.explain.citations import Citations
from relbook.explain.context import DocumentContext, say
from relbook.explain.exhibits import shown_steps, stated_exhibits
from relbook.explain.figures import illustration
from relbook.explain.lines import line_block
from relbook.explain.prose import prose
from relbook.explain.statement import checked
from relbook.explain.tables import grid
from relbook.explain.wording import Wording
from relbook.faults import each_or_refuse
from relbook.formula import Quantity
from relbook.formula.working import Equations
from relbook.inputs.paths import template_values
from relbook.language.grammar import list_mark
from relbook.language.phrases import Say, Text
from relbook.language.templates import names_in
from relbook.solution import Tex
from relbook.solution.parts import Answer, Datum, Figure, Result, Step, Table, Verdict
from relbook.solve.solved import Solved
from relbook.solve.symbols import as_tex


@dataclass(frozen=True)
class Explained:
    """All but `statement` are empty for a task that is only set."""

    title: Inlines
    statement: Sequence[Block]
    givens: Sequence[Block] = ()
    solution: Sequence[Block] = ()
    answer: Sequence[Block] = ()
    classes: Sequence[Block] = ()


class Explainer:
    def __init__(self, solved: Solved, context: DocumentContext) -> None:
        self.solved, self.task, self.solution = solved, solved.task, solved.asked
        self.context = context
        if solved.symbols:
            context = replace(context, renaming=self._renaming())
        self.words = Wording(context, self.task.time_unit, solved.working)
        # For an answer without its working, which has no need of extra digits.
        self.plain_words = Wording(context, self.task.time_unit)
        self.numbers: dict[Table | Figure, str] = {}

    def _renaming(self) -> Renaming:
        words = Wording(self.context)

        def pair(key: str) -> tuple[Math, Math]:
            with self.task.origin.placing("symbols", key):
                own = self.task.file.symbols[key](words.language)
                return words.math(self.solved.symbols[key]), words.math(as_tex(own))

        return tuple(each_or_refuse(pair, self.solved.symbols))

    def title(self) -> Inlines:
        with self.task.origin.placing("title"):
            return self.words(self.task.file.title or self.task.kind.say("title"))

    def posed(self, with_givens: bool = False) -> Explained:
        """The task as a student gets it. The givens are listed if the statement may not hold them all."""
        statement = self.task.file.statement
        with self.task.origin.placing():
            blocks = self.statement()
            silent = statement is None or not names_in(statement(self.context.language))
            blocks += self._exhibits(stated_exhibits(self.solved, self.context))
            if statement is None or with_givens or (silent and not self._spells_out_numbers()):
                blocks += self._givens()
            # A statement of the lecturer's own says what to assume; the kind's leaves that to this list.
            assumed = list(self._assumptions()) if statement is None else []
            return Explained(self.title(), blocks + assumed + self._what_to_find())

    def worked(self) -> Explained:
        with self.task.origin.placing():
            statement = self.statement() + self._exhibits(stated_exhibits(self.solved, self.context))
            solution = [*self._assumptions(), *self._steps()]
            answer: list[Block] = [Paragraph(line) for line in answer_lines(self.solved, self.words, self.numbers)]
            answer += self._prose("conclusion", self.task.file.conclusion)
            answer += [Paragraph(self.words.sentence(w.sentence), "warning") for w in self.solution.warnings]
            classes = [*class_blocks(self.solved, self.words), *self._prose("note", self.task.file.note)]
            return Explained(self.title(), statement, self._givens() + self._what_to_find(), solution, answer, classes)

    def statement(self) -> list[Block]:
        return self._prose("statement", self.task.file.statement) or [Paragraph(self.words(self.solution.statement))]

    def _spells_out_numbers(self) -> bool:
        statement = self.task.file.statement
        return statement is not None and any(map(str.isdigit, statement(self.context.language)))

    def _prose(self, key: str, text: Text | None) -> list[Block]:
        if text is None:
            return []
        language = self.context.language
        with self.task.origin.placing(key, *([language] if language in text.by_language else [])):
            values = self._values(key)
            source = checked(text(language), values, self.task.unit_key, language)
            return prose(source, self.words.as_typed, self.task.origin, values)

    def _values(self, key: str) -> dict[str, Any]:
        """Where an input and an answer share a name, a conclusion means the answer and a note the input."""
        inputs = template_values(self.solved.given) | self.solution.named
        if key == "statement":
            return dict(inputs)
        answers = {name: answer_value(answer.results) for name, answer in self.solved.whole.answers.items()}
        both = inputs | answers if key == "conclusion" else answers | inputs
        return {"given": inputs, "answers": answers, **both}

    def _what_to_find(self) -> list[Block]:
        if self.task.file.statement is not None:
            return []
        parts = ((answer, *part) for answer in self.solution.answers.values() for part in answer.labelled())
        wanted = joined((self._wanted(*part) for part in parts), "; ")
        return [Paragraph((*wanted, "."), lead=self.words.text(say("find")))] if wanted else []

    def _wanted(self, answer: Answer, label: Say | Text, results: Sequence[Result]) -> Inlines:
        symbols = [Tex(result.symbol) for result in results if not isinstance(result, Verdict)]
        # The number of outliers or of boundaries may itself be part of the answer.
        is_foreseen = answer.indicator or self.task.method or answer.picked
        listed = self.words(symbols) if is_foreseen and len(symbols) <= MOST_SPELT_OUT else ()
        return (*self.words(label), " ", *listed) if listed else self.words(label)

    def _givens(self) -> list[Block]:
        if not self.solution.data:
            return []
        lines = [(*self._datum(datum), ";", Span("break")) for datum in self.solution.data]
        return [Paragraph((*joined(lines, "")[:-2], "."), "givens", self.words.text(say("given")))]

    def _datum(self, datum: Datum) -> Inlines:
        words = self.words
        if not datum.values:
            return words(datum.label)
        if datum.symbol is None or len(datum.values) <= 3:
            values = joined(((words.equation(value),) for value in datum.values), f"{list_mark(words.language)} ")
        else:
            values = (row(words.math(datum.symbol), sign("=")), *words(list(datum.values)))
        return (*values, "\xa0— ", *words(datum.label)) if datum.label else values

    def _assumptions(self) -> Iterator[Block]:
        sentences = [self.words.sentence(remark.sentence) for remark in self.solution.assumptions]
        if sentences:
            yield Paragraph(joined(sentences, " "), "assumptions", self.words.text(say("assumptions")))

    def _steps(self) -> Iterator[Block]:
        steps = shown_steps(self.solved, self.context)
        citations = Citations(self.context.lesson.formulas if self.context.lesson else ())
        several = sum(step.numbered for step in steps) > 1
        count = 0
        for step in steps:
            count += step.numbered
            yield Group("step", list(self._step(step, citations, f"{count}." if step.numbered and several else "")))

    def _step(self, step: Step, citations: Citations, lead: str) -> Iterator[Block]:
        exhibits, name = self._exhibits(step.exhibits), step.sentence.name if step.sentence else ""
        if step.sentence:
            references = {type(part).__name__.lower(): self.numbers[part] for part in reversed(step.exhibits)}
            yield Paragraph(self.words.sentence(step.sentence.adding(**references)), lead=lead)
        for index, line in enumerate(step.lines, 1):
            block = line_block(line, self.words, "." if index == len(step.lines) else ";")
            if isinstance(block, Formula) and isinstance(line, Quantity):
                block = self._citing(block, citations.number_for(block.math, name))
            elif isinstance(block, Formula) and isinstance(line, Equations):
                block = self._citing(block, citations.number_of_step(name))
            yield block
        yield from exhibits

    def _citing(self, line: Formula, number: str) -> Formula:
        if not number:
            return line
        cited = self.words(say("by_formula", number=number))
        return replace(line, note=(*cited, ", ", *line.note) if line.note else cited)

    def _exhibits(self, exhibits: Sequence[Table | Figure]) -> list[Block]:
        blocks: list[Block] = []
        for exhibit in exhibits:
            number = self.numbers[exhibit] = self.context.next_number(type(exhibit).__name__.lower())
            if isinstance(exhibit, Table):
                blocks.append(grid(exhibit, number, self.words))
            else:
                caption = self.words.sentence(exhibit.caption)
                figure = illustration(exhibit.picture, caption, number, self.words)
                blocks.append(replace(figure, source=self.task.origin.file))
        return blocks
