"""What the names in a formula stand for, where some of them are lists."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice

from relbook.kinds.formula.inputs import say
from relbook.kit import Expression, Fault, Quantity, Refusal, Symbol, indexed, product, total
from relbook.kit.advanced import Build, KeyPath, dotted, greatest, least, unknown_key, walk

# Sums within sums multiply the work, so it is counted in the parts of all the formulas that are evaluated.
MOST_WORK = 300_000


@dataclass(frozen=True)
class Listed:
    tex: str
    items: Sequence[Quantity]


@dataclass(frozen=True)
class Mapped:
    """A formula for each row of the `lists` in it, and the `general` one in symbols. With no list, there is one row."""

    general: Expression
    rows: Sequence[Expression]
    lists: Sequence[Listed]


class Names:
    """`later` are those of the steps to come."""

    def __init__(self, later: Sequence[str]) -> None:
        self.known: dict[str, Quantity | Listed] = {}
        self._later, self._work, self._lost = later, 0, set[str]()
        self._own: Mapping[str, Expression] = {}
        self._gathered: dict[tuple[str, str], Expression] = {}

    def mapped(self, build: Build, own: Mapping[str, Expression] | None = None) -> Mapped:
        """`own` are meanings that hold in this formula alone, such as its unknown."""
        self._own, self._gathered = own or {}, {}
        return self._over(build)

    def lose(self, name: str) -> None:
        """A step has failed. One that needs it fails too, but adds no message to the first."""
        self._lost.add(name)

    def spend(self, formulas: Sequence[Expression], times: int = 1) -> None:
        for formula in formulas:
            self._work += times * sum(1 for _ in islice(walk(formula), MOST_WORK + 1))
            if self._work > MOST_WORK:
                raise Refusal(Fault(say("errors.too_much")))

    def gather(self, name: str, build: Build, text: str) -> Expression:
        if (name, text) not in self._gathered:
            self._gathered[name, text] = self._gather(name, self._over(build))
        return self._gathered[name, text]

    def _gather(self, name: str, terms: Mapped) -> Expression:
        if not terms.lists:
            raise Refusal(Fault(say("errors.no_list", name=name)))
        count = len(terms.rows)
        if name in ("min", "max"):
            return (least if name == "min" else greatest)(*terms.rows) if count > 1 else terms.rows[0]
        folded = (product if name == "product" else total)(terms.rows, terms.general, "i=1", str(count))
        return folded / count if name == "mean" else folded

    def _over(self, build: Build) -> Mapped:
        lists: dict[str, Listed] = {}

        def resolve(row: int | None, path: KeyPath) -> Expression:
            meaning = self._meaning(path)
            if not isinstance(meaning, Listed):
                return meaning
            lists[dotted(path)] = meaning
            return Symbol(indexed(meaning.tex, "i")) if row is None else meaning.items[row]

        general = build(partial(resolve, None))
        if not lists:
            return Mapped(general, [general], [])
        if len(lengths := {len(each.items) for each in lists.values()}) > 1:
            sizes = [f"{name} ({len(each.items)})" for name, each in lists.items()]
            raise Refusal(Fault(say("errors.unequal", lists=sizes)))
        return Mapped(general, [build(partial(resolve, row)) for row in range(lengths.pop())], list(lists.values()))

    def _meaning(self, path: KeyPath) -> Expression | Listed:
        name = dotted(path)
        known: Mapping[str, Expression | Listed] = {**self.known, **self._own} if self._own else self.known
        if name in known:
            return known[name]
        if len(path) == 2 and isinstance(listed := known.get(str(path[0])), Listed) and isinstance(path[1], int):
            if path[1] >= len(listed.items):
                raise Refusal(Fault(say("errors.no_item", name=path[0], last=len(listed.items) - 1)))
            return listed.items[path[1]]
        if path[0] in self._lost:
            raise Refusal()
        is_later = path[0] in self._later and path[0] not in known
        raise Refusal(Fault(say("errors.later", name=name) if is_later else unknown_key(name, known).sentence))
