"""Solved tasks as one file that needs no other."""

from base64 import b64encode
from collections.abc import Sequence

from markupsafe import Markup

from relbook.explain.context import DocumentContext
from relbook.explain.wording import Wording
from relbook.publish.lessons import Item, worked
from relbook.publish.site import inline_css
from relbook.publish.worded import posed
from relbook.read.task import Task
from relbook.render.html.screen import ScreenHtml
from relbook.render.html.templates import render, say
from relbook.render.pdf.choice import Printer
from relbook.render.pdf.printer import print_pdf
from relbook.resources import math_font


def items_of(tasks: Sequence[Task], context: DocumentContext, with_solutions: bool = True) -> list[Item]:
    """An example is always solved."""
    words, items = Wording(context), list[Item]()
    for number, task in enumerate(tasks, 1):
        label = say(task.file.role, number=number) if len(tasks) > 1 else None
        parts = worked(task, label, context) if with_solutions or task.is_example else [(label, posed(task, context))]
        items += (Item(words.text(name) if name else "", part) for name, part in parts)
    return items


def as_docx(tasks: Sequence[Task], language: str) -> bytes:
    from relbook.publish.manual import Manual

    manual = Manual(DocumentContext(language, tasks[0].settings))
    manual.add_items(items_of(tasks, manual.context), 1)
    return manual.word.as_bytes()


def as_pdf(tasks: Sequence[Task], language: str, printer: Printer) -> bytes:
    context = DocumentContext(language, tasks[0].settings)
    return print_pdf("tasks", context, printer, items=items_of(tasks, context))


def standalone_css(context: DocumentContext) -> Markup:
    """The site's style with the maths font inside it; the text falls back to the reader's own serif."""
    font = f"data:font/ttf;base64,{b64encode(math_font().read_bytes()).decode()}"
    face = f'@font-face {{ font-family: "Relbook Math"; src: url("{font}") }}\n'
    return Markup(face) + inline_css(context)


def as_html(tasks: Sequence[Task], language: str) -> bytes:
    context = DocumentContext(language, tasks[0].settings)
    items = items_of(tasks, context)
    return render("site/single.html", context, ScreenHtml(language), items=items, css=standalone_css(context)).encode()
