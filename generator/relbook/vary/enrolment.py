"""Matches a class list with the students already in the record, and adds the rest."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from relbook.faults import Fault, nearest, refuse_if
from relbook.read.people import Person, abbreviates, name_key, plain_number, slips_between
from relbook.vary.drawing import say
from relbook.vary.record import Student

MOST_SLIPS = 2
# With more pairs than this to compare, the list is another class's.
MOST_PAIRS = 10_000

Known = Person | Student
# Tried in turn: a namesake is told apart by the group before the bare name is trusted.
_KEYS: tuple[Callable[[Known], object], ...] = (
    lambda person: plain_number(person.number),
    lambda person: person.email,
    lambda person: (name_key(person.name), person.group.casefold()),
    lambda person: name_key(person.name),
)


@dataclass
class Enrolment:
    """`absent` are in the record but not on the list; `respelt` pairs a name that was there with the list's."""

    absent: list[Student]
    unmatched: dict[int, Person]
    respelt: list[tuple[str, str]] = field(default_factory=list)

    def match(self, student: Student, index: int) -> None:
        person = self.unmatched.pop(index)
        self.absent = [other for other in self.absent if other is not student]
        names = [*student.former_names, student.name]
        student.former_names = [name for name in names if name and name_key(name) != name_key(person.name)]
        student.name, student.group = person.name, person.group or student.group
        student.number, student.email = person.number or student.number, person.email or student.email


def enrol(students: list[Student], people: Sequence[Person], renamed: Mapping[str, str]) -> Enrolment:
    """Adds the newcomers to `students`. `renamed` gives the list's name for one that the record has."""
    enrolment = Enrolment(list(students), dict(enumerate(people)))
    _match_renamed(enrolment, renamed)
    _match_former_names(enrolment)
    elsewhere = _groups_not_listed(students, people)
    for key in _KEYS:
        candidates: dict[object, list[Student]] = {}
        for known in enrolment.absent:
            if key is not _KEYS[-1] or known.group not in elsewhere:
                candidates.setdefault(key(known), []).append(known)
        for index, person in list(enrolment.unmatched.items()):
            fits = candidates.get(key(person) or None, [])
            if student := next((known for known in fits if not _has_other_number(known, person)), None):
                fits.remove(student)
                enrolment.match(student, index)
    _match_respelt(enrolment, is_same_class=2 * len(enrolment.absent) <= len(students))

    taken, ids = {student.id for student in students}, {}
    for index, person in sorted(enrolment.unmatched.items(), key=lambda entry: entry[1].group.casefold()):
        ids[index] = _free(plain_number(person.number) or person.email or name_key(person.name), taken)
    first = max((student.variant for student in students), default=0) + 1
    for variant, (index, person) in enumerate(enrolment.unmatched.items(), first):
        students.append(Student(id=ids[index], variant=variant, **vars(person)))
    return enrolment


def _groups_not_listed(students: Sequence[Student], people: Sequence[Person]) -> set[str]:
    """The groups that this list is not about. One of their names in another group is a namesake's, not a transfer."""
    if not all(person.group for person in people):
        return set()
    names, groups = {name_key(person.name) for person in people}, {person.group.casefold() for person in people}
    sizes = Counter(student.group for student in students if student.group)
    listed = Counter(student.group for student in students if name_key(student.name) in names)
    return {group for group in sizes if group.casefold() not in groups and 2 * listed[group] <= sizes[group]}


def _match_renamed(enrolment: Enrolment, renamed: Mapping[str, str]) -> None:
    faults = []
    for before, after in renamed.items():
        known = [s for s in enrolment.absent if name_key(before) in map(name_key, (s.name, *s.former_names))]
        listed = [index for index, person in enrolment.unmatched.items() if name_key(person.name) == name_key(after)]
        if len(known) != 1:
            names = {student.name.lower(): student.name for student in enrolment.absent}
            faults.append(Fault(say("renamed_unknown", name=before, guess=names.get(nearest(before, names), ""))))
        elif len(listed) != 1:
            faults.append(Fault(say("renamed_unlisted", name=after)))
        else:
            enrolment.match(known[0], listed[0])
    refuse_if(faults)


def _match_former_names(enrolment: Enrolment) -> None:
    """A name that was taken for a misspelling and is listed again was another student's, whose variant this is."""
    for student in [student for student in enrolment.absent if student.former_names]:
        former = set(map(name_key, student.former_names))
        for index, person in list(enrolment.unmatched.items()):
            is_taken = any(name_key(other.name) == name_key(person.name) for other in enrolment.absent)
            if name_key(person.name) in former and not is_taken and not _has_other_number(student, person):
                enrolment.match(student, index)
                student.former_names = []
                break


def _match_respelt(enrolment: Enrolment, is_same_class: bool) -> None:
    """One who has left and one who has come may be the same student. Where that is less than sure, the run stops."""
    if len(enrolment.absent) * len(enrolment.unmatched) > MOST_PAIRS:
        return
    pairs = [
        (student, index)
        for student in enrolment.absent
        for index, person in enrolment.unmatched.items()
        if _may_be_one(student, person, is_same_class)
    ]
    faults = []
    for student, index in pairs:
        person = enrolment.unmatched[index]
        rivals = sum(other is student or other_index == index for other, other_index in pairs) - 1
        if is_same_class and not rivals and _is_respelling(student.name, person.name):
            enrolment.respelt.append((student.name, person.name))
            enrolment.match(student, index)
        else:
            faults.append(Fault(say("maybe_renamed", before=student.name, after=person.name)))
    refuse_if(faults)


def _may_be_one(student: Student, person: Person, is_same_class: bool) -> bool:
    if not student.name or (student.group and person.group and name_key(student.group) != name_key(person.group)):
        return False
    if _has_other_number(student, person):
        return is_same_class and name_key(student.name) == name_key(person.name)
    ours, theirs = name_key(student.name).split(), name_key(person.name).split()
    shared = set(ours) & set(theirs)
    has_new_surname = is_same_class and len(shared) >= 2 and student.name.split()[0] != person.name.split()[0]
    return has_new_surname or _is_respelling(student.name, person.name)


def _is_respelling(before: str, after: str) -> bool:
    """A letter or two put right, or initials and a patronymic added or dropped."""
    if abbreviates(before, after) or abbreviates(after, before):
        return True
    ours, theirs = name_key(before).split(), name_key(after).split()
    differing = [" ".join(word for word in one if word not in other) for one, other in ((ours, theirs), (theirs, ours))]
    if any(character.isdigit() for character in "".join(differing)):
        return False
    shortest = min(map(len, differing))
    return shortest > 2 and slips_between(*differing) <= (MOST_SLIPS if shortest > 4 else 1)


def enrol_anonymous(students: list[Student], count: int) -> None:
    """Adds nameless students until there are `count` in all."""
    first = max((student.variant for student in students), default=0) + 1
    numbers = range(first, first + count - len(students))
    students += [Student(id=f"#{variant}", name="", variant=variant) for variant in numbers]


def _has_other_number(student: Student, person: Person) -> bool:
    if student.number and person.number:
        return plain_number(student.number) != plain_number(person.number)
    return False


def _free(identity: str, taken: set[str]) -> str:
    free, namesakes = identity, 1
    while free in taken:
        namesakes += 1
        free = f"{identity} ({namesakes})"
    taken.add(free)
    return free
