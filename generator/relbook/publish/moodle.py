"""Moodle XML: a category for each task, within its lesson's, and a question for each variant."""

import re
from base64 import b64encode
from collections.abc import Iterator, Sequence
from decimal import Context, Decimal
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from markupsafe import Markup

from relbook.document.blocks import Illustration, Image, Inlines, plain_text
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explainer
from relbook.formula.evaluate import EXACT
from relbook.inputs import Inputs
from relbook.mark.targets import Target
from relbook.publish.questions import Question, questions
from relbook.publish.worksheets import posed_variant
from relbook.read.task import Task
from relbook.render.drawing.figures import draw
from relbook.render.drawing.png import png
from relbook.render.html.screen import ScreenHtml
from relbook.render.html.templates import render, say
from relbook.solve.solved import solve

DOTS_PER_INCH = 130
LONGEST_NAME = 250  # a longer one loses its start, for the end tells the variants apart
# Moodle has none of the site's CSS.
_STYLES = {
    r'<div class="formula[^>]*>': '<div style="text-align: center; margin: 0.5em 0">',
    r'<div class="table[^>]*>': '<div style="overflow-x: auto">',
    "<table>": '<table border="1" cellpadding="4" style="border-collapse: collapse; margin: auto; text-align: center">',
    "<figure>": '<figure style="text-align: center">',
}
# What Moodle's emoticon filter would turn into pictures, such as "(h)" for hours. A word joiner hides each from it.
_EMOTICON = re.compile(
    r"\((?=(?:[hny ]|grr|heart|martin)\))|:(?=[()]|o\)|-[()/DIPXp])|[;B^](?=-\))|8(?=-[).o\[])"
    r"|[V|](?=-\.)|P(?=-\|)|x(?=x-P)|\}(?=-\])"
)
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class _MoodleHtml(ScreenHtml):
    """Pictures become files that go beside the text."""

    def __init__(self, language: str) -> None:
        super().__init__(language)
        self.files: dict[str, bytes] = {}

    def _attached(self, data: bytes, suffix: str) -> str:
        name = f"figure-{len(self.files) + 1}.{suffix}"
        self.files[name] = data
        return f"@@PLUGINFILE@@/{name}"

    def figure(self, figure: Illustration) -> Markup:
        drawing = draw(figure)
        source = self._attached(png(drawing, DOTS_PER_INCH), "png")
        tag = Markup('<img src="{}" alt="{}" width="{}" style="max-width: 100%">')
        return tag.format(source, figure.description, round(drawing.width * 1.5))

    def image(self, image: Image) -> str:
        return self._attached(image.data, image.media_type.removeprefix("image/").removesuffix("+xml"))


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = _NOT_XML.sub("", text)
    return element


def _without_emoticons(html: str) -> str:
    parts = re.split("(<[^>]*>)", html)
    return "".join(part if part.startswith("<") else _EMOTICON.sub("\\g<0>\u2060", part) for part in parts)


def _html(parent: Element, tag: str, context: DocumentContext, fields: Sequence[str] = (), **values: object) -> None:
    html = _MoodleHtml(context.language)
    text = _without_emoticons(render("site/moodle.html", context, html, part=tag, **values))
    for pattern, styled in _STYLES.items():
        text = re.sub(pattern, styled, text)
    # Only our own fields may look like fields, and only MathML is maths.
    first, *rest = text.replace("{", "&#123;").replace("\\", "&#92;").split("<field></field>")
    text = first + "".join(field + after for field, after in zip(fields, rest, strict=True))
    element = _text(parent, tag, text.strip(), format="html")
    for name, data in html.files.items():
        SubElement(element, "file", name=name, path="/", encoding="base64").text = b64encode(data).decode()


def _digits(value: Decimal, margin: Decimal) -> str:
    """With a point in every language, and no more digits than the margin can tell apart."""
    places = max(4, value.adjusted() - margin.adjusted() + 2) if margin else 15
    number = Context(places).plus(value).normalize()
    return f"{number:f}" if -5 < number.adjusted() < 15 else f"{number:e}"


def _alternatives(question: Question, below_one: bool) -> Iterator[tuple[bool, str, str, Inlines]]:
    """Whether it is right, its value, its absolute tolerance and its feedback; the right ones first."""
    known: list[tuple[bool, Target, Inlines]] = [(True, target, ()) for target in question.right]
    known += [(False, target, words) for words, target in question.mistakes]
    for is_right, target, feedback in known:
        value = EXACT.subtract(1, target.value) if below_one else target.value
        yield is_right, _digits(value, target.margin), _digits(target.margin, target.margin), feedback


def _in_a_field(words: Inlines) -> str:
    text = _without_emoticons(escape(plain_text(words), quote=False)).replace("\\", "")
    return text.replace("#", r"\#").replace("}", r"\}").replace("~", "&#126;")


def _as_an_option(words: Inlines) -> str:
    """Sets go in round brackets, for braces open and close a field."""
    return _in_a_field((plain_text(words).replace("{", "(").replace("}", ")"),))


def _weights(points: float, fields: int) -> list[int]:
    """A cloze question is worth the sum of its weights, each whole and at least 1. The last fields get the rest."""
    share, rest = divmod(max(round(points), fields), fields)
    return [share] * (fields - rest) + [share + 1] * rest


def _field(question: Question, below_one: bool, weight: int) -> str:
    if question.options:
        options = (("=" if is_right else "%0%") + _as_an_option(words) for words, is_right in question.options)
        return f"{{{weight}:MULTICHOICE:{'~'.join(options)}}}"
    answers = (
        f"={value}:{margin}" if is_right else f"%0%{value}:{margin}#{_in_a_field(feedback)}"
        for is_right, value, margin, feedback in _alternatives(question, below_one)
    )
    return f"{{{weight}:NUMERICAL:{'~'.join(answers)}}}"


def question_element(task: Task, given: Inputs, number: int, language: str) -> Element:
    solved = solve(task, given)
    # The question and its solution each number their figures from 1.
    posing = Explainer(solved, DocumentContext(language, task.settings))
    solving = Explainer(solved, DocumentContext(language, task.settings))
    asked = questions(solved, posing.words)
    # Moodle's floats cannot tell such a probability from 1, so it is asked for as 1 − P.
    below_one = [bool(q.quantity and solved.working.shown(q.quantity).below_one) for q in asked]
    single = len(asked) == 1 and not asked[0].options
    sort = "numerical" if single else "cloze"
    element = Element("question", type=sort if asked else "description")
    name = posing.words.text(say("of_variant", label=plain_text(posing.title()), number=number))
    _text(element, "name", name[-LONGEST_NAME:])
    weights = _weights(task.file.points, len(asked)) if asked and not single else []
    fields = list(map(_field, asked, below_one, weights))
    boxes = [vars(question.text) | {"below_one": flipped} for question, flipped in zip(asked, below_one, strict=True)]
    _html(element, "questiontext", posing.context, fields, task=posed_variant(posing), boxes=boxes, single=single)
    _html(element, "generalfeedback", solving.context, task=solving.worked())
    if asked:
        SubElement(element, "defaultgrade").text = f"{sum(weights) or task.file.points:g}"
    if single:
        for is_right, value, margin, feedback in _alternatives(asked[0], below_one[0]):
            answer = _text(element, "answer", value, fraction="100" if is_right else "0")
            SubElement(answer, "tolerance").text = margin
            _text(answer, "feedback", _without_emoticons(str(ScreenHtml(language).inlines(feedback))), format="html")
    return element


def worth(question: Element) -> float:
    return float(question.findtext("defaultgrade") or 0)


def quiz(categories: Sequence[tuple[Sequence[str], Sequence[Element]]]) -> bytes:
    """Each category is the names along its path, and its questions."""
    root, used = Element("quiz"), set[str]()
    for names, elements in categories:
        # In a category's path a slash is written twice.
        levels = [name.strip("/ ").replace("/", "//")[:200] for name in names]
        wanted = "/".join(["$course$/top", *levels])
        path, number = wanted, 1
        while path in used:
            number += 1
            path = f"{wanted} ({number})"
        used.add(path)
        _text(SubElement(root, "question", type="category"), "category", path)
        root.extend(elements)
    indent(root)
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True))
