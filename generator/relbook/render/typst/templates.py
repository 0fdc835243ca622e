"""Fills the Typst templates. They are always the bundled ones: Typst code from a course could fetch packages."""

from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from relbook.document.blocks import plain_text
from relbook.explain.context import DocumentContext
from relbook.explain.wording import Wording
from relbook.faults import refuse_if
from relbook.render.html.templates import course_texts, say
from relbook.render.pdf.characters import no_glyph
from relbook.render.typst import code
from relbook.render.typst.glyphs import FAMILIES, unprintable
from relbook.render.typst.source import Source
from relbook.render.typst.writer import UNSPLIT, Writer
from relbook.resources import TEMPLATES

# Holds the place of a page's number in a sentence, for only Typst knows it.
PAGE_NUMBER = "\ue010"


@cache
def _environment() -> Environment:
    # Escaping is on only so that a macro gives `Markup`. All that is printed has been through `code.value`.
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES / "typst"),
        autoescape=True,
        finalize=code.value,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {"text": plain_text, "code": Markup}
    environment.globals |= {"families": FAMILIES, "PAGE_NUMBER": PAGE_NUMBER, "UNSPLIT": UNSPLIT}
    return environment


def source(template: str, context: DocumentContext, part: str = "", /, **values: Any) -> Source:
    """Templates get what those in HTML get, and `page`, the layout, and `w`, the writer.

    `part` names a source that will be one of several in its document.
    """
    words, page = Wording(context), context.settings.course.layout
    writer = Writer(context.language, page, part)

    def sentence(key: str, **named: Any) -> str:
        return words.text(say(key, **named))

    values |= {"w": writer, "say": sentence, "language": context.language, "course": course_texts(words), "page": page}
    written = _environment().get_template(f"{template}.typ").render(values)
    refuse_if(map(no_glyph, unprintable(written)))
    return Source(written, writer.pictures)
