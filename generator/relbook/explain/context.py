"""What all the text of one document shares: its language, its course and its running numbers."""

from collections import Counter
from dataclasses import dataclass, field
from functools import lru_cache

from relbook.document.mathml import Math
from relbook.document.renaming import Renaming, renamed
from relbook.document.tex import from_tex
from relbook.explain.citations import Numbered
from relbook.language.notation import expanded
from relbook.language.phrases import Phrasebook, Say
from relbook.read.settings import Detail, Settings

say = Phrasebook(__file__, "explain")


@dataclass(frozen=True)
class InLesson:
    """What a lesson's tasks take from it: how fully to class their indicators, and the formulas that they can cite."""

    classes: Detail
    formulas: tuple[Numbered, ...] = ()


@dataclass
class DocumentContext:
    """`prefix` starts the numbers of tables, figures and formulas: "3." in lesson 3.

    Without `pictures`, where the course's folder is not at hand, a picture leaves only its caption.
    `appendix` is the address of the reference tables: empty if they are in this document, None if there are none.
    `renaming` holds the symbols of the task that is being worded.
    """

    language: str
    settings: Settings
    prefix: str = ""
    pictures: bool = True
    appendix: str | None = None
    counts: Counter[str] = field(default_factory=Counter)
    lesson: InLesson | None = None
    renaming: Renaming = ()

    def next_number(self, series: str) -> str:
        self.counts[series] += 1
        return f"{self.prefix}{self.counts[series]}"

    def template(self, sentence: Say) -> str:
        """The course's own wording if it has one in this language, or for all."""
        own = self.settings.course.sentences.get(sentence.name) if self.settings.course.sentences else None
        texts = own.by_language if own else {}
        return texts.get(self.language) or texts.get("") or sentence.template(self.language)

    def math(self, tex: str) -> Math:
        own = self.settings.course.notation
        math = from_tex(expanded(tex, self.language, own), self.language) if own else _usual_math(tex, self.language)
        return renamed(math, self.renaming) if self.renaming else math


@lru_cache(maxsize=8192)
def _usual_math(tex: str, language: str) -> Math:
    return from_tex(expanded(tex, language, {}), language)
