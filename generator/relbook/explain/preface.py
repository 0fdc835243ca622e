"""The text that opens a course."""

from relbook.document.blocks import Block
from relbook.explain.context import DocumentContext
from relbook.explain.prose import prose
from relbook.explain.wording import Wording
from relbook.read.course import Markdown
from relbook.read.yaml_file import Origin


def preface_blocks(preface: Markdown | None, context: DocumentContext) -> list[Block]:
    if preface is None:
        return []
    origin = Origin(preface.files(context.language))
    with origin.placing():
        return prose(preface.text(context.language), Wording(context), origin, numbered=True)
