"""WeasyPrint, fenced in: it reads nothing but `data:` and the fonts, and what it would only log is an error."""

import atexit
import gc
import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Any

from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from relbook.faults import Fault, refuse_if
from relbook.language.phrases import Phrasebook
from relbook.render.html.faces import font_faces
from relbook.render.pdf.characters import no_glyph
from relbook.resources import TEXT_FACES, text_font

say = Phrasebook(__file__, "printing")

FONT_SCHEME = "font:"
_LOSSES = ("Failed", "Error", ".notdef", "Relative URI", "Unable to load")


class Fetcher(URLFetcher):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__(allowed_protocols=["data"])

    def fetch(self, url: str, headers: Any = None) -> Any:
        if (face := url.removeprefix(FONT_SCHEME)) in TEXT_FACES:
            return URLFetcherResponse(url, text_font(face).read_bytes(), {"Content-Type": "font/ttf"})
        return super().fetch(url, headers)


class _Losses(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.faults: dict[str, Fault] = {}

    def emit(self, record: logging.LogRecord) -> None:
        text = record.getMessage()
        if text.startswith(".notdef") and (code := re.search(r"U\+([0-9A-F]+)", text)):
            self.faults[text] = no_glyph(chr(int(code[1], 16)))
        elif record.levelno >= logging.ERROR or text.startswith(_LOSSES):
            self.faults[text] = Fault(say("lost", reason=text if len(text) < 200 else f"{text[:60]} … {text[-120:]}"))


@contextmanager
def _losing_nothing() -> Iterator[None]:
    logger, losses = logging.getLogger("weasyprint"), _Losses()
    logger.addHandler(losses)
    try:
        yield
    finally:
        logger.removeHandler(losses)
    refuse_if(losses.faults.values())


@cache
def _fetcher() -> Fetcher:
    return Fetcher()


@cache
def _fonts() -> tuple[Any, Any]:
    configuration = FontConfiguration()
    faces = font_faces(lambda face: FONT_SCHEME + face)
    return configuration, CSS(string=faces, font_config=configuration, url_fetcher=_fetcher())


@lru_cache(maxsize=4)
def _stylesheet(css: str) -> Any:
    return CSS(string=css, font_config=_fonts()[0], url_fetcher=_fetcher())


@atexit.register
def _forget_fonts() -> None:
    """The fonts' temporary folder can be deleted only while Python is still whole."""
    _stylesheet.cache_clear()
    _fonts.cache_clear()
    gc.collect()


def print_page(html: str, css: str) -> bytes:
    configuration, faces = _fonts()
    with _losing_nothing():
        page = HTML(string=html, url_fetcher=_fetcher())
        return bytes(page.write_pdf(font_config=configuration, stylesheets=[faces, _stylesheet(css)], pdf_tags=True))
