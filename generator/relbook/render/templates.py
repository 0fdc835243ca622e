"""Fills the page templates."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, pass_context
from jinja2.runtime import Context
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from relbook.document.blocks import GridCell, Inlines, plain_text
from relbook.explain.voice import Voice
from relbook.explain.wording import Wording
from relbook.language.phrases import Phrasebook
from relbook.render.html import ScreenHtml
from relbook.resources import TEMPLATES

say = Phrasebook(__file__, "pages")


@lru_cache(maxsize=1)
def _environment() -> SandboxedEnvironment:
    environment = SandboxedEnvironment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=lambda name: not str(name).endswith((".css", ".js")),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    for name in ("inlines", "formula", "figure", "image", "rows"):
        environment.filters[name] = _filter(name)
    environment.filters["text"] = plain_text
    environment.filters["characters"] = _characters
    environment.filters["css_string"] = _css_string
    return environment


def _characters(rows: Sequence[Sequence[GridCell]]) -> int:
    """Roughly how wide a table's body is."""
    return max((sum(len(plain_text(cell.content)) + 3 for cell in row) for row in rows[:20]), default=0)


def _css_string(text: str) -> Markup:
    return Markup('"{}"').format("".join(c if c.isalnum() else f"\\{ord(c):06x} " for c in text))


def _filter(name: str) -> Any:
    @pass_context
    def apply(context: Context, value: Any) -> Any:
        return getattr(context["_html"], name)(value)

    return apply


def render(template: str, voice: Voice, html: ScreenHtml, **values: Any) -> str:
    """Every template also gets `language`, `course` (the texts of course.yaml) and `say(key)`."""
    words = Wording(voice)

    def sentence(key: str, **named: Any) -> str:
        return words.text(say(key, **named))

    page = _environment().get_template(template)
    return page.render(_html=html, say=sentence, language=voice.language, course=course_texts(words), **values)


def course_texts(words: Wording) -> dict[str, Inlines]:
    settings = words.voice.settings
    names = ("title", "subtitle", "description", "institution", "department", "author", "year")
    texts = {}
    for name in names:
        with settings.origin.placing(name):
            texts[name] = words(text) if (text := getattr(settings.course, name)) else ()
    return texts | {"title": texts["title"] or words(say("course"))}
