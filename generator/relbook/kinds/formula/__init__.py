"""The lecturer's own formulas."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from relbook.kinds.formula.functions import figure, roots
from relbook.kinds.formula.inputs import Described, Given, Method, Step, say
from relbook.kinds.formula.labels import usual_label
from relbook.kinds.formula.names import Listed, Mapped, Names
from relbook.kit import (
    COUNT,
    PERCENT,
    PLAIN,
    PROBABILITY,
    Column,
    Draw,
    Fault,
    Kind,
    Quantity,
    Refusal,
    Solution,
    Table,
    Tex,
    Unit,
    define,
    fault,
    found,
    given,
    indexed,
    numbered,
)
from relbook.kit.advanced import (
    Call,
    Datum,
    KeyPath,
    Limits,
    Measure,
    builder,
    is_task_unit,
    is_time,
    spelt,
    unit_of,
    unknown_key,
)

# Smaller whole numbers are usually counts or exponents, and stay in every variant.
SMALL_WHOLE = 10
MOST_UPRIGHT_ROWS = 30
_PROBABILITY_NAME = re.compile(r"(?i)[pqr](_.*|\d*)|.*(reliab|probab|availab).*")


def solve(method: Method, inputs: Given) -> Solution:
    """Evaluates the steps in order, each from the inputs and the steps before it. Every step but a plot is an answer.

    A step with a list in it is worked for each row. A root is bracketed by trial and then bisected.
    A time or a rate typed with a unit is converted to the task's. Any other unit only labels its number.
    """
    if strays := [name for name in method.quantities if name not in inputs.values]:
        raise Refusal(*(unknown_key(name, inputs.values).under("quantities") for name in strays))
    wanted = [Tex(step.tex(step.result)) for step in method.steps if step.result]
    work, names = Solution(say, say("statement", symbols=wanted)), Names([step.result for step in method.steps])
    for name, value in inputs.values.items():
        names.known[name] = _input(work, name, value, method.quantities.get(name, Described()))
    faults = list(_clashing_labels(method, inputs))
    for index, step in enumerate(method.steps):
        key = "value" if step.value else "where" if step.solve else "plot"
        try:
            _step(work, step, names, method.steps[index + 1 :])
        except Refusal as refusal:
            faults += (each.under("steps", index, *([] if each.path else [key])) for each in refusal.faults)
        except ArithmeticError:
            faults.append(fault(say("errors.no_value"), "steps", index, key))
        if step.result and step.result not in names.known:
            names.lose(step.result)
    if not faults and not work.answers:
        faults.append(fault(say("errors.only_plots"), "steps"))
    if faults:
        raise Refusal(*faults)
    return work


def _clashing_labels(method: Method, inputs: Given) -> Iterator[Fault]:
    """Once an input is converted to the task's unit, a label in another unit of time would be untrue."""
    values = (each for value in inputs.values.values() for each in (value if isinstance(value, list) else [value]))
    if not any(isinstance(value, Measure) and value.typed for value in values):
        return
    labelled: list[tuple[KeyPath, Described]] = [
        (("quantities", name), about) for name, about in method.quantities.items()
    ]
    labelled += [(("steps", index), step) for index, step in enumerate(method.steps)]
    for path, about in labelled:
        texts = list(about.unit.by_language.values()) if about.unit else []
        if any(is_time(spelt(text)) for text in texts) and not any(map(is_task_unit, texts)):
            yield fault(say("errors.label_clashes", unit=texts[0]), *path, "unit")


def _input(work: Solution, name: str, value: float | list[float], about: Described) -> Quantity | Listed:
    tex, values = about.tex(name), value if isinstance(value, list) else [value]
    typed = next((each.typed.unit for each in values if isinstance(each, Measure) and each.typed), None)
    unit = about.measured_in(unit_of(values[0]))
    if typed and unit.power != typed.power:
        raise Refusal(fault(say("errors.two_units", name=name), "quantities", name, "unit"))
    items = numbered(tex, values, unit) if isinstance(value, list) else [given(tex, value, unit)]
    measures = [Measure.of(each).in_unit(unit) for each in values]
    work.limits += (_limits(name, item, is_input=True) for item in items)
    work.data.append(Datum(about.label or "", items, indexed(tex, "i")))
    work.named[name] = measures if isinstance(value, list) else measures[0]
    return Listed(tex, items) if isinstance(value, list) else items[0]


def _step(work: Solution, step: Step, names: Names, later: Sequence[Step]) -> None:
    own = say("own", text=step.sentence) if step.sentence else None
    if step.plot:
        work.step(own or say("see_plot"), figure(step, names))
        return
    name, tex = step.result, step.tex(step.result)
    if name in names.known:
        raise Refusal(fault(say("errors.twice", name=name), "name" if step.name else "solve"))
    equation = None
    if step.solve:
        equation, solutions, rows = roots(step, names)
    else:
        rows = names.mapped(builder(step.value or "", names.gather))
        names.spend(rows.rows)
    symbols = [indexed(tex, row) for row in range(1, len(rows.rows) + 1)] if rows.lists else [tex]
    if equation:
        results = [found(symbol, x, needs=needs) for symbol, (x, needs) in zip(symbols, solutions, strict=True)]
    else:
        results = [define(symbol, formula) for symbol, formula in zip(symbols, rows.rows, strict=True)]
    unit = step.measured_in(_usual_unit(step, results, names))
    results = [replace(result, unit=unit) for result in results]
    symbol = Tex(indexed(tex, "i") if rows.lists else tex)
    sentence, opening = own or say("find_root" if equation else "find", symbol=symbol), [equation] if equation else []
    if rows.lists:
        work.step(sentence, *opening, *results, sample=len(opening) + 2)
        work.step(say("see_table"), _table(step, symbol, results, rows), numbered=False)
    else:
        work.step(sentence, *opening, *results)
    names.known[name] = Listed(tex, results) if rows.lists else results[0]
    _answer(work, step, results, bool(rows.lists), later)


def _usual_unit(step: Step, results: Sequence[Quantity], names: Names) -> Unit:
    if isinstance(unknown := names.known.get(step.solve or ""), Quantity):
        return unknown.unit
    formula = results[0].definition
    is_phi = isinstance(formula, Call) and formula.function.name == "Phi"
    is_share = all(0 <= result.value <= 1 for result in results)
    return PROBABILITY if is_share and (is_phi or _PROBABILITY_NAME.fullmatch(step.result)) else PLAIN


def _table(step: Step, symbol: Tex, results: Sequence[Quantity], rows: Mapped) -> Table:
    columns = [Column(Tex("i"), range(1, len(results) + 1))]
    columns += [Column(Tex(indexed(each.tex, "i")), each.items) for each in rows.lists]
    caption = say("own", text=step.label) if step.label else say("table_caption", symbol=symbol)
    return Table(caption, [*columns, Column(symbol, results)], across=len(results) > MOST_UPRIGHT_ROWS)


def _answer(work: Solution, step: Step, results: list[Quantity], is_list: bool, later: Sequence[Step]) -> None:
    label = step.label or usual_label(step, results[0].unit, later)
    for result in results:
        work.limits.append(limits := _limits(step.result, result, is_indicator=bool(step.indicator)))
        if result.unit == PROBABILITY and not limits.admits(result.value):
            work.warn(say("no_probability", symbol=Tex(result.symbol)), about=[result])
    indicator = step.indicator.indicator() if step.indicator else None
    work.answer(step.result, results if is_list else results[0], indicator, label=label)


def _limits(name: str, quantity: Quantity, is_input: bool = False, is_indicator: bool = False) -> Limits:
    """What the unit, or else the class of an indicator, says of the values that it can have."""
    unit = quantity.unit
    if unit == PROBABILITY or (is_indicator and unit == PLAIN and quantity.value <= 1):
        return Limits(name, quantity, 0, 1)
    if unit == PERCENT and 0 <= quantity.value <= 100 and (is_input or is_indicator):
        return Limits(name, quantity, 0, 100)
    own_time = unit.label is not None and any(is_time(spelt(label)) for label in unit.label.by_language.values())
    if unit.power or own_time or is_indicator or unit == COUNT:
        return Limits(name, quantity, 0, whole=is_input and unit == COUNT)
    return Limits(name, quantity)


def recipe(inputs: Given, draw: Draw) -> dict[str, Any]:
    """The formulas are unknown, so every number moves only a little."""
    varying = {name: value for name, value in inputs.values.items() if not _stays(value)} or inputs.values
    return {name: _moved(value, draw) for name, value in sorted(varying.items())}


def _stays(value: float | list[float]) -> bool:
    """Shares that make up a whole stay too."""
    if isinstance(value, list):
        return all(map(_stays, value)) or math.isclose(math.fsum(value), 1) or math.isclose(math.fsum(value), 100)
    return value.is_integer() and abs(value) < SMALL_WHOLE


def _moved(value: float | list[float], draw: Draw) -> Any:
    if not isinstance(value, list):
        return draw.probability(value, 1.4) if 0.5 < value < 1 else draw.near(value, 1.2)
    if len(value) > 2 and value == sorted(value) and value[-1] > 1:
        # A scale of times keeps its order and its even steps.
        factor = draw.near(1, 1.3)
        return [float(f"{each * factor:.12g}") for each in value]
    moved = [_moved(each, draw) for each in value]
    return [float(round(each)) for each in moved] if all(each.is_integer() for each in value) else moved


EXAMPLE = {"strength": 420, "stress": 300, "sd_strength": 30, "sd_stress": 40}
STEPS = [
    {"name": "z", "value": "(strength - stress) / sqrt(sd_strength^2 + sd_stress^2)"},
    {"name": "reliability", "value": "Phi(z)", "indicator": "reliability"},
]
KIND = Kind(say, Given, solve, EXAMPLE, recipe, method=Method, example_method={"steps": STEPS})
