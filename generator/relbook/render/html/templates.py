"""Fills the page templates: the course's own where it has any, else the bundled ones."""

import traceback
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from jinja2 import (
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateError,
    TemplateSyntaxError,
    pass_context,
)
from jinja2.runtime import Context
from markupsafe import Markup

from relbook.document.blocks import GridCell, Image, plain_text
from relbook.explain.context import DocumentContext
from relbook.explain.wording import Wording
from relbook.faults import Fault, Refusal
from relbook.language.phrases import Phrasebook
from relbook.read.course import TEMPLATE_FOLDER
from relbook.read.pictures import read_picture
from relbook.read.settings import Settings
from relbook.render.html import sandbox
from relbook.render.html.screen import ScreenHtml
from relbook.resources import TEMPLATES

say = Phrasebook(__file__, "pages")

_TEXTS = ("title", "subtitle", "description", "institution", "department", "author", "year")


def own_templates(settings: Settings) -> list[Path]:
    """Only a folder with a `course.yaml` has any, so a stray `templates` beside a lone task is never used."""
    folder = settings.root / TEMPLATE_FOLDER
    is_own = settings.is_course and folder.is_dir() and folder.resolve() != TEMPLATES
    return sorted(file for file in folder.rglob("*") if file.is_file()) if is_own else []


@lru_cache(maxsize=4)
def _environment(root: Path | None, _stamp: tuple[tuple[Path, int], ...]) -> Environment:
    bundled = FileSystemLoader(TEMPLATES)
    options: dict[str, Any] = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    options |= {"autoescape": lambda name: not str(name).endswith((".css", ".js")), "auto_reload": False}
    if root is None:
        environment = Environment(loader=bundled, **options)
    else:
        loaders = [PrefixLoader({"relbook": bundled}), sandbox.CourseLoader(root, root / TEMPLATE_FOLDER), bundled]
        environment = sandbox.CourseSandbox(loader=ChoiceLoader(loaders), **options)
    environment.filters |= {
        name: _filter(name) for name in ("inlines", "formula", "figure", "image", "rows", "overflows", "squeezed")
    }
    environment.filters |= {"text": plain_text, "characters": _characters, "css_string": _css_string}
    return environment


def _characters(rows: Sequence[Sequence[GridCell]]) -> int:
    """Roughly how wide a table's body is."""
    return max((sum(len(plain_text(cell.content)) + 3 for cell in row) for row in rows[:20]), default=0)


def _css_string(text: str) -> Markup:
    return Markup('"{}"').format("".join(c if c.isalnum() else f"\\{ord(c):06x} " for c in text))


def _filter(name: str) -> Any:
    @pass_context
    def apply(variables: Context, value: Any) -> Any:
        return sandbox.uncharged(lambda: getattr(variables["@html"], name)(value))

    return apply


def render(template: str, context: DocumentContext, html: ScreenHtml, **values: Any) -> str:
    """Every template also gets `language`, `course` (what course.yaml says) and `say(key)`."""
    words, own = Wording(context), own_templates(context.settings)

    def sentence(key: str, **named: Any) -> str:
        return words.text(say(key, **named))

    values |= {"@html": html, "say": sentence, "language": context.language, "course": course_texts(words)}
    environment = _environment(context.settings.root if own else None, tuple((f, f.stat().st_mtime_ns) for f in own))
    sandbox.start_budget()
    try:
        return environment.get_template(template).render(values)
    except (
        TemplateError,
        ArithmeticError,
        LookupError,
        TypeError,
        ValueError,
        AttributeError,
        RecursionError,
    ) as error:
        if not own:
            raise
        raise Refusal(_located(error, own)) from None


def _located(error: Exception, own: Sequence[Path]) -> Fault:
    places = [(frame.filename, frame.lineno or 0) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, TemplateSyntaxError):
        places.append((str(error.filename), error.lineno))
    file, line = next((place for place in reversed(places) if Path(place[0]) in own), (str(own[0].parent), 0))
    return Fault(say("bad_template", reason=str(error).partition("\n")[0][:200]), file=file, line=line)


def course_texts(words: Wording) -> dict[str, Any]:
    settings = words.context.settings
    texts: dict[str, Any] = {"paper": settings.course.paper, "layout": vars(settings.course.layout), "logo": None}
    for name in _TEXTS:
        with settings.origin.placing(name):
            texts[name] = words(text) if (text := getattr(settings.course, name)) else ()
    if settings.course.logo and words.context.pictures:
        with settings.origin.placing("logo"):
            texts["logo"] = Image("", (), *read_picture(settings.course.logo, settings.origin, settings))
    return texts | {"title": texts["title"] or words(say("course"))}
