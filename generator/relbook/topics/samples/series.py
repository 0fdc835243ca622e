"""What a task calls a series of readings, and the unit that it is measured in."""

from dataclasses import dataclass

from relbook.kit import PLAIN, Label, Phrasebook, Solution, Tex, Unit
from relbook.kit.advanced import LANGUAGES, Text, capitalised

say = Phrasebook(__file__, "readings")


@dataclass(frozen=True)
class Measured:
    """The `letter` of a series, with the name and the unit that the task's labels give it, if they do."""

    letter: str
    name: Text | None = None
    unit: Unit = PLAIN

    def head(self, index: str = "") -> Label:
        """For a row of a table or an axis."""
        symbol = Tex(self.letter + index)
        if self.name is None:
            return symbol
        name = Text({language: capitalised(words) for language, words in self.name.by_language.items()})
        return say("named_series", name=name, symbol=symbol)


def measured(work: Solution, letter: str, key: str, unit_path: tuple[str, ...] = ("unit",)) -> Measured:
    """The series under the input `key`. Its unit only labels the numbers, so it is a label too."""
    unit = work.name_of(*unit_path)
    return Measured(letter, work.name_of(key), Unit("own", label=unit) if unit else PLAIN)


def product_unit(first: Unit, second: Unit) -> Unit:
    """That of a square or of a product of two deviations; none unless both are known."""
    if first.label is None or second.label is None:
        return PLAIN

    def in_words(one: str, other: str) -> str:
        left, right = (words if words.lstrip("°").isalpha() else f"({words})" for words in (one, other))
        return f"{left}²" if one == other else f"{left}·{right}"

    words = {language: in_words(first.label(language), second.label(language)) for language in LANGUAGES}
    return Unit("own", label=Text(words))
