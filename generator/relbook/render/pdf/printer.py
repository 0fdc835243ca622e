"""Prints HTML: with WeasyPrint, or where Pango is missing with an installed Edge or Chrome."""

import contextlib
import io
import os
from functools import cache
from typing import Any

from relbook.explain.context import DocumentContext
from relbook.faults import Fault, Refusal
from relbook.language.phrases import Phrasebook
from relbook.render.html.templates import render
from relbook.render.pdf import browser
from relbook.render.pdf.print_html import PrintHtml

say = Phrasebook(__file__, "printing")


@cache
def _has_weasyprint() -> bool:
    try:
        # Without Pango it prints installation advice of its own before it fails.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint  # noqa: F401
    except (OSError, ImportError):
        return False
    return True


def printing_browser() -> str | None:
    """The browser that has to print, or None if WeasyPrint can. RELBOOK_BROWSER chooses one outright."""
    if not os.environ.get("RELBOOK_BROWSER") and _has_weasyprint():
        return None
    if program := browser.installed():
        return program
    raise Refusal(Fault(say("no_printer")))


def warm_up_printer() -> None:
    if _has_weasyprint():
        from relbook.render.pdf import weasy

        weasy.print_page("<p>1", "", {})


def print_pdf(template: str, context: DocumentContext, **values: Any) -> bytes:
    program = printing_browser()
    html = PrintHtml(context.language, context.settings.course.paper, painted=not program)
    page, css = (
        render(template, context, html, in_browser=bool(program), **values),
        render("print/print.css", context, html),
    )
    if program:
        return browser.print_page(program, page, css)
    from relbook.render.pdf import weasy

    return weasy.print_page(page, css, html.drawings)
