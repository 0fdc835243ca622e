"""Typst code. Text enters it only as a string literal, so nothing that a user writes can be read as markup."""

import re

from markupsafe import Markup

_CONTROL = re.compile("[\x00-\x1f]")


def string(text: str) -> str:
    escaped = str(text).replace("\\", "\\\\").replace('"', '\\"')
    return '"' + _CONTROL.sub(lambda match: f"\\u{{{ord(match[0]):x}}}", escaped) + '"'


def value(printed: object) -> Markup:
    """What `{{ … }}` gives in a template. `Markup` is code already."""
    match printed:
        case Markup():
            return printed
        case None:
            return Markup("none")
        case bool():
            return Markup("true" if printed else "false")
        case int() | float():
            return Markup(round(printed, 2))
    return Markup(string(str(printed)))
