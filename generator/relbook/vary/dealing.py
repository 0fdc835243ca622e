"""Gives each student a variant of one task that nobody else has."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import count

from relbook.chance import WIDENINGS, Draw
from relbook.faults import Fault, Refusal, fault
from relbook.read.task import Task
from relbook.solve.solved import Solved, solve
from relbook.vary.drawing import Drawer, Drawn, fingerprint, say
from relbook.vary.practice import practice_variants

# After so many draws in a row that are of no use, there is no point in going on.
PATIENCE = 300
MOST_ENUMERATED = 2000


@dataclass
class _Dealer:
    task: Task
    seed: str
    taken: set[str]
    dealt: dict[str, Solved] = field(default_factory=dict)
    tried: dict[str, str] = field(default_factory=dict)
    avoided: set[str] = field(default_factory=set)
    first_refusal: tuple[Fault, ...] = ()

    def __post_init__(self) -> None:
        self.drawer = Drawer(self.task)

    def offer(self, student: str, inputs: Drawn) -> bool:
        if (key := fingerprint(inputs)) in self.tried:
            return False
        outcome = self.drawer.attempt(inputs)
        self.tried[key] = outcome.verdict
        self.first_refusal = self.first_refusal or outcome.faults
        return outcome.verdict == "good" and outcome.solved is not None and self.give(student, outcome.solved)

    def give(self, student: str, solved: Solved) -> bool:
        if (key := fingerprint(solved.given.plain())) in self.taken or key in self.avoided:
            return False
        self.taken.add(key)
        self.dealt[student] = solved
        return True

    def waiting(self, students: Sequence[str]) -> list[str]:
        """In an order that no sorting of the roster changes."""
        left = (student for student in students if student not in self.dealt)
        return sorted(left, key=lambda student: Draw(self.seed, student, self.task.id, "turn").uniform())

    def from_table(self, students: Sequence[str]) -> None:
        """A student known only by a number gets the row of that number."""
        rows = self.task.variants
        for student in students:
            if student.startswith("#") and student[1:].isdecimal() and 0 < int(student[1:]) <= len(rows):
                self.give(student, solve(self.task, rows[int(student[1:]) - 1].given))
        orders = {student: Draw(self.seed, student, self.task.id).shuffled(rows) for student in self.waiting(students)}
        for turn in range(len(rows)):
            for student, order in orders.items():
                if student not in self.dealt and fingerprint(order[turn].given.plain()) not in self.taken:
                    self.give(student, solve(self.task, order[turn].given))

    def _turns(self, students: Sequence[str]) -> Iterator[tuple[str, int]]:
        """Everyone's first draw comes before anyone's second, so a clash moves as few students as it can."""
        for attempt in count():
            if not (waiting := self.waiting(students)):
                return
            yield from ((student, attempt) for student in waiting)

    def by_drawing(self, students: Sequence[str], widening: int = 0) -> None:
        misses = 0
        for student, attempt in self._turns(students):
            inputs = self.drawer.draw(self.seed, student, self.task.id, attempt, widening=widening)
            misses = 0 if self.offer(student, inputs) else misses + 1
            if misses >= PATIENCE:
                break
        if self.waiting(students) and (self.drawer.size or MOST_ENUMERATED + 1) <= MOST_ENUMERATED:
            rest = iter(Draw(self.seed, self.task.id).shuffled(list(self.drawer.every_draw())))
            for student in self.waiting(students):
                any(self.offer(student, inputs) for inputs in rest)

    def go_round(self, students: Sequence[str], avoided: set[str]) -> None:
        if not self.waiting(students):
            return
        self.avoided = avoided
        self.tried = {key: verdict for key, verdict in self.tried.items() if verdict != "good"}
        if self.task.variants:
            self.from_table(students)
        if self.task.variation:
            self.by_drawing(students)

    def shortage(self, wanted: int) -> Refusal:
        verdicts = Counter(self.tried.values())
        key = "vary" if self.task.variation else "variants"
        sentence = say("too_few", students=wanted, variants=len(self.taken))
        if verdicts["refused"] or verdicts["unwanted"]:
            counts = {name: verdicts[name] for name in ("refused", "unwanted")}
            sentence = say("too_few_pass", tried=len(self.tried), **counts, **sentence.values)
            key = "require" if verdicts["unwanted"] and self.task.file.require else key
        causes = [f if f.file else f.under("vary") for f in self.first_refusal[:1]]
        return Refusal(*self.task.origin.place([fault(sentence, key), *causes]))


class Shortage(Enum):
    """What to do when the variants run out."""

    REFUSE = auto()
    REPEAT = auto()
    FEWER = auto()


def deal(
    task: Task, seed: str, students: Sequence[str], issued: Mapping[str, Drawn], shortage: Shortage = Shortage.REFUSE
) -> dict[str, Solved]:
    """Variants for the students who have none in `issued`, in their order.

    Those whose solutions a site may show come last, and the practice ones not at all if the course publishes them.
    Where `vary: auto` would run short and stop the class, it draws ever more widely for those left over.
    """
    newcomers = [student for student in students if student not in issued]
    if not newcomers or not (task.variation or task.variants):
        return dict.fromkeys(newcomers[: 1 if shortage is Shortage.FEWER else None], solve(task))
    practice = {fingerprint(solved.given.plain()) for solved in practice_variants(task)}
    barred = practice if task.settings.course.practice else set()
    own = set() if task.variants else {fingerprint(task.given.plain())}
    dealer = _Dealer(task, seed, set(map(fingerprint, issued.values())))
    for avoided in (practice | own, barred):
        dealer.go_round(newcomers, avoided)
    if shortage is Shortage.REFUSE and dealer.drawer.auto:
        for widening in range(1, len(WIDENINGS)):
            dealer.by_drawing(newcomers, widening)
    while shortage is Shortage.REPEAT and dealer.taken and dealer.waiting(newcomers):
        dealer.taken = set()
        dealer.go_round(newcomers, barred)
    if dealer.waiting(newcomers) and not (shortage is Shortage.FEWER and dealer.dealt):
        raise dealer.shortage(len(students))
    return {student: dealer.dealt[student] for student in newcomers if student in dealer.dealt}
