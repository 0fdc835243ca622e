"""A lecturer's displayed formulas: their numbers, and the references to them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from relbook.document.blocks import Formula
from relbook.document.mathml import Math, row, space
from relbook.document.tex_source import DISPLAYS, top_level
from relbook.explain.context import say
from relbook.explain.wording import Wording
from relbook.faults import Fault, Refusal, nearest

_MARK = re.compile(r"\\(tag|label)\*?\{([^{}]*)\}")
_WHOLE = re.compile(rf"\s*\\begin\{{({DISPLAYS})\}}(.*)\\end\{{\1\}}\s*", re.DOTALL)
REFERENCE = re.compile(r"\\(eqref|ref)\{([^{}]*)\}")


@dataclass
class Displays:
    """`earlier` are the numbers of all the labels, once a first reading has found them."""

    words: Wording
    slots: Sequence[Any]
    numbered: bool
    earlier: dict[str, str] | None
    numbers: dict[str, str] = field(default_factory=dict)

    def formula(self, tex: str) -> Formula:
        """It has one number, unless several of its lines have a tag or a label."""
        whole = _WHOLE.fullmatch(tex)
        lines = [_MARK.findall(line) for line in top_level(whole[2] if whole else tex, "\\\\")]
        math = self.words.slotted_math(self.resolved(_MARK.sub("", tex).strip(), in_maths=True), self.slots)
        if sum(map(bool, lines)) > 1 and math.tag == "mtable":
            return Formula(_numbered_by_line(math, [self._number(marks) if marks else "" for marks in lines]))
        marks = [mark for line in lines for mark in line]
        is_starred = bool(whole and whole[1].endswith("*")) or bool(
            re.search(r"\\(notag|nonumber)\b", tex) and len(lines) == 1
        )
        number = self._number(marks) if marks or (self.numbered and not is_starred) else ""
        return Formula(math, number=number, labels=tuple(text for command, text in marks if command == "label"))

    def _number(self, marks: list[tuple[str, str]]) -> str:
        tags = [text.strip() for command, text in marks if command == "tag"]
        if len(tags) > 1 or (tags and re.search(r"[\\$]", tags[0])):
            raise Refusal(Fault(say("errors.bad_tag")))
        number = tags[0] if tags else self.words.context.next_number("formula")
        for label in (text for command, text in marks if command == "label"):
            if label in self.numbers:
                raise Refusal(Fault(say("errors.label_twice", label=label)))
            self.numbers[label] = number
        return number

    def resolved(self, text: str, in_maths: bool) -> str:
        def number(reference: re.Match[str]) -> str:
            if self.earlier is not None and reference[2] not in self.earlier:
                guess = nearest(reference[2], self.earlier)
                raise Refusal(Fault(say("errors.no_label", label=reference[2], guess=guess)))
            own = (self.earlier or {}).get(reference[2], "0")
            shown = f"({own})" if reference[1] == "eqref" else own
            return rf"\text{{{shown}}}" if in_maths else shown

        return REFERENCE.sub(number, text)


def _numbered_by_line(table: Math, numbers: Sequence[str]) -> Math:
    width = max(len(line.children) for line in table.children)

    def line(own: Math, number: str) -> Math:
        blanks = [Math("mtd", children=(row(),))] * (width - len(own.children))
        last = Math("mtd", children=(row(space(1), Math("mtext", f"({number})" if number else "")),), style="right")
        return own._replace(children=(*own.children, *blanks, last))

    return table._replace(children=tuple(map(line, table.children, numbers)))
