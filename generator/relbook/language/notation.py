"""The symbols that differ between the textbooks of the three languages."""

import re
from collections.abc import Mapping

from relbook.language.phrases import LANGUAGES, Phrasebook, Text

notation = Phrasebook(__file__)

_WORDS = re.compile(r"\\words\{([^{}]*)\}\{([^{}]*)\}\{([^{}]*)\}")
_MACRO = re.compile(r"\\([a-z]+)(?![a-zA-Z])(?=([_^]?))")


def expanded(tex: str, language: str, own: Mapping[str, Text]) -> str:
    r"""TeX with the macros of `notation.yaml`, and `\words{en}{ru}{uk}`, written out."""

    def macro(match: re.Match[str]) -> str:
        name, script = match.groups()
        if name not in notation:
            return match[0]
        symbol = own[name](language) if name in own else notation(name).template(language)
        return f"{{{symbol}}}" if script and "_" in symbol else f" {symbol} "

    tex = _WORDS.sub(lambda match: rf"\text{{{match[1 + LANGUAGES.index(language)]}}}", tex)
    return _MACRO.sub(macro, tex)


_GREEK = re.compile(
    "alpha|beta|[gG]amma|[dD]elta|epsilon|zeta|eta|[tT]heta|kappa|[lL]ambda|mu|nu|xi|rho|[sS]igma|tau|[pP]hi|chi|[pP]si"
    "|[oO]mega"
)


def symbol_for(name: str) -> str:
    """A name as a textbook would set it: `lambda_1` is λ₁, and `T_в` has an upright subscript."""

    def letters(word: str) -> str:
        if _GREEK.fullmatch(word):
            return rf"\{word}"
        return (
            word
            if word.isdigit() or (len(word) == 1 and not re.match("[а-яіїєґ]", word, re.I))
            else rf"\text{{{word}}}"
        )

    if name in notation and name != "sep":
        return rf"\{name}"
    base, *scripts = filter(None, re.split(r"_|(?<=[^\d_])(?=\d+$)", name))
    return letters(base) + ("_{" + r",\,".join(map(letters, scripts)) + "}" if scripts else "")
