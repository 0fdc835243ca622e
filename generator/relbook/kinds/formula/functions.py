"""Formulas as functions of one variable: a root is found, or a curve is drawn."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Context, Decimal
from itertools import pairwise
from typing import Self

from relbook.kinds.formula.inputs import MOST_CURVES, Step, say
from relbook.kinds.formula.names import Listed, Mapped, Names
from relbook.kit import (
    PLAIN,
    Axis,
    Expression,
    Fault,
    Figure,
    Mark,
    Plot,
    Quantity,
    Refusal,
    Relation,
    Symbol,
    Tex,
    curve,
    evaluate,
    fault,
    given,
)
from relbook.kit.advanced import Build, ancestry, builder, decimal, sides, symbol_for, walk
from relbook.maths.roots import root

SEARCHING = Context(prec=30, Emax=99_999, Emin=-99_999)
TRIALS = 64  # points at which an equation is tried before it is bisected
Curve = Callable[[float], float | None]


@dataclass(frozen=True)
class Variable:
    """If it is also an input or an earlier step, the steps that follow from it are worked again as it changes."""

    name: str
    quantity: Quantity
    start: float
    end: float

    @classmethod
    def of(cls, name: str, step: Step, names: Names) -> Self:
        own = names.known.get(name)
        ends = [names.mapped(builder(text, names.gather)) for text in step.between or ()]
        if any(end.lists for end in ends):
            raise Refusal(fault(say("errors.two_ends"), "between"))
        names.spend([end.general for end in ends])
        start, end = (float(evaluate(end.general)) for end in ends)
        if not -math.inf < start < end < math.inf:
            raise Refusal(fault(say("errors.two_ends"), "between"))
        return cls(name, own if isinstance(own, Quantity) else given(symbol_for(name), 0), start, end)

    def moves(self, quantity: Quantity) -> bool:
        return self.quantity in ancestry([quantity])

    def function(self, formula: Expression, names: Names, calls: int) -> Curve:
        """None where it has no value."""
        earlier = ancestry(part for part in walk(formula) if isinstance(part, Quantity))
        moving = [
            each for each in earlier if isinstance(each, Quantity) and each is not self.quantity and self.moves(each)
        ]
        if any(each.definition is None for each in moving):
            raise Refusal(Fault(say("errors.root_within", name=self.name)))
        names.spend([formula, *(each.definition for each in moving if each.definition)], calls)

        def at(x: float) -> float | None:
            values = {self.quantity: decimal(x)}

            def value(part: Quantity) -> Decimal:
                if part not in values:
                    follows = part.definition is not None and part in moving
                    values[part] = evaluate(part.definition or part, value, SEARCHING) if follows else part.value
                return values[part]

            try:
                return y if math.isfinite(y := float(evaluate(formula, value, SEARCHING))) else None
            except ArithmeticError:
                return None

        return at

    def in_symbols(self, build: Build, names: Names) -> Expression:
        """As it is printed: a step that changes with the variable is shown as a function of it."""
        letter = self.quantity.symbol
        moving = {name: own for name, own in names.known.items() if isinstance(own, Quantity) and self.moves(own)}
        meanings = {name: Symbol(f"{own.symbol}({letter})") for name, own in moving.items()}
        return names.mapped(build, meanings | {self.name: Symbol(letter)}).general


def roots(step: Step, names: Names) -> tuple[Relation, list[tuple[float, list[Quantity]]], Mapped]:
    """The equation, and for each row of its lists the root with the quantities that it rests on."""
    variable = Variable.of(step.solve or "", step, names)
    left, right = sides(step.where or "", names.gather)
    rows = names.mapped(lambda resolve: left(resolve) - right(resolve), {variable.name: variable.quantity})
    results = []
    for difference in rows.rows:
        x = _only_root(variable.function(difference, names, 2 * TRIALS), variable)
        used = dict.fromkeys(part for part in walk(difference) if isinstance(part, Quantity))
        results.append((x, [part for part in used if part is not variable.quantity]))
    return Relation(variable.in_symbols(left, names), "=", variable.in_symbols(right, names)), results, rows


def _only_root(difference: Curve, variable: Variable) -> float:
    """A change of sign at a pole is no root, and two roots are for the lecturer to choose between."""
    span = variable.end - variable.start
    # The points crowd towards the start, for a range of times is often given far too wide.
    shares = sorted({*(index / TRIALS for index in range(TRIALS + 1)), *(10.0**-power for power in range(2, 16))})
    points = [(x, y) for x in (variable.start + span * share for share in shares) if (y := difference(x)) is not None]
    zeros = [x for x, y in points if y == 0]
    for (low, at_low), (high, at_high) in pairwise(points):
        if at_low * math.copysign(1, at_high) < 0 and at_high:
            x = root(lambda x: difference(x) or 0.0, low, high)
            if (rest := difference(x)) is not None and abs(rest) <= 1e-6 * max(abs(at_low), abs(at_high)):
                zeros.append(x)
    distinct = sorted({float(f"{x:.9g}"): x for x in zeros}.values())
    if len(distinct) != 1:
        shown = [float(f"{x:.4g}") for x in distinct[:3]]
        raise Refusal(fault(say("errors.many_roots", roots=shown) if shown else say("errors.no_root"), "between"))
    return distinct[0]


def figure(step: Step, names: Names) -> Figure:
    """A formula with a list in it gives a curve for each row."""
    variable = Variable.of(step.against or "", step, names)
    own, series, marks = names.known.get(variable.name), [], []
    for text in step.plot or ():
        rows = names.mapped(builder(text, names.gather), {variable.name: variable.quantity})
        for index, formula in enumerate(rows.rows):
            function = variable.function(formula, names, 81)
            named = Tex(formula.symbol) if isinstance(formula, Quantity) else text
            label = say("row", values=[each.items[index] for each in rows.lists]) if rows.lists else named
            series.append(curve(label, function, variable.start, variable.end))
            if isinstance(own, Quantity) and (y := function(float(own))) is not None:
                marks += [Mark(float(own), y)] * (variable.start <= float(own) <= variable.end)
    heights = [y for each in series for y in each.ys if y is not None]
    if len(series) > MOST_CURVES or not heights:
        raise Refusal(Fault(say("errors.many_curves", most=MOST_CURVES) if heights else say("errors.no_value")))
    first = names.known.get((step.plot or [""])[0].strip())
    alone = first if isinstance(first, Quantity) and len(series) == 1 else None
    is_named = step.symbol or step.name
    name = step.label or Tex(step.tex(step.name) if is_named else alone.symbol if alone else "y")
    sample = own.items[0] if isinstance(own, Listed) else variable.quantity
    letter = Tex(own.tex if isinstance(own, Listed) else variable.quantity.symbol)
    x_axis = Axis(letter, sample.unit, least=variable.start, most=variable.end)
    y_axis = Axis(name, step.measured_in(alone.unit if alone else PLAIN), least=0 if min(heights) >= 0 else None)
    return Figure(say("plot_caption", y=name, x=letter), Plot(x_axis, y_axis, series, marks))
