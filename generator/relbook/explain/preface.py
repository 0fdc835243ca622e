"""The text that opens a course."""

import re

from relbook.document.blocks import Block
from relbook.explain.context import DocumentContext
from relbook.explain.prose import prose
from relbook.explain.wording import Wording
from relbook.read.course import Markdown
from relbook.read.yaml_file import Origin

# The page has this title already.
_OWN_TITLE = re.compile(r"(?i)\A(\s*)#+ *(?:preface|foreword|предисловие|передмова)[ #]*(?=\n|\Z)")


def preface_blocks(preface: Markdown | None, context: DocumentContext) -> list[Block]:
    if preface is None:
        return []
    origin = Origin(preface.files(context.language))
    with origin.placing():
        text = _OWN_TITLE.sub(r"\1", preface.text(context.language), count=1)
        return prose(text, Wording(context), origin, numbered=True)
