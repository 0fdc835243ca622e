"""Words for the answer of a step that has no label."""

import re
from collections.abc import Sequence

from relbook.kinds.formula.inputs import UNITS, Step, say
from relbook.kit import Say, Unit


def usual_label(step: Step, unit: Unit, later: Sequence[Step]) -> Say:
    """The most that its name, its unit or its place tells. The symbol is no label, for it is printed beside one."""
    if f"by_name.{step.result}" in say:
        return say(f"by_name.{step.result}")
    measured = next((name for name, known in UNITS.items() if known == unit), "")
    if f"by_unit.{measured}" in say:
        return say(f"by_unit.{measured}")
    if step.solve:
        return say("root")
    formulas = " ".join(each.value or each.where or "" for each in later)
    return say("intermediate" if step.result in re.findall(r"\w+", formulas) else "value")
