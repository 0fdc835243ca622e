"""`relbook solve`: to the terminal, as JSON, or to one file."""

import json
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from relbook.commands.console import Console, require_ending, say
from relbook.defects import guarding
from relbook.explain.context import DocumentContext
from relbook.explain.wording import Wording
from relbook.faults import Fault, Refusal
from relbook.read.course import read_tasks, task_readers
from relbook.read.task import Task
from relbook.solve.solved import Solved, solve

WIDEST_LINE = 100
DOCUMENTS = (".pdf", ".html", ".docx")
# Scripts name JSON lines as they please, so only the endings of other files that relbook handles are refused.
NOT_JSON = (".yaml", ".yml", ".md", ".csv", ".xlsx", ".pdf", ".html", ".docx", ".xml")


def to_terminal(paths: Sequence[Path], console: Console) -> None:
    from relbook.publish.lessons import worked
    from relbook.render.terminal import terminal_text

    width = min(shutil.get_terminal_size().columns, WIDEST_LINE)
    for task in read_tasks(paths, console.asked):
        words = Wording(DocumentContext(console.page_language(task.settings.languages), task.settings))
        for label, explained in worked(task, None, words.context):
            titled = replace(explained, title=(*explained.title, ". ", *words(label))) if label else explained
            with task.origin.placing():
                text = terminal_text(titled, words.context, width)
            print(text)


def to_file(paths: Sequence[Path], file: Path, console: Console) -> None:
    from relbook.publish import single

    if (ending := file.suffix.lower()) not in DOCUMENTS:
        raise Refusal(Fault(say("unknown_format", known=list(DOCUMENTS)), file=str(file)))
    tasks = read_tasks(paths, console.asked)
    language = console.page_language(tasks[0].settings.languages)
    if ending == ".pdf":
        data = single.as_pdf(tasks, language, console.printer(tasks[0].settings))
    else:
        data = (single.as_html if ending == ".html" else single.as_docx)(tasks, language)
    console.save(file, data)
    console.tell(say("written", file=str(file)))


def to_json(paths: Sequence[Path], file: Path | None, console: Console) -> bool:
    """Whether every file was solved."""
    if file and file.suffix.lower() in NOT_JSON:
        require_ending(file, ".json")
    records = list(_records(paths, console))
    text = "".join(json.dumps(record) + "\n" for record in records)
    if file:
        console.save(file, text.encode())
    else:
        print(text, end="")
    return not any("error" in record for record in records)


def _records(paths: Sequence[Path], console: Console) -> Iterator[dict[str, Any]]:
    for path in paths:
        try:
            with guarding(str(path)):
                readers = task_readers(path, console.asked)
        except Refusal as refusal:
            yield {"file": str(path), "error": refusal.text(console.language)}
            continue
        for file, read in readers:
            try:
                with guarding(str(file)):
                    record = _record(read(), console)
                    json.dumps(record, allow_nan=False)
            except Refusal as refusal:
                record = {"error": refusal.text(console.language)}
            yield {"file": str(file), **record}


def _record(task: Task, console: Console) -> dict[str, Any]:
    context = DocumentContext(console.page_language(task.settings.languages), task.settings)

    def described(solved: Solved) -> dict[str, Any]:
        words = Wording(context, task.time_unit, solved.working)
        return {
            "given": solved.given.plain(),
            "answers": solved.whole.values(),
            "indicators": solved.indicators(),
            "working": solved.arithmetic(),
            "warnings": [words.text(warning.sentence) for warning in solved.whole.warnings],
        }

    variants = [{"number": v.number, **described(solve(task, v.given))} for v in task.variants]
    return {"kind": task.kind_name, **described(solve(task))} | ({"variants": variants} if variants else {})
