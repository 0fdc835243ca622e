"""Sentences as plain text, for the terminal, and the language that the user reads."""

import locale
import os
from typing import Any

from relbook.language.phrases import LANGUAGES, Say, Text

_WINDOWS_NAMES = {"russian": "ru", "ukrainian": "uk"}


def user_language() -> str:
    names = ("RELBOOK_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    setting = next((os.environ[name] for name in names if os.environ.get(name)), None)
    setting = (setting or locale.setlocale(locale.LC_CTYPE)).lower()
    code = setting.replace(".", "_").replace(":", "_").replace("-", "_").split("_")[0]
    code = _WINDOWS_NAMES.get(code, code)
    return code if code in LANGUAGES else "en"


def message(sentence: Say, language: str) -> str:
    source = sentence.template(language)
    if "{" not in source:
        return source
    # Imported here so that `--help` need not load Jinja and Babel.
    from relbook.language.grammar import list_mark, local_digits
    from relbook.language.templates import Styled, fill

    def printed(value: Any) -> str:
        match value:
            case Say():
                return message(value, language)
            case Text():
                return value(language)
            case Styled():
                return f"{printed(value.value)} {value.word}".rstrip()
            case float():
                return local_digits(f"{value:.12g}", language).replace("\u00a0", "")
            case list() | tuple():
                mark = "," if all(isinstance(item, str) for item in value) else list_mark(language)
                return f"{mark} ".join(map(printed, value))
        return str(value)

    return fill(source, sentence.values, language, printed)
