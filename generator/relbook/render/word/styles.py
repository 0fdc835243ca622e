"""A new Word document: its page, its styles and its page numbers."""

from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH as Align
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from relbook.read.layout import PAPERS
from relbook.read.settings import CourseFile

FONT = "Times New Roman"
MARGIN = 20  # mm
SIZE = 12  # points, for which STYLES are given
SPACED = ("Normal", "Body Text", "Quote", "Answer")
LOCALES = {"en": "en-GB", "ru": "ru-RU", "uk": "uk-UA"}
# Size, bold, space before and after, and alignment.
STYLES: dict[str, tuple[float, bool, int, int, Any]] = {
    "Normal": (12, False, 0, 5, Align.LEFT),
    "Body Text": (12, False, 0, 5, Align.JUSTIFY),
    "Title": (20, True, 12, 6, Align.CENTER),
    "Subtitle": (12, False, 0, 4, Align.CENTER),
    "Heading 1": (16, True, 18, 8, Align.CENTER),
    "Heading 2": (14, True, 14, 6, Align.LEFT),
    "Heading 3": (12, True, 12, 4, Align.LEFT),
    "Heading 4": (12, True, 8, 3, Align.LEFT),
    "Caption": (11, False, 6, 6, Align.CENTER),
    "Quote": (11, False, 2, 5, Align.JUSTIFY),
    "Formula": (12, False, 2, 6, Align.CENTER),
    "Numbered Formula": (12, False, 2, 6, Align.RIGHT),
    "Figure": (12, False, 6, 0, Align.CENTER),
    "Answer": (12, False, 0, 3, Align.LEFT),
    "Table Text": (10, False, 1, 1, Align.CENTER),
    "Dense Table Text": (8.5, False, 1, 1, Align.CENTER),
    "Footer": (10, False, 0, 0, Align.CENTER),
}


def w(tag: str, content: str = "", **attributes: object) -> Any:
    written = "".join(f' w:{name}="{value}"' for name, value in attributes.items())
    return parse_xml(f"<w:{tag} {nsdecls('w')}{written}>{content}</w:{tag}>")


def new_document(course: CourseFile, language: str, title: str, author: str) -> Any:
    document = docx.Document()
    section, margins = document.sections[0], course.margins.named() if course.margins else {}
    section.page_width, section.page_height = map(Mm, PAPERS[course.paper])
    for side in ("left", "right", "top", "bottom"):
        setattr(section, f"{side}_margin", Mm(margins.get(side, MARGIN)))
    for name in STYLES:
        _style(document, name, (course.font_size or SIZE) / SIZE)
    styles = document.styles
    for name in SPACED:
        styles[name].paragraph_format.line_spacing = course.line_spacing or 1
    styles["Answer"].paragraph_format.left_indent = Mm(6)
    styles["Figure"].paragraph_format.keep_with_next = True
    for own in styles.element.iter(qn("w:lang")):
        own.set(qn("w:val"), LOCALES[language])
    section.footer.paragraphs[0]._p.append(w("fldSimple", "<w:r><w:t>1</w:t></w:r>", instr="PAGE"))
    properties = document.core_properties
    properties.title, properties.author, properties.language = title[:255], author[:255], LOCALES[language]
    properties.comments = ""
    return document


def _style(document: Any, name: str, zoom: float) -> None:
    size, bold, before, after, alignment = STYLES[name]
    if name not in document.styles:
        document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = document.styles["Normal"]
    style = document.styles[name]
    # The template's theme fonts, letter spacing and rules would override ours.
    for tag in ("w:rFonts", "w:pBdr", "w:rPr/w:spacing"):
        for element in style.element.xpath(f".//{tag}"):
            element.getparent().remove(element)
    font, layout = style.font, style.paragraph_format
    font.name, font.size, font.bold, font.italic, font.color.rgb = (
        FONT,
        Pt(round(2 * size * zoom) / 2),
        bold,
        name == "Heading 4",
        RGBColor(0, 0, 0),
    )
    layout.space_before, layout.space_after, layout.alignment, layout.line_spacing = Pt(before), Pt(after), alignment, 1
