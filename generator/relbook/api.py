"""Solving a task from Python."""

from collections.abc import Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from relbook.document.blocks import illustrations
from relbook.explain.context import DocumentContext
from relbook.explain.task import Explained, Explainer
from relbook.language.phrases import LANGUAGES
from relbook.read.settings import Settings, settings_around
from relbook.read.task import read_task, task_from
from relbook.read.yaml_file import Origin
from relbook.render.html.screen import ScreenHtml
from relbook.render.html.templates import render
from relbook.render.terminal import terminal_text
from relbook.solution.figures import Plot
from relbook.solve.solved import Solved, solve

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, repr=False)
class Result:
    """A solved task. In Jupyter it shows as the worked solution."""

    _solved: Solved
    language: str

    def __post_init__(self) -> None:
        if self.language not in LANGUAGES:
            raise ValueError(f"language must be one of {LANGUAGES}")

    @property
    def answers(self) -> dict[str, Any]:
        return self._solved.whole.values()

    @property
    def indicators(self) -> dict[str, dict[str, str]]:
        return self._solved.indicators()

    def _explained(self) -> tuple[Explained, DocumentContext]:
        context = DocumentContext(self.language, self._solved.task.settings)
        return Explainer(self._solved, context).worked(), context

    def text(self) -> str:
        return terminal_text(*self._explained(), width=100)

    def html(self) -> str:
        """A fragment, with MathML and SVG and a style of its own."""
        explained, context = self._explained()
        return render("site/fragment.html", context, ScreenHtml(self.language), task=explained)

    def figures(self) -> list["Figure"]:
        """The plots of `html()`, in its order, as new Matplotlib figures. Diagrams are not among them."""
        # Imported here, so that solving never waits for Matplotlib.
        from relbook.render.drawing.matplotlib_figure import matplotlib_figure

        explained, _ = self._explained()
        shown = illustrations([*explained.statement, *explained.givens, *explained.solution])
        return [matplotlib_figure(each.picture, each) for each in shown if isinstance(each.picture, Plot)]

    def _repr_html_(self) -> str:
        return self.html()

    def __repr__(self) -> str:
        return f"Result({self.answers})"


def solve_file(path: str | PathLike[str], language: str = "en") -> Result:
    file = Path(path)
    return Result(solve(read_task(file, settings_around(file.parent), language)), language)


def solve_task(kind: str, given: Mapping[str, Any], language: str = "en", **keys: Any) -> Result:
    """`keys` are any others of a task file, such as `ask` or `unit`."""
    data = {"kind": kind, "given": dict(given), **keys}
    return Result(solve(task_from(data, Origin("task"), Settings(Path()), language != "en")), language)
