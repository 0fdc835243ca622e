"""Gives each student a variant of one task that nobody else has."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count

from relbook.chance import Draw
from relbook.faults import Fault, Refusal, fault
from relbook.read.task import Task
from relbook.solve.solved import Solved, solve
from relbook.vary.drawing import Drawer, Inputs, fingerprint, say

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
    first_refusal: tuple[Fault, ...] = ()

    def __post_init__(self) -> None:
        self.drawer = Drawer(self.task)

    def offer(self, student: str, inputs: Inputs) -> bool:
        if (key := fingerprint(inputs)) in self.tried:
            return False
        outcome = self.drawer.attempt(inputs)
        self.tried[key] = outcome.verdict
        self.first_refusal = self.first_refusal or outcome.faults
        return outcome.verdict == "good" and outcome.solved is not None and self.give(student, outcome.solved)

    def give(self, student: str, solved: Solved) -> bool:
        if (key := fingerprint(solved.given.plain())) in self.taken:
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

    def by_drawing(self, students: Sequence[str]) -> None:
        misses = 0
        for student, attempt in self._turns(students):
            misses = (
                0 if self.offer(student, self.drawer.draw(self.seed, student, self.task.id, attempt)) else misses + 1
            )
            if misses >= PATIENCE:
                break
        if self.waiting(students) and (self.drawer.size or MOST_ENUMERATED + 1) <= MOST_ENUMERATED:
            rest = iter(Draw(self.seed, self.task.id).shuffled(list(self.drawer.every_draw())))
            for student in self.waiting(students):
                any(self.offer(student, inputs) for inputs in rest)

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


def deal(
    task: Task, seed: str, students: Sequence[str], issued: Mapping[str, Inputs], repeats: bool
) -> dict[str, Solved]:
    """Variants for the students who have none in `issued`. With `repeats`, they are reused once all are out."""
    newcomers = [student for student in students if student not in issued]
    if not task.variation and not task.variants:
        return dict.fromkeys(newcomers, solve(task))
    dealer = _Dealer(task, seed, set(map(fingerprint, issued.values())))
    while True:
        before, fresh = len(dealer.dealt), not dealer.taken
        if task.variants:
            dealer.from_table(newcomers)
        if task.variation:
            dealer.by_drawing(newcomers)
        if len(dealer.dealt) == len(newcomers):
            return dealer.dealt
        if not repeats or (fresh and len(dealer.dealt) == before):
            raise dealer.shortage(len(students))
        dealer.taken, dealer.tried = set(), {}
