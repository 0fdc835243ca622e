"""The answers that a student writes down, one to a box."""

from collections.abc import Sequence
from dataclasses import dataclass

from relbook.faults import KeyPath, dotted, key_path
from relbook.language.phrases import Say, Text
from relbook.solution.parts import NameSets, Result, Undefined
from relbook.solution.sets import MOST_ASKED
from relbook.solve.solved import Solved

MOST_FOR_ONE_ANSWER = 6


@dataclass(frozen=True)
class AnswerBox:
    """`number` counts from 1 within the task."""

    number: int
    path: KeyPath
    label: Say | Text
    result: Result


def box_paths(solved: Solved) -> list[KeyPath]:
    """Of a long list, only three values are asked for, and none from the ends, where they are often 0 or 1."""
    paths: list[KeyPath] = []
    for answer in solved.asked.answers.values():
        leaves = [leaf for leaf in answer.leaves() if _fits_a_box(leaf[1])]
        if len(leaves) > MOST_FOR_ONE_ANSWER and len(solved.task.file.ask or ()) < len(leaves):
            defined = [leaf for leaf in leaves if not isinstance(leaf[1], Undefined)] or leaves
            leaves = [defined[index] for index in sorted({len(defined) * quarter // 4 for quarter in (1, 2, 3)})]
        paths += (path for path, _ in leaves)
    return paths


def _fits_a_box(result: Result) -> bool:
    return not isinstance(result, NameSets) or len(result.sets) <= MOST_ASKED


def boxes(solved: Solved, paths: Sequence[KeyPath] | None = None) -> list[AnswerBox]:
    """A path that this variant has no answer for gets no box, and the others keep their numbers."""
    answers = solved.whole.answers.values()
    leaves = {path: (answer.label_of(path), result) for answer in answers for path, result in answer.leaves()}
    # In a path that was read from a file, a name such as 1 has become a number.
    as_read = {key_path(dotted(path)): path for path in leaves}
    numbered = enumerate(box_paths(solved) if paths is None else (as_read.get(path, path) for path in paths), 1)
    return [AnswerBox(number, path, *leaves[path]) for number, path in numbered if path in leaves]
