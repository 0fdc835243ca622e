"""The search index: theory, statements and terms, and never a solution.

Each page writes its own part as a script, since a page opened from a disk may load scripts but not data.
"""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from urllib.parse import quote

from relbook.document.blocks import (
    Block,
    Grid,
    Group,
    Heading,
    Illustration,
    Image,
    Inlines,
    Listing,
    Paragraph,
    plain_text,
)
from relbook.publish.lessons import LessonView
from relbook.write.jobs import Files

Entry = tuple[str, str, str, str]  # address, label, title, text


def index_path(page: str) -> str:
    return f"{page.removesuffix('.html')}.search.js"


def entry(path: str, label: str, title: Inlines, *texts: Inlines) -> Entry:
    return quote(path, safe="/#"), label, plain_text(title), " ".join(" ".join(map(plain_text, texts)).split())


def words_in(blocks: Iterable[Block], every_cell: bool = False) -> Iterator[Inlines]:
    for block in blocks:
        match block:
            case Paragraph() | Heading():
                yield block.content
            case Group():
                yield from words_in(block.blocks, every_cell)
            case Listing():
                yield from words_in((inner for item in block.entries for inner in item), every_cell)
            case Grid():
                yield block.caption
                yield from (cell.content for row in block.body for cell in row if every_cell or cell.role == "text")
            case Illustration() | Image():
                yield block.caption


def lesson_texts(lesson: LessonView) -> Iterator[Inlines]:
    """All the words of a lesson's page."""
    yield from (lesson.goal, *lesson.objectives, *lesson.questions)
    statements = (item.task.statement for item in (*lesson.examples, *lesson.problems, *lesson.activities))
    for blocks in (lesson.theory, *statements):
        yield from words_in(blocks, every_cell=True)


def lesson_entries(path: str, label: str, lesson: LessonView, task_paths: Mapping[str, str]) -> list[Entry]:
    activities = [block for item in lesson.activities for block in item.task.statement]
    own = [lesson.goal, *lesson.objectives, *words_in([*lesson.theory, *activities]), *lesson.questions]
    return [entry(path, label, lesson.title, *own)] + [
        entry(task_paths[item.label], item.label, item.task.title, *words_in(item.task.statement))
        for item in (*lesson.examples, *lesson.problems)
    ]


def index_file(language: str, page: str, entries: Sequence[Entry]) -> Files:
    data = json.dumps(entries, ensure_ascii=False, separators=(",", ":"))
    return {f"{language}/{index_path(page)}": f"(window.searchIndex ??= []).push(...{data});\n".encode()}
