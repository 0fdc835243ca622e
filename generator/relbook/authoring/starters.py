"""The files of a new task and of a new course."""

import base64
import hashlib
import io
import re
import textwrap
import zipfile
from collections.abc import Sequence
from importlib.metadata import distribution
from pathlib import Path

from relbook import __version__, resources
from relbook.authoring.keys import Key, say
from relbook.authoring.reference import flow, reference, worded
from relbook.authoring.schema import schema_file, schema_text
from relbook.faults import dotted
from relbook.inputs.paths import numbers_in
from relbook.language.messages import message
from relbook.read.glossary import GLOSSARY_FILE
from relbook.resources import COURSE_FILE
from relbook.solve.solved import solve

SCHEMAS = ".schemas"
STARTER = resources.TEMPLATES / "starter"
IGNORED = "site/\n# What `relbook variants` writes holds the answers.\nteacher/\nstudents/\nprint.pdf\n.relbook/\n"
WHEEL = f"relbook-{__version__}-py3-none-any.whl"


def pointer(sort: str, depth: int) -> str:
    """The line by which editors find the schema, from a file so many folders below the course."""
    return f"# yaml-language-server: $schema={'../' * depth}{SCHEMAS}/{schema_file(sort)}\n"


def schema_files(language: str, sorts: Sequence[str] = ("task", "lesson", "course")) -> dict[str, bytes]:
    return {f"{SCHEMAS}/{schema_file(sort)}": schema_text(sort, language).encode() for sort in sorts}


def new_task(name: str, language: str, depth: int) -> str:
    kind = reference(name)

    def comment(text: str, indent: str = "") -> list[str]:
        return textwrap.wrap(text, 110, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")

    def hint(key: str, **values: object) -> list[str]:
        return ["", *comment(message(say(f"hints.{key}", **values), language))]

    about, title = (worded(kind.kind.say(key), language) for key in ("about", "title"))
    lines = [*comment(about), f"kind: {name}", f"title: {flow(title)}", *hint("role"), "role: problem"]
    lines += [*hint("given"), "given:"]
    given, described = kind.example["given"], kind.described_inputs()
    for key in dict.fromkeys([*given, *described]):
        explained = _explained(described[key], language) if key in described else ""
        if key in given:
            lines += [*comment(explained, "  "), f"  {key}: {flow(given[key])}"]
        else:
            lines += comment(f"{key}: {explained}", "  ")
    for key in kind.example.keys() - {"given"}:
        lines += [*hint("steps"), f"{key}:", *(f"  - {flow(step)}" for step in kind.example[key])]
    first = dotted(next(iter(numbers_in(given)), ()))  # an input that a statement can print
    lines += [*hint("statement", name=first), "# statement: >-", f"#   … {{{{ {first} }}}} …"]
    answers = list(solve(kind.example_task()).whole.answers)
    lines += [*hint("ask", names=answers), f"# ask: [{answers[-1]}]"]
    return pointer("task", depth) + "\n".join([*lines, *hint("vary"), "vary: auto", ""])


def _explained(key: Key, language: str) -> str:
    remarks = []
    if key.is_required:
        remarks.append(say("required"))
    if key.choices:
        remarks.append(say("choices", choices=list(key.choices)))
    if key.default is not None:
        remarks.append(say("default", value=flow(key.default)))
    return "; ".join([worded(key.meaning, language), *(message(remark, language) for remark in remarks)])


def _files_under(folder: Path, root: Path) -> dict[str, bytes]:
    files = (file for file in sorted(folder.rglob("*")) if file.is_file() and "__pycache__" not in file.parts)
    return {file.relative_to(root).as_posix(): file.read_bytes() for file in files}


def bundled_lessons() -> dict[int, Path]:
    return {int(folder.name[:2]): folder for folder in sorted(resources.COURSE.iterdir()) if folder.is_dir()}


def new_course(language: str, lessons: Sequence[int], every_language: bool) -> dict[str, bytes]:
    """The starter lesson in one language, or copies of the bundled lessons of these numbers."""
    files = _files_under(STARTER / language, STARTER / language)
    if lessons:
        course = files[COURSE_FILE].decode()
        files = {COURSE_FILE: re.sub(r"(?m)^languages:.*", r"# \g<0>" if every_language else r"\g<0>", course).encode()}
        files[GLOSSARY_FILE] = (resources.COURSE / GLOSSARY_FILE).read_bytes()
        for number in lessons:
            files |= _files_under(bundled_lessons()[number], resources.COURSE)
    for name in (name for name in files if name.endswith(".yaml") and name != GLOSSARY_FILE):
        sort = Path(name).stem if Path(name).stem in ("course", "lesson") else "task"
        files[name] = pointer(sort, name.count("/")).encode() + files[name]
    return (
        files
        | schema_files(language)
        | {
            ".gitignore": IGNORED.encode(),
            ".github/workflows/pages.yml": (STARTER / "pages.yml").read_bytes(),
            f".github/{WHEEL}": own_wheel(),
        }
    )


def own_wheel() -> bytes:
    """This relbook as a wheel. A course carries it, so that its site is built by the very version that wrote it."""
    info, installed = f"relbook-{__version__}.dist-info", distribution("relbook")
    package = _files_under(resources.PACKAGE, resources.PACKAGE.parent)
    templates = _files_under(resources.TEMPLATES, resources.TEMPLATES)
    files = {name: data for name, data in package.items() if "/bundled/" not in name}
    files |= {f"relbook/bundled/templates/{name}": data for name, data in templates.items()}
    files |= {f"{info}/{name}": (installed.read_text(name) or "").encode() for name in ("METADATA", "entry_points.txt")}
    files[f"{info}/WHEEL"] = b"Wheel-Version: 1.0\nGenerator: relbook\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    record = "".join(f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items())
    with zipfile.ZipFile(wheel := io.BytesIO(), "w") as archive:
        for name, data in (files | {f"{info}/RECORD": f"{record}{info}/RECORD,,\n".encode()}).items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return wheel.getvalue()


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
