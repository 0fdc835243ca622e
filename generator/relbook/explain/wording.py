"""Turns sentences, numbers and units into the inline content of one language."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import Any

from jinja2 import TemplateError, TemplateSyntaxError
from markdown_it.token import Token

from relbook.document.blocks import Inlines, Span, as_math, joined, plain_text
from relbook.document.mathml import Math, row, sign, space
from relbook.document.tex import BadTex
from relbook.explain import markup
from relbook.explain.answer_values import result_behind
from relbook.explain.context import DocumentContext, say
from relbook.explain.equations import number
from relbook.faults import Fault, Refusal
from relbook.formula import PERCENT, Quantity, Unit, given
from relbook.formula.evaluate import EXACT
from relbook.formula.rounding import Shown, show
from relbook.formula.working import Working
from relbook.inputs.model import unknown_key
from relbook.language.grammar import MINUS, NBSP, after, and_between, capitalised, list_mark, local_digits
from relbook.language.phrases import Say, Text
from relbook.language.templates import Rounded, Styled, fill, names_in
from relbook.read.task import HOURS
from relbook.resources import PACKAGE
from relbook.solution.figures import Label, Tex
from relbook.solution.parts import Verdict

DASH = "—"
MOST_LISTED = 400
UNIT_NAMES = {"hour": "h", "hours": "h", "days": "day", "months": "month", "years": "year", "cycles": "cycle"}


@dataclass
class Wording:
    """`time_unit` is the task's; `working` fixes the digits of its quantities.

    `values`, if there is one, prints the values that stand in a text.
    """

    context: DocumentContext
    time_unit: Text = HOURS
    working: Working = field(default_factory=Working)
    values: "Wording | None" = None

    @property
    def language(self) -> str:
        return self.context.language

    @cached_property
    def as_typed(self) -> "Wording":
        """For the lecturer's own text, whose symbols are never replaced."""
        return replace(self, context=replace(self.context, renaming=()), values=self) if self.context.renaming else self

    def __call__(self, value: Any) -> Inlines:
        if self.values:
            return self.values(value)
        match value := result_behind(value):
            case Say():
                return self._said(value)
            case Text():
                return self.as_typed.marked_up(value(self.language))
            case Tex():
                return (self.math(value.source),)
            case Verdict():
                return self(value.words)
            case bool():
                return self(say("yes" if value else "no"))
            case Quantity() | Rounded() | int() | float() | Decimal():
                return self._measured(_quantity(value))
            case Styled():
                return self._styled(value)
            case list() | tuple():
                return self._listed(value, self)
            case None:
                return (DASH,)
            case Mapping():
                raise TypeError(f"name one of {', '.join(map(str, value))}")
        return markup.literal(str(value))

    def _said(self, sentence: Say) -> Inlines:
        source = self.context.template(sentence)
        if "{" not in source and "$" not in source:
            return markup.plain_words(source)
        try:
            text, slots = self.filled(source, sentence.values)
        except Refusal as refusal:
            if sentence.book.path.is_relative_to(PACKAGE) or source != sentence.template(self.language):
                raise
            # The sentence is an added kind's own, so the task is not to blame.
            path, file = tuple(sentence.key.split(".")), str(sentence.book.path)
            raise Refusal(*(Fault(fault.sentence, path, file) for fault in refusal.faults)) from None
        said = self.from_tokens(markup.inline_tokens(text.strip()), slots)
        return _euphonious(said) if self.language == "uk" else said

    def sentence(self, value: Any) -> Inlines:
        return capital(self(value))

    def text(self, value: Any) -> str:
        return plain_text(self(value))

    def labelled(self, label: Label, unit: Unit | None = None) -> Inlines:
        """A column's head or an axis's label: "Time t, h"."""
        name = self.unit(unit) if unit else ()
        return (*self(label), f",{NBSP}", *name) if name else self(label)

    def math(self, tex: str) -> Math:
        try:
            return self.context.math(tex)
        except BadTex as error:
            raise Refusal(Fault(say("errors.bad_tex", part=str(error), tex=tex[:80]))) from None

    def filled(self, source: str, values: Mapping[str, Any]) -> tuple[str, list[Any]]:
        """The template's text with a slot for each value, and the values."""
        slots: list[Any] = []

        def hold(value: Any) -> str:
            slots.append(value)
            return markup.slot(len(slots) - 1)

        try:
            return fill(source.replace("\ue000", ""), values, self.language, hold, self._count), slots
        except TemplateSyntaxError as error:
            key = "errors.bad_condition" if "{%" in source else "errors.bad_template"
            raise Refusal(Fault(say(key, reason=error.message))) from None
        except (TemplateError, ArithmeticError, TypeError, ValueError, LookupError, RecursionError) as error:
            unknown = () if isinstance(error, RecursionError) else sorted(names_in(source) - set(values))
            faults = [Fault(unknown_key(name, values).sentence) for name in unknown]
            if not faults and "'list'" in str(error):
                faults = [Fault(say("errors.list_as_number"))]
            raise Refusal(*faults or [Fault(say("errors.bad_template", reason=str(error)[:200]))]) from None

    def marked_up(self, source: str, values: Mapping[str, Any] | None = None) -> Inlines:
        text, slots = (source.replace("\ue000", ""), []) if values is None else self.filled(source, values)
        return self.from_tokens(markup.inline_tokens(text.strip()), slots)

    def from_tokens(self, tokens: Sequence[Token], slots: Sequence[Any]) -> Inlines:
        try:
            return markup.inlines(tokens, lambda tex: self.slotted_math(tex, slots), lambda i: self(slots[i]))
        except (TypeError, IndexError, ArithmeticError) as error:
            raise Refusal(Fault(say("errors.bad_template", reason=str(error)[:200]))) from None

    def slotted_math(self, tex: str, slots: Sequence[Any]) -> Math:
        return self.math(markup.SLOT.sub(lambda match: self._tex(slots[int(match[1])]), tex))

    def unit(self, unit: Unit, count: Decimal = Decimal(5)) -> Inlines:
        if unit.label:
            return self(unit.label)
        if not unit.power:
            return ("%",) if unit == PERCENT else ()
        if unit.of == "FIT":
            return (unit.of,)
        name = unit.of or self.time_unit(self.language)
        key = f"units.{UNIT_NAMES.get(name, name)}"
        word = self(say(key, n=count if unit.power == 1 else 1)) if key in say else markup.literal(name)
        return word if unit.power == 1 else (*word, Span("sup", (str(unit.power).replace("-", MINUS),)))

    def digits(self, shown: Shown) -> Inlines:
        digits, power = shown.parts()
        start = f"1{NBSP}{MINUS}{NBSP}" if shown.below_one else ""
        if not power:
            return (start + local_digits(digits, self.language),)
        mantissa = "" if digits == "1" else f"{local_digits(digits, self.language)}·"
        return f"{start}{mantissa}10", Span("sup", (str(power).replace("-", MINUS),))

    def result(self, quantity: Quantity) -> Math:
        """The value with its unit."""
        shown = self.working.shown(quantity)
        name = self.unit(quantity.unit, shown.value)
        gap = () if not name or (quantity.unit == PERCENT and self.language == "en") else (space(0.25),)
        return row(number(shown, self.language), *gap, as_math(name))

    def equals(self, quantity: Quantity) -> Math:
        return sign("=" if self.working.shown(quantity).exact else "≈")

    def equation(self, quantity: Quantity) -> Math:
        return row(self.math(quantity.symbol), self.equals(quantity), self.result(quantity))

    def _count(self, value: Any) -> Decimal:
        return self.working.shown(_quantity(value)).value

    def _measured(self, quantity: Quantity) -> Inlines:
        shown = self.working.shown(quantity)
        name = self.unit(quantity.unit, shown.value)
        gap = () if not name or (quantity.unit == PERCENT and self.language == "en") else (NBSP,)
        return *self.digits(shown), *gap, *name

    def _styled(self, styled: Styled) -> Inlines:
        if isinstance(styled.value, list | tuple):
            if styled.style == "percent":
                return self([_in_percent(_quantity(item)) for item in styled.value])
            return self._listed(styled.value, lambda item: self._styled(replace(styled, value=item)))
        quantity = _quantity(styled.value)
        match styled.style:
            case "percent":
                return self(_in_percent(quantity))
            case "symbol" if quantity.symbol:
                return (self.math(quantity.symbol),)
            case "equation" if quantity.symbol:
                return (self.equation(quantity),)
        word = (NBSP, *markup.literal(styled.word)) if styled.word else ()
        return *self.digits(self.working.shown(quantity)), *word

    def _listed(self, items: Sequence[Any], printed: Any) -> Inlines:
        """Numbers share one unit, after the last; a pair, or a list with commas, ends with "and"."""
        numeric = all(isinstance(item, Quantity | int | float | Decimal) for item in items)
        if len(items) > MOST_LISTED:
            start = self._listed([Styled("number", item) if numeric else item for item in items[:10]], printed)
            return *start, *self(say("and_so_on", count=len(items)))
        alike = numeric and printed is self and len({_quantity(item).unit for item in items}) == 1
        parts = [printed(Styled("number", item) if alike else item) for item in items[:-1]]
        parts += map(printed, items[-1:])
        mark = list_mark(self.language) if not any(isinstance(item, Say | Text) for item in items) else ","
        if len(items) < 2 or (len(items) > 2 and mark != ","):
            return joined(parts, f"{mark} ")
        joint = and_between(plain_text(parts[-2]), plain_text(parts[-1]), self.language)
        last = parts[-1]
        if last and isinstance(last[0], str):
            last = (after(joint, last[0], self.language), *last[1:])
        return joined([*parts[:-1], last], f"{mark} ", f" {joint} ")

    def _tex(self, value: Any) -> str:
        if isinstance(value, Tex):
            return value.source
        if isinstance(value, Styled) and value.style == "symbol":
            return str(value.value.symbol)

        def piece(part: str | Math | Span) -> str:
            words = plain_text(part.content if isinstance(part, Span) else (part,))
            text = r"\text{" + "".join(c for c in words if c not in "{}\\$") + "}"
            return f"^{{{text}}}" if isinstance(part, Span) and part.style == "sup" else text

        return "".join(map(piece, self(value)))


def _euphonious(parts: Inlines) -> Inlines:
    """A name that is put into a Ukrainian sentence follows the word before it."""
    pairs = pairwise(("", *parts))
    return tuple(after(a, b, "uk") if isinstance(a, str) and isinstance(b, str) else b for a, b in pairs)


def _in_percent(share: Quantity) -> Quantity:
    """It is rounded as a share, so that 0.999996 does not become 100 %."""
    return share if share.unit == PERCENT else given("", show(share).value.scaleb(2, EXACT), PERCENT)


def _quantity(value: Any) -> Quantity:
    if isinstance(value := result_behind(value), Quantity):
        return value
    if isinstance(value, Rounded):
        whole = _quantity(value.value)
        return given(
            whole.symbol, whole.value.quantize(Decimal(1).scaleb(-value.places), value.rounding, EXACT), whole.unit
        )
    if not isinstance(value, int | float | Decimal):
        raise TypeError(f"{value!r:.40} is not a number")
    quantity = given("", value)
    if quantity.typed:
        return quantity.typed
    if not quantity.value.is_finite():
        raise OverflowError("not a finite number")
    # A float with a long tail was worked out, not given, and is rounded as results are.
    if isinstance(value, int) or _digits(quantity.value) <= 12:
        return quantity
    # In floats 1 − 0.94 is 0.06000000000000005.
    tidied = Decimal(f"{quantity.value:.10e}").normalize()
    if _digits(tidied) <= 6 and tidied != 1:
        return given("", float(tidied), quantity.unit)
    return replace(quantity, origin="counted")


def _digits(value: Decimal) -> int:
    return len(value.normalize().as_tuple().digits)


def capital(inlines: Inlines) -> Inlines:
    first = inlines[0] if inlines else None
    return (capitalised(first), *inlines[1:]) if isinstance(first, str) else inlines
