"""Solved tasks as one file that needs no other."""

from base64 import b64encode
from collections.abc import Sequence

from markupsafe import Markup

from relbook.explain.voice import Voice
from relbook.explain.wording import Wording
from relbook.publish.lessons import Item, worked
from relbook.publish.site import site_css
from relbook.read.task import Task
from relbook.render.html import ScreenHtml
from relbook.render.pdf import print_pdf
from relbook.render.templates import render, say
from relbook.resources import math_font


def solved_items(tasks: Sequence[Task], voice: Voice) -> list[Item]:
    words = Wording(voice)
    return [
        Item(words.text(label) if label else "", explained)
        for number, task in enumerate(tasks, 1)
        for label, explained in worked(task, say(task.file.role, number=number) if len(tasks) > 1 else None, voice)
    ]


def as_pdf(tasks: Sequence[Task], language: str) -> bytes:
    voice = Voice(language, tasks[0].settings)
    return print_pdf("print/tasks.html", voice, items=solved_items(tasks, voice))


def standalone_css(voice: Voice) -> Markup:
    """The site's style with the maths font inside it; the text falls back to the reader's own serif."""
    font = f"data:font/ttf;base64,{b64encode(math_font().read_bytes()).decode()}"
    face = f'@font-face {{ font-family: "Relbook Math"; src: url("{font}") }}\n'
    return Markup(face + site_css(voice).replace("<", "\\3c "))


def as_html(tasks: Sequence[Task], language: str) -> bytes:
    voice = Voice(language, tasks[0].settings)
    items = solved_items(tasks, voice)
    return render("site/single.html", voice, ScreenHtml(language), items=items, css=standalone_css(voice)).encode()
