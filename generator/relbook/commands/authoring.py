"""`relbook init`, `new`, `kinds`, `schema` and `sentences`."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from relbook.authoring import pages, reference, starters
from relbook.authoring.schema import schema_text
from relbook.commands.console import Console, require_ending, say
from relbook.faults import Fault, Refusal, refuse_if
from relbook.kinds import kind_named, kind_names
from relbook.language.messages import message
from relbook.read.sentences import all_sentences
from relbook.read.settings import settings_around
from relbook.read.task import known_kind
from relbook.write.files import write_atomically


def _create(folder: Path, files: Mapping[str, bytes]) -> None:
    refuse_if(Fault(say("exists"), file=str(folder / name)) for name in files if (folder / name).exists())
    for name, data in files.items():
        write_atomically(folder / name, data)


def _lesson_numbers(typed: Sequence[str]) -> list[int]:
    """Takes `2`, `2,4`, `2-4`, `all` or a folder's name."""
    known, numbers = starters.bundled_lessons(), []
    for part in (part for text in typed for part in re.split(r"[,;\s]+", text.strip().lower())):
        match = re.fullmatch(r"(\d{1,3})(?:-(\d{1,3})|-[a-z-]+)?", part)
        wanted = (
            list(known) if part == "all" else list(range(int(match[1]), int(match[2] or match[1]) + 1)) if match else []
        )
        if not wanted or not set(wanted) <= set(known):
            raise Refusal(Fault(say("unknown_lesson", name=part, known=[folder.name for folder in known.values()])))
        numbers += wanted
    return sorted(set(numbers))


def init(folder: Path, lessons: Sequence[str], console: Console) -> None:
    files = starters.new_course(console.language, _lesson_numbers(lessons), every_language=not console.asked)
    if (folder / ".gitignore").exists():
        del files[".gitignore"]
    _create(folder, files)
    console.tell(say("initialised", folder=str(folder)))


def new(kind: str, file: Path | None, console: Console) -> None:
    name = known_kind(kind)[0]
    file = file or Path()
    if file.is_dir():
        file /= f"{name}.yaml"
    elif file.suffix not in (".yaml", ".yml"):
        file = file.with_name(f"{file.name}.yaml")
    settings = settings_around(file.parent)
    language = console.asked or (settings.languages[0] if settings.course.languages else console.language)
    depth = len(file.resolve().parent.relative_to(settings.root.resolve()).parts)
    _create(file.parent, {file.name: starters.new_task(name, language, depth).encode()})
    for path, data in starters.schema_files(language, ["task"]).items():
        if not (settings.root / path).exists():
            write_atomically(settings.root / path, data)
    console.tell(say("created", file=str(file)))


def kinds(name: str | None, markdown: bool, console: Console) -> None:
    if markdown:
        print(pages.as_markdown(console.language), end="")
    elif name:
        print(pages.as_text(known_kind(name)[0], console.language))
    else:
        width = max(map(len, kind_names()))
        for each in kind_names():
            kind = kind_named(each)
            assert kind is not None
            print(f"{each:{width}}  {message(kind.say('title'), console.language)}")
        console.tell(say("more_on_a_kind"))


def schema(sort: str, file: Path | None, console: Console) -> None:
    text = schema_text(sort, console.language)
    if file:
        require_ending(file, ".json")
        console.save(file, text.encode())
    else:
        print(text, end="")


def sentences(word: str, console: Console) -> None:
    for sentence in all_sentences():
        text = sentence.template(console.language)
        if word.casefold() in f"{sentence.name} {text}".casefold():
            print(f"{sentence.name}: {reference.flow(text)}")
