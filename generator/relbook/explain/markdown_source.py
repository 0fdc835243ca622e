"""Markdown as pandoc reads it, put into the form that CommonMark reads rightly. No line changes its number."""

import re

from relbook.document.tex_source import DISPLAYS

# Inside maths these stand for a line end and a bar, which would otherwise start a list or end a cell.
LINE_END, BAR = "\ue005", "\ue006"

_CODE = r"^ {0,3}(?P<fence>`{3,}|~{3,})[^\n]*\n.*?(?:^ {0,3}(?P=fence)|\Z)|(?P<ticks>`+)[^`\n]+(?P=ticks)"
_WITHIN = r"(?:(?!\n[ \t>]*\n).)+?"  # up to a blank line
_PARTS = re.compile(
    rf"(?P<code>{_CODE})|(?P<escaped>\\[\\$])"
    r"|\$\$(?P<dollars>.+?)\$\$(?: *\{#(?P<label>[\w:-]+)\})?"
    r"|(?<!\w)@(?P<reference>eq:[\w-]+)|(?P<attributes> *\{#[\w:-]+\}|^:{3,}[^\n]*)"
    rf"|\\\[(?![\d\s,;.–-]+(?:с\.|p\.)?[\d\s–-]*\\\])(?P<brackets>{_WITHIN})\\\]"
    rf"|(?P<environment>\\begin\{{(?P<name>{DISPLAYS})\}}.*?\\end\{{(?P=name)\}})"
    rf"|\\\((?P<parentheses>{_WITHIN})\\\)"
    # As in pandoc, a price opens no formula. Spaces on both sides of one are taken too.
    r"|(?!(?<=\d)\$[\s.,;)])\$(?P<inline>(?! )(?:[^$\n\\]|\\.|\n(?![ \t>]*\n))+?(?<! )| [^$\n]+ ?)\$(?!\d)"
    r"|(?P<price>\$)"
    r"|(?P<picture>!\[[^\]\n]*\])\((?P<file>[^()<>\"\n]* [^()<>\"\n]*\.(?i:png|jpe?g|gif|svg))\)"
    r"|(?P<times>(?<=\d)\*(?=\d))",
    re.DOTALL | re.MULTILINE,
)
_FRONT_MATTER = re.compile(r"\A---[ \t]*\n[\w-]+:.*?\n(?:---|\.\.\.)[ \t]*(?=\n|\Z)", re.DOTALL)
_COMMENTS = re.compile(rf"(?P<code>{_CODE})|<!--.*?-->", re.DOTALL | re.MULTILINE)
_LEFT_OPEN = re.compile(rf"(?P<code>{_CODE})|<!--", re.DOTALL | re.MULTILINE)


def without_comments(text: str) -> str:
    """A comment or front matter leaves only its count of lines."""
    if "<!--" not in text and not text.startswith("---"):
        return text
    text = _FRONT_MATTER.sub(lambda matter: "\n" * matter[0].count("\n"), text)
    text = _COMMENTS.sub(lambda found: found["code"] or f"\0{LINE_END * found[0].count(chr(10))}", text)
    text = re.sub(f"(?m)^[ \t]*\0({LINE_END}*)[ \t]*$", lambda line: "\n" * len(line[1]), text)
    return text.replace("\0", "")


def open_comment(text: str) -> int | None:
    """The line, from 0, of a comment that is never closed."""
    return next((text.count("\n", 0, each.start()) for each in _LEFT_OPEN.finditer(text) if not each["code"]), None)


def common(text: str) -> str:
    """With all maths between dollars on one line, and every other dollar escaped."""

    def replaced(part: re.Match[str]) -> str:
        if part["picture"]:
            return f"{part['picture']}(<{part['file']}>)"
        if part["price"] or part["times"]:
            return f"\\{part[0]}"
        if part["reference"] or part["attributes"]:
            return rf"\eqref{{{part['reference']}}}" if part["reference"] else ""
        displayed = part["dollars"] or part["brackets"] or part["environment"]
        if (tex := displayed or part["parentheses"] or part["inline"]) is None:
            return part[0]
        line = text[text.rfind("\n", 0, part.start()) + 1 : part.start()].lstrip()
        if line.startswith(">"):
            tex = re.sub(r"\n[ \t]*>[ \t>]*", "\n", tex)
        if line.startswith("|"):
            tex = tex.replace("\\|", "|")  # as a table asks for it to be typed
        tex += rf"\label{{{part['label']}}}" if part["label"] else ""
        dollars = "$$" if displayed else "$"
        return dollars + tex.replace("\n", LINE_END).replace("|", BAR) + dollars

    return _PARTS.sub(replaced, text)


def tex_of(content: str) -> str:
    return content.replace(LINE_END, "\n").replace(BAR, "|")


def source_line(text: str, line: int) -> int:
    """The line of the source, from 0, at which this line of the common text starts."""
    return line + sum(earlier.count(LINE_END) for earlier in text.split("\n")[:line])
