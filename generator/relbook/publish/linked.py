"""The files that a lesson or the preface links to, which go into the site with it."""

import posixpath
from collections.abc import Iterable, Iterator
from pathlib import Path
from urllib.parse import unquote, urlsplit

from relbook.disk import as_listed
from relbook.document.blocks import Inlines, Span
from relbook.faults import Fault, Refusal
from relbook.read.files import read_bytes, say, within
from relbook.read.settings import Settings
from relbook.write.jobs import Files


def linked_files(texts: Iterable[Inlines], here: Path, settings: Settings, folder: str) -> Files:
    """The texts are `here` in the course, and in `folder` in the site. A link to no file may be to a page."""
    files = {}
    for address in map(urlsplit, (target for text in texts for target in _targets(text))):
        name = posixpath.normpath(unquote(address.path))
        if address.scheme or address.netloc or name.startswith("/") or name.endswith((".html", ".js")) or "\0" in name:
            continue
        if (file := as_listed(here, name)).is_file():
            if name.startswith("..") or "\\" in name:
                raise Refusal(Fault(say("linked_elsewhere", name=name), file=str(here)))
            files[f"{folder}/{name}"] = read_bytes(within(settings.root, file))
    return files


def _targets(content: Inlines) -> Iterator[str]:
    for span in (part for part in content if isinstance(part, Span)):
        yield from [span.target] if span.style == "link" else _targets(span.content)
