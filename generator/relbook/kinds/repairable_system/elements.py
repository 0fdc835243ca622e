"""The repairable elements of a structure: their data, and the availability and failure frequency of each."""

from collections.abc import Sequence
from dataclasses import dataclass

from relbook.kinds.repairable_system.inputs import Repaired, say
from relbook.kit import (
    PROBABILITY,
    RATE,
    TIME,
    Column,
    Expression,
    Quantity,
    Rows,
    Solution,
    Table,
    Tex,
    define,
    given,
    indexed,
    one_minus_exp,
    product,
)
from relbook.maths.structures.nodes import Block, Element
from relbook.topics.structures.inputs import MOST_FACTORS
from relbook.topics.structures.inputs import say as system_say
from relbook.topics.structures.model import System, subscript
from relbook.topics.structures.naming import name_of

UP, DOWN, FREQUENCY = r"\availability", "U", r"\omega"
FACTORS = {f"factor{number}": f"k_{{{number},#}}" for number in range(1, MOST_FACTORS + 1)}
LETTERS = {
    "mtbf": "T",
    "rate": r"\lambda",
    "failures": "r",
    "time": r"t_{\Sigma,#}",
    **FACTORS,
    "mttr": r"\tau",
    "repair_rate": r"\mu",
}
MOST_WORKED = 4


@dataclass(frozen=True, eq=False)
class Level:
    """A block's availability and unavailability. Only the steady state has a failure `frequency`."""

    up: Quantity
    down: Quantity
    frequency: Quantity | None = None

    def side(self, up: bool) -> Quantity:
        return self.up if up else self.down


class RepairedElements:
    """The first of several identical elements stands for them all."""

    def __init__(self, work: Solution, system: System) -> None:
        self.work, self.system = work, system
        self.parts = {e: part for e in system.elements if isinstance(part := system.parts[e], Repaired)}
        kinds: dict[object, Element] = {}
        self.firsts = {
            element: kinds.setdefault(tuple(_values(part).items()), element) for element, part in self.parts.items()
        }
        self.distinct = list(kinds.values())
        self.data = {element: self._read(element) for element in self.distinct}
        work.exhibit(self._table())
        self.means = self._means()
        self.steady = self._steady()

    def _read(self, element: Element) -> dict[str, Quantity]:
        values = _values(self.parts[element])
        return {key: given(_symbol(LETTERS[key], element), value) for key, value in values.items()}

    def _table(self) -> Table:
        """Identical elements of one name share a row."""
        rows: dict[object, list[Element]] = {}
        for element, part in self.parts.items():
            row = self.firsts[element], repr(name_of(self.work, element.label)), part.count
            rows.setdefault(row, []).append(element)
        heads = [alike[0] for alike in rows.values()]
        tags = [", ".join(element.label for element in alike) for alike in rows.values()]
        columns = [Column(system_say("columns.element"), tags)]
        if any(names := [name_of(self.work, element.label) for element in heads]):
            columns.append(Column(system_say("columns.name"), names))
        for key in LETTERS:
            cells = [self.data[self.firsts[element]].get(key) for element in heads]
            if any(cell is not None for cell in cells):
                head = Tex(indexed(FACTORS[key], "i")) if key in FACTORS else say(f"columns.{key}")
                columns.append(Column(head, cells))
        if max(counts := [self.parts[element].count for element in heads]) > 1:
            columns.append(Column(system_say("columns.count"), counts))
        return Table(system_say("captions.elements"), columns)

    def _means(self) -> dict[Element, tuple[Quantity, Quantity]]:
        """The mean up time and the mean repair time of each."""
        lines: list[Quantity] = []

        def mean(element: Element, key: str) -> Quantity:
            if key in (data := self.data[element]):
                return data[key]
            lines.append(
                define(
                    _symbol(LETTERS[key], element), _up_time(data) if key == "mtbf" else 1 / data["repair_rate"], TIME
                )
            )
            return lines[-1]

        means = {e: (mean(e, "mtbf"), mean(e, "mttr")) for e in self.distinct}
        for first in self.distinct:
            names = [system_say("one", name=e.label) for e in self.parts if self.firsts[e] is first]
            if len(names) > 1:
                self.work.step(system_say("elements.alike", names=names, first=first.label), numbered=False)
        if lines:
            keys = {key for data in self.data.values() for key in data}
            sentence = say("elements.means", counted="failures" in keys, factors="factor1" in keys)
            self.work.step(sentence, *lines, sample=2 * MOST_WORKED)
        return means

    def _steady(self) -> dict[Block, Level]:
        levels = {}
        for element, (up_time, down_time) in self.means.items():
            cycle = up_time + down_time
            levels[element] = Level(
                define(_symbol(UP, element), up_time / cycle, PROBABILITY),
                define(_symbol(DOWN, element), down_time / cycle, PROBABILITY),
                define(_symbol(FREQUENCY, element), 1 / cycle, RATE),
            )
        ups, downs = ([level.side(up) for level in levels.values()] for up in (True, False))
        frequencies = [level.frequency for level in levels.values() if level.frequency]
        rows = Rows(self.work, len(levels), most=MOST_WORKED)
        rows.step(say("elements.shares"), *(line for pair in zip(ups, downs, strict=True) for line in pair))
        rows.step(say("elements.frequencies"), *frequencies)
        self._tabulate(rows, {indexed(UP, "i"): ups, f"{DOWN}_i": downs, f"{FREQUENCY}_i": frequencies})
        return {element: levels[first] for element, first in self.firsts.items()}

    def at(self, t: Quantity) -> dict[Block, Level]:
        """Each element is up at time 0."""
        levels = {}
        for element, (up_time, down_time) in self.means.items():
            formula = self.steady[element].down * one_minus_exp(t / up_time + t / down_time)
            down = define(_symbol(DOWN, element) + "(t)", formula, PROBABILITY)
            levels[element] = Level(define(_symbol(UP, element) + "(t)", 1 - down, PROBABILITY), down)
        ups, downs = ([level.side(up) for level in levels.values()] for up in (True, False))
        rows = Rows(self.work, len(levels), most=MOST_WORKED)
        rows.step(say("in_time.elements", t=t), *(line for pair in zip(downs, ups, strict=True) for line in pair))
        self._tabulate(rows, {f"{DOWN}_i(t)": downs, indexed(UP, "i") + "(t)": ups})
        return {element: levels[first] for element, first in self.firsts.items()}

    def _tabulate(self, rows: Rows, results: dict[str, Sequence[Quantity]]) -> None:
        columns = [Column(system_say("columns.element"), [element.label for element in self.distinct])]
        columns += [Column(Tex(head), cells) for head, cells in results.items()]
        rows.table(say("elements.table"), Table(say("captions.elements"), columns), numbered=False)


def _values(part: Repaired) -> dict[str, float]:
    values = {key: value for key in LETTERS if (value := getattr(part, key, None))}
    return values | dict(zip(FACTORS, part.factors or (), strict=False))


def _up_time(data: dict[str, Quantity]) -> Expression:
    factors = [data[key] for key in FACTORS if key in data]
    if "rate" in data:
        return 1 / product([data["rate"], *factors])
    return data["time"] / product([data["failures"], *factors])


def _symbol(letter: str, element: Element) -> str:
    return indexed(letter, subscript(element.label))
