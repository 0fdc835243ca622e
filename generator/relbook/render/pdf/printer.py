"""Prints a document: with Typst, or from HTML and CSS with WeasyPrint or a browser."""

from typing import Any

from relbook.explain.context import DocumentContext
from relbook.render.html.templates import render
from relbook.render.pdf import browser
from relbook.render.pdf.choice import TYPST, Printer
from relbook.render.pdf.print_html import PrintHtml
from relbook.render.typst.compiler import compile_pdf
from relbook.render.typst.templates import source


def print_pdf(name: str, context: DocumentContext, printer: Printer, /, **values: Any) -> bytes:
    """The template is `typst/NAME.typ` or `print/NAME.html`."""
    if printer == TYPST:
        return compile_pdf(source(name, context, **values))
    html = PrintHtml(context.language, context.settings.course.layout)
    page = render(f"print/{name}.html", context, html, in_browser=printer.name == "browser", **values)
    css = render("print/print.css", context, html)
    if printer.name == "browser":
        return browser.print_page(printer.program, page, css)
    from relbook.render.pdf import weasy

    return weasy.print_page(page, css)
