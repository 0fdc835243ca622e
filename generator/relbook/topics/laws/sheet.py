"""The page on which a law's parameters are found from whatever was given."""

from collections.abc import Mapping

from relbook.kit import PLAIN, TIME, Expression, Phrasebook, Quantity, Say, Solution, Unit, define, indexed, sqrt
from relbook.kit.advanced import Step
from relbook.topics.laws.stated import StatedLaw

say = Phrasebook(__file__, "worked_law")

# A letter and its subscript, for each key.
Symbols = Mapping[str, tuple[str, str]]
SYMBOLS: Symbols = {
    "shape": ("b", ""), "scale": ("a", ""), "rate": (r"\lambda", ""), "mu": (r"\mu", ""), "sd": (r"\sigma", ""),
    "sigma": (r"\sigma", r"\mathrm{ln}"), "variance": ("D", ""), "cv": ("V", ""), "min": ("t", r"\mathrm{min}"),
    "max": ("t", r"\mathrm{max}"), "time": ("t", "0"), "reliability": (r"\reliability", "0"),
    "shift": ("c", ""),
}  # fmt: skip


class Sheet(dict[str, Quantity]):
    """What is known of one law so far, by key."""

    def __init__(
        self, own: Phrasebook, symbols: Symbols, inputs: StatedLaw, index: object, mean_symbol: str, mean_label: Say
    ) -> None:
        """`own` and `symbols` are the law's sentences and letters. `index` goes on every symbol."""
        self.say, self.inputs, self.index, self.mean_label = own, inputs, index, mean_label
        self._usual = {**SYMBOLS, "mean": (mean_symbol, "")}
        self.symbols = {**self._usual, **symbols}
        self.notes, self.moment_steps = Solution(say, own("name")), list[Step]()
        self.notes.condition(own("name"))
        values = inputs.stated | dict(inputs.point or ())
        for key, value in values.items():
            if not isinstance(value, float):  # a point, or the parts of a mixture
                continue
            book = own if f"inputs.{key}" in own else say
            label = mean_label if key == "mean" and book is say else book(f"inputs.{key}")
            self[key] = self.notes.given(label, self.symbol(key), value)
        if "variance" in self:
            self.find(say("sd_from_variance"), "sd", sqrt(self["variance"]), TIME)
            self.notes.slip(self["sd"], say("slips.variance"), self["variance"])

    @property
    def letter(self) -> str:
        """That of the variable's values."""
        return self.symbols["min"][0]

    def reopen(self, key: str) -> Quantity:
        """Takes off a value that belongs to the law before a shift or a cut, so that the law's own can be found."""
        self.symbols[key] = self._usual[key]
        return self.pop(key)

    def symbol(self, key: str) -> str:
        letter, under = self.symbols[key]
        subscript = r",\,".join(str(part) for part in (under, self.index) if part not in ("", None))
        return indexed(letter, subscript) if subscript else letter

    def define(self, key: str, formula: Expression, unit: Unit = PLAIN) -> Quantity:
        self[key] = define(self.symbol(key), formula, unit)
        return self[key]

    def find(self, sentence: Say, key: str, formula: Expression, unit: Unit = PLAIN) -> Quantity:
        self.notes.step(sentence, self.define(key, formula, unit))
        return self[key]

    def moment(self, key: str, formula: Expression, sentence: Say | None = None) -> Quantity:
        """The mean or the standard deviation from the parameters, unless it is known by a shorter way."""
        if key not in self:
            sentence = sentence or self.say(key)
            if key == "sd" and "cv" in self:
                sentence, formula = say("sd_from_cv"), self["cv"] * self["mean"]
            self.moment_steps.append(Step(sentence, [self.define(key, formula, TIME)]))
        return self[key]

    def cv(self) -> Quantity:
        return self.get("cv") or self.find(say("cv"), "cv", self["sd"] / self["mean"])
