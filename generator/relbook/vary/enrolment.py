"""Matches a class list with the students already in the record, and adds the rest."""

from collections.abc import Callable, Sequence

from relbook.read.people import Person, name_key, plain_number
from relbook.vary.record import Student

Known = Person | Student

# Tried in turn: a namesake is told apart by the group before the bare name is trusted.
_KEYS: tuple[Callable[[Known], object], ...] = (
    lambda person: plain_number(person.number),
    lambda person: person.email,
    lambda person: (name_key(person.name), person.group.casefold()),
    lambda person: name_key(person.name),
)


def enrol(students: list[Student], people: Sequence[Person]) -> list[Student]:
    """Adds the newcomers to `students`, and returns those of the record who are not on the list."""
    absent, unmatched = {student.id: student for student in students}, dict(enumerate(people))
    for key in _KEYS:
        candidates: dict[object, list[Student]] = {}
        for known in absent.values():
            candidates.setdefault(key(known), []).append(known)
        for index, person in list(unmatched.items()):
            fits = (s for s in candidates.get(key(person) or None, ()) if s.id in absent and not _differs(s, person))
            if student := next(fits, None):
                student.name, student.group = person.name, person.group or student.group
                student.number, student.email = person.number or student.number, person.email or student.email
                del absent[student.id], unmatched[index]

    taken, ids = {student.id for student in students}, {}
    for index, person in sorted(unmatched.items(), key=lambda entry: entry[1].group.casefold()):
        ids[index] = _free(plain_number(person.number) or person.email or name_key(person.name), taken)
    first = max((student.variant for student in students), default=0) + 1
    for variant, (index, person) in enumerate(unmatched.items(), first):
        students.append(Student(id=ids[index], variant=variant, **vars(person)))
    return list(absent.values())


def enrol_anonymous(students: list[Student], count: int) -> None:
    """Adds nameless students until there are `count` in all."""
    first = max((student.variant for student in students), default=0) + 1
    numbers = range(first, first + count - len(students))
    students += [Student(id=f"#{variant}", name="", variant=variant) for variant in numbers]


def _differs(student: Student, person: Person) -> bool:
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
