"""The command line's help and usage errors, in the user's language."""

import re
import sys
from typing import Any

from typer.core import TyperCommand, TyperGroup

from relbook.language.messages import message, user_language
from relbook.language.phrases import Phrasebook

HELP = Phrasebook(__file__, "help")


def _language() -> str:
    """Help is worded before the options are parsed, so `--lang` is looked for by hand."""
    asked = re.search(r"--lang[= ](en|ru|uk)\b", " ".join(sys.argv[1:]).lower())
    return asked[1] if asked else user_language()


def help_text(key: str) -> str:
    return message(HELP(key), _language())


def translated(text: str) -> str:
    """Text with the command-line library's own English put into the user's language."""
    text = text.replace("Value error, ", "")
    for key, words in HELP.sentences().items():
        if key.startswith("frame.") and _language() != "en":
            text = re.sub(words["en"], words[_language()], text)
    return text


def _plain_types(text: str) -> str:
    """Python's names for types mean nothing to a lecturer. The columns keep their places."""
    for name, plain in ((r"<list\[(.*?)\]>", r"<\1>"), ("<int range>", "<n>"), ("<str>", "<...>"), (r"\[x>=1\]", "")):
        for found in re.finditer(name, text):
            text = text.replace(found[0], found.expand(plain).lower().ljust(len(found[0])))
    return text


class Command(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        return translated(_plain_types(super().get_help(ctx)))


class Group(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        return translated(super().get_help(ctx))
