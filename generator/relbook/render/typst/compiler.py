"""Runs Typst, fenced in: it sees a folder that holds only the document, and no font of the system."""

import tempfile
import threading
from dataclasses import replace
from functools import cache
from pathlib import Path

import typst

from relbook.document.blocks import Image
from relbook.faults import Fault, refuse_if
from relbook.language.phrases import Phrasebook
from relbook.render.typst.code import string
from relbook.render.typst.glyphs import unusual
from relbook.render.typst.source import Source
from relbook.resources import math_font, text_font

say = Phrasebook(__file__, "typst")


# Typst forgets what it has worked out only after this many documents, and a book leaves half a gigabyte.
MEMORY_SPAN = 11
# Typst may give up before every figure has found its best place. Each is in a good one all the same.
_HARMLESS = "converge"
_lock = threading.Lock()


@cache
def _compiler() -> typst.Compiler:
    folders = [text_font("regular").parent, math_font().parent]
    return typst.Compiler(
        font_paths=typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=folders)
    )


def _compiled(source: Source) -> tuple[bytes, list[str]]:
    """The PDF, and what Typst complains of. A warning counts, for it means that something is not on the page."""
    with _lock, tempfile.TemporaryDirectory(prefix="relbook-", ignore_cleanup_errors=True) as folder:
        for name, picture in source.pictures.items():
            Path(folder, name).write_bytes(picture.data)
        try:
            pdf, warnings = _compiler().compile_with_warnings(source.code.encode(), root=folder, pdf_standards="ua-1")
        except typst.TypstError as error:
            return b"", [error.message]
        finally:
            for _ in range(MEMORY_SPAN):
                _compiler().compile(b"", format="svg")
    assert isinstance(pdf, bytes)
    return pdf, [warning.message for warning in warnings if _HARMLESS not in warning.message]


def compile_pdf(source: Source) -> bytes:
    pdf, complaints = _compiled(source)
    if any("could not be displayed" in complaint for complaint in complaints):
        pdf, complaints = _compiled(replace(source, code=_upright_rare_letters(source.code) + source.code))
    if not complaints:
        return pdf
    refuse_if(fault for name, picture in source.pictures.items() for fault in _faults_of(name, picture))
    raise RuntimeError("; ".join(complaints))


def _upright_rare_letters(code: str) -> str:
    """Some alphabets have no italic or bold. The rule slows every word, so it is added only when it is needed."""
    letters = "".join(f"\\x{{{ord(letter):x}}}" for letter in unusual(code))
    upright = f'#show regex({string(f"[{letters}]+")}): set text(style: "normal", weight: 100)'
    return f'#show emph: it => text(style: "italic", it.body)\n{upright}\n'


def _faults_of(name: str, picture: Image) -> list[Fault]:
    alone = f'#set document(title: "-")\n#image({string(name)}, alt: "-")'
    complaints = _compiled(Source(alone, {name: picture}))[1]
    return [Fault(say("bad_picture", reason=reason[:200]), file=picture.source) for reason in complaints[:1]]
