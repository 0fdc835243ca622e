"""Tasks and lessons as one Word file."""

from collections.abc import Sequence

from relbook.document.blocks import Inlines, Listing, Paragraph, Span, plain_text
from relbook.explain.appendix import appendix_grids
from relbook.explain.context import DocumentContext
from relbook.explain.preface import preface_blocks
from relbook.explain.wording import Wording
from relbook.publish.lessons import Item, LessonView, lesson_view
from relbook.publish.short_answers import has_short_answers, short_answers
from relbook.read.course import Course, Lesson
from relbook.render.html.templates import course_texts, say
from relbook.render.word.document import WordDocument


class Manual:
    def __init__(self, context: DocumentContext) -> None:
        self.context, self.words = context, Wording(context)
        course = course_texts(self.words)
        title, author = plain_text(course["title"]), plain_text(course["author"])
        self.word = WordDocument(context.settings.course, context.language, title, author)
        if course["logo"]:
            self.word.picture(course["logo"], 60, title)
        for key in ("institution", "department", "title", "subtitle", "author", "year"):
            if course[key]:
                self.word.paragraph(course[key], "Title" if key == "title" else "Subtitle")
        self._chapters = 0

    def _say(self, key: str, **values: object) -> Inlines:
        return self.words(say(key, **values))

    def _chapter(self, title: Inlines) -> None:
        heading = self.word.heading(title, 1)
        heading.paragraph_format.page_break_before = self._chapters > 0
        self._chapters += 1

    def add_items(self, items: Sequence[Item], level: int) -> None:
        word = self.word
        for item in items:
            task = item.task
            word.heading((f"{item.label}. ", *task.title) if item.label else task.title, level)
            word.blocks([*task.statement, *task.givens], level)
            for key, blocks, style in (("solution", task.solution, "Body Text"), ("answer", task.answer, "Answer")):
                if blocks:
                    word.heading(self._say(key), level + 1)
                    word.blocks(blocks, level + 1, style)
            word.blocks(task.classes, level + 1)

    def add_lesson(self, lesson: Lesson, with_solutions: bool, with_appendix: bool) -> None:
        context = DocumentContext(
            self.context.language, lesson.settings, f"{lesson.number}.", appendix="" if with_appendix else None
        )
        view = lesson_view(lesson, context, "full" if with_solutions else "handout")
        self._chapter((*self._say("lesson", number=view.number), ". ", *view.title))
        self._opening(view)
        for key in ("examples", "problems", "activities"):
            if items := getattr(view, key):
                self.word.heading(self._say(key), 2)
                self.add_items(items, 3)
        if view.questions:
            self.word.heading(self._say("questions"), 2)
            self.word.listing(Listing([[Paragraph(question)] for question in view.questions], 1), 2)

    def _opening(self, view: LessonView) -> None:
        if view.goal:
            self.word.paragraph((Span("strong", self._say("goal")), " ", *view.goal))
        if view.objectives:
            self.word.paragraph((*self._say("objectives"), ":"))
            self.word.listing(Listing([[Paragraph(objective)] for objective in view.objectives]), 1)
        if view.theory:
            self.word.heading(self._say("theory"), 2)
            self.word.blocks(view.theory, 2)

    def add_preface(self, course: Course) -> None:
        if blocks := preface_blocks(course.preface, self.context):
            self._chapter(self._say("preface"))
            self.word.blocks(blocks, 1)

    def add_short_answers(self, course: Course) -> None:
        if has_short_answers(course):
            self._chapter(self._say("short_answers"))
            self.word.blocks(short_answers(course.lessons, self.context), 1, "Normal")

    def add_appendix(self) -> None:
        self._chapter((*self._say("appendix"), ". ", *self._say("tables")))
        self.word.blocks((grid for parts in appendix_grids(self.words).values() for grid in parts), 1)
