"""Life laws: a task's statement of one in; its numbers, its formulas and the steps that find them out."""

from relbook.kit import Say
from relbook.topics.laws.families import FAMILIES, FITTABLE
from relbook.topics.laws.inputs import LawInputs, only_fittable, varied_law
from relbook.topics.laws.worked import WorkedLaw, worked_law

__all__ = ["FAMILIES", "FITTABLE", "LawInputs", "WorkedLaw", "law_name", "only_fittable", "varied_law", "worked_law"]


def law_name(name: str) -> Say:
    return FAMILIES[name].say("name")
