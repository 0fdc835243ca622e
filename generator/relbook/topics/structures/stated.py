"""The values by which an element may be given, and their letters."""

from collections.abc import Mapping

from relbook.kit import Expression, Quantity, Say, indexed, product
from relbook.topics.structures.inputs import MOST_FACTORS, Part, say

FACTORS = {f"factor{number}": number for number in range(1, MOST_FACTORS + 1)}
LETTERS = {
    "reliability": r"\reliability",
    "unreliability": r"\unreliability",
    "rate": r"\lambda",
    "mean": "T",
    "base_rate": r"\lambda_{\words{b}{б}{б},#}",
    "failures": "r",
    "time": "t",
    **{key: f"k_{{{number},#}}" for key, number in FACTORS.items()},
    "count": "n",
}
# What textbooks write where all the elements are identical.
COMMON_LETTERS = {
    **{key: indexed(letter, "i") for key, letter in LETTERS.items()},
    **{"reliability": "p", "unreliability": "q", "rate": r"\lambda", "mean": "T"},
    **{key: f"k_{{{number}}}" for key, number in FACTORS.items()},
}


def values_of(part: Part) -> dict[str, float]:
    """By the keys of LETTERS. A rate that has factors is not yet the element's own."""
    values = {key: getattr(part, key) for key in LETTERS if key in part.model_fields_set}
    if part.factors and part.rate:
        values["base_rate"] = values.pop("rate")
    return values | dict(zip(FACTORS, part.factors or (), strict=False))


def words_for(place: str, key: str, **values: object) -> Say:
    """All the factors share a sentence."""
    return say(f"{place}.{'factor' if key in FACTORS else key}", **values)


def base_rate(own: Mapping[str, Quantity]) -> Expression:
    """Before any factors. `own` are an element's quantities."""
    return own["failures"] / own["time"] if "time" in own else own["base_rate"]


def factors(own: Mapping[str, Quantity]) -> list[Quantity]:
    return [own[key] for key in FACTORS if key in own]


def corrected_rate(own: Mapping[str, Quantity]) -> Expression:
    return product([base_rate(own), *factors(own)])
