"""A stated law worked out: the steps from what is given to its parameters, and its formulas."""

from dataclasses import dataclass

from relbook.kit import Expression, Quantity, Say, Solution
from relbook.kit.advanced import Step
from relbook.maths.laws import Law
from relbook.topics.laws.formulas import Formulas
from relbook.topics.laws.inputs import LawInputs
from relbook.topics.laws.sheet import SYMBOLS, Sheet
from relbook.topics.laws.shift import derive_shifted
from relbook.topics.lives import MEAN_SYMBOLS, mean_name


@dataclass(frozen=True)
class WorkedLaw:
    """`notes` holds the givens, assumptions, warnings, slips and the steps that find the parameters.

    `moment_steps` find `mean` and `sd` where those steps have not.
    """

    law: Law
    formulas: Formulas
    mean: Quantity
    sd: Quantity
    notes: Solution
    moment_steps: list[Step]

    @property
    def steps(self) -> list[Step]:
        return self.notes.steps

    def reliability(self, t: Quantity) -> Expression:
        return self.formulas.reliability(t)

    def unreliability(self, t: Quantity) -> Expression:
        return self.formulas.unreliability(t)

    def density(self, t: Quantity) -> Expression:
        return self.formulas.density(t)

    def add_to(self, work: Solution) -> None:
        """All but `moment_steps`. An assumption that another law has made is not repeated."""
        made = {remark.sentence.name for remark in work.assumptions}
        work.assumptions += [remark for remark in self.notes.assumptions if remark.sentence.name not in made]
        work.data += self.notes.data
        work.steps += self.steps
        work.warnings += self.notes.warnings
        work.slips += self.notes.slips


def worked_law(
    inputs: LawInputs, index: object = None, mean: tuple[str, Say] | None = None, letter: str = "t"
) -> WorkedLaw:
    """`index` goes on every symbol.

    For a variable that is not a time to failure, `mean` is the mean's symbol and name, and `letter` that of its values.
    """
    family = inputs.family
    mean_symbol, mean_label = mean or (MEAN_SYMBOLS["time-to-failure"], mean_name("time-to-failure"))
    limits = {key: (letter, SYMBOLS[key][1]) for key in ("min", "max")}
    sheet = Sheet(family.say, {**limits, **family.symbols}, inputs, index, mean_symbol, mean_label)
    law, formulas = derive_shifted(family.derive, sheet) if inputs.shift else family.derive(sheet)
    if not all(1e-150 < float(sheet[key]) < 1e150 for key in ("mean", "sd")):
        raise OverflowError
    return WorkedLaw(law, formulas, sheet["mean"], sheet["sd"], sheet.notes, sheet.moment_steps)
