"""Which program prints a course's PDFs."""

import contextlib
import io
import os
import shutil
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from relbook.faults import Fault
from relbook.language.phrases import Phrasebook
from relbook.read.course import TEMPLATE_FOLDER
from relbook.read.settings import Settings
from relbook.render.html.templates import own_templates
from relbook.render.pdf import BROWSER_VARIABLE

say = Phrasebook(__file__, "printing")

# The templates of the site that those under print/ use too.
SHARED_TEMPLATES = ("appendix.html", "blocks.html", "glossary.html", "lesson.html", "task.html")


@dataclass(frozen=True)
class Printer:
    """`program` is the browser's."""

    name: Literal["typst", "weasyprint", "browser"] = "typst"
    program: str = ""


TYPST = Printer()


@cache
def has_weasyprint() -> bool:
    try:
        # Without Pango it prints installation advice of its own before it fails.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint  # noqa: F401
    except (OSError, ImportError):
        return False
    return True


def choose_printer(settings: Settings, asked: str | None = None) -> tuple[Printer, list[Fault]]:
    """The printer, and what the user should know of the choice. `asked` is the command's `--printer`."""
    own = _templates_under(settings, "print", *SHARED_TEMPLATES)
    notices = [Fault(say("typst_is_ours"), file=str(file)) for file in _templates_under(settings, "typst")]
    browser = os.environ.get(BROWSER_VARIABLE, "")
    wanted = asked or settings.course.printer or ("weasyprint" if own else "typst")
    if browser and not (asked == "typst" or (asked and has_weasyprint())):
        if program := shutil.which(browser):
            return Printer("browser", program), [*notices, Fault(say("by_browser", program=program))]
        notices.append(Fault(say("no_browser", program=browser)))
    if wanted == "typst":
        return TYPST, notices + [Fault(say("template_unused"), file=str(file)) for file in own]
    if has_weasyprint():
        return Printer("weasyprint"), notices
    return TYPST, [*notices, Fault(say("no_pango", templates=bool(own)))]


def _templates_under(settings: Settings, *names: str) -> list[Path]:
    def is_named(file: Path) -> bool:
        is_litter = file.name.startswith(".") or file.name.lower() in ("thumbs.db", "desktop.ini")
        return file.relative_to(settings.root / TEMPLATE_FOLDER).parts[0].lower() in names and not is_litter

    return list(filter(is_named, own_templates(settings)))
